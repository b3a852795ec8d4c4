//! Fractions in lowest terms. Common factors are cancelled before multiplying, while they are small.

mod add;
mod compare;
mod multiply;

pub use add::{NEGATE_U, NO_SECOND_GCD, RationalSumStep, add, subtract};
pub use compare::{RationalCompareStep, TOPS_ONLY, compare};
pub use multiply::{LOST_SIGN, RationalProductStep, STRAIGHT_GCD, divide, multiply};

use super::divide::quotient;
use super::multiply::product;
use crate::number::{Base, Digit, Integer, Natural};
use crate::trace::Tally;

fn times(x: &Integer, factor: &[Digit], base: Base, rec: &mut impl Tally) -> Integer {
    Integer::new(x.is_negative(), product(x.magnitude(), factor, base, rec))
}

/// x / d, for a divisor d of x. To divide by 1 costs nothing.
fn over(x: &[Digit], d: &[Digit], base: Base, rec: &mut impl Tally) -> Natural {
    if d == [1] { x.into() } else { quotient(x, d, base, rec).0 }
}

fn signed_over(x: &Integer, d: &[Digit], base: Base, rec: &mut impl Tally) -> Integer {
    Integer::new(x.is_negative(), over(x.magnitude(), d, base, rec))
}
