//! A claim as a formula, with its symbols or with their values.

mod running;
mod sentence;

pub use sentence::loosely;

use super::evaluate::{Context, Index, related};
use super::expression::{Expression, Places, Relations, Series, Statement, Term};
use super::function::WORKED_OUT;
use super::{Quantity, Scope, Value, rounding};
use crate::number::{Base, Digit, Digits, write};
use crate::text::{Math, Role, filled, formula};
use sentence::worked_out;
use std::ops::Range;

#[derive(Clone, Copy, PartialEq)]
pub enum Show {
    Symbols,
    Values,
    /// Symbols that belong to no step, and so know of no modulus.
    General,
    /// The same as pseudocode sets them.
    Code,
}

/// A sum with more terms than this is shown by its first ones and its last.
const SUM_ROOM: usize = 4;
/// Half as many are shown if they would take more bytes of text than this.
const SUM_WIDTH: usize = 56;

pub fn statement(statement: &Statement, scope: &Scope, show: Show) -> Math {
    let mut printer = Printer::new(scope, show);
    printer.chains(&statement.premises);
    if !statement.premises.is_empty() {
        printer.items.push(Math::Operator('⇒'));
    }
    printer.chains(&statement.conclusions);
    Math::Row(printer.items)
}

impl Expression {
    /// As it is set in pseudocode.
    pub fn typeset(&self) -> Vec<Math> {
        Printer::new(&Scope::default(), Show::Code).apart(self)
    }

    /// `u·v = 6`, or `… = 6` for a long formula, if it has this value and that is a number.
    pub fn equation(&self, value: &Value, scope: &Scope) -> Option<Math> {
        const ROOM: usize = 8;
        let formula = Math::Row(self.typeset());
        let shown = match value {
            Value::List(_) | Value::Scalar(Quantity::Polynomial(_)) => return None,
            Value::Digits { negative: false, digits } if scope.shown_base() == scope.base => {
                Math::numeral(digits.trimmed(), scope.base)
            }
            _ => worked_out(&formula, &value.quantity(scope.base), scope),
        };
        let name =
            if formula.to_string().chars().count() > ROOM { Math::Word("…".into()) } else { formula };
        Some(Math::Row(vec![name, Math::Operator('='), shown]))
    }
}

/// A subscript as it is set in pseudocode, where it takes the colour of its list.
pub fn places(Places { high, low }: &Places) -> Math {
    let ends: Vec<_> = [high].into_iter().chain(low).map(Expression::typeset).collect();
    let unmarked = |item| if let Math::Marked { inner, .. } = item { *inner } else { item };
    let mut items: Vec<_> = ends.join(&Math::Operator('…')).into_iter().map(unmarked).collect();
    if items.len() == 1 { items.remove(0) } else { Math::Row(items) }
}

impl Term {
    /// `w_2 = 7`, if it is a number at this step. A list is for the figure to show.
    pub fn equation(&self, scope: &Scope) -> Option<Math> {
        let printer = Printer::new(scope, Show::Values);
        let value = match &*self.value(printer.context).ok()? {
            Value::List(_) | Value::Scalar(Quantity::Polynomial(_)) => return None,
            Value::Scalar(root @ Quantity::Root { .. }) => root.math(),
            _ => printer.term(self),
        };
        let name = match (&self.symbol, &self.subscript) {
            (Math::Sub(list, _), Some(subscript)) if subscript.places.low.is_none() => {
                let place = subscript.places.range(printer.context).ok()?.start;
                (**list).clone().sub(Math::Number(write::signed(place)))
            }
            _ => self.symbol.clone(),
        };
        let is_rounded = matches!(
            *self.value(printer.context).ok()?,
            Value::Scalar(Quantity::Complex(_) | Quantity::Root { .. })
        );
        Some(Math::Row(vec![name, Math::Operator(if is_rounded { '≈' } else { '=' }), value]))
    }
}

