//! Division by multiplying, on binary numbers. It costs a constant times one product.

use crate::algorithm::multiply::product;
use crate::algorithm::{add, bits, subtract};
use crate::number::{Base, Digit, Digits, Natural};
use crate::trace::{Fault, Recorder, steps};

pub const NO_CORRECTION: Fault = Fault("no-correction");
const WORD: Base = Base::WORD;

steps! {
    pub enum ReciprocalStep {
        /// v is padded to n bits, a power of two. For x, its first p = 1 bits, the answer is w.
        Begin { n: usize, padded: Natural as "V", p: usize, x: Digit, w: Natural } => "begin",
        /// Newton's step on x, the first p bits, gave s, which is cut to w.
        Newton { p: usize, x: Natural, before: Natural as "w′", s: Natural, w: Natural } => "newton",
        /// k was added to w in the round on p bits, which leaves the remainder r.
        Correct { p: usize as _, k: Digit, w: Natural, r: Natural } => if *k == 0 { "exact" } else { "correct" },
    }
}

steps! {
    pub enum NewtonDivideStep {
        /// w is 1/v to k places, found by padding v with e bits. u has n bits.
        Reciprocal { n: usize, k: usize, e: usize, w: Natural } => "reciprocal",
        /// t = u·w
        Product { t: Natural } => "product",
        /// The whole part of t/2ᵏ.
        Estimate { q: Natural as "q̂" } => "estimate",
        /// What the estimate leaves.
        Remainder { r: Natural } => "remainder",
        /// The estimate was raised if it `is_short`.
        Correct { is_short: bool as _, q: Natural, r: Natural } => if *is_short { "correct" } else { "exact" },
    }
}

/// ⌊2²ᵐ⁻¹ / v⌋ for v > 0 of m bits (Alg. 1.6.3 and remark 1.6.4). Newton's step w ← w·(2 − v·w)
/// squares the error, so each round works with twice the bits of the one before.
pub fn reciprocal(v: &[Digit], rec: &mut impl Recorder<ReciprocalStep>) -> Natural {
    let m = bits::length(v);
    let n = m.next_power_of_two();
    let (v, mut w) = (bits::left(v, n - m), bits::power(1));
    rec.step(|| ReciprocalStep::Begin { n, padded: v.clone(), p: 1, x: 1, w: w.clone() });
    for p in (1..=n.ilog2()).map(|round| 1 << round) {
        let x = bits::right(&v, n - p);
        let square = product(&w, &w, WORD, rec.folded());
        let s = subtract::short_carry(
            &bits::left(&w, 3 * p / 2),
            &product(&square, &x, WORD, rec.folded()),
            WORD,
            rec.folded(),
        );
        let before = std::mem::replace(&mut w, bits::right(&s, p - 1));
        rec.step(|| ReciprocalStep::Newton { p, x: x.clone(), before, s, w: w.clone() });

        // w falls short by less than 6, which three trials find bit by bit.
        let mut r = subtract::short_carry(
            &bits::power(2 * p - 1),
            &product(&w, &x, WORD, rec.folded()),
            WORD,
            rec.folded(),
        );
        let mut k: Digit = 0;
        for i in (0..3).rev() {
            let trial = bits::left(&x, i);
            if trial.compare(&r).is_le() && !rec.has(NO_CORRECTION) {
                (r, k) = (subtract::short_carry(&r, &trial, WORD, rec.folded()), k + (1 << i));
            }
        }
        w = add::short_carry(&w, [k].trimmed(), WORD, rec.folded());
        rec.step(|| ReciprocalStep::Correct { p, k, w: w.clone(), r });
    }
    bits::right(&w, n - m)
}

/// (⌊u / v⌋, u mod v). With 1/v known to as many places as u has bits, u times it is at most one short.
pub fn newton(u: &[Digit], v: &[Digit], rec: &mut impl Recorder<NewtonDivideStep>) -> (Natural, Natural) {
    let (n, m) = (bits::length(u), bits::length(v));
    let extra = (n + 1).saturating_sub(2 * m);
    let (w, k) = (reciprocal(&bits::left(v, extra), rec.folded()), 2 * m + extra - 1);
    rec.step(|| NewtonDivideStep::Reciprocal { n, k, e: extra, w: w.clone() });
    let t = product(u, &w, WORD, rec.folded());
    rec.step(|| NewtonDivideStep::Product { t: t.clone() });
    let mut q = bits::right(&t, k);
    rec.step(|| NewtonDivideStep::Estimate { q: q.clone() });
    let mut r = subtract::short_carry(u, &product(&q, v, WORD, rec.folded()), WORD, rec.folded());
    rec.step(|| NewtonDivideStep::Remainder { r: r.clone() });
    let is_short = r.compare(v).is_ge() && !rec.has(NO_CORRECTION);
    if is_short {
        (q, r) = (
            add::short_carry(&q, &[1], WORD, rec.folded()),
            subtract::short_carry(&r, v, WORD, rec.folded()),
        );
    }
    rec.step(|| NewtonDivideStep::Correct { is_short, q: q.clone(), r: r.clone() });
    (q, r)
}
