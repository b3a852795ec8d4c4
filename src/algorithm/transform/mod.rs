//! Discrete Fourier transforms.

mod copying;
mod exact;
mod floating;
mod ring;

pub use copying::{CopyingStep, copying};
pub use exact::{DftStep, NO_REORDER, NetworkStep, iterative, matrix, recursive, remainders};
pub use floating::{Butterfly, Fft, bit_reversed};
pub use ring::{Plane, Products, Residues, Roots};
