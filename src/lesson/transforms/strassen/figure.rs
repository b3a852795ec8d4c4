use super::{SchonhageStrassen, meeting, strips};
use crate::algorithm::multiply::strassen::{NEVER_NEGATIVE, StrassenStep};
use crate::algorithm::transform::NetworkStep;
use crate::figure::{Branches, Route};
use crate::lesson::prelude::*;
use crate::lesson::route::{Stage, route};
use crate::lesson::transforms::butterflies::{self, Naming};
use crate::number::Base;

/// More calls than this would be slivers.
const MAX_CALLS: usize = 64;

pub fn figure(page: &Page<SchonhageStrassen>) -> Figure {
    let is_direct = matches!(page.step, StrassenStep::Direct { .. } | StrassenStep::MinusOne { .. });
    // A product that was not split has passed none of the stations.
    if is_direct || page.is_done && !page.has("U") { stage(page) } else { stage(page).under(map(page)) }
}

fn map(page: &Page<SchonhageStrassen>) -> Route {
    let blocks = |name| page.listing(name, page.at_or("b", 1));
    let whole = |name| page.whole_listing(name);
    let operands = match page.has("U") {
        true => [blocks("U"), blocks("V")],
        false if page.has("u′") => [whole("u′"), whole("v′")],
        false => [whole("u"), whole("v")],
    };
    let coefficients = if page.has("c") { [blocks("c"), None] } else { [blocks("y"), blocks("r")] };
    let stage = match page.step {
        StrassenStep::Start | StrassenStep::Width { .. } | StrassenStep::Split { .. } => Stage::Digits,
        StrassenStep::Weigh { .. } | StrassenStep::Network(_) | StrassenStep::Transformed { .. } => {
            Stage::Values
        }
        StrassenStep::Pointwise { .. } => Stage::Products,
        StrassenStep::Inverse { .. } | StrassenStep::Packed { .. } | StrassenStep::Coefficient { .. } => {
            Stage::Coefficients
        }
        StrassenStep::Assemble { .. } => Stage::Carries,
        StrassenStep::Direct { .. } | StrassenStep::MinusOne { .. } | StrassenStep::Done => Stage::Done,
    };
    route(
        page,
        stage,
        [operands, [blocks("û"), blocks("v̂")], [blocks("ŵ"), None], coefficients, [whole("w"), None]],
    )
}

fn stage(page: &Page<SchonhageStrassen>) -> Figure {
    let table = |table: Table| Figure::new("blocks", table);
    let with_calls = |figure: Figure| figure.above(0.7, Figure::new("calls", calls(page)));
    let in_ring = |key, strips| Figure::titled(key, page.say("title-ring"), strips);
    let network =
        || butterflies::network(page, page.extra, page.at("b"), Naming { input: "U′", outputs: None });
    match page.step {
        StrassenStep::Start => in_bits(page, &["u", "v"]),
        StrassenStep::Width { .. } => in_bits(page, &["u′", "v′"]),
        StrassenStep::Assemble { .. } | StrassenStep::Done if page.has("c") => {
            Figure::titled("sum", page.say("title-sum"), strips::sum(page))
        }
        StrassenStep::Direct { .. }
        | StrassenStep::MinusOne { .. }
        | StrassenStep::Assemble { .. }
        | StrassenStep::Done => in_bits(page, &["u′", "v′", "w"]),
        StrassenStep::Split { .. } => Figure::new("cut", strips::cut(page)),
        StrassenStep::Weigh { .. } => in_ring("weights", strips::weights(page))
            .beside(0.66, table(page.lists(&["U", "U′", "V", "V′"], None))),
        StrassenStep::Network(NetworkStep::Reorder { .. }) => {
            butterflies::reversal(page, page.extra, page.at("b"), "U′")
        }
        StrassenStep::Network(NetworkStep::Stage { .. }) => {
            Figure::titled("network", page.say("title-ring"), network())
        }
        StrassenStep::Network(NetworkStep::Butterfly { k, s, .. }) => {
            let close_up = butterflies::close_up(page, Some("m"), k * s, ["a_i", "a_(i+h)"]);
            let twiddle = Figure::titled("twiddle", page.say("title-twiddle"), strips::twiddle(page));
            Figure::new("network", network()).above(0.62, close_up).beside(0.52, twiddle)
        }
        StrassenStep::Transformed { .. } => with_calls(table(page.lists(&["û", "v̂", "ŵ"], None))),
        // A faulty call does not return what the strips add up to.
        StrassenStep::Pointwise { i, .. } if !page.scope.bears_out("ŵ_i = û_i·v̂_i mod m") => {
            with_calls(table(page.lists(&["û", "v̂", "ŵ"], Some(i))))
        }
        StrassenStep::Pointwise { i, .. } => with_calls(
            Figure::titled("pointwise", page.say("title-pointwise"), strips::pointwise(page))
                .beside(0.7, table(page.lists(&["û", "v̂", "ŵ"], Some(i)))),
        ),
        StrassenStep::Inverse { .. } => in_ring("unweighted", strips::unweighted(page))
            .beside(0.66, table(page.lists(&["ŵ", "t", "y"], None))),
        StrassenStep::Packed { .. } => {
            Figure::titled("packed", page.say("title-packed"), strips::packed(page))
                .above(0.58, table(wrapped_sums(page)))
        }
        StrassenStep::Coefficient { i, .. } => meeting::meeting(page).above(0.58, table(joined(page, i))),
    }
}

