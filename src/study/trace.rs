use super::{Job, Outline, Playback, Results};
use crate::claim::{Scope, Source};
use crate::figure::Figure;
use crate::lesson::{Explanation, Landmark, Proof, Steps};
use crate::program::Listing;
use crate::request::Refusal;
use crate::text::{Math, Role, Words, filled, formula};
use crate::trace::Tape;
use std::ops::Range;

/// Every step of one run of a lesson.
pub struct Trace {
    pub(crate) job: Job,
    pub(crate) code: Listing,
    pub(crate) proof: Proof,
    pub(crate) outline: Outline,
    record: Record,
}

/// What was run. A program has no proof, no cues and no questions, only its statements.
enum Record {
    Algorithm(Box<Steps>),
    Program(Box<Playback>),
}

/// A trace that is still being read through, a slice at a time, so that a page can stay alive.
pub struct Indexing(Trace);

impl Indexing {
    pub fn new(job: Job, tape: Tape) -> Self {
        let record = match job.is_program() {
            true => Record::Program(Playback::new(&job, tape).into()),
            false => Record::Algorithm(Steps::new(job.problem.clone(), tape).into()),
        };
        let (code, proof) = (job.listing(), job.about.proof_of(job.form.variant()));
        Self(Trace { job, code, proof, outline: Outline::default(), record })
    }

    /// Reads about this many bytes more, and gives the share that is done.
    pub fn advance(&mut self, bytes: usize) -> f64 {
        let Trace { job, outline, record, .. } = &mut self.0;
        match record {
            Record::Algorithm(steps) => steps.index(bytes, &mut |mark| outline.push(mark, job.about.notable)),
            Record::Program(program) => program.index(bytes, &mut |mark| outline.push(mark, &["violation"])),
        }
    }

    pub fn finish(mut self) -> Trace {
        self.advance(usize::MAX);
        self.0.outline.finish();
        self.0
    }
}

#[expect(clippy::len_without_is_empty, reason = "a trace has a first and a last step")]
impl Trace {
    /// The number of steps.
    pub fn len(&self) -> usize {
        self.outline.len()
    }

    /// What the run gave. It is empty if a fault kept the run from ending.
    pub fn results(&self) -> Results {
        match &self.record {
            Record::Algorithm(steps) => Results::new(&steps.results(self.len() - 1), self.job.form.base),
            Record::Program(program) => program.results(),
        }
    }

    /// The index of the first step at which a claim does not hold.
    pub fn first_violation(&self) -> Option<usize> {
        self.program().map_or_else(|| self.violation_in(0..self.len()), Playback::first_violation)
    }

    /// The run of the request's `code`, if that took the algorithm's place.
    pub(crate) fn program(&self) -> Option<&Playback> {
        if let Record::Program(program) = &self.record { Some(program) } else { None }
    }

    /// Itself, unless it is of a program that failed.
    pub(crate) fn if_ended(self) -> Result<Self, Refusal> {
        self.program().and_then(|program| program.mishap.clone()).map_or(Ok(self), Err)
    }

    pub(super) fn recorded(&self) -> &Steps {
        match &self.record {
            Record::Algorithm(steps) => steps,
            Record::Program(_) => unreachable!("only an algorithm's steps are explained"),
        }
    }

    pub(crate) fn violation_in(&self, steps: Range<usize>) -> Option<usize> {
        (steps.start..steps.end.min(self.len())).find(|&step| !self.explain(step).holds())
    }

    pub(crate) fn first_with(&self, event: &str) -> Option<usize> {
        (0..self.len()).find(|&step| self.landmark(step).event == event)
    }

    #[cfg(all(test, not(target_arch = "wasm32")))]
    pub(crate) fn outcome(&self) -> super::Outcome {
        super::Outcome { results: self.results(), counts: self.landmark(self.len() - 1).counts }
    }

    pub(crate) fn landmark(&self, step: usize) -> Landmark {
        self.program().map_or_else(|| self.recorded().landmark(step), |program| program.landmark(step))
    }

    pub(crate) fn figure(&self, step: usize, words: &Words) -> Figure {
        self.program()
            .map_or_else(|| self.recorded().figure(step, words), |program| program.figure(step, words))
    }

    /// The lesson's account of a step, to which the last step adds the claim of the cost.
    pub(crate) fn explain(&self, step: usize) -> Explanation {
        let mut explanation = self.recorded().explain(step);
        if step + 1 == self.len() {
            let (cost, counts) = (self.job.problem.cost(), self.landmark(step).counts);
            let counted = |scope: Scope| scope.set("T", counts.total()).set("M", counts.multiply);
            (explanation.scope, explanation.variables) =
                (counted(explanation.scope), counted(explanation.variables));
            explanation.claims.extend((cost.proved && self.job.fault.is_none()).then_some(cost.claim));
        }
        explanation
    }

    /// The formula for the cost, and what it comes to for these operands.
    pub(crate) fn cost(&self) -> (Source, Math) {
        let cost = self.job.problem.cost();
        let value = self.recorded().explain(self.len() - 1).scope.evaluate(cost.bound());
        let rounded = value.as_ref().map(|value| value.approximate().re.round());
        let template = if value.is_some_and(|value| value.integer().is_some()) { "= #" } else { "≈ #" };
        let worked_out = rounded.filter(|value| value.to_string() != cost.bound());
        let worked_out = worked_out.map(|value| filled(template, &[Role::Plain.of(value)]));
        let items =
            [formula(cost.claim.formula)].iter().chain(&worked_out).flat_map(Math::items).cloned().collect();
        (cost.claim.source, Math::Row(items))
    }
}

impl std::fmt::Debug for Trace {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.debug_struct("Trace").field("request", &self.job.form.request).field("len", &self.len()).finish()
    }
}
