//! Division with remainder, for v > 0.

mod by_digit;
mod estimate;
mod long;
mod newton;
mod normalize;
mod one_digit;
mod shift;

pub use by_digit::{DivideDigitStep, FORGET_REMAINDER, by_digit};
pub use estimate::Estimate;
pub use long::{DivideStep, NO_ADD_BACK, NO_NORMALIZATION, RUNAWAY, WRONG_DIRECTION, long};
pub use newton::{NO_CORRECTION, NewtonDivideStep, ReciprocalStep, newton, reciprocal};
pub use normalize::{NO_PLUS_ONE, NormalizeStep, normalize};
pub use one_digit::{QuotientDigitStep, TWO_CORRECTIONS, guesses, one_digit};
pub use shift::{OFF_BY_ONE, ShiftRightStep, shift_right};

use crate::number::{Base, Digit, Natural};
use crate::trace::Tally;

/// (⌊u / v⌋, u mod v) for other algorithms.
pub fn quotient(u: &[Digit], v: &[Digit], base: Base, rec: &mut impl Tally) -> (Natural, Natural) {
    if let [digit] = *v {
        let (q, r) = by_digit(u, digit.into(), base, rec);
        return (q, vec![r].into());
    }
    long(u, v, base, Estimate::Knuth, rec).expect("only a fault keeps a division from ending")
}
