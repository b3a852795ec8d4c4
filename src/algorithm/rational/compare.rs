use super::times;
use crate::number::{Base, Digits, Rational};
use crate::trace::{Fault, Note, Recorder, note};

pub const TOPS_ONLY: Fault = Fault("magnitudes-only");

/// The sign of u − v. Denominators are positive, so multiplying by both keeps the order.
pub fn compare(u: &Rational, v: &Rational, base: Base, rec: &mut impl Recorder<Note>) -> i32 {
    let s = (u.top.sign() - v.top.sign()).signum();
    rec.step(|| note!(if s == 0 { "same-sign" } else { "signs" }, s));
    if s != 0 {
        return s;
    }
    let x = times(&u.top, &v.bottom, base, rec.folded());
    rec.step(|| note!("left", x));
    let y = times(&v.top, &u.bottom, base, rec.folded());
    rec.step(|| note!("right", y));
    let s = x.magnitude().compare(y.magnitude()) as i32 * if rec.has(TOPS_ONLY) { 1 } else { x.sign() };
    rec.step(|| note!(if s == 0 { "equal" } else { "differ" }, s));
    s
}
