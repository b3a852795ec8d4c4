//! The formulas and values of a running program. `style` is a scope that only says how numbers are written.

use super::sentence::opposite;
use super::{Printer, Show, signed_numeral};
use crate::claim::{Comparison, Context, Expression, Quantity, Scope, Term, Value};
use crate::number::Digits;
use crate::text::{Math, Role, Spot};

/// The entries of a list that are shown.
const ROOM: usize = 4;

impl Expression {
    /// With values in place of its variables.
    pub fn with_values(&self, context: Context, style: &Scope) -> Math {
        Math::Row(Printer { context, is_running: true, ..Printer::new(style, Show::Values) }.apart(self))
    }
}

impl Term {
    /// The places of a variable that it reads.
    pub fn places_read(&self, context: Context) -> Spot {
        self.spot(context.environment, context)
    }
}

impl Value {
    /// Long numbers and lists are cut short.
    pub fn math(&self, style: &Scope) -> Math {
        match self {
            Self::Digits { negative, digits } if style.shown_base() == style.base => {
                signed_numeral(*negative, digits.trimmed(), style.base)
            }
            Self::List(entries) => listed(entries, 0),
            _ => self.quantity(style.base).math(),
        }
    }

    /// The same, after the program has paid for it.
    pub fn paid_math(&self, context: Context, style: &Scope) -> Math {
        let is_paid = match self {
            Self::List(entries) => entries.iter().take(ROOM).all(|entry| pays(entry, context)),
            Self::Digits { .. } if style.shown_base() == style.base => true,
            _ => context.environment.handle(self, true).is_ok(),
        };
        if is_paid { self.math(style) } else { Math::Operator('…') }
    }
}

fn pays(value: &Quantity, context: Context) -> bool {
    context.environment.handle(&value.clone().into(), true).is_ok()
}

/// The first entries, and the one at `focus`.
fn listed(entries: &[Quantity], focus: usize) -> Math {
    let entry = |(at, entry): (usize, &Quantity)| match entry {
        _ if at >= ROOM && at != focus => Math::Operator('…'),
        Quantity::List(_) | Quantity::Polynomial(_) => Math::Fenced('[', vec![Math::Operator('…')], ']'),
        _ => entry.math(),
    };
    let is_near = |(at, _): &(usize, &Quantity)| *at <= ROOM || (focus..=focus + 1).contains(at);
    let shown: Vec<_> = entries.iter().enumerate().filter(is_near).map(|pair| vec![entry(pair)]).collect();
    let inner =
        if shown.is_empty() { vec![Math::Word("\u{a0}".into())] } else { shown.join(&Math::Operator(',')) };
    Math::Fenced('[', inner, ']')
}

impl Comparison {
    /// Its sides worked out, with the relation that is true of them.
    pub fn math(&self, context: Context) -> Math {
        let Self { left, relation, right, holds } = self;
        let (x, y) = (left.coefficients(), right.coefficients());
        let focus = x.iter().zip(y).position(|(x, y)| !x.equals(y)).filter(|_| !holds).unwrap_or(0);
        let side = |side: &Quantity| match side {
            _ if !side.coefficients().iter().take(focus + ROOM).all(|entry| pays(entry, context)) => {
                Math::Operator('…')
            }
            Quantity::Polynomial(entries) => listed(entries, focus),
            _ => side.math(),
        };
        let relation = Math::Operator(if *holds { *relation } else { opposite(*relation) });
        Math::Row(vec![Role::Plain.tint(side(left)), relation, Role::Plain.tint(side(right))])
    }
}

impl Printer<'_> {
    /// A series or an entry by its value alone, or as the code has it if that takes a call.
    pub(super) fn whole(&self, expression: &Expression) -> Math {
        match expression.value(self.context) {
            Ok(value) => Role::Plain.tint(self.guarded(value.paid_math(self.context, self.scope))),
            Err(_) => Math::Fenced('(', expression.typeset(), ')'),
        }
    }
}
