//! Evaluation, which is the same for a claim and for a line of a program.

use super::environment::{Environment, Evaluated, Position, Undefined};
use super::expression::{Expression, Places, Relations, Series, Statement, Term};
use super::{Quantity, Scope, Value};
use crate::number::{Digits, from_big};
use crate::text::Spot;
use dashu_int::IBig;
use dashu_int::ops::{Abs, UnsignedAbs};
use std::borrow::Cow;
use std::cmp::Ordering;
use std::ops::Range;

#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub environment: &'a dyn Environment,
    /// The index of the innermost sum or series.
    pub index: Option<&'a Index<'a>>,
    pub at: Position,
}

pub struct Index<'a> {
    pub name: &'a str,
    pub value: Quantity,
    pub outer: Option<&'a Index<'a>>,
}

impl<'a, E: Environment> From<&'a E> for Context<'a> {
    fn from(environment: &'a E) -> Self {
        Self { environment, index: None, at: Position::default() }
    }
}

impl Context<'_> {
    fn deeper(self) -> Evaluated<Self> {
        let at = Position { depth: self.at.depth + 1, ..self.at };
        self.environment.visit(at).map(|()| Self { at, ..self })
    }

    /// For a subscript or the end of a range, which is no arithmetic on the operands.
    pub fn in_subscript(self) -> Self {
        Self { at: Position { is_in_subscript: true, ..self.at }, ..self }
    }

    fn operate(self, x: &Quantity, sign: char, y: &Quantity) -> Evaluated<Quantity> {
        self.environment.operate(x, sign, y, self.at)
    }

    fn quantity(self, value: &Value) -> Evaluated<Quantity> {
        self.environment.handle(value, matches!(value, Value::Digits { .. }))?;
        Ok(value.quantity(self.environment.base()))
    }

    /// A copy, if it is not one already.
    pub fn owned(self, value: Cow<Value>) -> Evaluated<Value> {
        self.environment.handle(&value, false).map(|()| value.into_owned())
    }

    pub fn entry(self, value: Value) -> Evaluated<Quantity> {
        self.environment.handle(&value, matches!(value, Value::Digits { .. }))?;
        Ok(value.into_entry(self.environment.base()))
    }
}

pub(super) fn all_hold(all: &[Relations], scope: &Scope) -> Option<bool> {
    all.iter().try_fold(true, |so_far, relations| Some(relations.hold(scope.into(), None).ok()? && so_far))
}

impl Statement {
    pub fn applies(&self, scope: &Scope) -> Option<bool> {
        all_hold(&self.premises, scope)
    }

    pub fn holds(&self, scope: &Scope) -> Option<bool> {
        Some(!self.applies(scope)? || all_hold(&self.conclusions, scope)?)
    }
}

/// Two values, and whether a relation holds between them.
pub struct Comparison {
    pub left: Quantity,
    pub relation: char,
    pub right: Quantity,
    pub holds: bool,
}

/// Where the comparisons that decide a condition are noted, if anywhere.
type Notes<'a> = Option<&'a mut Vec<Comparison>>;

impl Relations {
    fn hold(&self, context: Context, mut notes: Notes) -> Evaluated<bool> {
        let mut left = self.0.evaluate(context)?;
        let mut all_hold = true;
        for &(relation, ref right) in &self.1 {
            let right = right.evaluate(context)?;
            let holds = related(&left, relation, &right, context.environment)
                .ok_or_else(|| Undefined::Operands(relation.to_string()))?;
            all_hold &= holds;
            if let Some(notes) = &mut notes {
                notes.push(Comparison { left, relation, right: right.clone(), holds });
            }
            left = right;
        }
        Ok(all_hold)
    }
}

pub(super) fn related(
    x: &Quantity,
    relation: char,
    y: &Quantity,
    environment: &dyn Environment,
) -> Option<bool> {
    environment.compares(x, y);
    let order = |is: fn(Ordering) -> bool| x.order(y).map(is);
    match (relation, environment.modulus(), environment.get("ε")) {
        ('≡', Some(modulus), _) => Some(x.combine('−', y).modulo(modulus)? == Quantity::ZERO),
        ('≡' | '≈', _, Some(tolerance)) => {
            let tolerance = tolerance.quantity(environment.base()).real()?;
            Some(x.combine('−', y).coefficients().iter().all(|error| error.approximate().abs() <= tolerance))
        }
        ('=' | '≡', ..) => Some(environment.are_equal(x, y)),
        ('≠', ..) => Some(!environment.are_equal(x, y)),
        ('<', ..) => order(Ordering::is_lt),
        ('≤', ..) => order(Ordering::is_le),
        ('>', ..) => order(Ordering::is_gt),
        ('≥', ..) => order(Ordering::is_ge),
        _ => None,
    }
}

