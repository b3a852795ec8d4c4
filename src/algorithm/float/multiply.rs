use super::{ChopStep, Format, RenormalizeStep};
use crate::algorithm::{add, multiply::by_digit};
use crate::number::{Digits, Float, Natural};
use crate::trace::{ADD, Fault, Recorder, steps};

pub const NO_RENORMALIZING: Fault = Fault("fixed-cut");

steps! {
    pub enum FloatMultiplyStep including Chopping(ChopStep), Normalizing(RenormalizeStep) {
        /// The row p of digit j has been added to the accumulator.
        Row { j: usize, before: Natural as "z′", p: Natural, z: Natural } => "row",
    }
}

/// u · v (Alg. 1.9.5). Two mantissas multiply to 2n digits or one fewer, and the exponents add.
pub fn multiply(u: &Float, v: &Float, format: Format, rec: &mut impl Recorder<FloatMultiplyStep>) -> Float {
    let (n, base, mut z) = (format.n, format.base, Natural::ZERO);
    for j in (0..v.mantissa.len()).filter(|_| u.sign() != 0) {
        let row = by_digit(&u.mantissa, v.mantissa[j], base, rec.folded());
        let sum = add::short_carry(&z, &row.shifted(j), base, rec.folded());
        rec.step(|| FloatMultiplyStep::Row { j, before: z, p: row, z: sum.clone() });
        z = sum;
    }
    rec.count(ADD);
    let mut w = format.normalized(u.negative != v.negative, &z, u.exponent + v.exponent - 2 * n as i64);
    if rec.has(NO_RENORMALIZING) {
        w.mantissa = z.cut(n).0.shifted(2 * n - z.len());
    }
    rec.step(|| FloatMultiplyStep::Normalizing(RenormalizeStep::of(&w, &z, format)));
    w
}
