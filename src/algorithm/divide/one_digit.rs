//! A quotient of one digit (Alg. 1.5.5), with a divisor that need not be normalized.

use super::Estimate;
use crate::algorithm::{add, multiply};
use crate::number::{Base, Digit, Digits, Integer};
use crate::trace::{ADD, DIVIDE, Fault, MULTIPLY, Note, Recorder, note};

pub const TWO_CORRECTIONS: Fault = Fault("two-corrections");

/// The guesses of Algs. 1.5.6 to 1.5.9 for u < v·b, in the order of [`Estimate`].
pub fn guesses(u: &[Digit], v: &[Digit], base: Base) -> [i64; 4] {
    let (b, m) = (u128::from(base.get()), v.len() - 1);
    let next = |x: &[Digit]| m.checked_sub(1).map_or(0, |below| u128::from(x.at(below)));
    let (lead, top) = (u128::from(u.at(m + 1)) * b + u128::from(u.at(m)), u128::from(v[m]));
    let (lower, upper) = (lead / (top + 1), (lead / top).min(b - 1));
    let rounded = if Estimate::Rounded.rounds_up(v, base) { lower } else { upper };
    // Where Knuth's test, lowering the upper guess by one at a time, comes to rest.
    let knuth = upper.min((lead * b + next(u)) / (top * b + next(v)));
    [lower, upper, rounded, knuth].map(|guess| guess as i64)
}

/// q and r with u = q·v + r. The equation holds throughout, and each correction moves r by v.
pub fn one_digit(
    u: &[Digit],
    v: &[Digit],
    base: Base,
    estimate: Estimate,
    rec: &mut impl Recorder<Note>,
) -> (i64, Integer) {
    let guesses = guesses(u, v, base);
    rec.step(|| note!("lower", "q̂_L" = guesses[0]));
    rec.step(|| note!("upper", "q̂_U" = guesses[1]));
    rec.step(|| note!("rounded", "q̂_R" = guesses[2]));
    rec.step(|| note!("knuth", "q̂_K" = guesses[3]));
    let mut q = guesses[estimate as usize];
    rec.count(ADD + MULTIPLY + DIVIDE);
    let product = Integer::new(true, multiply::by_digit(v, q as Digit, base, rec.folded()));
    let mut r = add::signed(&Integer::new(false, u.into()), &product, base, rec.folded());
    let mut k = 0;
    rec.step(|| note!("subtract", "q̂" = q, r, k));
    while (r.is_negative() || r.magnitude().compare(v).is_ge()) && !(k == 2 && rec.has(TWO_CORRECTIONS)) {
        let too_large = r.is_negative();
        r = add::signed(&r, &Integer::new(!too_large, v.into()), base, rec.folded());
        (q, k) = (if too_large { q - 1 } else { q + 1 }, k + 1);
        rec.count(ADD);
        rec.step(|| note!(if too_large { "reduce" } else { "raise" }, "q̂" = q, r, k));
    }
    (q, r)
}
