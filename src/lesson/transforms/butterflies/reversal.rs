use super::stages::{SHOWN, Stages};
use crate::algorithm::transform::bit_reversed;
use crate::lesson::prelude::*;

/// The entries of the list `name` on their way to the first places of a transform of length n, between
/// the bits of where they were and of where they go.
pub fn reversal(board: &Board, stages: &Stages, n: usize, name: &str) -> Figure {
    let (rows, bits) = (n.min(1 << SHOWN), n.ilog2().max(1) as usize);
    let width = (0.16 * bits as f64).max(0.6);
    // Longer indices leave no room to be written twice.
    let shows_turn = stages.is_reversed && bits <= 4;
    let left = if shows_turn { 2.0 * width + 0.1 } else { width };
    let right = left + 1.9;
    let mut wiring = Wiring::new((right + 1.5 + width, rows as f64 + 0.8), (100.0, 40.0));
    let index = board.words.phrase("heading-index");
    let turned = || index.clone().then(formula("→").into()).then(board.words.phrase("heading-reversed"));
    wiring.note((0.0, -0.1), left + 1.4, Entry::muted(if shows_turn { turned() } else { index.clone() }));
    let after =
        if stages.is_reversed { board.words.rich(&say!("heading-size", size = 1usize)) } else { index };
    wiring.note((right - 0.2, -0.1), width + 1.7, Entry::muted(after));
    let role = formula(name).role();
    for place in 0..rows {
        let (index, row) = match stages.is_reversed {
            true => (bit_reversed(place, n), bit_reversed(place, rows)),
            false => (place, place),
        };
        let (row, landing) = (row as f64 + 0.8, place as f64 + 0.8);
        let [was, is] = [index, place].map(|index| format!("{index:0bits$b}"));
        let binary = |text: String| Entry::new(Rich::sum(Role::Active.of(text)));
        wiring.note((0.0, row), left, binary(if shows_turn { format!("{was}→{is}") } else { was }));
        wiring.note((right + 1.0, landing), 0.5, Entry::new(formula(name).sub(role.of(index))));
        wiring.note((right + 1.5, landing), width, binary(is));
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