impl Expression {
    /// Its value as arithmetic takes it.
    pub fn evaluate(&self, context: Context) -> Evaluated<Quantity> {
        let context = context.deeper()?;
        match self {
            Self::Number(_, value) => Ok((**value).clone()),
            Self::Binary(x, sign, y) => x.with(*sign, y, context),
            Self::Power(x, exponent) => x.raised(exponent, context),
            // A quotient of long integers need not be reduced first.
            Self::Fenced('⌊', inner, _) if let Self::Binary(x, '/', y) = &**inner => {
                x.with('÷', y, context)
            }
            Self::Negative(x) => x.signed('−', context),
            Self::Fenced(open, x, _) => x.signed(*open, context),
            Self::Sum { .. } | Self::SumOf(_) => self.sum(context),
            Self::Relations(_) | Self::Not(_) | Self::Logic(..) => Ok(u32::from(self.holds(context)?).into()),
            Self::Term(_) | Self::Function(..) | Self::ListOf(_) | Self::List(_) | Self::Entry(..) => {
                context.quantity(&*self.value(context)?)
            }
        }
    }

    /// Its value as a variable holds it.
    pub fn value<'a>(&self, context: Context<'a>) -> Evaluated<Cow<'a, Value>> {
        let context = context.deeper()?;
        match self {
            Self::Term(term) => term.value(context),
            Self::Fenced('(', x, _) => x.value(context),
            Self::Function(function, arguments) => {
                let arguments = Self::values(arguments, context)?;
                context.environment.call(&function.name, arguments, context.at).map(Cow::Owned)
            }
            Self::List(_) | Self::ListOf(_) => self.list(context).map(Cow::Owned),
            Self::Entry(x, places) => places.of(&*x.value(context)?, "…", context).map(Cow::Owned),
            Self::Binary(x, sign, y) if context.environment.is_program() => {
                x.with_length(*sign, y, context).map(Cow::Owned)
            }
            Self::Negative(x) if context.environment.is_program() => x.negated(context).map(Cow::Owned),
            _ => Ok(Cow::Owned(self.evaluate(context)?.into())),
        }
    }

    /// To arithmetic a list is a polynomial, which has no zeros at its top. A program gets those back.
    #[inline(never)]
    fn with_length(&self, sign: char, other: &Self, context: Context) -> Evaluated<Value> {
        let operand = |x: &Self| x.value(context).and_then(|x| Ok((context.quantity(&x)?, x.entries())));
        let ((x, m), (y, n)) = (operand(self)?, operand(other)?);
        let length = match (m, n) {
            (Some(m), Some(n)) if sign == '·' => Some(if m.min(n) == 0 { 0 } else { m + n - 1 }),
            _ => m.max(n),
        };
        Ok(padded(context.operate(&x, sign, &y)?, length))
    }

    #[inline(never)]
    fn negated(&self, context: Context) -> Evaluated<Value> {
        let x = self.value(context)?;
        let negated = context.in_subscript().operate(&Quantity::ZERO, '−', &context.quantity(&x)?)?;
        Ok(padded(negated, x.entries()))
    }

    pub fn values<'a>(all: &[Self], context: Context<'a>) -> Evaluated<Vec<Cow<'a, Value>>> {
        let mut values = Vec::with_capacity(all.len());
        for expression in all {
            values.push(expression.value(context)?);
        }
        Ok(values)
    }

    /// Its value as a condition. `and` and `or` stop as soon as they know.
    pub fn holds(&self, context: Context) -> Evaluated<bool> {
        self.holds_noting(context, None)
    }

    pub fn holds_noting(&self, context: Context, mut notes: Notes) -> Evaluated<bool> {
        let context = context.deeper()?;
        let mut holds = |part: &Self| part.holds_noting(context, notes.as_deref_mut());
        Ok(match self {
            Self::Relations(relations) => relations.hold(context, notes)?,
            Self::Fenced('(', x, _) => holds(x)?,
            Self::Not(x) => !holds(x)?,
            Self::Logic(x, '∧', y) => holds(x)? && holds(y)?,
            Self::Logic(x, '∨', y) => holds(x)? || holds(y)?,
            Self::Logic(x, _, y) => holds(x)? != holds(y)?,
            _ => !self.evaluate(context)?.equals(&Quantity::ZERO),
        })
    }

    /// Its value as a place or the end of a range, for the sake of `what`.
    pub fn whole_number(&self, what: &str, context: Context) -> Evaluated<IBig> {
        match self.evaluate(context.in_subscript())? {
            Quantity::Integer(value) => Ok(value),
            _ => Err(Undefined::Operands(what.to_owned())),
        }
    }

    fn with(&self, sign: char, other: &Self, context: Context) -> Evaluated<Quantity> {
        context.operate(&self.evaluate(context)?, sign, &other.evaluate(context)?)
    }

    fn raised(&self, exponent: &Self, context: Context) -> Evaluated<Quantity> {
        let is_root = matches!(self, Self::Term(term) if ["ω", "ψ"].contains(&term.name.as_str()));
        let Some(modulus) = context.environment.modulus().filter(|_| is_root) else {
            return self.with('^', exponent, context);
        };
        // As a residue, a power of a root of unity does not grow without end.
        let power = self.evaluate(context)?.power_modulo(&exponent.evaluate(context)?, modulus);
        power.ok_or_else(|| Undefined::Operands("^".into()))
    }

    /// After a minus, or inside the brackets that open so.
    fn signed(&self, sign: char, context: Context) -> Evaluated<Quantity> {
        let x = self.evaluate(context)?;
        let negated = |x: &Quantity| context.in_subscript().operate(&Quantity::ZERO, '−', x);
        let floor = |x: &Quantity| context.in_subscript().operate(x, '÷', &1.into());
        match sign {
            '−' => negated(&x),
            '⌊' => floor(&x),
            '⌈' => negated(&floor(&negated(&x)?)?),
            '|' => match x {
                Quantity::Integer(x) => Ok(x.abs().into()),
                Quantity::Fraction(x) => Ok(x.abs().into()),
                Quantity::Real(_) | Quantity::Complex(_) | Quantity::Root { .. } => {
                    Ok(x.approximate().abs().into())
                }
                _ => Err(Undefined::Operands("abs".into())),
            },
            _ => Ok(x),
        }
    }

    fn sum(&self, context: Context) -> Evaluated<Quantity> {
        let mut sum = Quantity::ZERO;
        let mut add = |body: &Self, context: Context| {
            sum = context.operate(&sum, '+', &body.evaluate(context)?)?;
            Ok(())
        };
        match self {
            Self::Sum { index, body } => {
                let length =
                    body.list_length(context.environment).ok_or_else(|| Undefined::Name(index.clone()))?;
                each(index, IBig::ZERO..length.into(), context, &mut |context| add(body, context))?;
            }
            Self::SumOf(series) => series.each(context, &mut |context| add(&series.body, context))?,
            _ => {}
        }
        Ok(sum)
    }

    fn list(&self, context: Context) -> Evaluated<Value> {
        let (mut entries, mut weight) = (Vec::new(), 0);
        let mut push = |item: &Self, context: Context| {
            let entry = context.entry(context.owned(item.value(context)?)?)?;
            weight += entry.weight();
            entries.push(entry);
            if weight > super::MAX_BYTES { Err(Undefined::TooLarge) } else { Ok(()) }
        };
        match self {
            Self::List(items) => items.iter().try_for_each(|item| push(item, context))?,
            Self::ListOf(series) => series.each(context, &mut |context| push(&series.body, context))?,
            _ => {}
        }
        Ok(Value::List(entries))
    }

    /// The length of the list that the first factor reaches into.
    pub(super) fn list_length(&self, environment: &dyn Environment) -> Option<usize> {
        match self {
            Self::Binary(first, ..) => first.list_length(environment),
            Self::Term(term) => match environment.get(&term.subscript.as_ref()?.list)? {
                Value::Digits { digits, .. } => Some(digits.len()),
                Value::List(entries) => Some(entries.len()),
                Value::Scalar(_) => None,
            },
            _ => None,
        }
    }
}

