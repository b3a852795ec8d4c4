//! The digit products, each in the column where it counts, over the sum that they run into.

use super::{Multiply, ProductOrder};
use crate::algorithm::multiply::schoolbook::SchoolbookStep;
use crate::lesson::prelude::*;
use std::ops::Range;

/// Rows of the grid on show at once.
const GRID_ROWS: usize = 4;

pub fn columns(page: &Page<Multiply>) -> Columns {
    let (u, v, order) = (page.form.natural("u"), page.form.natural("v"), ProductOrder::of(page.variant));
    let (n, m) = (u.len(), v.len());
    // The places of u and of v that the step reads, and the column that it works in.
    let (of_u, of_v, focus) = match page.step {
        SchoolbookStep::Start => {
            (0..0, 0..0, if order == ProductOrder::Horner { m.saturating_sub(1) } else { 0 })
        }
        SchoolbookStep::Product { i, j, .. } | SchoolbookStep::Gather { i, j, .. } => {
            (i..i + 1, j..j + 1, i + j)
        }
        SchoolbookStep::Partial { j, .. } => (0..n, j..j + 1, j),
        SchoolbookStep::Row { j } | SchoolbookStep::Shift { j } | SchoolbookStep::Sum { j, .. } => {
            (0..0, j..j + 1, j)
        }
        SchoolbookStep::RowEnd { j, .. } => (0..0, j..j + 1, n + j),
        SchoolbookStep::Settle { k, .. } => (0..0, 0..0, k),
        SchoolbookStep::Done => (0..0, 0..0, n + m),
    };
    let width = (n + m).max(n.max(m).max(1) + 1);
    let mut rows = vec![
        Row::variable("u", u).looking(Look::Lit, of_u.clone()),
        Row::variable("v", v).looking(Look::Lit, of_v.clone()).padded(n, Cell::default()).signed('×'),
    ];
    let current = if of_v.is_empty() { focus.min(m.saturating_sub(1)) } else { of_v.start };
    let first = current.saturating_sub(GRID_ROWS - 2).min(m.saturating_sub(GRID_ROWS));
    for j in (first..m.min(first + GRID_ROWS)).filter(|_| n > 0) {
        let lit = if of_v.contains(&j) { of_u.clone() } else { 0..0 };
        let row = grid_row(page, j, lit);
        rows.push(if j == first { row.ruled(0..width) } else { row });
    }
    let mut below = running_sum(page, of_v.start);
    below[0].rule = Some(0..width);
    rows.extend(below);

    let (equation, carried) = match page.step {
        SchoolbookStep::Product { carry, .. } => {
            (Some("w′_(i+j) + u_i·v_j + c_(i−1) = c_i·b + w_(i+j)"), carry > 0)
        }
        SchoolbookStep::Gather { .. } => (Some("z′ + u_i·v_j = z_k"), false),
        SchoolbookStep::Settle { carry, .. } if order == ProductOrder::Columns => {
            (Some("t = c_k·b + w_k"), carry > 0)
        }
        SchoolbookStep::Settle { carry, .. } => (Some("z_k + c_(k−1) = c_k·b + w_k"), carry > 0),
        _ => (None, false),
    };
    Columns {
        banded: equation.is_some(),
        numbered: true,
        links: carried.then(|| Link::Hop(("c".into(), focus))).into_iter().collect(),
        caption: Some(equation.map(|equation| page.show(equation)).unwrap_or_default()),
        ..page.columns(width, focus, rows)
    }
}

/// Whether uᵢ·vⱼ has been formed by this step.
fn is_formed(order: ProductOrder, step: &SchoolbookStep, (i, j): (usize, usize)) -> bool {
    match *step {
        SchoolbookStep::Start => false,
        SchoolbookStep::Gather { i: now_i, j: now_j, .. } if order == ProductOrder::Columns => {
            (i + j, j) <= (now_i + now_j, now_j)
        }
        SchoolbookStep::Product { i: now_i, j: now_j, .. }
        | SchoolbookStep::Gather { i: now_i, j: now_j, .. } => (j, i) <= (now_j, now_i),
        SchoolbookStep::Row { j: now } => j < now,
        SchoolbookStep::RowEnd { j: now, .. } => j <= now,
        SchoolbookStep::Shift { j: now } => j > now,
        SchoolbookStep::Partial { j: now, .. } | SchoolbookStep::Sum { j: now, .. } => j >= now,
        SchoolbookStep::Settle { k, .. } => order == ProductOrder::CarryLast || i + j <= k,
        SchoolbookStep::Done => true,
    }
}

