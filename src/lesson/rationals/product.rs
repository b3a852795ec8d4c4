use super::measures::{Length, area, lengths};
use super::{DONE, GOAL, LOWEST, PARAMETERS, START};
use crate::algorithm::rational::{self, LOST_SIGN, RationalProductStep, STRAIGHT_GCD};
use crate::lesson::prelude::*;

const INVERTED: Claim = Claim::new("inverted", SINGER.algorithm("1.8.5"), "v·v_1/v_2 = 1, v_2 > 0");
const FIRST: Claim = Claim::line("cross", SINGER.algorithm("1.8.4"), "d_1 = gcd(u_1, v_2)");
const SECOND: Claim = Claim::line("cross", SINGER.algorithm("1.8.4"), "d_2 = gcd(v_1, u_2)");
const TOP: Claim = Claim::line("top", SINGER.algorithm("1.8.4"), "w_1 = u′_1·v′_1");
const BOTTOM: Claim = Claim::line("bottom", SINGER.algorithm("1.8.4"), "w_2 = u′_2·v′_2");
const PRODUCT: Claim = Claim::new("result", SINGER.algorithm("1.8.4"), "w = w_1/w_2 = u·v");
const QUOTIENT: Claim = Claim::new("result", SINGER.algorithm("1.8.5"), "w = w_1/w_2 = u/v");
const TO_DIVIDE: Claim = Claim { formula: "(u_1·v_2)/(u_2·v_1) = g", ..GOAL };
const TO_MULTIPLY: Claim = Claim { formula: "(u_1·v_1)/(u_2·v_2) = g", ..GOAL };
const CANCELLED_ONCE: Claim = Claim { formula: "(u′_1·v_1)/(u_2·v′_2) = g", ..GOAL };
const CANCELLED: Claim = Claim { formula: "(u′_1·v′_1)/(u′_2·v′_2) = g", ..GOAL };
const HALF_MULTIPLIED: Claim = Claim { formula: "w_1/(u′_2·v′_2) = g", ..GOAL };

pub type RationalMultiply = RationalProduct<false>;
pub type RationalDivide = RationalProduct<true>;
pub struct RationalProduct<const DIVIDE: bool>;

const MULTIPLICATION: About = About {
    id: "rational-multiply",
    chapter: "rationals",
    source: SINGER.algorithm("1.8.4"),
    known_as: "QMUL",
    code: concat!(include_str!("parts.code"), include_str!("product.code")),
    parameters: PARAMETERS,
    events: &["zero", "first-cross", "second-cross", "top", "bottom"],
    notable: &[],
    examples: &[
        Example("typical", "u=14/45&v=25/21"),
        Example("smaller", "u=1001/1024&v=-768/715"),
        Example("coprime", "u=2/3&v=5/7"),
    ],
    faults: &[Breakage { fault: STRAIGHT_GCD, example: "" }],
    claims: &[FIRST, SECOND, TOP, BOTTOM, LOWEST, PRODUCT, GOAL],
    proof: concat!(include_str!("coprime.proof"), include_str!("product.proof")),
    poster: 4,
};

const DIVISION: About = About {
    id: "rational-divide",
    source: SINGER.algorithm("1.8.5"),
    known_as: "QDIV",
    events: &["invert", "zero", "first-cross", "second-cross", "top", "bottom"],
    examples: &[
        Example("typical", "u=10/21&v=-15/28"),
        Example("smaller", "u=1001/1024&v=715/768"),
        Example("coprime", "u=2/3&v=7/5"),
    ],
    faults: &[Breakage { fault: LOST_SIGN, example: "" }],
    claims: &[INVERTED, FIRST, SECOND, TOP, BOTTOM, LOWEST, QUOTIENT, GOAL],
    poster: 5,
    ..MULTIPLICATION
};

impl<const DIVIDE: bool> Lesson for RationalProduct<DIVIDE> {
    type Step = RationalProductStep;
    type Extra = ();

    const FORESEEN: &[&str] = &["g"];
    const ABOUT: About = if DIVIDE { DIVISION } else { MULTIPLICATION };

    fn work(form: &Form) -> f64 {
        super::work(form)
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        if DIVIDE { crate::lesson::division::has_divisor(form) } else { Ok(()) }
    }

    fn run(form: &Form, rec: &mut impl Recorder<Self::Step>) -> Vec<Datum> {
        let algorithm = if DIVIDE { rational::divide } else { rational::multiply };
        results![algorithm(form.rational("u"), form.rational("v"), form.base, rec)]
    }

    fn given(form: &Form, scope: Scope) -> Scope {
        let scope = super::given(form, scope);
        if DIVIDE { scope.define("N", "u_2·|v_1|") } else { scope }
    }

