use super::measures::{Length, lengths};
use super::{DONE, GOAL, LOWEST, PARAMETERS, START};
use crate::algorithm::rational::{self, NEGATE_U, NO_SECOND_GCD, RationalSumStep};
use crate::lesson::prelude::*;

const NEGATED: Claim =
    Claim::invariant("negated", SINGER.algorithm("1.8.3").corrected(), "u_1/u_2 + v_1/v_2 = u − v");
const COMMON: Claim = Claim::line("common", SINGER.algorithm("1.8.2"), "d = gcd(u_2, v_2)");
const EXPANDED: Claim =
    Claim::new("expanded", SINGER.algorithm("1.8.2"), "x/n = u_1/u_2, y/n = v_1/v_2, n = u_2·v_2/d");
const TOPS: Claim = Claim::line("tops", SINGER.algorithm("1.8.2"), "t = x + y");
const IDENTITY: Claim =
    Claim::new("identity", SINGER.algorithm("1.8.2"), "t ≠ 0 ⇒ e = gcd(t, n) = gcd(t, d)");
const WHOLE_GCD: Claim = Claim::new("identity", SINGER.algorithm("1.8.2"), "e = gcd(t, n)");
const SUM: Claim = Claim::new("result", SINGER.algorithm("1.8.2"), "w = w_1/w_2 = u + v");
const DIFFERENCE: Claim = Claim::new("result", SINGER.algorithm("1.8.3").corrected(), "w = w_1/w_2 = u − v");
const TO_ADD: Claim = Claim { formula: "u_1/u_2 + v_1/v_2 = g", ..GOAL };
const TO_SUBTRACT: Claim = Claim { formula: "u_1/u_2 − v_1/v_2 = g", ..GOAL };
const FACTORED: Claim = Claim { formula: "u_1/(d·u′_2) + v_1/(d·v′_2) = g", ..GOAL };
const ALIKE: Claim = Claim { formula: "(x + y)/n = g", ..GOAL };
const ADDED: Claim = Claim { formula: "t/n = g", ..GOAL };

pub type RationalAdd = RationalSum<false>;
pub type RationalSubtract = RationalSum<true>;
pub struct RationalSum<const SUBTRACT: bool>;

const ADDITION: About = About {
    id: "rational-add",
    chapter: "rationals",
    source: SINGER.algorithm("1.8.2"),
    known_as: "QADD",
    code: concat!(include_str!("parts.code"), include_str!("sum.code")),
    parameters: PARAMETERS,
    events: &["zero", "common", "coprime", "expand", "sum", "cancel", "lowest"],
    notable: &["cancel"],
    examples: &[
        Example("typical", "u=7/66&v=17/12"),
        Example("smaller", "u=1/30030&v=1/60060"),
        Example("coprime", "u=3/8&v=-2/9"),
    ],
    faults: &[Breakage { fault: NO_SECOND_GCD, example: "" }],
    claims: &[COMMON, EXPANDED, TOPS, IDENTITY, LOWEST, SUM, GOAL],
    proof: concat!(include_str!("coprime.proof"), include_str!("sum.proof")),
    poster: 4,
};

const SUBTRACTION: About = About {
    id: "rational-subtract",
    source: SINGER.algorithm("1.8.3"),
    known_as: "QSUB",
    events: &["negate", "zero", "common", "coprime", "expand", "sum", "cancel", "lowest"],
    examples: &[
        Example("typical", "u=7/10&v=8/15"),
        Example("smaller", "u=1001/1200&v=999/2000"),
        Example("coprime", "u=1/2&v=1/3"),
    ],
    faults: &[Breakage { fault: NEGATE_U, example: "u=1/2&v=1/3" }],
    claims: &[NEGATED, COMMON, EXPANDED, TOPS, IDENTITY, LOWEST, DIFFERENCE, GOAL],
    poster: 5,
    ..ADDITION
};

impl<const SUBTRACT: bool> Lesson for RationalSum<SUBTRACT> {
    type Step = RationalSumStep;
    type Extra = ();

    const FORESEEN: &[&str] = &["g"];
    const ABOUT: About = if SUBTRACT { SUBTRACTION } else { ADDITION };

    fn work(form: &Form) -> f64 {
        super::work(form)
    }

    fn run(form: &Form, rec: &mut impl Recorder<Self::Step>) -> Vec<Datum> {
        let algorithm = if SUBTRACT { rational::subtract } else { rational::add };
        results![algorithm(form.rational("u"), form.rational("v"), form.base, rec)]
    }

    fn given(form: &Form, scope: Scope) -> Scope {
        super::given(form, scope)
    }