impl Value {
    fn entries(&self) -> Option<usize> {
        if let Self::List(entries) = self { Some(entries.len()) } else { None }
    }
}

/// As a list of at least this length, if there is one.
fn padded(x: Quantity, length: Option<usize>) -> Value {
    let Some(length) = length else { return x.into() };
    let mut entries = x.coefficients().to_vec();
    entries.resize(length.max(entries.len()), Quantity::ZERO);
    Value::List(entries)
}

type Visit<'a> = &'a mut dyn FnMut(Context) -> Evaluated<()>;

fn each(name: &str, mut range: Range<IBig>, context: Context, visit: Visit) -> Evaluated<()> {
    while range.start < range.end {
        let index = Index { name, value: range.start.clone().into(), outer: context.index };
        visit(Context { index: Some(&index), ..context })?;
        range.start += IBig::ONE;
    }
    Ok(())
}

impl Series {
    pub(super) fn range(&self, context: Context) -> Option<Range<i64>> {
        let [first, last] = [&self.first, &self.last].map(|end| end.evaluate(context).ok()?.small());
        Some(first?..last? + 1)
    }

    fn each(&self, context: Context, visit: Visit) -> Evaluated<()> {
        let range =
            self.first.whole_number("for", context)?..self.last.whole_number("for", context)? + IBig::ONE;
        each(&self.index.name, range, context, visit)
    }
}

