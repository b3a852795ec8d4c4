use super::{Evaluated, Undefined};
use crate::number::{Complex, write};
use crate::text::{Math, filled};
use dashu_int::ops::{BitTest, DivRemEuclid, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use std::cmp::Ordering;
use std::fmt::{self, Display};
use std::rc::Rc;

/// No claim of a run within the limits comes near a number of this many bits, or a list of this many bytes.
pub const MAX_BITS: usize = 1 << 24;
pub const MAX_BYTES: usize = 64 << 20;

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
    /// A list as an entry of another. Only a program makes one.
    List(Vec<Quantity>),
    /// From 0 to below the modulus. Only a program makes one, and only a program has its arithmetic.
    Residue {
        value: IBig,
        modulus: Rc<IBig>,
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
                Self::Integer(value) | Self::Residue { value, .. } => value.bit_len() / 8,
                Self::Fraction(value) => (value.numerator().bit_len() + value.denominator().bit_len()) / 8,
                Self::Polynomial(entries) | Self::List(entries) => entries.iter().map(Self::weight).sum(),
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
            Self::Polynomial(_) | Self::List(_) | Self::Residue { .. } => f64::NAN.into(),
            Self::Real(value) => value.into(),
            Self::Complex(value) => value,
            Self::Root { k, n } => Complex::root(k, n),
        }
    }

    pub fn real(&self) -> Option<f64> {
        matches!(self, Self::Integer(_) | Self::Fraction(_) | Self::Real(_)).then(|| self.approximate().re)
    }

    /// See [`super::Environment::operate`].
    pub fn operate(&self, sign: char, other: &Self) -> Evaluated<Self> {
        let result = match sign {
            '/' | '÷' | '%' if other.equals(&Self::ZERO) => return Err(Undefined::DivisionByZero),
            '/' => self.over(other),
            '÷' => self.divided(other).map(|(quotient, _)| quotient),
            '%' => self.modulo(other),
            '^' if self.exact().is_some() && other.integer().is_some() => {
                let why = if *self == Self::ZERO { Undefined::DivisionByZero } else { Undefined::TooLarge };
                return self.power(other).ok_or(why);
            }
            '^' => self.power(other),
            _ => Some(self.combine(sign, other)),
        };
        result.ok_or_else(|| Self::misfit(sign))
    }

    /// The error for values that this sign does not take.
    pub fn misfit(sign: char) -> Undefined {
        Undefined::Operands(match sign {
            '÷' => "div".into(),
            '%' => "mod".into(),
            _ => sign.into(),
        })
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

    /// ⌊self / divisor⌋, and what that leaves.
    fn divided(&self, divisor: &Self) -> Option<(Self, Self)> {
        if let (Self::Integer(x), Self::Integer(y)) = (self, divisor)
            && *y > IBig::ZERO
        {
            let (quotient, remainder) = x.div_rem_euclid(y);
            return Some((quotient.into(), remainder.into()));
        }
        let quotient = self.over(divisor)?.floor()?;
        let remainder = self.combine('−', &quotient.combine('·', divisor));
        Some((quotient, remainder))
    }

    pub(super) fn modulo(&self, modulus: &Self) -> Option<Self> {
        let Self::Polynomial(coefficients) = self else { return Some(self.divided(modulus)?.1) };
        coefficients.iter().map(|entry| entry.modulo(modulus)).collect::<Option<_>>().map(Self::polynomial)
    }

    pub(super) fn floor(&self) -> Option<Self> {
        let whole = self.exact().map(|value| value.floor()).or_else(|| self.real()?.floor().try_into().ok());
        whole.map(Self::Integer)
    }

    pub(super) fn power(&self, exponent: &Self) -> Option<Self> {
        Some(match (self, exponent.small()) {
            (&Self::Root { k, n }, Some(exponent)) => Self::Root { k: exponent % n as i64 * k % n as i64, n },
            // Past the first powers, those of 0, 1 and −1 repeat.
            _ if let (Some(-1..=1), Some(times)) = (self.small(), exponent.integer())
                && times.bit_len() > 3 =>
            {
                self.power(&(times % IBig::from(2) + times.signum() * IBig::from(2)).into())?
            }
            (Self::Integer(_) | Self::Fraction(_), None) if exponent.integer().is_some() => return None,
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
                    .filter(|times| times.saturating_mul(bits.max(1)) < MAX_BITS as u64)?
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

    pub fn power_modulo(&self, exponent: &Self, modulus: &Self) -> Option<Self> {
        let exponent = u64::try_from(exponent.integer()?).ok()?;
        (0..u64::BITS - exponent.leading_zeros()).rev().try_fold(Self::from(1), |power, bit| {
            let square = power.combine('·', &power);
            if exponent >> bit & 1 == 1 { square.combine('·', self) } else { square }.modulo(modulus)
        })
    }

    pub fn equals(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Residue { value: x, modulus }, Self::Integer(y) | Self::Residue { value: y, .. })
            | (Self::Integer(x), Self::Residue { value: y, modulus }) => (x - y) % &**modulus == IBig::ZERO,
            (Self::List(x), Self::List(y)) => x.len() == y.len() && x.iter().zip(y).all(|(x, y)| x.equals(y)),
            (Self::Polynomial(_), _) | (_, Self::Polynomial(_)) => {
                let (x, y, zero) = (self.coefficients(), other.coefficients(), Self::ZERO);
                (0..x.len().max(y.len())).all(|i| x.get(i).unwrap_or(&zero).equals(y.get(i).unwrap_or(&zero)))
            }
            _ => self.order(other).map_or_else(|| self.approximate() == other.approximate(), Ordering::is_eq),
        }
    }

    /// Equal, but for the rounding of floating-point values.
    pub fn is_near(&self, other: &Self) -> bool {
        const TOLERANCE: f64 = 1e-9;
        let (x, y, zero) = (self.coefficients(), other.coefficients(), Self::ZERO);
        let is_floating = |x: &Self| matches!(x, Self::Real(_) | Self::Complex(_) | Self::Root { .. });
        if !x.iter().chain(y).any(is_floating) {
            return self.equals(other);
        }
        let size = x.iter().chain(y).map(|entry| entry.approximate().abs()).fold(1.0, f64::max);
        let near = |entries: &[Self], at: usize| entries.get(at).unwrap_or(&zero).approximate();
        size.is_finite()
            && (0..x.len().max(y.len())).all(|at| (near(x, at) - near(y, at)).abs() <= TOLERANCE * size)
    }

    /// Only real numbers have an order.
    pub fn order(&self, other: &Self) -> Option<Ordering> {
        match (self, other) {
            (Self::Integer(x), Self::Integer(y)) => Some(x.cmp(y)),
            _ if let Some((x, y)) = self.exact().zip(other.exact()) => Some(x.cmp(&y)),
            _ => self.real()?.partial_cmp(&other.real()?),
        }
    }

    /// As it is set in a formula, with long numbers shortened.
    pub fn math(&self) -> Math {
        let short = |number: String, room| write::shorten(&write::signed(number), room);
        match self {
            Self::Polynomial(coefficients) => Math::polynomial(coefficients.iter(), "x"),
            Self::Fraction(x) if let Some(math) = with_power_of_two(x) => math,
            Self::Fraction(x) => Math::Number(format!(
                "{}/{}",
                short(x.numerator().to_string(), 13),
                short(x.denominator().to_string(), 13)
            )),
            _ => Math::Number(short(self.to_string(), 24)),
        }
    }
}

/// Such as `1 + 7·2^−53`, for a fraction whose shortened digits would say nothing.
fn with_power_of_two(x: &RBig) -> Option<Math> {
    let places = x.denominator().trailing_zeros().filter(|zeros| zeros + 1 == x.denominator().bit_len())?;
    let (whole, rest) = x.numerator().div_rem_euclid(IBig::from(x.denominator().clone()));
    let (whole, rest) = (u16::try_from(whole).ok()?, u16::try_from(rest).ok()?);
    let before = if whole > 0 { format!("{whole} + ") } else { String::new() };
    let factor = if rest > 1 { format!("{rest}·") } else { String::new() };
    let power = Math::Number("2".into()).sup(Math::Number(format!("−{places}")));
    // 2^43 is the last power that is shown whole.
    (places > 43).then(|| filled(&format!("{before}{factor}#"), &[power]))
}

/// Exact values and reals in full, so that a rounding error shows; complex numbers to two decimals.
impl Display for Quantity {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Integer(value) | Self::Residue { value, .. } => value.fmt(f),
            Self::List(entries) => {
                write!(f, "[{}]", entries.iter().map(Self::to_string).collect::<Vec<_>>().join("; "))
            }
            Self::Fraction(value) => write!(f, "{}/{}", value.numerator(), value.denominator()),
            Self::Polynomial(_) => self.math().fmt(f),
            Self::Real(value) => f.write_str(&write::exact(*value)),
            _ => f.write_str(&write::complex(self.approximate(), 2)),
        }
    }
}
