use super::{U, V, as_number, coefficients, operand, ring, sheet};
use crate::algorithm::polynomial::{self, Coefficient, OVERWRITE, PolyMultiplyStep};
use crate::lesson::prelude::*;
use crate::trace::{Noted, Variables};

const GATHER: Claim = Claim::line("gather", SINGER.algorithm("1.4.1"), "w_k ≡ w′ + u_i·v_j");
const DIAGONAL: Claim = Claim::new("diagonal", SINGER.equation("1.4.4"), "w_k ≡ ∑_h v_h·u_(k−h)");
const SO_FAR: Claim = Claim::invariant("so-far", OURS, "w_k ≡ sum(v_h·u_(k−h) for h from 0 to j)");
const ALL_ADDED: Claim = Claim { formula: "w ≡ u·v_(j…0)", ..SO_FAR };
const ZERO: Claim = Claim::new("zero", OURS, "w_l = 0");
const AT_TEN: Claim = Claim::new("at-ten", SINGER.equation("1.5.2"), "w(10) ≡ u(10)·v(10)");
const RESULT: Claim = Claim::new("result", SINGER.equation("1.4.1"), "w ≡ u·v");

/// The places of the factors, and the coefficient that their product was added to.
#[derive(Clone)]
pub struct LatestProduct {
    i: usize,
    j: usize,
    before: Coefficient,
}

pub struct PolyMultiply;

impl Lesson for PolyMultiply {
    type Step = PolyMultiplyStep;
    type Extra = Option<LatestProduct>;

    const ABOUT: About = About {
        id: "poly-multiply",
        chapter: "polynomials",
        source: SINGER.algorithm("1.4.1"),
        known_as: "PMUL PMUL1 1.4.2 1.4.3",
        code: include_str!("multiply.code"),
        parameters: &[U, V, Parameter::variant(&["rows", "columns"]), Parameter::MODULUS],
        events: &["product", "complete", "trim"],
        notable: &["complete"],
        examples: &[
            Example("typical", "u=x^2 + 2x + 3&v=4x^2 + 5x + 6"),
            Example("cancel", "u=x^3 + x^2 + x + 1&v=x - 1&variant=columns"),
            Example("modular", "u=2x^2 + x + 5&v=3x + 4&modulus=6"),
        ],
        faults: &[Breakage { fault: OVERWRITE, example: "" }],
        claims: &[GATHER, DIAGONAL, SO_FAR, ZERO, AT_TEN, RESULT],
        proof: include_str!("multiply.proof"),
        poster: 7,
    };

    fn work(form: &Form) -> f64 {
        form.list("u").len() as f64 * form.list("v").len() as f64 * super::coefficient_work(form)
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        let products = form.list("u").len() as f64 * form.list("v").len() as f64;
        super::has_residues(form, &["u", "v"]).and(fits_a_trace(
            form,
            "u",
            products,
            4.0 * products * (form.length("u") + form.length("v")),
        ))
    }

    fn run(form: &Form, rec: &mut impl Recorder<Self::Step>) -> Vec<Datum> {
        let algorithm = if form.variant() == "rows" { polynomial::rows } else { polynomial::columns };
        results![algorithm(&operand(form, "u"), &operand(form, "v"), ring(form), rec)]
    }

    fn cost(form: &Form) -> Cost {
        if form.list("u").is_empty() || form.list("v").is_empty() {
            Cost::proved(OURS, "T = 0")
        } else {
            Cost::proved(SINGER.equation("1.4.3"), "T = 2·ℓ(u)·ℓ(v) + 1")
        }
    }

    fn given(_: &Form, scope: Scope) -> Scope {
        scope.with_x()
    }

    fn apply(latest: &mut Self::Extra, step: &Self::Step, _: &Scope, _: &Form) {
        if let PolyMultiplyStep::Product { i, j, ref before, .. } = *step {
            *latest = Some(LatestProduct { i, j, before: before.clone() });
        }
    }

    fn variables(now: &Now<Self>) -> Scope {
        let Some(LatestProduct { i, j, ref before }) = *now.extra else { return now.scope.clone() };
        let mut scope = now.scope.clone().set("i", i).set("j", j).set("k", i + j);
        Variables::set(&mut scope, "w′", None, before.datum());
        scope
    }

