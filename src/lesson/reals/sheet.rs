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
    let base = if page.scope.base.get() > 1000 { formula("b") } else { page.scope.show("b") };
    filled("× #^#", &[base, page.scope.show(&format!("={exponent}"))])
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
        row.from("z", (page.int_or("l − n", 0).min(0)) as isize)
    })
}

/// `sheet`, and at the end the exact value between the two floats next to it.
pub fn with_neighbours(page: &Board, sheet: Columns, exact: &str, unit: &str) -> Figure {
    let sheet = Figure::new("sheet", sheet);
    if !page.is_done || page.int("sgn(w)") == 0 && page.int(&format!("sgn({exact})")) == 0 {
        return sheet;
    }
    let at = page.real(&format!("(|{exact}| − |w|)/{unit}"));
    let ticks =
        [(0.0, "label-result"), (at.signum(), "label-next")].map(|(at, id)| (at, page.say(id))).into();
    let mut plot = Plot::new(
        Axis { ticks, ..Axis::bare(at.signum().min(0.0) - 0.25, at.signum().max(0.0) + 0.25) },
        Axis::bare(0.0, 1.0),
        100.0,
    );
    plot.mark("cut", Plotted::Arrow((at, 0.3), (0.0, 0.3)), Role::Active);
    plot.point("w", (0.0, 0.0), Rich::default(), Role::Result, false);
    plot.point(exact, (at, 0.3), page.say("label-exact"), Role::Plain, false);
    sheet.above(0.72, Figure::new("neighbours", plot))
}
