//! Numbers as digit vectors, and how they are read and written.

mod base;
mod complex;
mod convert;
mod float;
mod integer;
mod natural;
mod rational;
pub mod read;
pub mod write;

pub use base::{Base, Digit};
pub use complex::{Complex, Precision};
pub use convert::{from_big, from_fraction, to_big, to_fraction};
pub use float::Float;
pub use integer::Integer;
pub use natural::{Digits, Natural};
pub use rational::Rational;
