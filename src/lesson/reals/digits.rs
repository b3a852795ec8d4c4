use super::{PRECISION, U};
use crate::algorithm::float::{self, KEEP_REMAINDER};
use crate::algorithm::multiply::product;
use crate::lesson::notebook::prelude::*;
use crate::number::{Float, Natural};
use crate::trace::Silent;

const SCALED: Claim = Claim::new("scaled", SINGER.equation("1.9.4"), "|u| = r/D·b^e, D ≤ b·r < b·D");
const WHOLE: Claim = Claim::new("whole", SINGER.theorem("1.9.1"), "|u| = h + r/D, r < D");
const DIGIT: Claim = Claim::new("next", SINGER.theorem("1.9.1"), "r′·b = d_i·D + r, 0 ≤ r < D");
const PLACE: Claim = Claim::new("place", SINGER.equation("1.9.1"), "d_i = ⌊|u|·b^(i−e)⌋ mod b");
const SHORT: Claim = Claim::new("short", IVANOVIC.whole(), "|s| ≤ 10·|u|");
const RELATIVE: Claim = Claim::new("relative", SINGER.equation("1.9.3"), "u ≠ 0 ⇒ |(u − w)/u| < b^(1−n)");
const RESULT: Claim = Claim::new("result", SINGER.theorem("1.9.1"), "|w| ≤ |u| < |w| + b^(e−n)");

const fn digit(event: &'static str, case: &'static str) -> Cue {
    Cue::on(event, ">digits", &["digits", "digit"], case).claiming(&[DIGIT, PLACE]).asking(
        "ask",
        &["d_i", "r"],
        &[DIGIT],
    )
}

pub struct RealDigits;

impl Scripted for RealDigits {
    const ABOUT: About = About {
        id: "real-digits",
        chapter: "reals",
        source: SINGER.theorem("1.9.1"),
        known_as: "fixed floating point period",
        code: "",
        parameters: &[U, Parameter::BASE, PRECISION, Parameter::variant(&["floating", "fixed"])],
        events: &["scale", "whole", "digit", "period", "ends", "tenfold"],
        notable: &["ends", "period"],
        examples: &[
            Example("tenth", "u=0.1&base=2&precision=8"),
            Example("sevenths", "u=22/7&precision=8&variant=fixed"),
            Example("exact", "u=-0.15625&base=2&precision=5"),
        ],
        faults: &[Breakage { fault: KEEP_REMAINDER, example: "u=1/7" }],
        claims: &[SCALED, WHOLE, DIGIT, PLACE, SHORT, RELATIVE, RESULT],
        proof: &["idea", "digit", "period", "bound", "tenfold"],
        poster: 6,
    };
    const CUES: &[Cue] = &[
        Cue::on("start", "start", &["scale", "whole"], "idea"),
        Cue::on("scale", "start", &["scale"], "idea").claiming(&[SCALED]),
        Cue::on("whole", "start", &["whole"], "idea").claiming(&[WHOLE]),
        digit("digit", "digit"),
        digit("period", "period"),
        digit("ends", "period"),
        Cue::on("tenfold", "done", &["tenfold"], "tenfold")
            .when("s = 10·u")
            .saying("tenfold-exact")
            .claiming(&[SHORT]),
        Cue::on("tenfold", "done", &["tenfold"], "tenfold").claiming(&[SHORT]),
        Cue::on("done", "done", &["return"], "bound").in_variant("floating").claiming(&[RESULT, RELATIVE]),
        Cue::on("done", "done", &["return"], "bound").claiming(&[RESULT]),
    ];

    fn work(form: &Form) -> f64 {
        10.0 * f64::from(form.count("precision")) * (form.length("u") + 30.0) + 3.0 * form.length("u").powi(2)
    }

    fn run(form: &Form, rec: &mut impl Recorder<Note>) -> Note {
        let (format, is_fixed) = (super::format(form), form.variant() == "fixed");
        let w = if is_fixed { float::fixed } else { float::floating }(form.rational("u"), format, rec);
        // Only for the telling, so not counted. In fixed point, sums are exact.
        rec.step(|| {
            let s = match is_fixed {
                true => Float {
                    mantissa: product(&w.mantissa, &Natural::of(10, form.base), form.base, &mut Silent),
                    ..w.clone()
                },
                false => (1..10).fold(w.clone(), |sum, _| float::add(&sum, &w, format, &mut Silent)),
            };
            note!("tenfold", s = s.value(format.n))
        });
        super::done(&w, form)
    }

    fn code(variant: &str) -> &'static str {
        if variant == "fixed" {
            "whole digits >digit tenfold return"
        } else {
            "scale digits >digit tenfold return"
        }
    }

    fn given(form: &Form, scope: Scope) -> Scope {
        scope.with_points().set("n", form.count("precision")).set("e", 0)
    }

    fn figure(page: &Page) -> Figure {
        if !page.has("r") {
            return Figure::new("sheet", super::sheet(page, 1, 0, vec![super::typed(page, "u")]));
        }
        let (n, i) = (page.at("n"), page.at("i"));
        // Digit i after the point stands in column n − i.
        let backwards = |place: usize| {
            page.list("d").get(n - place).map_or(Cell::WAITING, |digit| Cell::of(digit.math(), Role::Result))
        };
        let mut digits = Row::new("d", (0..n).map(backwards)).labelled(Rich(
            [page.show(if page.int("sgn(u)") < 0 { "−h" } else { "h" }).0, Rich::from(formula(".")).0]
                .concat(),
        ));
        if let Some(period) = page.rungs("period").first() {
            digits = digits.looking(Look::Lit, n - period.page.at("i")..n - period.page.at("i − k"));
        }
        digits = digits
            .with(page.sets("d").then(|| n - i), |_, cell| (cell.look, cell.fresh) = (Look::Current, true));
        if page.variant == "floating" {
            digits = digits.noted(super::scale(page, "e"));
        }
        let sheet = super::sheet(page, n, n.saturating_sub(i.max(1)), vec![digits]);
        if page.is("done") {
            return super::with_neighbours(page, sheet, "u", "b^(e−n)");
        }
        let rungs = page.rungs("digit period ends");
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
        Figure::new("sheet", sheet).above(0.24, Figure::new("ladder", ladder))
    }
}
