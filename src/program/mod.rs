//! Pseudocode that runs. Its expressions are those of the claims; docs/pseudocode.md is its manual.

mod listing;

pub use listing::{Line, Listing};
