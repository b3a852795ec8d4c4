mod figure;

use super::butterflies::{self, BLOCK, BUTTERFLY, HALVES, PLACED, Stages};
use crate::algorithm::multiply::ntt::{self, NttStep, SMALL_PRIME};
use crate::algorithm::multiply::{CarryStep, fft};
use crate::claim::SURVEY;
use crate::lesson::carrying::{self, CARRIED, CARRIES, CARRY, COEFFICIENT};
use crate::lesson::prelude::*;

const BOUND: Claim = Claim::new("bound", OURS, "min(ℓ(u), ℓ(v))·(b − 1)^2 < P");
const PRINCIPAL: Claim = Claim::new("principal", OURS, "ω^(n/2) ≡ −1");
const POINTWISE: Claim = Claim::new("pointwise", BRISKI.theorem("4.1.1"), "ŵ_k ≡ û_k·v̂_k");
const VALUE: Claim =
    Claim::invariant("value", BRISKI.section("4.1"), "û_k ≡ ∑_j u_j·ω^(j·k), v̂_k ≡ ∑_j v_j·ω^(j·k)");
const PRODUCT: Claim = Claim::invariant("product", OURS, "ŵ_(n−1) ≡ (∑_j u_j·ω^j)·(∑_j v_j·ω^j)");
const PADDED: Claim = Claim { formula: "u_(n−1…0)·v_(n−1…0) = u·v", ..PRODUCT };
const VALUES_OF_U: Claim = Claim::invariant("values", BRISKI.section("4.1"), "û ≡ dft(p, n)");
const VALUES_OF_V: Claim = Claim { formula: "v̂ ≡ dft(p, n)", ..VALUES_OF_U };
const INVERSE: Claim = Claim::new("inverse", BRISKI.section("4.1"), "ω·ω′ ≡ 1");
const SCALED: Claim = Claim::new("scaled", BRISKI.section("4.1"), "n·z ≡ a");
const RESULT: Claim = Claim::new("result", SURVEY.equation("5"), "w = u·v");

const IN_FIELD: &[(&str, &str)] = &[("modulus", "P")];
const UNPADDED: &[(&str, &str)] = &[("n", "max(ℓ(u), ℓ(v))")];
/// The main part's counter stays at the last product, while the trace's goes on in the procedures.
const AFTER_PRODUCTS: &[(&str, &str)] = &[("k", "n − 1")];

const ASK_ROOT: Question = Question {
    trivial: &["n ≤ 2"],
    slips: &[Slip("slip-same-root", &["ω′"])],
    ..Question::further("ask-root", &["ω"], &[INVERSE])
};

pub struct NttMultiply;

/// See [`NttStep`].
fn finished(scope: &Scope) -> usize {
    scope.named("t").and_then(|t| t.quantity(scope.base).small()).unwrap_or(0) as usize
}

impl Lesson for NttMultiply {
    type Step = NttStep;
    type Extra = Stages;

    const ABOUT: About = About {
        id: "ntt-multiply",
        chapter: "transforms",
        source: BRISKI.section("4.1"),
        known_as: "NTT number-theoretic",
        code: concat!(
            include_str!("ntt_multiply.code"),
            include_str!("../butterflies/fft.code"),
            include_str!("../../carrying.code")
        ),
        parameters: &[Parameter::U, Parameter::V, Parameter::BASE],
        events: &[
            "field",
            "reorder",
            "stage",
            "butterfly",
            "transformed",
            "pointwise",
            "turn-back",
            "coefficients",
            "carry",
        ],
        notable: &["reorder"],
        examples: &[
            Example("typical", "u=47&v=86"),
            Example("eight", "u=123&v=456"),
            Example("binary", "u=0b1101&v=0b1011&base=2"),
        ],
        faults: &[Breakage { fault: SMALL_PRIME, example: "" }],
        claims: &[
            BOUND,
            PRINCIPAL,
            PLACED,
            HALVES,
            BUTTERFLY,
            BLOCK,
            VALUES_OF_U,
            POINTWISE,
            VALUE,
            PRODUCT,
            INVERSE,
            SCALED,
            COEFFICIENT,
            CARRY,
            CARRIED,
            RESULT,
        ],
        proof: concat!(
            include_str!("ntt_multiply.proof"),
            include_str!("../butterflies/fft.proof"),
            include_str!("../../carrying.proof")
        ),
        poster: 8,
    };

