//! Lessons without their types, so that everything after this is compiled once for all of them.

use super::{Cost, Explanation, Lesson, Line, Place, Question};
use crate::figure::Figure;
use crate::text::Words;
use crate::trace::{Counts, Datum, Event, Fault, Moment, Recorder, Recording, Replay, Tape, Witness};
use std::rc::Rc;

/// The lab's module shows no steps, and is the smaller without their words and figures.
pub(super) const EXPLAINS: bool = cfg!(any(feature = "page", not(target_arch = "wasm32")));

pub type Outputs = Vec<(&'static str, Datum)>;

/// A lesson with its operands, yet to be run.
pub trait Problem {
    fn code(&self) -> Vec<Line>;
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
    /// See [`Replay::index`].
    fn index(&mut self, bytes: usize, visit: &mut dyn FnMut(Landmark)) -> f64;
    fn landmark(&self, step: usize) -> Landmark;
    fn explain(&self, step: usize) -> Explanation;
    fn figure(&self, step: usize, words: &Words) -> Figure;
    fn results(&self, last_step: usize) -> Outputs;
}

fn landmark<L: Lesson>(lesson: &L, now: &Moment<L>) -> Landmark {
    Landmark {
        event: now.event.name(),
        place: lesson.place(now),
        question: lesson.question(now),
        counts: now.counts,
    }
}

impl<L: Lesson> Problem for L {
    fn code(&self) -> Vec<Line> {
        Line::all(Lesson::code(self))
    }

    fn cost(&self) -> Option<Cost> {
        Lesson::cost(self)
    }

    fn least_steps(&self) -> usize {
        Lesson::least_steps(self)
    }

    fn count(&self) -> (Outputs, Counts) {
        let mut counts = Counts::default();
        (L::results(&self.perform(Witness::Counts(&mut counts))), counts)
    }

    fn compute(&self) -> Outputs {
        L::results(&self.perform(Witness::Nobody))
    }

    fn record(&self, fault: Option<Fault>, report: &mut dyn FnMut(usize)) -> Option<Tape> {
        let mut recording = Recording::new(fault, report);
        recording.step(|| L::START);
        let last = self.perform(Witness::Steps(&mut recording));
        recording.step(|| last);
        recording.finish()
    }

    fn replay(self: Rc<Self>, tape: Tape) -> Box<dyn Steps> {
        Box::new(Recorded { lesson: self, replay: Replay::new(tape) })
    }
}

struct Recorded<L: Lesson> {
    lesson: Rc<L>,
    replay: Replay<L>,
}

impl<L: Lesson> Steps for Recorded<L> {
    fn index(&mut self, bytes: usize, visit: &mut dyn FnMut(Landmark)) -> f64 {
        self.replay.index(&self.lesson, bytes, |now| visit(landmark(&*self.lesson, &now)))
    }

    fn landmark(&self, step: usize) -> Landmark {
        self.replay.at(&self.lesson, step, |now| landmark(&*self.lesson, &now))
    }

    fn explain(&self, step: usize) -> Explanation {
        if !EXPLAINS {
            unreachable!()
        }
        self.replay.at(&self.lesson, step, |now| self.lesson.explain(&now))
    }

    fn figure(&self, step: usize, words: &Words) -> Figure {
        if !EXPLAINS {
            unreachable!()
        }
        self.replay.at(&self.lesson, step, |now| self.lesson.figure(&now, words))
    }

    fn results(&self, last_step: usize) -> Outputs {
        self.replay.at(&self.lesson, last_step, |now| L::results(now.event))
    }
}
