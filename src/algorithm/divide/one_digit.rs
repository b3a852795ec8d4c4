//! A quotient of one digit (Alg. 1.5.5), with a divisor that need not be normalized.

use super::Estimate;
use crate::algorithm::{add, multiply};
use crate::number::{Base, Digit, Digits, Integer};
use crate::trace::{ADD, DIVIDE, Fault, MULTIPLY, Recorder, steps};

pub const TWO_CORRECTIONS: Fault = Fault("two-corrections");

steps! {
    pub enum QuotientDigitStep {
        /// The guess that is never too large.
        Lower { q: i64 as "q̂_L" } => "lower",
        /// The guess that is never too small.
        Upper { q: i64 as "q̂_U" } => "upper",
        /// The lower guess if the divisor `rounds_up`, and else the upper.
        Rounded { q: i64 as "q̂_R", rounds_up: bool as _ } => "rounded",
        /// The upper guess, lowered until it passes Knuth's test.
        Knuth { q: i64 as "q̂_K" } => "knuth",
        /// The chosen guess leaves r. There have been k = 0 corrections.
        Subtract { q: i64 as "q̂", r: Integer, k: usize } => "subtract",
        /// Correction number k.
        Correct { was_too_large: bool as _, q: i64 as "q̂", r: Integer, k: usize } => if *was_too_large { "reduce" } else { "raise" },
    }
}

/// The guesses of Algs. 1.5.6 to 1.5.9 for u < v·b, in the order of [`Estimate`].
pub fn guesses(u: &[Digit], v: &[Digit], base: Base) -> [i64; 4] {
    let (b, m) = (u128::from(base.get()), v.len() - 1);
    let next = |x: &[Digit]| m.checked_sub(1).map_or(0, |below| u128::from(x.at(below)));
    let (lead, top) = (u128::from(u.at(m + 1)) * b + u128::from(u.at(m)), u128::from(v[m]));
    let (lower, upper) = (lead / (top + 1), (lead / top).min(b - 1));
    let rounded = if Estimate::Rounded.rounds_up(v, base) { lower } else { upper };
    // Where Knuth's test, lowering the upper guess by one at a time, comes to rest (1.5.44).
    // For a small leading digit the way there can be nearly b/2 long.
    let knuth = upper.min((lead * b + next(u)) / (top * b + next(v)));
    [lower, upper, rounded, knuth].map(|guess| guess as i64)
}

/// q and r with u = q·v + r. The equation holds throughout, and each correction moves r by v.
pub fn one_digit(
    u: &[Digit],
    v: &[Digit],
    base: Base,
    estimate: Estimate,
    rec: &mut impl Recorder<QuotientDigitStep>,
) -> (i64, Integer) {
    let guesses = guesses(u, v, base);
    rec.step(|| QuotientDigitStep::Lower { q: guesses[0] });
    rec.step(|| QuotientDigitStep::Upper { q: guesses[1] });
    rec.step(|| QuotientDigitStep::Rounded {
        q: guesses[2],
        rounds_up: Estimate::Rounded.rounds_up(v, base),
    });
    rec.step(|| QuotientDigitStep::Knuth { q: guesses[3] });
    let mut q = guesses[estimate as usize];
    rec.count(ADD + MULTIPLY + DIVIDE);
    let product = Integer::new(true, multiply::by_digit(v, q as Digit, base, rec.folded()));
    let mut r = add::signed(&Integer::new(false, u.into()), &product, base, rec.folded());
    let mut k = 0;
    rec.step(|| QuotientDigitStep::Subtract { q, r: r.clone(), k });
    while (r.is_negative() || r.magnitude().compare(v).is_ge()) && !(k == 2 && rec.has(TWO_CORRECTIONS)) {
        let was_too_large = r.is_negative();
        r = add::signed(&r, &Integer::new(!was_too_large, v.into()), base, rec.folded());
        (q, k) = (if was_too_large { q - 1 } else { q + 1 }, k + 1);
        rec.count(ADD);
        rec.step(|| QuotientDigitStep::Correct { was_too_large, q, r: r.clone(), k });
    }
    (q, r)
}