    fn cue(now: &Now<Self>) -> Cue {
        match *now.step {
            PolyMultiplyStep::Start => Cue {
                lines: &["zero"],
                ghosts: &[("j", "−1"), ("w", "0")],
                claims: &[ALL_ADDED],
                ..Cue::PLAIN
            },
            PolyMultiplyStep::Product { i, j, is_last, .. } => {
                let by_rows = now.variant == "rows";
                let begins_round = if by_rows { i == 0 } else { j == 0 || i + 1 == now.form.list("u").len() };
                Cue {
                    phase: if by_rows { "row" } else { "power" },
                    round: if by_rows { j } else { i + j },
                    depth: 1,
                    lines: match (i, j) {
                        (0, 0) => &["begin", "outer", "inner", "gather"],
                        _ if begins_round => &["outer", "inner", "gather"],
                        _ => &["inner", "gather"],
                    },
                    claims: if is_last { &[GATHER, DIAGONAL, SO_FAR] } else { &[GATHER, SO_FAR] },
                    question: Some(Question {
                        looks_back: true,
                        ..Question::values("ask", &["w_k"], &[GATHER])
                    }),
                    ..Cue::PLAIN
                }
            }
            PolyMultiplyStep::Trim { .. } => {
                Cue { phase: "done", lines: &["trim"], claims: &[ZERO, ALL_ADDED], ..Cue::PLAIN }
            }
            PolyMultiplyStep::Done => Cue {
                phase: "done",
                lines: if now.extra.is_some() { &["return"] } else { &["zero"] },
                ghosts: &[("j", "deg(v)")],
                claims: &[RESULT, AT_TEN, ALL_ADDED],
                ..Cue::PLAIN
            },
        }
    }

    fn figure(page: &Page<Self>) -> Figure {
        let length = (page.len("u") + page.len("v")).saturating_sub(1).max(1);
        let w =
            if page.is_done { coefficients(page, "w") } else { page.row("w").waiting(page.len("w")..length) };
        let w =
            if let PolyMultiplyStep::Trim { l } = page.step { w.looking(Look::Struck, l..length) } else { w };
        let has_modulus = page.form.is_given("modulus");
        let w = if has_modulus { w.noted(page.modulo("modulus")) } else { w };
        let mut rows = by_power(page);
        rows.push(w.from(&format!("row {}", page.at_or("j", 0)), 0).ruled(0..length));
        // The carries come last, and so the number stands only under the finished polynomial.
        rows.extend(
            as_number(page, "W", "w(10)", "w(10)")
                .filter(|_| page.is_done)
                .map(|row| row.noted(page.say("note-carried"))),
        );
        let banded = matches!(page.step, PolyMultiplyStep::Product { .. });
        let sums = Columns {
            banded,
            needs_notes: has_modulus,
            height: rows.len() + usize::from(!page.is_done),
            ..sheet(page, length, page.at_or("k", 0), rows)
        };
        let caption = Some(page.show_if(banded, "w′ + u_i·v_j ≡ w_k"));
        let place = (page.at_or("i", 0), page.at_or("j", 0));
        let grid = Table { caption, ..super::products(page, place, &|c, r| look(page, c, r)) };
        Figure::new("grid", grid).beside(0.42, Figure::new("sums", sums))
    }
}

/// How the product of u's coefficient c and v's coefficient r looks, once it is formed.
fn look(page: &Page<PolyMultiply>, c: usize, r: usize) -> Option<Look> {
    let PolyMultiplyStep::Product { i, j, .. } = page.step else {
        return page.has("i").then_some(Look::Plain);
    };
    let is_formed = if page.variant == "rows" { (r, c) <= (j, i) } else { (c + r, r) <= (i + j, j) };
    is_formed.then_some(match c + r == i + j {
        true if r == j => Look::Current,
        true => Look::Lit,
        false => Look::Plain,
    })
}

/// The grid's rows, each moved up by its power, so that a diagonal becomes a column.
fn by_power(page: &Page<PolyMultiply>) -> Vec<Row> {
    /// The rows on show, and how far to each side of the column at work they are worked out.
    const ROWS: usize = 4;
    const REACH: usize = 24;
    let (count, k) = (page.len("v"), page.at_or("k", 0));
    let first = page.at_or("j", 0).saturating_sub(ROWS / 2).min(count.saturating_sub(ROWS));
    let row = |r: usize| {
        let cell = |c: usize| match look(page, c, r) {
            Some(look) if (c + r).abs_diff(k) <= REACH => {
                Cell { look, ..Cell::of(page.scope.show(&format!("=u_{c}·v_{r}")), Role::Plain) }
            }
            _ => Cell::WAITING,
        };
        let label = formula(&format!("u·v_{r}"));
        Row::new(format!("row {r}"), (0..page.len("u")).map(cell)).shifted(r).small().labelled(label)
    };
    // The sum has the terms of the rows that are left out, too.
    let more = |key: &str, is_due: bool| is_due.then(|| Row::new(key, []).small().labelled(formula("⋮")));
    let rows = (first..count.min(first + ROWS)).map(row);
    more("earlier", first > 0).into_iter().chain(rows).chain(more("later", first + ROWS < count)).collect()
}
