use crate::figure::Branches;
use crate::lesson::notebook::prelude::*;
use crate::lesson::notebook::shared::{bits, lists, network};
use crate::number::Base;

/// More calls than this would be slivers.
const MAX_CALLS: usize = 64;

pub fn figure(page: &Page) -> Figure {
    let at = page.sets("i").then(|| page.at("i"));
    let main = match page.event() {
        "start" => return Figure::new("bits", in_bits(page, &["u", "v"], 0)),
        "width" => return Figure::new("bits", in_bits(page, &["u′", "v′"], 0)),
        "direct" | "minus-one" | "done" => return Figure::new("bits", in_bits(page, &["u′", "v′", "w"], 0)),
        "split" => Figure::new("bits", in_bits(page, &["u′", "v′"], page.at("l")))
            .beside(0.7, Figure::new("blocks", lists(page, &["U", "V"], None))),
        "weigh" => Figure::new("blocks", with_shifts(page, lists(page, &["U", "U′", "V", "V′"], None), "g")),
        "reorder" | "stage" | "butterfly" => Figure::titled(
            "network",
            page.say(if page.is("butterfly") { "title-twiddle" } else { "title-ring" }),
            network(page, true),
        ),
        "transformed" | "pointwise" => Figure::new("blocks", lists(page, &["û", "v̂", "ŵ"], at)),
        "inverse" => Figure::new("blocks", with_shifts(page, lists(page, &["ŵ", "t", "y"], None), "−g")),
        "packed" => Figure::new("bits", in_bits(page, &["X", "Y", "Z"], page.at("3·lg(b)")))
            .beside(0.8, Figure::new("blocks", lists(page, &["r"], None))),
        "assemble" => Figure::new(
            "blocks",
            Table { caption: Some(page.show("w")), ..with_shifts(page, lists(page, &["c"], None), "l") },
        ),
        _ => Figure::new("blocks", lists(page, &["y", "r", "c"], at)),
    };
    main.above(0.72, Figure::new("calls", calls(page)))
}

/// Numbers in binary, with every other block of `block` bits shaded.
fn in_bits(page: &Page, names: &[&'static str], block: usize) -> Columns {
    let width = if block > 0 && page.is("packed") { 1 } else { page.at("n").max(1) };
    let row = |&name: &&'static str| {
        let row = Row {
            fresh: false,
            ..bits(page, name, formula(name).role()).padded(width, Cell::new(0, Role::Muted))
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
fn with_shifts(page: &Page, mut table: Table, exponent: &str) -> Table {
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
fn calls(page: &Page) -> Branches {
    let label = |n: usize| Entry::new(page.words.rich(&say!("label-width", n)));
    let (mut levels, mut n, mut count) = (vec![vec![label(page.at("n"))]], page.at("n"), 1);
    while n > page.at("κ") && levels.len() < 3 && (levels.len() == 1 || count << (n.ilog2() / 2) <= MAX_CALLS)
    {
        let b = 1 << (n.ilog2() / 2);
        (n, count) = (2 * n / b, count * b);
        let shown = count.min(MAX_CALLS);
        let look = |call: usize| match call * page.at("b") / shown {
            top if page.is("pointwise") && top == page.at("i") => Look::Current,
            top if top < page.len("ŵ") => Look::Finished,
            _ => Look::Faint,
        };
        levels.push((0..shown).map(|call| label(n).looking(look(call))).collect());
    }
    Branches(levels)
}