impl Term {
    pub fn value<'a>(&self, context: Context<'a>) -> Evaluated<Cow<'a, Value>> {
        let mut indices = std::iter::successors(context.index, |index| index.outer);
        if let Some(index) = indices.find(|index| index.name == self.name) {
            return Ok(Cow::Owned(Value::Scalar(index.value.clone())));
        }
        if let Some(bound) = context.environment.get(&self.name) {
            return Ok(Cow::Borrowed(bound));
        }
        let name = self.subscript.as_ref().map_or(&self.name, |subscript| &subscript.list);
        match self.subscript.as_ref().zip(context.environment.get(name)) {
            Some((subscript, list)) => subscript.places.of(list, name, context).map(Cow::Owned),
            None => {
                #[cfg(test)]
                super::scope::miss(&self.name, name);
                Err(Undefined::Name(name.clone()))
            }
        }
    }

    /// Where a figure shows this term.
    pub(super) fn spot(&self, names: &dyn Environment, context: Context) -> Spot {
        let in_list = self.subscript.as_ref().filter(|subscript| names.get(&subscript.list).is_some());
        let spot = in_list.and_then(|subscript| {
            let places = from_zero(&subscript.places.range(context).ok()?);
            Some(Spot { name: subscript.list.clone(), places })
        });
        spot.unwrap_or_else(|| Spot::whole(&self.name))
    }
}

/// Without any places below zero. Past the longest number, all places are alike.
fn from_zero(places: &Range<IBig>) -> Range<usize> {
    const FAR: usize = 1 << 30;
    let place = |at: &IBig| if *at < IBig::ZERO { 0 } else { usize::try_from(at).unwrap_or(FAR).min(FAR) };
    place(&places.start)..place(&places.end)
}

impl Places {
    pub(super) fn range(&self, context: Context) -> Evaluated<Range<IBig>> {
        let high = self.high.whole_number("[ ]", context)?;
        let low =
            self.low.as_ref().map_or_else(|| Ok(high.clone()), |low| low.whole_number("[ ]", context))?;
        Ok(low..high + IBig::ONE)
    }

    /// These places of `whole`, whose name is for the error.
    fn of(&self, whole: &Value, name: &str, context: Context) -> Evaluated<Value> {
        let (environment, wanted) = (context.environment, self.range(context)?);
        let length = if let Value::List(entries) = whole { entries.len() } else { usize::MAX };
        let places = from_zero(&wanted);
        // `u[i-1..0]` may well be empty, but `u[0..i]` is a slip.
        if environment.is_program() && wanted.is_empty() && matches!(self.high, Expression::Number(..)) {
            return Err(Undefined::Order);
        }
        if environment.is_program() && !wanted.is_empty() {
            let outside = |place: &IBig| Err(Undefined::Place(name.to_owned(), place.to_string()));
            if wanted.start < IBig::ZERO {
                return outside(&wanted.start);
            } else if places.end > length {
                return outside(&(wanted.end - IBig::ONE));
            }
        }
        let within = |length: usize| places.start.min(places.end).min(length)..places.end.min(length);
        let converted;
        let digits = match whole {
            Value::List(entries) if self.low.is_some() => {
                return context.owned(Cow::Owned(Value::List(entries[within(length)].to_vec())));
            }
            Value::List(entries) => {
                return Ok(entries[within(length)].first().cloned().unwrap_or(Quantity::ZERO).into());
            }
            Value::Digits { digits, .. } => &digits[..],
            Value::Scalar(Quantity::Integer(number)) if *number >= IBig::ZERO => {
                environment.handle(whole, true)?;
                converted = from_big(&number.unsigned_abs(), environment.base());
                &converted[..]
            }
            Value::Scalar(_) => return Err(Undefined::Operands("[ ]".into())),
        };
        let digits = &digits[within(digits.len())];
        match self.low {
            Some(_) => context
                .owned(Cow::Owned(Value::Digits { negative: false, digits: digits.trimmed().to_vec() })),
            None => Ok(Value::Scalar(digits.at(0).into())),
        }
    }
}
