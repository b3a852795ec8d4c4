//! A claim as a formula, with its symbols or with their values.

use super::evaluate::Context;
use super::expression::{Chain, Expression, RELATIONS, Statement, Term};
use super::function::WORKED_OUT;
use super::{Quantity, Scope, Value};
use crate::number::{Base, Digits, from_big, write};
use crate::text::{Math, Role, formula};
use dashu_int::ops::UnsignedAbs;

#[derive(Clone, Copy, PartialEq)]
pub enum Show {
    Symbols,
    Values,
}

/// A sum with more terms than this is shown by its first ones and its last.
const SUM_ROOM: usize = 4;
/// Half as many are shown if they would take more bytes of text than this.
const SUM_WIDTH: usize = 56;

pub fn statement(statement: &Statement, scope: &Scope, show: Show) -> Math {
    let mut printer = Printer { context: scope.into(), show, items: Vec::new() };
    printer.chains(&statement.premises);
    if !statement.premises.is_empty() {
        printer.items.push(Math::Operator('⇒'));
    }
    printer.chains(&statement.conclusions);
    Math::Row(printer.items)
}

/// See [`Scope::show`]. It need be no statement, and has no tolerance or modulus put after it.
pub fn loosely(source: &str, scope: &Scope) -> Math {
    if let Some(source) = source.strip_prefix('≈') {
        let value = scope.evaluate(source).map_or(f64::NAN, |value| value.approximate().re);
        return Role::Plain.of(write::significant(value));
    }
    if let Some(source) = source.strip_prefix('=') {
        let value = scope.evaluate(source);
        debug_assert!(value.is_some(), "no value for {source}");
        return Role::Plain.tint(match value {
            Some(Quantity::Integer(value))
                if scope.shown_base() != Base::TEN && is_long(&formula(source), scope) =>
            {
                let numeral = Math::numeral(&from_big(&(&value).unsigned_abs(), scope.base), scope.base);
                if value < 0.into() { Math::Row(vec![Math::Operator('−'), numeral]) } else { numeral }
            }
            value => value.map_or(Math::Operator('?'), |value| scope.written(&value)),
        });
    }
    let (mut printer, source) =
        (Printer { context: scope.into(), show: Show::Values, items: Vec::new() }, formula(source));
    for side in source.items().split_inclusive(
        |item| matches!(item, Math::Operator(sign) if *sign == ',' || RELATIONS.contains(*sign)),
    ) {
        let (side, relation) = match side {
            [side @ .., Math::Operator(relation)] => {
                (side, Some(Math::Operator(scope.meaning_of(*relation))))
            }
            _ => (side, None),
        };
        let expression = Expression::parse(side);
        debug_assert!(
            expression.as_ref().is_some_and(|expression| expression.evaluate(scope.into()).is_some()),
            "no value for {source}"
        );
        expression.iter().for_each(|expression| printer.push(expression));
        printer.items.extend(relation);
    }
    if printer.items.len() == 1 { printer.items.remove(0) } else { Math::Row(printer.items) }
}

/// Whether a formula is about long numbers, which are written in the working base, and not places or digits.
fn is_long(math: &Math, scope: &Scope) -> bool {
    match math {
        Math::Row(items) | Math::Fenced(_, items, _) => items.iter().any(|item| is_long(item, scope)),
        Math::Sub(list, _) if matches!(scope.get(&list.to_string()), Some(Value::List(_))) => true,
        _ => {
            matches!(scope.get(&math.to_string()), Some(Value::Digits { .. }))
                || ["u′", "v′"].contains(&&*math.to_string())
        }
    }
}

struct Printer<'a> {
    context: Context<'a>,
    show: Show,
    items: Vec<Math>,
}

