use crate::lesson::prelude::*;

/// Rows and columns on show at once.
const WINDOW: usize = 5;

/// uᵢ·vⱼ in column i and row j, around the place `(i, j)`. The highest powers come first, so that a
/// diagonal runs up to the right. A product without a `look` is not formed yet.
pub fn products(board: &Board, (i, j): (usize, usize), look: &dyn Fn(usize, usize) -> Option<Look>) -> Table {
    let window = |at: usize, length: usize| {
        let first = at.saturating_sub(WINDOW / 2).min(length.saturating_sub(WINDOW));
        (first..length.min(first + WINDOW)).rev()
    };
    let term = |name: &str, place: usize| {
        let coefficient = board.scope.show(&format!("{name}_{place}"));
        let is_fraction = coefficient.to_string().contains('/');
        let forms = if is_fraction { ["#", "(#)x", "(#)x^#"] } else { ["#", "#x", "#x^#"] };
        Entry::new(filled(forms[place.min(2)], &[coefficient, Role::Plain.of(place)]))
    };
    let cell = |c: usize, r: usize| match look(c, r) {
        Some(look) => {
            // From the term of u, at the head of its column.
            let below_head = window(j, board.len("v")).filter(|&row| row >= r).count();
            let from = (look == Look::Current).then_some((below_head as i32, 0));
            Entry { look, from, ..Entry::new(board.show(&format!("=u_{c}·v_{r}"))) }
        }
        None => Entry::muted(formula("·")),
    };
    let columns = window(i, board.len("u"));
    let head = [Entry::muted(formula("×"))].into_iter().chain(columns.clone().map(|c| term("u", c)));
    let row = |r| (r, [term("v", r)].into_iter().chain(columns.clone().map(|c| cell(c, r))).collect());
    let rows = [(usize::MAX, head.collect())].into_iter().chain(window(j, board.len("v")).map(row));
    Table { stub: 1, rule: Some(1), ..Table::new("", rows) }
}