fn signed_numeral(is_negative: bool, digits: &[Digit], base: Base) -> Math {
    let numeral = Math::numeral(digits, base);
    if is_negative { Math::Row(vec![Math::Operator('−'), numeral]) } else { numeral }
}

/// Whether a product reads best without its sign, as 2n does.
fn is_multiple(x: &Expression, y: &Expression) -> bool {
    matches!((x, y), (Expression::Number(..), Expression::Term(term)) if !matches!(term.symbol, Math::Word(_)))
}

struct Printer<'a> {
    scope: &'a Scope,
    context: Context<'a>,
    show: Show,
    /// The entry of a list that is shown even if it lies past the first few.
    focus: usize,
    /// Whether the values are a running program's, and `scope` has none.
    is_running: bool,
    items: Vec<Math>,
}

impl<'a> Printer<'a> {
    fn new(scope: &'a Scope, show: Show) -> Self {
        Self { scope, context: scope.into(), show, focus: 0, is_running: false, items: Vec::new() }
    }

    fn written(&self, value: &Quantity) -> Math {
        self.scope.written_with(value, self.focus)
    }

    /// Where the sides of a chain first differ, if they are lists. Cut short, they could look alike.
    fn first_difference(&self, Relations(first, links): &Relations) -> Option<usize> {
        let Ok(Quantity::Polynomial(left)) = first.evaluate(self.context) else { return None };
        links.iter().find_map(|(relation, side)| {
            let right = side.evaluate(self.context).ok()?;
            let entry = |list: &[Quantity], at: usize| list.get(at).cloned().unwrap_or(Quantity::ZERO);
            (0..left.len().max(right.coefficients().len())).find(|&at| {
                let [x, y] = [&left[..], right.coefficients()].map(|list| entry(list, at));
                related(&x, *relation, &y, self.scope) == Some(false)
            })
        })
    }

    fn chains(&mut self, chains: &[Relations]) {
        for (at, chain @ Relations(first, links)) in chains.iter().enumerate() {
            if self.show == Show::Values && !self.scope.is_polynomial() && !self.is_running {
                self.focus = self.first_difference(chain).unwrap_or(0);
            }
            self.items.extend((at > 0).then_some(Math::Operator(',')));
            self.push(first);
            for (relation, side) in links {
                let meaning =
                    if self.show == Show::General { *relation } else { self.scope.meaning_of(*relation) };
                self.items.push(Math::Operator(meaning));
                self.push(side);
            }
            let ends_with = |sign| {
                at + 1 == chains.len()
                    && links.iter().any(|(relation, _)| self.scope.meaning_of(*relation) == sign)
            };
            if let Some(modulus) = self.scope.modulus().filter(|_| ends_with('≡')) {
                self.items.extend([
                    Math::Word("\u{a0}".into()),
                    Math::Fenced('(', vec![Math::Word("mod\u{a0}".into()), modulus.math()], ')'),
                ]);
            } else if self.show == Show::Values && ends_with('≈') {
                let tolerance = self.scope.evaluate("ε").map_or(0.0, |tolerance| tolerance.approximate().re);
                let shown = rounding::widened(tolerance, chains, self.scope);
                self.items.extend([Math::Operator('±'), Role::Muted.tint(rough(shown))]);
            }
        }
    }

    fn apart(&self, expression: &Expression) -> Vec<Math> {
        let mut printer = Printer { items: Vec::new(), ..*self };
        printer.push(expression);
        printer.items
    }

