//! A question about a whole run, and not about one of its steps.

use super::Feedback;
use crate::request::{Code, Refusal, Request};
use crate::sequence::short_trace;
use crate::study::{Exercise, Objection, Prediction, Trace};
use crate::text::say;

#[derive(Clone, Debug)]
pub enum Subject {
    Claim(Prediction),
    Example {
        event: &'static str,
        /// A run that has it. Its first operand is the answer, and the others are given.
        model: Request,
        /// That of the answer, which a try may not exceed: a long enough number has nearly every event.
        length: Option<usize>,
        /// Whether the run on show is the viewer's own.
        is_tried: bool,
    },
    Code,
}

#[derive(Clone, Debug)]
pub struct Riddle {
    pub subject: Subject,
    /// Its one step is where the answer shows.
    pub exercise: Exercise,
    pub feedback: Option<Feedback>,
}

impl Riddle {
    pub fn new(subject: Subject, exercise: Exercise) -> Self {
        Self { subject, exercise, feedback: None }
    }

    pub fn is_open(&self) -> bool {
        self.exercise.open().is_some()
    }

    /// Whether the run would give the answer away.
    pub fn hides_run(&self) -> bool {
        self.is_open() && matches!(self.subject, Subject::Claim(_) | Subject::Example { is_tried: false, .. })
    }

    /// With so few options, only the first try earns credit.
    pub(super) fn choose(&mut self, trace: &Trace, chosen: usize) {
        let Subject::Claim(Prediction { options, right, .. }) = &self.subject else { return };
        if chosen == *right {
            self.solve();
        } else {
            let slip = options.get(chosen).map(|claim| trace.fate_of(claim));
            self.feedback = Some(Feedback::Wrong(Objection { slip, ..Objection::default() }));
            self.exercise.miss();
        }
    }

    /// Gives the link to the run of what was typed. Trying is how an example is found, so a miss costs nothing.
    pub(super) fn try_out(&mut self, name: &str, typed: &str) -> Option<Request> {
        let Subject::Example { event, model, length, is_tried } = &mut self.subject else { return None };
        let link = model.clone().without("to").with(name, typed);
        let trace = short_trace(&link).and_then(|trace| {
            match length.filter(|&most| trace.job.first_length() > Some(most)) {
                Some(length) => Err(Code::Limit.of(name, say!("answer-too-long", length))),
                None => Ok(trace),
            }
        });
        let typeset =
            |refusal: Refusal| if refusal.parameter() == name { refusal.beside_blank() } else { refusal };
        let trace =
            trace.map_err(|refusal| self.feedback = Some(Feedback::Unreadable(typeset(refusal)))).ok()?;
        *is_tried = true;
        let step = trace.first_with(event);
        if step.is_some() {
            self.solve();
        } else {
            let words = trace.job.words();
            let slip = say!(
                "example-lacking",
                given = trace.job.equation(name, &words),
                result = trace.job.written(&trace.results())
            );
            self.feedback = Some(Feedback::Wrong(Objection { slip: Some(slip), ..Objection::default() }));
        }
        Some(link.with("step", step.unwrap_or(trace.len() - 1)))
    }

    pub(super) fn solve(&mut self) {
        self.exercise.pass();
        self.feedback = Some(Feedback::Right);
    }

    pub(super) fn give_up(&mut self) {
        self.exercise.miss();
        self.exercise.pass();
        self.feedback = Some(Feedback::Shown);
    }
}
