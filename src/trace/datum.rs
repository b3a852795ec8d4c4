//! A value of an algorithm without its type, on its way to a variable or a result.

use super::Field;
use crate::number::{Complex, Digit, Integer, Natural, Rational};

#[derive(Clone, Debug, PartialEq)]
pub enum Datum {
    Small(i128),
    /// Whether it is negative, and its digits in the working base.
    Digits(bool, Vec<Digit>),
    Fraction(Rational),
    Real(f64),
    Complex(Complex),
    List(Vec<Datum>),
}

/// Whatever a variable can hold.
pub trait Noted {
    fn datum(&self) -> Datum;
}

macro_rules! noted {
    ($($type:ty),* => |$value:ident| $datum:expr) => {$(
        impl Noted for $type {
            fn datum(&self) -> Datum {
                let $value = self;
                $datum
            }
        }
    )*};
}
noted!(bool, u32, u64, usize, i32, i64 => |value| Datum::Small(*value as i128));
noted!(i128 => |value| Datum::Small(*value));
noted!([Digit], Natural => |digits| Datum::Digits(false, digits.to_vec()));
noted!(Integer => |value| Datum::Digits(value.is_negative(), value.magnitude().to_vec()));
noted!(Rational => |value| Datum::Fraction(value.clone()));
noted!(f64 => |value| Datum::Real(*value));
noted!(Complex => |value| Datum::Complex(*value));
noted!(Datum => |datum| datum.clone());

/// A vector is a list, even of digits. The digits of a number are a [`Natural`].
impl<T: Noted> Noted for Vec<T> {
    fn datum(&self) -> Datum {
        list(self)
    }
}

/// A list of values, where a bare slice would be the digits of one.
pub fn list<T: Noted>(values: &[T]) -> Datum {
    Datum::List(values.iter().map(T::datum).collect())
}

impl Field for Datum {
    fn pack(&self, bytes: &mut Vec<u8>) {
        fn tagged(tag: u8, field: &impl Field, bytes: &mut Vec<u8>) {
            bytes.push(tag);
            field.pack(bytes);
        }
        match self {
            Self::Small(value) => tagged(0, value, bytes),
            Self::Digits(negative, digits) => tagged(1 + u8::from(*negative), digits, bytes),
            Self::Fraction(value) => tagged(3, value, bytes),
            Self::Real(value) => tagged(4, value, bytes),
            Self::Complex(value) => tagged(5, value, bytes),
            Self::List(entries) => tagged(6, entries, bytes),
        }
    }

    fn unpack(bytes: &mut &[u8]) -> Self {
        match u64::unpack(bytes) {
            0 => Self::Small(Field::unpack(bytes)),
            tag @ (1 | 2) => Self::Digits(tag == 2, Field::unpack(bytes)),
            3 => Self::Fraction(Field::unpack(bytes)),
            4 => Self::Real(Field::unpack(bytes)),
            5 => Self::Complex(Field::unpack(bytes)),
            _ => Self::List(Field::unpack(bytes)),
        }
    }
}
