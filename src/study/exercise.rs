//! Predicting steps: judging an answer, and keeping the score.

use super::Trace;
use crate::claim::{Claim, Quantity, Scope};
use crate::lesson::{Answer, Question};
use crate::number::read::Misread;
use crate::request::{MAX_TRACE_DIGITS, Refusal, Request};
use crate::text::say;
use std::ops::RangeInclusive;
use std::rc::Rc;

/// The version of [`Exercise::saved`]'s format.
const FORMAT: &str = "1";
/// An answer that is not a whole number is right to one decimal.
const TOLERANCE: f64 = 0.075;

/// A claim, and values with which it shows what is wrong with an answer.
#[derive(Clone, Debug, PartialEq)]
pub struct Hint(pub Claim, pub Scope);

#[derive(Clone, Debug, PartialEq)]
pub enum Verdict {
    Right,
    Wrong(Option<Hint>),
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
                );
            }
            Answer::Values(terms) => terms,
        };
        let truth = self.explain(step).scope;
        let mut supposed =
            if truth.get("ε").is_some() { truth.clone().set("ε", TOLERANCE) } else { truth.clone() };
        let mut right = true;
        for (index, term) in terms.iter().enumerate() {
            match self.read_answer(typed.get(index).map_or("", String::as_str), truth.evaluate(term)) {
                Ok((value, agrees)) => (supposed, right) = (supposed.set(term, value), right && agrees),
                Err(misread) => {
                    return Verdict::Unreadable(Refusal::misread(term, misread, || say!("error-answer")));
                }
            }
        }
        let broken = question.hints.iter().find(|claim| !claim.holds(&supposed));
        if right {
            Verdict::Right
        } else {
            Verdict::Wrong(broken.map(|&claim| Hint(claim, supposed.clone())))
        }
    }

    /// The value of an answer, and whether it is the wanted one.
    fn read_answer(&self, text: &str, wanted: Option<Quantity>) -> Result<(Quantity, bool), Misread> {
        let reader = self.job.form.reader(MAX_TRACE_DIGITS * 2 * 33);
        if let Some(Quantity::Integer(wanted)) = wanted {
            // The figure shows digits in the working base, so they are as good an answer as the value.
            let value = reader
                .digits(text)
                .ok()
                .filter(|value| *value == wanted)
                .map_or_else(|| reader.integer(text), Ok);
            let value = value.or_else(|misread| reader.digits(text).or(Err(misread))).map(Quantity::from);
            // A fraction is a wrong answer rather than no answer, or the message would be a hint.
            let value =
                value.or_else(|misread| reader.fraction(text).map(Quantity::from).or(Err(misread)))?;
            return Ok((value.clone(), value == wanted.into()));
        }
        if let Some(wanted @ Quantity::Fraction(_)) = wanted {
            return reader.fraction(text).map(Quantity::from).map(|value| (value.clone(), value == wanted));
        }
        let value = reader.complex(text)?;
        Ok((value.into(), wanted.is_some_and(|wanted| (wanted.approximate() - value).abs() <= TOLERANCE)))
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
