//! The division as it is written on paper.

use super::Divide;
use super::tableau::{LINES, LineMeaning, TableauLine};
use crate::algorithm::divide::DivideStep;
use crate::lesson::prelude::*;
use crate::number::{Digits, write};
use crate::text::Math;

pub fn columns(page: &Page<Divide>) -> Columns {
    let (tableau, step, base) = (page.extra, &page.step, page.form.base);
    let (i, half) = (tableau.i, tableau.v.len() / 2);
    let in_digit = !matches!(
        step,
        DivideStep::Start
            | DivideStep::Short
            | DivideStep::Normalize { .. }
            | DivideStep::Unnormalize { .. }
            | DivideStep::Done
    );
    // From then on the claims speak of the numbers as given, and the tableau keeps the scaled ones.
    let is_scaled_back = tableau.d > 1 && matches!(step, DivideStep::Unnormalize { .. } | DivideStep::Done);
    let mut dividend = Row::number("u", &tableau.u, Role::U).named(if is_scaled_back { "" } else { "u" });
    dividend.label = Rich::sum(Role::V.tint(Math::Number(write::digits(&tableau.v, base, 10))));
    dividend.bracket = true;
    if matches!(step, DivideStep::Normalize { d: 2.., .. }) {
        dividend = dividend.arriving("q").noted(filled("× #", &[Role::Plain.of(tableau.d)]));
    }
    let mut rows = vec![quotient(page, in_digit), dividend];
    rows.extend(tableau.lines.iter().map(|line| line_row(page, line)));

    let (mut links, last) = (Vec::new(), rows.len() - 1);
    let is_remainder_written =
        matches!(step, DivideStep::Subtract { .. } | DivideStep::Correct { .. } | DivideStep::AddBack { .. });
    let (above, row) = (rows[last - 1].key.clone(), rows.remove(last));
    let holds_part =
        tableau.corrections == 0 && tableau.lines.iter().rev().nth(1).is_none_or(|line| line.column > i);
    rows.push(match step {
        _ if !in_digit => row,
        _ if is_remainder_written => row.arriving(&above),
        _ if last == 1 => row.looking(Look::Lit, i..tableau.u.len()),
        DivideStep::BringDown { .. } => {
            links.push(Link::Drop(("u".into(), i), row.key.clone()));
            row.named("u′").all(Look::Lit).with([0], |_, cell| cell.copy("u", i))
        }
        _ if holds_part => row.named("u′").all(Look::Lit),
        _ => row.all(Look::Lit),
    });
    if let Some(row) = rows.last_mut().filter(|row| last > 1 && row.name.is_empty() && !is_scaled_back) {
        row.name = "r";
    }
    if tableau.lines.first().is_some_and(|line| line.serial > 0) {
        let column = tableau.lines[0].column + half;
        rows.insert(
            2,
            Row::new("gap", []).small().shifted(column).signed('⋮').noted(page.words.phrase("note-scrolled")),
        );
    }
    let focus = if in_digit { i + half } else { tableau.u.len() };
    let height = 2 + LINES.min(2 * tableau.q.len() + 2);
    Columns { height, links, ..Columns::new(base, page.form.natural("u").len() + 1, focus.min(i + 2), rows) }
        .divided_as_in(page.words.language())
}

fn quotient(page: &Page<Divide>, in_digit: bool) -> Row {
    let tableau = page.extra;
    let cell = |place: usize| match page.step {
        _ if place < tableau.i => Cell::WAITING,
        DivideStep::Digit { .. } if place == tableau.i => {
            Cell { look: Look::Finished, ..Cell::new(tableau.q[place], Role::Result) }
        }
        _ if place > tableau.i || !in_digit => Cell::new(tableau.q[place], Role::Result),
        DivideStep::BringDown { .. } => Cell::WAITING,
        DivideStep::Subtract { .. } | DivideStep::Stuck => {
            Cell { look: Look::Lit, name: "q̂", ..Cell::new(tableau.guess(), Role::Active) }
        }
        _ => {
            Cell { look: Look::Current, name: "q̂", fresh: true, ..Cell::new(tableau.guess(), Role::Active) }
        }
    };
    let row = match page.step {
        DivideStep::Short | DivideStep::Done => {
            Row::number("q", tableau.q.trimmed(), Role::Result).all(Look::Finished)
        }
        _ => Row::new("q", (0..tableau.q.len()).map(cell)),
    };
    row.named("q").labelled(formula("q"))
}

fn line_row(page: &Page<Divide>, line: &TableauLine) -> Row {
    let divisor_length = page.extra.v.len();
    let role = if matches!(line.meaning, LineMeaning::AddedBack | LineMeaning::TakenAgain) {
        Role::V
    } else if line.value.is_negative() {
        Role::Active
    } else {
        Role::Plain
    };
    let row = Row::number(format!("line {}", line.serial), line.value.magnitude(), role).shifted(line.column);
    let operand = |row: Row, sign| row.padded(divisor_length, Cell::default()).signed(sign);
    match line.meaning {
        LineMeaning::Multiple(q) => operand(row, '−').noted(filled("#·v", &[Role::Active.of(q)])),
        LineMeaning::AddedBack => operand(row, '+').noted(page.words.phrase("note-back")),
        LineMeaning::TakenAgain => operand(row, '−').noted(page.words.phrase("note-again")),
        LineMeaning::Remainder => {
            let row = row
                .ruled(line.column..(line.column + divisor_length + 1).min(page.form.natural("u").len() + 1));
            if line.value.is_negative() {
                row.negative().noted(page.words.phrase("note-negative"))
            } else {
                row
            }
        }
    }
}
