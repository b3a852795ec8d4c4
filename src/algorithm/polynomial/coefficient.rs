use crate::number::{Base, Integer, Natural, Rational};
use crate::trace::{Datum, Field, Noted};

/// A small coefficient lies strictly between this and its negative, which leaves a bit for packing.
const SMALL_BOUND: u64 = 1 << 62;

/// A rational number. Most are small and whole, and those need no allocation and few bytes on a tape.
#[derive(Clone, Debug, PartialEq)]
pub enum Coefficient {
    Small(i64),
    /// Never a value that could be small. Its digits are machine words.
    Large(Box<Rational>),
}

impl Coefficient {
    pub const ZERO: Self = Self::Small(0);

    /// The small coefficient with this value, if there is one.
    pub(super) fn small(value: i128) -> Option<Self> {
        (value.unsigned_abs() < SMALL_BOUND.into()).then_some(Self::Small(value as i64))
    }

    pub fn negated(&self) -> Self {
        match self {
            Self::Small(value) => Self::Small(-value),
            Self::Large(value) => Self::Large(value.negated().into()),
        }
    }

    pub fn rational(&self) -> Rational {
        match self {
            Self::Small(value) => {
                Integer::new(*value < 0, Natural::of(value.unsigned_abs(), Base::WORD)).into()
            }
            Self::Large(value) => (**value).clone(),
        }
    }
}

impl From<Rational> for Coefficient {
    fn from(value: Rational) -> Self {
        let words = value.top.magnitude();
        let whole = (*value.bottom == [1] && words.len() <= 2).then(|| {
            words.iter().rev().fold(0, |high, &word| high << 32 | i128::from(word))
                * i128::from(value.top.sign())
        });
        whole.and_then(Self::small).unwrap_or_else(|| Self::Large(value.into()))
    }
}

/// A small one packs as its double, and a large one follows an odd number.
impl Field for Coefficient {
    fn pack(&self, bytes: &mut Vec<u8>) {
        match self {
            Self::Small(value) => (2 * value).pack(bytes),
            Self::Large(value) => {
                1i64.pack(bytes);
                value.pack(bytes);
            }
        }
    }

    fn unpack(bytes: &mut &[u8]) -> Self {
        match i64::unpack(bytes) {
            double if double % 2 == 0 => Self::Small(double / 2),
            _ => Self::Large(Rational::unpack(bytes).into()),
        }
    }
}

impl Noted for Coefficient {
    fn datum(&self) -> Datum {
        match self {
            Self::Small(value) => value.datum(),
            Self::Large(value) => value.datum(),
        }
    }
}
