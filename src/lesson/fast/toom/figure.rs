use super::ToomLesson;
use crate::algorithm::multiply::toom::ToomStep;
use crate::figure::{Branches, Route};
use crate::lesson::prelude::*;
use crate::lesson::route::{Stage, route};

pub fn figure(page: &Page<ToomLesson>) -> Figure {
    // A product that was formed by rows has passed none of the stations.
    if matches!(page.step, ToomStep::Direct { .. }) || page.is_done && !page.has("r") {
        return by_rows(page);
    }
    stage(page).under(map(page))
}

fn map(page: &Page<ToomLesson>) -> Route {
    let digits = |name| page.listing(name, page.len(name));
    let values = |name| page.listing(name, page.at_or("2·r + 1", 1));
    let stage = match page.step {
        ToomStep::Start | ToomStep::Split { .. } => Stage::Digits,
        ToomStep::Evaluate { .. } => Stage::Values,
        ToomStep::Product { .. } => Stage::Products,
        ToomStep::Difference { .. } => Stage::Coefficients,
        ToomStep::Horner { .. } => Stage::Carries,
        ToomStep::Direct { .. } | ToomStep::Done => Stage::Done,
    };
    // The differences beyond the step's order are not final.
    let mut differences = values("d");
    if let (Some(differences), ToomStep::Difference { i, .. }) = (&mut differences, &page.step) {
        differences.entries.truncate(i + 1);
    }
    let (operands, product) = ([digits("u"), digits("v")], page.whole_listing("w"));
    route(
        page,
        stage,
        [operands, [values("x"), values("y")], [values("z"), None], [differences, None], [product, None]],
    )
}

fn stage(page: &Page<ToomLesson>) -> Figure {
    let table = |table| Figure::new("table", table);
    let work = match page.step {
        ToomStep::Start | ToomStep::Direct { .. } => return by_rows(page),
        ToomStep::Split { .. } => Figure::new("digits", cut(page)),
        ToomStep::Evaluate { i, .. } | ToomStep::Product { i, .. } => {
            let values = page.lists(&["x", "y", "z"], Some(i)).headed("i|x = U(i)|y = V(i)|z = W(i)");
            table(Table { height: 5, ..values })
        }
        ToomStep::Difference { .. } => table(differences(page)),
        ToomStep::Horner { .. } | ToomStep::Done => table(horner(page)),
    };
    let below = Figure::new("parts", parts(page))
        .beside(if page.at("r") > 2 { 0.52 } else { 0.33 }, Figure::new("calls", calls(page)));
    work.beside(0.55, curves(page)).above(0.67, below)
}

/// The operands with every other part lit.
fn cut(page: &Board) -> Columns {
    let (k, width) = (page.at("k"), page.len("u").max(page.len("v")));
    let row = |name| page.row(name).looking(Look::Lit, (0..width).filter(|place| place / k % 2 == 0));
    page.columns(width, 0, vec![row("u"), row("v")])
}

/// The parts as the coefficients of two polynomials.
fn parts(page: &Board) -> Table {
    /// Of more parts than this, only the two at each end are shown.
    const MOST: usize = 6;
    let r = page.at("r");
    let powers: Vec<_> = match r < MOST {
        true => (0..=r).rev().map(Some).collect(),
        false => vec![Some(r), Some(r - 1), None, Some(1), Some(0)],
    };
    let row = |(key, name): (usize, &str)| {
        let part = |power: &Option<usize>| match *power {
            Some(j) if page.sets(name) => Entry { from: None, ..page.place(name, j).written() },
            Some(j) => page.place(name, j),
            None => Entry::muted(formula("⋯")),
        };
        (
            key,
            [Entry::new(formula(&format!("{name}(i)")))].into_iter().chain(powers.iter().map(part)).collect(),
        )
    };
    let heading = |power: &Option<usize>| power.map_or("|".to_owned(), |j| format!("|i^{j}"));
    let headings: String = powers.iter().map(heading).collect();
    Table { stub: 1, ..Table::new(&headings, ["U", "V"].into_iter().enumerate().map(row)) }
}

/// The operands, and their product if it was formed without a split.
fn by_rows(board: &Board) -> Figure {
    let mut rows = vec![board.row("u"), board.row("v").padded(board.len("u"), Cell::default()).signed('×')];
    rows.extend(board.has("w").then(|| board.row("w").ruled(0..board.len("u") + board.len("v"))));
    Figure::new("digits", board.columns(2, 0, rows))
}