    fn cost(form: &Form) -> Cost {
        super::cost(
            form,
            "T ≤ 280·(lg(b) + 3)·max(ℓ(u_1), ℓ(u_2), ℓ(v_1), ℓ(v_2))^2",
            "T ≲ 280·(lg(b) + 3)·max(ℓ(u_1), ℓ(u_2), ℓ(v_1), ℓ(v_2))^2",
        )
    }

    fn cue(now: &Now<Self>) -> Cue {
        let ghosts: &[_] = if SUBTRACT { &[("g", "u − v")] } else { &[("g", "u + v")] };
        Cue { ghosts, ..cue(now.step, now.scope, SUBTRACT) }
    }

    fn figure(page: &Page<Self>) -> Figure {
        figure(page, SUBTRACT && matches!(page.step, RationalSumStep::Start))
    }
}

fn cue(step: &RationalSumStep, scope: &Scope, subtract: bool) -> Cue {
    match step {
        RationalSumStep::Start => Cue { claims: if subtract { &[TO_SUBTRACT] } else { &[TO_ADD] }, ..START },
        RationalSumStep::Negate { .. } => Cue { lines: &["negate"], claims: &[NEGATED], ..Cue::PLAIN },
        RationalSumStep::Zero { .. } => Cue {
            lines: if scope.bears_out("u_1 = 0") { &["u-zero"] } else { &["v-zero"] },
            claims: &[LOWEST, GOAL],
            ..Cue::PLAIN
        },
        RationalSumStep::Common { .. } => Cue {
            phase: "denominator",
            lines: &["common"],
            claims: &[COMMON, FACTORED],
            opens: &["gcd?u=u_2&v=v_2"],
            question: Some(Question::values("ask-common", &["d"], &[COMMON])),
            ..Cue::PLAIN
        },
        RationalSumStep::Expand { .. } => Cue {
            phase: "denominator",
            lines: &["expand"],
            claims: &[EXPANDED, ALIKE],
            question: Some(Question::values("ask-expand", &["x", "y", "n"], &[EXPANDED])),
            ..Cue::PLAIN
        },
        RationalSumStep::Sum { .. } => Cue {
            phase: "sum",
            lines: &["sum"],
            claims: &[TOPS, ADDED],
            opens: &["integer-add?u=x&v=y"],
            question: Some(Question::values("ask-sum", &["t"], &[TOPS])),
            ..Cue::PLAIN
        },
        RationalSumStep::Reduce { w_1, .. } => Cue {
            phase: "reduce",
            lines: if w_1.sign() == 0 { &["vanish", "reduce"] } else { &["second", "reduce"] },
            claims: &[IDENTITY, LOWEST, GOAL],
            opens: &["gcd?u=t&v=d"],
            question: Some(Question::values("ask-second", &["e"], &[WHOLE_GCD])),
            ..Cue::PLAIN
        },
        RationalSumStep::Done if subtract => Cue { claims: &[DIFFERENCE, LOWEST, GOAL], ..DONE },
        RationalSumStep::Done => Cue { claims: &[SUM, LOWEST, GOAL], ..DONE },
    }
}

/// `is_difference` holds until the sign has been changed.
fn figure(page: &Board, is_difference: bool) -> Figure {
    let first = match page.has("d") {
        true => "u_1/d*u′_2 + v_1/d*v′_2",
        false if is_difference => "u_1/u_2 − v_1/v_2",
        false => "u_1/u_2 + v_1/v_2",
    };
    let second = if page.has("t") { "= x/n + y/n = t/n" } else { "= x/n + y/n" };
    let last = if page.at_or("e", 1) > 1 { "= ~e*w_1/~e*w_2 = w_1/w_2" } else { "= w_1/w_2" };
    let symbols = super::symbols(page, &[("u", first), ("n", second), ("w_1", last)]);

    let (u, v) = match page.has("n") {
        true => (Length::new("x", "n", Role::U), Length::new("y", "n", Role::V)),
        false => (Length::new("u_1", "u_2", Role::U), Length::new("v_1", "v_2", Role::V)),
    };
    let mut bars = vec![u, Length { from: if is_difference { "0" } else { "u_1/u_2" }, ..v }];
    let sum = [("w_1", "w_2"), ("t", "n")].into_iter().find(|(top, _)| page.has(top));
    bars.extend(sum.map(|(top, bottom)| Length::new(top, bottom, Role::Result)));
    let span = ["u_1/u_2", if is_difference { "v_1/v_2" } else { "u_1/u_2 + v_1/v_2" }];
    let lengths = Figure::new("lengths", lengths(page, &bars, 3, &span));
    symbols.beside(0.7, super::denominators(page, "n")).above(0.56, lengths)
}