    fn cost(form: &Form) -> Cost {
        super::cost(
            form,
            "T ≤ 140·(lg(b) + 4)·max(ℓ(u_1), ℓ(u_2), ℓ(v_1), ℓ(v_2))^2",
            "T ≲ 140·(lg(b) + 4)·max(ℓ(u_1), ℓ(u_2), ℓ(v_1), ℓ(v_2))^2",
        )
    }

    fn cue(now: &Now<Self>) -> Cue {
        let ghosts: &[_] = if DIVIDE { &[("g", "u/v")] } else { &[("g", "u·v")] };
        Cue { ghosts, ..cue(now.step, DIVIDE) }
    }

    fn figure(page: &Page<Self>) -> Figure {
        figure(page, DIVIDE && matches!(page.step, RationalProductStep::Start))
    }
}

fn cue(step: &RationalProductStep, divide: bool) -> Cue {
    const CANCELLING: Cue = Cue { phase: "cancel", ..Cue::PLAIN };
    const MULTIPLYING: Cue = Cue { phase: "multiply", ..Cue::PLAIN };
    match step {
        RationalProductStep::Start => {
            Cue { claims: if divide { &[TO_DIVIDE] } else { &[TO_MULTIPLY] }, ..START }
        }
        RationalProductStep::Invert { .. } => Cue {
            lines: &["invert"],
            claims: &[INVERTED, TO_MULTIPLY],
            question: Some(Question {
                looks_back: true,
                ..Question::values("ask-invert", &["v_1", "v_2"], &[INVERTED])
            }),
            ..Cue::PLAIN
        },
        RationalProductStep::Zero { .. } => {
            Cue { lines: &["zero"], saying: Some("zero-factor"), claims: &[LOWEST, GOAL], ..Cue::PLAIN }
        }
        RationalProductStep::FirstCross { .. } => Cue {
            lines: &["first"],
            claims: &[FIRST, CANCELLED_ONCE],
            opens: &["gcd?u=u_1&v=v_2"],
            question: Some(Question::values("ask-first", &["d_1"], &[FIRST])),
            ..CANCELLING
        },
        RationalProductStep::SecondCross { .. } => Cue {
            lines: &["second"],
            claims: &[SECOND, CANCELLED],
            opens: &["gcd?u=v_1&v=u_2"],
            question: Some(Question::values("ask-other", &["d_2"], &[SECOND])),
            ..CANCELLING
        },
        RationalProductStep::Top { .. } => Cue {
            lines: &["top"],
            claims: &[TOP, HALF_MULTIPLIED],
            opens: &["integer-multiply?u=u′_1&v=v′_1"],
            question: Some(Question { looks_back: true, ..Question::values("ask-top", &["w_1"], &[TOP]) }),
            ..MULTIPLYING
        },
        RationalProductStep::Bottom { .. } => Cue {
            lines: &["bottom"],
            claims: &[BOTTOM, LOWEST, GOAL],
            opens: &["multiply?u=u′_2&v=v′_2"],
            ..MULTIPLYING
        },
        RationalProductStep::Done if divide => Cue { claims: &[QUOTIENT, LOWEST, GOAL], ..DONE },
        RationalProductStep::Done => Cue { claims: &[PRODUCT, LOWEST, GOAL], ..DONE },
    }
}

/// `is_quotient` holds until the divisor has been inverted.
fn figure(page: &Board, is_quotient: bool) -> Figure {
    let first = if is_quotient { "u_1/u_2 ÷ v_1/v_2" } else { "u_1/u_2 × v_1/v_2" };
    let second = if page.has("d_2") {
        "= ~d_1*u′_1/~d_2*u′_2 × ~d_2*v′_1/~d_1*v′_2"
    } else {
        "= ~d_1*u′_1/u_2 × v_1/~d_1*v′_2"
    };
    let last = if page.has("w_2") { "= w_1/w_2" } else { "= w_1/u′_2*v′_2" };
    let symbols = super::symbols(page, &[("u", first), ("d_1", second), ("w_1", last)]);

    // Cancelling crosswise keeps the area. After only one cancellation the rectangle is often a sliver.
    let [u_1, u_2, v_1, v_2] =
        if page.has("d_2") { ["u′_1", "u′_2", "v′_1", "v′_2"] } else { ["u_1", "u_2", "v_1", "v_2"] };
    let sides = [Length::new(u_1, u_2, Role::U), Length::new(v_1, v_2, Role::V)];
    let measure = match is_quotient {
        true => Figure::new("lengths", lengths(page, &sides, 3, &["u_1/u_2", "v_1/v_2"])),
        false => Figure::titled("area", page.say("title-area"), area(page, sides)),
    };
    symbols.beside(0.54, measure.above(0.68, super::denominators(page, "w_2")))
}
