//! Discrete Fourier transforms.

mod exact;
mod floating;
mod ring;

pub use exact::{NO_REORDER, iterative, matrix, recursive, remainders};
pub use floating::{Butterfly, Fft, bit_reversed};
pub use ring::{Plane, Residues, Roots};
