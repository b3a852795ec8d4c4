use super::Dft;
use crate::algorithm::transform::{DftStep, NetworkStep, bit_reversed};
use crate::figure::Branches;
use crate::lesson::prelude::*;
use crate::lesson::transforms::butterflies::{self, Naming};

/// Levels of a tree, and rows and columns of the matrix, on show at once.
const LEVELS: u32 = 3;
const SIDE: usize = 8;

pub fn figure(page: &Page<Dft>) -> Figure {
    let lists = |names| Figure::new("lists", page.lists(names, None));
    let calls = || Figure::new("tree", tree(page, &subsequence));
    let network = || {
        let naming = Naming { input: "p", outputs: None };
        Figure::new("network", butterflies::network(page, page.extra, page.at("n"), naming))
    };
    let main = match page.step {
        DftStep::Start => lists(&["u"]).beside(0.4, stems(page, "u", "title-input")),
        DftStep::Done if !page.form.is_given("modulus") => {
            let plots = stems(page, "p", "title-input").above(0.5, stems(page, "a", "title-output"));
            return lists(&["p", "a"]).beside(0.52, plots);
        }
        DftStep::Pad { .. } => lists(&["p"]),
        DftStep::Collect { .. } | DftStep::Scale { .. } | DftStep::Done => lists(&["p", "a"]),
        DftStep::Row { .. } => Figure::new("matrix", matrix(page)),
        DftStep::Remainder { .. } => {
            Figure::new("tree", tree(page, &modulus)).above(0.48, lists(&["r", "l", "g"]))
        }
        DftStep::Split { .. } => calls().above(0.48, Figure::new("lists", block(page))),
        DftStep::Network(_) if page.variant != "recursive" => network(),
        DftStep::Network(NetworkStep::Reorder { .. }) => calls(),
        DftStep::Network(_) | DftStep::Join { .. } => calls().above(0.48, network()),
    };
    main.beside(0.72, circle(page))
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

/// The roots stand in the order of their exponents, whether they are complex numbers or residues.
fn circle(page: &Page<Dft>) -> Figure {
    let (exponent, is_paired) = match page.step {
        DftStep::Network(NetworkStep::Butterfly { k, s, .. }) => (k * s, true),
        DftStep::Remainder { k, h, .. } => (k * h, true),
        DftStep::Row { k, .. } => (k, false),
        _ => (1, false),
    };
    let mut circle = butterflies::roots(page.at("n"), page.at("inverse") == 1, Some(exponent), is_paired);
    if page.form.is_given("modulus") {
        circle.captions = vec![page.say("caption-residue")];
    }
    Figure::titled("circle", page.say("title-roots"), circle)
}

/// The top of the tree of blocks. `label` names the block of some size at some offset.
fn tree(page: &Page<Dft>, label: &dyn Fn(&Board, usize, usize) -> Rich) -> Branches {
    let (n, o, size) = (page.at("n"), page.at_or("o", 0), page.at_or("2·h", 0));
    let is_splitting = matches!(page.step, DftStep::Split { .. });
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

fn subsequence(page: &Board, offset: usize, length: usize) -> Rich {
    let n = page.at("n");
    let entries = (bit_reversed(offset, n)..n)
        .step_by(n / length)
        .take(SIDE)
        .map(|j| format!("u_{j}"))
        .collect::<Vec<_>>();
    let shown = page.show(&entries.join(","));
    if length > SIDE { Rich([shown.0, Rich::from(formula(",…")).0].concat()) } else { shown }
}

fn modulus(page: &Board, offset: usize, length: usize) -> Rich {
    let exponent = bit_reversed(offset, page.at("n")) * length;
    formula(&format!(
        "{} − {}",
        if length == 1 { "x".into() } else { format!("x^{length}") },
        if exponent == 0 { "1".into() } else { format!("ω^{exponent}") }
    ))
    .into()
}

/// The inputs of the call that is being split, even and odd.
fn block(page: &Board) -> Table {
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
fn matrix(page: &Board) -> Table {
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
