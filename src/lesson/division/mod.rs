//! Division with remainder.

mod divide;

pub use divide::Divide;
