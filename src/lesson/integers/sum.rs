use super::{Arrow, PARAMETERS, number_line, outcome, with_sign};
use crate::algorithm::add::{self, FIRST_SIGN, SignedSumStep};
use crate::algorithm::integer::{self, NEGATE_U};
use crate::lesson::prelude::*;

const NEGATED: Claim = Claim::invariant("negated", SINGER.algorithm("1.7.2"), "u′ + v′ = u − v");
const LIKE: Claim = Claim::new("like", SINGER.algorithm("1.7.1"), "m = |u′| + |v′| = |u′ + v′|");
const LARGER: Claim = Claim::line("larger", SINGER.algorithm("1.7.1"), "s = sgn(|u′| − |v′|)");
const UNLIKE: Claim = Claim::new("unlike", SINGER.algorithm("1.7.1"), "m = s·(|u′| − |v′|) = |u′ + v′|");
const SIGN: Claim = Claim::new("sign", SINGER.algorithm("1.7.1"), "σ = sgn(u′ + v′)");
const SUM: Claim = Claim::new("result", SINGER.algorithm("1.7.1"), "w = σ·m = u + v");
const DIFFERENCE: Claim = Claim::new("result", SINGER.algorithm("1.7.2"), "w = σ·m = u − v");

// What is still to be computed equals the goal g.
const GOAL: Claim = Claim::invariant("goal", OURS, "σ·m = g");
const TO_ADD: Claim = Claim { formula: "u′ + v′ = g", ..GOAL };
const TO_SUBTRACT: Claim = Claim { formula: "u′ − v′ = g", ..GOAL };
const ADDED: Claim = Claim { formula: "sgn(u′)·m = g", ..GOAL };
const COMPARED: [Claim; 2] = [
    Claim { formula: "s ≥ 0 ⇒ sgn(u′)·(|u′| − |v′|) = g", ..GOAL },
    Claim { formula: "s < 0 ⇒ sgn(v′)·(|v′| − |u′|) = g", ..GOAL },
];
const SUBTRACTED: [Claim; 2] =
    [Claim { formula: "s ≥ 0 ⇒ sgn(u′)·m = g", ..GOAL }, Claim { formula: "s < 0 ⇒ sgn(v′)·m = g", ..GOAL }];

pub type IntegerAdd = IntegerSum<false>;
pub type IntegerSubtract = IntegerSum<true>;
pub struct IntegerSum<const SUBTRACT: bool>;

const ADDITION: About = About {
    id: "integer-add",
    chapter: "integers",
    source: SINGER.algorithm("1.7.1"),
    known_as: "IADD",
    code: include_str!("sum.code"),
    parameters: PARAMETERS,
    events: &["like", "unlike", "difference", "cancel", "sign"],
    notable: &["cancel"],
    examples: &[
        Example("typical", "u=358&v=-927"),
        Example("like", "u=-476&v=-839"),
        Example("zero", "u=9283&v=-9283"),
    ],
    faults: &[Breakage { fault: FIRST_SIGN, example: "" }],
    claims: &[LIKE, LARGER, UNLIKE, SIGN, SUM, GOAL],
    proof: include_str!("sum.proof"),
    poster: 3,
};

const SUBTRACTION: About = About {
    id: "integer-subtract",
    source: SINGER.algorithm("1.7.2"),
    known_as: "ISUB",
    events: &["negate", "like", "unlike", "difference", "cancel", "sign"],
    examples: &[
        Example("typical", "u=-142&v=-605"),
        Example("like", "u=476&v=-839"),
        Example("zero", "u=-42&v=-42"),
    ],
    faults: &[Breakage { fault: NEGATE_U, example: "" }],
    claims: &[NEGATED, LIKE, LARGER, UNLIKE, SIGN, DIFFERENCE, GOAL],
    poster: 4,
    ..ADDITION
};

impl<const SUBTRACT: bool> Lesson for IntegerSum<SUBTRACT> {
    type Step = SignedSumStep;
    type Extra = ();

    const FORESEEN: &[&str] = &["g"];
    const ABOUT: About = if SUBTRACT { SUBTRACTION } else { ADDITION };

    fn work(form: &Form) -> f64 {
        form.length("u") + form.length("v")
    }

    fn run(form: &Form, rec: &mut impl Recorder<Self::Step>) -> Vec<Datum> {
        let algorithm = if SUBTRACT { integer::subtract } else { add::signed };
        results![algorithm(form.integer("u"), form.integer("v"), form.base, rec)]
    }

    fn cost(_: &Form) -> Cost {
        Cost::proved(OURS, "T ≤ 3·min(ℓ(u), ℓ(v)) + 2")
    }

    fn given(form: &Form, scope: Scope) -> Scope {
        scope.signed("u′", form.integer("u")).signed("v′", form.integer("v"))
    }

