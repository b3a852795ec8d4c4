use super::RealDigits;
use crate::algorithm::float::{KEEP_REMAINDER, RealDigitsStep};
use crate::lesson::prelude::*;
use crate::lesson::reals::neighbours::{Rounding, neighbours};
use crate::lesson::reals::sheet::{scale, sheet, typed};
use crate::lesson::ruler::Ruler;

pub fn figure(page: &Page<RealDigits>) -> Figure {
    let line = |stored| {
        neighbours(
            page,
            &[Rounding { exact: "u", stored, typed: None, fresh: false }],
            page.variant == "fixed",
        )
    };
    if !page.has("r") {
        return Figure::new("sheet", sheet(page, 1, 0, vec![typed(page, "u")])).above(0.5, line(None));
    }
    let (n, i) = (page.at("n"), page.at_or("i", 0));
    // Digit i after the point stands in column n − i.
    let backwards = |place: usize| {
        page.list("d").get(n - place).map_or(Cell::WAITING, |digit| Cell::of(digit.math(), Role::Result))
    };
    let mut digits = Row::new("d", (0..n).map(backwards)).labelled(Rich(
        [page.show(if page.int("sgn(u)") < 0 { "−h" } else { "h" }).0, Rich::from(formula(".")).0].concat(),
    ));
    if let Some(period) = page
        .rungs(|step| matches!(step, RealDigitsStep::Digit { r, period: 1.., .. } if !r.is_empty()))
        .first()
    {
        digits = digits.looking(Look::Lit, n - period.board.at("i")..n - period.board.at("i − k"));
    }
    digits =
        digits.with(page.sets("d").then(|| n - i), |_, cell| (cell.look, cell.fresh) = (Look::Current, true));
    if page.variant == "floating" {
        digits = digits.noted(scale(page, "e"));
    }
    let sheet = sheet(page, n, n.saturating_sub(i.max(1)), vec![digits]);
    if page.is_done {
        return Figure::new("sheet", sheet).above(0.5, line(Some(("w", "w"))));
    }
    let rungs = page.rungs(|step| matches!(step, RealDigitsStep::Digit { .. }));
    let rows = rungs.iter().map(|rung| {
        (
            rung.step,
            vec![
                rung.note("i"),
                rung.read("r′").from(1, -2),
                rung.made("d_i"),
                rung.made("r"),
                rung.note("D"),
            ],
        )
    });
    let first =
        (0, vec![Entry::default(), Entry::default(), Entry::default(), page.entry("r"), page.entry("D")]);
    let ladder = Table {
        height: 5,
        ..Table::new("i|r′|d_i = ⌊r′·b/D⌋|r|D", rows.chain(rungs.is_empty().then_some(first)))
    };
    let parts = Figure::titled("parts", page.say("title-parts"), parts(page, &rungs));
    let ladder = Figure::new("ladder", ladder);
    // A wrong remainder is not the value's place within its part.
    let work = if page.is_under(KEEP_REMAINDER) { ladder } else { parts.beside(0.52, ladder) };
    Figure::new("sheet", sheet).above(0.24, work)
}

/// Each digit says in which of b equal parts the value lies, and that part is enlarged for the next.
fn parts(page: &Board, rungs: &[Rung]) -> Plot {
    const LANES: usize = 4;
    let rungs = &rungs[rungs.len().saturating_sub(LANES - 1)..];
    let mut plot = Plot::new(Axis::bare(0.0, 1.0), Axis::bare(0.45, LANES as f64), 190.0);
    let ruler = |lane: usize, key: usize| {
        let top = (LANES - lane) as f64 - 0.05;
        Ruler { key, b: page.scope.base.get(), low: top - 0.42, top }
    };
    for (lane, Rung { board, is_now, .. }) in rungs.iter().enumerate() {
        let (ruler, first) = (ruler(lane, board.at("i")), plot.marks.len());
        let (Ruler { key, low, top, .. }, [from, to]) = (&ruler, ruler.part(board.real("d_i")));
        let look = if *is_now { Look::Current } else { Look::Finished };
        plot.mark(format!("part {key}"), Plotted::Area((from, *low), (to, *top)), Role::Plain).look(look);
        for (end, x) in [(0.0, from), (1.0, to)] {
            plot.segment(
                format!("widen {key} {end}"),
                [(x, *low), (end, top - 1.0)],
                Stroke::Dashed,
                Role::Muted,
            );
        }
        plot.mark(format!("value {key}"), Plotted::Dot((board.real("r′/D"), *low)), Role::U);
        plot.made_since(first, *is_now, 0);
        ruler.draw(&mut plot);
    }
    // It has no dot yet, which would give the next digit away.
    ruler(rungs.len(), page.at_or("i", 0) + 1).draw(&mut plot);
    plot
}
