//! Subtraction for u ≥ v. A borrow is a carry of −1.

mod borrow;
mod degree;
mod needed_digits;
mod plain;
mod short_carry;

pub use borrow::{BorrowStep, STOP_AT_EQUAL, borrow};
pub use degree::{DegreeStep, NO_CHAIN, WRONG_PLACE, difference_degree};
pub use needed_digits::needed_digits;
pub use plain::plain;
pub use short_carry::short_carry;

use crate::number::{Digit, Natural};
use crate::trace::{Fault, Recorder, steps};

pub const STOP_AT_ZERO: Fault = Fault("stop-at-zero");

steps! {
    pub enum SubtractStep {
        /// Comparing digits showed that the difference has k of them.
        Degree { k: usize } => "degree",
        /// Column i came to t, which became `digit` and `carry`.
        Column { i: usize as _, t: i64 as _, digit: Digit as "w"[i], carry: i64 as "c"[i] }
            => if *carry == 0 { "column" } else { "borrow" },
        /// Beyond v, a borrow met this column.
        Ripple { i: usize as _, digit: Digit as "w"[i], carry: i64 as "c"[i] }
            => if *carry == 0 { "absorb" } else { "ripple" },
        /// Beyond v, digits i to n were copied, and each of those columns has a `carry` of 0.
        /// The `top` digit is written even if it is a zero.
        Copy { i: usize as _, n: usize as _, w: Natural, top: Digit as "w"[n], carry: i64 as "c"[n] } => "copy",
        /// A leading zero was dropped, and k digits are left.
        Trim { k: usize } => "trim",
    }
}

fn without_leading_zeros(mut w: Vec<Digit>, rec: &mut impl Recorder<SubtractStep>) -> Natural {
    while w.pop_if(|top| *top == 0).is_some() {
        rec.step(|| SubtractStep::Trim { k: w.len() });
    }
    w.into()
}

/// Whether the faulty algorithm forgets here that a zero which lends must borrow in turn.
fn forgets(digit: Digit, carry: i64, rec: &impl Recorder<SubtractStep>) -> bool {
    rec.has(STOP_AT_ZERO) && digit == 0 && carry < 0
}
