//! Addition, column by column from the lowest.

mod plain;
mod ripple;
mod short_carry;
mod signed;

pub use plain::plain;
pub use ripple::{AdderStep, NO_CARRY_IN, NO_PROPAGATE, ripple};
pub use short_carry::short_carry;
pub use signed::{FIRST_SIGN, SignedSumStep, signed};

use crate::number::{Digit, Natural};
use crate::trace::{Fault, Recorder, steps};

pub const DROP_CARRY: Fault = Fault("drop-carry");

steps! {
    pub enum AddStep {
        /// v was the longer, and the two changed names.
        Swap { u: Natural, v: Natural } => "swap",
        /// Column i added up to t, which became `digit` and `carry`.
        Column { i: usize as _, t: i64 as _, digit: Digit as "w"[i], carry: i64 as "c"[i] }
            => if *carry == 0 { "column" } else { "carry" },
        /// Beyond v, a carry met this column.
        Ripple { i: usize as _, digit: Digit as "w"[i], carry: i64 as "c"[i] }
            => if *carry == 0 { "absorb" } else { "ripple" },
        /// Beyond v, digits i to n were copied, and each of those columns has a `carry` of 0.
        Copy { i: usize as _, n: usize as _, w: Natural, carry: i64 as "c"[n] } => "copy",
        /// The carry out of the top column became digit i.
        LastCarry { i: usize as _, digit: Digit as "w"[i] } => "last-carry",
    }
}

/// Alg. 1.2.4: both loops want u to be the longer.
fn longer_first<'a>(
    u: &'a [Digit],
    v: &'a [Digit],
    rec: &mut impl Recorder<AddStep>,
) -> (&'a [Digit], &'a [Digit]) {
    if u.len() >= v.len() {
        return (u, v);
    }
    rec.step(|| AddStep::Swap { u: v.into(), v: u.into() });
    (v, u)
}

/// A carry out of the top column becomes the leading digit.
fn with_last_carry(mut w: Vec<Digit>, carry: u64, rec: &mut impl Recorder<AddStep>) -> Natural {
    if carry > 0 && !rec.has(DROP_CARRY) {
        w.push(carry as Digit);
        rec.step(|| AddStep::LastCarry { i: w.len() - 1, digit: carry as Digit });
    }
    w.into()
}
