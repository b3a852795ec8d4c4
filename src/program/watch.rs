//! What a running program shows to whoever records or measures it.

use super::Cause;
use super::frame::Frame;
use crate::claim::{Comparison, Context, Expression, Quantity, Term, Value};
use crate::number::Base;
use crate::trace::Counts;
use dashu_int::IBig;

/// It hears nothing of what an invariant computes.
pub trait Watcher {
    /// Hears of the program's own statements, not of a borrowed procedure's. It may stop the run.
    fn see(&self, moment: &Moment) -> Result<(), Cause>;

    /// Hears of each operation outside subscripts, a borrowed procedure's too.
    fn operation(&self, _x: &Quantity, _sign: char, _y: &Quantity, _base: Base) {}

    /// Hears of each comparison of the program's own.
    fn comparison(&self, _x: &Quantity, _y: &Quantity, _base: Base) {}

    /// Hears what a built-in function, or another lesson's procedure, has given to the program.
    fn loan(&self, _name: &str, _values: &[Value]) {}
}

/// A variable, and the places that lead from it to what is stored.
pub struct Target<'a> {
    pub name: &'a str,
    pub path: Vec<IBig>,
}

#[derive(Clone, Copy)]
pub enum Deed<'a> {
    /// An assignment has been worked out, and nothing is stored yet.
    Read {
        targets: &'a [Expression],
        places: &'a [Target<'a>],
        formulas: &'a [Expression],
        values: &'a [Value],
    },
    Assign(&'a [Expression], &'a [Target<'a>]),
    /// The condition of an `if`, an `else if` or a `while`, and whether it holds.
    Test(&'a Expression, bool),
    Else,
    /// A round of a `for` begins with this counter.
    Round(&'a Term),
    /// A `for` has no rounds between these ends.
    NoRound(&'a IBig, &'a IBig),
    /// The line is about to call a procedure.
    Call,
    /// A procedure begins, with its parameters bound.
    Enter(&'a Term, &'a [Term]),
    Return(&'a [Expression], &'a [Value]),
    Invariant {
        condition: &'a Expression,
        holds: bool,
        comparisons: &'a [Comparison],
    },
}

pub struct Moment<'a> {
    pub line: usize,
    /// The headers and the calls that it is inside of.
    pub around: &'a [usize],
    /// How many calls are under way.
    pub calls: usize,
    pub counts: Counts,
    pub deed: Deed<'a>,
    pub(super) frame: &'a Frame<'a>,
}

impl Moment<'_> {
    /// Formulas can be evaluated here, if they call no procedure. That takes fuel, but is not counted.
    pub fn context(&self) -> Context<'_> {
        self.frame.context()
    }

    /// Charges the run for the watcher's own work.
    pub fn spend(&self, fuel: f64) -> Result<(), Cause> {
        self.frame.machine.spend(fuel).map_err(|_| Cause::Time)
    }
}
