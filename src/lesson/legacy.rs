use super::problem::EXPLAINS;
use super::*;
use crate::text::Words;
use crate::trace::{Counts, Event, Fault, LegacyReplay, Machine, Moment, Recording, Tape, Witness};
use std::rc::Rc;

/// A lesson with its operands. As a [`Machine`] it folds its algorithm's events into a state.
/// Most lessons get this from [`notebook::Scripted`].
pub trait Legacy: Machine + Sized + 'static {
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
pub trait Posed: Legacy {
    const ABOUT: About;

    /// About how many digit products the run is worth, so that a long one is refused unstarted.
    fn work(form: &Form) -> f64;

    fn new(form: &Form) -> Result<Self, Refusal>;
}

fn landmark<L: Legacy>(lesson: &L, now: &Moment<L>) -> Landmark {
    Landmark {
        event: now.event.name(),
        place: lesson.place(now),
        question: lesson.question(now),
        counts: now.counts,
    }
}

impl<L: Legacy> Problem for L {
    fn result_names(&self) -> &'static [&'static str] {
        &[]
    }

    fn chosen(&self) -> Vec<(&'static str, u64)> {
        Vec::new()
    }

    fn cost(&self) -> Option<Cost> {
        Legacy::cost(self)
    }

    fn least_steps(&self) -> usize {
        Legacy::least_steps(self)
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
        Box::new(Recorded { lesson: self, replay: LegacyReplay::new(tape) })
    }
}

struct Recorded<L: Legacy> {
    lesson: Rc<L>,
    replay: LegacyReplay<L>,
}

impl<L: Legacy> Steps for Recorded<L> {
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
