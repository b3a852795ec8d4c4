//! The formulas and values that stand in a sentence or a figure.

use super::{Printer, Show, signed_numeral};
use crate::claim::evaluate::related;
use crate::claim::expression::RELATIONS;
use crate::claim::{Expression, Quantity, Scope, Value};
use crate::number::{Base, from_big, write};
use crate::text::{Math, Role, formula};
use dashu_int::ops::UnsignedAbs;

/// See [`Scope::show`]. It need be no statement, and has no tolerance or modulus put after it.
pub fn loosely(source: &str, scope: &Scope) -> Math {
    if let Some(source) = source.strip_prefix('≈') {
        let value = scope.evaluate(source);
        let near = value.as_ref().map_or(f64::NAN, |value| value.approximate().re);
        let exact = value.and_then(|value| value.exact());
        let text = exact.as_ref().map_or_else(|| write::significant(near), write::significant_of);
        let is_beyond_floats = !near.is_normal() && exact.is_some_and(|exact| !exact.is_zero());
        let is_rounded = is_beyond_floats || text.replace(write::MINUS, "-").parse() != Ok(near);
        return Role::Plain.of(if is_rounded { format!("≈{text}") } else { text });
    }
    if let Some(source) = source.strip_prefix('=') {
        let value = scope.evaluate(source);
        debug_assert!(value.is_some(), "no value for {source}");
        let shown = value.map(|value| worked_out(&formula(source), &value, scope));
        return Role::Plain.tint(shown.unwrap_or(Math::Operator('?')));
    }
    if let Some(terms) = source.strip_suffix(" =") {
        let value = loosely(&format!("={terms}"), scope);
        return Math::Row([loosely(terms, scope).items(), &[Math::Operator('='), value]].concat());
    }
    let (mut printer, source) = (Printer::new(scope, Show::Values), formula(source));
    let is_sign =
        |item: &Math| matches!(item, Math::Operator(sign) if *sign == ',' || RELATIONS.contains(*sign));
    let signs = source.items().iter().filter(|item| is_sign(item)).map(Some);
    let mut left = None;
    for (side, sign) in source.items().split(is_sign).zip([None].into_iter().chain(signs)) {
        let expression = Expression::parse(side).ok();
        let value = expression.as_ref().and_then(|expression| expression.evaluate(scope.into()).ok());
        debug_assert!(value.is_some() || side.is_empty(), "no value for {source}");
        if let Some(&Math::Operator(sign)) = sign {
            let holds = left.as_ref().zip(value.as_ref()).and_then(|(x, y)| related(x, sign, y, scope));
            printer.items.push(Math::Operator(if holds == Some(false) {
                opposite(sign)
            } else {
                scope.meaning_of(sign)
            }));
        }
        expression.iter().for_each(|expression| printer.push(expression));
        left = value;
    }
    if printer.items.len() == 1 { printer.items.remove(0) } else { Math::Row(printer.items) }
}

pub(super) fn opposite(relation: char) -> char {
    match relation {
        '<' => '≥',
        '≤' => '>',
        '>' => '≤',
        '≥' => '<',
        '≠' => '=',
        _ => '≠',
    }
}

/// The value of a formula, in the base that its terms are written in.
pub fn worked_out(formula: &Math, value: &Quantity, scope: &Scope) -> Math {
    match value {
        Quantity::Integer(value) if scope.shown_base() != Base::TEN && is_long(formula, scope) => {
            signed_numeral(*value < 0.into(), &from_big(&value.unsigned_abs(), scope.base), scope.base)
        }
        _ => scope.written(value),
    }
}

/// Whether a formula is about long numbers, which are written in the working base, and not places or digits.
fn is_long(math: &Math, scope: &Scope) -> bool {
    match math {
        // A length or a degree is a place, whatever it is taken of.
        Math::Row(items) | Math::Fenced(_, items, _) => {
            let is_measured = |at: usize| at > 0 && ["ℓ", "deg", "lg"].contains(&&*items[at - 1].to_string());
            items.iter().enumerate().any(|(at, item)| !is_measured(at) && is_long(item, scope))
        }
        Math::Sub(list, _) if matches!(scope.get(&list.to_string()), Some(Value::List(_))) => true,
        _ => {
            matches!(scope.get(&math.to_string()), Some(Value::Digits { .. }))
                || ["u′", "v′"].contains(&&*math.to_string())
        }
    }
}
