//! The lessons. Each one runs an algorithm, and says what each of its steps means.
//!
//! A lesson's messages are looked up under its id first, then under its chapter, then as they are:
//! in `add`, the step `start` is told by `add-start`.

// A folder for each chapter.
mod addition;
mod division;
mod fast;
mod integers;
mod multiplication;
mod newton;
mod notation;
mod polynomials;
mod rationals;
mod reals;
mod transforms;

mod about;
mod board;
mod carrying;
mod catalogue;
mod cue;
mod cutoff;
mod explanation;
mod parting;
mod prelude;
mod price;
mod problem;
mod proof;
mod question;
mod recorded;
mod route;
mod ruler;
mod scratch;
mod tangents;

pub use about::{About, Breakage, Example};
pub use board::{Board, Page, Rung};
pub use catalogue::{CATALOGUE, Catalogued};
pub use cue::{Cue, Now};
pub use explanation::{Cost, Explanation, Whereabouts};
pub use problem::{Outputs, Problem};
pub use proof::{Part, Proof, Stage};
pub use question::{Answer, Correction, Question, Slip};
pub use recorded::{Landmark, Steps};
pub use scratch::SCRATCH;

use crate::claim::Scope;
use crate::figure::Figure;
use crate::request::{Code, Form, Purpose, Refusal};
use crate::text::say;
use crate::trace::{Datum, MAX_STEPS, Recorder, WholeRun};

pub trait Lesson: Sized + 'static {
    /// Declared with [`crate::trace::steps`]. Its fields become the variables.
    type Step: WholeRun;
    /// What the steps leave behind besides the variables, such as the tableau of a long division.
    /// It is cloned at every checkpoint, so large parts that seldom change belong in an `Rc`.
    type Extra: Clone + Default;

    const ABOUT: About;
    /// Names by which the proof knows an answer before the algorithm does. An exercise hides their values.
    const FORESEEN: &[&str] = &[];

    /// About how many digit products the run is worth, so that a long one is refused unstarted.
    fn work(form: &Form) -> f64;

    /// Refuses operands that are outside the domain.
    fn check(_form: &Form) -> Result<(), Refusal> {
        Ok(())
    }

    /// A number of steps that the trace is sure to reach.
    fn least_steps(_form: &Form) -> usize {
        0
    }

    /// The values that it takes for settings that were left out, which the pseudocode must know too.
    fn chosen(_form: &Form) -> Vec<(&'static str, u64)> {
        Vec::new()
    }

    fn result_names(_form: &Form) -> &'static [&'static str] {
        &["w"]
    }

    /// Runs the algorithm and gives its [`results`], which the step `Done` sets. If a fault keeps the
    /// run from ending it gives none, and the trace ends on the algorithm's last step.
    fn run(form: &Form, rec: &mut impl Recorder<Self::Step>) -> Vec<Datum>;

    /// The count that the last part of its proof arrives at.
    fn cost(form: &Form) -> Cost;

    /// The variables before the first step. `scope` holds the parameters.
    fn given(_form: &Form, scope: Scope) -> Scope {
        scope
    }

    /// Takes a step into the extra state. `scope` has taken it already.
    fn apply(_extra: &mut Self::Extra, _step: &Self::Step, _scope: &Scope, _form: &Form) {}

    /// At most how many bytes a clone of the extra state keeps alive.
    fn weight(_extra: &Self::Extra) -> usize {
        0
    }

    /// The variables on show, for a lesson in which they are not simply all that have been set.
    fn variables(now: &Now<Self>) -> Scope {
        now.scope.clone()
    }

    /// What a step means. It is asked of every step while a trace is indexed, so it must be quick.
    fn cue(now: &Now<Self>) -> Cue;

    fn figure(page: &Page<Self>) -> Figure;
}

/// `results![q, r]` is what [`Lesson::run`] gives.
macro_rules! results {
    ($($value:expr),*) => {{
        use $crate::trace::Noted;
        vec![$($value.datum()),*]
    }};
}
pub(crate) use results;

/// Refuses, unstarted, a trace that would have about this many steps, or digits in all its steps.
pub fn fits_a_trace(form: &Form, name: &str, steps: f64, digits: f64) -> Result<(), Refusal> {
    const MAX_DIGITS: f64 = 6e7;
    let is_too_long = form.purpose == Purpose::Trace && (steps > MAX_STEPS as f64 || digits > MAX_DIGITS);
    if is_too_long { Err(Code::Limit.of(name, say!("error-steps"))) } else { Ok(()) }
}
