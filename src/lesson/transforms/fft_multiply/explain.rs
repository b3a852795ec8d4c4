use super::FftMultiply;
use super::state::{State, Transform};
use crate::algorithm::multiply::fft::{Event, growth};
use crate::algorithm::transform::bit_reversed;
use crate::claim::{BRISKI, Claim, Quantity, Scope};
use crate::lesson::{Explanation, Question};
use crate::number::{Complex, Digits, Precision, write};
use crate::text::{Role, say};
use crate::trace::{Event as _, Moment};

const ROOM: Claim = Claim::new("room", BRISKI.theorem("4.1.1"), "n ≥ ℓ(u) + ℓ(v) − 1");
const BUTTERFLY: Claim = Claim::new("butterfly", BRISKI.section("4.1"), "x ≈ x′ + ω^k·y′, y ≈ x′ − ω^k·y′");
const TOP: Claim = Claim::new("top", BRISKI.section("4.1"), "x ≈ ∑_j a_j·ω^(j·k)");
const BOTTOM: Claim = Claim::new("bottom", BRISKI.section("4.1"), "y ≈ ∑_j a_j·ω^(j·(k+h))");
const POINTWISE: Claim = Claim::new("pointwise", BRISKI.theorem("4.1.1"), "ŵ_k ≈ û_k·v̂_k");
const VALUE: Claim =
    Claim::new("value", BRISKI.theorem("4.1.1"), "ŵ_k ≈ (∑_j u_j·ω^(j·k))·(∑_j v_j·ω^(j·k))");
const CLOSE: Claim = Claim::new("close", BRISKI.section("4.1"), "|x_k − (∑_j u_j·v_(k−j))| < 0.5");
const COEFFICIENT: Claim = Claim::new("coefficient", BRISKI.theorem("4.1.1"), "z_k = ∑_j u_j·v_(k−j)");
const CARRY: Claim = Claim::new("carry", BRISKI.section("4.1"), "c_k·b + w_k = z_k + c_(k−1)");
const FINAL: Claim = Claim::new("final", BRISKI.section("4.1"), "w_(k…0) = u·v mod b^(k+1)");
const RESULT: Claim = Claim::new("result", BRISKI.theorem("4.1.1"), "w = u·v");

pub const CLAIMS: &[Claim] =
    &[ROOM, BUTTERFLY, TOP, BOTTOM, POINTWISE, VALUE, CLOSE, COEFFICIENT, CARRY, FINAL, RESULT];

/// The butterflies of one transform are practice enough.
pub fn question(now: &Moment<FftMultiply>) -> Option<Question> {
    const DIGIT: Claim = Claim::new("digit", BRISKI.section("4.1"), "0 ≤ w_k < b");
    match now.event {
        Event::Butterfly { .. } if now.state.transform == Transform::OfU => {
            Some(Question::values("ask-butterfly", &["x", "y"], &[BUTTERFLY]))
        }
        Event::Carry { .. } => Some(Question::values("ask-carry", &["w_k", "c_k"], &[DIGIT, CARRY])),
        _ => None,
    }
}

/// How far a value of this size can be off after so many stages, and the check's own sum of `terms`.
fn tolerance(size: f64, stages: u32, terms: usize, precision: Precision) -> f64 {
    size * (growth(stages, precision) + (terms + 8) as f64 * Precision::FULL.epsilon())
}

fn butterfly(
    state: &State,
    scope: Scope,
    (size, top): (usize, usize),
    (x, y): (Complex, Complex),
) -> Explanation {
    let (stage, k, h) = (size.ilog2(), top % size, size / 2);
    let before = &state.stages[stage as usize - 1];
    // The block is the transform of every (n / size)-th input, from this one on.
    let first = bit_reversed(top - k, state.n);
    let subsequence = || state.input.iter().copied().skip(first).step_by(state.n / size);
    let scope = scope
        .list("a", subsequence())
        .set("ω", Quantity::Root { k: state.transform.sign(), n: size })
        .set("ε", tolerance(subsequence().map(Complex::abs).sum(), stage, size, state.precision()))
        .set("k", k)
        .set("h", h)
        .set("x′", before[top])
        .set("y′", before[top + h])
        .set("x", x)
        .set("y", y);
    let number = |role: Role, z| role.of(write::complex(z, 2));
    let narration = say!(
        "butterfly",
        k,
        size,
        root = number(Role::Active, Complex::root(state.transform.sign() * k as i64, size)),
        even = number(Role::Plain, before[top]),
        odd = number(Role::Plain, before[top + h]),
        x = number(Role::Plain, x),
        y = number(Role::Plain, y),
    );
    Explanation::new(narration, scope)
        .at(&["stages", "butterfly"])
        .by("butterfly")
        .claiming(&[BUTTERFLY, TOP, BOTTOM])
}

