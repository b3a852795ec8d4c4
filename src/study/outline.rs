//! The shape of a whole trace: its phases, its notable steps, its nesting and its questions.

use crate::lesson::Landmark;
use crate::text::{Message, say};

/// More than these would not fit on the slider.
const MAX_PHASES: usize = 10;
const MAX_MARKS: usize = 48;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Phase {
    pub start: usize,
    name: &'static str,
    number: usize,
}

impl Phase {
    pub fn label(&self) -> Message {
        say!(format!("phase-{}", self.name), number = self.number)
    }
}

#[derive(Debug, Default)]
pub struct Outline {
    depths: Vec<u8>,
    pub phases: Vec<Phase>,
    /// Notable steps, with their events.
    pub marks: Vec<(usize, &'static str)>,
    /// The steps before which a viewer who predicts is stopped.
    pub questions: Vec<u32>,
    /// Those that only a sequence may stop before.
    pub further: Vec<u32>,
}

impl Outline {
    pub fn len(&self) -> usize {
        self.depths.len()
    }

    pub(super) fn push(&mut self, landmark: Landmark, notable: &[&str]) {
        let (step, (name, number)) = (self.len(), landmark.place.phase);
        if self.phases.last().is_none_or(|last| (last.name, last.number) != (name, number)) {
            self.phases.push(Phase { start: step, name, number });
        }
        if notable.contains(&landmark.event) {
            self.marks.push((step, landmark.event));
        }
        if let Some(question) = landmark.question {
            if question.is_further { &mut self.further } else { &mut self.questions }.push(step as u32);
        }
        self.depths.push(landmark.place.depth.try_into().unwrap_or(u8::MAX));
    }

    /// Joins runs of like phases and thins the marks, until both fit the slider.
    pub(super) fn finish(&mut self) {
        let group = self.phases.len().div_ceil(MAX_PHASES);
        let runs = self.phases.chunk_by(|a, b| a.name == b.name);
        self.phases = runs.flat_map(|run| run.iter().step_by(group)).copied().collect();
        let length = self.len();
        if self.marks.len() > MAX_MARKS {
            self.marks.dedup_by_key(|(step, _)| *step * MAX_MARKS / length);
        }
        self.marks.shrink_to_fit();
    }

    /// The steps with a question of either kind, in no order.
    pub fn all_questions(&self) -> impl Iterator<Item = usize> {
        self.questions.iter().chain(&self.further).map(|&step| step as usize)
    }

    /// The next step that is no deeper than this one.
    pub fn over(&self, step: usize) -> usize {
        self.next_where(step, |depth| depth <= self.depths[step])
    }

    /// The next step outside the loop or call that this one is in.
    pub fn out(&self, step: usize) -> usize {
        self.next_where(step, |depth| depth < self.depths[step])
    }

    fn next_where(&self, step: usize, wanted: impl Fn(u8) -> bool) -> usize {
        (step + 1..self.len()).find(|&next| wanted(self.depths[next])).unwrap_or(self.len() - 1)
    }
}
