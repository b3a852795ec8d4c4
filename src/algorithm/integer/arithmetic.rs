use crate::algorithm::add::{self, SignedSumStep};
use crate::algorithm::divide::quotient;
use crate::algorithm::multiply::product;
use crate::number::{Base, Integer, Natural};
use crate::trace::{Fault, Recorder, steps};

pub const NEGATE_U: Fault = Fault("negate-u");
pub const STAY_NEGATIVE: Fault = Fault("stay-negative");
pub const QUOTIENT_SIGN: Fault = Fault("quotient-sign");

steps! {
    pub enum SignedProductStep {
        Sign { sign: i32 as "σ" } => match sign { 0 => "zero", 1 => "like", _ => "unlike" },
        /// m is the product of the magnitudes.
        Magnitude { m: Natural } => "magnitude",
    }
}

steps! {
    pub enum SignedQuotientStep {
        /// |u| = m·|v| + n.
        Magnitude { m: Natural, n: Natural } => "magnitude",
        /// m got its sign. A negative quotient that is not whole `is_above_floor`.
        Quotient { q: Integer, is_above_floor: bool as _ } => if *is_above_floor { "truncate" } else { "quotient" },
        /// n got its sign.
        Remainder { r: Integer } => "remainder",
    }
}

/// u − v = u + (−v) (Alg. 1.7.2).
pub fn subtract(u: &Integer, v: &Integer, base: Base, rec: &mut impl Recorder<SignedSumStep>) -> Integer {
    let (u, v) = if rec.has(NEGATE_U) { (u.negated(), v.clone()) } else { (u.clone(), v.negated()) };
    rec.step(|| SignedSumStep::Negate { u: u.clone(), v: v.clone() });
    add::signed(&u, &v, base, rec)
}

/// u · v (Alg. 1.7.3): signs and magnitudes multiply apart.
pub fn multiply(u: &Integer, v: &Integer, base: Base, rec: &mut impl Recorder<SignedProductStep>) -> Integer {
    let sign = if rec.has(STAY_NEGATIVE) && u.is_negative() { -1 } else { u.sign() * v.sign() };
    rec.step(|| SignedProductStep::Sign { sign });
    let m = product(u.magnitude(), v.magnitude(), base, rec.folded());
    rec.step(|| SignedProductStep::Magnitude { m: m.clone() });
    Integer::new(sign < 0, m)
}

/// q and r with u = q·v + r, for v ≠ 0 (Alg. 1.7.4). q is cut toward zero, so r has the sign of u.
pub fn divide(
    u: &Integer,
    v: &Integer,
    base: Base,
    rec: &mut impl Recorder<SignedQuotientStep>,
) -> (Integer, Integer) {
    let (m, n) = quotient(u.magnitude(), v.magnitude(), base, rec.folded());
    rec.step(|| SignedQuotientStep::Magnitude { m: m.clone(), n: n.clone() });
    let is_negative = u.sign() * v.sign() < 0;
    let q = Integer::new(is_negative, m);
    rec.step(|| SignedQuotientStep::Quotient { q: q.clone(), is_above_floor: is_negative && !n.is_empty() });
    let r = Integer::new(if rec.has(QUOTIENT_SIGN) { is_negative } else { u.is_negative() }, n);
    rec.step(|| SignedQuotientStep::Remainder { r: r.clone() });
    (q, r)
}
