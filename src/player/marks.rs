//! What a student has done in a sequence. It is saved in progress format 1 of sequences.

use crate::request::Request;
use crate::study::Exercise;
use std::cmp::Ordering;

const FORMAT: &str = "1";

/// The questions of one item.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct ItemMarks {
    /// It is 0 until the item has been opened.
    pub total: usize,
    /// Whether each question that is behind has earned its credit.
    pub marks: Vec<bool>,
    /// Whether the open question has lost it.
    pub missed: bool,
}

impl ItemMarks {
    pub fn is_finished(&self) -> bool {
        self.total > 0 && self.marks.len() == self.total
    }

    pub fn correct(&self) -> usize {
        self.marks.iter().filter(|&&mark| mark).count()
    }

    fn merge(&mut self, other: &Self) {
        let is_lost = |at: usize| {
            [&*self, other]
                .iter()
                .any(|it| it.marks.get(at).map_or(it.missed && at == it.marks.len(), |mark| !mark))
        };
        let answered = self.marks.len().max(other.marks.len());
        *self = Self {
            total: self.total.max(other.total),
            marks: (0..answered).map(|at| !is_lost(at)).collect(),
            missed: is_lost(answered),
        };
    }

    fn text(&self) -> String {
        let marks: String = self.marks.iter().map(|&mark| if mark { '1' } else { '0' }).collect();
        if self.total == 0 {
            String::new()
        } else {
            format!("{}{marks}{}", self.total, if self.missed { "x" } else { "" })
        }
    }

    /// The number of questions as one digit, a 0 or a 1 for each that is behind, and perhaps an x.
    fn read(text: &str) -> Option<Self> {
        let Some((total, rest)) = text.split_at_checked(1) else {
            return text.is_empty().then(Self::default);
        };
        let marks = rest
            .strip_suffix('x')
            .unwrap_or(rest)
            .bytes()
            .map(|mark| b"01".contains(&mark).then_some(mark == b'1'));
        let read = Self {
            total: total.parse().ok()?,
            marks: marks.collect::<Option<_>>()?,
            missed: rest.ends_with('x'),
        };
        (read.marks.len() <= read.total).then_some(read)
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Marks {
    /// How often the student has begun again. Each round has its own numbers.
    pub round: usize,
    /// The best score of the rounds before this one.
    pub earlier_best: f64,
    /// `None` for an item that asks nothing.
    pub items: Vec<Option<ItemMarks>>,
}

impl Marks {
    pub fn new(asks: impl Iterator<Item = bool>) -> Self {
        Self { items: asks.map(|asks| asks.then(ItemMarks::default)).collect(), ..Self::default() }
    }

    fn asked(&self) -> impl Iterator<Item = &ItemMarks> {
        self.items.iter().flatten()
    }

    pub fn has_questions(&self) -> bool {
        self.asked().next().is_some()
    }

    pub fn has_answers(&self) -> bool {
        self.round > 0 || self.asked().any(|item| !item.marks.is_empty())
    }

    pub fn is_finished(&self) -> bool {
        self.asked().all(ItemMarks::is_finished)
    }

    /// The questions that have earned their credit, and all in the items that have been opened.
    pub fn counts(&self) -> (usize, usize) {
        (self.asked().map(ItemMarks::correct).sum(), self.asked().map(|item| item.total).sum())
    }

    /// From 0 to 1. Every item that asks weighs the same.
    pub fn score(&self) -> f64 {
        let shares = self.asked().map(|item| item.correct() as f64 / item.total.max(1) as f64);
        shares.fold(0.0, |sum, share| sum + share) / self.asked().count().max(1) as f64
    }

    pub fn best(&self) -> f64 {
        self.score().max(self.earlier_best)
    }

    /// Clears the marks of the items that `is_dealt` anew.
    pub fn begin_again(&mut self, is_dealt: impl Fn(usize) -> bool) {
        (self.round, self.earlier_best) = (self.round + 1, self.best());
        let dealt = self.items.iter_mut().enumerate().filter(|(at, _)| is_dealt(*at));
        dealt.flat_map(|(_, item)| item).for_each(|item| *item = ItemMarks::default());
    }

    /// Takes in what was done elsewhere, as in another tab. No answer is lost by that, and no miss.
    pub fn merge(&mut self, other: Self) {
        match other.round.cmp(&self.round) {
            Ordering::Less => {}
            Ordering::Greater => *self = other,
            Ordering::Equal => {
                self.earlier_best = self.earlier_best.max(other.earlier_best);
                self.items.iter_mut().flatten().zip(other.asked()).for_each(|(own, other)| own.merge(other));
            }
        }
    }

    pub fn note(&mut self, at: usize, exercise: &Exercise) {
        if let Some(Some(item)) = self.items.get_mut(at) {
            let (marks, missed) = exercise.marks();
            *item = ItemMarks { total: exercise.total(), marks: marks.to_vec(), missed };
        }
    }

    /// `exercise` as far as the student has got in this item.
    pub fn resumed(&self, at: usize, exercise: Exercise) -> Exercise {
        match self.items.get(at) {
            Some(Some(item)) if item.total == exercise.total() => {
                exercise.with_marks(&item.marks, item.missed)
            }
            _ => exercise,
        }
    }

    /// With the place `at` which the student is.
    pub fn saved(&self, at: usize) -> String {
        let marks: Vec<_> = self.asked().map(ItemMarks::text).collect();
        format!(
            "format={FORMAT}&round={}&best={}&at={at}&marks={}",
            self.round,
            self.earlier_best,
            marks.join(",")
        )
    }

    /// The marks and the place in `saved`, unless it is unreadable or another sequence's.
    pub fn restored(&self, saved: &str) -> Option<(Self, usize)> {
        let saved = Request::from_query(saved);
        let mut texts = saved.get("marks").filter(|_| saved.get("format") == Some(FORMAT))?.split(',');
        let item = |item: &Option<ItemMarks>| {
            if item.is_some() { ItemMarks::read(texts.next()?).map(Some) } else { Some(None) }
        };
        let marks = Self {
            items: self.items.iter().map(item).collect::<Option<_>>()?,
            round: saved.get("round")?.parse::<u16>().ok()?.into(),
            earlier_best: saved.get("best")?.parse().ok().filter(|best| (0.0..=1.0).contains(best))?,
        };
        Some((marks, saved.get("at")?.parse().ok()?)).filter(|_| texts.all(str::is_empty))
    }
}
