//! The Fourier transform, and the multiplications that go through it.

mod butterflies;
mod convolution;
mod dft;
mod fft_multiply;
mod ntt_multiply;
mod strassen;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub use convolution::Convolution;
pub use dft::Dft;
pub use fft_multiply::FftMultiply;
pub use ntt_multiply::NttMultiply;
pub use strassen::SchonhageStrassen;
