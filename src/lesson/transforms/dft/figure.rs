use super::Dft;
use crate::algorithm::transform::{CopyingStep, DftStep, NO_REORDER, NetworkStep, bit_reversed};
use crate::figure::{Branches, Route};
use crate::lesson::parting::Parting;
use crate::lesson::prelude::*;
use crate::lesson::route::{Stage, Stock, route};
use crate::lesson::transforms::butterflies::{self, Hands, Naming};

/// Levels of a tree, and rows and columns of the matrix, on show at once.
const LEVELS: u32 = 3;
const SIDE: usize = 8;

pub fn figure(page: &Page<Dft>) -> Figure {
    stage(page).under(map(page))
}

fn stage(page: &Page<Dft>) -> Figure {
    let lists = |names| Figure::new("lists", page.lists(names, None));
    let calls = || Figure::new("tree", tree(page, &subsequence));
    let network = || {
        let naming = Naming { input: "p", outputs: None };
        let network = Figure::new("network", butterflies::network(page, page.extra, page.at("n"), naming));
        if page.variant == "recursive" { calls().beside(0.48, network) } else { network }
    };
    let joining = || calls().above(0.45, Figure::new("pairs", pairs(page)));
    let modulus = page.form.is_given("modulus").then_some("modulus");
    let close_up = |outputs| butterflies::close_up(page, modulus, page.at("k·s"), outputs);
    let main = match page.step {
        DftStep::Start => return lists(&["u"]).beside(0.4, stems(page, "u", "title-input")),
        DftStep::Done if !page.form.is_given("modulus") => {
            let plots = stems(page, "p", "title-input").above(0.5, stems(page, "a", "title-output"));
            return lists(&["p", "a"]).beside(0.52, plots);
        }
        DftStep::Pad { .. } => lists(&["p"]).beside(0.3, stems(page, "p", "title-input")),
        DftStep::Collect { .. }
        | DftStep::Copying(CopyingStep::Return { .. })
        | DftStep::Scale { .. }
        | DftStep::Done => lists(&["p", "a"]),
        DftStep::Row { .. } => Figure::new("matrix", matrix(page)),
        DftStep::Remainder { .. } => {
            let mut halves =
                page.lists(&["r", "l", "g"], None).headed("|r|l = r mod (x^h − z)|g = r mod (x^h + z)");
            // The step is given r, and a viewer who predicts needs it.
            halves.rows.iter_mut().for_each(|(_, row)| (row[1].look, row[1].fresh) = (Look::Lit, false));
            Figure::new("tree", tree(page, &divisor)).above(0.48, Figure::new("lists", halves))
        }
        DftStep::Split { .. } if page.is_under(NO_REORDER) => calls(),
        DftStep::Split { .. } => calls().above(0.55, parting(page, ["", "p_0", "p_1"])),
        DftStep::Copying(CopyingStep::Part { .. }) => calls().above(0.55, parting(page, ["a", "A", "B"])),
        DftStep::Copying(CopyingStep::Resume { .. }) => joining(),
        DftStep::Copying(CopyingStep::Butterfly { .. }) => joining().above(0.7, close_up(["â_k", "â_(k+h)"])),
        DftStep::Network(NetworkStep::Reorder { .. }) => {
            butterflies::reversal(page, page.extra, page.at("n"), "p")
        }
        DftStep::Network(NetworkStep::Stage { .. }) | DftStep::Join { .. } => network(),
        DftStep::Network(NetworkStep::Butterfly { .. }) => network().above(0.7, close_up(["a_i", "a_(i+h)"])),
    };
    let hands = match page.step {
        DftStep::Network(NetworkStep::Butterfly { k, s, .. })
        | DftStep::Copying(CopyingStep::Butterfly { k, s, .. }) => Hands::Pair(k * s),
        DftStep::Remainder { k, h, .. } => Hands::Pair(k * h),
        DftStep::Row { k, .. } => Hands::Power(k),
        DftStep::Split { s, h: 2.., .. } | DftStep::Copying(CopyingStep::Part { s, h: 2.., .. }) => {
            Hands::Pair(s)
        }
        DftStep::Pad { .. } if page.variant != "matrix" => Hands::Pair(usize::from(page.at("n") > 2)),
        DftStep::Pad { .. } | DftStep::Collect { .. } | DftStep::Scale { .. } | DftStep::Done => {
            Hands::Power(1)
        }
        // Every block's first butterfly has the root 1.
        _ => Hands::Pair(0),
    };
    main.beside(
        0.7,
        butterflies::roots(
            page,
            modulus.map(|name| page.int(name) as u64),
            page.at("inverse") == 1,
            hands,
            None,
        ),
    )
}

