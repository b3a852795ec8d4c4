use super::{Arrow, PARAMETERS, number_line, outcome, with_sign};
use crate::algorithm::integer::{self, STAY_NEGATIVE, SignedProductStep};
use crate::algorithm::multiply::CUTOFF;
use crate::lesson::prelude::*;

const SIGNS: Claim = Claim::line("signs", SINGER.algorithm("1.7.3"), "σ = sgn(u)·sgn(v)");
const MAGNITUDES: Claim = Claim::line("magnitudes", SINGER.algorithm("1.7.3"), "m = |u|·|v|");
const PRODUCT: Claim = Claim::new("result", SINGER.algorithm("1.7.3"), "w = σ·m = u·v");
const GOAL: Claim = Claim::invariant("goal", OURS, "σ·m = u·v");
const PARTED: Claim = Claim { formula: "sgn(u)·sgn(v)·|u|·|v| = u·v", ..GOAL };
const SIGNED: Claim = Claim { formula: "σ·|u|·|v| = u·v", ..GOAL };

pub struct IntegerMultiply;

impl Lesson for IntegerMultiply {
    type Step = SignedProductStep;
    type Extra = ();

    const ABOUT: About = About {
        id: "integer-multiply",
        chapter: "integers",
        source: SINGER.algorithm("1.7.3"),
        known_as: "IMUL",
        code: include_str!("product.code"),
        parameters: PARAMETERS,
        events: &["like", "unlike", "zero", "magnitude"],
        notable: &["zero"],
        examples: &[
            Example("typical", "u=-147&v=3"),
            Example("like", "u=-38&v=-4"),
            Example("zero", "u=-9283&v=0"),
        ],
        faults: &[Breakage { fault: STAY_NEGATIVE, example: "u=-38&v=-4" }],
        claims: &[SIGNS, MAGNITUDES, PRODUCT, GOAL],
        proof: include_str!("product.proof"),
        poster: 3,
    };

    fn work(form: &Form) -> f64 {
        10.0 * form.length("u").max(form.length("v")) * form.length("u").min(form.length("v")).powf(0.585)
    }

    fn run(form: &Form, rec: &mut impl Recorder<Self::Step>) -> Vec<Datum> {
        results![integer::multiply(form.integer("u"), form.integer("v"), form.base, rec)]
    }

    fn cost(form: &Form) -> Cost {
        if form.natural("u").len().min(form.natural("v").len()) <= CUTOFF {
            Cost::proved(SINGER.equation("1.4.29"), "T ≤ 5·ℓ(u)·ℓ(v) + 2")
        } else {
            Cost::guide(OURS, "T ≲ 5·ℓ(u)·ℓ(v)")
        }
    }

    fn cue(now: &Now<Self>) -> Cue {
        match now.step {
            SignedProductStep::Start => Cue { lines: &["sign"], claims: &[PARTED], ..Cue::PLAIN },
            SignedProductStep::Sign { .. } => Cue {
                phase: "sign",
                lines: &["sign", "negative"],
                claims: &[SIGNS, SIGNED],
                question: Some(Question::values("ask-sign", &["σ"], &[SIGNS])),
                ..Cue::PLAIN
            },
            SignedProductStep::Magnitude { .. } => Cue {
                phase: "magnitude",
                lines: &["magnitude"],
                claims: &[MAGNITUDES, GOAL],
                opens: &["multiply?u=|u|&v=|v|"],
                question: Some(Question::values("ask-magnitude", &["m"], &[MAGNITUDES])),
                ..Cue::PLAIN
            },
            SignedProductStep::Done => {
                Cue { phase: "done", lines: &["return"], claims: &[PRODUCT, GOAL], ..Cue::PLAIN }
            }
        }
    }

    fn figure(page: &Page<Self>) -> Figure {
        let width = (page.len("u") + page.len("v")).max(1);
        let sheet = page.columns(
            width + 1,
            0,
            vec![with_sign(page, "u", width), with_sign(page, "v", width), outcome(page, width)],
        );
        let product = Arrow { fresh: page.sets("m"), copies: "|v|", ..Arrow::result(page) };
        number_line(
            page,
            &["u", "u·v"],
            2,
            &[&[Arrow::new("u", Role::U)], page.has("m").then_some(product).as_slice()],
        )
        .above(0.45, Figure::new("sheet", sheet).beside(0.62, Figure::new("signs", sign_table(page))))
    }
}

fn sign_table(page: &Board) -> Table {
    let sign = |value: i64, role: Role| Entry::new(Rich::sum(role.of(["−", "0", "+"][(value + 1) as usize])));
    let chosen = (page.has("σ") && !page.sets("σ")).then(|| (page.int("sgn(u)"), page.int("sgn(v)")));
    let row = |u: i64| {
        let cells = (-1..=1).map(|v| {
            sign(u * v, Role::Plain).looking(if chosen == Some((u, v)) { Look::Lit } else { Look::Plain })
        });
        ((u + 2) as usize, [sign(u, Role::U)].into_iter().chain(cells).collect())
    };
    let head =
        (0, [Entry::muted(formula("×"))].into_iter().chain((-1..=1).map(|v| sign(v, Role::V))).collect());
    Table { stub: 1, rule: Some(1), ..Table::new("", [head].into_iter().chain((-1..=1).map(row))) }
}
