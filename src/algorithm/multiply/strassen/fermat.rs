use crate::algorithm::transform::Roots;
use crate::algorithm::{add, bits, subtract};
use crate::number::{Base, Digit, Digits, Natural};
use crate::trace::{Silent, Tally};

/// The residues 0 to 2ⁿ modulo 2ⁿ + 1. Here 2ⁿ = −1, so every power of 2 is a root of unity, and
/// multiplying by one is a shift.
pub struct Fermat {
    n: usize,
    pub modulus: Natural,
    /// ω is 2 to this power.
    step: usize,
    /// The length of a transform.
    length: usize,
}

impl Fermat {
    pub fn new(n: usize, length: usize, inverse: bool) -> Self {
        let step = if inverse { 2 * n - 2 * n / length } else { 2 * n / length };
        Self { n, modulus: add::short_carry(&bits::power(n), &[1], Base::WORD, &mut Silent), step, length }
    }

    /// Pieces of n bits count with alternating signs.
    pub fn reduced(&self, x: &[Digit], rec: &mut impl Tally) -> Natural {
        let pieces = (0..bits::length(x).div_ceil(self.n)).rev().map(|i| bits::slice(x, i * self.n, self.n));
        pieces.fold(Natural::ZERO, |higher, piece| self.subtract(&piece, &higher, rec))
    }

    /// x · 2ᵏ
    pub fn shifted(&self, x: &[Digit], k: usize, rec: &mut impl Tally) -> Natural {
        self.reduced(&bits::left(x, k % (2 * self.n)), rec)
    }

    /// x / 2ᵏ, for k ≤ 2n.
    pub fn unshifted(&self, x: &[Digit], k: usize, rec: &mut impl Tally) -> Natural {
        self.shifted(x, 2 * self.n - k, rec)
    }
}

impl Roots for Fermat {
    type Value = Natural;

    fn root(&self, k: usize) -> Natural {
        self.shifted(&[1], k * self.step, &mut Silent)
    }

    fn turn(&self, x: &Natural, k: usize, rec: &mut impl Tally) -> Natural {
        self.shifted(x, k * self.step, rec)
    }

    fn add(&self, x: &Natural, y: &Natural, rec: &mut impl Tally) -> Natural {
        let sum = add::short_carry(x, y, Base::WORD, rec);
        if sum.compare(&self.modulus).is_lt() {
            sum
        } else {
            subtract::short_carry(&sum, &self.modulus, Base::WORD, rec)
        }
    }

    fn subtract(&self, x: &Natural, y: &Natural, rec: &mut impl Tally) -> Natural {
        let raised = x.compare(y).is_lt().then(|| add::short_carry(x, &self.modulus, Base::WORD, rec));
        subtract::short_carry(raised.as_ref().unwrap_or(x), y, Base::WORD, rec)
    }

    fn shrink(&self, x: &Natural, rec: &mut impl Tally) -> Natural {
        self.unshifted(x, self.length.ilog2() as usize, rec)
    }
}
