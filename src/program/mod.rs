//! Pseudocode that runs. Its expressions are those of the claims; docs/pseudocode.md is its manual.
//!
//! A line is scanned into items and read as [`Clause`]s, which is all that typesetting needs.
//! A [`Program`] nests the clauses by their indents, and a [`Machine`] runs it.

mod arithmetic;
mod builtin;
mod call;
mod clause;
mod deep;
mod difference;
mod failure;
mod foreign;
mod frame;
mod listing;
mod machine;
mod nest;
mod scan;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod typeset;
mod watch;

pub use builtin::is_builtin;
pub use clause::{Clause, clauses};
pub use difference::{Change, difference};
pub use failure::{Cause, Failure};
pub use listing::{Line, Listing};
pub use machine::{FUEL, Machine, Setup};
pub use nest::{Lender, Program, lines};
pub use scan::{GAP, indent};
pub use typeset::{SetLine, typeset, typeset_text};
pub use watch::{Deed, Moment, Target, Watcher};