/// Numbers bit by bit, at the width of the call.
fn in_bits(page: &Board, names: &[&'static str]) -> Figure {
    let width = page.at_or("n", 1);
    let row = |&name: &&'static str| {
        let row = Row {
            fresh: false,
            ..page.bits(name, formula(name).role()).padded(width, Cell::new(0, Role::Muted))
        };
        row.all(if name == "w" { Look::Finished } else { Look::Plain })
    };
    Figure::new("bits", Columns::new(Base::TWO, width, 0, names.iter().map(row).collect()))
}

/// The high sums of the packed product, taken from the low ones.
fn wrapped_sums(page: &Board) -> Table {
    const MOST: usize = 8;
    let b = page.at("b");
    let row = |key, name: &str, entry: &dyn Fn(usize) -> Entry| {
        (key, [Entry::muted(formula(name))].into_iter().chain((0..b.min(MOST)).rev().map(entry)).collect())
    };
    let sum = |j: usize| Entry::new(page.show(&format!("=S_{j}")));
    let residue = |j| page.place("r", j).written().from(2, 0).staged(2);
    let rows = [
        row(0, "S_j", &sum),
        row(1, "S_(b+j)", &|j| sum(b + j)),
        row(2, "r_j = (S_j − S_(b+j)) mod b", &residue),
    ];
    let headings: String = (0..b.min(MOST)).rev().map(|j| format!("|{j}")).collect();
    Table { stub: 1, rule: Some(2), ..Table::new(&format!("j{headings}"), rows) }
}

/// Both residues of the coefficients around number i, above those that have been joined.
fn joined(page: &Board, i: usize) -> Table {
    const MOST: usize = 4;
    let places = (i / MOST * MOST..(i / MOST + 1) * MOST).rev();
    let row = |(key, (name, meaning)): (usize, (&str, &str))| {
        let entry = |j: usize| match name {
            "c" if j > i => Entry::muted(formula("·")),
            "c" if j == i => page.place(name, j).written().from(1, 0).staged(1),
            _ => page.place(name, j).looking(if j == i { Look::Lit } else { Look::Plain }),
        };
        (key, [Entry::muted(formula(meaning))].into_iter().chain(places.clone().map(entry)).collect())
    };
    // Under the fault, the products from which y comes may be wrong.
    let large = if page.is_under(NEVER_NEGATIVE) { "y_j" } else { "y_j = W_j mod m" };
    let rows = [("y", large), ("r", "r_j = W_j mod b"), ("c", "c_j")];
    let headings: String = places.clone().map(|j| format!("|{j}")).collect();
    Table {
        stub: 1,
        rule: Some(2),
        ..Table::new(&format!("j{headings}"), rows.into_iter().enumerate().map(row))
    }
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
