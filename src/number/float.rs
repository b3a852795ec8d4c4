use super::{Digits, Integer, Natural, Rational};

/// ±0.m × bᵉ, as in (1.9.4). The mantissa has as many digits as the precision, or none for zero.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Float {
    pub negative: bool,
    pub mantissa: Natural,
    pub exponent: i64,
}

impl Float {
    pub fn sign(&self) -> i32 {
        if self.mantissa.is_empty() { 0 } else { 1 - 2 * i32::from(self.negative) }
    }

    pub fn negated(&self) -> Self {
        Self { negative: !self.negative, ..self.clone() }
    }

    /// Its exact value at a precision of n digits, not reduced.
    pub fn value(&self, n: usize) -> Rational {
        let shift = self.exponent - n as i64;
        Rational {
            top: Integer::new(self.negative, self.mantissa.shifted(shift.max(0) as usize)),
            bottom: [1].shifted((-shift).max(0) as usize),
        }
    }
}
