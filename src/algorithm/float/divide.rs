//! u / v for v ≠ 0. The mantissas' quotient lies between 1/b and b, so x·bⁿ/y has n or n + 1 digits.

use super::Format;
use crate::algorithm::divide::quotient;
use crate::algorithm::multiply::product;
use crate::algorithm::{add, subtract};
use crate::number::{Digits, Float, Natural};
use crate::trace::{Fault, Note, Recorder, note};

pub const ONE_SHORT: Fault = Fault("one-short");

/// By long division (Alg. 1.9.6), bringing down zeros.
pub fn long(u: &Float, v: &Float, format: Format, rec: &mut impl Recorder<Note>) -> Float {
    let (mut z, mut part) = (vec![0; format.n + 1], u.mantissa.clone());
    for i in (usize::from(rec.has(ONE_SHORT))..=format.n).rev().filter(|_| u.sign() != 0) {
        let (digit, r) = quotient(&part, &v.mantissa, format.base, rec.folded());
        z[i] = digit.at(0);
        rec.step(|| note!("digit", i, t = part, z[i], r));
        part = r.shifted(1);
    }
    format.normalized(u.negative != v.negative, &z, u.exponent - v.exponent - format.n as i64, rec)
}

/// By Newton's reciprocal t ≈ bⁿ⁺ᵖ/y, with p about doubling. The last place may be one too high.
pub fn newton(u: &Float, v: &Float, format: Format, rec: &mut impl Recorder<Note>) -> Float {
    let (Format { base, n }, y) = (format, &v.mantissa);
    // With h digits held back, a shortfall below 2 squares to less than 1.
    let h = if base.get() < 4 { 2 } else { 1 };
    let mut p = h + 1;
    let mut t = quotient(&[1].shifted(n + p), y, base, rec.folded()).0;
    rec.step(|| note!("guess", p, t));
    while p < n + h + 1 {
        let two = Natural::of(2, base).shifted(n + p);
        let factor = subtract::short_carry(&two, &product(y, &t, base, rec.folded()), base, rec.folded());
        (t, p) = (product(&t, &factor, base, rec.folded()).cut(n + h).0.into(), 2 * p - h);
        rec.step(|| note!("double", p, t));
    }
    // From above, so that a quotient that fits comes out exactly.
    let above = add::short_carry(&t, &Natural::of(2, base), base, rec.folded());
    let z = Natural::from(product(&u.mantissa, &above, base, rec.folded()).cut(p).0);
    rec.step(|| note!("product", z));
    format.normalized(u.negative != v.negative, &z, u.exponent - v.exponent - n as i64, rec)
}
