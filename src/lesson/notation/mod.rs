//! Positional notation.

mod compare;
mod digits;

pub use compare::Compare;
pub use digits::DigitsLesson;
