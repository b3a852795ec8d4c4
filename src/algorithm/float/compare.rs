use super::ChopStep;
use crate::number::{Digits, Float};
use crate::trace::{Fault, Recorder, steps};

pub const NO_FLIP: Fault = Fault("no-flip");

steps! {
    /// Each gives the order s by one part alone.
    pub enum FloatCompareStep including Chopping(ChopStep) {
        Signs { s: i32 } => if *s == 0 { "same-sign" } else { "signs" },
        Exponents { s: i32 } => if *s == 0 { "same-exponent" } else { "exponents" },
        Mantissas { s: i32 } => "mantissas",
    }
}

/// The sign of u − v (Alg. 1.9.3): by signs, then exponents, then mantissas. Between negative
/// numbers, the larger magnitude is the smaller number.
pub fn compare(u: &Float, v: &Float, rec: &mut impl Recorder<FloatCompareStep>) -> i32 {
    let s = (u.sign() - v.sign()).signum();
    rec.step(|| FloatCompareStep::Signs { s });
    if s != 0 || u.sign() == 0 {
        return s;
    }
    let s = u.exponent.cmp(&v.exponent) as i32 * if rec.has(NO_FLIP) { 1 } else { u.sign() };
    rec.step(|| FloatCompareStep::Exponents { s });
    if s != 0 {
        return s;
    }
    let s = u.mantissa.compare(&v.mantissa) as i32 * u.sign();
    rec.step(|| FloatCompareStep::Mantissas { s });
    s
}
