//! Exact arithmetic within a budget. Each operation is sized and paid for before it is carried out, and a
//! sketch leaves the large ones undone, so that a text past a limit costs next to nothing.

use super::{Effort, Limit, Misread, Read};
use crate::number::{Base, Digit, to_big};
use dashu_int::ops::{BitTest, DivRem, Gcd, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

/// A sketch works out the values of up to so many bits, until it has done so many in all.
const SKETCHED_BITS: f64 = 32_768.0;
const ALL_SKETCHED_BITS: f64 = 2e6;
/// These it always works out, since they may be exponents.
const SMALL_BITS: f64 = 128.0;
/// What an operation costs besides the bits of its result.
pub const OVERHEAD: f64 = 64.0;
/// Lowest terms cost the bits of the numerator times those of the denominator.
const MAX_REDUCTION: f64 = 1e11;

#[derive(Clone, Debug)]
pub struct Amount {
    /// Numerator and denominator, not reduced. A sketch has none for a large value.
    exact: Option<(IBig, UBig)>,
    size: Size,
}

/// Logarithms to base 2.
#[derive(Clone, Copy, Debug)]
struct Size {
    /// Of numerator and denominator, at most.
    top: f64,
    bottom: f64,
    /// Of the magnitude, very nearly. It is not known after a sum that may have cancelled.
    scale: Option<f64>,
}

fn log2(value: &UBig) -> f64 {
    let dropped = value.bit_len().saturating_sub(64);
    (u64::try_from(value >> dropped).unwrap_or(u64::MAX).max(1) as f64).log2() + dropped as f64
}

impl Amount {
    fn of(top: IBig, bottom: UBig) -> Self {
        let (above, below) = (log2(&(&top).unsigned_abs()), log2(&bottom));
        let size = Size { top: above, bottom: below, scale: (!top.is_zero()).then_some(above - below) };
        Self { exact: Some((top, bottom)), size }
    }

    pub fn small(value: i64) -> Self {
        Self::of(value.into(), UBig::ONE)
    }

    pub fn is_zero(&self) -> bool {
        self.exact.as_ref().is_some_and(|(top, _)| top.is_zero())
    }

    pub fn negative(self) -> Self {
        Self { exact: self.exact.map(|(top, bottom)| (-top, bottom)), ..self }
    }

    pub fn inverse(self) -> Read<Self> {
        if self.is_zero() {
            return Err(Misread::DivisionByZero);
        }
        let Size { top, bottom, scale } = self.size;
        let exact = self.exact.map(|(top, bottom)| (top.signum() * bottom, top.unsigned_abs()));
        Ok(Self { exact, size: Size { top: bottom, bottom: top, scale: scale.map(|scale| -scale) } })
    }

    /// As an exponent, or as the argument of a factorial, whose `sign` is blamed for a fraction.
    pub fn count(&self, sign: char) -> Read<i64> {
        let (top, bottom) = self.exact.as_ref().ok_or(Limit::Size)?;
        let whole = whole(top, bottom).ok_or(Misread::Operand(sign))?;
        Ok(i32::try_from(whole).map_err(|_| Limit::Size)?.into())
    }

    /// To about nine decimals.
    pub fn root(&self) -> Read<Self> {
        let (top, bottom) = self.exact.as_ref().ok_or(Limit::Size)?;
        let root = (top.to_f64().value() / bottom.to_f64().value()).sqrt();
        let scaled = IBig::try_from((root * 1e9).round()).map_err(|_| Misread::Operand('√'))?;
        Ok(Self::of(scaled, 1_000_000_000u32.into()))
    }

    /// A value that is no longer than this one.
    fn stand_in(&self) -> RBig {
        let Some(scale) = self.size.scale else { return RBig::ZERO };
        let power = UBig::ONE << (scale.abs() - 0.01).max(0.0) as usize;
        if scale < 0.0 { RBig::from_parts(IBig::ONE, power) } else { power.into() }
    }
}

fn whole(top: &IBig, bottom: &UBig) -> Option<IBig> {
    let (quotient, rest) = top.div_rem(IBig::from(bottom.clone()));
    rest.is_zero().then_some(quotient)
}

/// Bounds each value, and the sum of all of them.
pub struct Budget {
    max_bits: f64,
    effort: Effort,
    all_bits: f64,
    spent: f64,
    /// Whether any value was left undone.
    pub has_skipped: bool,
}

impl Budget {
    pub fn new(max_bits: usize, all_bits: f64, effort: Effort) -> Self {
        // The slack lets 2^n − 1 reach the limit n.
        let max_bits = max_bits as f64 + 128.0;
        Self { max_bits, effort, all_bits, spent: 0.0, has_skipped: false }
    }

    /// Pays for a value of this size, and computes it unless that is put off.
    fn make(&mut self, size: Size, compute: impl FnOnce() -> Option<(IBig, UBig)>) -> Read<Amount> {
        let bits = size.top.max(size.bottom);
        self.spent += bits + OVERHEAD;
        if bits > self.max_bits {
            return Err(Limit::Size.into());
        }
        if self.spent > self.all_bits {
            return Err(Limit::Operations.into());
        }
        let sketched = if self.spent < ALL_SKETCHED_BITS { SKETCHED_BITS } else { SMALL_BITS };
        let exact = (self.effort == Effort::Full || bits <= sketched).then(compute).flatten();
        self.has_skipped |= exact.is_none();
        Ok(exact.map_or(Amount { exact: None, size }, |(top, bottom)| Amount::of(top, bottom)))
    }

    /// From the leading digit down.
    pub fn numeral(&mut self, digits: &[Digit], base: Base) -> Read<Amount> {
        let digits = &digits[digits.iter().take_while(|&&digit| digit == 0).count()..];
        let (leading, rest) = digits.split_at(digits.len().min(24));
        let leading = leading.iter().fold(0.0, |sum, &digit| sum * base.get() as f64 + f64::from(digit));
        let bits = f64::max(leading, 1.0).log2() + rest.len() as f64 * base.bits();
        self.make(Size { top: bits, bottom: 0.0, scale: Some(bits) }, || {
            Some((value_of(digits, base).into(), UBig::ONE))
        })
    }

    pub fn add(&mut self, x: Amount, y: Amount) -> Read<Amount> {
        // The factor that short denominators share is taken out, or a sum of many terms would swell.
        let is_short = x.size.bottom * y.size.bottom < 4e6;
        let both = x.exact.zip(y.exact);
        let shared = both.as_ref().filter(|_| is_short).map_or(UBig::ONE, |((_, b), (_, d))| b.gcd(d));
        let (x, y, saved) = (x.size, y.size, log2(&shared));
        let size = Size {
            top: (x.top + y.bottom).max(y.top + x.bottom) - saved + 1.0,
            bottom: x.bottom + y.bottom - saved,
            scale: x.scale.zip(y.scale).filter(|(x, y)| (x - y).abs() > 40.0).map(|(x, y)| x.max(y)),
        };
        self.make(size, || {
            let ((a, b), (c, d)) = both?;
            let d = d / &shared;
            Some((a * &d + c * (&b / &shared), b * d))
        })
    }

    pub fn multiply(&mut self, x: &Amount, y: &Amount) -> Read<Amount> {
        let (p, q) = (x.size, y.size);
        let size = Size {
            top: p.top + q.top,
            bottom: p.bottom + q.bottom,
            scale: p.scale.zip(q.scale).map(|(p, q)| p + q),
        };
        self.make(size, || x.exact.as_ref().zip(y.exact.as_ref()).map(|((a, b), (c, d))| (a * c, b * d)))
    }

    pub fn power(&mut self, x: &Amount, n: usize) -> Read<Amount> {
        let (Size { top, bottom, scale }, times) = (x.size, n as f64);
        let size = Size { top: top * times, bottom: bottom * times, scale: scale.map(|scale| scale * times) };
        self.make(size, || x.exact.as_ref().map(|(top, bottom)| (top.pow(n), bottom.pow(n))))
    }

    pub fn factorial(&mut self, n: i64) -> Read<Amount> {
        let n = u32::try_from(n).map_err(|_| Misread::Operand('!'))?;
        // Stirling's formula.
        let x = f64::from(n.max(1));
        let bits = x * (x / std::f64::consts::E).log2() + (std::f64::consts::TAU * x).log2() / 2.0;
        self.make(Size { top: bits, bottom: 0.0, scale: Some(bits) }, || {
            Some((product(1, n).into(), UBig::ONE))
        })
    }

    /// Pays for bringing these to lowest terms. A sketch puts that off where it would take long.
    pub fn reduced(&mut self, amounts: Vec<Amount>) -> Read<Vec<RBig>> {
        let work: f64 = amounts.iter().map(|amount| amount.size.top * amount.size.bottom).sum();
        if work > MAX_REDUCTION {
            return Err(Limit::Reduction.into());
        }
        self.has_skipped |= self.effort == Effort::Sketch && work > SKETCHED_BITS * SKETCHED_BITS;
        let reduced = |amount: Amount| match amount.exact {
            Some((top, bottom)) if !self.has_skipped => RBig::from_parts(top, bottom),
            _ => amount.stand_in(),
        };
        Ok(amounts.into_iter().map(reduced).collect())
    }

    /// A whole number needs only a division, which is much cheaper than lowest terms.
    pub fn whole(&self, amount: Amount) -> Read<RBig> {
        match &amount.exact {
            Some((top, bottom)) => whole(top, bottom).map(RBig::from).ok_or(Misread::Fraction),
            None => Ok(amount.stand_in().trunc().into()),
        }
    }
}

fn value_of(digits: &[Digit], base: Base) -> UBig {
    // Its own reader takes linear time in a base that is a power of two.
    let letters: Option<String> = digits.iter().map(|&digit| char::from_digit(digit, 36)).collect();
    let read =
        letters.filter(|_| base.get() <= 36).and_then(|it| UBig::from_str_radix(&it, base.get() as u32).ok());
    read.unwrap_or_else(|| to_big(&digits.iter().rev().copied().collect::<Vec<_>>(), base))
}

/// from · (from + 1) ⋯ to, as a balanced tree of products.
fn product(from: u32, to: u32) -> UBig {
    if to < from + 16 {
        return (from..=to).fold(UBig::ONE, |product, factor| product * factor);
    }
    let middle = from.midpoint(to);
    product(from, middle) * product(middle + 1, to)
}
