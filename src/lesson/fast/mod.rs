//! Multiplication in fewer than n² digit products.

mod fft_multiply;
mod karatsuba;

pub use fft_multiply::FftMultiply;
pub use karatsuba::Karatsuba;