    fn cue(now: &Now<Self>) -> Cue {
        let ghosts: &[_] = if SUBTRACT { &[("g", "u − v")] } else { &[("g", "u + v")] };
        Cue { ghosts, ..cue(now.step, now.scope, SUBTRACT) }
    }

    fn figure(page: &Page<Self>) -> Figure {
        figure(page, SUBTRACT && matches!(page.step, SignedSumStep::Start))
    }
}

fn cue(step: &SignedSumStep, scope: &Scope, subtract: bool) -> Cue {
    // The code negates in place, where the trace keeps the operands and adds u′ and v′.
    const TERMS: Cue = Cue { reading: &[("u", "u′"), ("v", "v′")], ..Cue::PLAIN };
    const MAGNITUDE: Cue = Cue { phase: "magnitude", ..TERMS };
    match step {
        SignedSumStep::Start if subtract => Cue { lines: &["negate"], claims: &[TO_SUBTRACT], ..TERMS },
        SignedSumStep::Start => Cue { lines: &["like"], claims: &[TO_ADD], ..TERMS },
        SignedSumStep::Negate { .. } => Cue { lines: &["negate"], claims: &[NEGATED], ..TERMS },
        SignedSumStep::Like { .. } => Cue {
            lines: &["like", "sum"],
            claims: &[LIKE, ADDED],
            opens: &["add?u=|u′|&v=|v′|&variant=short-carry"],
            question: Some(Question::values("ask-magnitude", &["m"], &[LIKE])),
            ..MAGNITUDE
        },
        SignedSumStep::Unlike { .. } => Cue {
            lines: &["compare"],
            claims: &[LARGER, COMPARED[0], COMPARED[1]],
            opens: &["compare?u=|u′|&v=|v′|"],
            ..MAGNITUDE
        },
        SignedSumStep::Difference { m } if m.is_empty() => {
            Cue { lines: &["difference"], claims: &[UNLIKE, SUBTRACTED[0], SUBTRACTED[1]], ..MAGNITUDE }
        }
        SignedSumStep::Difference { .. } => Cue {
            lines: &["difference"],
            claims: &[UNLIKE, SUBTRACTED[0], SUBTRACTED[1]],
            opens: &["subtract?u=max(|u′|, |v′|)&v=min(|u′|, |v′|)&variant=short-carry"],
            question: Some(Question::values("ask-magnitude", &["m"], &[UNLIKE])),
            ..MAGNITUDE
        },
        SignedSumStep::Sign { .. } => Cue {
            phase: "sign",
            lines: match scope.evaluate("s").and_then(|s| s.small()) {
                None => &["common"],
                Some(0) => &["zero"],
                Some(1) => &["first"],
                Some(_) => &["second"],
            },
            claims: &[SIGN, GOAL],
            question: Some(Question::values("ask-sign", &["σ"], &[SIGN])),
            ..TERMS
        },
        SignedSumStep::Done => Cue {
            phase: "done",
            lines: &["return"],
            claims: if subtract { &[DIFFERENCE, GOAL] } else { &[SUM, GOAL] },
            ..TERMS
        },
    }
}

/// `is_difference` holds until a term has been negated, and only then do the arrows go head to tail.
fn figure(page: &Board, is_difference: bool) -> Figure {
    // Subtraction negates v, and its fault negates u.
    let first = if page.scope.bears_out("u′ = u") { "u" } else { "−u" };
    let second = if page.scope.bears_out("v′ = v") { "v" } else { "−v" };
    let width = page.len("u").max(page.len("v")) + 1;
    let term = |name, label: &str| {
        let row = Row { fresh: false, ..with_sign(page, name, width).labelled(formula(label)) };
        if label.starts_with('−') { row } else { row.all(Look::Plain) }
    };
    let sheet = page.columns(width + 1, 0, vec![term("u′", first), term("v′", second), outcome(page, width)]);
    let terms = [
        Arrow { label: first, ..Arrow::new("u′", Role::U) },
        Arrow { label: second, ..Arrow::new("v′", Role::V) },
    ];
    let sum = page.has("σ").then(|| Arrow { fresh: page.sets("σ"), ..Arrow::result(page) });
    let line = match is_difference {
        true => number_line(page, &["u", "v"], 2, &[&terms[..1], &terms[1..]]),
        false => number_line(page, &["u′", "u′ + v′"], 2, &[&terms, sum.as_slice()]),
    };
    line.above(0.55, Figure::new("sheet", sheet))
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use crate::request::Request;

    #[test]
    fn keeping_the_sign_of_zero_gives_zero() {
        let trace = crate::trace(&Request::from_link("integer-add?u=0&v=5&fault=first-sign")).unwrap();
        assert_eq!(trace.results().get("w"), Some("0"));
        assert!(!trace.explain(trace.len() - 1).holds());
    }
}
