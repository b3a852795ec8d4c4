//! Toom's multiplication (Alg. 1.6.2). Cut into r + 1 parts, u and v are values at bᵏ of polynomials
//! U and V of degree r. Their product W has degree 2r, so the 2r + 1 products U(i)·V(i) fix it, and
//! Newton's form (1.6.20) gives W(bᵏ) from their finite differences. It takes n^(log(2r+1)/log(r+1)).

use super::schoolbook;
use crate::algorithm::{add, divide};
use crate::number::{Base, Digit, Digits, Integer, Natural};
use crate::trace::{Fault, Note, Recorder, Tally, list, note};

pub const SHORT_TABLE: Fault = Fault("short-table");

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

    pub fn multiply(self, u: &[Digit], v: &[Digit], rec: &mut impl Recorder<Note>) -> Natural {
        let n = u.len().max(v.len());
        let (r, k) = (self.parts(n) - 1, n.div_ceil(self.parts(n)));
        let split = |x: &[Digit]| (0..=r).map(|j| x.cut(j * k).0.cut(k).1.into()).collect::<Vec<Natural>>();
        let (big_u, big_v) = (split(u), split(v));
        // Short operands need not shrink: in three parts, 999 becomes 189.
        let shrinks = || {
            [&big_u, &big_v].iter().all(|parts| self.value(parts, 2 * r, &mut crate::trace::Silent).len() < n)
        };
        if u.len().min(v.len()) <= self.cutoff || n < 64 && !shrinks() {
            let w = schoolbook::rows(u, v, self.base, rec.folded());
            rec.step(|| note!("direct", w));
            return w;
        }
        rec.step(|| note!("split", r, k, U = list(&big_u), V = list(&big_v)));

        let mut d = Vec::with_capacity(2 * r + 1);
        for i in 0..=2 * r {
            let (x, y) = (self.value(&big_u, i, rec.folded()), self.value(&big_v, i, rec.folded()));
            rec.step(|| note!("evaluate", i, x[i] = x, y[i] = y));
            d.push(Integer::from(self.multiply(&x, &y, rec.folded())));
            rec.step(|| note!("product", i, z[i] = d[i]));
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
    fn differences(self, d: &mut [Integer], rec: &mut impl Recorder<Note>) {
        for i in 1..d.len() {
            for j in (i..d.len() - usize::from(rec.has(SHORT_TABLE))).rev() {
                d[j] = add::signed(&d[j], &d[j - 1].negated(), self.base, rec.folded());
            }
            rec.step(|| note!("difference", i, d = list(d)));
        }
    }

    /// Horner's scheme on Newton's form. Each division is exact, since i! divides ΔⁱW(0).
    fn newton(self, d: &[Integer], k: usize, rec: &mut impl Recorder<Note>) -> Natural {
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
            rec.step(|| note!("horner", i, "w′" = w, w = next));
            w = next;
        }
        w.magnitude().clone()
    }
}
