use crate::algorithm::transform::bit_reversed;
use crate::figure::{Branches, Circle};
use crate::lesson::notebook::prelude::*;
use crate::lesson::notebook::shared::{lists, network};

/// Levels of a tree, and rows and columns of the matrix, on show at once.
const LEVELS: u32 = 3;
const SIDE: usize = 8;

pub fn figure(page: &Page) -> Figure {
    let main = match (page.event(), page.variant) {
        ("start", _) => {
            Figure::new("lists", lists(page, &["u"], None)).beside(0.4, stems(page, "u", "title-input"))
        }
        ("done", _) if !page.has("modulus") => {
            let plots = stems(page, "p", "title-input").above(0.5, stems(page, "a", "title-output"));
            return Figure::new("lists", lists(page, &["p", "a"], None)).beside(0.52, plots);
        }
        ("pad", _) => Figure::new("lists", lists(page, &["p"], None)),
        ("collect" | "scale" | "done", _) => Figure::new("lists", lists(page, &["p", "a"], None)),
        ("row", _) => Figure::new("matrix", matrix(page)),
        ("remainder", _) => Figure::new("tree", tree(page, &modulus))
            .above(0.48, Figure::new("lists", lists(page, &["r", "l", "g"], None))),
        ("reorder", "recursive") => Figure::new("tree", tree(page, &subsequence)),
        (_, "recursive") if page.is("split") => {
            Figure::new("tree", tree(page, &subsequence)).above(0.48, Figure::new("lists", block(page)))
        }
        (_, "recursive") => Figure::new("tree", tree(page, &subsequence))
            .above(0.48, Figure::new("network", network(page, false))),
        _ => Figure::new("network", network(page, true)),
    };
    main.beside(0.72, circle(page))
}

/// The entries of a list as bars: real ones as they are, and values of the transform by their size.
fn stems(page: &Page, name: &'static str, title: &'static str) -> Figure {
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

/// The roots stand in the order of their exponents, whether they are complex numbers or residues.
fn circle(page: &Page) -> Figure {
    let (n, sign) = (page.at("n"), if page.at("inverse") == 1 { -1 } else { 1 });
    let exponent = match page.event() {
        "butterfly" => page.int("k·s"),
        "remainder" => page.int("k·h"),
        "row" => page.int("k"),
        _ => 1,
    };
    let power = |source| Rich::from(filled(source, &[Role::Active.of(exponent)]));
    let mut hands = vec![(sign * exponent, power("ω^#"))];
    hands.extend(page.is("butterfly remainder").then(|| (sign * exponent + n as i64 / 2, power("−ω^#"))));
    let root = if page.has("modulus") {
        page.say("caption-residue")
    } else {
        filled(if sign < 0 { "ω = e^(−2πi/#)" } else { "ω = e^(2πi/#)" }, &[Role::Plain.of(n)]).into()
    };
    Figure::titled("circle", page.say("title-roots"), Circle { n, hands, captions: vec![root] })
}

/// The top of the tree of blocks. `label` names the block of some size at some offset.
fn tree(page: &Page, label: &dyn Fn(&Page, usize, usize) -> Rich) -> Branches {
    let (n, o, size) = (page.at("n"), page.at("o"), page.at("2·h"));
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
            block if block.end <= o || block.end <= o + size && !page.is("split") => Look::Finished,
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

fn subsequence(page: &Page, offset: usize, length: usize) -> Rich {
    let n = page.at("n");
    let entries = (bit_reversed(offset, n)..n)
        .step_by(n / length)
        .take(SIDE)
        .map(|j| format!("u_{j}"))
        .collect::<Vec<_>>();
    let shown = page.show(&entries.join(","));
    if length > SIDE { Rich([shown.0, Rich::from(formula(",…")).0].concat()) } else { shown }
}

fn modulus(page: &Page, offset: usize, length: usize) -> Rich {
    let exponent = bit_reversed(offset, page.at("n")) * length;
    formula(&format!(
        "{} − {}",
        if length == 1 { "x".into() } else { format!("x^{length}") },
        if exponent == 0 { "1".into() } else { format!("ω^{exponent}") }
    ))
    .into()
}

/// The inputs of the call that is being split, even and odd.
fn block(page: &Page) -> Table {
    let (f, s) = (page.at("f"), page.at("s"));
    let half = |name: &str, first: usize| {
        [Entry::muted(formula(name))]
            .into_iter()
            .chain(
                (0..page.at("h").min(SIDE))
                    .map(|j| Entry::new(page.show(&format!("u_{}", first + 2 * s * j))).looking(Look::Lit)),
            )
            .collect()
    };
    Table { stub: 1, height: 3, ..Table::new("", [(0, half("p_0", f)), (1, half("p_1", f + s))]) }
}

/// Vandermonde's matrix, with the coefficients along the top and the values down the side.
fn matrix(page: &Page) -> Table {
    let (n, k) = (page.at("n"), page.at("k"));
    let columns = 0..n.min(SIDE);
    let head = (usize::MAX, columns.clone().map(|j| Entry::new(page.show(&format!("u_{j}")))).collect());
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
