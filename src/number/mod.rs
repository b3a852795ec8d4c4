//! Numbers as digit vectors, and how they are read and written.

mod base;
mod complex;
mod convert;
mod integer;
mod natural;
pub mod read;
pub mod write;

pub use base::{Base, Digit};
pub use complex::{Complex, Precision};
pub use convert::{from_big, to_big};
pub use integer::Integer;
pub use natural::{Digits, Natural};
