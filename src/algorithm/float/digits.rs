//! The digits of a rational number (Thm. 1.9.1).

use super::Format;
use crate::algorithm::divide::quotient;
use crate::number::{Base, Digit, Digits, Float, Natural, Rational};
use crate::trace::{Fault, Recorder, Tally, steps};

pub const KEEP_REMAINDER: Fault = Fault("keep-remainder");

steps! {
    pub enum RealDigitsStep {
        /// |u| = r/D × bᵉ, so the whole part h is 0.
        Scale { e: i64, r: Natural, bottom: Natural as "D", h: Digit } => "scale",
        /// |u| = h + r/D.
        Whole { r: Natural, bottom: Natural as "D", h: Natural } => "whole",
        /// Digit i after the point. The `period` is 0 unless r is the first remainder to come again.
        /// The expansion `ends` with the digit that first leaves no remainder.
        Digit {
            i: usize,
            before: Natural as "r′",
            digit: Digit as "d"[i],
            r: Natural,
            period: usize as "k",
            ends: bool as _,
        } => if *ends { "ends" } else if *period > 0 && !r.is_empty() { "period" } else { "digit" },
        /// Ten of the result, added up in its own format.
        Tenfold { s: Rational } => "tenfold",
    }
}

steps! {
    pub part enum ChopStep {
        /// The operands are held as U = ±0.x × bᵉ and V = ±0.y × bᶠ.
        Chop { u: Rational as "U", v: Rational as "V", x: Natural, e: i64, y: Natural, f: i64 } => "chop",
    }
}

impl ChopStep {
    pub fn of(u: &Float, v: &Float, Format { n, .. }: Format) -> Self {
        let (x, y) = (u.mantissa.clone(), v.mantissa.clone());
        Self::Chop { u: u.value(n), v: v.value(n), x, e: u.exponent, y, f: v.exponent }
    }
}

/// The e with bᵉ⁻¹ ≤ |u| < bᵉ, and |u|/bᵉ as numerator and denominator. u is not zero.
fn scaled(u: &Rational) -> (i64, Natural, Natural) {
    let over =
        |e: i64| (e, u.top.magnitude().shifted((-e).max(0) as usize), u.bottom.shifted(e.max(0) as usize));
    let (e, top, bottom) = over(u.top.magnitude().len() as i64 - u.bottom.len() as i64);
    if top.compare(&bottom).is_lt() { (e, top, bottom) } else { over(e + 1) }
}

/// u cut to n significant digits, in one division.
pub fn chop(u: &Rational, Format { base, n }: Format, rec: &mut impl Tally) -> Float {
    if u.is_zero() {
        return Float::default();
    }
    let (exponent, top, bottom) = scaled(u);
    Float {
        negative: u.top.is_negative(),
        mantissa: quotient(&top.shifted(n), &bottom, base, rec).0,
        exponent,
    }
}

/// The same, one digit at a time.
pub fn floating(u: &Rational, Format { base, n }: Format, rec: &mut impl Recorder<RealDigitsStep>) -> Float {
    if u.is_zero() {
        return Float::default();
    }
    let (exponent, top, bottom) = scaled(u);
    rec.step(|| RealDigitsStep::Scale { e: exponent, r: top.clone(), bottom: bottom.clone(), h: 0 });
    Float { negative: u.top.is_negative(), mantissa: fraction(top, &bottom, n, base, rec).into(), exponent }
}

/// u cut to n digits after the point. Its mantissa is as long as that takes.
pub fn fixed(u: &Rational, Format { base, n }: Format, rec: &mut impl Recorder<RealDigitsStep>) -> Float {
    let (whole, r) = quotient(u.top.magnitude(), &u.bottom, base, rec.folded());
    rec.step(|| RealDigitsStep::Whole { r: r.clone(), bottom: u.bottom.clone(), h: whole.clone() });
    Float {
        negative: u.top.is_negative(),
        mantissa: [&fraction(r, &u.bottom, n, base, rec), &whole[..]].concat().into(),
        exponent: 0,
    }
}

/// The first n digits of r/d < 1, lowest first. Times b, the next digit is the whole part.
fn fraction(
    mut r: Natural,
    d: &[Digit],
    n: usize,
    base: Base,
    rec: &mut impl Recorder<RealDigitsStep>,
) -> Vec<Digit> {
    /// A longer period could not be shown.
    const REMEMBERED: usize = 64;
    let (mut digits, mut seen) = (vec![0; n], vec![r.clone()]);
    for i in 1..=n {
        let (digit, rest) = quotient(&r.shifted(1), d, base, rec.folded());
        let rest = if rec.has(KEEP_REMAINDER) && i == 1 { r.clone() } else { rest };
        digits[n - i] = digit.at(0);
        // A remainder that has come before repeats the digits that followed it.
        let period = seen
            .iter()
            .position(|earlier| *earlier == rest)
            .filter(|_| seen.len() == i)
            .map_or(0, |start| i - start);
        let ends = rest.is_empty() && !r.is_empty();
        rec.step(|| RealDigitsStep::Digit {
            i,
            before: r,
            digit: digit.at(0),
            r: rest.clone(),
            period,
            ends,
        });
        seen.extend((period == 0 && seen.len() == i && i < REMEMBERED).then(|| rest.clone()));
        r = rest;
    }
    digits
}
