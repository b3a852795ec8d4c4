use super::{Base, Digit};
use std::cmp::Ordering;
use std::ops::Deref;

/// A natural number: its digits from the lowest up, with no leading zero. Zero has no digits.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Natural(Vec<Digit>);

impl Natural {
    pub const ZERO: Self = Self(Vec::new());

    pub fn one() -> Self {
        Self(vec![1])
    }

    pub fn of(mut value: u64, base: Base) -> Self {
        let mut digits = Vec::new();
        while value > 0 {
            let (rest, digit) = base.split(value);
            digits.push(digit);
            value = rest;
        }
        Self(digits)
    }
}

impl From<Vec<Digit>> for Natural {
    fn from(mut digits: Vec<Digit>) -> Self {
        digits.truncate(digits.trimmed().len());
        Self(digits)
    }
}

impl From<&[Digit]> for Natural {
    fn from(digits: &[Digit]) -> Self {
        Self(digits.trimmed().to_vec())
    }
}

impl Deref for Natural {
    type Target = [Digit];

    fn deref(&self) -> &[Digit] {
        &self.0
    }
}

/// What can be done to digits by indexing and comparing alone, which the cost model does not count.
pub trait Digits {
    /// Digit i, which is zero beyond the leading digit.
    fn at(&self, i: usize) -> Digit;
    /// The same number without leading zeros.
    fn trimmed(&self) -> &[Digit];
    /// (⌊u / bᵏ⌋, u mod bᵏ)
    fn cut(&self, k: usize) -> (&[Digit], &[Digit]);
    /// u · bᵏ
    fn shifted(&self, k: usize) -> Natural;
    /// Orders two numbers without leading zeros (Notes, Alg. 1.3.7).
    fn compare(&self, other: &[Digit]) -> Ordering;
}

impl Digits for [Digit] {
    #[inline]
    fn at(&self, i: usize) -> Digit {
        self.get(i).copied().unwrap_or(0)
    }

    fn trimmed(&self) -> &[Digit] {
        &self[..self.iter().rposition(|&digit| digit != 0).map_or(0, |top| top + 1)]
    }

    fn cut(&self, k: usize) -> (&[Digit], &[Digit]) {
        let (low, high) = self.split_at(k.min(self.len()));
        (high, low.trimmed())
    }

    fn shifted(&self, k: usize) -> Natural {
        let mut digits = Vec::with_capacity(k + self.len());
        digits.resize(k, 0);
        digits.extend_from_slice(self);
        digits.into()
    }

    fn compare(&self, other: &[Digit]) -> Ordering {
        self.len().cmp(&other.len()).then_with(|| self.iter().rev().cmp(other.iter().rev()))
    }
}
