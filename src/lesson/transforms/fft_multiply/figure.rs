use super::FftMultiply;
use super::workings::Transform;
use crate::algorithm::multiply::fft::FftStep;
use crate::claim::Quantity;
use crate::figure::{Listing, Network, Node, NumberLine, Order, Route};
use crate::lesson::carrying;
use crate::lesson::prelude::*;
use crate::lesson::route::{self, Stage};
use crate::lesson::transforms::butterflies::{self, Hands, Naming};
use crate::number::{Complex, write};
use crate::text::{Math, Spot};

/// The rows of a table on show at once.
const ROWS: usize = 8;
const MAIN_SHARE: f64 = 0.7;

pub fn figure(page: &Page<FftMultiply>) -> Figure {
    stage(page).under(map(page))
}

fn map(page: &Page<FftMultiply>) -> Route {
    let workings = page.extra;
    let listing = |name, values: &[Complex], fresh| {
        let entries = values.iter().take(Listing::MOST).map(|value| write::complex(*value, 1)).collect();
        (!values.is_empty()).then_some(Listing {
            name,
            entries,
            length: workings.n,
            order: Order::List,
            fresh,
        })
    };
    let mut stock = route::ends(page);
    stock[Stage::Values as usize] =
        [listing("û", &workings.u_hat, false), listing("v̂", &workings.v_hat, false)];
    stock[Stage::Products as usize][0] =
        listing("ŵ", &workings.products, matches!(page.step, FftStep::Pointwise { .. }));
    let stage = match page.step {
        FftStep::Start | FftStep::Pad { .. } => Stage::Digits,
        FftStep::Reorder | FftStep::Butterfly { .. } if workings.transform != Transform::Inverse => {
            Stage::Values
        }
        FftStep::Pointwise { .. } => Stage::Products,
        FftStep::Reorder | FftStep::Butterfly { .. } | FftStep::Round { .. } => Stage::Coefficients,
        FftStep::Carrying(_) => Stage::Carries,
        FftStep::Done => Stage::Done,
    };
    route::route(page, stage, stock)
}

fn stage(page: &Page<FftMultiply>) -> Figure {
    let (workings, n) = (page.extra, page.extra.n);
    let circle = |hands, note| {
        butterflies::roots(page, None, workings.transform == Transform::Inverse, hands, Some(note))
    };
    let input = match workings.transform {
        Transform::NoneYet | Transform::OfU => "u",
        Transform::OfV => "v",
        Transform::Inverse => "ŵ",
    };
    let (main, aside) = match page.step {
        FftStep::Start => return padded(page, 0),
        FftStep::Carrying(_) | FftStep::Done => return carrying::figure(page),
        FftStep::Pad { .. } => (padded(page, n), circle(Hands::None, page.say("caption-points"))),
        FftStep::Reorder => (
            butterflies::reversal(page, &workings.stages, n, input),
            circle(Hands::None, page.say("caption-points")),
        ),
        FftStep::Butterfly { size, top, .. } => {
            let k = top % size;
            let number = (size.ilog2() as usize - 1) * n / 2 + (top - k) / 2 + k + 1;
            let caption =
                page.words.rich(&say!("caption-butterfly", number, count = n / 2 * n.ilog2() as usize));
            let (naming, exponent) = (Naming { input, outputs: Some(["x", "y"]) }, k * (n / size));
            let network = Figure::new("network", butterflies::network(page, &workings.stages, n, naming));
            (
                network.above(0.7, butterflies::close_up(page, None, exponent, ["x", "y"])),
                circle(Hands::Pair(exponent), caption),
            )
        }
        FftStep::Pointwise { k, .. } => {
            let columns =
                [("û_k", &workings.u_hat[..]), ("v̂_k", &workings.v_hat), ("ŵ_k", &workings.products)];
            let table = Network { signs: vec!['×', '='], ..table(columns, k, n) };
            (Figure::new("products", table), circle(Hands::Power(k), page.say("caption-point")))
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
                caption: None,
                fresh: false,
            };
            let table = Network { signs: vec!['→', '→'], ..table(columns, k, n) };
            let error = Role::Plain.of(write::rough((x - z as f64).abs()));
            let line = Figure::titled("line", page.words.rich(&say!("title-round", error)), line);
            return Figure::new("rounding", table).above(0.66, line).beside(0.5, distances(page, &before));
        }
    };
    main.beside(MAIN_SHARE, aside)
}

/// Each of the latest values x, measured from its true coefficient. Within a half it rounds to that.
fn distances(page: &Board, x: &[Complex]) -> Figure {
    /// A value that is farther off has an arrow for its dot.
    const REACH: f64 = 1.0;
    let first = (x.len() - 1) / ROWS * ROWS;
    let rows =
        (page.len("u") + page.len("v") - 1).min(page.at("n")).saturating_sub(first).clamp(1, ROWS) as f64;
    let tick = |(at, text)| (at, Rich::sum(Role::Muted.of(text)));
    let ticks = [(-0.5, "−1/2"), (0.0, "0"), (0.5, "1/2")].map(tick).into();
    let mut plot = Plot::new(
        Axis { ticks, ..Axis::bare(-REACH - 0.3, REACH + 0.9) },
        Axis::bare(0.0, rows),
        24.0 * rows + 20.0,
    );
    plot.mark("band", Plotted::Area((-0.5, 0.0), (0.5, rows)), Role::Result).look(Look::Finished);
    plot.segment("true", [(0.0, 0.0), (0.0, rows)], Stroke::Dashed, Role::Result);
    for (k, value) in x.iter().enumerate().skip(first) {
        let error = value.re - page.real(&format!("∑_j u_j·v_({k}−j)"));
        let (y, begun) = (rows - (k - first) as f64 - 0.5, plot.marks.len());
        let role = if error.abs() < 0.5 { Role::Result } else { Role::Active };
        let name = formula(&format!("x_{k}")).into();
        plot.label(format!("name {k}"), (-REACH, y), name, Side::Left, Role::Plain);
        let end = (error.clamp(-REACH, REACH), y);
        plot.segment(format!("way {k}"), [(0.0, y), end], Stroke::Rule, role);
        plot.mark(
            k,
            if error.abs() <= REACH { Plotted::Dot(end) } else { Plotted::Arrow((0.0, y), end) },
            role,
        );
        plot.label(k, (REACH, y), Rich::sum(role.of(write::rough(error.abs()))), Side::Right, role);
        plot.made_since(begun, k + 1 == x.len(), 0);
    }
    Figure::titled("distances", page.say("title-distances"), plot)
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
