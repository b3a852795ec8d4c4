use crate::number::{Complex, write};
use dashu_int::IBig;
use dashu_int::ops::DivRemEuclid;
use std::cmp::Ordering;
use std::fmt::{self, Display};

/// What an expression evaluates to. Integers stay exact until they meet a floating-point value.
#[derive(Clone, Debug, PartialEq)]
pub enum Quantity {
    Integer(IBig),
    Real(f64),
    Complex(Complex),
    /// e^(2πik/n), kept as an angle so that its powers gather no error.
    Root {
        k: i64,
        n: usize,
    },
}

macro_rules! from_integers {
    ($($type:ty),*) => {$(
        impl From<$type> for Quantity {
            fn from(value: $type) -> Self {
                Self::Integer(value.into())
            }
        }
    )*};
}
from_integers!(i32, u32, i64, u64, usize, u128, IBig);

impl From<f64> for Quantity {
    fn from(value: f64) -> Self {
        Self::Real(value)
    }
}

impl From<Complex> for Quantity {
    fn from(value: Complex) -> Self {
        Self::Complex(value)
    }
}

impl Quantity {
    pub fn integer(&self) -> Option<&IBig> {
        if let Self::Integer(value) = self { Some(value) } else { None }
    }

    pub fn small(&self) -> Option<i64> {
        self.integer()?.try_into().ok()
    }

    pub fn approximate(&self) -> Complex {
        match *self {
            Self::Integer(ref value) => value.to_f64().value().into(),
            Self::Real(value) => value.into(),
            Self::Complex(value) => value,
            Self::Root { k, n } => Complex::root(k, n),
        }
    }

    pub(super) fn real(&self) -> Option<f64> {
        matches!(self, Self::Integer(_) | Self::Real(_)).then(|| self.approximate().re)
    }

    /// A sum, difference or product, in the narrowest kind that holds both operands.
    pub(super) fn combine(
        self,
        other: Self,
        exact: fn(IBig, IBig) -> IBig,
        inexact: fn(Complex, Complex) -> Complex,
    ) -> Self {
        match (self, other) {
            (Self::Integer(x), Self::Integer(y)) => Self::Integer(exact(x, y)),
            (x, y) => {
                let z = inexact(x.approximate(), y.approximate());
                if x.real().and(y.real()).is_some() { Self::Real(z.re) } else { Self::Complex(z) }
            }
        }
    }

    /// (⌊self / divisor⌋, self mod divisor), for integers and a positive divisor.
    pub(super) fn euclid(&self, divisor: &Self) -> Option<(Self, Self)> {
        let divisor = divisor.integer().filter(|divisor| **divisor > IBig::ZERO)?;
        let (quotient, remainder) = self.integer()?.div_rem_euclid(divisor);
        Some((quotient.into(), IBig::from(remainder).into()))
    }

    pub(super) fn power(&self, exponent: &Self) -> Option<Self> {
        Some(match (self, exponent.small()) {
            (Self::Integer(base), Some(exponent)) => base.pow(u16::try_from(exponent).ok()?.into()).into(),
            (&Self::Root { k, n }, Some(exponent)) => Self::Root { k: k * exponent % n as i64, n },
            _ => self.real()?.powf(exponent.real()?).into(),
        })
    }

    pub(super) fn order(&self, other: &Self) -> Option<Ordering> {
        match (self, other) {
            (Self::Integer(x), Self::Integer(y)) => Some(x.cmp(y)),
            _ => self.real()?.partial_cmp(&other.real()?),
        }
    }
}

/// Integers and reals in full, so that a rounding error shows; complex numbers to two decimals.
impl Display for Quantity {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Integer(value) => value.fmt(f),
            Self::Real(value) => f.write_str(&write::exact(*value)),
            _ => f.write_str(&write::complex(self.approximate(), 2)),
        }
    }
}
