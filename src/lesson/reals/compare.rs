use super::{CHOP, CHOPPED, PARAMETERS};
use crate::algorithm::float::{self, NO_FLIP};
use crate::lesson::notebook::prelude::*;

const SIGNS: Claim = Claim::new("signs", SINGER.algorithm("1.9.3"), "s = sgn(sgn(U) − sgn(V))");
const EXPONENTS: Claim = Claim::new("exponents", SINGER.equation("1.9.5"), "s = sgn(U)·sgn(e − f)");
const MANTISSAS: Claim = Claim::new("mantissas", SINGER.algorithm("1.9.3"), "s = sgn(U)·sgn(x − y)");
const RESULT: Claim = Claim::new("result", SINGER.algorithm("1.9.3"), "sign = sgn(U − V)");

const fn test(event: &'static str, part: &'static [&'static str], claim: &'static [Claim]) -> Cue {
    Cue::on(event, part[0], part, part[0]).claiming(claim).asking("ask", &["s"], claim)
}

pub struct FloatCompare;

impl Scripted for FloatCompare {
    const ABOUT: About = About {
        id: "float-compare",
        chapter: "reals",
        source: SINGER.algorithm("1.9.3"),
        known_as: "COMP",
        code: "",
        parameters: PARAMETERS,
        events: &["chop", "signs", "same-sign", "exponents", "same-exponent", "mantissas"],
        notable: &[],
        examples: &[
            Example("typical", "u=-27.18&v=-27.09"),
            Example("exponents", "u=-10&v=-1"),
            Example("equal", "u=1/3&v=0.33339"),
        ],
        faults: &[Breakage { fault: NO_FLIP, example: "u=-10&v=-1" }],
        claims: &[CHOPPED, SIGNS, EXPONENTS, MANTISSAS, RESULT],
        proof: &["idea", "signs", "exponents", "mantissas"],
        poster: 4,
    };
    const CUES: &[Cue] = &[
        Cue::on("start", "start", &["chop"], "idea"),
        CHOP,
        test("signs", &["signs"], &[SIGNS]),
        test("same-sign", &["signs"], &[SIGNS]),
        test("exponents", &["exponents"], &[EXPONENTS]),
        test("same-exponent", &["exponents"], &[EXPONENTS]),
        test("mantissas", &["mantissas"], &[MANTISSAS]).opening(&["compare?u=x&v=y"]),
        Cue::on("done", "done", &["mantissas"], "idea").claiming(&[RESULT]),
    ];

    fn work(form: &Form) -> f64 {
        super::work(form)
    }

    fn run(form: &Form, rec: &mut impl Recorder<Note>) -> Note {
        let (u, v) = super::operands(form, rec);
        note!("done", sign = float::compare(&u, &v, rec))
    }

    fn code(_: &str) -> &'static str {
        "chop signs exponents mantissas"
    }

    fn cost(_: &Form) -> Option<Cost> {
        Some(Cost::proved(SINGER.algorithm("1.9.3"), "T = 0"))
    }

    fn given(form: &Form, scope: Scope) -> Scope {
        super::given(form, scope, "U − V")
    }

    fn figure(page: &Page) -> Figure {
        let sheet = Figure::new("sheet", super::sheet(page, 1, page.at("n"), super::operand_rows(page)));
        if !page.has("x") {
            return sheet;
        }
        let rungs = page.rungs("signs same-sign exponents same-exponent mantissas");
        let look = |column: usize| {
            if column + 1 == rungs.len() {
                Look::Lit
            } else if column < rungs.len() {
                Look::Plain
            } else {
                Look::Faint
            }
        };
        let parts = |key, name, parts: [&str; 3]| {
            (
                key,
                [Entry::new(formula(name))]
                    .into_iter()
                    .chain((0..3).map(|column| Entry::new(page.show(parts[column])).looking(look(column))))
                    .collect(),
            )
        };
        let verdicts = rungs.iter().map(|rung| {
            let verdict =
                Entry::new(Rich::sum(Role::Active.of(["<", "=", ">"][rung.page.at("min(s + 1, 2)")])));
            if rung.is_now { verdict.written() } else { verdict }
        });
        let rows = [
            parts(0, "U", ["=sgn(U)", "e", "x"]),
            parts(1, "V", ["=sgn(V)", "f", "y"]),
            (2, [Entry::muted(formula("U, V"))].into_iter().chain(verdicts).collect()),
        ];
        let headings = [Rich::default()]
            .into_iter()
            .chain(["phase-signs", "phase-exponents", "phase-mantissas"].map(|id| page.say(id)))
            .collect();
        sheet.above(
            0.4,
            Figure::new("parts", Table { headings, stub: 1, rule: Some(2), ..Table::new("", rows) }),
        )
    }
}
