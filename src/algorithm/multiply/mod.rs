//! Multiplication: the schoolbook orders of the ℓ(u)·ℓ(v) digit products, and the ways to need fewer.

mod by_digit;
pub mod fft;
pub mod karatsuba;
pub mod schoolbook;

pub use by_digit::by_digit;
