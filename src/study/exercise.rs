//! Predicting steps: judging an answer, and keeping the score.

use super::Trace;
use super::answer::{TOLERANCE, read_answer};
use crate::claim::{Claim, Scope};
use crate::lesson::{Answer, Question};
use crate::number::write;
use crate::request::{Refusal, Request};
use crate::text::{Math, filled, say};
use dashu_int::IBig;
use std::ops::RangeInclusive;
use std::rc::Rc;

/// The version of [`Exercise::saved`]'s format.
const FORMAT: &str = "1";

/// A claim, and values with which it shows what is wrong with an answer.
#[derive(Clone, Debug, PartialEq)]
pub struct Hint(pub Claim, pub Scope);

#[derive(Clone, Debug, PartialEq)]
pub enum Verdict {
    Right,
    /// With each answer as it was read, unless it was typed so.
    Wrong(Option<Hint>, Vec<Math>),
    /// It is no number, and so does not count as a try.
    Unreadable(Refusal),
}

impl Trace {
    /// Judges what was typed into the blanks of a step's question. A choice is typed as its index.
    pub(crate) fn judge(&self, step: usize, question: Question, typed: &[String]) -> Verdict {
        let terms = match question.answer {
            Answer::Choice(_, right) if typed.first() == Some(&right.to_string()) => return Verdict::Right,
            Answer::Choice(..) => {
                return Verdict::Wrong(
                    question.hints.first().map(|&claim| Hint(claim, self.explain(step - 1).scope)),
                    Vec::new(),
                );
            }
            Answer::Values(terms) => terms,
        };
        let truth = self.explain(step).scope;
        let mut supposed =
            if truth.get("ε").is_some() { truth.clone().set("ε", TOLERANCE) } else { truth.clone() };
        let (mut right, mut echoes) = (true, Vec::new());
        for (index, term) in terms.iter().enumerate() {
            let text = typed.get(index).map_or("", |text| text.trim());
            let wanted = truth.evaluate(term).unwrap_or(f64::NAN.into());
            let (value, agrees) = match read_answer(&self.job.form, text, &wanted) {
                Ok(read) => read,
                Err(misread) => {
                    return Verdict::Unreadable(Refusal::misread(term, misread, || say!("error-answer")));
                }
            };
            let shown = self.job.form.request.language().math(value.math());
            if shown.to_string() != write::signed(text) {
                echoes.push(filled(&format!("{term}=#"), &[shown]));
            }
            (supposed, right) = (supposed.set(term, value), right && agrees);
        }
        let broken = question.hints.iter().find(|claim| !claim.holds(&supposed));
        if right {
            Verdict::Right
        } else {
            Verdict::Wrong(broken.map(|&claim| Hint(claim, supposed.clone())), echoes)
        }
    }

    /// Whether a keypad of digits will do for the blanks of this step. It goes by the first questions of the run
    /// too, so that the keypad is seldom a hint at the sign.
    pub(crate) fn asks_for_naturals(&self, step: usize) -> bool {
        const SAMPLE: usize = 16;
        let is_natural = |step: usize| {
            let Some(Answer::Values(terms)) = self.landmark(step).question.map(|question| question.answer)
            else {
                return true;
            };
            let truth = self.explain(step).scope;
            terms.iter().all(|term| {
                truth
                    .evaluate(term)
                    .is_some_and(|value| value.integer().is_some_and(|value| *value >= IBig::ZERO))
            })
        };
        self.outline.questions.iter().take(SAMPLE).map(|&step| step as usize).chain([step]).all(is_natural)
    }
}

/// How far a viewer has got through the questions of a trace.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Exercise {
    /// The steps with a question.
    steps: Rc<[usize]>,
    /// For each question that is behind, whether it was right at the first try.
    marks: Vec<bool>,
    /// Whether the open question has had a wrong answer.
    missed: bool,
}

impl Exercise {
    pub fn new(trace: &Trace, range: RangeInclusive<usize>) -> Self {
        let steps =
            trace.outline.questions.iter().map(|&step| step as usize).filter(|step| range.contains(step));
        Self { steps: steps.collect(), ..Self::default() }
    }

    /// The step whose question is open, unless all are answered.
    pub fn open(&self) -> Option<usize> {
        self.steps.get(self.marks.len()).copied()
    }

    pub fn total(&self) -> usize {
        self.steps.len()
    }

    pub fn answered(&self) -> usize {
        self.marks.len()
    }

    pub fn correct(&self) -> usize {
        self.marks.iter().filter(|&&mark| mark).count()
    }

    /// From 0 to 1.
    pub fn score(&self) -> f64 {
        if self.steps.is_empty() { 1.0 } else { self.correct() as f64 / self.total() as f64 }
    }

    pub fn miss(&mut self) {
        self.missed = true;
    }

    pub fn pass(&mut self) {
        self.marks.push(!std::mem::take(&mut self.missed));
    }

    pub fn restart(&mut self) {
        (self.marks, self.missed) = (Vec::new(), false);
    }

    pub fn saved(&self) -> String {
        let marks: String = self.marks.iter().map(|&mark| if mark { '1' } else { '0' }).collect();
        format!("format={FORMAT}&marks={marks}&missed={}", u8::from(self.missed))
    }

    /// Takes over saved progress, unless it is unreadable, another exercise's or less than its own.
    pub fn restore(&mut self, saved: &str) {
        let saved = Request::from_query(saved);
        let marks = saved.get("marks").unwrap_or("");
        let fits = (self.marks.len()..=self.steps.len()).contains(&marks.len())
            && marks.bytes().all(|mark| b"01".contains(&mark));
        if saved.get("format") == Some(FORMAT) && fits {
            self.missed = saved.get("missed") == Some("1") || self.missed && marks.len() == self.marks.len();
            self.marks = marks.bytes().map(|mark| mark == b'1').collect();
        }
    }
}
