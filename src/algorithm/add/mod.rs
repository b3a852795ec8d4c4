//! Addition, column by column from the lowest.

mod plain;
mod ripple;
mod short_carry;
mod signed;

pub use plain::plain;
pub use ripple::{NO_CARRY_IN, NO_PROPAGATE, ripple};
pub use short_carry::short_carry;
pub use signed::{FIRST_SIGN, signed};

use crate::number::{Digit, Natural};
use crate::trace::{Fault, Recorder, events};

pub const DROP_CARRY: Fault = Fault("drop-carry");

events! {
    pub enum Event {
        Start => "start",
        /// v was the longer, and the two changed names.
        Swap => "swap",
        /// Column i added up to t, which became `digit` and `carry`.
        Column { i: usize, t: i64, digit: Digit, carry: i64 } => if *carry == 0 { "column" } else { "carry" },
        /// Beyond v, a carry met this column.
        Ripple { i: usize, digit: Digit, carry: i64 } => if *carry == 0 { "absorb" } else { "ripple" },
        /// Beyond v and with no carry, the digits from i up were copied.
        Copy { i: usize, digits: Natural } => "copy",
        LastCarry { digit: Digit } => "last-carry",
        Done { w: Natural } => "done",
    }
}

/// Alg. 1.2.4: both loops want u to be the longer.
fn longer_first<'a>(
    u: &'a [Digit],
    v: &'a [Digit],
    rec: &mut impl Recorder<Event>,
) -> (&'a [Digit], &'a [Digit]) {
    if u.len() >= v.len() {
        return (u, v);
    }
    rec.step(|| Event::Swap);
    (v, u)
}

/// A carry out of the top column becomes the leading digit.
fn with_last_carry(mut w: Vec<Digit>, carry: u64, rec: &mut impl Recorder<Event>) -> Natural {
    if carry > 0 && !rec.has(DROP_CARRY) {
        w.push(carry as Digit);
        rec.step(|| Event::LastCarry { digit: carry as Digit });
    }
    w.into()
}
