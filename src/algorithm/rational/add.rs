use super::{over, signed_over, times};
use crate::algorithm::add::signed;
use crate::algorithm::integer::gcd;
use crate::algorithm::multiply::product;
use crate::number::{Base, Integer, Natural, Rational};
use crate::trace::{Fault, Recorder, steps};

pub const NO_SECOND_GCD: Fault = Fault("no-second-gcd");
pub const NEGATE_U: Fault = Fault("negate-u");

steps! {
    pub enum RationalSumStep {
        /// The numerators of the sum that a difference has become.
        Negate { u_1: Integer, v_1: Integer } => "negate",
        /// One term is 0, and the result is the other.
        Zero { w_1: Integer, w_2: Natural } => "zero",
        /// The denominators share d, and this is what is left of them.
        Common { d: Natural, u_2: Natural as "u′_2", v_2: Natural as "v′_2" } =>
            if **d == [1] { "coprime" } else { "common" },
        /// The terms are x/n and y/n.
        Expand { x: Integer, y: Integer, n: Natural } => "expand",
        /// The sum is t/n.
        Sum { t: Integer } => "sum",
        /// The factor e has been cancelled from t/n.
        Reduce { e: Natural, w_1: Integer, w_2: Natural } => if **e == [1] { "lowest" } else { "cancel" },
    }
}

/// u + v (Alg. 1.8.2). With d = gcd(u₂, v₂), the sum over the least common denominator can share a
/// factor with that denominator only within d, so the second gcd is of small numbers too.
pub fn add(u: &Rational, v: &Rational, base: Base, rec: &mut impl Recorder<RationalSumStep>) -> Rational {
    if u.is_zero() || v.is_zero() {
        let w = if u.is_zero() { v } else { u };
        rec.step(|| RationalSumStep::Zero { w_1: w.top.clone(), w_2: w.bottom.clone() });
        return w.clone();
    }
    let d = gcd(&u.bottom, &v.bottom, base, rec.folded());
    let (u_2, v_2) = (over(&u.bottom, &d, base, rec.folded()), over(&v.bottom, &d, base, rec.folded()));
    rec.step(|| RationalSumStep::Common { d: d.clone(), u_2: u_2.clone(), v_2: v_2.clone() });
    let (x, y) = (times(&u.top, &v_2, base, rec.folded()), times(&v.top, &u_2, base, rec.folded()));
    let n = product(&u.bottom, &v_2, base, rec.folded());
    rec.step(|| RationalSumStep::Expand { x: x.clone(), y: y.clone(), n: n.clone() });
    let t = signed(&x, &y, base, rec.folded());
    rec.step(|| RationalSumStep::Sum { t: t.clone() });
    let e = match t.sign() {
        0 => n.clone(),
        _ if *d == [1] || rec.has(NO_SECOND_GCD) => Natural::one(),
        _ => gcd(t.magnitude(), &d, base, rec.folded()),
    };
    let w =
        Rational { top: signed_over(&t, &e, base, rec.folded()), bottom: over(&n, &e, base, rec.folded()) };
    rec.step(|| RationalSumStep::Reduce { e, w_1: w.top.clone(), w_2: w.bottom.clone() });
    w
}

/// u − v = u + (−v) (Alg. 1.8.3).
pub fn subtract(
    u: &Rational,
    v: &Rational,
    base: Base,
    rec: &mut impl Recorder<RationalSumStep>,
) -> Rational {
    let (u, v) = if rec.has(NEGATE_U) { (u.negated(), v.clone()) } else { (u.clone(), v.negated()) };
    rec.step(|| RationalSumStep::Negate { u_1: u.top.clone(), v_1: v.top.clone() });
    add(&u, &v, base, rec)
}
