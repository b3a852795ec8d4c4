//! The digit products, each in the column where it counts, over the sum that they run into.

use super::explain::arithmetic;
use super::{Multiply, Order};
use crate::algorithm::multiply::schoolbook::Event;
use crate::figure::{Cell, Columns, Link, Look, Row};
use crate::number::Digits;
use crate::text::{Math, Rich, Role, Words, filled, formula};
use crate::trace::Moment;
use std::ops::Range;

/// Rows of the grid on show at once.
const GRID_ROWS: usize = 4;

pub fn columns(lesson: &Multiply, now: &Moment<Multiply>, words: &Words) -> Columns {
    let (n, m) = (lesson.u.len(), lesson.v.len());
    // The places of u and of v that the step reads, and the column that it works in.
    let (of_u, of_v, focus) = match *now.event {
        Event::Start => (0..0, 0..0, if lesson.order == Order::Horner { m.saturating_sub(1) } else { 0 }),
        Event::Product { i, j, .. } | Event::Gather { i, j, .. } => (i..i + 1, j..j + 1, i + j),
        Event::Partial { j, .. } => (0..n, j..j + 1, j),
        Event::Row { j } | Event::Shift { j } | Event::Sum { j, .. } => (0..0, j..j + 1, j),
        Event::RowEnd { j, .. } => (0..0, j..j + 1, n + j),
        Event::Settle { k, .. } => (0..0, 0..0, k),
        Event::Done { .. } => (0..0, 0..0, n + m),
    };
    let width = (n + m).max(n.max(m).max(1) + 1);
    let mut rows = vec![
        Row::variable("u", &lesson.u).looking(Look::Lit, of_u.clone()),
        Row::variable("v", &lesson.v).looking(Look::Lit, of_v.clone()).padded(n, Cell::default()).signed('×'),
    ];
    let current = if of_v.is_empty() { focus.min(m.saturating_sub(1)) } else { of_v.start };
    let first = current.saturating_sub(GRID_ROWS - 2).min(m.saturating_sub(GRID_ROWS));
    for j in (first..m.min(first + GRID_ROWS)).filter(|_| n > 0) {
        let lit = if of_v.contains(&j) { of_u.clone() } else { 0..0 };
        let row = grid_row(lesson, now, j, lit);
        rows.push(if j == first { row.ruled(0..width) } else { row });
    }
    let mut below = running_sum(lesson, now, of_v.start, words);
    below[0].rule = Some(0..width);
    rows.extend(below);

    let split = |carry: u128, digit| {
        [Role::Active.of(carry), Role::Plain.of(lesson.base.get()), Role::Result.of(digit)]
    };
    let (outcome, carried) = match *now.event {
        Event::Product { digit, carry, .. } => {
            (Some(filled("#·# + #", &split(carry.into(), digit))), carry > 0)
        }
        Event::Settle { digit, carry, .. } => (Some(filled("#·# + #", &split(carry, digit))), carry > 0),
        Event::Gather { sum, .. } => (Some(Role::Plain.of(sum)), false),
        _ => (None, false),
    };
    let equation =
        |outcome: &Math| [arithmetic(lesson, now).items(), &[formula("=")], outcome.items()].concat();
    Columns {
        banded: outcome.is_some(),
        numbered: true,
        links: carried.then(|| Link::Hop(("c".into(), focus))).into_iter().collect(),
        caption: Some(outcome.map(|outcome| Rich::sum(Math::Row(equation(&outcome)))).unwrap_or_default()),
        ..Columns::new(lesson.base, width, focus, rows)
    }
}

/// Whether uᵢ·vⱼ has been formed by this step.
fn is_formed(order: Order, event: &Event, (i, j): (usize, usize)) -> bool {
    match *event {
        Event::Start => false,
        Event::Gather { i: now_i, j: now_j, .. } if order == Order::Columns => {
            (i + j, j) <= (now_i + now_j, now_j)
        }
        Event::Product { i: now_i, j: now_j, .. } | Event::Gather { i: now_i, j: now_j, .. } => {
            (j, i) <= (now_j, now_i)
        }
        Event::Row { j: now } => j < now,
        Event::RowEnd { j: now, .. } => j <= now,
        Event::Shift { j: now } => j > now,
        Event::Partial { j: now, .. } | Event::Sum { j: now, .. } => j >= now,
        Event::Settle { k, .. } => order == Order::CarryLast || i + j <= k,
        Event::Done { .. } => true,
    }
}

