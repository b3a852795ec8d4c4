use super::Quantity;
use crate::number::{Base, Digit, to_big, to_fraction};
use crate::trace::Datum;
use dashu_int::IBig;

/// What a name stands for.
#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Scalar(Quantity),
    /// `u` is the number, `u_i` a digit, and `u_(i…0)` the number that those digits form.
    Digits {
        negative: bool,
        digits: Vec<Digit>,
    },
    /// `a_j` is an entry; in arithmetic, `a` is the polynomial with these coefficients.
    List(Vec<Quantity>),
}

impl From<Quantity> for Value {
    fn from(quantity: Quantity) -> Self {
        match quantity {
            Quantity::Polynomial(entries) | Quantity::List(entries) => Self::List(entries),
            _ => Self::Scalar(quantity),
        }
    }
}

impl Value {
    pub fn of(datum: Datum, base: Base) -> Self {
        match datum {
            Datum::Small(value) => Self::Scalar(value.into()),
            Datum::Digits(negative, digits) => Self::Digits { negative, digits },
            Datum::Fraction(value) => {
                Self::Scalar(to_fraction(&value, base).map_or(f64::NAN.into(), Quantity::from))
            }
            Datum::Real(value) => Self::Scalar(value.into()),
            Datum::Complex(value) => Self::Scalar(value.into()),
            Datum::List(entries) => {
                Self::List(entries.into_iter().map(|entry| Self::of(entry, base).into_entry(base)).collect())
            }
        }
    }

    /// As arithmetic takes it.
    pub fn quantity(&self, base: Base) -> Quantity {
        match self {
            Self::Scalar(quantity) => quantity.clone(),
            Self::Digits { negative, digits } => {
                let magnitude = IBig::from(to_big(digits, base));
                if *negative { -magnitude } else { magnitude }.into()
            }
            Self::List(entries) => Quantity::polynomial(entries.clone()),
        }
    }

    /// As a list holds it.
    pub fn into_entry(self, base: Base) -> Quantity {
        match self {
            Self::Scalar(quantity) => quantity,
            Self::Digits { .. } => self.quantity(base),
            Self::List(entries) => Quantity::List(entries),
        }
    }

    /// About how many bytes it takes.
    pub fn weight(&self) -> usize {
        match self {
            Self::Scalar(quantity) => quantity.weight(),
            Self::Digits { digits, .. } => size_of_val(&digits[..]),
            Self::List(entries) => entries.iter().map(Quantity::weight).sum(),
        }
    }
}