    fn push(&mut self, expression: &Expression) {
        let value_of = |expression: &Expression| {
            (self.show == Show::Values).then(|| expression.evaluate(self.context).ok()).flatten()
        };
        let item = match expression {
            Expression::Number(number, _) => Math::Number(number.clone()),
            Expression::Term(term) => self.term(term),
            Expression::SumOf(_) | Expression::ListOf(_) | Expression::Entry(..) if self.is_running => {
                self.whole(expression)
            }
            Expression::Negative(x) => {
                self.items.push(Math::Operator('−'));
                return self.push(x);
            }
            Expression::Binary(x, '·', y) if self.show == Show::Code && is_multiple(x, y) => {
                self.push(x);
                return self.push(y);
            }
            Expression::Binary(x, operator, y) => {
                self.push_factor(x, "·/%".contains(*operator));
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
                let is_brief =
                    |value: &Quantity| !self.is_running || value.weight() < 2 * size_of::<Quantity>();
                let exponent = match value_of(exponent).filter(is_brief) {
                    Some(Quantity::Real(real)) => Math::Number(write::significant(real)),
                    Some(value) => self.scope.written(&value),
                    None => Math::Row(self.apart(exponent)),
                };
                self.push_factor(x, true);
                self.bracket_last(|text| text.contains(['+', '−', '/']));
                self.items.remove(self.items.len() - 1).sup(if let [alone] = exponent.items() {
                    alone.clone()
                } else {
                    exponent
                })
            }
            Expression::Fenced(open, x, close) => Math::Fenced(*open, self.apart(x), *close),
            Expression::Function(function, n) if function.name == "unity" && n.len() == 1 => {
                let n = Math::Row(self.apart(&n[0]));
                let n = if n.items().len() > 1 { Math::Fenced('(', vec![n], ')') } else { n };
                formula("e").sup(filled("2π i/#", &[n]))
            }
            Expression::Function(function, arguments) => {
                let is_opaque =
                    WORKED_OUT.contains(&function.name.as_str()) || self.scope.get(&function.name).is_some();
                match is_opaque.then(|| value_of(expression)).flatten() {
                    Some(_) if self.is_running => self.whole(expression),
                    Some(value) => Role::Plain.tint(self.guarded(self.written(&value))),
                    None => Math::Row(vec![
                        function.symbol.clone(),
                        Math::Fenced('(', self.listed(arguments), ')'),
                    ]),
                }
            }
            Expression::List(entries) if entries.is_empty() => {
                Math::Fenced('[', vec![Math::Word("\u{a0}".into())], ']')
            }
            Expression::List(entries) => Math::Fenced('[', self.listed(entries), ']'),
            Expression::ListOf(series) => {
                let Series { body, index, first, last } = &**series;
                let [body, first, last] = [body, first, last].map(|part| Math::Row(self.apart(part)));
                let colon = Math::Word("\u{a0}:\u{a0}".into());
                let inner = filled("### = #, …, #", &[body, colon, index.symbol.clone(), first, last]);
                Math::Fenced('[', inner.items().to_vec(), ']')
            }
            Expression::SumOf(series)
                if self.show == Show::Values
                    && let Some(range) = series.range(self.context) =>
            {
                return self.terms_of_sum(&series.index.name, range, &series.body);
            }
            Expression::SumOf(series) => {
                let [first, last] = [&series.first, &series.last].map(|end| self.apart(end));
                let from =
                    Math::Row([vec![series.index.symbol.clone(), Math::Operator('=')], first].concat());
                self.items.push(Math::Operator('∑').sub(from).sup(Math::Row(last)));
                match series.body {
                    Expression::Binary(_, '+' | '−', _)
                    | Expression::Relations(_)
                    | Expression::Logic(..) => Math::Fenced('(', self.apart(&series.body), ')'),
                    _ => return self.push(&series.body),
                }
            }
            Expression::Entry(x, script) => Math::Fenced('(', self.apart(x), ')').sub(places(script)),
            Expression::Relations(relations) => return self.chains(std::slice::from_ref(relations)),
            Expression::Not(x) => {
                self.items.push(Math::Operator('¬'));
                return self.push_factor(x, true);
            }
            Expression::Logic(x, sign, y) => {
                self.push(x);
                self.items.push(Math::Operator(*sign));
                return self.push(y);
            }
            Expression::Sum { index, body } if self.show == Show::Values => {
                return self.terms_of_sum(index, 0..body.list_length(self.scope).unwrap_or(0) as i64, body);
            }
            Expression::Sum { index, body } => {
                self.items.push(Math::Operator('∑').sub(formula(index)));
                return self.push(body);
            }
        };
        self.items.push(item);
    }

