use super::{About, Lesson, Problem, addition, division, fast, multiplication};
use crate::request::{Form, Refusal};
use std::rc::Rc;

/// Every lesson, in the order of the course.
pub static CATALOGUE: &[Entry] = &[
    Entry::of::<addition::Add>(),
    Entry::of::<addition::Subtract>(),
    Entry::of::<multiplication::Multiply>(),
    Entry::of::<division::Divide>(),
    Entry::of::<fast::Karatsuba>(),
    Entry::of::<fast::FftMultiply>(),
];

pub struct Entry {
    pub about: About,
    pub work: fn(&Form) -> f64,
    pub pose: fn(&Form) -> Result<Rc<dyn Problem>, Refusal>,
}

impl Entry {
    const fn of<L: Lesson>() -> Self {
        Self { about: L::ABOUT, work: L::work, pose: |form| Ok(Rc::new(L::new(form)?)) }
    }

    pub fn named(id: &str) -> Result<&'static Self, Refusal> {
        let unknown =
            || Refusal::unknown("lesson", "lesson", id, CATALOGUE.iter().map(|entry| entry.about.id));
        CATALOGUE.iter().find(|entry| entry.about.id == id).ok_or_else(unknown)
    }
}
