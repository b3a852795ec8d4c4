use super::{over, signed_over, times};
use crate::algorithm::add::signed;
use crate::algorithm::integer::gcd;
use crate::algorithm::multiply::product;
use crate::number::{Base, Natural, Rational};
use crate::trace::{Fault, Note, Recorder, note};

pub const NO_SECOND_GCD: Fault = Fault("no-second-gcd");
pub const NEGATE_U: Fault = Fault("negate-u");

/// u + v (Alg. 1.8.2). With d = gcd(u₂, v₂), the sum over the least common denominator can share a
/// factor with that denominator only within d, so the second gcd is of small numbers too.
pub fn add(u: &Rational, v: &Rational, base: Base, rec: &mut impl Recorder<Note>) -> Rational {
    if u.is_zero() || v.is_zero() {
        let w = if u.is_zero() { v } else { u };
        rec.step(|| note!("zero", w_1 = w.top, w_2 = w.bottom));
        return w.clone();
    }
    let d = gcd(&u.bottom, &v.bottom, base, rec.folded());
    let (u_2, v_2) = (over(&u.bottom, &d, base, rec.folded()), over(&v.bottom, &d, base, rec.folded()));
    rec.step(|| note!(if *d == [1] { "coprime" } else { "common" }, d, "u′_2" = u_2, "v′_2" = v_2));
    let (x, y) = (times(&u.top, &v_2, base, rec.folded()), times(&v.top, &u_2, base, rec.folded()));
    let n = product(&u.bottom, &v_2, base, rec.folded());
    rec.step(|| note!("expand", x, y, n));
    let t = signed(&x, &y, base, rec.folded());
    rec.step(|| note!("sum", t));
    let e = match t.sign() {
        0 => n.clone(),
        _ if *d == [1] || rec.has(NO_SECOND_GCD) => Natural::one(),
        _ => gcd(t.magnitude(), &d, base, rec.folded()),
    };
    let w =
        Rational { top: signed_over(&t, &e, base, rec.folded()), bottom: over(&n, &e, base, rec.folded()) };
    rec.step(|| note!(if *e == [1] { "lowest" } else { "cancel" }, e, w_1 = w.top, w_2 = w.bottom));
    w
}

/// u − v = u + (−v) (Alg. 1.8.3).
pub fn subtract(u: &Rational, v: &Rational, base: Base, rec: &mut impl Recorder<Note>) -> Rational {
    let (u, v) = if rec.has(NEGATE_U) { (u.negated(), v.clone()) } else { (u.clone(), v.negated()) };
    rec.step(|| note!("negate", u_1 = u.top, v_1 = v.top));
    add(&u, &v, base, rec)
}
