//! A program's step as a picture: long numbers in columns, the other values on a shelf, and the calls.

use super::playback::{Activation, Playback, State};
use super::transcript::{Entry, Variable};
use crate::claim::{Quantity, Value};
use crate::figure::{Cell, Columns, Figure, Look, Row, Shelf, Shelved, Table};
use crate::number::{Digit, from_big};
use crate::text::{Math, Rich, Role, Words};
use dashu_int::IBig;
use dashu_int::ops::UnsignedAbs;
use std::ops::Range;

/// The innermost calls that are listed.
const CALLS_SHOWN: usize = 6;
/// The entries of a list that are put into text, around the one that the step is about.
const ENTRIES_SHOWN: usize = 40;

/// A variable of the running procedure at one step.
struct Held<'a> {
    index: usize,
    variable: &'a Variable,
    value: Option<&'a Value>,
    entry: &'a Entry,
    /// When one of its places was last used, and which. The view rests there between such steps.
    touched: Option<(usize, usize)>,
}

impl Held<'_> {
    fn is_written(&self, place: Option<usize>) -> bool {
        let writes = self.entry.writes.iter().filter(|write| write.variable == self.index);
        self.entry.shown.is_some()
            && writes.into_iter().any(|write| write.place.is_none_or(|at| Some(at) == place))
    }

    /// The places that the step reads one by one, and `0..` if it reads the whole.
    fn reads(&self) -> impl Iterator<Item = Range<usize>> {
        self.entry.reads.iter().filter(|read| read.variable == self.index).map(|read| read.first..read.end)
    }

    fn look(&self, place: Option<usize>) -> Look {
        if self.is_written(place) {
            Look::Current
        } else if self.reads().any(|read| read.contains(&place.unwrap_or(0))) {
            Look::Lit
        } else {
            Look::Plain
        }
    }

    /// The place that the step is about.
    fn focus(&self) -> Option<usize> {
        let written = self.entry.writes.iter().find(|write| write.variable == self.index);
        written
            .and_then(|write| write.place)
            .or(self.reads().find(|read| read.len() == 1).map(|read| read.start))
    }

    fn role(&self) -> Role {
        Math::role(self.variable.symbol.unmarked())
    }

    fn label(&self) -> Rich {
        self.variable.symbol.clone().into()
    }
}

impl Playback {
    pub fn figure(&self, step: usize, words: &Words) -> Figure {
        self.at(step, |state| self.picture(state, words))
    }

    fn picture(&self, state: &State, words: &Words) -> Figure {
        let (Activation { values, touched, .. }, all) =
            (&*state.stack[state.stack.len() - 1], &self.legend.variables);
        let procedure = values.first().map(|(index, _)| all[*index].procedure);
        let held = all.iter().enumerate().filter(|(_, variable)| Some(variable.procedure) == procedure).map(
            |(index, variable)| {
                let value = values.iter().find(|(known, _)| *known == index).map(|(_, value)| &**value);
                let touched =
                    touched.iter().position(|(known, _)| *known == index).map(|when| (when, touched[when].1));
                Held { index, variable, value, entry: &state.entry, touched }
            },
        );
        let (mut long, mut shelf) = (Vec::new(), Shelf::default());
        for held in held {
            match self.row(&held) {
                Some(row) => long.push((held, row)),
                None => shelf.values.push(self.shelved(&held)),
            }
        }
        let has_calls = all.iter().any(|variable| variable.procedure > 0);
        let calls = has_calls.then(|| Figure::titled("calls", words.phrase("calls"), calls(state, words)));
        let has_lists = all.iter().any(|variable| variable.is_list);
        let is_shelf_empty = shelf.values.is_empty();
        let shelf = Figure::new("shelf", shelf);
        match (long.is_empty(), calls) {
            (true, None) => shelf,
            // A call with a list in it needs the whole width.
            (true, Some(calls)) if has_lists => shelf.above(0.6, calls),
            (false, Some(calls)) if has_lists && !is_shelf_empty => {
                self.columns(long).beside(0.4, shelf).above(0.62, calls)
            }
            (true, Some(calls)) => shelf.beside(0.66, calls),
            (false, None) if is_shelf_empty => self.columns(long),
            (false, None) => self.columns(long).above(0.66, shelf),
            (false, Some(calls)) if is_shelf_empty => self.columns(long).beside(0.52, calls),
            (false, Some(calls)) => self.columns(long).beside(0.52, shelf.above(0.45, calls)),
        }
    }