/// The transform is one leg of a multiplication: the way out, or the way back.
fn map(page: &Page<Dft>) -> Route {
    let is_inverse = page.at("inverse") == 1;
    let input =
        if page.has("p") { page.listing("p", page.at("n")) } else { page.listing("u", page.len("u")) };
    let has_output = match page.step {
        DftStep::Row { .. } | DftStep::Collect { .. } | DftStep::Copying(CopyingStep::Return { .. }) => {
            !is_inverse
        }
        _ => matches!(page.step, DftStep::Scale { .. } | DftStep::Done),
    };
    let (from, to) =
        if is_inverse { (Stage::Values, Stage::Coefficients) } else { (Stage::Digits, Stage::Values) };
    let mut stock = Stock::default();
    stock[from as usize][0] = input;
    stock[to as usize][0] = page.listing("a", page.at("n")).filter(|_| has_output);
    route(page, if matches!(page.step, DftStep::Start | DftStep::Pad { .. }) { from } else { to }, stock)
}

/// The entries of a list as bars: real ones as they are, and values of the transform by their size.
fn stems(page: &Board, name: &'static str, title: &'static str) -> Figure {
    const MOST: usize = 64;
    let values = page.list(name).iter().take(MOST).map(|entry| entry.approximate());
    let heights: Vec<_> = values.map(|value| if name == "a" { value.abs() } else { value.re }).collect();
    let (low, high) = heights.iter().fold((0.0, 1e-9), |(low, high), y| (y.min(low), y.max(high)));
    let x = Axis::ruled(-0.6, heights.len() as f64 - 0.4, 8, 1.0);
    let mut plot = Plot::new(x, Axis::ruled(low, high, 4, 0.0), 130.0);
    for (k, &height) in heights.iter().enumerate() {
        let bar = Plotted::Area((k as f64 - 0.2, 0.0), (k as f64 + 0.2, height));
        plot.mark(k, bar, if name == "a" { Role::Result } else { Role::U }).look = Look::Solid;
    }
    Figure::titled(name, page.say(title), plot)
}

/// The top of the tree of blocks. `label` names the block of some size at some offset.
fn tree(page: &Page<Dft>, label: &dyn Fn(&Board, usize, usize) -> Rich) -> Branches {
    let (n, o, size) = (page.at("n"), page.at_or("o", 0), page.at_or("2·h", 0));
    let is_splitting =
        matches!(page.step, DftStep::Split { .. } | DftStep::Copying(CopyingStep::Part { .. }));
    let node = |offset: usize, length: usize| {
        let look = match offset..offset + length {
            block
                if block.contains(&o)
                    && (length == size || length == n >> LEVELS && size < length && size > 0) =>
            {
                Look::Current
            }
            block if block.contains(&o) && length > size => Look::Plain,
            _ if page.variant == "remainders" => {
                if length > size || length == size && offset < o || length == size / 2 && offset < o + size {
                    Look::Finished
                } else {
                    Look::Faint
                }
            }
            block if block.end <= o || block.end <= o + size && !is_splitting => Look::Finished,
            _ => Look::Faint,
        };
        Entry::new(label(page, offset, length)).looking(look)
    };
    Branches(
        (0..=n.ilog2().min(LEVELS))
            .map(|level| (0..n).step_by(n >> level).map(|offset| node(offset, n >> level)).collect())
            .collect(),
    )
}

