//! An event that is simply a name and the values that the algorithm has just set.
//!
//! Most algorithms report with these: `note!("carry", i, t, w[i], c[i] = carry)`. One whose runs are
//! long, or whose state is more than its variables, declares events of its own with [`super::events`].

use super::{Event, Field};
use crate::number::{Complex, Digit, Integer, Natural, Rational};
use std::cell::RefCell;
use std::collections::BTreeSet;

#[derive(Clone, Debug, PartialEq)]
pub struct Note {
    pub name: &'static str,
    pub entries: Vec<Entry>,
}

/// A variable, or one place of it, took this value.
#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub name: &'static str,
    pub place: Option<usize>,
    pub datum: Datum,
}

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

/// Whatever a note can hold.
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

/// `note!("carry", i, w[i], "u′" = part)` sets `i`, place i of `w`, and `u′`.
macro_rules! note {
    (@name $name:ident) => { stringify!($name) };
    (@name $name:literal) => { $name };
    (@place) => { None };
    (@place $place:expr) => { Some($place) };
    (@value $name:tt $([$place:expr])?) => { $name$([$place])? };
    (@value $name:tt $([$place:expr])? = $value:expr) => { $value };
    ($event:expr $(, $name:tt $([$place:expr])? $(= $value:expr)?)* $(,)?) => {{
        #[allow(unused_imports)]
        use $crate::trace::{Noted, note};
        $crate::trace::Note::new($event)
            $(.with(note!(@name $name), note!(@place $($place)?), note!(@value $name $([$place])? $(= $value)?).datum()))*
    }};
}
pub(crate) use note;

impl Note {
    pub const fn new(name: &'static str) -> Self {
        Self { name, entries: Vec::new() }
    }

    #[inline(never)]
    pub fn with(mut self, name: &'static str, place: Option<usize>, datum: Datum) -> Self {
        self.entries.push(Entry { name, place, datum });
        self
    }
}

impl Event for Note {
    fn name(&self) -> &'static str {
        self.name
    }
}

impl Field for &'static str {
    fn pack(&self, bytes: &mut Vec<u8>) {
        self.len().pack(bytes);
        bytes.extend(self.as_bytes());
    }

    /// Every name on a tape is one of the program's own, so only so many are ever kept.
    fn unpack(bytes: &mut &[u8]) -> Self {
        thread_local!(static NAMES: RefCell<BTreeSet<&'static str>> = RefCell::default());
        let length = usize::unpack(bytes);
        let name =
            bytes.split_off(..length).and_then(|name| str::from_utf8(name).ok()).expect("a name was packed");
        NAMES.with_borrow_mut(|names| {
            names.get(name).copied().unwrap_or_else(|| {
                let kept = name.to_owned().leak();
                names.insert(kept);
                kept
            })
        })
    }
}

impl Field for Entry {
    fn pack(&self, bytes: &mut Vec<u8>) {
        (self.name, self.place.map_or(0, |place| place + 1)).pack(bytes);
        self.datum.pack(bytes);
    }

    fn unpack(bytes: &mut &[u8]) -> Self {
        Self {
            name: Field::unpack(bytes),
            place: usize::unpack(bytes).checked_sub(1),
            datum: Field::unpack(bytes),
        }
    }
}

impl Field for Note {
    fn pack(&self, bytes: &mut Vec<u8>) {
        self.name.pack(bytes);
        self.entries.pack(bytes);
    }

    fn unpack(bytes: &mut &[u8]) -> Self {
        Self { name: Field::unpack(bytes), entries: Field::unpack(bytes) }
    }
}

impl Field for Datum {
    fn pack(&self, bytes: &mut Vec<u8>) {
        fn tagged(tag: u8, field: &impl Field, bytes: &mut Vec<u8>) {
            bytes.push(tag);
            field.pack(bytes);
        }
        match self {
            Self::Small(value) => tagged(0, &(*value < 0, value.unsigned_abs()), bytes),
            Self::Digits(negative, digits) => tagged(1 + u8::from(*negative), digits, bytes),
            Self::Fraction(Rational { top, bottom }) => tagged(3, &(top.clone(), bottom.clone()), bytes),
            Self::Real(value) => tagged(4, value, bytes),
            Self::Complex(value) => tagged(5, value, bytes),
            Self::List(entries) => tagged(6, entries, bytes),
        }
    }

    fn unpack(bytes: &mut &[u8]) -> Self {
        match u64::unpack(bytes) {
            0 => Self::Small(if bool::unpack(bytes) { -1 } else { 1 } * u128::unpack(bytes) as i128),
            tag @ (1 | 2) => Self::Digits(tag == 2, Field::unpack(bytes)),
            3 => Self::Fraction(Rational { top: Field::unpack(bytes), bottom: Field::unpack(bytes) }),
            4 => Self::Real(Field::unpack(bytes)),
            5 => Self::Complex(Field::unpack(bytes)),
            _ => Self::List(Field::unpack(bytes)),
        }
    }
}