/// Each column holds the differences of the one before. The tops of the columns are what Newton needs.
fn differences(page: &Page<ToomLesson>) -> Table {
    let rungs = page.rungs(|step| matches!(step, ToomStep::Difference { .. }));
    let rungs = &rungs[rungs.len().saturating_sub(4)..];
    let first = rungs.first().map_or(1, |rung| rung.board.at("i"));
    let row = |j: usize| {
        let entries = rungs.iter().map(|rung| match Entry::new(rung.board.show(&format!("=d_{j}"))) {
            _ if j < rung.board.at("i") => Entry::default(),
            entry if rung.is_now => entry.written(),
            entry => entry.looking(if j == rung.board.at("i") { Look::Finished } else { Look::Plain }),
        });
        (
            j,
            (first == 1)
                .then(|| Entry::new(page.show(&format!("=z_{j}"))))
                .into_iter()
                .chain(entries)
                .collect(),
        )
    };
    let headings: Vec<_> = (first == 1)
        .then(|| "W".to_owned())
        .into_iter()
        .chain((first..first + rungs.len()).map(|i| format!("Δ^{i}")))
        .collect();
    Table { focus: Some(page.at("i")), ..Table::new(&headings.join("|"), (0..page.len("z")).map(row)) }
}

/// Newton's form at b^k, from the highest difference down, with the calculation of the latest line.
fn horner(page: &Page<ToomLesson>) -> Table {
    let rungs = page.rungs(|step| matches!(step, ToomStep::Horner { .. }));
    let top = page.show("=d_(2·r)");
    let first = (0, vec![Entry::muted(page.show("=2·r")), Entry::new(top.clone()), Entry::new(top)]);
    let row = |rung: &Rung| (rung.step, vec![rung.note("i"), rung.read("d_i"), rung.made("w").from(1, 0)]);
    let terms = ["w′", "=b^k", "i", "=i + 1", "d_i"].map(|term| page.scope.show(term));
    let caption =
        if page.is_done { Rich::default() } else { Rich::sum(filled("#·(# − #)/# + #", &terms)) };
    let rows = [first].into_iter().chain(rungs.iter().map(row));
    Table { height: 5, caption: Some(caption), ..Table::new("i|d_i|w", rows) }
}

/// U, V and W over the points 0 to 2r, each scaled to its own largest value.
fn curves(page: &Page<ToomLesson>) -> Figure {
    let last = 2.0 * page.real("r");
    let parts = |name: &str| {
        (0..=page.at("r")).map(|j| page.real(&format!("{name}_{j}/max({name}(1), 1)"))).collect::<Vec<_>>()
    };
    let (u, v) = (parts("U"), parts("V"));
    let value = |parts: &[f64], x: f64| {
        parts.iter().rev().fold(0.0, |sum, part| sum * x + part)
            / parts.iter().rev().fold(0.0, |sum, part| sum * last + part).max(1e-300)
    };
    let mut plot = Plot::new(Axis::ruled(-0.2, last + 0.2, 10, 1.0), Axis::bare(0.0, 1.2), 170.0);
    let heights = [
        ("U", "x", &(|x| 0.55 * value(&u, x)) as &dyn Fn(f64) -> f64),
        ("V", "y", &|x| 0.3 * value(&v, x)),
        ("W", "z", &|x| value(&u, x) * value(&v, x)),
    ];
    for (name, values, height) in heights {
        let (role, is_known) = (formula(name).role(), name != "W" || page.has("d"));
        let points = (0..=40).map(|step| last * f64::from(step) / 40.0).map(|x| (x, height(x))).collect();
        plot.mark(
            format!("{name} {is_known}"),
            Plotted::Line(points, if is_known { Stroke::Flow } else { Stroke::Dashed }),
            role,
        );
        plot.label(name, (last, height(last)), formula(name).into(), Side::Above, role);
        (0..page.len(values)).for_each(|i| {
            _ = plot.mark(format!("{name} at {i}"), Plotted::Dot((i as f64, height(i as f64))), role)
        });
    }
    Figure::titled("curves", page.say("title-curves"), plot)
}

fn calls(page: &Page<ToomLesson>) -> Branches {
    let at_work = match page.step {
        ToomStep::Evaluate { i, .. } | ToomStep::Product { i, .. } => Some(i),
        _ => None,
    };
    // Many calls have no room for their operands.
    let name = |i: usize| match page.at("r") {
        ..=2 => page.show_if(i < page.len("x"), &format!("x_{i}·y_{i}")),
        _ => formula(&format!("z_{i}")).into(),
    };
    let call = |i: usize| match Entry::new(name(i)) {
        entry if at_work == Some(i) => Entry { fresh: page.sets("x"), ..entry.looking(Look::Current) },
        entry => entry.looking(if i < page.len("z") { Look::Finished } else { Look::Faint }),
    };
    Branches(vec![vec![Entry::new(page.show("u·v"))], (0..=page.at("2·r")).map(call).collect()])
}
