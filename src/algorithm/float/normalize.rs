//! From the accumulator to a float (1.9.5).

use super::Format;
use crate::number::{Digit, Digits, Float, Natural};
use crate::trace::steps;

steps! {
    pub part enum RenormalizeStep {
        /// An accumulator of l digits gave σ·0.m × bᵍ. If it `is_short`, zeros were filled in.
        Normalize { m: Natural, g: i64, l: usize, sign: i32 as "σ", is_short: bool as _ } =>
            if *l == 0 { "vanish" } else if *is_short { "cancellation" } else { "normalize" },
    }
}

impl RenormalizeStep {
    /// The step that made w of the accumulator z.
    pub(super) fn of(w: &Float, z: &[Digit], format: Format) -> Self {
        let l = z.trimmed().len();
        let sign = i32::from(l > 0) * if w.negative { -1 } else { 1 };
        Self::Normalize { m: w.mantissa.clone(), g: w.exponent, l, sign, is_short: l < format.n }
    }
}

impl Format {
    /// ±z · b^`unit` as a float: its n leading digits, filled up with zeros if it has fewer.
    pub(super) fn normalized(self, negative: bool, z: &[Digit], unit: i64) -> Float {
        let z = z.trimmed();
        let mantissa = z.cut(z.len().saturating_sub(self.n)).0.shifted(self.n.saturating_sub(z.len()));
        Float { negative, mantissa, exponent: if z.is_empty() { 0 } else { unit + z.len() as i64 } }
    }
}
