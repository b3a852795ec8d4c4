use super::neighbours::{Rounding, neighbours};
use super::sheet::{scale, sheet, typed};
use super::{PRECISION, U};
use crate::algorithm::float::{self, Format, KEEP_REMAINDER, RealDigitsStep};
use crate::algorithm::multiply::product;
use crate::lesson::prelude::*;
use crate::lesson::ruler::Ruler;
use crate::number::{Float, Natural};
use crate::trace::Silent;

const SCALED: Claim = Claim::new("scaled", SINGER.equation("1.9.4"), "|u| = r/D·b^e, D ≤ b·r < b·D");
const WHOLE: Claim = Claim::new("whole", OURS, "|u| = h + r/D, r < D");
const DIGIT: Claim = Claim::new("next", OURS, "r′·b = d_i·D + r, 0 ≤ r < D");
const PLACE: Claim = Claim::new("place", OURS, "d_i = ⌊|u|·b^(i−e)⌋ mod b");
const SHORT: Claim = Claim::new("short", OURS, "|s| ≤ 10·|u|");
const RELATIVE: Claim = Claim::new("relative", OURS, "u ≠ 0 ⇒ |(u − w)/u| < b^(1−n)");
const RESULT: Claim = Claim::new("result", OURS, "|w| ≤ |u| < |w| + b^(e−n)");
const REST: Claim = Claim::invariant("rest", OURS, "|u|·b^(i−e) = q + r/D");

/// Ten copies of w, added in its format. It is only a test of w, so its work is not counted.
fn tenfold(w: &Float, format: Format, is_fixed: bool) -> Float {
    if is_fixed {
        // In fixed point, sums are exact.
        let mantissa = product(&w.mantissa, &Natural::of(10, format.base), format.base, &mut Silent);
        return Float { mantissa, ..*w };
    }
    (1..10).fold(w.clone(), |sum, _| float::add(&sum, w, format, &mut Silent))
}

pub struct RealDigits;

impl Lesson for RealDigits {
    type Step = RealDigitsStep;
    type Extra = ();

    const ABOUT: About = About {
        id: "real-digits",
        chapter: "reals",
        source: SINGER.theorem("1.9.1"),
        known_as: "fixed floating point period",
        code: include_str!("digits.code"),
        parameters: &[U, Parameter::BASE, PRECISION, Parameter::variant(&["floating", "fixed"])],
        events: &["scale", "whole", "digit", "period", "ends", "tenfold"],
        notable: &["ends", "period"],
        examples: &[
            Example("tenth", "u=0.1&base=2&precision=8"),
            Example("sevenths", "u=22/7&precision=8&variant=fixed"),
            Example("exact", "u=-0.15625&base=2&precision=5"),
        ],
        faults: &[Breakage { fault: KEEP_REMAINDER, example: "u=1/7" }],
        claims: &[SCALED, WHOLE, DIGIT, PLACE, SHORT, RELATIVE, RESULT, REST],
        proof: include_str!("digits.proof"),
        poster: 6,
    };

    fn work(form: &Form) -> f64 {
        10.0 * f64::from(form.count("precision")) * (form.length("u") + 30.0) + 3.0 * form.length("u").powi(2)
    }

    fn run(form: &Form, rec: &mut impl Recorder<Self::Step>) -> Vec<Datum> {
        let (format, is_fixed) = (super::format(form), form.variant() == "fixed");
        let w = if is_fixed { float::fixed } else { float::floating }(form.rational("u"), format, rec);
        rec.step(|| RealDigitsStep::Tenfold { s: tenfold(&w, format, is_fixed).value(format.n) });
        results![w.value(format.n)]
    }

    fn given(form: &Form, scope: Scope) -> Scope {
        scope.with_points().set("n", form.count("precision")).set("e", 0)
    }

    fn cost(form: &Form) -> Cost {
        if form.variant() == "fixed" {
            Cost::proved(OURS, "T ≤ (n + ℓ(h) + 1)·(32·ℓ(D) + 48)")
        } else if form.rational("u").is_zero() {
            Cost::proved(OURS, "T = 0")
        } else {
            Cost::proved(OURS, "T ≤ n·(32·ℓ(D) + 48)")
        }
    }

    fn cue(now: &Now<Self>) -> Cue {
        const WRITTEN: (&str, &str) = ("q", "⌊|u|·b^(i−e)⌋");
        const SPLIT: Cue = Cue { ghosts: &[("i", "0"), WRITTEN], ..Cue::PLAIN };
        // Until a remainder is found, it is all of u. In floating point, zero never gets one.
        let ghosts: &[_] = match now.scope.named("r") {
            Some(_) => &[WRITTEN],
            None => &[("i", "0"), ("q", "0"), ("r", "|u|"), ("D", "1")],
        };
        match now.step {
            RealDigitsStep::Start => Cue { ghosts, claims: &[REST], ..super::START },
            RealDigitsStep::Scale { .. } => Cue { lines: &["scale"], claims: &[SCALED, REST], ..SPLIT },
            RealDigitsStep::Whole { .. } => Cue { lines: &["whole"], claims: &[WHOLE, REST], ..SPLIT },
            RealDigitsStep::Digit { .. } => Cue {
                phase: "digits",
                depth: 1,
                lines: &["digits", "digit"],
                ghosts,
                claims: &[DIGIT, PLACE, REST],
                question: Some(Question::values("ask", &["d_i", "r"], &[DIGIT])),
                ..Cue::PLAIN
            },
            RealDigitsStep::Tenfold { .. } => {
                Cue { phase: "done", lines: &["tenfold"], ghosts, claims: &[SHORT, REST], ..Cue::PLAIN }
            }
            RealDigitsStep::Done => Cue {
                phase: "done",
                lines: &["return"],
                ghosts,
                claims: if now.variant == "floating" { &[RESULT, RELATIVE, REST] } else { &[RESULT, REST] },
                ..Cue::PLAIN
            },
        }
    }

    fn figure(page: &Page<Self>) -> Figure {
        let line = |stored| {
            let fixed = (page.variant == "fixed").then(|| page.exact("1/b^n"));
            neighbours(page, &[Rounding { exact: "u", stored, fresh: false }], fixed)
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
            [page.show(if page.int("sgn(u)") < 0 { "−h" } else { "h" }).0, Rich::from(formula(".")).0]
                .concat(),
        ));
        if let Some(period) = page
            .rungs(|step| matches!(step, RealDigitsStep::Digit { r, period: 1.., .. } if !r.is_empty()))
            .first()
        {
            digits = digits.looking(Look::Lit, n - period.board.at("i")..n - period.board.at("i − k"));
        }
        digits = digits
            .with(page.sets("d").then(|| n - i), |_, cell| (cell.look, cell.fresh) = (Look::Current, true));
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
        Figure::new("sheet", sheet).above(0.24, parts.beside(0.52, Figure::new("ladder", ladder)))
    }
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
