use super::measures::{Length, ends, lengths};
use super::{PARAMETERS, START, line};
use crate::algorithm::rational::{self, RationalCompareStep, TOPS_ONLY};
use crate::figure::Fractions;
use crate::lesson::prelude::*;

const SIGNS: Claim = Claim::line("signs", OURS, "s = sgn(sgn(u_1) − sgn(v_1))");
const LEFT: Claim = Claim::line("expanded", SINGER.section("1.8"), "x = u_1·v_2");
const RIGHT: Claim = Claim::line("expanded", SINGER.section("1.8"), "y = v_1·u_2");
const ORDER: Claim = Claim::line("order", SINGER.section("1.8"), "s = sgn(x − y)");
const RESULT: Claim = Claim::new("result", SINGER.section("1.8"), "sign = sgn(u − v)");
const FOUND: Claim = Claim::invariant("goal", OURS, "s = sgn(u − v)");
const CROSSED: Claim =
    Claim { source: SINGER.section("1.8"), formula: "sgn(u_1·v_2 − v_1·u_2) = sgn(u − v)", ..FOUND };
const ONE_PRODUCT: Claim = Claim { formula: "sgn(x − v_1·u_2) = sgn(u − v)", ..CROSSED };
const BOTH_PRODUCTS: Claim = Claim { formula: "sgn(x − y) = sgn(u − v)", ..CROSSED };

pub struct RationalCompare;

impl Lesson for RationalCompare {
    type Step = RationalCompareStep;
    type Extra = ();

    const ABOUT: About = About {
        id: "rational-compare",
        chapter: "rationals",
        source: SINGER.section("1.8"),
        known_as: "cross products",
        code: concat!(include_str!("parts.code"), include_str!("compare.code")),
        parameters: PARAMETERS,
        events: &["signs", "same-sign", "left", "right", "equal", "differ"],
        notable: &[],
        examples: &[
            Example("typical", "u=13/21&v=21/34"),
            Example("negative", "u=-2/3&v=-3/5"),
            Example("equal", "u=0.75&v=3/4"),
        ],
        faults: &[Breakage { fault: TOPS_ONLY, example: "u=-2/3&v=-3/5" }],
        claims: &[SIGNS, LEFT, RIGHT, ORDER, RESULT, FOUND],
        proof: include_str!("compare.proof"),
        poster: 4,
    };

    fn work(form: &Form) -> f64 {
        2.0 * form.length("u") * form.length("v")
    }

    fn result_names(_: &Form) -> &'static [&'static str] {
        &["sign"]
    }

    fn run(form: &Form, rec: &mut impl Recorder<Self::Step>) -> Vec<Datum> {
        results![rational::compare(form.rational("u"), form.rational("v"), form.base, rec)]
    }

    fn given(form: &Form, scope: Scope) -> Scope {
        super::given(form, scope)
    }

    fn cost(form: &Form) -> Cost {
        super::cost(
            form,
            "T ≤ 5·(ℓ(u_1)·ℓ(v_2) + ℓ(v_1)·ℓ(u_2)) + 4",
            "T ≲ 5·(ℓ(u_1)·ℓ(v_2) + ℓ(v_1)·ℓ(u_2)) + 4",
        )
    }

    fn cue(now: &Now<Self>) -> Cue {
        const MULTIPLYING: Cue = Cue { phase: "multiply", ..Cue::PLAIN };
        const DECIDED: Cue = Cue { phase: "done", ..Cue::PLAIN };
        match now.step {
            RationalCompareStep::Start => Cue { claims: &[CROSSED], ..START },
            RationalCompareStep::Signs { s } => Cue {
                lines: &["signs"],
                claims: if *s == 0 { &[SIGNS, CROSSED] } else { &[SIGNS, FOUND] },
                ..Cue::PLAIN
            },
            RationalCompareStep::Left { .. } => Cue {
                lines: &["left"],
                claims: &[LEFT, ONE_PRODUCT],
                opens: &["integer-multiply?u=u_1&v=v_2"],
                question: Some(Question::values("ask-left", &["x"], &[LEFT])),
                ..MULTIPLYING
            },
            RationalCompareStep::Right { .. } => Cue {
                lines: &["right"],
                claims: &[RIGHT, BOTH_PRODUCTS],
                opens: &["integer-multiply?u=v_1&v=u_2"],
                question: Some(Question::values("ask-right", &["y"], &[RIGHT])),
                ..MULTIPLYING
            },
            RationalCompareStep::Order { .. } => Cue {
                lines: &["order"],
                claims: &[ORDER, FOUND],
                opens: &["compare?u=|x|&v=|y|"],
                question: Some(Question::values("ask-order", &["s"], &[ORDER])),
                ..DECIDED
            },
            RationalCompareStep::Done => Cue { lines: &["return"], claims: &[RESULT, FOUND], ..DECIDED },
        }
    }

    fn figure(page: &Page<Self>) -> Figure {
        let relation = match page.step {
            RationalCompareStep::Signs { s: -1 | 1 } | RationalCompareStep::Done => {
                ['<', '=', '>'][page.at("min(s + 1, 2)")]
            }
            _ => '?',
        };
        let mut lines = vec![line(page, &format!("u_1/u_2 {relation} v_1/v_2"))];
        lines.extend(
            page.has("x").then(|| line(page, &format!("u_1*v_2/u_2*v_2 {relation} v_1*u_2/u_2*v_2"))),
        );
        lines.extend(page.has("x").then(|| {
            line(
                page,
                &format!("x/~u_2*~v_2 {relation} {}/~u_2*~v_2", if page.has("y") { "y" } else { "v_1*u_2" }),
            )
        }));
        let symbols = Figure::new("fractions", Fractions(lines));
        let given = [Length::new("u_1", "u_2", Role::U), Length::new("v_1", "v_2", Role::V)];
        let common = [Length::new("x", "u_2·v_2", Role::U), Length::new("y", "u_2·v_2", Role::V)];
        // Many pieces cannot be counted, but those between two ends that are close can.
        let has_many = page.has("y") && page.scope.bears_out("min(|x|, |y|) > 40");
        let bars = if page.has("y") && !has_many { common } else { given };
        let lengths = Figure::new("lengths", lengths(page, &bars, 2, &["u_1/u_2", "v_1/v_2"]));
        if !has_many || page.scope.bears_out("|x − y| > 20") {
            return symbols.above(0.6, lengths);
        }
        let ends = ends(page, common);
        symbols.above(0.58, lengths.beside(0.55, Figure::titled("ends", page.say("title-ends"), ends)))
    }
}