    fn work(form: &Form) -> f64 {
        let n = fft::length(form.length("u") as usize, form.length("v") as usize) as f64;
        n * n.log2() * if form.base.bits() > 10.0 { 60.0 } else { 12.0 }
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        let fits = ntt::bound(form.length("u") as usize, form.length("v") as usize, form.base) < 1 << 62;
        if fits { Ok(()) } else { Err(Code::Limit.of("base", say!("error-prime"))) }
    }

    fn run(form: &Form, rec: &mut impl Recorder<NttStep>) -> Vec<Datum> {
        results![ntt::multiply(form.natural("u"), form.natural("v"), form.base, rec)]
    }

    fn cost(form: &Form) -> Cost {
        let is_zero = form.natural("u").is_empty() || form.natural("v").is_empty();
        Cost::proved(OURS, if is_zero { "M = 0" } else { "M = 3·n·lg(n)/2 + n" })
    }

    fn given(_: &Form, scope: Scope) -> Scope {
        scope.set("t", 0)
    }

    fn apply(stages: &mut Stages, step: &NttStep, scope: &Scope, _: &Form) {
        if let NttStep::Network(step) = step {
            stages.take(step, scope);
        }
    }

    fn weight(stages: &Stages) -> usize {
        stages.weight()
    }

    fn cue(now: &Now<Self>) -> Cue {
        let round = finished(now.scope);
        let transform = Cue { phase: "transform", round, ..Cue::PLAIN };
        match now.step {
            NttStep::Start => Cue { lines: &["zero"], ghosts: UNPADDED, claims: &[PADDED], ..Cue::PLAIN },
            NttStep::Field { .. } => Cue {
                lines: &["field"],
                letting: IN_FIELD,
                claims: &[BOUND, PRINCIPAL, PADDED],
                question: Some(butterflies::ASK_LENGTH),
                ..Cue::PLAIN
            },
            NttStep::Network(step) => {
                let cue = butterflies::cue(step);
                Cue {
                    phase: "transform",
                    round,
                    depth: butterflies::depth(step),
                    letting: IN_FIELD,
                    // The butterflies of one transform are practice enough.
                    question: cue.question.filter(|_| round == 0),
                    ..cue
                }
            }
            NttStep::ValuesOfU { .. } => {
                Cue { lines: &["forward-u"], ghosts: IN_FIELD, claims: &[VALUES_OF_U], ..transform }
            }
            NttStep::ValuesOfV { .. } => {
                Cue { lines: &["forward-v"], ghosts: IN_FIELD, claims: &[VALUES_OF_V], ..transform }
            }
            NttStep::Pointwise { .. } => Cue {
                depth: 1,
                lines: &["pointwise"],
                letting: IN_FIELD,
                claims: &[POINTWISE, VALUE],
                question: Some(Question::values("ask-pointwise", &["ŵ_k"], &[POINTWISE])),
                ..transform
            },
            NttStep::TurnBack { .. } => Cue {
                lines: &["inverse"],
                letting: IN_FIELD,
                claims: &[INVERSE, PRODUCT],
                question: Some(ASK_ROOT),
                ..transform
            },
            NttStep::Carrying(step @ CarryStep::Coefficients { .. }) => Cue {
                lines: &["scale"],
                reading: AFTER_PRODUCTS,
                letting: IN_FIELD,
                claims: &[SCALED, CARRIED],
                ..carrying::cue(step)
            },
            NttStep::Carrying(step) => carrying::cue(step),
            NttStep::Done if round == 0 => {
                Cue { lines: &["zero"], ghosts: UNPADDED, claims: &[RESULT, PADDED], ..CARRIES }
            }
            NttStep::Done => Cue {
                lines: &["return"],
                reading: AFTER_PRODUCTS,
                ghosts: &[("Z", "z")],
                claims: &[RESULT, CARRIED],
                ..CARRIES
            },
        }
    }

    fn figure(page: &Page<Self>) -> Figure {
        figure::figure(page)
    }
}
