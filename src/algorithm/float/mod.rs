//! Floating-point arithmetic on mantissas of n digits (§1.9). Each operation fills an accumulator
//! digit by digit and chops it, so that its relative error is below b¹⁻ⁿ (1.9.6).

mod add;
mod compare;
mod digits;
mod divide;
mod multiply;
mod normalize;

pub use add::{FloatSumStep, NO_ALIGNMENT, NO_GUARD, add};
pub use compare::{FloatCompareStep, NO_FLIP, compare};
pub use digits::{ChopStep, KEEP_REMAINDER, RealDigitsStep, chop, fixed, floating};
pub use divide::{FloatDivideStep, ONE_SHORT, long, newton};
pub use multiply::{FloatMultiplyStep, NO_RENORMALIZING, multiply};
pub use normalize::RenormalizeStep;

use crate::number::Base;

#[derive(Clone, Copy, Debug)]
pub struct Format {
    pub base: Base,
    /// The digits of a mantissa.
    pub n: usize,
}
