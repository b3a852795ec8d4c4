//! Evaluation. `None` stands for anything undefined, such as a name that the step lacks.

use super::expression::{Chain, Expression, Statement, Term};
use super::{Quantity, Scope, Value, function};
use crate::number::Digits;
use crate::text::Spot;
use dashu_int::ops::Abs;
use std::borrow::Cow;
use std::ops::Range;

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

fn all_hold(chains: &[Chain], scope: &Scope) -> Option<bool> {
    chains.iter().try_fold(true, |all, chain| Some(chain.holds(scope)? && all))
}

impl Statement {
    pub fn applies(&self, scope: &Scope) -> Option<bool> {
        all_hold(&self.premises, scope)
    }

    pub fn holds(&self, scope: &Scope) -> Option<bool> {
        Some(!self.applies(scope)? || all_hold(&self.conclusions, scope)?)
    }
}

impl Chain {
    fn holds(&self, scope: &Scope) -> Option<bool> {
        let mut left = self.0.evaluate(scope.into())?;
        let mut holds = true;
        for (relation, right) in &self.1 {
            let right = right.evaluate(scope.into())?;
            holds &= match scope.meaning_of(*relation) {
                '≡' => left.combine('−', &right).modulo(scope.modulus()?)? == Quantity::ZERO,
                '≈' => {
                    let tolerance = scope.evaluate("ε")?.real()?;
                    left.combine('−', &right)
                        .coefficients()
                        .iter()
                        .all(|error| error.approximate().abs() <= tolerance)
                }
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
            Self::Negative(x) => Quantity::ZERO.combine('−', &value(x)?),
            Self::Binary(x, '%', y) => value(x)?.modulo(&value(y)?)?,
            Self::Binary(x, '/', y) => value(x)?.over(&value(y)?)?,
            Self::Binary(x, sign, y) => value(x)?.combine(*sign, &value(y)?),
            Self::Power(x, exponent) if matches!(&**x, Self::Term(term) if ["ω", "ψ"].contains(&term.name.as_str())) => {
                context.scope.root_power(&value(x)?, &value(exponent)?)?
            }
            Self::Power(x, exponent) => value(x)?.power(&value(exponent)?)?,
            // A quotient of long integers need not be reduced first.
            Self::Fenced('⌊', inner, _)
                if let Self::Binary(x, '/', y) = &**inner
                    && let Some((quotient, _)) = value(x)?.euclid(&value(y)?) =>
            {
                quotient
            }
            Self::Fenced('⌊', x, _) => value(x)?.floor()?,
            Self::Fenced('|', x, _) => match value(x)? {
                x if let Some(exact) = x.exact() => exact.abs().into(),
                x => x.approximate().abs().into(),
            },
            Self::Fenced(_, x, _) => value(x)?,
            Self::Function(name, arguments) => function::apply(
                &name.to_string(),
                &arguments.iter().map(value).collect::<Option<Vec<_>>>()?,
                context.scope,
            )?,
            Self::Sum { index, body } => {
                (0..body.list_length(context.scope)?).try_fold(Quantity::ZERO, |sum, at| {
                    Some(sum.combine('+', &body.evaluate(Context { index: Some((index, at)), ..context })?))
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
