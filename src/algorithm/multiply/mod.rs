//! Multiplication: the schoolbook orders of the ℓ(u)·ℓ(v) digit products, and the ways to need fewer.

mod by_digit;
mod carry;
pub mod fft;
pub mod karatsuba;
pub mod modular;
pub mod ntt;
mod peasant;
pub mod schoolbook;
mod shift;
pub mod strassen;
pub mod toom;
pub mod walsh;

pub use by_digit::{CARRY_ONE, MultiplyDigitStep, by_digit};
pub use carry::{CarryStep, carried, carried_columns};
pub use peasant::{PeasantStep, STOP_AT_ONE, peasant};
pub use shift::{BOTTOM_UP, ShiftLeftStep, shift_left};

use crate::number::{Base, Digit, Natural};
use crate::trace::Tally;
use karatsuba::{Karatsuba, Products};

/// Below this many digits, Karatsuba's additions cost more than the products that they save.
pub const CUTOFF: usize = 64;

/// u · v for other algorithms: by rows, and by Karatsuba's method once that pays.
pub fn product(u: &[Digit], v: &[Digit], base: Base, rec: &mut impl Tally) -> Natural {
    Karatsuba { base, products: Products::Three, cutoff: CUTOFF }.multiply(u, v, rec).into_magnitude()
}