pub fn step(lesson: &FftMultiply, now: &Moment<FftMultiply>) -> Explanation {
    let (state, base, name) = (now.state, lesson.base, now.event.name());
    let scope = Scope::new(base).digits("u", &lesson.u).digits("v", &lesson.v).set("n", state.n);
    let narration =
        say!(name, u = Role::U.numeral(&lesson.u, base), v = Role::V.numeral(&lesson.v, base), n = state.n);
    match *now.event {
        Event::Start => Explanation::new(narration, scope).at(&["pad"]).by("idea"),
        Event::Pad { .. } => {
            Explanation::new(narration.with("count", lesson.u.len() + lesson.v.len() - 1), scope)
                .at(&["pad"])
                .by("pad")
                .claiming(&[ROOM])
        }
        Event::Reorder => Explanation::new(
            narration.with("transform", state.transform.name()),
            scope.list("a", state.input.iter().map(|z| z.re as i64)),
        )
        .opening(if state.transform == Transform::Inverse || state.n > 4096 { &[] } else { &["dft?u=a"] })
        .at(if state.transform == Transform::Inverse {
            &["inverse", "reorder"]
        } else {
            &["forward", "reorder"]
        })
        .by(if state.transform == Transform::Inverse { "pointwise" } else { "butterfly" }),
        Event::Butterfly { size, top, x, y } => butterfly(state, scope, (size, top), (x, y)),
        Event::Pointwise { k, product } => {
            let weight = |u: &[u32]| u.iter().map(|&digit| f64::from(digit)).sum::<f64>();
            let error = tolerance(
                weight(&lesson.u) * weight(&lesson.v),
                2 * state.n.ilog2() + 2,
                2 * state.n,
                state.precision(),
            );
            let values = [(Role::U, state.u_hat[k]), (Role::V, state.output()[k]), (Role::Result, product)];
            let scope = scope.set("k", k).set("ω", Quantity::Root { k: 1, n: state.n }).set("ε", error);
            let scope = scope.set("û_k", values[0].1).set("v̂_k", values[1].1).set("ŵ_k", product);
            let [left, right, product] = values.map(|(role, z)| role.of(write::complex(z, 2)));
            Explanation::new(say!(name, k, left, right, product), scope)
                .at(&["pointwise"])
                .by("pointwise")
                .claiming(&[POINTWISE, VALUE])
        }
        Event::Round { k, x, z } => {
            let fit = if x == z as f64 { "exact" } else { "near" };
            let narration = narration
                .with("k", k)
                .with("fit", fit)
                .with("x", Role::Plain.of(write::exact(x)))
                .with("z", Role::Active.of(z));
            Explanation::new(narration, scope.set("k", k).set("x_k", x).set("z_k", z))
                .at(&["round"])
                .by("round")
                .claiming(&[CLOSE, COEFFICIENT])
        }
        Event::Carry { k, digit, carry } => {
            let narration = say!(
                name,
                k,
                z = Role::Plain.of(state.z.get(k).unwrap_or(&0)),
                before = Role::Active.of(k.checked_sub(1).map_or(0, |below| state.carries[below])),
                digit = Role::Result.of(digit),
                carry = Role::Active.of(carry),
            );
            let scope = scope
                .digits("w", &state.w)
                .list("z", state.z.iter().copied())
                .list("c", state.carries.iter().copied());
            Explanation::new(narration, scope.set("k", k))
                .at(&["carry"])
                .by("carry")
                .claiming(&[CARRY, FINAL])
        }
        Event::Done { .. } => Explanation::new(
            narration.with("w", Role::Result.numeral(state.w.trimmed(), base)),
            scope.digits("w", &state.w),
        )
        .at(&["carry"])
        .by("carry")
        .claiming(&[RESULT]),
    }
}
