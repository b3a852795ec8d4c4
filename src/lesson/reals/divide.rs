use super::{
    CHOP, CHOPPED, DONE, DONE_ZERO, ERROR, KEPT, NORMAL, PRECISION, U, V, VANISH, VANISHED, ZERO, normalizing,
};
use crate::algorithm::float::{self, ONE_SHORT};
use crate::lesson::notebook::prelude::*;

const DIGIT: Claim = Claim::new("divided", SINGER.algorithm("1.9.6"), "t = z_i·y + r, 0 ≤ r < y");
const SO_FAR: Claim = Claim::new("so-far", SINGER.equation("1.5.7"), "x·b^(n−i) = z_(n…i)·y + r");
const CLOSE: Claim = Claim::new("close", SINGER.equation("1.6.35"), "0 ≤ b^(n+p)/y − t < 2");
const NEAR: Claim = Claim::new("near", SINGER.equation("1.6.31"), "|z − x·b^n/y| < 1");

pub struct FloatDivide;

impl Scripted for FloatDivide {
    const ABOUT: About = About {
        id: "float-divide",
        chapter: "reals",
        source: SINGER.algorithm("1.9.6"),
        known_as: "DIV",
        code: "",
        parameters: &[U, V, Parameter::BASE, PRECISION, Parameter::variant(&["long", "newton"])],
        events: &["chop", "digit", "guess", "double", "product", "normalize", "vanish"],
        notable: &["double"],
        examples: &[
            Example("typical", "u=35.5&v=11.3"),
            Example("below", "u=1&v=-7"),
            Example("newton", "u=355&v=113&precision=7&variant=newton"),
        ],
        faults: &[Breakage { fault: ONE_SHORT, example: "u=1&v=-7" }],
        claims: &[CHOPPED, DIGIT, SO_FAR, CLOSE, NEAR, NORMAL, KEPT, VANISHED, ERROR, ZERO],
        proof: &["idea", "long", "newton", "normalize", "error"],
        poster: 5,
    };
    const CUES: &[Cue] = &[
        Cue::on("start", "start", &["chop"], "idea"),
        CHOP,
        Cue::on("digit", ">digits", &["digits", "digit"], "long")
            .claiming(&[DIGIT, SO_FAR])
            .asking("ask-digit", &["z_i"], &[DIGIT])
            .opening(&["divide?u=t&v=y&variant=knuth"]),
        Cue::on("guess", "reciprocal", &["guess"], "newton").claiming(&[CLOSE]),
        Cue::on("double", ">reciprocal", &["double"], "newton").claiming(&[CLOSE]),
        Cue::on("product", "reciprocal", &["product"], "newton")
            .claiming(&[NEAR])
            .opening(&["multiply?u=x&v=t + 2"]),
        // Here the last place may be one too high, so the result is not always the exact one chopped.
        Cue::on("normalize", "normalize", &["normalize"], "normalize")
            .in_variant("newton")
            .claiming(&[NORMAL]),
        normalizing("normalize"),
        normalizing("cancellation").saying("normalize"),
        VANISH,
        DONE_ZERO,
        DONE,
    ];

    fn work(form: &Form) -> f64 {
        super::work(form)
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        crate::lesson::division::has_divisor(form)
    }

    fn run(form: &Form, rec: &mut impl Recorder<Note>) -> Note {
        let (u, v) = super::operands(form, rec);
        let algorithm = if form.variant() == "long" { float::long } else { float::newton };
        super::done(&algorithm(&u, &v, super::format(form), rec), form)
    }

    fn code(variant: &str) -> &'static str {
        if variant == "long" {
            "chop digits >digit normalize return"
        } else {
            "chop guess double product normalize return"
        }
    }

    fn given(form: &Form, scope: Scope) -> Scope {
        super::given(form, scope, "U/V")
    }

    fn figure(page: &Page) -> Figure {
        let (n, dropped) = (page.at("n"), page.at("l − n"));
        let z = || {
            super::mantissa(page, "z", "e − f + 1", page.int("sgn(R)"), Role::Result)
                .padded(n + 1, Cell::new(0, Role::Muted))
        };
        let mut rows = super::operand_rows(page);
        let (mut width, mut focus) = (1, n);
        match page.event() {
            // The partial dividend moves right with each zero that is brought down.
            "digit" => {
                let i = page.at("i");
                let line = |name| Row { fresh: false, ..page.row(name).all(Look::Plain).shifted(i) };
                rows = vec![
                    z().from("t", 0).waiting(0..i),
                    rows.remove(0).shifted(n).small(),
                    line("t").all(Look::Lit),
                    rows.remove(0).shifted(i).labelled(formula("÷ y")),
                    page.row("r").shifted(i).from("t", 0).ruled(i..i + n + 1),
                ];
                (width, focus) = (2 * n + 1, i);
            }
            "guess" | "double" => {
                let (rungs, places) = (page.rungs("guess double"), page.at("p"));
                let approximation = |rung: &crate::lesson::notebook::Rung| {
                    let row = Row {
                        key: format!("t {}", rung.step),
                        ..rung
                            .page
                            .row("t")
                            .shifted(places - rung.page.at("p"))
                            .noted(rung.page.say("note-places"))
                    };
                    if rung.is_now { row } else { Row { fresh: false, ..row.all(Look::Plain).named("") } }
                };
                rows = rungs[rungs.len().saturating_sub(4)..].iter().map(approximation).collect();
                focus = places;
            }
            _ if page.len("z") > 0 => rows.push(z().looking(Look::Struck, 0..dropped).ruled(0..n + 1)),
            _ => {}
        }
        rows.extend(super::result_row(page, dropped));
        super::with_neighbours(
            page,
            Columns { height: 4, ..super::sheet(page, width, focus, rows) },
            "R",
            "b^(g−n)",
        )
    }
}