impl Printer<'_> {
    fn chains(&mut self, chains: &[Chain]) {
        for (at, Chain(first, links)) in chains.iter().enumerate() {
            self.items.extend((at > 0).then_some(Math::Operator(',')));
            self.push(first);
            for (relation, side) in links {
                self.items.push(Math::Operator(self.context.scope.meaning_of(*relation)));
                self.push(side);
            }
            let ends_with = |sign| {
                at + 1 == chains.len()
                    && links.iter().any(|(relation, _)| self.context.scope.meaning_of(*relation) == sign)
            };
            if let Some(modulus) = self.context.scope.modulus().filter(|_| ends_with('≡')) {
                self.items.extend([
                    Math::Word("\u{a0}".into()),
                    Math::Fenced('(', vec![Math::Word("mod\u{a0}".into()), modulus.math()], ')'),
                ]);
            } else if self.show == Show::Values && ends_with('≈') {
                let tolerance =
                    self.context.scope.evaluate("ε").map_or(0.0, |tolerance| tolerance.approximate().re);
                self.items.extend([Math::Operator('±'), Role::Muted.tint(rough(tolerance))]);
            }
        }
    }

    fn apart(&self, expression: &Expression) -> Vec<Math> {
        let mut printer = Printer { items: Vec::new(), ..*self };
        printer.push(expression);
        printer.items
    }

    fn push(&mut self, expression: &Expression) {
        let worked_out = |expression: &Expression| {
            let value = (self.show == Show::Values).then(|| expression.evaluate(self.context));
            value.flatten().map(|value| self.context.scope.written(&value))
        };
        let item = match expression {
            Expression::Number(number) => Math::Number(number.clone()),
            Expression::Term(term) => self.term(term),
            Expression::Negative(x) => {
                self.items.push(Math::Operator('−'));
                return self.push(x);
            }
            Expression::Binary(x, operator, y) => {
                self.push(x);
                if "·/%".contains(*operator) {
                    self.bracket_last(|text| text.chars().skip(1).any(|c| "+−/".contains(c)));
                }
                self.items.push(if *operator == '%' {
                    Math::Word("mod".into())
                } else {
                    Math::Operator(*operator)
                });
                return self.push(y);
            }
            Expression::Power(x, exponent) => {
                let exponent = worked_out(exponent).unwrap_or_else(|| Math::Row(self.apart(exponent)));
                self.push(x);
                self.bracket_last(|text| text.contains(['+', '−', '/']));
                self.items.remove(self.items.len() - 1).sup(if let [alone] = exponent.items() {
                    alone.clone()
                } else {
                    exponent
                })
            }
            Expression::Fenced(open, x, close) => Math::Fenced(*open, self.apart(x), *close),
            Expression::Function(name, arguments) => match worked_out(expression).filter(|_| {
                WORKED_OUT.contains(&name.to_string().as_str())
                    || self.context.scope.get(&name.to_string()).is_some()
            }) {
                Some(value) => Role::Plain.tint(self.guarded(value)),
                None => {
                    let arguments: Vec<_> = arguments.iter().map(|argument| self.apart(argument)).collect();
                    Math::Row(vec![
                        name.clone(),
                        Math::Fenced('(', arguments.join(&Math::Operator(',')), ')'),
                    ])
                }
            },
            Expression::Sum { index, body } if self.show == Show::Values => {
                return self.terms_of_sum(index, body);
            }
            Expression::Sum { index, body } => {
                self.items.push(Math::Operator('∑').sub(formula(index)));
                return self.push(body);
            }
        };
        self.items.push(item);
    }

    /// The terms that are not zero.
    fn terms_of_sum(&mut self, index: &str, body: &Expression) {
        let scope = self.context.scope;
        let context = |at| Context { scope, index: Some((index, at)) };
        let counts =
            |&at: &usize| body.evaluate(context(at)).is_none_or(|term| term.approximate().abs() > 1e-9);
        let places: Vec<usize> = (0..body.list_length(scope).unwrap_or(0)).filter(counts).collect();
        let width = |&at: &usize| {
            Math::Row(Printer { context: context(at), items: Vec::new(), ..*self }.apart(body))
                .to_string()
                .len()
        };
        let room =
            if places.iter().take(SUM_ROOM).map(width).sum::<usize>() > SUM_WIDTH { 2 } else { SUM_ROOM };
        if places.is_empty() {
            self.items.push(Math::Number("0".into()));
        }
        for (position, &at) in places.iter().enumerate() {
            let hidden = places.len() > room && (room / 2..places.len() - 1).contains(&position);
            if hidden && position > room / 2 {
                continue;
            }
            self.items.extend((position > 0).then_some(Math::Operator('+')));
            let mut printer =
                Printer { context: context(at), show: self.show, items: std::mem::take(&mut self.items) };
            if hidden {
                printer.items.push(Math::Word("⋯".into()))
            } else {
                printer.push(body)
            }
            self.items = printer.items;
        }
    }

    fn term(&self, term: &Term) -> Math {
        let scope = self.context.scope;
        let shown = match term.value(self.context).as_deref().filter(|_| self.show == Show::Values) {
            None | Some(Value::Scalar(Quantity::Root { .. })) => term.symbol.clone(),
            Some(Value::Digits { negative, digits }) if scope.shown_base() == scope.base => {
                let numeral = Math::numeral(digits.trimmed(), scope.base);
                self.guarded(if *negative {
                    Math::Row(vec![Math::Operator('−'), numeral])
                } else {
                    numeral
                })
            }
            Some(value) => self.guarded(scope.written(&value.quantity(scope.base).unwrap_or(Quantity::ZERO))),
        };
        Math::Marked { role: term.symbol.role(), spot: Some(term.spot(self.context)), inner: shown.into() }
    }

    /// Brackets the value just printed if it would not read as one factor.
    fn bracket_last(&mut self, is_compound: fn(&str) -> bool) {
        if let Some(Math::Marked { inner, .. }) = self.items.last_mut()
            && self.show == Show::Values
            && !matches!(**inner, Math::Fenced(..))
            && is_compound(&inner.to_string())
        {
            **inner = Math::Fenced('(', vec![(**inner).clone()], ')');
        }
    }

    /// Brackets a value with a sign in it, where that would run into an operator or a factor.
    fn guarded(&self, value: Math) -> Math {
        let signs: &[char] = match self.items.last() {
            Some(Math::Operator('·' | '/')) => &['+', '−', '/'],
            Some(Math::Operator('+' | '−')) => &['+', '−'],
            _ if self.context.index.is_some() => &['+', '−'],
            _ => &[],
        };
        if value.to_string().contains(signs) && !matches!(value, Math::Fenced(..)) {
            Math::Fenced('(', vec![value], ')')
        } else {
            value
        }
    }
}

/// A tolerance, rounded up to hundredths or to a power of ten.
fn rough(x: f64) -> Math {
    if x <= 0.0 || x >= 0.01 {
        return Math::Number(write::real((x * 100.0).ceil() / 100.0, 2));
    }
    Math::Number("10".into()).sup(Math::Number(write::signed(x.log10().ceil())))
}
