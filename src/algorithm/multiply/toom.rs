//! Toom's multiplication (Alg. 1.6.2). Cut into r + 1 parts, u and v are values at bᵏ of polynomials
//! U and V of degree r. Their product W has degree 2r, so the 2r + 1 products U(i)·V(i) fix it, and
//! Newton's form (1.6.20) gives W(bᵏ) from their finite differences. It takes n^(log(2r+1)/log(r+1)).

use super::schoolbook;
use crate::algorithm::{add, divide};
use crate::number::{Base, Digit, Digits, Integer, Natural};
use crate::trace::{Fault, Recorder, Silent, Tally, steps};

pub const SHORT_TABLE: Fault = Fault("short-table");

/// From this length on, the values of the parts are shorter than the operands in every base.
const ALWAYS_SHRINKS: usize = 64;

steps! {
    pub enum ToomStep {
        /// The product was formed by rows: an operand `is_short`, or else the values would not shrink.
        Direct { w: Natural, is_short: bool as _ } => "direct",
        /// The operands were cut into r + 1 parts of k digits.
        Split { r: usize, k: usize, u_parts: Vec<Natural> as "U", v_parts: Vec<Natural> as "V" } => "split",
        /// U(i) and V(i).
        Evaluate { i: usize, x: Natural as "x"[i], y: Natural as "y"[i] } => "evaluate",
        /// W(i), by a call whose steps are not kept.
        Product { i: usize, z: Integer as "z"[i] } => "product",
        /// From place i on, d holds the differences of order i.
        Difference { i: usize, d: Vec<Integer> } => "difference",
        /// Newton's form has taken in the difference of order i.
        Horner { i: usize, before: Integer as "w′", w: Integer } => "horner",
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Toom {
    pub base: Base,
    /// Without a fixed number, the parts grow with the length, as Toom and Cook let them.
    pub parts: Option<usize>,
    /// An operand of at most this many digits is multiplied directly.
    pub cutoff: usize,
}

impl Toom {
    pub fn parts(self, n: usize) -> usize {
        self.parts.unwrap_or(1 + (1 << n.max(2).ilog2().isqrt()))
    }

    pub fn multiply(self, u: &[Digit], v: &[Digit], rec: &mut impl Recorder<ToomStep>) -> Natural {
        let n = u.len().max(v.len());
        let (r, k) = (self.parts(n) - 1, n.div_ceil(self.parts(n)));
        let split = |x: &[Digit]| (0..=r).map(|j| x.cut(j * k).0.cut(k).1.into()).collect::<Vec<Natural>>();
        let (big_u, big_v) = (split(u), split(v));
        // Short operands need not shrink: in three parts, 999 becomes 189.
        let shrinks = || [&big_u, &big_v].iter().all(|parts| self.value(parts, 2 * r, &mut Silent).len() < n);
        let is_short = u.len().min(v.len()) <= self.cutoff;
        if is_short || n < ALWAYS_SHRINKS && !shrinks() {
            let w = schoolbook::rows(u, v, self.base, rec.folded());
            rec.step(|| ToomStep::Direct { w: w.clone(), is_short });
            return w;
        }
        rec.step(|| ToomStep::Split { r, k, u_parts: big_u.clone(), v_parts: big_v.clone() });

        let mut d = Vec::with_capacity(2 * r + 1);
        for i in 0..=2 * r {
            let (x, y) = (self.value(&big_u, i, rec.folded()), self.value(&big_v, i, rec.folded()));
            rec.step(|| ToomStep::Evaluate { i, x: x.clone(), y: y.clone() });
            d.push(Integer::from(self.multiply(&x, &y, rec.folded())));
            rec.step(|| ToomStep::Product { i, z: d[i].clone() });
        }
        self.differences(&mut d, rec);
        self.newton(&d, k, rec)
    }

    fn value(self, parts: &[Natural], i: usize, rec: &mut impl Tally) -> Natural {
        parts.iter().rev().fold(Natural::ZERO, |sum, part| {
            add::short_carry(&self.times(&sum, i, rec), part, self.base, rec)
        })
    }

    /// In a small base even i can have several digits.
    fn times(self, x: &[Digit], i: usize, rec: &mut impl Tally) -> Natural {
        schoolbook::rows(x, &Natural::of(i as u64, self.base), self.base, rec)
    }

    /// Turns W(0), W(1), … into Δ⁰W(0), Δ¹W(0), ….
    fn differences(self, d: &mut [Integer], rec: &mut impl Recorder<ToomStep>) {
        for i in 1..d.len() {
            for j in (i..d.len() - usize::from(rec.has(SHORT_TABLE))).rev() {
                d[j] = add::signed(&d[j], &d[j - 1].negated(), self.base, rec.folded());
            }
            rec.step(|| ToomStep::Difference { i, d: d.to_vec() });
        }
    }

    /// Horner's scheme on Newton's form. Each division is exact, since i! divides ΔⁱW(0).
    fn newton(self, d: &[Integer], k: usize, rec: &mut impl Recorder<ToomStep>) -> Natural {
        let mut w = d[d.len() - 1].clone();
        for i in (0..d.len() - 1).rev() {
            let shifted = Integer::new(w.is_negative(), w.magnitude().shifted(k));
            let t = add::signed(
                &shifted,
                &Integer::new(!w.is_negative(), self.times(w.magnitude(), i, rec.folded())),
                self.base,
                rec.folded(),
            );
            let share = Integer::new(
                t.is_negative(),
                divide::by_digit(t.magnitude(), i as u64 + 1, self.base, rec.folded()).0,
            );
            let next = add::signed(&share, &d[i], self.base, rec.folded());
            rec.step(|| ToomStep::Horner { i, before: w.clone(), w: next.clone() });
            w = next;
        }
        w.magnitude().clone()
    }
}
