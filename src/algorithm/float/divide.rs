//! u / v for v ≠ 0. The mantissas' quotient lies between 1/b and b, so x·bⁿ/y has n or n + 1 digits.

use super::{ChopStep, Format, RenormalizeStep};
use crate::algorithm::divide::quotient;
use crate::algorithm::multiply::product;
use crate::algorithm::{add, subtract};
use crate::number::{Digit, Digits, Float, Natural};
use crate::trace::{Fault, Recorder, steps};

pub const ONE_SHORT: Fault = Fault("one-short");

steps! {
    pub enum FloatDivideStep including Chopping(ChopStep), Normalizing(RenormalizeStep) {
        /// The partial dividend t gave digit i, and left r.
        Digit { i: usize, t: Natural, digit: Digit as "z"[i], r: Natural } => "digit",
        /// The first reciprocal t, to p places.
        Guess { p: usize, t: Natural } => "guess",
        /// The reciprocal after one of Newton's steps.
        Double { p: usize, t: Natural } => "double",
        /// The dividend's mantissa times the reciprocal.
        Product { z: Natural } => "product",
    }
}

/// By long division (Alg. 1.9.6), bringing down zeros.
pub fn long(u: &Float, v: &Float, format: Format, rec: &mut impl Recorder<FloatDivideStep>) -> Float {
    let (mut z, mut part) = (vec![0; format.n + 1], u.mantissa.clone());
    for i in (usize::from(rec.has(ONE_SHORT))..=format.n).rev().filter(|_| u.sign() != 0) {
        let (digit, r) = quotient(&part, &v.mantissa, format.base, rec.folded());
        z[i] = digit.at(0);
        rec.step(|| FloatDivideStep::Digit { i, t: part, digit: z[i], r: r.clone() });
        part = r.shifted(1);
    }
    finish(u, v, &z, format, rec)
}

/// By Newton's reciprocal t ≈ bⁿ⁺ᵖ/y, with p about doubling. The last place may be one too high.
pub fn newton(u: &Float, v: &Float, format: Format, rec: &mut impl Recorder<FloatDivideStep>) -> Float {
    let (Format { base, n }, y) = (format, &v.mantissa);
    // With h digits held back, a shortfall below 2 squares to less than 1.
    let h = if base.get() < 4 { 2 } else { 1 };
    let mut p = h + 1;
    let mut t = quotient(&[1].shifted(n + p), y, base, rec.folded()).0;
    rec.step(|| FloatDivideStep::Guess { p, t: t.clone() });
    while p < n + h + 1 {
        let two = Natural::of(2, base).shifted(n + p);
        let factor = subtract::short_carry(&two, &product(y, &t, base, rec.folded()), base, rec.folded());
        (t, p) = (product(&t, &factor, base, rec.folded()).cut(n + h).0.into(), 2 * p - h);
        rec.step(|| FloatDivideStep::Double { p, t: t.clone() });
    }
    // From above, so that a quotient that fits comes out exactly.
    let above = add::short_carry(&t, &Natural::of(2, base), base, rec.folded());
    let z = Natural::from(product(&u.mantissa, &above, base, rec.folded()).cut(p).0);
    rec.step(|| FloatDivideStep::Product { z: z.clone() });
    finish(u, v, &z, format, rec)
}

/// u / v from z ≈ x·bⁿ/y.
fn finish(
    u: &Float,
    v: &Float,
    z: &[Digit],
    format: Format,
    rec: &mut impl Recorder<FloatDivideStep>,
) -> Float {
    let w = format.normalized(u.negative != v.negative, z, u.exponent - v.exponent - format.n as i64);
    rec.step(|| FloatDivideStep::Normalizing(RenormalizeStep::of(&w, z, format)));
    w
}
