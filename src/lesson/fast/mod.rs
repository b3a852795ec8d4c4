//! Multiplication in fewer than n² digit products.

mod convolution;
mod dft;
mod fft_multiply;
mod karatsuba;
mod modular_multiply;
mod newton_divide;
mod ntt_multiply;
mod reciprocal;
mod shared;
mod strassen;
mod toom;
mod walsh_multiply;

pub use convolution::Convolution;
pub use dft::Dft;
pub use fft_multiply::FftMultiply;
pub use karatsuba::Karatsuba;
pub use modular_multiply::ModularMultiply;
pub use newton_divide::NewtonDivide;
pub use ntt_multiply::NttMultiply;
pub use reciprocal::Reciprocal;
pub use strassen::SchonhageStrassen;
pub use toom::Toom;
pub use walsh_multiply::WalshMultiply;
