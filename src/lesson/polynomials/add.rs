//! Sum and difference, which differ only in a sign.

use super::{U, V, as_number, coefficients, sheet};
use crate::algorithm::polynomial::{self, CARRY, NO_NEGATION, Ring};
use crate::lesson::notebook::prelude::*;

const SUM: Claim = Claim::new("coefficient", SINGER.algorithm("1.2.1"), "w_i ≡ u_i + v_i");
const DIFFERENCE: Claim = Claim::new("coefficient", SINGER.algorithm("1.3.1"), "w_i ≡ u_i − v_i");
const ZERO: Claim = Claim::new("zero", SINGER.algorithm("1.3.1"), "w_l = 0");
const DEGREE: Claim = Claim::new("degree", SINGER.equation("1.3.1"), "deg(w) ≤ max(deg(u), deg(v))");
const SUM_AT_TEN: Claim = Claim::new("at-ten", SINGER.equation("1.5.2"), "w(10) ≡ u(10) + v(10)");
const DIFFERENCE_AT_TEN: Claim = Claim::new("at-ten", SINGER.equation("1.5.2"), "w(10) ≡ u(10) − v(10)");
const SUM_RESULT: Claim = Claim::new("result", SINGER.algorithm("1.2.1"), "w ≡ u + v");
const DIFFERENCE_RESULT: Claim = Claim::new("result", SINGER.algorithm("1.3.1"), "w ≡ u − v");
const CANCELS: Claim = Claim::new("cancels", SINGER.equation("1.3.1"), "u_l ≡ v_l");

const fn cues(coefficient: &'static [Claim], trimmed: &'static [Claim], end: &'static [Claim]) -> [Cue; 5] {
    [
        Cue::on("start", "start", &["powers"], "idea"),
        Cue::on("coefficient", ">coefficients", &["powers", "coefficient"], "apart")
            .claiming(coefficient)
            .asking("ask", &["w_i"], coefficient),
        Cue::on("copy", ">coefficients", &["powers", "coefficient"], "apart").claiming(coefficient).asking(
            "ask",
            &["w_i"],
            coefficient,
        ),
        Cue::on("trim", "done", &["trim"], "degree").claiming(trimmed),
        Cue::on("done", "done", &["return"], "numbers").claiming(end),
    ]
}

pub type PolyAdd = PolySum<false>;
pub type PolySubtract = PolySum<true>;
pub struct PolySum<const SUBTRACT: bool>;

const ADDITION: About = About {
    id: "poly-add",
    chapter: "polynomials",
    source: SINGER.algorithm("1.2.1"),
    known_as: "PADD PADD1",
    code: "",
    parameters: &[U, V, Parameter::MODULUS],
    events: &["coefficient", "copy", "trim"],
    notable: &["trim"],
    examples: &[
        Example("typical", "u=4x^3 + 7x^2 + 3x + 8&v=5x^2 + 8x + 6"),
        Example("cancel", "u=3x^2 - x + 1/2&v=-3x^2 + x + 2"),
        Example("modular", "u=x^3 + x + 1&v=x^3 + x^2 + 1&modulus=2"),
    ],
    faults: &[Breakage { fault: CARRY, example: "" }],
    claims: &[SUM, ZERO, DEGREE, SUM_AT_TEN, SUM_RESULT],
    proof: &["idea", "apart", "degree", "numbers"],
    poster: 3,
};

const SUBTRACTION: About = About {
    id: "poly-subtract",
    source: SINGER.algorithm("1.3.1"),
    known_as: "PSUB PSUB1",
    code: "",
    examples: &[
        Example("typical", "u=5x^3 + 2x^2 + 3x + 1&v=8x^2 + x + 7"),
        Example("cancel", "u=4x^3 + x^2 + 2&v=4x^3 + x^2 + 9x"),
        Example("modular", "u=x + 2&v=3x^2 + 4x + 6&modulus=7"),
    ],
    faults: &[Breakage { fault: NO_NEGATION, example: "u=x + 2&v=3x^2 + 4x + 6" }],
    claims: &[DIFFERENCE, ZERO, CANCELS, DEGREE, DIFFERENCE_AT_TEN, DIFFERENCE_RESULT],
    ..ADDITION
};

