use super::Peasant;
use crate::algorithm::multiply::PeasantStep;
use crate::lesson::prelude::*;
use dashu_int::ops::BitTest;

pub fn figure(page: &Page<Peasant>) -> Figure {
    let rungs = page.rungs(|step| matches!(step, PeasantStep::Row { .. }));
    let rows = rungs.iter().map(|rung| {
        let is_odd = rung.board.int("r") == 1;
        let y = Entry { fresh: rung.is_now && !is_odd, ..rung.read("y") };
        let y = if is_odd { y } else { y.looking(Look::Struck) };
        let sum = if is_odd || rung.is_now { rung.made("s") } else { Entry::default() };
        (rung.step, vec![rung.read("x"), y, sum.from(0, 1)])
    });
    let next = rungs.last().map_or(1, |rung| rung.step + 2);
    let is_between_rows = matches!(page.step, PeasantStep::Start | PeasantStep::Halve { .. });
    let waiting =
        is_between_rows.then(|| (next, vec![page.entry("x′").from(1, 0), page.entry("y′").from(1, 0)]));
    let headings = ["heading-halve", "heading-double", "heading-sum"].map(|id| page.say(id)).into();
    let caption = Some(if page.is_done {
        page.show("u·v = w")
    } else {
        page.show_if(is_between_rows, "s + x′·y′ = u·v")
    });
    let height = (page.at_or("lg(u)", 0) + 2).min(9);
    let rows =
        Figure::new("rows", Table { headings, height, caption, ..Table::new("", rows.chain(waiting)) });
    // A product with zero has no area to show.
    if page.scope.bears_out("u·v = 0") {
        return rows;
    }
    rows.beside(
        0.52,
        Figure::new("rectangle", rectangle(page)).above(0.74, Figure::new("shares", shares(page))),
    )
    .featuring("rows")
}

/// Room for the unit square, for a second beside it, and for their labels.
fn canvas() -> Plot {
    Plot::new(Axis::bare(-0.55, 2.0), Axis::bare(-0.14, 1.12), 170.0)
}

/// x rows of length y. An odd row is taken off, and the upper half of the others is laid beside the lower.
fn rectangle(page: &Page<Peasant>) -> Plot {
    let mut plot = canvas();
    let (x, y) =
        if let PeasantStep::Start | PeasantStep::Done = page.step { ("x′", "y′") } else { ("x", "y") };
    if page.int(&format!("sgn({x})")) == 0 {
        return summed(page);
    }
    let (row, half) = (page.real(&format!("1/{x}")), page.real(&format!("⌊{x}/2⌋/{x}")));
    let piece = |plot: &mut Plot, key: &str, from: (f64, f64), height: f64, role| {
        let (key, to) = (format!("{key} {}", page.int(&format!("lg({x})"))), (from.0 + 1.0, from.1 + height));
        plot.mark(&key, Plotted::Area(from, to), role).look(Look::Tinted);
        plot.mark(format!("{key} rows"), Plotted::Grid(from, to, (0.0, row)), role);
    };
    let (mut sides, mut corner) = ([x, y], (1.0, 1.0));
    match page.step {
        PeasantStep::Halve { .. } if half > 0.0 => {
            plot.mark("left", Plotted::Area((0.0, half), (1.0, 2.0 * half)), Role::Muted).look(Look::Faint);
            piece(&mut plot, "lower", (0.0, 0.0), half, Role::U);
            let first = plot.marks.len();
            piece(&mut plot, "moved", (1.0, 0.0), half, Role::U);
            plot.marks[first..].iter_mut().for_each(|mark| mark.moved = Some((1.0, -half)));
            (sides, corner) = (["x′", "y′"], (2.0, half));
        }
        PeasantStep::Halve { .. } => return summed(page),
        PeasantStep::Row { r: 1, .. } => {
            piece(&mut plot, "even", (0.0, 0.0), 1.0 - row, Role::U);
            let (first, low) = (plot.marks.len(), 1.0 - row.max(0.02));
            plot.mark("odd", Plotted::Area((1.0, low), (2.0, 1.0)), Role::Result).look(Look::Solid).moved =
                Some((1.0, 0.0));
            plot.label("odd", (1.5, 1.0), page.say("label-odd"), Side::Above, Role::Result);
            plot.made_since(first, true, 0);
            plot.mark("taken", Plotted::Area((0.0, low), (1.0, 1.0)), Role::Muted).look(Look::Faint);
        }
        _ => piece(&mut plot, "whole", (0.0, 0.0), 1.0, Role::U),
    }
    let is_new = matches!(page.step, PeasantStep::Halve { .. });
    let first = plot.marks.len();
    plot.label("rows", (0.0, corner.1 / 2.0), page.show(sides[0]), Side::Left, Role::U);
    plot.label("length", (corner.0 / 2.0, 0.0), page.show(sides[1]), Side::Below, Role::V);
    // The new sides are true only once the half has moved.
    plot.made_since(first, is_new, u8::from(is_new));
    plot
}

/// The first rectangle again, in the pieces that went to the sum: 2^k rows for each 1 among the bits of u.
fn summed(page: &Board) -> Plot {
    /// The pieces of lower bits would be too thin to see.
    const MOST_BITS: usize = 8;
    /// Lower pieces than this share of the whole have one label for them all.
    const LEAST_LABELLED: f64 = 0.15;
    let mut plot = canvas();
    let (u, mut low, mut unlabelled) = (page.magnitude("u"), 0.0, 0);
    for k in (0..u.bit_len()).rev().take(MOST_BITS).filter(|&k| u.bit(k)) {
        let high = low + page.real(&format!("2^{k}/u"));
        let piece = Plotted::Area((0.0, low), (1.0, high));
        plot.mark(format!("piece {k}"), piece, Role::Result).look(Look::Tinted);
        if high - low >= LEAST_LABELLED {
            let area = page.show(&format!("=2^{k}·v"));
            plot.label(format!("piece {k}"), (1.0, low.midpoint(high)), area, Side::Right, Role::Result);
            let rows = Plotted::Inside((0.0, low), (1.0, high), page.show(&format!("=2^{k}")));
            plot.mark(format!("rows {k}"), rows, Role::U);
            unlabelled = k;
        }
        low = high;
    }
    let rest = format!("(u mod 2^{unlabelled})·v");
    if page.int(&format!("sgn({rest})")) > 0 {
        let area = Rich::from(formula("+")).then(page.show(&format!("={rest}")));
        plot.label("rest", (1.0, 1.05), area, Side::Right, Role::Result);
    }
    plot.label("all rows", (0.0, 0.5), page.show("u"), Side::Left, Role::U);
    plot.label("first length", (0.5, 0.0), page.show("v"), Side::Below, Role::V);
    plot
}

/// The sum and the rectangle's area, which together are always u·v.
fn shares(page: &Board) -> Plot {
    let mut plot = Plot::new(Axis::bare(0.0, 1.0), Axis::bare(-0.6, 1.0), 50.0);
    let share = page.real_or("s/(u·v)", 1.0);
    plot.mark("rest", Plotted::Area((share, 0.2), (1.0, 0.9)), Role::U).look(Look::Tinted);
    plot.mark("sum", Plotted::Area((0.0, 0.2), (share, 0.9)), Role::Result).look(Look::Solid);
    plot.label("sum", (0.0, 0.2), page.equation("s"), Side::Below, Role::Result);
    let rest = if share < 1.0 { page.say("label-rest") } else { Rich::default() };
    plot.label("rest", (1.0, 0.2), rest, Side::Below, Role::U);
    plot.made_since(0, page.sets("s"), 0);
    plot
}
