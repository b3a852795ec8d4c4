use crate::number::{Base, Digit, Natural};
use crate::trace::{ADD, DIVIDE, Fault, MULTIPLY, Recorder, steps};

pub const FORGET_REMAINDER: Fault = Fault("forget-remainder");

steps! {
    pub enum DivideDigitStep {
        /// Column i held t, which is q·v + r.
        Column { i: usize, t: u64, q: Digit as "q"[i], r: u64 as "c"[i] } => if *q == 0 { "too-small" } else { "digit" },
    }
}

/// (⌊u / v⌋, u mod v) for one digit v > 0 (Alg. 1.5.4), in 4ℓ(u) − 2 operations.
/// It is right for any v up to 2³², digit or not.
pub fn by_digit(
    u: &[Digit],
    v: u64,
    base: Base,
    rec: &mut impl Recorder<DivideDigitStep>,
) -> (Natural, Digit) {
    let mut q = vec![0; u.len()];
    let mut r = 0;
    for i in (0..u.len()).rev() {
        let t = if rec.has(FORGET_REMAINDER) { 0 } else { r } * base.get() + u64::from(u[i]);
        (q[i], r) = ((t / v) as Digit, t % v);
        rec.count(u64::from(i + 1 < u.len()) * (ADD + MULTIPLY) + 2 * DIVIDE);
        rec.step(|| DivideDigitStep::Column { i, t, q: q[i], r });
    }
    (q.into(), r as Digit)
}
