use super::{over, signed_over};
use crate::algorithm::integer::{self, gcd};
use crate::algorithm::multiply::product;
use crate::number::{Base, Integer, Natural, Rational};
use crate::trace::{Fault, Recorder, steps};

pub const STRAIGHT_GCD: Fault = Fault("one-gcd");
pub const LOST_SIGN: Fault = Fault("lost-sign");

steps! {
    pub enum RationalProductStep {
        /// The divisor has been replaced by its reciprocal.
        Invert { v_1: Integer, v_2: Natural } => "invert",
        /// One factor is 0, and so is the result.
        Zero { w_1: u32, w_2: u32 } => "zero",
        /// What is left of u₁ and v₂ once d₁ is cancelled.
        FirstCross { d_1: Natural, u_1: Integer as "u′_1", v_2: Natural as "v′_2" } => "first-cross",
        /// What is left of v₁ and u₂ once d₂ is cancelled.
        SecondCross { d_2: Natural, v_1: Integer as "v′_1", u_2: Natural as "u′_2" } => "second-cross",
        /// The product of the numerators.
        Top { w_1: Integer } => "top",
        /// The product of the denominators.
        Bottom { w_2: Natural } => "bottom",
    }
}

/// u · v (Alg. 1.8.4). Each fraction is in lowest terms, so only factors across the two can cancel.
pub fn multiply(
    u: &Rational,
    v: &Rational,
    base: Base,
    rec: &mut impl Recorder<RationalProductStep>,
) -> Rational {
    if u.is_zero() || v.is_zero() {
        rec.step(|| RationalProductStep::Zero { w_1: 0, w_2: 1 });
        return Rational::default();
    }
    let d_1 = gcd(u.top.magnitude(), &v.bottom, base, rec.folded());
    let (u_1, v_2) =
        (signed_over(&u.top, &d_1, base, rec.folded()), over(&v.bottom, &d_1, base, rec.folded()));
    rec.step(|| RationalProductStep::FirstCross { d_1, u_1: u_1.clone(), v_2: v_2.clone() });
    let d_2 = if rec.has(STRAIGHT_GCD) {
        Natural::one()
    } else {
        gcd(v.top.magnitude(), &u.bottom, base, rec.folded())
    };
    let (v_1, u_2) =
        (signed_over(&v.top, &d_2, base, rec.folded()), over(&u.bottom, &d_2, base, rec.folded()));
    rec.step(|| RationalProductStep::SecondCross { d_2, v_1: v_1.clone(), u_2: u_2.clone() });
    let top = integer::multiply(&u_1, &v_1, base, rec.folded());
    rec.step(|| RationalProductStep::Top { w_1: top.clone() });
    let bottom = product(&u_2, &v_2, base, rec.folded());
    rec.step(|| RationalProductStep::Bottom { w_2: bottom.clone() });
    Rational { top, bottom }
}

/// u / v = u · (1/v), for v ≠ 0 (Alg. 1.8.5). The sign stays in the numerator.
pub fn divide(
    u: &Rational,
    v: &Rational,
    base: Base,
    rec: &mut impl Recorder<RationalProductStep>,
) -> Rational {
    let top = Integer::new(v.top.is_negative() && !rec.has(LOST_SIGN), v.bottom.clone());
    let inverse = Rational { top, bottom: v.top.magnitude().clone() };
    rec.step(|| RationalProductStep::Invert { v_1: inverse.top.clone(), v_2: inverse.bottom.clone() });
    multiply(u, &inverse, base, rec)
}
