use crate::request::Refusal;
use crate::study::{Exercise, Hint, Objection, Trace, Verdict};

use std::ops::RangeInclusive;

#[derive(Clone, Debug, PartialEq)]
pub enum Reply {
    /// What stands in each blank, or the index of a choice.
    Answer(Vec<String>),
    GiveUp,
    /// The same, by a lecturer's clicker.
    Reveal,
    Restart,
    /// Progress that was kept for the exercise of this name. It replaces what there is.
    Restore {
        name: String,
        saved: String,
    },
    /// The same, if it may be another student's. The viewer is asked whether to take it.
    Offer {
        name: String,
        saved: Option<String>,
    },
}

/// What is said to the last reply.
#[derive(Clone, Debug, PartialEq)]
pub enum Feedback {
    Right,
    Wrong(Objection),
    Unreadable(Refusal),
    Shown,
}

/// An exercise as it is being worked on.
#[derive(Clone, Debug)]
pub struct Quiz {
    /// Its run and its range as a link. Saved progress is filed under this.
    pub name: String,
    pub exercise: Exercise,
    pub feedback: Option<Feedback>,
    /// The answer that was last checked.
    tried: Vec<String>,
    /// Saved progress that the viewer may go on from, until a question is answered.
    pub offer: Option<String>,
    /// A question put to a class is neither saved nor scored.
    pub is_scored: bool,
    /// Whether a clicker has revealed an answer. Then it is not stored, or a rehearsal would spoil the lecture.
    pub is_lectured: bool,
}

impl Quiz {
    pub(super) fn new(
        trace: &Trace,
        range: RangeInclusive<usize>,
        saved: impl FnOnce(&str) -> Option<String>,
    ) -> Self {
        let name = trace
            .job
            .form
            .request
            .clone()
            .without("lang")
            .with("from", range.start())
            .with("to", range.end())
            .link();
        let mut exercise = Exercise::new(trace, range);
        exercise.restore(&saved(&name).unwrap_or_default());
        Self { name, ..Self::of(exercise) }
    }

    /// For a sequence, which keeps the progress itself.
    pub(super) fn of(exercise: Exercise) -> Self {
        Self {
            name: String::new(),
            exercise,
            feedback: None,
            tried: Vec::new(),
            offer: None,
            is_scored: true,
            is_lectured: false,
        }
    }

    /// The question of one step, put to a class.
    pub(super) fn posed(trace: &Trace, step: usize) -> Self {
        Self { is_scored: false, ..Self::new(trace, step..=step, |_| None) }
    }

    pub fn hint(&self) -> Option<&Hint> {
        match &self.feedback {
            Some(Feedback::Wrong(objection)) => objection.hint.as_ref(),
            _ => None,
        }
    }

    pub(super) fn answer(&mut self, trace: &Trace, step: usize, typed: &[String]) {
        self.tried = typed.to_vec();
        self.feedback =
            trace.landmark(step).question.map(|question| match trace.judge(step, question, typed) {
                Verdict::Right => {
                    self.exercise.pass();
                    Feedback::Right
                }
                Verdict::Wrong(objection) => {
                    self.exercise.miss();
                    Feedback::Wrong(objection)
                }
                Verdict::Unreadable(refusal) => Feedback::Unreadable(refusal),
            });
    }

    /// Says again what was said at this step of the `earlier` quiz, which was in another language.
    pub(super) fn repeat(&mut self, earlier: Self, trace: &Trace, step: usize) {
        let judged = |question| match trace.judge(step, question, &earlier.tried) {
            Verdict::Wrong(objection) => Some(Feedback::Wrong(objection)),
            Verdict::Unreadable(refusal) => Some(Feedback::Unreadable(refusal)),
            Verdict::Right => None,
        };
        self.feedback = match earlier.feedback {
            Some(Feedback::Wrong(_) | Feedback::Unreadable(_)) => {
                trace.landmark(step).question.and_then(judged)
            }
            other => other,
        };
        self.tried = earlier.tried;
    }

    pub(super) fn give_up(&mut self) {
        self.exercise.miss();
        self.exercise.pass();
        self.feedback = Some(Feedback::Shown);
    }
}