/// Entry j as a formula: as it was typed, unless it has been reduced.
fn input(page: &Board, j: usize) -> String {
    format!("{}_{j}", if page.form.is_given("modulus") { 'p' } else { 'u' })
}

fn subsequence(page: &Board, offset: usize, length: usize) -> Rich {
    let n = page.at("n");
    let is_in_order = page.variant == "recursive" && page.is_under(NO_REORDER);
    let (first, stride) = if is_in_order { (offset, 1) } else { (bit_reversed(offset, n), n / length) };
    let entries: Vec<_> = (0..length.min(SIDE)).map(|j| input(page, first + stride * j)).collect();
    let shown = page.show(&entries.join(","));
    if length > SIDE { Rich([shown.0, Rich::from(formula(",…")).0].concat()) } else { shown }
}

fn divisor(page: &Board, offset: usize, length: usize) -> Rich {
    let exponent = bit_reversed(offset, page.at("n")) * length;
    formula(&format!(
        "{} − {}",
        if length == 1 { "x".into() } else { format!("x^{length}") },
        if exponent == 0 { "1".into() } else { format!("ω^{exponent}") }
    ))
    .into()
}

/// The inputs of the call that is being split, and its even and odd ones.
fn parting(page: &Board, names: [&str; 3]) -> Figure {
    let (f, s, parting) = (page.at("f"), page.at("s"), Parting::new(page.at("2·h")));
    let mut wiring = parting.wiring(3.8);
    parting.parted(&mut wiring, names, &|j| Entry::new(page.show(&input(page, f + s * j))));
    Figure::new("parting", wiring)
}

/// What the two calls returned, and the values that have been made of it.
fn pairs(page: &Page<Dft>) -> Table {
    let (h, latest) = (page.at("h"), page.sets("k").then(|| page.at("k")));
    let row = |k: usize| {
        let given =
            |name| page.place(name, k).looking(if latest == Some(k) { Look::Lit } else { Look::Plain });
        let made = |place| match latest {
            Some(latest) if k == latest => {
                Entry { from: None, ..page.place("â", place).written().staged(butterflies::LAST_STAGE) }
            }
            Some(latest) if k < latest => page.place("â", place),
            _ => Entry::muted(formula("·")),
        };
        (k, vec![Entry::muted(Rich::sum(Role::Muted.of(k))), given("X"), given("Y"), made(k), made(k + h)])
    };
    let first = latest.unwrap_or(0) / SIDE * SIDE;
    let rows = (first..h).take(SIDE).map(row);
    Table { stub: 1, focus: Some(latest.unwrap_or(0) - first), ..Table::new("k|X_k|Y_k|â_k|â_(k+h)", rows) }
}

/// Vandermonde's matrix, with the coefficients along the top and the values down the side.
fn matrix(page: &Board) -> Table {
    let (n, k) = (page.at("n"), page.at("k"));
    let columns = 0..n.min(SIDE);
    let head = (usize::MAX, columns.clone().map(|j| Entry::new(page.show(&input(page, j)))).collect());
    let row = |row: usize| {
        let powers = columns.clone().map(|j| {
            Entry::new(filled("ω^#", &[Role::Active.of(j * row % n)])).looking(if row == k {
                Look::Lit
            } else {
                Look::Plain
            })
        });
        let value = Entry::new(if row <= k { page.show(&format!("a_{row}")) } else { Rich::default() });
        (
            row,
            powers
                .chain((n > SIDE).then(|| Entry::muted(formula("⋯"))))
                .chain([if row == k { value.written() } else { value }])
                .collect(),
        )
    };
    Table {
        rule: Some(1),
        stub: columns.end + usize::from(n > SIDE),
        ..Table::new("", [head].into_iter().chain((k / SIDE * SIDE..n).take(SIDE).map(row)))
    }
}
