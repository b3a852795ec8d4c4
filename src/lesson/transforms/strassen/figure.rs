use super::SchonhageStrassen;
use crate::algorithm::multiply::strassen::StrassenStep;
use crate::algorithm::transform::NetworkStep;
use crate::figure::Branches;
use crate::lesson::prelude::*;
use crate::lesson::transforms::butterflies::{self, Naming};
use crate::number::Base;

/// More calls than this would be slivers.
const MAX_CALLS: usize = 64;

pub fn figure(page: &Page<SchonhageStrassen>) -> Figure {
    let width = page.at_or("n", 1);
    let bits = |names, width, block| Figure::new("bits", in_bits(page, names, width, block));
    let blocks = |table: Table| Figure::new("blocks", table);
    let main = match page.step {
        StrassenStep::Start => return bits(&["u", "v"], width, 0),
        StrassenStep::Width { .. } => return bits(&["u′", "v′"], width, 0),
        StrassenStep::Direct { .. } | StrassenStep::MinusOne { .. } | StrassenStep::Done => {
            return bits(&["u′", "v′", "w"], width, 0);
        }
        StrassenStep::Split { l, .. } => {
            bits(&["u′", "v′"], width, l).beside(0.7, blocks(page.lists(&["U", "V"], None)))
        }
        StrassenStep::Weigh { .. } => {
            blocks(with_shifts(page, page.lists(&["U", "U′", "V", "V′"], None), "g"))
        }
        StrassenStep::Network(ref step) => {
            let title =
                if matches!(step, NetworkStep::Butterfly { .. }) { "title-twiddle" } else { "title-ring" };
            let naming = Naming { input: "U′", outputs: None };
            Figure::titled(
                "network",
                page.say(title),
                butterflies::network(page, page.extra, page.at("b"), naming),
            )
        }
        StrassenStep::Transformed { .. } => blocks(page.lists(&["û", "v̂", "ŵ"], None)),
        StrassenStep::Pointwise { i, .. } => blocks(page.lists(&["û", "v̂", "ŵ"], Some(i))),
        StrassenStep::Inverse { .. } => blocks(with_shifts(page, page.lists(&["ŵ", "t", "y"], None), "−g")),
        StrassenStep::Packed { .. } => {
            bits(&["X", "Y", "Z"], 1, page.at("3·lg(b)")).beside(0.8, blocks(page.lists(&["r"], None)))
        }
        StrassenStep::Coefficient { i, .. } => blocks(page.lists(&["y", "r", "c"], Some(i))),
        StrassenStep::Assemble { .. } => blocks(Table {
            caption: Some(page.show("w")),
            ..with_shifts(page, page.lists(&["c"], None), "l")
        }),
    };
    main.above(0.72, Figure::new("calls", calls(page)))
}

/// Numbers in at least `width` bits, with every other block of `block` bits shaded.
fn in_bits(page: &Board, names: &[&'static str], width: usize, block: usize) -> Columns {
    let row = |&name: &&'static str| {
        let row = Row {
            fresh: false,
            ..page.bits(name, formula(name).role()).padded(width, Cell::new(0, Role::Muted))
        };
        let length = row.cells.len();
        let look = |place: usize| match block {
            0 if name == "w" => Look::Finished,
            1.. if (place / block).is_multiple_of(2) => Look::Lit,
            _ => Look::Plain,
        };
        row.with(0..length, |place, cell| cell.look = look(place))
    };
    Columns::new(Base::TWO, width, 0, names.iter().map(row).collect())
}

/// With a last column of the powers of two that the rows are shifted by.
fn with_shifts(page: &Board, mut table: Table, exponent: &str) -> Table {
    table.headings.push(page.say("heading-shift"));
    for (place, row) in &mut table.rows {
        row.push(Entry::new(Rich::sum(filled(
            "2^#",
            &[Role::Active.of(page.int(exponent) * *place as i64)],
        ))));
    }
    table
}

/// The widths of the calls, level by level.
fn calls(page: &Page<SchonhageStrassen>) -> Branches {
    let label = |n: usize| Entry::new(page.words.rich(&say!("label-width", n)));
    let (mut levels, mut n, mut count) = (vec![vec![label(page.at("n"))]], page.at("n"), 1);
    while n > page.at("κ") && levels.len() < 3 && (levels.len() == 1 || count << (n.ilog2() / 2) <= MAX_CALLS)
    {
        let b = 1 << (n.ilog2() / 2);
        (n, count) = (2 * n / b, count * b);
        let shown = count.min(MAX_CALLS);
        let look = |call: usize| match call * page.at("b") / shown {
            top if matches!(page.step, StrassenStep::Pointwise { i, .. } if i == top) => Look::Current,
            top if top < page.len("ŵ") => Look::Finished,
            _ => Look::Faint,
        };
        levels.push((0..shown).map(|call| label(n).looking(look(call))).collect());
    }
    Branches(levels)
}
