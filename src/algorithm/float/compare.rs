use crate::number::{Digits, Float};
use crate::trace::{Fault, Note, Recorder, note};

pub const NO_FLIP: Fault = Fault("no-flip");

/// The sign of u − v (Alg. 1.9.3): by signs, then exponents, then mantissas. Between negative
/// numbers, the larger magnitude is the smaller number.
pub fn compare(u: &Float, v: &Float, rec: &mut impl Recorder<Note>) -> i32 {
    let s = (u.sign() - v.sign()).signum();
    rec.step(|| note!(if s == 0 { "same-sign" } else { "signs" }, s));
    if s != 0 || u.sign() == 0 {
        return s;
    }
    let s = u.exponent.cmp(&v.exponent) as i32 * if rec.has(NO_FLIP) { 1 } else { u.sign() };
    rec.step(|| note!(if s == 0 { "same-exponent" } else { "exponents" }, s));
    if s != 0 {
        return s;
    }
    let s = u.mantissa.compare(&v.mantissa) as i32 * u.sign();
    rec.step(|| note!("mantissas", s));
    s
}
