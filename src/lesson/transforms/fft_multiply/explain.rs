use super::FftMultiply;
use super::workings::{Transform, Workings};
use crate::algorithm::multiply::CarryStep;
use crate::algorithm::multiply::fft::{FftStep, growth};
use crate::algorithm::transform::bit_reversed;
use crate::claim::SURVEY;
use crate::lesson::Answer;
use crate::lesson::carrying::{self, CARRIED, CARRIES, CARRY, COEFFICIENT};
use crate::lesson::prelude::*;
use crate::lesson::transforms::butterflies::{self, ASK_LENGTH, ASK_PLACE};
use crate::number::{Complex, Precision};

const ROOM: Claim = Claim::new("room", BRISKI.section("4.1").corrected(), "n ≥ ℓ(u) + ℓ(v) − 1");
const BUTTERFLY: Claim = Claim::new("butterfly", IVANOVIC.whole(), "x ≈ x′ + z·y′, y ≈ x′ − z·y′");
const TOP: Claim = Claim::invariant("top", IVANOVIC.whole(), "x ≈ ∑_j p_j·z^j");
const SINGLE: Claim = Claim { source: OURS, formula: "A_0 = p_0, A_(n/2) = p_1", ..TOP };
const BOTTOM: Claim = Claim::invariant("bottom", IVANOVIC.whole(), "y ≈ ∑_j p_j·(−1)^j·z^j");
const POINTWISE: Claim = Claim::line("pointwise", BRISKI.theorem("4.1.1"), "ŵ_k ≈ û_k·v̂_k");
const VALUE: Claim =
    Claim::invariant("value", BRISKI.theorem("4.1.1"), "ŵ_k ≈ (∑_j u_j·ω^(j·k))·(∑_j v_j·ω^(j·k))");
const AT_BASE: Claim = Claim::invariant("value", SURVEY.equation("5"), "u·v = (∑_j u_j·b^j)·(∑_j v_j·b^j)");
const CLOSE: Claim = Claim::new("close", OURS, "|x_k − (∑_j u_j·v_(k−j))| < 0.5");
const ROUNDED: Claim = Claim::invariant(COEFFICIENT.id, COEFFICIENT.source, COEFFICIENT.formula);
const FINAL: Claim = Claim::new("final", OURS, "w_(k…0) = u·v mod b^(k+1)");
const RESULT: Claim = Claim::new("result", SURVEY.equation("5"), "w = u·v");

pub const CLAIMS: &[Claim] =
    &[ROOM, BUTTERFLY, TOP, BOTTOM, POINTWISE, VALUE, CLOSE, ROUNDED, CARRY, CARRIED, FINAL, RESULT];

/// E is [`crate::algorithm::multiply::fft::error_bound`], as the theorem states it.
const ERROR_BOUND: &[(&str, &str)] = &[
    ("ρ", "1/2^bits"),
    ("g", "1 + 7·ρ"),
    ("U", "(∑_j u_j·u_j)^(1/2)"),
    ("V", "(∑_j v_j·v_j)^(1/2)"),
    ("E", "U·V·(g^(3·lg(n)+1) − 1)"),
];
/// σ is the sign of the root's angle. Some lemmas are about the forward transforms alone.
const FORWARD: &[(&str, &str)] = &[("ρ", "1/2^bits"), ("g", "1 + 7·ρ"), ("σ", "1")];
const BACKWARD: &[(&str, &str)] = &[("ρ", "1/2^bits"), ("g", "1 + 7·ρ"), ("σ", "−1")];

const UNDOING: Claim = Claim::new("undoing", OURS, "ω·ω′ ≈ 1");
const NEAREST: Claim = Claim::new("nearest", OURS, "|Z_k/n − z_k| ≤ 0.5");

const ASK_BUTTERFLY: Question =
    Question { answer: Answer::Values(&["x", "y"]), hints: &[BUTTERFLY], ..butterflies::ASK_BUTTERFLY };
const ASK_PRODUCT: Question = Question {
    trivial: &["ŵ_k = 0", "k = 0, n > 2"],
    ..Question::further("ask-pointwise", &["ŵ_k"], &[POINTWISE])
};
const ASK_ROOT: Question = Question {
    letting: &[("ω′", "ω^(n−1)"), ("ε", "1/2^40")],
    trivial: &["n ≤ 2"],
    slips: &[Slip("slip-same-root", &["ω′"])],
    ..Question::further("ask-root", &["ω"], &[UNDOING])
};
const ASK_COEFFICIENT: Question = Question {
    letting: &[("Z_k", "n·x_k")],
    trivial: &["z_k = 0"],
    slips: &[Slip("slip-undivided", &["n·z_k"])],
    ..Question::further("ask-coefficient", &["z_k"], &[NEAREST])
};

/// A longer vector would not fit a link.
const MAX_LINKED: usize = 4096;

