//! The division as it is written on paper.

use super::Divide;
use super::state::{Kind, LINES, Line};
use crate::algorithm::divide::Event;
use crate::figure::{Cell, Columns, Link, Look, Row};
use crate::number::write;
use crate::text::{Math, Rich, Role, Words, filled, formula};
use crate::trace::Moment;

pub fn columns(lesson: &Divide, now: &Moment<Divide>, words: &Words) -> Columns {
    let (state, event) = (now.state, now.event);
    let (i, m) = (state.i, state.v.len());
    let in_digit = !matches!(
        event,
        Event::Start
            | Event::Short
            | Event::Normalize { .. }
            | Event::Unnormalize { .. }
            | Event::Done { .. }
    );
    // From then on the claims speak of the numbers as given, and the tableau keeps the scaled ones.
    let is_scaled_back = state.d > 1 && matches!(event, Event::Unnormalize { .. } | Event::Done { .. });
    let mut dividend = Row::number("u", &state.u, Role::U).named(if is_scaled_back { "" } else { "u" });
    dividend.label = Rich::sum(Role::V.tint(Math::Number(write::digits(&state.v, lesson.base, 10))));
    dividend.bracket = true;
    if matches!(event, Event::Normalize { d: 2.., .. }) {
        dividend = dividend.arriving("q").noted(filled("× #", &[Role::Plain.of(state.d)]));
    }
    let mut rows = vec![quotient(now, in_digit), dividend];
    rows.extend(state.lines.iter().map(|line| line_row(lesson, line, m, words)));

    let (mut links, last) = (Vec::new(), rows.len() - 1);
    let is_remainder_written =
        matches!(event, Event::Subtract { .. } | Event::Correct { .. } | Event::AddBack { .. });
    let (above, row) = (rows[last - 1].key.clone(), rows.remove(last));
    let holds_part =
        state.corrections == 0 && state.lines.iter().rev().nth(1).is_none_or(|line| line.column > i);
    rows.push(match event {
        _ if !in_digit => row,
        _ if is_remainder_written => row.arriving(&above),
        _ if last == 1 => row.looking(Look::Lit, i..state.u.len()),
        Event::BringDown { .. } => {
            links.push(Link::Drop(("u".into(), i), row.key.clone()));
            row.named("u′").all(Look::Lit).with([0], |_, cell| cell.from = Some(("u".into(), i)))
        }
        _ if holds_part => row.named("u′").all(Look::Lit),
        _ => row.all(Look::Lit),
    });
    if let Some(row) = rows.last_mut().filter(|row| last > 1 && row.name.is_empty() && !is_scaled_back) {
        row.name = "r";
    }
    if state.lines.first().is_some_and(|line| line.serial > 0) {
        let column = state.lines[0].column + m / 2;
        rows.insert(
            2,
            Row::new("gap", []).small().shifted(column).signed('⋮').noted(words.phrase("note-scrolled")),
        );
    }
    let focus = if in_digit { i + m / 2 } else { state.u.len() };
    let height = 2 + LINES.min(2 * state.q.len() + 2);
    Columns { height, links, ..Columns::new(lesson.base, lesson.u.len() + 1, focus.min(i + 2), rows) }
        .divided_as_in(words.language())
}

fn quotient(now: &Moment<Divide>, in_digit: bool) -> Row {
    let state = now.state;
    let cell = |place: usize| match now.event {
        _ if place < state.i => Cell::WAITING,
        Event::Digit { .. } if place == state.i => {
            Cell { look: Look::Finished, ..Cell::new(state.q[place], Role::Result) }
        }
        _ if place > state.i || !in_digit => Cell::new(state.q[place], Role::Result),
        Event::BringDown { .. } => Cell::WAITING,
        Event::Subtract { .. } | Event::Stuck => {
            Cell { look: Look::Lit, name: "q̂", ..Cell::new(state.guess(), Role::Active) }
        }
        _ => Cell { look: Look::Current, name: "q̂", fresh: true, ..Cell::new(state.guess(), Role::Active) },
    };
    let row = match now.event {
        Event::Short | Event::Done { .. } => Row::number("q", &state.q, Role::Result).all(Look::Finished),
        _ => Row::new("q", (0..state.q.len()).map(cell)),
    };
    row.named("q").labelled(formula("q"))
}

fn line_row(lesson: &Divide, line: &Line, divisor_length: usize, words: &Words) -> Row {
    let role = if matches!(line.kind, Kind::AddedBack | Kind::TakenAgain) { Role::V } else { Role::Plain };
    let row = Row::number(format!("line {}", line.serial), line.value.magnitude(), role).shifted(line.column);
    let operand = |row: Row, sign| row.padded(divisor_length, Cell::default()).signed(sign);
    match line.kind {
        Kind::Multiple(q) => operand(row, '−').noted(filled("#·v", &[Role::Active.of(q)])),
        Kind::AddedBack => operand(row, '+').noted(words.phrase("note-back")),
        Kind::TakenAgain => operand(row, '−').noted(words.phrase("note-again")),
        Kind::Remainder => {
            let row = row.ruled(line.column..(line.column + divisor_length + 1).min(lesson.u.len() + 1));
            if line.value.is_negative() { row.signed('−') } else { row }
        }
    }
}
