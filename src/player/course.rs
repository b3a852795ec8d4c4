//! A sequence as one viewer goes through it.

use super::Marks;
use crate::request::{Refusal, Request};
use crate::sequence::{Ask, Item, Posed, Puzzle, Sequence};
use crate::study::{Exercise, Random, folded};
use std::collections::BTreeMap;
use std::rc::Rc;

/// What a viewer can do to a sequence.
#[derive(Clone, Debug, PartialEq)]
pub enum Turn {
    /// To this item, or past the last to the summary.
    To(usize),
    /// To this step of this item.
    Revisit(usize, usize),
    Enrol(String),
    /// From the start, with other numbers.
    Again,
    /// The platform did not take the score, or has none to take.
    Unreported(bool),
}

#[derive(Clone)]
pub struct Course {
    /// Its link, without the place in it.
    pub(super) link: Request,
    pub sequence: Rc<Sequence>,
    /// The item on show. After the last comes the summary.
    pub at: usize,
    /// That item, unless it has a mistake.
    pub posed: Option<Rc<Posed>>,
    pub marks: Marks,
    pub is_unreported: bool,
    /// The programs that the viewer has left in other items.
    pub(super) texts: BTreeMap<usize, String>,
    /// It changes with what is asked, and not with a caption.
    fingerprint: u64,
}

impl Course {
    /// What its link may have besides the settings of any lesson.
    pub const PARAMETERS: [&str; 5] = ["s", "name", "item", "student", "scorm"];

    pub(super) fn new(link: &Request) -> Result<Self, Refusal> {
        let sequence = Sequence::linked(link)?;
        let asked: String =
            sequence.items.iter().map(|item| format!("{} {}\n", item.link, item.ask)).collect();
        let item = link.get("item").and_then(|item| item.trim().parse::<usize>().ok()).unwrap_or(1);
        Ok(Self {
            link: link.clone().without("item").without("step"),
            at: item.saturating_sub(1).min(sequence.items.len()),
            posed: None,
            marks: Marks::new(sequence.items.iter().map(Item::asks)),
            is_unreported: false,
            texts: BTreeMap::new(),
            fingerprint: Random::fingerprint(&asked),
            sequence: sequence.into(),
        })
    }

    /// Takes over what the viewer has done in a course with the same questions.
    pub(super) fn inherit(&mut self, earlier: Self) {
        let (link, sequence) = (self.link.clone(), self.sequence.clone());
        *self = Self { link, sequence, posed: None, ..earlier };
    }

    pub fn len(&self) -> usize {
        self.sequence.items.len()
    }

    pub fn item(&self) -> Option<&Item> {
        self.sequence.items.get(self.at).filter(|_| !self.awaits_name())
    }

    pub fn student(&self) -> Option<&str> {
        self.link.get("student").map(str::trim).filter(|name| !name.is_empty())
    }

    pub fn is_packaged(&self) -> bool {
        self.link.get("scorm").is_some()
    }

    /// A link with a `seed` is one student's already. That of a package is the whole class's.
    pub fn awaits_name(&self) -> bool {
        let is_for_a_class =
            self.is_packaged() || self.sequence.is_homework && self.link.get("seed").is_none();
        is_for_a_class && self.student().is_none() && self.marks.has_questions()
    }

    /// What tells this viewer's numbers from another's. In a lecture all have those that the items name.
    fn seed(&self) -> Option<String> {
        // A name may be typed a little differently the next time.
        let is_telling = |c: &char| !c.is_whitespace() && !('\u{300}'..='\u{36f}').contains(c);
        let name = self.student().map(|name| match self.is_packaged() {
            true => name.to_owned(),
            false => folded(name).chars().filter(is_telling).collect(),
        });
        let seed = self.link.get("seed");
        (seed.is_some() || name.is_some())
            .then(|| format!("{}/{}", seed.unwrap_or(""), name.unwrap_or_default()))
    }

    pub fn is_personal(&self) -> bool {
        self.seed().is_some()
    }

    /// Saved progress is filed under this.
    pub fn name(&self) -> String {
        format!("sequence:{:016x}:{}", self.fingerprint, self.seed().unwrap_or_default())
    }

    pub fn pose(&self, at: usize) -> Result<Posed, Refusal> {
        let round = self.marks.round;
        let seed = self.seed().or((round > 0).then(String::new)).map(|seed| format!("{seed}/{round}/{at}"));
        self.sequence.items[at].posed(seed.as_deref(), &[])
    }

    /// Whether other numbers make another question of this item. A claim and a program stay what they were.
    pub fn is_dealt(&self, at: usize) -> bool {
        matches!(self.sequence.items[at].ask(), Ok(Some(Ask::Values | Ask::Example)))
    }

    pub fn puzzle(&self) -> Option<&Puzzle> {
        self.posed.as_ref()?.puzzle.as_ref()
    }

    /// The link to the experiment on show.
    pub fn lab(&self) -> Option<&Request> {
        Some(&self.posed.as_ref()?.link).filter(|link| link.get("lesson") == Some("lab"))
    }

    /// The questions of an item, as far as they have been answered.
    pub fn exercise(&self, at: usize, puzzle: &Puzzle) -> Exercise {
        let steps = match puzzle {
            Puzzle::Values(steps) => steps.clone(),
            Puzzle::Claim(prediction) => [prediction.step].into(),
            Puzzle::Example { step, .. } => [*step].into(),
            Puzzle::Code => [0].into(),
        };
        self.marks.resumed(at, Exercise::at(steps))
    }

    /// The links to the steps of a finished item whose questions were missed, each with its step.
    pub fn missed(&self, at: usize) -> Vec<(usize, Request)> {
        let is_missed =
            self.marks.items[at].as_ref().is_some_and(|it| it.is_finished() && it.correct() < it.total);
        let Some(Ok(Posed { link, puzzle: Some(puzzle) })) = is_missed.then(|| self.pose(at)) else {
            return Vec::new();
        };
        self.exercise(at, &puzzle)
            .missed_steps()
            .map(|step| (step, link.clone().with("step", step)))
            .collect()
    }
}
