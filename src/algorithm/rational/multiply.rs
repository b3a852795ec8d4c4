use super::{over, signed_over};
use crate::algorithm::integer::{self, gcd};
use crate::algorithm::multiply::product;
use crate::number::{Base, Integer, Natural, Rational};
use crate::trace::{Fault, Note, Recorder, note};

pub const STRAIGHT_GCD: Fault = Fault("one-gcd");
pub const LOST_SIGN: Fault = Fault("lost-sign");

/// u · v (Alg. 1.8.4). Each fraction is in lowest terms, so only factors across the two can cancel.
pub fn multiply(u: &Rational, v: &Rational, base: Base, rec: &mut impl Recorder<Note>) -> Rational {
    if u.is_zero() || v.is_zero() {
        rec.step(|| note!("zero", w_1 = 0, w_2 = 1));
        return Rational::default();
    }
    let d_1 = gcd(u.top.magnitude(), &v.bottom, base, rec.folded());
    let (u_1, v_2) =
        (signed_over(&u.top, &d_1, base, rec.folded()), over(&v.bottom, &d_1, base, rec.folded()));
    rec.step(|| note!("first-cross", d_1, "u′_1" = u_1, "v′_2" = v_2));
    let d_2 = if rec.has(STRAIGHT_GCD) {
        Natural::one()
    } else {
        gcd(v.top.magnitude(), &u.bottom, base, rec.folded())
    };
    let (v_1, u_2) =
        (signed_over(&v.top, &d_2, base, rec.folded()), over(&u.bottom, &d_2, base, rec.folded()));
    rec.step(|| note!("second-cross", d_2, "v′_1" = v_1, "u′_2" = u_2));
    let top = integer::multiply(&u_1, &v_1, base, rec.folded());
    rec.step(|| note!("top", w_1 = top));
    let bottom = product(&u_2, &v_2, base, rec.folded());
    rec.step(|| note!("bottom", w_2 = bottom));
    Rational { top, bottom }
}

/// u / v = u · (1/v), for v ≠ 0 (Alg. 1.8.5). The sign stays in the numerator.
pub fn divide(u: &Rational, v: &Rational, base: Base, rec: &mut impl Recorder<Note>) -> Rational {
    let top = Integer::new(v.top.is_negative() && !rec.has(LOST_SIGN), v.bottom.clone());
    let inverse = Rational { top, bottom: v.top.magnitude().clone() };
    rec.step(|| note!("invert", v_1 = inverse.top, v_2 = inverse.bottom));
    multiply(u, &inverse, base, rec)
}
