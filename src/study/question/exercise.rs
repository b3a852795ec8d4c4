//! Keeping the score of a run's questions.

use crate::request::Request;
use crate::study::Trace;
use std::ops::RangeInclusive;
use std::rc::Rc;

/// The version of [`Exercise::saved`]'s format.
const FORMAT: &str = "1";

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
        Self::at(steps.collect())
    }

    pub fn at(steps: Rc<[usize]>) -> Self {
        Self { steps, ..Self::default() }
    }

    /// The steps that were not right at the first try.
    pub fn missed_steps(&self) -> impl Iterator<Item = usize> {
        self.steps.iter().zip(&self.marks).filter(|(_, mark)| !**mark).map(|(&step, _)| step)
    }

    /// The marks so far, and whether the open question has had a wrong answer.
    pub fn marks(&self) -> (&[bool], bool) {
        (&self.marks, self.missed)
    }

    pub fn with_marks(self, marks: &[bool], missed: bool) -> Self {
        Self { marks: marks.to_vec(), missed, ..self }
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