pub fn cue(now: &Now<FftMultiply>) -> Cue {
    let Workings { transform, n, .. } = *now.extra;
    let network = Cue { phase: transform.name(), ..Cue::PLAIN };
    match now.step {
        FftStep::Start => Cue { lines: &["zero"], claims: &[AT_BASE], ..Cue::PLAIN },
        FftStep::Pad { .. } => Cue {
            lines: &["length"],
            ghosts: ERROR_BOUND,
            claims: &[ROOM, AT_BASE],
            question: Some(ASK_LENGTH),
            ..Cue::PLAIN
        },
        FftStep::Reorder => {
            let is_inverse = transform == Transform::Inverse;
            Cue {
                lines: &["fft-reorder"],
                reading: &[("a", "A")],
                choice: transform.name(),
                ghosts: if is_inverse { &[("p", "ŵ")] } else { &[("p", "a")] },
                claims: &[SINGLE],
                opens: if is_inverse || n > MAX_LINKED { &[] } else { &["dft?u=a"] },
                question: match transform {
                    Transform::OfU => Some(ASK_PLACE),
                    Transform::OfV | Transform::NoneYet => None,
                    Transform::Inverse => Some(ASK_ROOT),
                },
                ..network
            }
        }
        FftStep::Butterfly { .. } => Cue {
            depth: 1,
            lines: &["twiddle", "butterfly"],
            reading: &[("a", "A"), ("ω", "ω_n")],
            ghosts: if transform == Transform::Inverse { BACKWARD } else { FORWARD },
            claims: &[BUTTERFLY, TOP, BOTTOM],
            // The butterflies of one transform are practice enough.
            question: (transform == Transform::OfU).then_some(ASK_BUTTERFLY),
            ..network
        },
        FftStep::Pointwise { k, .. } => Cue {
            phase: "pointwise",
            depth: usize::from(*k > 0),
            lines: &["pointwise"],
            ghosts: ERROR_BOUND,
            claims: &[POINTWISE, VALUE],
            // At the roots ±1 and ±i the factors are whole, and so are shown exactly.
            question: (4 * k).is_multiple_of(n).then_some(ASK_PRODUCT),
            ..Cue::PLAIN
        },
        FftStep::Round { k, .. } => Cue {
            phase: "round",
            depth: usize::from(*k > 0),
            lines: &["round"],
            ghosts: ERROR_BOUND,
            claims: &[CLOSE, ROUNDED],
            question: Some(ASK_COEFFICIENT),
            ..Cue::PLAIN
        },
        FftStep::Carrying(step) => Cue {
            depth: usize::from(matches!(step, CarryStep::Column { k: 1.., .. })),
            claims: &[CARRY, FINAL, CARRIED],
            ..carrying::cue(step)
        },
        FftStep::Done if n == 0 => Cue { lines: &["zero"], claims: &[RESULT, AT_BASE], ..CARRIES },
        FftStep::Done => Cue {
            lines: &["return"],
            reading: &[("k", "ℓ(z) − 1")],
            ghosts: &[("k", "ℓ(c) − 1"), ("Z", "z")],
            claims: &[RESULT, CARRIED],
            ..CARRIES
        },
    }
}

/// How far a value of this size can be off after so many stages, and the check's own sum of `terms`.
fn tolerance(size: f64, stages: u32, terms: usize, precision: Precision) -> f64 {
    size * (growth(stages, precision) + (terms + 8) as f64 * Precision::FULL.epsilon())
}

pub fn variables(now: &Now<FftMultiply>) -> Scope {
    let (scope, workings) = (now.scope.clone(), now.extra);
    let (n, precision) = (workings.n, Precision(workings.bits));
    match *now.step {
        FftStep::Pad { .. } => scope.define("m", "ℓ(u) + ℓ(v) − 1"),
        FftStep::Reorder => in_transform(scope, workings)
            .list("a", workings.input.iter().map(|z| z.re as i64))
            .set("ω", workings.root(1)),
        FftStep::Butterfly { size, top, x, y } => {
            at_butterfly(scope, workings, size, top).set("x", x).set("y", y)
        }
        FftStep::Pointwise { k, product } => {
            let weight = |name| now.form.natural(name).iter().map(|&digit| f64::from(digit)).sum::<f64>();
            scope
                .set("ω", workings.root(1))
                .set("ε", tolerance(weight("u") * weight("v"), 2 * n.ilog2() + 2, 2 * n, precision))
                .set("û_k", workings.u_hat[k])
                .set("v̂_k", workings.stages.values()[k])
                .set("ŵ_k", product)
        }
        FftStep::Round { x, z, .. } => scope.set("x_k", x).set("z_k", z),
        FftStep::Start | FftStep::Carrying(_) | FftStep::Done => scope,
    }
}

/// A is the list that the transform works in.
fn in_transform(scope: Scope, workings: &Workings) -> Scope {
    scope.list("A", workings.stages.values().iter().copied())
}

/// The block has the inputs p. The trace's variables also call them a, and the block's own root ω, so the
/// code's a and ω are A and ωₙ here.
fn at_butterfly(scope: Scope, workings: &Workings, size: usize, top: usize) -> Scope {
    let (stage, k, h, s) = (size.ilog2(), top % size, size / 2, workings.n / size);
    let before = workings.stages.after(stage as usize - 1);
    let inputs = || workings.input.iter().copied().skip(bit_reversed(top - k, workings.n)).step_by(s);
    let (z, precision) = (workings.root(k * s), Precision(workings.bits));
    in_transform(scope, workings)
        .list("a", inputs())
        .list("p", inputs())
        .set("t", precision.round(precision.round(z.approximate()) * before[top + h]))
        .set("ω_n", workings.root(1))
        .set("ω", workings.root(s))
        .set("z", z)
        .set("ε", tolerance(inputs().map(Complex::abs).sum(), stage, size, precision))
        .set("i", top)
        .set("k", k)
        .set("h", h)
        .set("s", s)
        .set("x′", before[top])
        .set("y′", before[top + h])
}
