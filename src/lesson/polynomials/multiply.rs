use super::{U, V, as_number, coefficients, sheet};
use crate::algorithm::polynomial::{self, OVERWRITE, Ring};
use crate::lesson::notebook::prelude::*;

const GATHER: Claim = Claim::new("gather", SINGER.equation("1.4.2"), "w_k ≡ w′ + u_i·v_j");
const DIAGONAL: Claim = Claim::new("diagonal", SINGER.equation("1.4.4"), "w_k ≡ ∑_h v_h·u_(k−h)");
const ZERO: Claim = Claim::new("zero", SINGER.equation("1.4.1"), "w_l = 0");
const AT_TEN: Claim = Claim::new("at-ten", SINGER.equation("1.5.2"), "w(10) ≡ u(10)·v(10)");
const RESULT: Claim = Claim::new("result", SINGER.equation("1.4.1"), "w ≡ u·v");

const fn product(event: &'static str, case: &'static str, claims: &'static [Claim]) -> [Cue; 2] {
    let by_rows = Cue::on(event, ">row j", &["rows", "in-row", "gather"], case).in_variant("rows");
    let by_columns = Cue::on(event, ">power k", &["powers", "in-diagonal", "gather"], case);
    [
        by_rows.claiming(claims).asking("ask", &["w_k"], &[GATHER]),
        by_columns.claiming(claims).asking("ask", &["w_k"], &[GATHER]),
    ]
}
const PARTIAL: [Cue; 2] = product("product", "grid", &[GATHER]);
const COMPLETE: [Cue; 2] = product("complete", "diagonal", &[GATHER, DIAGONAL]);

pub struct PolyMultiply;

impl Scripted for PolyMultiply {
    const ABOUT: About = About {
        id: "poly-multiply",
        chapter: "polynomials",
        source: SINGER.algorithm("1.4.1"),
        known_as: "PMUL PMUL1 1.4.2 1.4.3",
        code: "",
        parameters: &[U, V, Parameter::variant(&["rows", "columns"]), Parameter::MODULUS],
        events: &["product", "complete", "trim"],
        notable: &["complete"],
        examples: &[
            Example("typical", "u=x^2 + 2x + 3&v=4x^2 + 5x + 6"),
            Example("cancel", "u=x^3 + x^2 + x + 1&v=x - 1&variant=columns"),
            Example("modular", "u=2x^2 + x + 5&v=3x + 4&modulus=6"),
        ],
        faults: &[Breakage { fault: OVERWRITE, example: "" }],
        claims: &[GATHER, DIAGONAL, ZERO, AT_TEN, RESULT],
        proof: &["grid", "diagonal", "degree", "numbers"],
        poster: 7,
    };
    const CUES: &[Cue] = &[
        Cue::on("start", "start", &["begin"], "grid"),
        PARTIAL[0],
        PARTIAL[1],
        COMPLETE[0],
        COMPLETE[1],
        Cue::on("trim", "done", &["trim"], "degree").claiming(&[ZERO]),
        Cue::on("done", "done", &["return"], "numbers").claiming(&[RESULT, AT_TEN]),
    ];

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

    fn run(form: &Form, rec: &mut impl Recorder<Note>) -> Note {
        let algorithm = if form.variant() == "rows" { polynomial::rows } else { polynomial::columns };
        note!(
            "done",
            w = list(&algorithm(
                form.rationals("u"),
                form.rationals("v"),
                &Ring::new(form.count("modulus")),
                rec
            ))
        )
    }

    fn code(variant: &str) -> &'static str {
        if variant == "rows" {
            "begin rows >in-row >>gather trim return"
        } else {
            "begin powers >in-diagonal >>gather trim return"
        }
    }

    fn cost(form: &Form) -> Option<Cost> {
        (form.is_given("u") && form.is_given("v"))
            .then_some(Cost::proved(SINGER.equation("1.4.3"), "T = 2·ℓ(u)·ℓ(v) + 1"))
    }

    fn given(_: &Form, scope: Scope) -> Scope {
        scope.with_x()
    }

    fn figure(page: &Page) -> Figure {
        let length = (page.len("u") + page.len("v")).saturating_sub(1).max(1);
        let w = if page.is("done") {
            coefficients(page, "w")
        } else {
            page.row("w").waiting(page.len("w")..length)
        };
        let w = w.looking(Look::Struck, if page.is("trim") { page.at("l")..length } else { 0..0 });
        let mut rows = vec![w];
        // The carries come last, and so the number stands only under the finished polynomial.
        rows.extend(
            as_number(page, "W", "w(10)", "w(10)")
                .filter(|_| page.is("done"))
                .map(|row| row.noted(page.say("note-carried"))),
        );
        let sums = Columns { height: 2, ..sheet(page, length, page.at("k"), rows) };
        Figure::new("grid", grid(page)).above(0.66, Figure::new("sums", sums))
    }
}

fn grid(page: &Page) -> Table {
    let (i, j, is_busy) = (page.at("i"), page.at("j"), page.sets("i"));
    let is_formed = |c: usize, r: usize| match page.variant {
        _ if !is_busy => page.has("i"),
        "rows" => (r, c) <= (j, i),
        _ => (c + r, r) <= (i + j, j),
    };
    let look = |c: usize, r: usize| match is_busy {
        _ if !is_formed(c, r) => None,
        true if (c, r) == (i, j) => Some(Look::Current),
        true if c + r == i + j => Some(Look::Lit),
        _ => Some(Look::Plain),
    };
    let caption = Some(page.show_on("product complete", "w′ + u_i·v_j ≡ w_k"));
    Table { caption, ..super::products(page, (i, j), &look) }
}
