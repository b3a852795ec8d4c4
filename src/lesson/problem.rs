//! Lessons without their types, so that everything after this is compiled once for all of them.

use super::{Cost, Explanation, Place, Question};
use crate::figure::Figure;
use crate::text::Words;
use crate::trace::{Counts, Datum, Fault, Tape};
use std::rc::Rc;

/// The lab's module shows no steps, and is the smaller without their words and figures.
pub(super) const EXPLAINS: bool = cfg!(any(feature = "page", not(target_arch = "wasm32")));

pub type Outputs = Vec<(&'static str, Datum)>;

/// A lesson with its operands, yet to be run.
pub trait Problem {
    fn result_names(&self) -> &'static [&'static str];
    fn chosen(&self) -> Vec<(&'static str, u64)>;
    fn cost(&self) -> Option<Cost>;
    fn least_steps(&self) -> usize;
    fn count(&self) -> (Outputs, Counts);
    fn compute(&self) -> Outputs;
    /// Gives nothing if there are too many steps.
    fn record(&self, fault: Option<Fault>, report: &mut dyn FnMut(usize)) -> Option<Tape>;
    fn replay(self: Rc<Self>, tape: Tape) -> Box<dyn Steps>;
}

/// What is quick to know of a step.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Landmark {
    pub event: &'static str,
    pub place: Place,
    pub question: Option<Question>,
    pub counts: Counts,
}

/// A recorded run. A step must have been indexed before it is asked for.
pub trait Steps {
    /// See [`crate::trace::Replay::index`].
    fn index(&mut self, bytes: usize, visit: &mut dyn FnMut(Landmark)) -> f64;
    fn landmark(&self, step: usize) -> Landmark;
    fn explain(&self, step: usize) -> Explanation;
    fn figure(&self, step: usize, words: &Words) -> Figure;
    fn results(&self, last_step: usize) -> Outputs;
}
