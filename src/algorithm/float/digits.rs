//! The digits of a rational number (Thm. 1.9.1).

use super::Format;
use crate::algorithm::divide::quotient;
use crate::number::{Base, Digit, Digits, Float, Natural, Rational};
use crate::trace::{Fault, Note, Recorder, Tally, note};

pub const KEEP_REMAINDER: Fault = Fault("keep-remainder");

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
pub fn floating(u: &Rational, Format { base, n }: Format, rec: &mut impl Recorder<Note>) -> Float {
    if u.is_zero() {
        return Float::default();
    }
    let (exponent, top, bottom) = scaled(u);
    rec.step(|| note!("scale", e = exponent, r = top, D = bottom, h = 0));
    Float { negative: u.top.is_negative(), mantissa: fraction(top, &bottom, n, base, rec).into(), exponent }
}

/// u cut to n digits after the point. Its mantissa is as long as that takes.
pub fn fixed(u: &Rational, Format { base, n }: Format, rec: &mut impl Recorder<Note>) -> Float {
    let (whole, r) = quotient(u.top.magnitude(), &u.bottom, base, rec.folded());
    rec.step(|| note!("whole", e = 0, r, D = u.bottom, h = whole));
    Float {
        negative: u.top.is_negative(),
        mantissa: [&fraction(r, &u.bottom, n, base, rec), &whole[..]].concat().into(),
        exponent: 0,
    }
}

/// The first n digits of r/d < 1, lowest first. Times b, the next digit is the whole part.
fn fraction(mut r: Natural, d: &[Digit], n: usize, base: Base, rec: &mut impl Recorder<Note>) -> Vec<Digit> {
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
        let event = if rest.is_empty() && !r.is_empty() {
            "ends"
        } else if period > 0 && !rest.is_empty() {
            "period"
        } else {
            "digit"
        };
        rec.step(|| note!(event, i, "r′" = r, d[i] = digit.at(0), r = rest, k = period));
        seen.extend((period == 0 && seen.len() == i && i < REMEMBERED).then(|| rest.clone()));
        r = rest;
    }
    digits
}
