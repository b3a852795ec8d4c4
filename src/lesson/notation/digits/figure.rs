use super::DigitsLesson;
use crate::algorithm::notation::DigitsStep;
use crate::lesson::prelude::*;

pub fn figure(page: &Page<DigitsLesson>) -> Figure {
    let ladder = if page.has("h") {
        let rungs = page.rungs(|step| matches!(step, DigitsStep::Horner { .. }));
        Table::new(
            "i|h′|d_i|h = h′·b + d_i",
            rungs.iter().map(|rung| {
                (
                    rung.step,
                    vec![rung.note("i"), rung.read("h′"), rung.read("d_i"), rung.made("h").from(0, 2)],
                )
            }),
        )
    } else {
        let rungs = page.rungs(|step| matches!(step, DigitsStep::Divide { .. }));
        let rows = rungs.iter().map(|rung| {
            (
                rung.step,
                vec![
                    rung.note("i"),
                    rung.read("q").from(1, -1),
                    rung.made("q′"),
                    rung.made("d_i").from(0, 2),
                ],
            )
        });
        let first = (0, vec![Entry::muted(page.show("0")), page.entry("u")]);
        Table::new("i|q|q′ = ⌊q/b⌋|d_i = q mod b", rows.chain(rungs.is_empty().then_some(first)))
    };
    let count = (page.real("log(u + 1)/log(b)").min(99.0) - 1e-9).ceil() as usize;
    let i = page.at_or("i", 0);
    let digits = page
        .row("d")
        .waiting(page.len("d")..count)
        .looking(Look::Lit, matches!(page.step, DigitsStep::Horner { .. }).then_some(i));
    let digits = if page.is_done { digits.all(Look::Finished) } else { digits };
    let written = Columns { numbered: true, ..page.columns(count, i, vec![digits]) };
    let picture = match page.step {
        DigitsStep::Divide { .. } => counters(page, "q", "q′"),
        DigitsStep::Horner { .. } => counters(page, "h", "h′"),
        DigitsStep::Start | DigitsStep::Length { .. } | DigitsStep::Done => worth(page),
    };
    let written = Figure::titled("digits", page.say("title-digits"), written);
    Figure::new("ladder", Table { height: count.min(7), ..ladder }).beside(0.54, picture.above(0.64, written))
}

/// `all` counters in `rows` full rows of b. The digit is what is left over.
fn counters(page: &Board, all: &str, rows: &str) -> Figure {
    /// Of more rows than this, the middle ones are left out.
    const MOST: usize = 6;
    let (b, digit, count) = (page.real("b"), page.real("d_i"), page.at(rows));
    let mut plot = Plot::new(Axis::bare(0.0, 1.55), Axis::bare(0.0, MOST as f64 + 1.2), 150.0);
    let block = |plot: &mut Plot, key: &str, (low, high): (f64, f64), width: f64, role| {
        plot.mark(key, Plotted::Area((0.0, low), (width, high)), role).look(Look::Tinted);
        plot.mark(format!("{key} cells"), Plotted::Grid((0.0, low), (width, high), (1.0 / b, 1.0)), role);
    };
    let top = count.min(MOST) as f64;
    if count > MOST {
        block(&mut plot, "low", (0.0, 2.0), 1.0, Role::U);
        plot.mark("more", Plotted::Inside((0.0, 2.0), (1.0, top - 2.0), formula("⋮").into()), Role::Muted);
        block(&mut plot, "high", (top - 2.0, top), 1.0, Role::U);
    } else if count > 0 {
        block(&mut plot, "low", (0.0, top), 1.0, Role::U);
    }
    if digit > 0.0 {
        block(&mut plot, "over", (top + 0.2, top + 1.2), digit / b, Role::Active);
    }
    let name = format!("d_{}", page.at("i"));
    plot.mark(
        "digit",
        Plotted::Inside((1.02, top + 0.2), (1.55, top + 1.2), page.equation(&name)),
        Role::Active,
    );
    plot.mark("rows", Plotted::Inside((1.02, 0.0), (1.55, top), page.show(&format!("{rows}·b"))), Role::U);
    plot.made_since(0, page.sets("d"), 0);
    let title = page.words.rich(&say!("title-rows", all = page.scope.show(all), b = page.scope.show("b")));
    // In Horner's rule it is the total that the step works out.
    Figure::titled("counters", if page.sets("h") { page.say("title-back") } else { title }, plot)
}

/// What each of the leading digits is worth, on the scale of u.
fn worth(page: &Board) -> Figure {
    const MOST: usize = 4;
    let mut plot = Plot::new(Axis::bare(0.0, 1.0), Axis::bare(0.0, MOST as f64 + 1.0), 170.0);
    let (mut start, length) = (0.0, page.len("d"));
    let terms = (0..length).rev().take(MOST).map(|i| format!("d_{i}·b^{i}"));
    for (lane, term) in ["u".to_owned()].into_iter().chain(terms).enumerate() {
        let (y, share) = ((MOST - lane) as f64, page.real_or(&format!("{term}/u"), 0.0));
        let (role, text) = if lane == 0 {
            (Role::U, page.equation("u"))
        } else {
            (Role::Active, page.show(&format!("{term} =")))
        };
        plot.mark(lane, Plotted::Area((start, y), (start + share, y + 0.3)), role).look(Look::Tinted);
        plot.label(lane, (start + share / 2.0, y + 0.25), text, Side::Above, Role::Plain);
        start += if lane == 0 { 0.0 } else { share };
    }
    Figure::new("worth", plot)
}
