//! Exact values of typed expressions, computed within a budget so that no text can hang the page.

use super::Misread;
use dashu_int::ops::{BitTest, DivRem, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

/// A fraction, not reduced.
#[derive(Clone, Debug)]
pub struct Ratio {
    top: IBig,
    bottom: IBig,
}

impl From<UBig> for Ratio {
    fn from(value: UBig) -> Self {
        Self { top: value.into(), bottom: IBig::ONE }
    }
}

impl Ratio {
    pub fn negated(self) -> Self {
        Self { top: -self.top, ..self }
    }

    pub fn inverse(self) -> Result<Self, Misread> {
        if self.top.is_zero() {
            return Err(Misread::DivisionByZero);
        }
        Ok(Self { top: self.bottom, bottom: self.top })
    }

    pub fn integer(&self) -> Option<IBig> {
        let (quotient, rest) = (&self.top).div_rem(&self.bottom);
        rest.is_zero().then_some(quotient)
    }

    /// In lowest terms. That takes quadratic time, so two huge parts are refused.
    pub fn reduced(self) -> Result<RBig, Misread> {
        const MAX_WORK: f64 = 4e10;
        let (top, bottom) = self.bits();
        if top * bottom > MAX_WORK {
            Err(Misread::TooInvolved)
        } else {
            Ok(RBig::from_parts_signed(self.top, self.bottom))
        }
    }

    pub fn approximate(&self) -> f64 {
        self.top.to_f64().value() / self.bottom.to_f64().value()
    }

    /// log₂ of numerator and denominator.
    fn bits(&self) -> (f64, f64) {
        (log2(&self.top), log2(&self.bottom))
    }
}

fn log2(value: &IBig) -> f64 {
    let magnitude = value.unsigned_abs();
    let dropped = magnitude.bit_len().saturating_sub(64);
    (magnitude >> dropped).to_f64().value().max(1.0).log2() + dropped as f64
}

/// Bounds each value, and the sum of all of them.
pub struct Budget {
    max_bits: f64,
    left: f64,
}

impl Budget {
    pub fn new(max_bits: usize) -> Self {
        // The slack lets 2^n − 1 reach the limit n.
        let max_bits = max_bits as f64 + 64.0;
        Self { max_bits, left: 4.0 * max_bits + 200_000.0 }
    }

    /// Pays for a value of this size before it is computed.
    pub fn spend(&mut self, bits: f64) -> Result<(), Misread> {
        self.left -= bits + 64.0;
        match () {
            () if bits > self.max_bits => Err(Misread::TooLarge),
            () if self.left < 0.0 => Err(Misread::TooInvolved),
            () => Ok(()),
        }
    }

    pub fn add(&mut self, x: Ratio, y: Ratio) -> Result<Ratio, Misread> {
        let ((a, b), (c, d)) = (x.bits(), y.bits());
        self.spend((a + d).max(b + c).max(b + d))?;
        Ok(Ratio { top: x.top * &y.bottom + y.top * &x.bottom, bottom: x.bottom * y.bottom })
    }

    pub fn multiply(&mut self, x: Ratio, y: Ratio) -> Result<Ratio, Misread> {
        let ((a, b), (c, d)) = (x.bits(), y.bits());
        self.spend((a + c).max(b + d))?;
        Ok(Ratio { top: x.top * y.top, bottom: x.bottom * y.bottom })
    }

    pub fn power(&mut self, x: Ratio, exponent: &Ratio) -> Result<Ratio, Misread> {
        let exponent = exponent.integer().ok_or(Misread::Operand('^'))?;
        let x = if exponent < IBig::ZERO { x.inverse()? } else { x };
        let n = u32::try_from(exponent.unsigned_abs()).map_err(|_| Misread::TooLarge)? as usize;
        let (a, b) = x.bits();
        self.spend(a.max(b) * n as f64)?;
        Ok(Ratio { top: x.top.pow(n), bottom: x.bottom.pow(n) })
    }

    pub fn factorial(&mut self, x: &Ratio) -> Result<Ratio, Misread> {
        let n = x.integer().filter(|n| *n >= IBig::ZERO).ok_or(Misread::Operand('!'))?;
        let n = u32::try_from(n).map_err(|_| Misread::TooLarge)?;
        // Stirling's formula, from below.
        self.spend(f64::from(n) * (f64::from(n) / std::f64::consts::E).log2().max(0.0))?;
        Ok(product(1, n).into())
    }
}

/// from · (from + 1) ⋯ to, as a balanced tree of products.
fn product(from: u32, to: u32) -> UBig {
    if to < from + 16 {
        return (from..=to).fold(UBig::ONE, |product, factor| product * factor);
    }
    let middle = from.midpoint(to);
    product(from, middle) * product(middle + 1, to)
}
