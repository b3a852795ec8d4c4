use super::Format;
use crate::algorithm::{add, multiply::by_digit};
use crate::number::{Digits, Float, Natural};
use crate::trace::{ADD, Fault, Note, Recorder, note};

pub const NO_RENORMALIZING: Fault = Fault("fixed-cut");

/// u · v (Alg. 1.9.5). Two mantissas multiply to 2n digits or one fewer, and the exponents add.
pub fn multiply(u: &Float, v: &Float, format: Format, rec: &mut impl Recorder<Note>) -> Float {
    let (n, base, mut z) = (format.n, format.base, Natural::ZERO);
    for j in (0..v.mantissa.len()).filter(|_| u.sign() != 0) {
        let row = by_digit(&u.mantissa, v.mantissa[j], base, rec.folded());
        let sum = add::short_carry(&z, &row.shifted(j), base, rec.folded());
        rec.step(|| note!("row", j, "z′" = z, p = row, z = sum));
        z = sum;
    }
    let z = if rec.has(NO_RENORMALIZING) { z.cut(n).0.shifted(n) } else { z };
    rec.count(ADD);
    format.normalized(u.negative != v.negative, &z, u.exponent + v.exponent - 2 * n as i64, rec)
}
