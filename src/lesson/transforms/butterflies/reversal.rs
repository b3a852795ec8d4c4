use super::stages::{SHOWN, Stages};
use crate::algorithm::transform::bit_reversed;
use crate::lesson::prelude::*;

/// The entries of the list `name` on their way to the first places of a transform of length n, between
/// the bits of where they were and of where they go.
pub fn reversal(board: &Board, stages: &Stages, n: usize, name: &str) -> Figure {
    let (rows, bits) = (n.min(1 << SHOWN), n.ilog2().max(1) as usize);
    let margin = (0.16 * bits as f64).max(0.6);
    let (left, right) = (margin + 0.5, margin + 2.7);
    let mut wiring = Wiring::new((right + 1.0 + margin, rows as f64 + 0.8), (100.0, 40.0));
    wiring.note((0.0, -0.1), left + 1.0, Entry::muted(board.words.phrase("heading-index")));
    let heading = if stages.is_reversed { "heading-reversed" } else { "heading-index" };
    wiring.note((right - 0.5, -0.1), margin + 1.5, Entry::muted(board.words.phrase(heading)));
    let role = formula(name).role();
    for place in 0..rows {
        let (index, row) = match stages.is_reversed {
            true => (bit_reversed(place, n), bit_reversed(place, rows)),
            false => (place, place),
        };
        let (row, landing) = (row as f64 + 0.8, place as f64 + 0.8);
        let binary = |index: usize| Entry::new(Rich::sum(Role::Active.of(format!("{index:0bits$b}"))));
        wiring.note((0.0, row), margin, binary(index));
        wiring.note((margin, row), 0.5, Entry::new(formula(name).sub(role.of(index))));
        wiring.note((right + 1.0, landing), margin, binary(place));
        let entry = Entry::default().coloured(role);
        let from = wiring.boxed((left, row), entry.clone());
        let to = wiring
            .boxed((right, landing), entry.looking(if index == place { Look::Plain } else { Look::Lit }));
        wiring.carry(from, to);
        wiring.knot(to).entry.fresh = true;
        for knot in [from, to] {
            wiring.knot(knot).rounded = Some(stages.values()[place]);
        }
    }
    let title =
        if rows < n { board.words.rich(&say!("title-first-places", rows, n)) } else { Rich::default() };
    Figure::titled("reversal", title, wiring)
}