impl<const SUBTRACT: bool> Scripted for PolySum<SUBTRACT> {
    const ABOUT: About = if SUBTRACT { SUBTRACTION } else { ADDITION };
    const CUES: &[Cue] = &match SUBTRACT {
        true => cues(&[DIFFERENCE], &[ZERO, CANCELS], &[DIFFERENCE_RESULT, DEGREE, DIFFERENCE_AT_TEN]),
        false => cues(&[SUM], &[ZERO], &[SUM_RESULT, DEGREE, SUM_AT_TEN]),
    };

    fn work(form: &Form) -> f64 {
        form.list("u").len().max(form.list("v").len()) as f64 * super::coefficient_work(form)
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        super::has_residues(form, &["u", "v"])
    }

    fn run(form: &Form, rec: &mut impl Recorder<Note>) -> Note {
        note!(
            "done",
            w = list(&polynomial::add(
                form.rationals("u"),
                form.rationals("v"),
                SUBTRACT,
                &Ring::new(form.count("modulus")),
                rec
            ))
        )
    }

    fn code(_: &str) -> &'static str {
        "powers >coefficient trim return"
    }

    fn cost(_: &Form) -> Option<Cost> {
        Some(Cost::proved(Self::ABOUT.source, "T = min(ℓ(u), ℓ(v))"))
    }

    fn given(_: &Form, scope: Scope) -> Scope {
        scope.with_x()
    }

    fn figure(page: &Page) -> Figure {
        figure(page, if SUBTRACT { '−' } else { '+' })
    }
}

fn figure(page: &Page, sign: char) -> Figure {
    let (n, i, banded) = (page.len("u").max(page.len("v")).max(1), page.at("i"), page.sets("i"));
    let w = if page.is("done") {
        coefficients(page, "w")
    } else {
        page.row("w").from("v", 0).waiting(page.len("w")..n)
    };
    let w = w.looking(Look::Struck, if page.is("trim") { page.at("l")..n } else { 0..0 });
    let rows = vec![
        coefficients(page, "u"),
        coefficients(page, "v").padded(n, Cell::default()).signed(sign),
        w.ruled(0..n + 1),
    ];
    let polynomials = Figure::titled(
        "polynomials",
        page.say("title-polynomials"),
        Columns { banded, ..sheet(page, n + 1, i, rows) },
    );
    match numbers(page, sign, n) {
        Some(numbers) => polynomials.beside(
            0.58,
            Figure::titled("numbers", page.say("title-numbers"), Columns { banded, ..numbers }),
        ),
        None => polynomials,
    }
}

/// The same calculation on the numbers at x = 10, as far along as that on the polynomials.
fn numbers(page: &Page, sign: char, n: usize) -> Option<Columns> {
    let (u, v) = (as_number(page, "u", "", "u(10)")?, as_number(page, "v", "", "v(10)")?);
    let w = as_number(page, "w", "", &format!("u(10) {sign} v(10)"))?;
    let width = n.max(u.cells.len()).max(v.cells.len());
    let done = if page.is("done trim") { width } else { page.len("w") };
    let carry =
        |place: usize| page.int(&format!("⌊(u(10) mod 10^{0} {sign} v(10) mod 10^{0})/10^{0}⌋", place + 1));
    let carries: Vec<_> = (0..done).map(carry).collect();
    let w = if done < width {
        Row::new("w", w.padded(width, Cell::new(0, Role::Result)).cells.into_iter().take(done))
            .waiting(done..width)
    } else {
        w
    };
    let now = page.sets("i").then(|| page.at("i"));
    let rows = vec![
        Row::carries(&carries).named("").with(now, |place, cell| cell.arrive("c", place)),
        u,
        v.padded(width, Cell::default()).signed(sign),
        w.with(now, |place, cell| cell.arrive("v", place)).ruled(0..width + 1),
    ];
    let links = now
        .filter(|&place| carries[place] != 0)
        .map(|place| Link::Hop(("c".into(), place)))
        .into_iter()
        .collect();
    Some(Columns { links, ..Columns::new(crate::number::Base::TEN, width + 1, page.at("i"), rows) })
}
