//! Floating-point arithmetic on mantissas of n digits (§1.9). Each operation fills an accumulator
//! digit by digit and chops it, so that its relative error is below b¹⁻ⁿ (1.9.6).

mod add;
mod compare;
mod digits;
mod divide;
mod multiply;

pub use add::{NO_ALIGNMENT, NO_GUARD, add};
pub use compare::{NO_FLIP, compare};
pub use digits::{KEEP_REMAINDER, chop, fixed, floating};
pub use divide::{ONE_SHORT, long, newton};
pub use multiply::{NO_RENORMALIZING, multiply};

use crate::number::{Base, Digit, Digits, Float};
use crate::trace::{Note, Recorder, note};

#[derive(Clone, Copy, Debug)]
pub struct Format {
    pub base: Base,
    /// The digits of a mantissa.
    pub n: usize,
}

impl Format {
    /// ±z · b^`unit` as a float: its n leading digits, filled up with zeros if it has fewer.
    fn normalized(self, negative: bool, z: &[Digit], unit: i64, rec: &mut impl Recorder<Note>) -> Float {
        let z = z.trimmed();
        let mantissa = z.cut(z.len().saturating_sub(self.n)).0.shifted(self.n.saturating_sub(z.len()));
        let w = Float { negative, mantissa, exponent: if z.is_empty() { 0 } else { unit + z.len() as i64 } };
        let event = if z.is_empty() {
            "vanish"
        } else if z.len() < self.n {
            "cancellation"
        } else {
            "normalize"
        };
        rec.step(|| note!(event, m = w.mantissa, g = w.exponent, l = z.len(), "σ" = w.sign()));
        w
    }
}
