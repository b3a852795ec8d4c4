use super::short_carry;
use crate::algorithm::subtract;
use crate::number::{Base, Digits, Integer};
use crate::trace::{Fault, Note, Recorder, note};

pub const FIRST_SIGN: Fault = Fault("first-sign");

/// u + v for integers (Alg. 1.7.1): like signs add, and otherwise the larger magnitude wins.
pub fn signed(u: &Integer, v: &Integer, base: Base, rec: &mut impl Recorder<Note>) -> Integer {
    let (x, y) = (u.magnitude(), v.magnitude());
    let (m, sign) = if u.sign() == v.sign() {
        let m = short_carry(x, y, base, rec.folded());
        rec.step(|| note!("like", m));
        (m, u.sign())
    } else {
        let s = x.compare(y) as i32;
        rec.step(|| note!("unlike", s));
        let (large, small) = if s < 0 { (v, u) } else { (u, v) };
        let m = subtract::short_carry(large.magnitude(), small.magnitude(), base, rec.folded());
        rec.step(|| note!(if s == 0 { "cancel" } else { "difference" }, m));
        (m, s.abs() * if rec.has(FIRST_SIGN) { u.sign() } else { large.sign() })
    };
    rec.step(|| note!("sign", "σ" = sign));
    Integer::new(sign < 0, m)
}
