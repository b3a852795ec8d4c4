//! Karatsuba's multiplication (Alg. 1.6.1). With u = U₁bᵏ + U₀ and v = V₁bᵏ + V₀,
//!
//! ```text
//! u·v = U₁V₁·b²ᵏ + (U₀V₁ + U₁V₀)·bᵏ + U₀V₀            (1.6.5)
//! U₀V₁ + U₁V₀ = (U₁ + U₀)(V₁ + V₀) − U₀V₀ − U₁V₁      (1.6.6)
//! ```
//!
//! so three products of half the length do the work of four, and the cost falls from n² to n^1.585.

use super::schoolbook;
use crate::algorithm::{add, subtract};
use crate::number::{Base, Digit, Digits, Natural};
use crate::trace::{Fault, Recorder, Silent, events};

pub const WRONG_SHIFT: Fault = Fault("wrong-shift");

events! {
    pub enum Event {
        Start => "start",
        /// An operand was short, so the current call multiplied by rows.
        Direct { w: Natural } => "direct",
        Split { k: usize, u: (Natural, Natural), v: (Natural, Natural) } => "split",
        /// The current call makes its next call. `grown` says that a sum is longer than its halves.
        Call { u: Natural, v: Natural, grown: bool } => if *grown { "grown-sum" } else { "call" },
        Middle { middle: Natural } => "middle",
        /// The three parts were added, the high one `shift` places up.
        Combine { shift: usize, w: Natural } => "combine",
        Done { w: Natural } => "done",
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Products {
    Three,
    Four,
}

#[derive(Clone, Copy, Debug)]
pub struct Karatsuba {
    pub base: Base,
    pub products: Products,
    /// An operand of at most this many digits is multiplied directly. At least 1.
    pub cutoff: usize,
}

impl Karatsuba {
    /// The recursion ends although a sum can be as long as u: it is a smaller number.
    pub fn multiply(self, u: &[Digit], v: &[Digit], rec: &mut impl Recorder<Event>) -> Natural {
        let base = self.base;
        if u.len().min(v.len()) <= self.cutoff {
            let w = schoolbook::rows(u, v, base, rec.folded());
            rec.step(|| Event::Direct { w: w.clone() });
            return w;
        }
        let n = u.len().max(v.len());
        let k = n / 2;
        let ((u1, u0), (v1, v0)) = (u.cut(k), v.cut(k));
        rec.step(|| Event::Split { k, u: (u1.into(), u0.into()), v: (v1.into(), v0.into()) });

        let high = self.call(u1, v1, false, rec);
        let low = self.call(u0, v0, false, rec);
        let middle = match self.products {
            Products::Three => {
                let u_sum = add::short_carry(u1, u0, base, rec.folded());
                let v_sum = add::short_carry(v1, v0, base, rec.folded());
                let sums = self.call(&u_sum, &v_sum, u_sum.len().max(v_sum.len()) > n - k, rec);
                let outer = add::short_carry(&high, &low, base, rec.folded());
                // Only products spoilt by a fault can be in the wrong order.
                let outer = if sums.compare(&outer).is_lt() { &sums } else { &outer };
                subtract::short_carry(&sums, outer, base, rec.folded())
            }
            Products::Four => {
                let crossed = (self.call(u0, v1, false, rec), self.call(u1, v0, false, rec));
                add::short_carry(&crossed.0, &crossed.1, base, rec.folded())
            }
        };
        rec.step(|| Event::Middle { middle: middle.clone() });

        let shift = if rec.has(WRONG_SHIFT) { n } else { 2 * k };
        let w = add::short_carry(&high.shifted(shift), &low, base, rec.folded());
        let w = add::short_carry(&w, &middle.shifted(k), base, rec.folded());
        rec.step(|| Event::Combine { shift, w: w.clone() });
        w
    }

    fn call(self, u: &[Digit], v: &[Digit], grown: bool, rec: &mut impl Recorder<Event>) -> Natural {
        rec.step(|| Event::Call { u: u.into(), v: v.into(), grown });
        self.multiply(u, v, rec)
    }

    /// The steps that [`Self::multiply`] records, found without multiplying. It stops past `most`.
    pub fn steps(self, u: &[Digit], v: &[Digit], most: usize) -> usize {
        if u.len().min(v.len()) <= self.cutoff {
            return 1;
        }
        let k = u.len().max(v.len()) / 2;
        let ((u1, u0), (v1, v0)) = (u.cut(k), v.cut(k));
        let call = |steps: usize, (u, v)| {
            if steps > most { steps } else { steps + 1 + self.steps(u, v, most - steps) }
        };
        let sum = |high, low| add::short_carry(high, low, self.base, &mut Silent);
        match self.products {
            Products::Three => [(u1, v1), (u0, v0), (&sum(u1, u0), &sum(v1, v0))].into_iter().fold(3, call),
            Products::Four => [(u1, v1), (u0, v0), (u0, v1), (u1, v0)].into_iter().fold(3, call),
        }
    }
}
