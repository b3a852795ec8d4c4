//! Subtraction for u ≥ v. A borrow is a carry of −1.

mod borrow;
mod degree;
mod needed_digits;
mod plain;
mod short_carry;

pub use borrow::{STOP_AT_EQUAL, borrow};
pub use degree::{NO_CHAIN, WRONG_PLACE, difference_degree};
pub use needed_digits::needed_digits;
pub use plain::plain;
pub use short_carry::short_carry;

use crate::number::{Digit, Natural};
use crate::trace::{Fault, Recorder, events};

pub const STOP_AT_ZERO: Fault = Fault("stop-at-zero");

events! {
    pub enum Event {
        Start => "start",
        /// Comparing digits showed that the difference has this many.
        Degree { length: usize } => "degree",
        /// Column i came to t, which became `digit` and `carry`.
        Column { i: usize, t: i64, digit: Digit, carry: i64 } => if *carry == 0 { "column" } else { "borrow" },
        /// Beyond v, a borrow met this column.
        Ripple { i: usize, digit: Digit, carry: i64 } => if *carry == 0 { "absorb" } else { "ripple" },
        /// Beyond v and with no borrow, `count` digits from i up were copied.
        Copy { i: usize, count: usize, digits: Natural } => "copy",
        /// The leading zero at place i was dropped.
        Trim { i: usize } => "trim",
        Done { w: Natural } => "done",
    }
}

fn without_leading_zeros(mut w: Vec<Digit>, rec: &mut impl Recorder<Event>) -> Natural {
    while w.pop_if(|top| *top == 0).is_some() {
        rec.step(|| Event::Trim { i: w.len() });
    }
    w.into()
}

/// Whether the faulty algorithm forgets here that a zero which lends must borrow in turn.
fn forgets(digit: Digit, carry: i64, rec: &impl Recorder<Event>) -> bool {
    rec.has(STOP_AT_ZERO) && digit == 0 && carry < 0
}
