//! One step, as its figure reads it.

mod pieces;

use super::Lesson;
use crate::claim::{Quantity, Scope, Value};
use crate::figure::{Entry, Look};
use crate::request::Form;
use crate::text::Words;
use crate::trace::{Counts, Datum, Event, Fault, Field, Variables};
use dashu_ratio::RBig;
use std::ops::Deref;

/// A [`Board`] with what is typed by its lesson.
pub struct Page<'a, L: Lesson> {
    pub step: L::Step,
    pub extra: &'a L::Extra,
    pub(super) board: Board<'a>,
}

impl<'a, L: Lesson> Deref for Page<'a, L> {
    type Target = Board<'a>;

    fn deref(&self) -> &Board<'a> {
        &self.board
    }
}

impl<'a, L: Lesson> Page<'a, L> {
    /// The recent steps that are `wanted`, oldest first. Each sees the values that it set.
    pub fn rungs(&self, wanted: fn(&L::Step) -> bool) -> Vec<Rung<'a>> {
        self.board.rungs(&|mut bytes, variables| {
            let step = L::Step::unpack(&mut bytes);
            wanted(&step).then(|| step.enter(variables)).is_some()
        })
    }
}

/// The variables, and the places of variables, that one step set.
#[derive(Default)]
pub(super) struct Writes(pub Vec<(&'static str, Option<usize>)>);

impl Variables for Writes {
    fn set(&mut self, name: &'static str, place: Option<usize>, _: Datum) {
        self.0.push((name, place));
    }
}

/// Enters a packed step into some variables if it is wanted, and says whether it was.
type Sieve<'a> = &'a dyn Fn(&[u8], &mut dyn Variables) -> bool;

/// What the figures of all lessons read alike.
pub struct Board<'a> {
    pub scope: Scope,
    pub form: &'a Form,
    pub variant: &'static str,
    pub words: &'a Words,
    pub counts: Counts,
    /// Whether this is the step with the results.
    pub is_done: bool,
    pub(super) written: Writes,
    /// The last steps as they are packed, each with its number. This one ends them.
    pub(super) recent: &'a [(usize, &'a [u8])],
}

impl<'a> Board<'a> {
    pub fn has(&self, name: &str) -> bool {
        self.scope.named(name).is_some()
    }

    /// Whether the run makes this mistake, for a picture that would else show the sound method.
    pub fn is_under(&self, fault: Fault) -> bool {
        self.form.request.get("fault") == Some(fault.0)
    }

    /// Whether this step set the variable, or any place of it.
    pub fn sets(&self, name: &str) -> bool {
        self.has(name) && self.wrote(name)
    }

    fn wrote(&self, name: &str) -> bool {
        !self.is_done && self.written.0.iter().any(|(written, _)| *written == name)
    }

    /// The value of a formula. To ask for one that has none at this step is a slip in the lesson.
    fn value(&self, formula: &str) -> Quantity {
        self.scope.evaluate(formula).unwrap_or_else(|| panic!("{formula} has no value at this step"))
    }

    /// The value of a formula, or the nearest that fits.
    pub fn int(&self, formula: &str) -> i64 {
        nearest(&self.value(formula))
    }

    /// The same as a place or a count.
    pub fn at(&self, formula: &str) -> usize {
        place(&self.value(formula))
    }

    pub fn real(&self, formula: &str) -> f64 {
        self.value(formula).approximate().re
    }

    /// The value of a formula that comes to a fraction or a whole number.
    pub fn exact(&self, formula: &str) -> RBig {
        self.value(formula).exact().unwrap_or_default()
    }

    /// For a formula that has no value at some steps.
    pub fn int_or(&self, formula: &str, otherwise: i64) -> i64 {
        self.scope.evaluate(formula).as_ref().map_or(otherwise, nearest)
    }

    pub fn at_or(&self, formula: &str, otherwise: usize) -> usize {
        self.scope.evaluate(formula).as_ref().map_or(otherwise, place)
    }

    pub fn real_or(&self, formula: &str, otherwise: f64) -> f64 {
        self.scope.evaluate(formula).map_or(otherwise, |value| value.approximate().re)
    }

    /// How many places of a variable have been set.
    pub fn len(&self, name: &str) -> usize {
        if let Some(Value::Digits { digits, .. }) = self.scope.get(name) {
            digits.len()
        } else {
            self.list(name).len()
        }
    }

    /// The entries of a list that have been set.
    pub fn list(&self, name: &str) -> &[Quantity] {
        if let Some(Value::List(entries)) = self.scope.named(name) { entries } else { &[] }
    }

    fn rungs(&self, sieve: Sieve) -> Vec<Rung<'a>> {
        let rung = |(at, &(step, bytes)): (usize, &(usize, &[u8]))| {
            let (mut scope, mut written) = (self.scope.clone(), Writes::default());
            (sieve(bytes, &mut written) && sieve(bytes, &mut scope)).then(|| Rung {
                step,
                is_now: at + 1 == self.recent.len(),
                board: Board { scope, written, is_done: false, ..*self },
            })
        };
        self.recent.iter().enumerate().filter_map(rung).collect()
    }
}

fn nearest(value: &Quantity) -> i64 {
    value.small().unwrap_or_else(|| value.approximate().re as i64)
}

fn place(value: &Quantity) -> usize {
    nearest(value).clamp(0, i32::MAX.into()) as usize
}

/// An earlier step, or this one, as a line of a ladder.
pub struct Rung<'a> {
    pub step: usize,
    pub is_now: bool,
    pub board: Board<'a>,
}

impl Rung<'_> {
    /// A value that the step was given.
    pub fn read(&self, source: &str) -> Entry {
        let entry = Entry::new(self.board.show(source));
        if self.is_now {
            Entry { spot: self.board.entry(source).spot, ..entry.looking(Look::Lit) }
        } else {
            entry
        }
    }

    /// A value that the step worked out.
    pub fn made(&self, source: &str) -> Entry {
        if self.is_now { self.board.entry(source).written() } else { Entry::new(self.board.show(source)) }
    }

    /// A value that only numbers the line.
    pub fn note(&self, source: &str) -> Entry {
        Entry::muted(self.board.show(source))
    }
}
