//! One step of a scripted lesson, as its figure reads it.

use crate::claim::{Quantity, Scope, Value};
use crate::figure::{Cell, Columns, Entry, Look, Row};
use crate::text::{Message, Rich, Spot, Words, formula};
use crate::trace::Note;
use std::collections::VecDeque;
use std::rc::Rc;

pub struct Page<'a> {
    pub(super) note: &'a Note,
    pub scope: Scope,
    pub(super) recent: &'a VecDeque<(usize, Rc<Note>)>,
    pub variant: &'a str,
    pub words: &'a Words,
}

impl Page<'_> {
    pub fn event(&self) -> &'static str {
        self.note.name
    }

    /// Whether the event is one of these, which spaces part.
    pub fn is(&self, events: &str) -> bool {
        events.split(' ').any(|event| event == self.note.name)
    }

    pub fn has(&self, name: &str) -> bool {
        self.scope.get(name).is_some()
    }

    /// Whether this step set the variable, or any place of it.
    pub fn sets(&self, name: &str) -> bool {
        !self.is("done") && self.note.entries.iter().any(|entry| entry.name == name)
    }

    /// The value of a formula, or zero where it has none.
    pub fn int(&self, expression: &str) -> i64 {
        self.scope.evaluate(expression).and_then(|value| value.small()).unwrap_or(0)
    }

    /// The same as a place or a count.
    pub fn at(&self, expression: &str) -> usize {
        self.int(expression).max(0) as usize
    }

    pub fn real(&self, expression: &str) -> f64 {
        self.scope.evaluate(expression).map_or(0.0, |value| value.approximate().re)
    }

    /// How many places of a variable have been set.
    pub fn len(&self, name: &str) -> usize {
        if let Some(Value::Digits { digits, .. }) = self.scope.get(name) {
            digits.len()
        } else {
            self.list(name).len()
        }
    }

    /// The entries of a list.
    pub fn list(&self, name: &str) -> &[Quantity] {
        if let Some(Value::List(entries)) = self.scope.get(name) { entries } else { &[] }
    }

    /// A formula with this step's values in it, or after `=` just what it comes to.
    pub fn show(&self, source: &str) -> Rich {
        Rich::sum(self.scope.show(source))
    }

    /// The same on the steps with one of these events, and nothing on the others.
    pub fn show_on(&self, events: &str, source: &str) -> Rich {
        if self.is(events) { self.show(source) } else { Rich::default() }
    }

    pub fn say(&self, id: &'static str) -> Rich {
        self.words.rich(&self.scope.telling(Message::new(id)))
    }

    /// The digits or entries of a variable. What this step wrote is marked as its result.
    pub fn row(&self, name: &'static str) -> Row {
        let role = formula(name).role();
        let mut row = match self.scope.get(name) {
            Some(Value::Digits { negative: false, digits }) => Row::number(name, digits, role),
            Some(Value::Digits { digits, .. }) => Row::number(name, digits, role).signed('−'),
            Some(Value::List(entries)) => {
                Row::new(name, entries.iter().map(|entry| Cell::of(entry.math(), role)))
            }
            Some(Value::Scalar(value)) => Row::new(name, [Cell::of(value.math(), role)]),
            None => Row::new(name, []),
        };
        for entry in self.note.entries.iter().filter(|entry| entry.name == name) {
            row = match entry.place {
                _ if self.is("done") => row.all(Look::Finished),
                Some(place) => row.with([place], |_, cell| (cell.look, cell.fresh) = (Look::Current, true)),
                None => row.written(),
            };
        }
        row.named(name).labelled(formula(name))
    }

    /// A list of carries, each over the column that it goes into.
    pub fn carries(&self, name: &'static str) -> Row {
        Row { airy: true, ..self.row(name).small().shifted(1).from(name, -1) }
    }

    /// A calculation on paper, with the column `focus` in view.
    pub fn columns(&self, width: usize, focus: usize, rows: Vec<Row>) -> Columns {
        Columns::new(self.scope.base, width, focus, rows)
    }

    /// A formula's value as an entry of a table, marked if it is a variable that this step set.
    pub fn entry(&self, source: &str) -> Entry {
        let name = source.split('_').next().filter(|list| self.has(list)).unwrap_or(source);
        let entry = Entry { spot: Some(Spot::whole(name)), ..Entry::new(self.show(source)) };
        if self.sets(name) { entry.written() } else { entry }
    }

    /// The recent steps with one of these events, oldest first. Each sees the values of its own note.
    pub fn rungs(&self, events: &str) -> Vec<Rung<'_>> {
        let last = self.recent.back().map(|(step, _)| *step);
        let wanted = self.recent.iter().filter(|(_, note)| events.split(' ').any(|event| event == note.name));
        let rungs = wanted.map(|(step, note)| {
            let mut scope = self.scope.clone();
            note.entries.iter().for_each(|entry| scope.enter(entry));
            Rung { step: *step, is_now: Some(*step) == last, page: Page { note, scope, ..*self } }
        });
        rungs.collect()
    }
}

/// An earlier step, or this one, as a line of a ladder.
pub struct Rung<'a> {
    pub step: usize,
    pub is_now: bool,
    pub page: Page<'a>,
}

impl Rung<'_> {
    /// A value that the step was given.
    pub fn read(&self, source: &str) -> Entry {
        Entry::new(self.page.show(source)).looking(if self.is_now { Look::Lit } else { Look::Plain })
    }

    /// A value that the step worked out.
    pub fn made(&self, source: &str) -> Entry {
        if self.is_now { self.page.entry(source).written() } else { Entry::new(self.page.show(source)) }
    }

    /// A value that only numbers the line.
    pub fn note(&self, source: &str) -> Entry {
        Entry::muted(self.page.show(source))
    }
}
