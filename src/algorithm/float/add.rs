use super::{Format, compare};
use crate::number::{Digit, Digits, Float};
use crate::trace::{ADD, Fault, Note, Recorder, note};

pub const NO_GUARD: Fault = Fault("no-guard");
pub const NO_ALIGNMENT: Fault = Fault("no-alignment");

/// u + v (Algs. 1.9.1, 1.9.2 and 1.9.4), in an accumulator with one guard digit below the mantissa.
///
/// A difference loses more than one leading digit only if the exponents differ by at most one, and
/// then nothing has been shifted past the guard. So one guard digit, and a borrow for whatever lies
/// beyond it, give the exact result chopped.
pub fn add(u: &Float, v: &Float, format: Format, rec: &mut impl Recorder<Note>) -> Float {
    let (n, b) = (format.n, format.base.get() as i64);
    let magnitude = |x: &Float| Float { negative: false, ..x.clone() };
    let (u, v) = if compare(&magnitude(u), &magnitude(v), rec.folded()) < 0 { (v, u) } else { (u, v) };
    let (d, s) = ((u.exponent - v.exponent).unsigned_abs() as usize, i64::from(u.sign() * v.sign()));
    rec.step(|| note!("order", x = u.mantissa, e = u.exponent, y = v.mantissa, f = v.exponent, s));
    if s == 0 || s < 0 && d >= n + 2 {
        rec.step(|| {
            note!(if s == 0 { "zero" } else { "negligible" }, m = u.mantissa, g = u.exponent, "σ" = u.sign())
        });
        return u.clone();
    }
    let (x, y) = (u.mantissa.shifted(1), v.mantissa.shifted(1));
    let (y, lost) = y.cut(if rec.has(NO_ALIGNMENT) { 0 } else { d });
    let y = if rec.has(NO_GUARD) { y.cut(1).0.shifted(1) } else { y.into() };
    let mut carry = -i64::from(s < 0 && !lost.is_empty() && !rec.has(NO_GUARD));
    rec.count(ADD);
    rec.step(|| note!(if d >= n && s > 0 { "absorb" } else { "align" }, d, "x′" = x, "y′" = y, c[0] = carry));

    let mut z = vec![0; n + 2];
    for i in 0..=n {
        let t = i64::from(x.at(i)) + s * i64::from(y.at(i)) + carry;
        (z[i], carry) = (t.rem_euclid(b) as Digit, t.div_euclid(b));
        rec.count((2 + carry.unsigned_abs()) * ADD);
        rec.step(|| note!("column", i, z[i], c[i + 1] = carry));
    }
    if carry > 0 {
        z[n + 1] = 1;
        rec.step(|| note!("overflow", z[n + 1]));
    }
    format.normalized(u.negative, &z, u.exponent - n as i64 - 1, rec)
}