fn grid_row(lesson: &Multiply, now: &Moment<Multiply>, j: usize, lit: Range<usize>) -> Row {
    let cell = |i: usize| match is_formed(lesson.order, now.event, (i, j)) {
        true => Cell::new(u64::from(lesson.u[i]) * u64::from(lesson.v[j]), Role::Plain),
        false => Cell::WAITING,
    };
    Row::new(format!("grid {j}"), (0..lesson.u.len()).map(cell))
        .with(lit, |i, cell| (cell.look, cell.from) = (Look::Lit, Some(("u".into(), i))))
        .shifted(j)
        .small()
        .noted(filled("u_i·#", &[Role::V.of(lesson.v[j])]))
}

/// The rows under the grid, where `j` is the current row.
fn running_sum(lesson: &Multiply, now: &Moment<Multiply>, j: usize, words: &Words) -> Vec<Row> {
    let state = now.state;
    let labelled = |row: Row, name| row.named(name).labelled(formula(name));
    let digits = |name, digits: &[u32]| {
        labelled(Row::new(name, digits.iter().map(|&digit| Cell::new(digit, Role::Result))), name)
    };
    let mut c = Row::carries(&state.carries).noted(words.phrase("note-carries"));
    let mut before = digits("w′", &state.before).small().noted(words.phrase("note-before"));
    let mut z = labelled(Row::new("z", state.z.iter().map(|&sum| Cell::new(sum, Role::Plain))), "z").small();
    let mut p = labelled(Row::new("p", []), "p").small().shifted(j);
    let mut w = digits("w", &state.w);
    match *now.event {
        Event::Start => {}
        Event::Row { .. } if lesson.order == Order::Rows => {
            before = before.with(0..state.before.len(), |place, cell| cell.from = Some(("w".into(), place)));
        }
        Event::Row { .. } => {}
        Event::Product { i, .. } => {
            before = before.looking(Look::Lit, [i + j]);
            c = c.shifted(j + 1).with([i], |_, cell| cell.arrive("c", i + j));
            w = w.with([i + j], |k, cell| cell.arrive(&format!("grid {j}"), k));
        }
        Event::RowEnd { .. } => {
            c = c.shifted(j + 1);
            w = w.with([lesson.u.len() + j], |k, cell| cell.arrive("c", k));
        }
        Event::Shift { .. } | Event::Partial { .. } | Event::Sum { .. } => {
            before = before.shifted(j);
            w = labelled(Row::number("w", &state.w, Role::Result), "w").shifted(j);
            let partial =
                labelled(Row::number("p", &state.p, Role::Plain), "p").small().shifted(j).signed('+');
            match now.event {
                Event::Shift { .. } => w = w.with([0], |_, cell| cell.arrive("v", j)),
                Event::Partial { .. } => p = partial.arriving(&format!("grid {j}")),
                _ => (p, w) = (partial, w.arriving("p")),
            }
        }
        Event::Gather { i, .. } => z = z.with([i + j], |k, cell| cell.arrive(&format!("grid {j}"), k)),
        Event::Settle { k, .. } => {
            // The next column's sum is so far only the carry, which is drawn already.
            z.cells.truncate(if lesson.order == Order::Columns { k + 1 } else { usize::MAX });
            z = z.looking(Look::Lit, [k]);
            c = c.with([k], |_, cell| cell.arrive("c", k));
            w = w.with([k], |_, cell| cell.arrive("z", k));
        }
        Event::Done { .. } => {
            w = labelled(Row::number("w", state.w.trimmed(), Role::Result), "w").all(Look::Finished);
            before.cells.clear();
            c.cells.truncate(if lesson.order == Order::Rows { 0 } else { state.w.len().saturating_sub(1) });
        }
    }
    match lesson.order {
        Order::Rows => vec![before, c, w],
        Order::Horner => vec![before, p, w],
        Order::Columns | Order::CarryLast => vec![z.noted(words.phrase("note-columns")), c, w],
    }
}
