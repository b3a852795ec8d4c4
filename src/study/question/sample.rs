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
    /// The steps to stop at, in order. Each kind of question has its turn before any has another, and so has each
    /// phase within a kind. Saved progress counts these, so a run must give the same ones in every release.
    pub(crate) fn sample(&self, range: &RangeInclusive<usize>) -> Vec<usize> {
        let candidate = |step| {
            let mark = self.landmark(step);
            let (question, scope) =
                mark.question.map(|question| (question, self.asked_scope(step, question)))?;
            let is_trivial = question.trivial.iter().any(|statement| scope.bears_out(statement));
            Some(Candidate { step, prompt: question.prompt, mark, is_trivial })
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
