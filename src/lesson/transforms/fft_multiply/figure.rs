use super::FftMultiply;
use super::workings::Transform;
use crate::algorithm::multiply::fft::FftStep;
use crate::claim::Quantity;
use crate::figure::{Network, Node, NumberLine};
use crate::lesson::carrying;
use crate::lesson::prelude::*;
use crate::lesson::transforms::butterflies::{self, Naming};
use crate::number::{Complex, write};
use crate::text::{Math, Spot};

/// The rows of a table on show at once.
const ROWS: usize = 8;
const MAIN_SHARE: f64 = 0.72;

pub fn figure(page: &Page<FftMultiply>) -> Figure {
    let (workings, n) = (page.extra, page.extra.n);
    let circle = |exponent, is_paired, caption| {
        let mut circle = butterflies::roots(n, workings.transform == Transform::Inverse, exponent, is_paired);
        circle.captions.push(caption);
        Figure::titled("circle", page.say("title-roots"), circle)
    };
    let network = || {
        let input = match workings.transform {
            Transform::NoneYet | Transform::OfU => "u",
            Transform::OfV => "v",
            Transform::Inverse => "ŵ",
        };
        let naming = Naming { input, outputs: Some(["x", "y"]) };
        Figure::new("network", butterflies::network(page, &workings.stages, n, naming))
    };
    let (main, aside) = match page.step {
        FftStep::Start => return padded(page, 0),
        FftStep::Carrying(_) | FftStep::Done => return carrying::figure(page),
        FftStep::Pad { .. } => (padded(page, n), circle(None, false, page.say("caption-points"))),
        FftStep::Reorder => (network(), circle(None, false, page.say("caption-points"))),
        FftStep::Butterfly { size, top, .. } => {
            let k = top % size;
            let number = (size.ilog2() as usize - 1) * n / 2 + (top - k) / 2 + k + 1;
            let caption =
                page.words.rich(&say!("caption-butterfly", number, count = n / 2 * n.ilog2() as usize));
            (network(), circle(Some(k * (n / size)), true, caption))
        }
        FftStep::Pointwise { k, .. } => {
            let columns = [
                ("û_k", &workings.u_hat[..]),
                ("v̂_k", workings.stages.values()),
                ("ŵ_k", &workings.products),
            ];
            let table = Network { signs: vec!['×', '='], ..table(columns, k, n) };
            (Figure::new("products", table), circle(Some(k), false, page.say("caption-point")))
        }
        FftStep::Round { k, x, z } => {
            let [before, after] =
                ["x", "z"].map(|name| page.list(name).iter().map(Quantity::approximate).collect::<Vec<_>>());
            let columns = [("n·x_k", workings.stages.values()), ("x_k", &before), ("z_k", &after)];
            let line = NumberLine {
                ticks: z as i64 - 1..=z as i64 + 1,
                band: Some((z as f64 - 0.5, z as f64 + 0.5)),
                path: vec![x],
                name: "x_k",
                flags: Vec::new(),
                caption: page
                    .words
                    .rich(&say!("caption-error", error = Role::Plain.of(write::rough((x - z as f64).abs())))),
                fresh: false,
            };
            let table = Network { signs: vec!['→', '→'], ..table(columns, k, n) };
            (Figure::new("rounding", table), Figure::titled("line", page.say("title-round"), line))
        }
    };
    main.beside(MAIN_SHARE, aside)
}

/// The operands in n places. Before they are padded, short ones are also written as polynomials.
fn padded(page: &Board, n: usize) -> Figure {
    let zero = Cell { look: Look::Lit, ..Cell::new(0, Role::Muted) };
    let rows = ["u", "v"].map(|name| {
        let digits = page.form.natural(name);
        let polynomial = if n == 0 && digits.len() <= 5 {
            Math::polynomial(digits.iter(), "x").into()
        } else {
            Rich::default()
        };
        Row::variable(name, digits).padded(n, zero.clone()).noted(polynomial)
    });
    Figure::new("digits", Columns { numbered: true, ..page.columns(1, page.len("u").min(n), rows.into()) })
}

/// The rows around row k, whose last entry is the newest.
fn table(columns: [(&'static str, &[Complex]); 3], k: usize, n: usize) -> Network {
    let rows = k / ROWS * ROWS..n.min(k / ROWS * ROWS + ROWS);
    let column = |(index, (name, values)): (usize, &(&'static str, &[Complex]))| {
        let node = |row: usize| Node {
            value: values.get(row).copied(),
            role: formula(name).role(),
            look: if row != k {
                Look::Plain
            } else if index == 2 {
                Look::Current
            } else {
                Look::Lit
            },
            spot: (row == k).then(|| Spot::whole(name)),
        };
        (formula(name).into(), rows.clone().map(node).collect())
    };
    let labels = rows.clone().map(|row| Rich::sum(Role::Muted.of(row))).collect();
    Network {
        labels,
        columns: columns.iter().enumerate().map(column).collect(),
        focus: 2,
        ..Network::default()
    }
}
