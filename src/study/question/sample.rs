//! The few questions of a run that are worth asking.

use crate::lesson::Landmark;
use crate::study::Trace;
use std::cmp::Reverse;
use std::ops::RangeInclusive;

pub const MAX_SAMPLE: usize = 8;

struct Candidate {
    step: usize,
    prompt: &'static str,
    mark: Landmark,
    is_trivial: bool,
}

impl Trace {
    /// Whether the question of this step is too easy to be worth asking.
    pub(crate) fn is_trivial(&self, step: usize) -> bool {
        self.landmark(step).question.filter(|question| !question.trivial.is_empty()).is_some_and(|question| {
            let scope = self.asked_scope(step, question);
            question.trivial.iter().any(|statement| scope.bears_out(statement))
        })
    }

    /// The steps to stop at, in order. Each kind of question has its turn before any has another, and so has each
    /// phase within a kind. Saved progress counts these, so a run must give the same ones in every release.
    pub(crate) fn sample(&self, range: &RangeInclusive<usize>) -> Vec<usize> {
        let candidate = |step| {
            let mark = self.landmark(step);
            Some(Candidate { step, prompt: mark.question?.prompt, mark, is_trivial: self.is_trivial(step) })
        };
        let mut left: Vec<_> =
            self.outline.all_questions().filter(|step| range.contains(step)).filter_map(candidate).collect();
        if left.iter().any(|it| !it.is_trivial) {
            left.retain(|it| !it.is_trivial);
        }
        let mut taken: Vec<Candidate> = Vec::new();
        while taken.len() < MAX_SAMPLE {
            let rank = |it: &Candidate| {
                let alike = || taken.iter().filter(|other| other.prompt == it.prompt);
                let in_phase =
                    alike().filter(|other| other.mark.place.phase.0 == it.mark.place.phase.0).count();
                let is_usual = !self.job.about.notable.contains(&it.mark.event);
                let distance = alike().map(|other| other.step.abs_diff(it.step)).min();
                // A later step has more to build on.
                (
                    alike().count(),
                    in_phase,
                    is_usual,
                    it.mark.place.depth,
                    Reverse(distance),
                    Reverse(it.step),
                )
            };
            let Some(best) = (0..left.len()).min_by_key(|&at| rank(&left[at])) else { break };
            taken.push(left.swap_remove(best));
        }
        let mut steps: Vec<_> = taken.iter().map(|it| it.step).collect();
        steps.sort_unstable();
        steps
    }
}
