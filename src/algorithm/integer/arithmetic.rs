use crate::algorithm::add;
use crate::algorithm::divide::quotient;
use crate::algorithm::multiply::product;
use crate::number::{Base, Integer};
use crate::trace::{Fault, Note, Recorder, note};

pub const NEGATE_U: Fault = Fault("negate-u");
pub const STAY_NEGATIVE: Fault = Fault("stay-negative");
pub const QUOTIENT_SIGN: Fault = Fault("quotient-sign");

/// u − v = u + (−v) (Alg. 1.7.2).
pub fn subtract(u: &Integer, v: &Integer, base: Base, rec: &mut impl Recorder<Note>) -> Integer {
    let (u, v) = if rec.has(NEGATE_U) { (u.negated(), v.clone()) } else { (u.clone(), v.negated()) };
    rec.step(|| note!("negate", "u′" = u, "v′" = v));
    add::signed(&u, &v, base, rec)
}

/// u · v (Alg. 1.7.3): signs and magnitudes multiply apart.
pub fn multiply(u: &Integer, v: &Integer, base: Base, rec: &mut impl Recorder<Note>) -> Integer {
    let sign = if rec.has(STAY_NEGATIVE) && u.is_negative() { -v.sign().abs() } else { u.sign() * v.sign() };
    rec.step(|| note!(["unlike", "zero", "like"][(sign + 1) as usize], "σ" = sign));
    let m = product(u.magnitude(), v.magnitude(), base, rec.folded());
    rec.step(|| note!("magnitude", m));
    Integer::new(sign < 0, m)
}

/// q and r with u = q·v + r, for v ≠ 0 (Alg. 1.7.4). q is cut toward zero, so r has the sign of u.
pub fn divide(u: &Integer, v: &Integer, base: Base, rec: &mut impl Recorder<Note>) -> (Integer, Integer) {
    let (m, n) = quotient(u.magnitude(), v.magnitude(), base, rec.folded());
    rec.step(|| note!("magnitude", m, n));
    let q = Integer::new(u.sign() * v.sign() < 0, m);
    rec.step(|| note!(if u.sign() * v.sign() < 0 && !n.is_empty() { "truncate" } else { "quotient" }, q));
    let r = Integer::new(if rec.has(QUOTIENT_SIGN) { u.sign() * v.sign() < 0 } else { u.is_negative() }, n);
    rec.step(|| note!("remainder", r));
    (q, r)
}
