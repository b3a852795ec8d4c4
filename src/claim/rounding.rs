//! How much a statement of the form x ≈ y loses when its values are printed to a few digits.

use super::evaluate::{Context, Index};
use super::expression::{Expression, Relations};
use super::{Quantity, Scope};
use crate::number::Complex;

/// The last place that is printed of a complex number.
const LAST_PLACE: f64 = 0.01;
/// A term of a sum that is no larger is not printed.
pub const NEGLIGIBLE: f64 = 1e-9;

/// A tolerance within which the printed values agree, if the values themselves agree within `tolerance`.
/// If they do not it is left as it is, since a wider one could make them seem to.
pub fn widened(tolerance: f64, chains: &[Relations], scope: &Scope) -> f64 {
    if super::evaluate::all_hold(chains, scope) != Some(true) {
        return tolerance;
    }
    let of_chain = |Relations(first, links): &Relations| {
        links.iter().map(|(_, side)| side).chain([first]).map(|side| shift(side, scope.into())).sum()
    };
    let lost = chains.iter().map(of_chain).fold(0.0, f64::max);
    if lost > NEGLIGIBLE { (tolerance + lost).max(LAST_PLACE) } else { tolerance + lost }
}

/// At most how far an expression moves when its values are replaced by the printed ones.
fn shift(expression: &Expression, context: Context) -> f64 {
    match expression {
        Expression::Negative(x) | Expression::Fenced(_, x, _) => shift(x, context),
        Expression::Binary(x, '·', y) => {
            let (dx, dy) = (shift(x, context), shift(y, context));
            largest(x, context, size) * dy + dx * (largest(y, context, size) + dy)
        }
        Expression::Binary(x, _, y) => shift(x, context) + shift(y, context),
        Expression::Sum { index, body } => {
            let of_term = |at: usize| {
                let index = Index { name: index, value: at.into(), outer: context.index };
                let context = Context { index: Some(&index), ..context };
                let size = largest(body, context, size);
                if size > NEGLIGIBLE { shift(body, context) } else { size }
            };
            (0..body.list_length(context.environment).unwrap_or(0)).map(of_term).sum()
        }
        _ => largest(expression, context, rounding),
    }
}

/// The largest measure of an expression's value, or of any of its entries.
fn largest(expression: &Expression, context: Context, measure: fn(&Quantity) -> f64) -> f64 {
    let value = expression.evaluate(context).unwrap_or(Quantity::ZERO);
    value.coefficients().iter().map(measure).fold(0.0, f64::max)
}

fn size(value: &Quantity) -> f64 {
    value.approximate().abs()
}

/// How far a value is from what is printed for it. A root of unity is printed by its name.
fn rounding(value: &Quantity) -> f64 {
    let lost = |x: f64| x - (x / LAST_PLACE).round() * LAST_PLACE;
    match *value {
        Quantity::Complex(z) => Complex::new(lost(z.re), lost(z.im)).abs(),
        _ => 0.0,
    }
}
