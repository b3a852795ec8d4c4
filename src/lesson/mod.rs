//! The lessons. Each one runs an algorithm, and says what each of its steps means.
//!
//! A lesson's messages are looked up under its id first, then under its chapter, then as they are:
//! in `add`, `say!("start")` finds `add-start`.

mod about;
mod addition;
mod catalogue;
mod division;
mod explanation;
mod fast;
mod integers;
mod multiplication;
mod notation;
mod notebook;
mod polynomials;
mod problem;
mod rationals;
mod reals;

pub use about::{About, Breakage, Example};
pub use catalogue::{CATALOGUE, Entry};
pub use explanation::{Answer, Cost, Explanation, Line, Place, Question};
pub use problem::{Landmark, Outputs, Problem, Steps};

use crate::figure::Figure;
use crate::request::{Form, Refusal};
use crate::text::Words;
use crate::trace::{Machine, Moment, Witness};

/// A lesson with its operands. As a [`Machine`] it folds its algorithm's events into a state.
/// Most lessons get this from [`notebook::Scripted`].
pub trait Lesson: Machine + Sized + 'static {
    /// The first step of every trace.
    const START: Self::Event;

    /// A number of steps that the trace is sure to reach.
    fn least_steps(&self) -> usize {
        0
    }

    /// Runs the algorithm, and gives the last step of the trace. See [`crate::trace::witnessed`].
    fn perform(&self, witness: Witness) -> Self::Event;

    fn results(last: &Self::Event) -> Outputs;

    /// The names of the pseudocode's lines, each after one `>` for every level of indent.
    fn code(&self) -> &'static str;

    /// The source's formula, if it has one.
    fn cost(&self) -> Option<Cost>;

    /// Asked of every step while a trace is indexed, so it must be quick.
    fn place(&self, now: &Moment<Self>) -> Place;

    /// What a viewer who predicts is asked before this step is shown. It too must be quick.
    fn question(&self, now: &Moment<Self>) -> Option<Question>;

    fn explain(&self, now: &Moment<Self>) -> Explanation;

    fn figure(&self, now: &Moment<Self>, words: &Words) -> Figure;
}

/// How the catalogue gets at a lesson that has events and a state of its own.
pub trait Posed: Lesson {
    const ABOUT: About;

    /// About how many digit products the run is worth, so that a long one is refused unstarted.
    fn work(form: &Form) -> f64;

    fn new(form: &Form) -> Result<Self, Refusal>;
}
