use super::neighbours::with_neighbours;
use super::sheet::{dropped, mantissa, operand_rows, result_row, sheet};
use super::{CHOP, CHOPPED, ERROR, FILLED, KEPT, NORMAL, PARAMETERS, START, VANISHED, ZERO};
use super::{Ghosts, closing, ghosts};
use crate::algorithm::float::{self, ChopStep, FloatMultiplyStep, NO_RENORMALIZING};
use crate::lesson::prelude::*;

const ROWS: Claim = Claim::invariant("rows", OURS, "z = z′ + x·y_j·b^j = x·y_(j…0)");
const GOAL: Claim = Claim { formula: "R = U·V", ..FILLED };
const SPLIT: Claim = Claim { formula: "|R| = x·y·b^(e+f−2·n)", ..FILLED };
const TYPED: &str = "u·v";
const GHOSTS: Ghosts = ghosts("e + f − 2·n", TYPED);

pub struct FloatMultiply;

impl Lesson for FloatMultiply {
    type Step = FloatMultiplyStep;
    type Extra = ();

    const FORESEEN: &[&str] = &["R", "A"];
    const ABOUT: About = About {
        id: "float-multiply",
        chapter: "reals",
        source: SINGER.algorithm("1.9.5"),
        known_as: "MUL",
        code: concat!(include_str!("multiply.code"), include_str!("split.code")),
        parameters: PARAMETERS,
        events: &["chop", "row", "normalize", "vanish"],
        notable: &[],
        examples: &[
            Example("typical", "u=31.41&v=0.02718"),
            Example("full", "u=-98.76&v=543.2"),
            Example("third", "u=1/3&v=3"),
        ],
        faults: &[Breakage { fault: NO_RENORMALIZING, example: "" }],
        claims: &[CHOPPED, ROWS, NORMAL, KEPT, VANISHED, ERROR, ZERO, FILLED],
        proof: concat!(
            include_str!("operands.proof"),
            include_str!("multiply.proof"),
            include_str!("normalize.proof"),
        ),
        poster: 6,
    };

    fn work(form: &Form) -> f64 {
        super::work(form)
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        fits_a_trace(form, "precision", 0.0, 4.0 * f64::from(form.count("precision")).powi(2))
    }

    fn run(form: &Form, rec: &mut impl Recorder<Self::Step>) -> Vec<Datum> {
        let ([u, v], format) = (super::operands(form), super::format(form));
        rec.step(|| FloatMultiplyStep::Chopping(ChopStep::of(&u, &v, format)));
        results![float::multiply(&u, &v, format, rec).value(format.n)]
    }

    fn given(form: &Form, scope: Scope) -> Scope {
        super::given(form, scope, "U·V")
    }

    fn cost(_: &Form) -> Cost {
        Cost::proved(OURS, "T ≤ 9·n^2")
    }

    fn cue(now: &Now<Self>) -> Cue {
        match now.step {
            FloatMultiplyStep::Start => Cue { claims: &[GOAL], ..START },
            FloatMultiplyStep::Chopping(_) => Cue { claims: &[CHOPPED, SPLIT], ..CHOP },
            FloatMultiplyStep::Row { .. } => Cue {
                phase: "rows",
                depth: 1,
                lines: &["rows", "row"],
                claims: &[ROWS],
                opens: &["multiply-digit?u=x&v=y_j"],
                ..Cue::PLAIN
            },
            FloatMultiplyStep::Normalizing(step) => closing(Some(step), now.scope, &GHOSTS),
            FloatMultiplyStep::Done => closing(None, now.scope, &GHOSTS),
        }
    }

    fn figure(page: &Page<Self>) -> Figure {
        let (n, dropped) = (page.at("n"), dropped(page));
        let row = if let FloatMultiplyStep::Row { j, .. } = page.step { Some(j) } else { None };
        // The fault drops n digits, however long the product is.
        let struck = if page.has("m") && page.is_under(NO_RENORMALIZING) { n } else { dropped };
        let mut rows = operand_rows(page);
        if page.has("p") {
            let z = mantissa(page, "z", "e + f", page.int("sgn(R)"), Role::Plain)
                .padded(2 * n, Cell::new(0, Role::Muted));
            if let Some(j) = row {
                let y = rows.remove(1).looking(Look::Lit, [j]);
                let given = |name| Row { fresh: false, ..page.row(name).all(Look::Plain).small() };
                rows.extend([
                    y,
                    given("z′").ruled(0..2 * n),
                    given("p").from("x", -(j as isize)).shifted(j).signed('+'),
                ]);
            }
            rows.push(z.from("p", 0).looking(Look::Struck, 0..struck).ruled(0..2 * n));
        }
        let filled_in = 0..struck.saturating_sub(dropped);
        rows.extend(result_row(page, dropped).map(|m| m.with(filled_in, |_, cell| cell.from = None)));
        let width = if page.has("x") { 2 * n } else { 1 };
        let is_chopping = matches!(page.step, FloatMultiplyStep::Chopping(_));
        with_neighbours(
            page,
            TYPED,
            is_chopping,
            Columns { height: 4, ..sheet(page, width, row.unwrap_or(width), rows) },
        )
    }
}
