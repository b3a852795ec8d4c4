//! Floats on paper: the rows that the chapter's figures share.

use crate::lesson::prelude::*;
use crate::text::Math;

/// A mantissa after its point, with its exponent beside it.
pub fn mantissa(page: &Board, name: &'static str, exponent: &str, sign: i64, role: Role) -> Row {
    let row = page.row(name).padded(page.at("n"), Cell::new(0, role));
    let length = row.cells.len();
    let row = row.with(0..length, |_, cell| cell.role = role).prefixed(formula(if sign < 0 {
        "−0."
    } else {
        "0."
    }));
    row.noted(scale(page, exponent))
}

pub fn scale(page: &Board, exponent: &str) -> Math {
    filled("× #", &[power(page, exponent)])
}

pub fn power(page: &Board, exponent: &str) -> Math {
    let base = if page.scope.base.get() > 1000 { formula("b") } else { page.scope.show("b") };
    filled("#^#", &[base, page.scope.show(&format!("={exponent}"))])
}

/// A mantissa means nothing without the exponent beside it.
pub fn sheet(page: &Board, width: usize, focus: usize, rows: Vec<Row>) -> Columns {
    Columns { needs_notes: true, ..page.columns(width, focus, rows) }
}

pub fn typed(page: &Board, name: &'static str) -> Row {
    Row::new(name, [Cell::of(page.scope.show(name), formula(name).role())]).labelled(formula(name))
}

/// The operands before any work is done, or as typed.
pub fn operand_rows(page: &Board) -> Vec<Row> {
    match page.has("x") {
        true => vec![
            mantissa(page, "x", "e", page.int("sgn(U)"), Role::U),
            mantissa(page, "y", "f", page.int("sgn(V)"), Role::V),
        ],
        false => vec![typed(page, "u"), typed(page, "v")],
    }
}

/// How many low digits of the accumulator have been chopped off.
pub fn dropped(page: &Board) -> usize {
    page.at_or("l − n", 0)
}

/// The result's mantissa, under the digits of the accumulator that it keeps.
pub fn result_row(page: &Board, shift: usize) -> Option<Row> {
    let row = page.has("m").then(|| mantissa(page, "m", "g", page.int("σ"), Role::Result).shifted(shift))?;
    Some(if page.is_done {
        row.all(Look::Finished)
    } else {
        row.copied("z", (page.int_or("l − n", 0).min(0)) as isize)
    })
}
