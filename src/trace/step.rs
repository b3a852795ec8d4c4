//! The steps of an algorithm as an enum, which packs itself on a tape and names its variables.

use super::{Datum, Event, Noted};

/// Where a step's fields go.
pub trait Variables {
    /// A variable, or one place of it, took this value.
    fn set(&mut self, name: &'static str, place: Option<usize>, datum: Datum);
}

impl dyn Variables + '_ {
    /// Every field of every step comes through here, so it is compiled once.
    #[inline(never)]
    pub fn note(&mut self, name: &'static str, place: Option<usize>, value: &dyn Noted) {
        self.set(name, place, value.datum());
    }
}

/// The steps of a whole run, from the one before anything is done to the one that has the results.
pub trait WholeRun: Event {
    const START: Self;
    const DONE: Self;
}

/// Declares the steps of an algorithm. After each `=>` stands the event's public name, which may
/// depend on the fields.
///
/// ```text
/// steps! {
///     pub enum ProductStep including Carrying(CarryStep) {
///         Column { i: usize, digit: Digit as "w"[i], is_last: bool as _ } => "column",
///     }
/// }
/// ```
///
/// A field sets the variable of its own name; after `as`, another variable, a place of one, or none.
/// `Start` and `Done` are added, unless it is declared `pub part enum`, to be included in others.
macro_rules! steps {
    ($(#[$meta:meta])* pub enum $steps:ident $(including $($part:ident($inner:ty)),+)? { $($body:tt)* }) => {
        $crate::trace::steps! {
            $(#[$meta])*
            pub part enum $steps $(including $($part($inner)),+)? { Start => "start", Done => "done", $($body)* }
        }

        impl $crate::trace::WholeRun for $steps {
            const START: Self = Self::Start;
            const DONE: Self = Self::Done;
        }
    };
    (
        $(#[$meta:meta])*
        pub part enum $steps:ident $(including $($part:ident($inner:ty)),+)? {
            $(
                $(#[$doc:meta])*
                $variant:ident $({ $($field:ident: $type:ty $(as $target:tt $([$place:expr])?)?),* $(,)? })? => $name:expr,
            )*
        }
    ) => {
        $(#[$meta])*
        #[derive(Debug)]
        #[allow(clippy::large_enum_variant, reason = "steps are kept packed, and unpacked one at a time")]
        pub enum $steps {
            $($(#[$doc])* $variant $({ $($field: $type),* })?,)*
            $($($part($inner),)+)?
        }

        const _: () = {
            use $crate::trace::{Event, Field, Variables};

            enum Tag { $($variant,)* $($($part,)+)? }

            impl Field for $steps {
                fn pack(&self, bytes: &mut Vec<u8>) {
                    match self {
                        $(Self::$variant $({ $($field),* })? => {
                            bytes.push(Tag::$variant as u8);
                            $($($field.pack(bytes);)*)?
                        })*
                        $($(Self::$part(inner) => {
                            bytes.push(Tag::$part as u8);
                            inner.pack(bytes);
                        })+)?
                    }
                }

                // Replaying, drawing and listing a step share one copy of each of these.
                #[inline(never)]
                fn unpack(bytes: &mut &[u8]) -> Self {
                    let tag = u64::unpack(bytes);
                    $(if tag == Tag::$variant as u64 {
                        return Self::$variant $({ $($field: Field::unpack(bytes)),* })?;
                    })*
                    $($(if tag == Tag::$part as u64 {
                        return Self::$part(Field::unpack(bytes));
                    })+)?
                    $crate::trace::foreign_tape()
                }
            }

            #[allow(unused_variables)]
            impl Event for $steps {
                #[inline(never)]
                fn name(&self) -> &'static str {
                    match self {
                        $(Self::$variant $({ $($field),* })? => $name,)*
                        $($(Self::$part(inner) => inner.name(),)+)?
                    }
                }

                #[inline(never)]
                fn enter(&self, variables: &mut dyn Variables) {
                    match self {
                        $(Self::$variant $({ $($field),* })? => {
                            $($($crate::trace::steps!(@enter variables, $field $(, $target $(, $place)?)?);)*)?
                        })*
                        $($(Self::$part(inner) => inner.enter(variables),)+)?
                    }
                }
            }
        };
    };
    (@enter $variables:ident, $field:ident) => { $variables.note(stringify!($field), None, $field) };
    (@enter $variables:ident, $field:ident, _) => {};
    (@enter $variables:ident, $field:ident, $name:literal) => { $variables.note($name, None, $field) };
    (@enter $variables:ident, $field:ident, $name:literal, $place:expr) => {
        // The place is a field, and so a reference, or else a sum of fields.
        $variables.note($name, Some(*std::borrow::Borrow::<usize>::borrow(&$place)), $field)
    };
}
pub(crate) use steps;

pub fn foreign_tape() -> ! {
    unreachable!("the tape is another algorithm's")
}
