//! A statement with the values that it met. `style` says how numbers are written.

use crate::claim::{Comparison, Context, Expression, Quantity, Scope, Term, Value};
use crate::program::Target;
use crate::text::{Math, Role};
use dashu_int::IBig;

fn joined(parts: impl Iterator<Item = Math>, sign: char) -> Vec<Math> {
    parts.map(|part| part.items().to_vec()).collect::<Vec<_>>().join(&Math::Operator(sign))
}

fn integer(value: &IBig, context: Context, style: &Scope) -> Math {
    Value::Scalar(value.clone().into()).paid_math(context, style)
}

/// The variable that a target is, or is a place of.
pub(super) fn name(target: &Expression) -> Math {
    match target {
        Expression::Term(term) => match (&term.symbol, &term.subscript) {
            (Math::Sub(list, _), Some(_)) => (**list).clone(),
            (symbol, _) => symbol.clone(),
        },
        Expression::Entry(whole, _) => name(whole),
        _ => unreachable!("a target was checked as it was read"),
    }
}

fn is_rounded(value: &Quantity) -> bool {
    match value {
        Quantity::List(entries) => entries.first().is_some_and(is_rounded),
        _ => matches!(value, Quantity::Complex(_) | Quantity::Root { .. }),
    }
}

/// `left = value`, unless that would say the same twice.
pub(super) fn equation(left: Math, value: &Value, context: Context, style: &Scope) -> Math {
    let right = Role::Plain.tint(value.paid_math(context, style));
    if left.to_string() == right.to_string() {
        return left;
    }
    let is_rounded = match value {
        Value::Scalar(value) => is_rounded(value),
        Value::List(entries) => entries.iter().take(4).any(is_rounded),
        Value::Digits { .. } => false,
    };
    Math::Row([left.items(), &[Math::Operator(if is_rounded { '≈' } else { '=' }), right]].concat())
}

/// Formulas and what they come to. One call may come to several values.
pub(super) fn outcome(formulas: &[Expression], values: &[Value], context: Context, style: &Scope) -> Math {
    if formulas.len() == values.len() {
        let worked = |(formula, value): (&Expression, _)| {
            let shown = formula.with_values(context, style);
            // A truth value is set apart from the relation that it is the value of.
            let is_condition = matches!(formula, Expression::Relations(_) | Expression::Logic(..));
            equation(
                if is_condition { Math::Fenced('(', vec![shown], ')') } else { shown },
                value,
                context,
                style,
            )
        };
        return Math::Row(joined(formulas.iter().zip(values).map(worked), ','));
    }
    let values = joined(values.iter().map(|value| value.paid_math(context, style)), ',');
    Math::Row(vec![
        formulas[0].with_values(context, style),
        Math::Operator('='),
        Math::Fenced('(', values, ')'),
    ])
}

/// `w_2 ← 15 mod 10 = 5`, for each target.
pub(super) fn assignment(
    targets: &[Expression],
    places: &[Target],
    formulas: &[Expression],
    values: &[Value],
    context: Context,
    style: &Scope,
) -> Math {
    let located = targets.iter().zip(places).map(|(target, Target { path, .. })| {
        let path = joined(path.iter().map(|place| integer(place, context, style)), ',');
        match &path[..] {
            [] => name(target),
            [place] => name(target).sub(place.clone()),
            _ => name(target).sub(Math::Row(path)),
        }
    });
    let arrow =
        |left: &[Math], right: Math| Math::Row([left, &[Math::Operator('←')], right.items()].concat());
    if formulas.len() != values.len() {
        return arrow(&joined(located, ','), outcome(formulas, values, context, style));
    }
    let each = located
        .enumerate()
        .map(|(at, target)| arrow(&[target], outcome(&formulas[at..=at], &values[at..=at], context, style)));
    Math::Row(joined(each, ';'))
}

pub(super) fn call(procedure: &Term, arguments: &[&Value], context: Context, style: &Scope) -> Math {
    let arguments =
        joined(arguments.iter().map(|value| Role::Plain.tint(value.paid_math(context, style))), ',');
    Math::Row(vec![procedure.symbol.clone(), Math::Fenced('(', arguments, ')')])
}

pub(super) fn range(first: &IBig, last: &IBig, context: Context, style: &Scope) -> Math {
    let relation = Math::Operator(if first > last { '>' } else { '<' });
    Math::Row(vec![integer(first, context, style), relation, integer(last, context, style)])
}

/// The comparisons that bear out an invariant's verdict, worked out.
pub(super) fn sides(comparisons: &[Comparison], holds: bool, context: Context) -> Option<Math> {
    const ROOM: usize = 3;
    let telling = comparisons.iter().filter(|comparison| comparison.holds == holds).take(ROOM);
    Some(joined(telling.map(|comparison| comparison.math(context)), ','))
        .filter(|items| !items.is_empty())
        .map(Math::Row)
}
