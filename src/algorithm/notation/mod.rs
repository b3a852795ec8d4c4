//! What positional notation itself gives: the digits of a number, and the order of two.

mod compare;
mod digits;

pub use compare::{CompareStep, FROM_THE_RIGHT, SKIP_SINGLE, compare};
pub use digits::{DigitsStep, STOP_EARLY, digits, horner};
