//! Discrete Fourier transforms.

mod iterative;

pub use iterative::{Butterfly, Fft, bit_reversed};
