use super::{
    CHOP, CHOPPED, DONE, DONE_ZERO, ERROR, KEPT, NORMAL, PARAMETERS, VANISH, VANISHED, ZERO, normalizing,
};
use crate::algorithm::float::{self, NO_RENORMALIZING};
use crate::lesson::notebook::prelude::*;

const ROWS: Claim = Claim::new("rows", SINGER.algorithm("1.9.5"), "z = z′ + x·y_j·b^j = x·y_(j…0)");

pub struct FloatMultiply;

impl Scripted for FloatMultiply {
    const ABOUT: About = About {
        id: "float-multiply",
        chapter: "reals",
        source: SINGER.algorithm("1.9.5"),
        known_as: "MUL",
        code: "",
        parameters: PARAMETERS,
        events: &["chop", "row", "normalize", "vanish"],
        notable: &[],
        examples: &[
            Example("typical", "u=31.41&v=0.02718"),
            Example("full", "u=-98.76&v=543.2"),
            Example("third", "u=1/3&v=3"),
        ],
        faults: &[Breakage { fault: NO_RENORMALIZING, example: "" }],
        claims: &[CHOPPED, ROWS, NORMAL, KEPT, VANISHED, ERROR, ZERO],
        proof: &["idea", "rows", "normalize", "error"],
        poster: 6,
    };
    const CUES: &[Cue] = &[
        Cue::on("start", "start", &["chop"], "idea"),
        CHOP,
        Cue::on("row", ">rows", &["row"], "rows").claiming(&[ROWS]).opening(&["multiply-digit?u=x&v=y_j"]),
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
        fits_a_trace(form, "precision", 0.0, 4.0 * f64::from(form.count("precision")).powi(2))
    }

    fn run(form: &Form, rec: &mut impl Recorder<Note>) -> Note {
        let (u, v) = super::operands(form, rec);
        super::done(&float::multiply(&u, &v, super::format(form), rec), form)
    }

    fn code(_: &str) -> &'static str {
        "chop row normalize return"
    }

    fn given(form: &Form, scope: Scope) -> Scope {
        super::given(form, scope, "U·V")
    }

    fn figure(page: &Page) -> Figure {
        let (n, j, dropped) = (page.at("n"), page.at("j"), page.at("l − n"));
        let mut rows = super::operand_rows(page);
        if page.has("p") {
            let z = super::mantissa(page, "z", "e + f", page.int("sgn(R)"), Role::Plain)
                .padded(2 * n, Cell::new(0, Role::Muted));
            if page.is("row") {
                let y = rows.remove(1).looking(Look::Lit, [j]);
                let given = |name| Row { fresh: false, ..page.row(name).all(Look::Plain).small() };
                rows.extend([
                    y,
                    given("z′").ruled(0..2 * n),
                    given("p").from("x", -(j as isize)).shifted(j).signed('+'),
                ]);
            }
            rows.push(z.from("p", 0).looking(Look::Struck, 0..dropped).ruled(0..2 * n));
        }
        rows.extend(super::result_row(page, dropped));
        let width = if page.has("x") { 2 * n } else { 1 };
        super::with_neighbours(
            page,
            Columns { height: 4, ..super::sheet(page, width, if page.is("row") { j } else { width }, rows) },
            "R",
            "b^(g−n)",
        )
    }
}
