//! The proof of a lesson, filled with the numbers of a run.

use super::Trace;
use crate::claim::{Claim, Scope, Source};
use crate::lesson::{Explanation, Part, Stage};
use crate::text::{Math, Message, say};
use std::ops::RangeInclusive;
use std::rc::Rc;

/// How many steps to either side are searched for one that uses a part.
const REACH: usize = 150;

/// A part of the proof at a step that uses it.
#[derive(Clone, Debug, PartialEq)]
pub struct Worked {
    pub part: Rc<Part>,
    pub step: usize,
    /// The step's values, and those that the part names.
    pub scope: Scope,
}

impl Worked {
    /// The lines whose premises are true, each with whether it holds.
    pub fn lines(&self) -> impl Iterator<Item = (&Claim, bool)> {
        let applying = self.part.lines.iter().filter(|line| line.applies(&self.scope));
        applying.map(|line| (line, line.holds(&self.scope)))
    }
}

/// Where the proof breaks: the place of the part, and its line.
pub fn first_false(parts: &[Worked]) -> Option<(usize, &Claim)> {
    let in_part = |(at, worked)| Some((at, Worked::lines(worked).find(|(_, holds)| !holds)?.0));
    parts.iter().enumerate().find_map(in_part)
}

/// A line in symbols. If its premises are true at a step that uses it, also in values, with whether it holds.
pub fn shown(line: &Claim, worked: Option<&Worked>) -> (Math, Option<(Math, bool)>) {
    let Some(Worked { scope, .. }) = worked else { return (line.in_general(), None) };
    (line.symbols(scope), line.applies(scope).then(|| (line.values(scope), line.holds(scope))))
}

impl Trace {
    pub(crate) fn theorem(&self) -> Message {
        say!("theorem", variant = self.job.problem.variant())
    }

    /// The works that the lesson cites, in full.
    pub(crate) fn references(&self) -> Vec<Message> {
        let mut references = Vec::new();
        for reference in self.job.about.sources().into_iter().filter_map(Source::reference) {
            if !references.contains(&reference) {
                references.push(reference);
            }
        }
        references
    }

    /// The parts of the proof that a step uses.
    pub(crate) fn argument(&self, step: usize, explanation: &Explanation) -> Vec<Worked> {
        let parts = self.proof.parts.iter().filter(|part| !part.is_aside);
        parts.filter_map(|part| self.worked(part, step, &explanation.scope)).collect()
    }

    /// The same, with the asides that take their numbers from it.
    #[cfg(all(test, not(target_arch = "wasm32")))]
    pub(crate) fn evaluated(&self, step: usize, explanation: &Explanation) -> Vec<Worked> {
        self.proof.parts.iter().filter_map(|part| self.worked(part, step, &explanation.scope)).collect()
    }

    fn worked(&self, part: &Rc<Part>, step: usize, scope: &Scope) -> Option<Worked> {
        // The counts of a broken algorithm are no one's promise.
        let is_used = part.events.contains(&self.landmark(step).event)
            && (part.stage != Stage::Cost || self.job.fault.is_none())
            && part.condition.is_none_or(|condition| scope.bears_out(condition));
        is_used.then(|| {
            let (mut scope, mut before) = (scope.clone(), None);
            for naming in &part.names {
                let values = if naming.looks_back {
                    before.get_or_insert_with(|| self.recorded().before(step))
                } else {
                    &scope
                };
                let value = values.value_of(naming.formula);
                scope = scope.bind_or_drop(naming.name, value);
            }
            Worked { part: part.clone(), step, scope }
        })
    }

    /// Every part of the proof, each at the step nearest to `step` that uses it, if one within `range` does.
    pub(crate) fn whole_argument(&self, step: usize, range: RangeInclusive<usize>) -> Vec<Option<Worked>> {
        let (first, last) = range.into_inner();
        let near = step.saturating_sub(REACH).max(first)..=(step + REACH).min(last);
        // The base and the conclusion lie at the ends of a run, however long it is.
        let ends = (first..(first + 8).min(*near.start()))
            .chain((near.end() + 1).max(last.saturating_sub(8))..=last);
        let mut steps: Vec<usize> = ends.chain(near).collect();
        // In this order each is reached from the one before, with no seek.
        steps.sort_unstable();
        let mut found: Vec<Option<Worked>> = vec![None; self.proof.parts.len()];
        for other in steps {
            let mut scope = None;
            for (part, best) in self.proof.parts.iter().zip(&mut found) {
                let is_nearer =
                    best.as_ref().is_none_or(|best| other.abs_diff(step) < best.step.abs_diff(step));
                if is_nearer && part.events.contains(&self.landmark(other).event) {
                    let scope = scope.get_or_insert_with(|| self.explain(other).scope);
                    *best = self.worked(part, other, scope).or(best.take());
                }
            }
        }
        found
    }
}