    /// Its digits, if it is a long number. A lesson without a base shows its numbers in decimal.
    fn row(&self, held: &Held) -> Option<Row> {
        let base = self.style.base;
        if !held.variable.is_long || held.variable.is_list || self.style.shown_base() != base {
            return None;
        }
        let (is_negative, digits): (bool, Vec<Digit>) = match held.value {
            None => return Some(Row::new(held.index, [Cell::WAITING]).labelled(held.label())),
            Some(Value::Digits { negative, digits }) => (*negative, digits.clone()),
            Some(Value::Scalar(Quantity::Integer(x))) => {
                (*x < IBig::ZERO, from_big(&x.unsigned_abs(), base).to_vec())
            }
            Some(_) => return None,
        };
        // A digit above the top is 0, and is shown where the step reaches for it.
        let reach =
            held.focus().filter(|place| *place < digits.len() + ENTRIES_SHOWN).map_or(0, |place| place + 1);
        let row = Row::number(held.index, &digits, held.role()).padded(reach, Cell::new(0, Role::Muted));
        let places = 0..row.cells.len();
        let row = row.labelled(held.label()).with(places, |place, cell| {
            cell.look = held.look(Some(place));
            cell.fresh = cell.look == Look::Current;
        });
        Some(if is_negative { row.signed('−') } else { row })
    }

    fn columns(&self, long: Vec<(Held, Row)>) -> Figure {
        let width =
            long.iter().map(|(held, row)| held.variable.length.max(row.cells.len())).max().unwrap_or(1);
        let latest = long.iter().filter_map(|(held, _)| held.touched).max();
        let focus = latest.map_or(0, |(_, place)| place.min(width - 1));
        let rows = long.into_iter().map(|(_, row)| row).collect();
        Figure::new(
            "columns",
            Columns { numbered: true, ..Columns::new(self.style.base, width, focus, rows) },
        )
    }

    fn shelved(&self, held: &Held) -> Shelved {
        let (key, name, role) = (held.index, held.label(), held.role());
        let Some(Value::List(entries)) = held.value else {
            let cell = held.value.map(|value| (value.math(&self.style).into(), held.look(None)));
            return Shelved {
                key,
                name,
                role,
                cells: cell.into_iter().collect(),
                list: None,
                length: 0,
                focus: 0,
            };
        };
        let focus = held.touched.map_or(0, |(_, place)| place.min(entries.len().saturating_sub(1)));
        let first = focus.saturating_sub(ENTRIES_SHOWN / 2).min(entries.len().saturating_sub(ENTRIES_SHOWN));
        let places = first..entries.len().min(first + ENTRIES_SHOWN);
        let cell = |place: usize| {
            (Value::from(entries[place].clone()).math(&self.style).into(), held.look(Some(place)))
        };
        Shelved {
            key,
            name,
            role,
            cells: places.clone().map(cell).collect(),
            list: Some(places),
            length: entries.len(),
            focus,
        }
    }
}

/// The calls under way, the innermost last.
fn calls(state: &State, words: &Words) -> Table {
    use crate::figure::Entry as Text;
    let first = state.stack.len().saturating_sub(CALLS_SHOWN);
    let rows = state.stack.iter().enumerate().skip(first).map(|(depth, activation)| {
        let call = activation.call.clone().map_or_else(|| words.phrase("calls-main"), Rich::from);
        let look = if depth + 1 == state.stack.len() { Look::Lit } else { Look::Plain };
        (depth, vec![Text::muted(Math::Number(depth.to_string())), Text::new(call).looking(look)])
    });
    Table { height: 4, ..Table::new("", rows) }
}
