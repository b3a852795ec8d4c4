//! Values and formulas as bytes, on their way from the worker that ran a program to the page.

use crate::claim::{Quantity, Value};
use crate::text::{Math, Role};
use crate::trace::Field;
use dashu_int::ops::UnsignedAbs;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

pub(super) fn tagged(tag: u8, field: &impl Field, bytes: &mut Vec<u8>) {
    bytes.push(tag);
    field.pack(bytes);
}

fn put_run(run: &[u8], bytes: &mut Vec<u8>) {
    run.len().pack(bytes);
    bytes.extend_from_slice(run);
}

fn take_run<'a>(bytes: &mut &'a [u8]) -> &'a [u8] {
    let length = usize::unpack(bytes);
    bytes.split_off(..length).unwrap_or_default()
}

impl Field for String {
    fn pack(&self, bytes: &mut Vec<u8>) {
        put_run(self.as_bytes(), bytes);
    }

    fn unpack(bytes: &mut &[u8]) -> Self {
        Self::from_utf8_lossy(take_run(bytes)).into_owned()
    }
}

impl Field for char {
    fn pack(&self, bytes: &mut Vec<u8>) {
        u32::from(*self).pack(bytes);
    }

    fn unpack(bytes: &mut &[u8]) -> Self {
        Self::from_u32(Field::unpack(bytes)).unwrap_or_default()
    }
}

impl<T: Field> Field for Option<T> {
    fn pack(&self, bytes: &mut Vec<u8>) {
        self.is_some().pack(bytes);
        self.iter().for_each(|field| field.pack(bytes));
    }

    fn unpack(bytes: &mut &[u8]) -> Self {
        bool::unpack(bytes).then(|| T::unpack(bytes))
    }
}

impl Field for IBig {
    fn pack(&self, bytes: &mut Vec<u8>) {
        (*self < Self::ZERO).pack(bytes);
        put_run(&self.unsigned_abs().to_le_bytes(), bytes);
    }

    fn unpack(bytes: &mut &[u8]) -> Self {
        let (is_negative, size) = (bool::unpack(bytes), Self::from(UBig::from_le_bytes(take_run(bytes))));
        if is_negative { -size } else { size }
    }
}

/// The page only shows them, so a residue arrives as its integer, and a root of unity as its value.
impl Field for Quantity {
    fn pack(&self, bytes: &mut Vec<u8>) {
        match self {
            Self::Integer(value) | Self::Residue { value, .. } => tagged(0, value, bytes),
            Self::Fraction(x) => {
                tagged(1, &(x.numerator().clone(), IBig::from(x.denominator().clone())), bytes)
            }
            Self::Real(value) => tagged(2, value, bytes),
            Self::Complex(_) | Self::Root { .. } => tagged(3, &self.approximate(), bytes),
            Self::List(entries) | Self::Polynomial(entries) => tagged(4, entries, bytes),
        }
    }

    fn unpack(bytes: &mut &[u8]) -> Self {
        match u64::unpack(bytes) {
            0 => Self::Integer(Field::unpack(bytes)),
            1 => RBig::from_parts(Field::unpack(bytes), IBig::unpack(bytes).unsigned_abs()).into(),
            2 => Self::Real(Field::unpack(bytes)),
            3 => Self::Complex(Field::unpack(bytes)),
            _ => Self::List(Field::unpack(bytes)),
        }
    }
}

impl Field for Value {
    fn pack(&self, bytes: &mut Vec<u8>) {
        match self {
            Self::Scalar(value) => tagged(0, value, bytes),
            Self::List(entries) => tagged(1, entries, bytes),
            Self::Digits { negative, digits } => tagged(2 + u8::from(*negative), digits, bytes),
        }
    }

    fn unpack(bytes: &mut &[u8]) -> Self {
        match u64::unpack(bytes) {
            0 => Self::Scalar(Field::unpack(bytes)),
            1 => Self::List(Field::unpack(bytes)),
            tag => Self::Digits { negative: tag == 3, digits: Field::unpack(bytes) },
        }
    }
}

const ROLES: [Role; 6] = [Role::Plain, Role::U, Role::V, Role::Result, Role::Active, Role::Muted];
const FIRST_ROLE: u8 = 9;

/// A marked part keeps its role, but not its spot.
impl Field for Math {
    fn pack(&self, bytes: &mut Vec<u8>) {
        match self {
            Self::Letter(text) => tagged(0, text, bytes),
            Self::Hat(text) => tagged(1, text, bytes),
            Self::Word(text) => tagged(2, text, bytes),
            Self::Number(text) => tagged(3, text, bytes),
            Self::Operator(sign) => tagged(4, sign, bytes),
            Self::Row(items) => tagged(5, items, bytes),
            Self::Fenced(open, items, close) => {
                tagged(6, open, bytes);
                items.pack(bytes);
                close.pack(bytes);
            }
            Self::Sub(base, script) | Self::Sup(base, script) => {
                tagged(7 + u8::from(matches!(self, Self::Sup(..))), &**base, bytes);
                script.pack(bytes);
            }
            Self::Marked { role, inner, .. } => tagged(FIRST_ROLE + *role as u8, &**inner, bytes),
        }
    }

    fn unpack(bytes: &mut &[u8]) -> Self {
        match u64::unpack(bytes) as u8 {
            0 => Self::Letter(Field::unpack(bytes)),
            1 => Self::Hat(Field::unpack(bytes)),
            2 => Self::Word(Field::unpack(bytes)),
            3 => Self::Number(Field::unpack(bytes)),
            4 => Self::Operator(Field::unpack(bytes)),
            5 => Self::Row(Field::unpack(bytes)),
            6 => Self::Fenced(Field::unpack(bytes), Field::unpack(bytes), Field::unpack(bytes)),
            7 => Self::unpack(bytes).sub(Self::unpack(bytes)),
            8 => Self::unpack(bytes).sup(Self::unpack(bytes)),
            tag => ROLES[usize::from(tag - FIRST_ROLE)].tint(Self::unpack(bytes)),
        }
    }
}

/// Packs a struct field by field.
macro_rules! packed {
    ($type:ty { $($field:ident),* }) => {
        impl $crate::trace::Field for $type {
            fn pack(&self, bytes: &mut Vec<u8>) {
                $(self.$field.pack(bytes);)*
            }

            fn unpack(bytes: &mut &[u8]) -> Self {
                Self { $($field: $crate::trace::Field::unpack(bytes)),* }
            }
        }
    };
}
pub(super) use packed;