    /// In brackets if it `must_end` and its notation would run on.
    fn push_factor(&mut self, x: &Expression, must_end: bool) {
        if must_end && matches!(x, Expression::SumOf(_) | Expression::Relations(_)) {
            self.items.push(Math::Fenced('(', self.apart(x), ')'));
        } else {
            self.push(x);
        }
    }

    fn listed(&self, expressions: &[Expression]) -> Vec<Math> {
        expressions
            .iter()
            .map(|expression| self.apart(expression))
            .collect::<Vec<_>>()
            .join(&Math::Operator(','))
    }

    /// `items`, and then the term of a sum at this index.
    fn with_term(&self, items: Vec<Math>, index: &Index, body: &Expression) -> Vec<Math> {
        let mut printer = Printer { context: Context { index: Some(index), ..self.context }, items, ..*self };
        printer.push(body);
        printer.items
    }

    /// The terms that are not zero, in brackets if the sum is a factor or is subtracted.
    fn terms_of_sum(&mut self, name: &str, range: Range<i64>, body: &Expression) {
        if matches!(self.items.last(), Some(Math::Operator('·' | '/' | '−'))) {
            let mut printer = Printer { items: Vec::new(), ..*self };
            printer.terms_of_sum(name, range, body);
            return self.items.push(Math::Fenced('(', printer.items, ')'));
        }
        let outer = self.context.index;
        let index = |at: i64| Index { name, value: at.into(), outer };
        let counts = |&at: &i64| {
            let term = body.evaluate(Context { index: Some(&index(at)), ..self.context });
            term.ok().is_none_or(|term| term.approximate().abs() > rounding::NEGLIGIBLE)
        };
        let places: Vec<i64> = range.filter(counts).collect();
        let width = |&at: &i64| Math::Row(self.with_term(Vec::new(), &index(at), body)).to_string().len();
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
            if hidden {
                self.items.push(Math::Word("⋯".into()));
            } else {
                let before = std::mem::take(&mut self.items);
                self.items = self.with_term(before, &index(at), body);
            }
        }
    }

    fn term(&self, term: &Term) -> Math {
        let (scope, value) =
            (self.scope, (self.show == Show::Values).then(|| term.value(self.context).ok()).flatten());
        let shown = match value.as_deref() {
            None | Some(Value::Scalar(Quantity::Root { .. })) => term.symbol.clone(),
            Some(value) if self.is_running => self.guarded(value.paid_math(self.context, scope)),
            Some(Value::Digits { negative, digits }) if scope.shown_base() == scope.base => {
                self.guarded(signed_numeral(*negative, digits.trimmed(), scope.base))
            }
            // A vector keeps the zeros at its end, which a polynomial drops.
            Some(Value::List(entries)) if entries.len() > 1 && !scope.is_polynomial() => {
                self.written(&Quantity::Polynomial(entries.clone()))
            }
            Some(value) => self.guarded(self.written(&value.quantity(scope.base))),
        };
        let has_spot = matches!(self.show, Show::Symbols | Show::Values) && !self.is_running;
        let spot = has_spot.then(|| scope.part(&term.name).unwrap_or_else(|| term.spot(scope, self.context)));
        Math::Marked { role: term.symbol.role(), spot, inner: shown.into() }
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
    if x <= 0.0 || (0.01..1e6).contains(&x) {
        return Math::Number(write::real((x * 100.0).ceil() / 100.0, 2));
    }
    Math::Number("10".into()).sup(Math::Number(write::signed(x.log10().ceil())))
}
