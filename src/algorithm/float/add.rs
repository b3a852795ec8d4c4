use super::{ChopStep, Format, RenormalizeStep, compare};
use crate::number::{Digit, Digits, Float, Natural};
use crate::trace::{ADD, Fault, Recorder, steps};

pub const NO_GUARD: Fault = Fault("no-guard");
pub const NO_ALIGNMENT: Fault = Fault("no-alignment");

steps! {
    pub enum FloatSumStep including Chopping(ChopStep), Normalizing(RenormalizeStep) {
        /// 0.x × bᵉ is the larger in size, and s is the product of the signs.
        Order { x: Natural, e: i64, y: Natural, f: i64, s: i64 } => "order",
        /// The smaller is zero or too small to subtract, and the result is the larger.
        Larger { m: Natural, g: i64, sign: i32 as "σ", is_zero: bool as _ } =>
            if *is_zero { "zero" } else { "negligible" },
        /// Both have a guard digit, and y has been shifted by d places. The lost digits may `borrow`.
        Align {
            d: usize,
            x: Natural as "x′",
            y: Natural as "y′",
            borrow: i64 as "c"[0],
            is_absorbed: bool as _,
        } => if *is_absorbed { "absorb" } else { "align" },
        /// Column i came to t. Column 0 is the guard.
        Column { i: usize, t: i64, digit: Digit as "z"[i], carry: i64 as "c"[i + 1] } => "column",
        /// The last carry has become the leading digit.
        Overflow { place: usize as _, digit: Digit as "z"[place] } => "overflow",
    }
}

/// u + v (Algs. 1.9.1, 1.9.2 and 1.9.4), in an accumulator with one guard digit below the mantissa.
///
/// A difference loses more than one leading digit only if the exponents differ by at most one, and
/// then nothing has been shifted past the guard. So one guard digit, and a borrow for whatever lies
/// beyond it, give the exact result chopped.
pub fn add(u: &Float, v: &Float, format: Format, rec: &mut impl Recorder<FloatSumStep>) -> Float {
    let (n, b) = (format.n, format.base.get() as i64);
    let magnitude = |x: &Float| Float { negative: false, ..x.clone() };
    let (u, v) = if compare(&magnitude(u), &magnitude(v), rec.folded()) < 0 { (v, u) } else { (u, v) };
    let (d, s) = ((u.exponent - v.exponent).unsigned_abs() as usize, i64::from(u.sign() * v.sign()));
    rec.step(|| FloatSumStep::Order {
        x: u.mantissa.clone(),
        e: u.exponent,
        y: v.mantissa.clone(),
        f: v.exponent,
        s,
    });
    if s == 0 || s < 0 && d >= n + 2 {
        rec.step(|| FloatSumStep::Larger {
            m: u.mantissa.clone(),
            g: u.exponent,
            sign: u.sign(),
            is_zero: s == 0,
        });
        return u.clone();
    }
    let (x, y) = (u.mantissa.shifted(1), v.mantissa.shifted(1));
    let (y, lost) = y.cut(if rec.has(NO_ALIGNMENT) { 0 } else { d });
    let y = if rec.has(NO_GUARD) { y.cut(1).0.shifted(1) } else { y.into() };
    let mut carry = -i64::from(s < 0 && !lost.is_empty() && !rec.has(NO_GUARD));
    rec.count(ADD);
    rec.step(|| FloatSumStep::Align {
        d,
        x: x.clone(),
        y: y.clone(),
        borrow: carry,
        is_absorbed: d >= n && s > 0,
    });

    let mut z = vec![0; n + 2];
    for i in 0..=n {
        let t = i64::from(x.at(i)) + s * i64::from(y.at(i)) + carry;
        (z[i], carry) = (t.rem_euclid(b) as Digit, t.div_euclid(b));
        rec.count((2 + carry.unsigned_abs()) * ADD);
        rec.step(|| FloatSumStep::Column { i, t, digit: z[i], carry });
    }
    if carry > 0 {
        z[n + 1] = 1;
        rec.step(|| FloatSumStep::Overflow { place: n + 1, digit: 1 });
    }
    let w = format.normalized(u.negative, &z, u.exponent - n as i64 - 1);
    rec.step(|| FloatSumStep::Normalizing(RenormalizeStep::of(&w, &z, format)));
    w
}
