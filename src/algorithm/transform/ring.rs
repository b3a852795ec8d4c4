use crate::algorithm::residue;
use crate::number::Complex;
use crate::trace::{ADD, MULTIPLY, Noted, Tally};

/// A ring with a principal n-th root of unity ω, for n a power of two. That is all a transform needs.
pub trait Roots {
    type Value: Noted + Clone + Default;

    /// ωᵏ, for k < n.
    fn root(&self, k: usize) -> Self::Value;
    /// ωᵏ · x
    fn turn(&self, x: &Self::Value, k: usize, rec: &mut impl Tally) -> Self::Value;
    fn add(&self, x: &Self::Value, y: &Self::Value, rec: &mut impl Tally) -> Self::Value;
    fn subtract(&self, x: &Self::Value, y: &Self::Value, rec: &mut impl Tally) -> Self::Value;
    /// x / n
    fn shrink(&self, x: &Self::Value, rec: &mut impl Tally) -> Self::Value;
}

/// Such a ring in which any two values are multiplied at the cost of one turn.
pub trait Products: Roots {
    fn multiply(&self, x: &Self::Value, y: &Self::Value, rec: &mut impl Tally) -> Self::Value;
}

/// The complex numbers, as the powers of ω. An operation on two of them counts as one.
pub struct Plane(Vec<Complex>);

impl Plane {
    /// ω = e^(2πi/n), or its inverse.
    pub fn new(n: usize, inverse: bool) -> Self {
        Self((0..n as i64).map(|k| Complex::root(if inverse { -k } else { k }, n)).collect())
    }
}

impl Roots for Plane {
    type Value = Complex;

    fn root(&self, k: usize) -> Complex {
        self.0[k]
    }

    fn turn(&self, x: &Complex, k: usize, rec: &mut impl Tally) -> Complex {
        self.multiply(&self.0[k], x, rec)
    }

    fn add(&self, x: &Complex, y: &Complex, rec: &mut impl Tally) -> Complex {
        rec.tally(ADD);
        *x + *y
    }

    fn subtract(&self, x: &Complex, y: &Complex, rec: &mut impl Tally) -> Complex {
        rec.tally(ADD);
        *x - *y
    }

    fn shrink(&self, x: &Complex, _: &mut impl Tally) -> Complex {
        *x * (1.0 / self.0.len() as f64).into()
    }
}

impl Products for Plane {
    fn multiply(&self, x: &Complex, y: &Complex, rec: &mut impl Tally) -> Complex {
        rec.tally(MULTIPLY);
        *x * *y
    }
}

/// The residues of an odd modulus below 2⁶³.
pub struct Residues {
    modulus: u64,
    powers: Vec<u64>,
    one_nth: u64,
}

impl Residues {
    pub fn new(n: usize, modulus: u64, root: u64, inverse: bool) -> Self {
        let root = if inverse { residue::power(root, n as u64 - 1, modulus) } else { root };
        let powers = std::iter::successors(Some(1), |&power| Some(residue::multiply(power, root, modulus)))
            .take(n)
            .collect();
        Self { modulus, powers, one_nth: residue::power(modulus.div_ceil(2), n.ilog2().into(), modulus) }
    }
}

impl Roots for Residues {
    type Value = u64;

    fn root(&self, k: usize) -> u64 {
        self.powers[k]
    }

    fn turn(&self, x: &u64, k: usize, rec: &mut impl Tally) -> u64 {
        self.multiply(&self.powers[k], x, rec)
    }

    fn add(&self, x: &u64, y: &u64, rec: &mut impl Tally) -> u64 {
        rec.tally(ADD);
        (x + y).checked_sub(self.modulus).unwrap_or(x + y)
    }

    fn subtract(&self, x: &u64, y: &u64, rec: &mut impl Tally) -> u64 {
        self.add(x, &(self.modulus - y), rec)
    }

    fn shrink(&self, x: &u64, _: &mut impl Tally) -> u64 {
        residue::multiply(self.one_nth, *x, self.modulus)
    }
}

impl Products for Residues {
    fn multiply(&self, x: &u64, y: &u64, rec: &mut impl Tally) -> u64 {
        rec.tally(MULTIPLY);
        residue::multiply(*x, *y, self.modulus)
    }
}
