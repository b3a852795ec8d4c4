use crate::number::{Complex, write};
use crate::text::Math;
use dashu_int::ops::{BitTest, DivRemEuclid, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use std::cmp::Ordering;
use std::fmt::{self, Display};

/// No claim of a run within the limits comes near a power of this many bits.
const MAX_POWER_BITS: u64 = 1 << 24;

/// What an expression evaluates to. It stays exact until it meets a floating-point value.
#[derive(Clone, Debug, PartialEq)]
pub enum Quantity {
    Integer(IBig),
    /// Never a whole number.
    Fraction(RBig),
    /// Coefficients from the lowest power up, of degree 1 or more.
    Polynomial(Vec<Quantity>),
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
from_integers!(i32, u32, i64, u64, usize, u128, i128, IBig, UBig);

impl From<RBig> for Quantity {
    fn from(value: RBig) -> Self {
        if value.is_int() { Self::Integer(value.into_parts().0) } else { Self::Fraction(value) }
    }
}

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
    pub const ZERO: Self = Self::Integer(IBig::ZERO);

    pub fn polynomial(mut coefficients: Vec<Self>) -> Self {
        while coefficients.pop_if(|top| *top == Self::ZERO).is_some() {}
        if coefficients.len() > 1 {
            Self::Polynomial(coefficients)
        } else {
            coefficients.pop().unwrap_or(Self::ZERO)
        }
    }

    /// A number is a polynomial of degree 0, and zero has no coefficients.
    pub fn coefficients(&self) -> &[Self] {
        match self {
            Self::Polynomial(coefficients) => coefficients,
            _ if *self == Self::ZERO => &[],
            _ => std::slice::from_ref(self),
        }
    }

    /// About how many bytes it takes.
    pub fn weight(&self) -> usize {
        size_of::<Self>()
            + match self {
                Self::Integer(value) => value.bit_len() / 8,
                Self::Fraction(value) => (value.numerator().bit_len() + value.denominator().bit_len()) / 8,
                Self::Polynomial(coefficients) => coefficients.iter().map(Self::weight).sum(),
                _ => 0,
            }
    }

    pub fn integer(&self) -> Option<&IBig> {
        if let Self::Integer(value) = self { Some(value) } else { None }
    }

    pub fn small(&self) -> Option<i64> {
        self.integer()?.try_into().ok()
    }

    pub fn exact(&self) -> Option<RBig> {
        match self {
            Self::Integer(value) => Some(value.clone().into()),
            Self::Fraction(value) => Some(value.clone()),
            _ => None,
        }
    }

    pub fn approximate(&self) -> Complex {
        match *self {
            Self::Integer(ref value) => value.to_f64().value().into(),
            Self::Fraction(ref value) => value.to_f64().value().into(),
            Self::Polynomial(_) => f64::NAN.into(),
            Self::Real(value) => value.into(),
            Self::Complex(value) => value,
            Self::Root { k, n } => Complex::root(k, n),
        }
    }

    pub(super) fn real(&self) -> Option<f64> {
        matches!(self, Self::Integer(_) | Self::Fraction(_) | Self::Real(_)).then(|| self.approximate().re)
    }

    /// A sum, difference or product by its sign, in the narrowest kind that holds both operands.
    pub fn combine(&self, sign: char, other: &Self) -> Self {
        macro_rules! by_sign {
            ($x:expr, $y:expr) => {
                match sign {
                    '+' => $x + $y,
                    '−' => $x - $y,
                    _ => $x * $y,
                }
            };
        }
        match (self, other) {
            (Self::Integer(x), Self::Integer(y)) => Self::Integer(by_sign!(x, y)),
            (Self::Polynomial(_), _) | (_, Self::Polynomial(_)) => {
                Self::combine_polynomials(self.coefficients(), sign, other.coefficients())
            }
            _ if let Some((x, y)) = self.exact().zip(other.exact()) => by_sign!(x, y).into(),
            _ => {
                let z = by_sign!(self.approximate(), other.approximate());
                if self.real().and(other.real()).is_some() { Self::Real(z.re) } else { Self::Complex(z) }
            }
        }
    }

    fn combine_polynomials(x: &[Self], sign: char, y: &[Self]) -> Self {
        let mut result = vec![Self::ZERO; x.len() + y.len()];
        if sign == '·' {
            for (i, j) in
                (0..x.len()).filter(|&i| x[i] != Self::ZERO).flat_map(|i| (0..y.len()).map(move |j| (i, j)))
            {
                result[i + j] = result[i + j].combine('+', &x[i].combine('·', &y[j]));
            }
        } else {
            let at = |coefficients: &[Self], i: usize| coefficients.get(i).cloned().unwrap_or(Self::ZERO);
            result.iter_mut().enumerate().for_each(|(i, sum)| *sum = at(x, i).combine(sign, &at(y, i)));
        }
        Self::polynomial(result)
    }

    /// The value of a polynomial, by Horner's scheme and modulo `modulus` if there is one.
    pub(super) fn at(&self, x: &Self, modulus: Option<&Self>) -> Option<Self> {
        self.coefficients().iter().rev().try_fold(Self::ZERO, |sum, next| {
            let sum = sum.combine('·', x).combine('+', next);
            modulus.map_or(Some(sum.clone()), |modulus| sum.modulo(modulus))
        })
    }

    pub(super) fn over(&self, divisor: &Self) -> Option<Self> {
        Some(match (self.exact(), divisor.exact()) {
            (_, Some(zero)) if zero.is_zero() => return None,
            (Some(x), Some(y)) => (x / y).into(),
            _ => self.combine('·', &(1.0 / divisor.real()?).into()),
        })
    }

    /// (⌊self / divisor⌋, self mod divisor), for integers and a positive divisor.
    pub(super) fn euclid(&self, divisor: &Self) -> Option<(Self, Self)> {
        let divisor = divisor.integer().filter(|divisor| **divisor > IBig::ZERO)?;
        let (quotient, remainder) = self.integer()?.div_rem_euclid(divisor);
        Some((quotient.into(), remainder.into()))
    }

    pub(super) fn modulo(&self, modulus: &Self) -> Option<Self> {
        let reduced = self.coefficients().iter().map(|coefficient| Some(coefficient.euclid(modulus)?.1));
        reduced.collect::<Option<_>>().map(Self::polynomial)
    }

    pub(super) fn floor(&self) -> Option<Self> {
        self.exact().map(|value| value.floor().into()).or_else(|| Some((self.real()?.floor() as i128).into()))
    }

    pub(super) fn power(&self, exponent: &Self) -> Option<Self> {
        Some(match (self, exponent.small()) {
            (&Self::Root { k, n }, Some(exponent)) => Self::Root { k: k * exponent % n as i64, n },
            (Self::Polynomial(x), Some(exponent @ 0..0x10000)) if *x == [Self::ZERO, 1.into()] => {
                Self::polynomial([vec![Self::ZERO; exponent as usize], vec![1.into()]].concat())
            }
            (_, Some(exponent)) if let Some(base) = self.exact() => {
                let bits = base
                    .numerator()
                    .unsigned_abs()
                    .bit_len()
                    .max(base.denominator().bit_len())
                    .saturating_sub(1) as u64;
                let times = Some(exponent.unsigned_abs())
                    .filter(|times| times.saturating_mul(bits.max(1)) < MAX_POWER_BITS)?
                    as usize;
                let raised: Self = match self.integer() {
                    Some(base) => base.pow(times).into(),
                    None => {
                        RBig::from_parts(base.numerator().pow(times), base.denominator().pow(times)).into()
                    }
                };
                if exponent < 0 { Self::from(1).over(&raised)? } else { raised }
            }
            _ => self.real()?.powf(exponent.real()?).into(),
        })
    }

    pub(super) fn power_modulo(&self, exponent: &Self, modulus: &Self) -> Option<Self> {
        let exponent = u64::try_from(exponent.integer()?).ok()?;
        (0..u64::BITS - exponent.leading_zeros()).rev().try_fold(Self::from(1), |power, bit| {
            let square = power.combine('·', &power);
            if exponent >> bit & 1 == 1 { square.combine('·', self) } else { square }.modulo(modulus)
        })
    }

    /// Polynomials are equal or not; of two different ones, the first counts as the larger.
    pub(super) fn order(&self, other: &Self) -> Option<Ordering> {
        match (self, other) {
            (Self::Integer(x), Self::Integer(y)) => Some(x.cmp(y)),
            (Self::Polynomial(_), _) | (_, Self::Polynomial(_)) => {
                Some(if self == other { Ordering::Equal } else { Ordering::Greater })
            }
            _ if let Some((x, y)) = self.exact().zip(other.exact()) => Some(x.cmp(&y)),
            _ => self.real()?.partial_cmp(&other.real()?),
        }
    }

    /// As it is set in a formula, with long numbers shortened.
    pub fn math(&self) -> Math {
        let short = |number: String, room| write::shorten(&write::signed(number), room);
        match self {
            Self::Polynomial(coefficients) => Math::polynomial(coefficients.iter(), "x"),
            Self::Fraction(x) => Math::Number(format!(
                "{}/{}",
                short(x.numerator().to_string(), 13),
                short(x.denominator().to_string(), 13)
            )),
            _ => Math::Number(short(self.to_string(), 24)),
        }
    }
}

/// Exact values and reals in full, so that a rounding error shows; complex numbers to two decimals.
impl Display for Quantity {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Integer(value) => value.fmt(f),
            Self::Fraction(value) => write!(f, "{}/{}", value.numerator(), value.denominator()),
            Self::Polynomial(_) => self.math().fmt(f),
            Self::Real(value) => f.write_str(&write::exact(*value)),
            _ => f.write_str(&write::complex(self.approximate(), 2)),
        }
    }
}
