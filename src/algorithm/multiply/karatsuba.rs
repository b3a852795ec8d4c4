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
use crate::number::{Base, Digit, Digits, Integer, Natural};
use crate::trace::{Fault, Recorder, Silent, Tally, steps};

pub const WRONG_SHIFT: Fault = Fault("wrong-shift");

steps! {
    /// Each step belongs to one call, and so sets no variable of the whole run.
    pub enum KaratsubaStep {
        /// An operand was short, so the current call multiplied by rows.
        Direct { w: Integer as _ } => "direct",
        /// The operands were cut at place k, each into its high and its low half.
        Split { k: usize as _, u: (Natural, Natural) as _, v: (Natural, Natural) as _ } => "split",
        /// The current call makes its next call. `grown` says that a sum is longer than its halves.
        Call { u: Natural as _, v: Natural as _, grown: bool as _ } => if *grown { "grown-sum" } else { "call" },
        Middle { middle: Integer as _ } => "middle",
        /// The three parts were added, the high one `shift` places up.
        Combine { shift: usize as _, w: Integer as _ } => "combine",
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
    /// Only a fault makes a middle part or a product negative.
    pub fn multiply(self, u: &[Digit], v: &[Digit], rec: &mut impl Recorder<KaratsubaStep>) -> Integer {
        let base = self.base;
        if u.len().min(v.len()) <= self.cutoff {
            let w = Integer::from(schoolbook::rows(u, v, base, rec.folded()));
            rec.step(|| KaratsubaStep::Direct { w: w.clone() });
            return w;
        }
        let n = u.len().max(v.len());
        let k = n / 2;
        let ((u1, u0), (v1, v0)) = (u.cut(k), v.cut(k));
        rec.step(|| KaratsubaStep::Split { k, u: (u1.into(), u0.into()), v: (v1.into(), v0.into()) });

        let high = self.call(u1, v1, false, rec);
        let low = self.call(u0, v0, false, rec);
        let middle = match self.products {
            Products::Three => {
                let u_sum = add::short_carry(u1, u0, base, rec.folded());
                let v_sum = add::short_carry(v1, v0, base, rec.folded());
                let sums = self.call(&u_sum, &v_sum, u_sum.len().max(v_sum.len()) > n - k, rec);
                let outer = self.sum(&high, &low, rec.folded());
                self.moved(&sums, outer.magnitude(), !outer.is_negative(), rec.folded())
            }
            Products::Four => {
                let crossed = (self.call(u0, v1, false, rec), self.call(u1, v0, false, rec));
                self.sum(&crossed.0, &crossed.1, rec.folded())
            }
        };
        rec.step(|| KaratsubaStep::Middle { middle: middle.clone() });

        let shift = if rec.has(WRONG_SHIFT) { n } else { 2 * k };
        let shifted = |x: &Integer, places| Integer::new(x.is_negative(), x.magnitude().shifted(places));
        let w = self.sum(&shifted(&high, shift), &low, rec.folded());
        let w = self.sum(&w, &shifted(&middle, k), rec.folded());
        rec.step(|| KaratsubaStep::Combine { shift, w: w.clone() });
        w
    }

    fn call(self, u: &[Digit], v: &[Digit], grown: bool, rec: &mut impl Recorder<KaratsubaStep>) -> Integer {
        rec.step(|| KaratsubaStep::Call { u: u.into(), v: v.into(), grown });
        self.multiply(u, v, rec)
    }

    fn sum(self, x: &Integer, y: &Integer, rec: &mut impl Tally) -> Integer {
        self.moved(x, y.magnitude(), y.is_negative(), rec)
    }

    /// x + y, or x − y if `is_down`. Unlike [`add::signed`], it adds a zero like any other number.
    fn moved(self, x: &Integer, y: &[Digit], is_down: bool, rec: &mut impl Tally) -> Integer {
        let (is_negative, x) = (x.is_negative(), x.magnitude());
        if is_negative == is_down {
            Integer::new(is_negative, add::short_carry(x, y, self.base, rec))
        } else if x.compare(y).is_lt() {
            Integer::new(is_down, subtract::short_carry(y, x, self.base, rec))
        } else {
            Integer::new(is_negative, subtract::short_carry(x, y, self.base, rec))
        }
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
