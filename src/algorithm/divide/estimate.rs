//! Guessing the digit ⌊u′ / v⌋ < b from the leading digits u′ₘ₊₁, u′ₘ and vₘ, where m = deg v.

use super::DivideStep;
use crate::algorithm::multiply;
use crate::number::{Base, Digit, Digits};
use crate::trace::{ADD, DIVIDE, MULTIPLY, Recorder, Tally};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Estimate {
    /// Alg. 1.5.6: round the divisor up, and the guess is never too large.
    Lower,
    /// Alg. 1.5.7: round it down, and the guess is never too small.
    Upper,
    /// Alg. 1.5.8: round it to the nearer.
    Rounded,
    /// Alg. 1.5.9: the upper guess, tested against one more digit of each.
    Knuth,
    /// Alg. 1.5.2: no guess at all.
    Exact,
}

impl Estimate {
    /// Whether the first guess is the lower one.
    pub fn rounds_up(self, v: &[Digit], base: Base) -> bool {
        self == Self::Lower
            || self == Self::Rounded && v.len() > 1 && 2 * u64::from(v[v.len() - 2]) >= base.get()
    }

    pub fn digit(self, part: &[Digit], v: &[Digit], base: Base, rec: &mut impl Recorder<DivideStep>) -> i64 {
        let (b, m) = (base.get(), v.len() - 1);
        let lead = u64::from(part.at(m + 1)) * b + u64::from(part.at(m));
        // The cap binds only after a fault, on a lower guess that is just shown for comparison.
        let lower = || (lead / (u64::from(v[m]) + 1)).min(b - 1) as i64;
        let upper = || (lead / u64::from(v[m])).min(b - 1) as i64;
        if self == Self::Exact {
            let q = search(part, v, base, rec.folded());
            rec.step(|| DivideStep::Search { q, lower: lower(), upper: upper() });
            return q;
        }
        let mut q = if self.rounds_up(v, base) { lower() } else { upper() };
        rec.count(ADD + MULTIPLY + DIVIDE);
        rec.step(|| DivideStep::Estimate { q, lower: lower(), upper: upper() });
        // Without normalization the test could pass billions of times; it is meant for two.
        for _ in 0..2 {
            if self == Self::Knuth && m > 0 && too_large(q, lead, part.at(m - 1), v, base, rec.folded()) {
                q -= 1;
                rec.count(ADD);
                rec.step(|| DivideStep::Refine { q });
            } else {
                break;
            }
        }
        q
    }
}

/// Whether q times two digits of v already exceeds three digits of u′ (1.5.44), in the form of
/// Alg. 1.5.9, which needs no number of three digits.
fn too_large(q: i64, lead: u64, next: Digit, v: &[Digit], base: Base, rec: &mut impl Tally) -> bool {
    let (q, m) = (q as u64, v.len() - 1);
    let rest = lead - q * u64::from(v[m]);
    rec.tally(2 * ADD + 3 * MULTIPLY);
    // A rest of b or more settles it, and would overflow the word.
    rest < base.get() && q * u64::from(v[m - 1]) > rest * base.get() + u64::from(next)
}

/// The largest digit q with q·v ≤ u′, by bisection.
fn search(part: &[Digit], v: &[Digit], base: Base, rec: &mut impl Tally) -> i64 {
    let (mut fits, mut exceeds) = (0, base.get());
    while exceeds - fits > 1 {
        let q = fits.midpoint(exceeds);
        if multiply::by_digit(v, q as Digit, base, rec).compare(part).is_le() {
            fits = q;
        } else {
            exceeds = q;
        }
    }
    fits as i64
}
