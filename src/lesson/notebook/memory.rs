use crate::claim::{Quantity, Scope, Value};
use crate::request::{Form, Kind, Parameter};
use crate::trace::Note;
use std::collections::VecDeque;
use std::rc::Rc;

/// Enough notes for any ladder that fits a screen.
const RECENT: usize = 32;

#[derive(Clone, Default)]
pub struct Memory {
    pub scope: Scope,
    /// The last notes, each with the number of its step.
    pub recent: VecDeque<(usize, Rc<Note>)>,
}

impl Memory {
    pub fn take(&mut self, note: &Note) {
        note.entries.iter().for_each(|entry| self.scope.enter(entry));
        let step = self.recent.back().map_or(0, |(step, _)| step + 1);
        self.recent.push_back((step, Rc::new(note.clone())));
        self.recent.drain(..self.recent.len().saturating_sub(RECENT));
    }
}

/// Every numeric parameter that was given, under its name.
pub fn parameters(parameters: &[Parameter], form: &Form) -> Scope {
    let scope = if form.has_base { Scope::new(form.base) } else { Scope::in_decimal(form.base) };
    parameters.iter().fold(scope, |scope, &Parameter { name, kind }| match kind {
        Kind::Natural | Kind::Digit | Kind::Integer => scope.signed(name, form.integer(name)),
        Kind::Bits | Kind::Flag | Kind::Rational | Kind::Count { .. } => {
            scope.set(name, form.fraction(name).clone())
        }
        Kind::Optional if form.is_given(name) => scope.set(name, form.fraction(name).clone()),
        Kind::Polynomial | Kind::Vector => {
            scope.bind(name, Value::List(form.list(name).iter().cloned().map(Quantity::from).collect()))
        }
        Kind::Optional | Kind::Base | Kind::Choice(_) => scope,
    })
}
