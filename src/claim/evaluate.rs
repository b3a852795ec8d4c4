//! Evaluation. `None` stands for anything undefined, such as a name that the step lacks.

use super::expression::{Chain, Expression, Statement, Term};
use super::{Quantity, Scope, Value};
use crate::number::{Digits, from_big};
use crate::text::Spot;
use dashu_int::ops::{Abs, UnsignedAbs};
use std::borrow::Cow;
use std::ops::{Add, Mul, Range, Sub};

/// A scope, and inside a sum the value of its index.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub scope: &'a Scope,
    pub index: Option<(&'a str, usize)>,
}

impl<'a> From<&'a Scope> for Context<'a> {
    fn from(scope: &'a Scope) -> Self {
        Self { scope, index: None }
    }
}

impl Statement {
    pub fn holds(&self, scope: &Scope) -> Option<bool> {
        let all =
            |chains: &[Chain]| chains.iter().try_fold(true, |all, chain| Some(chain.holds(scope)? && all));
        Some(!all(&self.premises)? || all(&self.conclusions)?)
    }
}

impl Chain {
    fn holds(&self, scope: &Scope) -> Option<bool> {
        let mut left = self.0.evaluate(scope.into())?;
        let mut holds = true;
        for (relation, right) in &self.1 {
            let right = right.evaluate(scope.into())?;
            holds &= match relation {
                '≈' => (left.approximate() - right.approximate()).abs() <= scope.evaluate("ε")?.real()?,
                '=' => left.order(&right)?.is_eq(),
                '≠' => left.order(&right)?.is_ne(),
                '<' => left.order(&right)?.is_lt(),
                '≤' => left.order(&right)?.is_le(),
                '>' => left.order(&right)?.is_gt(),
                _ => left.order(&right)?.is_ge(),
            };
            left = right;
        }
        Some(holds)
    }
}

impl Expression {
    pub fn evaluate(&self, context: Context) -> Option<Quantity> {
        let value = |expression: &Self| expression.evaluate(context);
        Some(match self {
            Self::Number(number) => {
                number.parse::<u64>().map(Quantity::from).or(number.parse().map(Quantity::Real)).ok()?
            }
            Self::Term(term) => term.value(context)?.quantity(context.scope.base)?,
            Self::Negative(x) => Quantity::from(0).combine(value(x)?, Sub::sub, Sub::sub),
            Self::Binary(x, '+', y) => value(x)?.combine(value(y)?, Add::add, Add::add),
            Self::Binary(x, '−', y) => value(x)?.combine(value(y)?, Sub::sub, Sub::sub),
            Self::Binary(x, '·', y) => value(x)?.combine(value(y)?, Mul::mul, Mul::mul),
            Self::Binary(x, '%', y) => value(x)?.euclid(&value(y)?)?.1,
            Self::Binary(x, _, y) => (value(x)?.real()? / value(y)?.real()?).into(),
            Self::Power(x, exponent) => value(x)?.power(&value(exponent)?)?,
            Self::Fenced('⌊', inner, _) => match &**inner {
                Self::Binary(x, '/', y) => value(x)?.euclid(&value(y)?)?.0,
                _ => return None,
            },
            Self::Fenced('|', x, _) => match value(x)? {
                Quantity::Integer(x) => x.abs().into(),
                x => x.approximate().abs().into(),
            },
            Self::Fenced(_, x, _) => value(x)?,
            Self::Function(name, arguments) => {
                let arguments = arguments.iter().map(value).collect::<Option<Vec<_>>>()?;
                match (name.to_string().as_str(), &arguments[..]) {
                    ("ℓ", [x]) => from_big(&x.integer()?.unsigned_abs(), context.scope.base).len().into(),
                    ("lg", [x]) => x.small()?.checked_ilog2()?.into(),
                    ("min", [x, y]) => if x.order(y)?.is_le() { x } else { y }.clone(),
                    ("max", [x, y]) => if x.order(y)?.is_ge() { x } else { y }.clone(),
                    _ => return None,
                }
            }
            Self::Sum { index, body } => {
                (0..body.list_length(context.scope)?).try_fold(Quantity::from(0), |sum, at| {
                    let term = body.evaluate(Context { index: Some((index, at)), ..context })?;
                    Some(sum.combine(term, Add::add, Add::add))
                })?
            }
        })
    }

    /// The length of the list that the first factor reaches into.
    pub fn list_length(&self, scope: &Scope) -> Option<usize> {
        match self {
            Self::Binary(first, ..) => first.list_length(scope),
            Self::Term(term) => match scope.get(&term.subscript.as_ref()?.list)? {
                Value::Digits { digits, .. } => Some(digits.len()),
                Value::List(entries) => Some(entries.len()),
                Value::Scalar(_) => None,
            },
            _ => None,
        }
    }
}

impl Term {
    pub fn value<'a>(&self, context: Context<'a>) -> Option<Cow<'a, Value>> {
        let scalar = |quantity| Some(Cow::Owned(Value::Scalar(quantity)));
        if let Some((_, at)) = context.index.filter(|(index, _)| *index == self.name) {
            return scalar(at.into());
        }
        if let Some(bound) = context.scope.get(&self.name) {
            return Some(Cow::Borrowed(bound));
        }
        let subscript = self.subscript.as_ref()?;
        let places = self.places(context)?;
        match (context.scope.get(&subscript.list)?, &subscript.low) {
            (Value::Digits { digits, .. }, Some(_)) => Some(Cow::Owned(Value::Digits {
                negative: false,
                digits: places.map(|at| digits.at(at)).collect(),
            })),
            (Value::Scalar(_), _) | (Value::List(_), Some(_)) => None,
            _ if places.is_empty() => scalar(0.into()),
            (Value::Digits { digits, .. }, None) => scalar(digits.at(places.start).into()),
            (Value::List(entries), None) => scalar(entries.get(places.start).cloned().unwrap_or(0.into())),
        }
    }

    /// The places that the subscript names, without any below zero.
    fn places(&self, context: Context) -> Option<Range<usize>> {
        let subscript = self.subscript.as_ref()?;
        let high = subscript.high.evaluate(context)?.small()?;
        let low = subscript.low.as_ref().map_or(Some(high), |low| low.evaluate(context)?.small())?;
        Some(low.max(0) as usize..(high + 1).max(0) as usize)
    }

    /// Where a figure shows this term.
    pub fn spot(&self, context: Context) -> Spot {
        let in_list =
            self.subscript.as_ref().filter(|subscript| context.scope.get(&subscript.list).is_some());
        context.scope.part(&self.name).unwrap_or_else(|| match (in_list, self.places(context)) {
            (Some(subscript), Some(places)) => Spot { name: subscript.list.clone(), places },
            _ => Spot::whole(&self.name),
        })
    }
}
