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
pub use long::long;
pub use newton::{NO_CORRECTION, newton, reciprocal};
pub use normalize::{NO_PLUS_ONE, normalize};
pub use one_digit::{TWO_CORRECTIONS, guesses, one_digit};
pub use shift::{OFF_BY_ONE, ShiftRightStep, shift_right};

use crate::number::{Base, Digit, Integer, Natural};
use crate::trace::{Fault, Tally, events};

pub const NO_NORMALIZATION: Fault = Fault("no-normalization");
pub const NO_ADD_BACK: Fault = Fault("no-add-back");
pub const WRONG_DIRECTION: Fault = Fault("wrong-direction");
pub const RUNAWAY: Fault = Fault("runaway");

/// No sound run corrects a digit more than twice. A faulty one is stopped after this many.
pub const MAX_CORRECTIONS: usize = 12;

events! {
    pub enum Event {
        Start => "start",
        /// u has fewer digits than v.
        Short => "short",
        /// Both operands were multiplied by d.
        Normalize { d: Digit, u: Natural, v: Natural } => if *d > 1 { "normalize" } else { "already-normal" },
        /// The partial dividend u′ for quotient digit i.
        BringDown { i: usize, part: Natural } => "bring-down",
        /// The estimate in use, and for comparison the two bounds.
        Estimate { q: i64, lower: i64, upper: i64 } => "estimate",
        /// The true digit, found by trial.
        Search { q: i64, lower: i64, upper: i64 } => "search",
        /// Knuth's test on one more digit lowered the estimate.
        Refine { q: i64 } => "refine",
        Subtract { product: Natural, r: Integer } => "subtract",
        /// v was added to the remainder, or else taken from it.
        Correct { added: bool, q: i64, r: Integer } => "correct",
        /// The one correction that Knuth's test can leave.
        AddBack { q: i64, r: Integer } => "add-back",
        Digit { q: Digit, r: Natural } => "digit",
        Unnormalize { r: Natural } => "unnormalize",
        Done { q: Natural, r: Natural } => "done",
        /// The corrections would not end.
        Stuck => "stuck",
    }
}

/// (⌊u / v⌋, u mod v) for other algorithms.
pub fn quotient(u: &[Digit], v: &[Digit], base: Base, rec: &mut impl Tally) -> (Natural, Natural) {
    if let [digit] = *v {
        let (q, r) = by_digit(u, digit.into(), base, rec);
        return (q, vec![r].into());
    }
    long(u, v, base, Estimate::Knuth, rec).expect("only a fault keeps a division from ending")
}