fn grid_row(page: &Page<Multiply>, j: usize, lit: Range<usize>) -> Row {
    let (u, v, order) = (page.form.natural("u"), page.form.natural("v"), ProductOrder::of(page.variant));
    let cell = |i: usize| match is_formed(order, &page.step, (i, j)) {
        true => Cell::new(u64::from(u[i]) * u64::from(v[j]), Role::Plain),
        false => Cell::WAITING,
    };
    Row::new(format!("grid {j}"), (0..u.len()).map(cell))
        .with(lit, |i, cell| (cell.look, cell.from) = (Look::Lit, Some(("u".into(), i))))
        .shifted(j)
        .small()
        .noted(filled("u_i·#", &[Role::V.of(v[j])]))
}

/// The rows under the grid, where `j` is the current row.
fn running_sum(page: &Page<Multiply>, j: usize) -> Vec<Row> {
    let (sums, order) = (page.extra, ProductOrder::of(page.variant));
    let labelled = |row: Row, name| row.named(name).labelled(formula(name));
    let digits = |name, digits: &[u32]| {
        labelled(Row::new(name, digits.iter().map(|&digit| Cell::new(digit, Role::Result))), name)
    };
    let mut c = Row::carries(&sums.carries).noted(page.words.phrase("note-carries"));
    let mut before = digits("w′", &sums.before).small().noted(page.words.phrase("note-before"));
    let mut z = labelled(Row::new("z", sums.z.iter().map(|&sum| Cell::new(sum, Role::Plain))), "z").small();
    let mut p = labelled(Row::new("p", []), "p").small().shifted(j);
    let mut w = digits("w", &sums.w);
    match page.step {
        SchoolbookStep::Start => {}
        SchoolbookStep::Row { .. } if order == ProductOrder::Rows => {
            before = before.with(0..sums.before.len(), |place, cell| cell.copy("w", place));
        }
        SchoolbookStep::Row { .. } => {}
        SchoolbookStep::Product { i, .. } => {
            before = before.looking(Look::Lit, [i + j]);
            c = c.shifted(j + 1).with([i], |_, cell| cell.arrive("c", i + j));
            w = w.with([i + j], |k, cell| cell.arrive(&format!("grid {j}"), k));
        }
        SchoolbookStep::RowEnd { .. } => {
            c = c.shifted(j + 1);
            w = w.with([page.len("u") + j], |k, cell| cell.arrive("c", k));
        }
        SchoolbookStep::Shift { .. } | SchoolbookStep::Partial { .. } | SchoolbookStep::Sum { .. } => {
            before = before.shifted(j);
            w = labelled(Row::number("w", &sums.w, Role::Result), "w").shifted(j);
            let partial =
                labelled(Row::number("p", &sums.p, Role::Plain), "p").small().shifted(j).signed('+');
            match page.step {
                SchoolbookStep::Shift { .. } => w = w.with([0], |_, cell| cell.arrive("v", j)),
                SchoolbookStep::Partial { .. } => p = partial.arriving(&format!("grid {j}")),
                _ => (p, w) = (partial, w.arriving("p")),
            }
        }
        SchoolbookStep::Gather { i, .. } => {
            z = z.with([i + j], |k, cell| cell.arrive(&format!("grid {j}"), k))
        }
        SchoolbookStep::Settle { k, .. } => {
            z.cells.truncate(sums.settling(k, order).len());
            z = z.looking(Look::Lit, [k]);
            c = c.with([k], |_, cell| cell.arrive("c", k));
            w = w.with([k], |_, cell| cell.arrive("z", k));
        }
        SchoolbookStep::Done => {
            w = page.row("w");
            before.cells.clear();
            c.cells.truncate(if order == ProductOrder::Rows { 0 } else { page.len("w").saturating_sub(1) });
        }
    }
    match order {
        ProductOrder::Rows => vec![before, c, w],
        ProductOrder::Horner => vec![before, p, w],
        ProductOrder::Columns | ProductOrder::CarryLast => {
            vec![z.noted(page.words.phrase("note-columns")), c, w]
        }
    }
}
