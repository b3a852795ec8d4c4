//! Everything that is read on screen: Fluent messages, and the formulas inside them.

mod language;
mod math;
mod message;
mod notation;
mod rich;
mod words;

pub use language::Language;
pub use math::{Math, Role, Spot};
pub(crate) use message::say;
pub use message::{Argument, Filler, Message};
pub use notation::{filled, formula};
pub use rich::{Face, Level, Rich, Run, Span};
pub use words::Words;
#[cfg(all(test, not(target_arch = "wasm32")))]
pub use words::{ASKED, BUILT_IN};
