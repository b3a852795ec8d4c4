//! The pieces of a figure that come straight from a step's variables.

use super::Board;
use crate::claim::Value;
use crate::figure::{Cell, Columns, Entry, Listing, Look, Order, Row, Table};
use crate::number::{Base, Natural, from_big};
use crate::text::{Message, Rich, Role, Spot, formula};
use dashu_int::UBig;
use dashu_int::ops::UnsignedAbs;

impl Board<'_> {
    /// A formula with this step's values in it, or after `=` just what it comes to.
    pub fn show(&self, source: &str) -> Rich {
        Rich::sum(self.scope.show(source))
    }

    /// The same if `is_due`, and else nothing.
    pub fn show_if(&self, is_due: bool, source: &str) -> Rich {
        if is_due { self.show(source) } else { Rich::default() }
    }

    /// A formula, an equals sign, and what it comes to.
    pub fn equation(&self, source: &str) -> Rich {
        Rich::from(formula(&format!("{source} ="))).then(self.show(&format!("={source}")))
    }

    /// “mod” and the value of a formula.
    pub fn modulo(&self, source: &str) -> Rich {
        Rich::from(formula("mod")).then(self.show(source))
    }

    /// A place of a list, as an entry that this step did not write.
    pub fn place(&self, list: &str, place: usize) -> Entry {
        Entry { spot: Some(Spot::at(list, place)), ..Entry::new(self.show(&format!("{list}_{place}"))) }
    }

    pub fn say(&self, id: &'static str) -> Rich {
        self.words.rich(&self.scope.telling(Message::new(id)))
    }

    /// The digits or entries of a variable. What this step wrote is marked as its result.
    pub fn row(&self, name: &'static str) -> Row {
        let role = formula(name).role();
        let mut row = match self.scope.named(name) {
            Some(Value::Digits { negative: false, digits }) => Row::number(name, digits, role),
            Some(Value::Digits { digits, .. }) => Row::number(name, digits, role).signed('−'),
            Some(Value::List(entries)) => {
                Row::new(name, entries.iter().map(|entry| Cell::of(entry.math(), role)))
            }
            Some(Value::Scalar(value)) => Row::new(name, [Cell::of(value.math(), role)]),
            None => Row::new(name, []),
        };
        for (_, place) in self.written.0.iter().filter(|(written, _)| *written == name) {
            row = match *place {
                _ if self.is_done => row.all(Look::Finished),
                Some(place) => row.with([place], |_, cell| (cell.look, cell.fresh) = (Look::Current, true)),
                None => row.written(),
            };
        }
        row.named(name).labelled(formula(name))
    }

    /// The first digits or entries of a variable that will have `length` of them, for a map. It has none
    /// until it is set.
    pub fn listing(&self, name: &'static str, length: usize) -> Option<Listing> {
        let numeral = Order::Numeral(if self.scope.base.get() > 10 { " " } else { "" });
        let (entries, order): (Vec<_>, _) = match self.scope.named(name)? {
            Value::Digits { digits, .. } => {
                (digits.iter().take(Listing::MOST).map(ToString::to_string).collect(), numeral)
            }
            Value::List(entries) => (
                entries.iter().take(Listing::MOST).map(|entry| entry.math().to_string()).collect(),
                Order::List,
            ),
            Value::Scalar(value) => (vec![value.math().to_string()], numeral),
        };
        let entries = if entries.is_empty() && length == 0 { vec!["0".to_owned()] } else { entries };
        (!entries.is_empty()).then(|| Listing { name, entries, length, order, fresh: self.wrote(name) })
    }

    /// The same for a number that is listed as one entry.
    pub fn whole_listing(&self, name: &'static str) -> Option<Listing> {
        let entries = vec![self.scope.evaluate(name)?.math().to_string()];
        Some(Listing { name, entries, length: 1, order: Order::Numeral(""), fresh: self.wrote(name) })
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
        let name = source.split('_').next().filter(|list| self.scope.get(list).is_some()).unwrap_or(source);
        let entry = Entry { spot: Some(Spot::whole(name)), ..Entry::new(self.show(source)) };
        if self.wrote(name) { entry.written() } else { entry }
    }

    /// The magnitude of a formula that comes to a whole number.
    pub fn magnitude(&self, source: &str) -> UBig {
        self.exact(source).numerator().unsigned_abs()
    }

    /// The digits of that magnitude.
    pub fn digits(&self, source: &str, base: Base) -> Natural {
        from_big(&self.magnitude(source), base)
    }

    /// A whole number as a row of bits.
    pub fn bits(&self, name: &'static str, role: Role) -> Row {
        let value = self
            .scope
            .evaluate(name)
            .and_then(|value| Some(value.integer()?.unsigned_abs()))
            .unwrap_or_default();
        let row = Row::number(name, &from_big(&value, Base::TWO), role)
            .named(name)
            .labelled(formula(name))
            .noted(self.show(&format!("={name}")));
        if self.sets(name) { row.written() } else { row }
    }

    /// Lists side by side, a row for each place, with the last column filled up to `done`.
    pub fn lists(&self, names: &[&'static str], at: Option<usize>) -> Table {
        let length = names.iter().map(|name| self.len(name)).max().unwrap_or(0);
        let first = at.unwrap_or(0).saturating_sub(6).min(length.saturating_sub(12));
        let entry = |name: &str, place: usize| match self.list(name).get(place) {
            None => Entry::default(),
            Some(value) => {
                let entry = Entry {
                    spot: Some(Spot::at(name, place)),
                    ..Entry::new(Rich::sum(formula(name).role().tint(value.math())))
                };
                match at {
                    _ if self.sets(name) && at.is_none_or(|at| at == place) => {
                        // Only the last entry of the row at work is computed from its neighbours.
                        let is_made = at.is_some() && names.last() == Some(&name);
                        Entry { from: is_made.then_some((0, 1)), ..entry.written() }
                    }
                    Some(at) if at == place => entry.looking(Look::Lit),
                    _ => entry,
                }
            }
        };
        let row = |place: usize| {
            (
                place,
                [Entry::muted(Rich::sum(Role::Muted.of(place)))]
                    .into_iter()
                    .chain(names.iter().map(|name| entry(name, place)))
                    .collect(),
            )
        };
        Table {
            stub: 1,
            focus: Some(at.unwrap_or(0) - first),
            ..Table::new(&format!("|{}", names.join("|")), (first..length.min(first + 12)).map(row))
        }
    }
}
