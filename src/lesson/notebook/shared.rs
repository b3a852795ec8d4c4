//! What several of the fast methods have in common: butterflies, the last carries, rows of bits.

use crate::claim::Quantity;
use crate::figure::{Network, Node, Wire};
use crate::lesson::notebook::prelude::*;
use crate::number::{Base, from_big};
use crate::text::Spot;
use dashu_int::ops::UnsignedAbs;

pub const BUTTERFLY: Claim =
    Claim::new("butterfly", BRISKI.section("4.1"), "a_i ≡ x′ + z·y′, a_(i+h) ≡ x′ − z·y′");
pub const BLOCK: Claim = Claim::new("block", BRISKI.section("4.1"), "a_i ≡ ∑_j p_(f+j·s)·ω^(j·k·s)");
pub const COEFFICIENT: Claim = Claim::new("coefficient", BRISKI.theorem("4.1.1"), "z_k = ∑_j u_j·v_(k−j)");
pub const CARRY: Claim = Claim::new("carry", BRISKI.section("4.1"), "c_k·b + w_k = z_k + c_(k−1)");
const DIGIT: Claim = Claim::new("digit", BRISKI.section("4.1"), "0 ≤ w_k < b");

pub const fn butterfly(phase: &'static str, lines: &'static [&'static str]) -> Cue {
    Cue::on("butterfly", phase, lines, "butterfly").claiming(&[BUTTERFLY, BLOCK])
}

pub const fn asked(butterfly: Cue) -> Cue {
    butterfly.asking("ask-butterfly", &["a_i", "a_(i+h)"], &[BUTTERFLY])
}

pub const CARRYING: Cue = Cue::on("carry", ">carries", &["carry"], "carry")
    .saying("carrying")
    .claiming(&[COEFFICIENT, CARRY])
    .asking("ask-carrying", &["w_k", "c_k"], &[DIGIT, CARRY]);

/// A `cutoff` that is left out suits the length: `small` shows the method, and `large` is fastest.
pub fn cutoff(form: &Form, small: usize, large: usize) -> usize {
    const LONG: f64 = 128.0;
    match form.count("cutoff") {
        0 if form.length("u").min(form.length("v")) > LONG => large,
        0 => small,
        given => given as usize,
    }
}

pub fn has_cutoff(form: &Form) -> Result<(), Refusal> {
    let is_zero = form.is_given("cutoff") && form.count("cutoff") == 0;
    if is_zero {
        Err(Code::Limit.of("cutoff", say!("error-range", name = "cutoff", min = "1", max = "2³² − 1")))
    } else {
        Ok(())
    }
}

pub fn carrying(page: &Page) -> Figure {
    let (k, width, banded) = (page.at("k"), page.len("u") + page.len("v"), page.is("carry"));
    let w = if page.is("done") {
        page.row("w")
    } else {
        Row { fresh: false, ..page.row("w").from("z", 0).waiting(page.len("w")..width) }
    };
    let rows = match page.has("z") {
        true => vec![page.carries("c"), page.row("z"), w.ruled(0..width)],
        false => vec![page.row("u"), page.row("v"), w.ruled(0..width.max(1))],
    };
    let links = (banded && page.int("c_k") != 0).then(|| Link::Hop(("c".into(), k))).into_iter().collect();
    let caption = Some(page.show_on("carry", "z_k + c_(k−1) = c_k·b + w_k"));
    Figure::new(
        "carries",
        Columns {
            numbered: true,
            banded,
            links,
            caption,
            ..page.columns(width + 1, if banded { k } else { 0 }, rows)
        },
    )
}

/// A whole number as a row of bits.
pub fn bits(page: &Page, name: &'static str, role: Role) -> Row {
    let value =
        page.scope.evaluate(name).and_then(|value| Some(value.integer()?.unsigned_abs())).unwrap_or_default();
    let row = Row::number(name, &from_big(&value, Base::TWO), role)
        .labelled(formula(name))
        .noted(page.show(&format!("={name}")));
    if page.sets(name) { row.written() } else { row }
}

/// The butterflies of the transform under way. A short one is shown whole, and a long one by the
/// eight rows around the current butterfly, before and after its stage.
pub fn network(page: &Page, is_whole: bool) -> Network {
    let (n, is_reordering) = (page.len("a"), page.is("reorder"));
    let (h, o) = if is_reordering { (0, 0) } else { (page.at("h"), page.at("o")) };
    let top = page.is("butterfly").then(|| page.at("i"));
    let is_whole = is_whole && n <= 8;
    let places: Vec<usize> = match is_whole || is_reordering {
        true => (0..n.min(8)).collect(),
        false => {
            let first = top.unwrap_or(o) / h.min(4) * h.min(4);
            [first, first + h].into_iter().flat_map(|first| first..first + h.min(4)).collect()
        }
    };
    let stages = page.rungs("stage");
    let halves: Vec<usize> = if is_whole {
        (0..n.ilog2()).map(|stage| 1 << stage).collect()
    } else {
        (h > 0).then_some(h).into_iter().collect()
    };
    let node = |value: Option<&Quantity>, look, spot| Node {
        value: value.map(Quantity::approximate),
        role: Role::Plain,
        look,
        spot,
    };
    let is_done =
        |half: usize, place: usize| half < h || half == h && top.is_some_and(|top| place & !h <= top);
    let is_now = |half: usize, place: usize| half == h && top == Some(place & !h);
    // What the stage on halves of this size was given.
    let given = |half: usize, place: usize| {
        let rung = stages.iter().rfind(|rung| rung.page.at("h") == half).filter(|_| half < h);
        let value = if half == h {
            page.list("a′").get(place - o)
        } else {
            rung.map_or(page.list("a").get(place), |rung| rung.page.list("a′").get(place))
        };
        let spot = is_now(half, place).then(|| Spot::whole(if place & h == 0 { "x′" } else { "y′" }));
        node(value, if spot.is_some() { Look::Lit } else { Look::Plain }, spot)
    };
    let first = halves.first().copied().unwrap_or(1);
    let heading = |size: usize| page.words.rich(&say!("heading-size", size));
    let mut network = Network {
        labels: places.iter().map(|&place| Rich::sum(Role::Muted.of(place))).collect(),
        ..Network::default()
    };
    network.columns.push((heading(first), places.iter().map(|&place| given(first, place)).collect()));
    for (index, &half) in halves.iter().enumerate() {
        let look = |place: usize| {
            if is_now(half, place) {
                Look::Current
            } else if is_done(half, place) {
                Look::Plain
            } else {
                Look::Faint
            }
        };
        let made = |&place: &usize| match half < h {
            true => given(2 * half, place),
            false => node(page.list("a").get(place).filter(|_| is_done(half, place)), look(place), None),
        };
        network.columns.push((heading(2 * half), places.iter().map(made).collect()));
        network.focus = if half <= h { index + 1 } else { network.focus };
        for (row, &place) in places.iter().enumerate() {
            let partner = places.iter().position(|&other| other == place ^ half).unwrap_or(row);
            network.wires.extend([row, partner].map(|from| Wire {
                column: index + 1,
                rows: (from, row),
                look: look(place),
            }));
        }
    }
    network
}

/// Lists side by side, a row for each place, with the last column filled up to `done`.
pub fn lists(page: &Page, names: &[&'static str], at: Option<usize>) -> Table {
    let length = names.iter().map(|name| page.len(name)).max().unwrap_or(0);
    let first = at.unwrap_or(0).saturating_sub(6).min(length.saturating_sub(12));
    let entry = |name: &str, place: usize| match page.list(name).get(place) {
        None => Entry::default(),
        Some(value) => {
            let entry = Entry {
                spot: Some(Spot::at(name, place)),
                ..Entry::new(Rich::sum(formula(name).role().tint(value.math())))
            };
            match at {
                _ if page.sets(name) && at.is_none_or(|at| at == place) => entry.written(),
                Some(at) if at == place => entry.looking(Look::Lit),
                _ => entry,
            }
        }
    };
    let row = |place: usize| {
        (
            place,
            [Entry::muted(Rich::sum(Role::Muted.of(place)))]
                .into_iter()
                .chain(names.iter().map(|name| entry(name, place)))
                .collect(),
        )
    };
    Table {
        stub: 1,
        focus: Some(at.unwrap_or(0) - first),
        ..Table::new(&format!("|{}", names.join("|")), (first..length.min(first + 12)).map(row))
    }
}
