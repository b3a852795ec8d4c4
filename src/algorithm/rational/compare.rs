use super::times;
use crate::number::{Base, Digits, Integer, Rational};
use crate::trace::{Fault, Recorder, steps};

pub const TOPS_ONLY: Fault = Fault("magnitudes-only");

steps! {
    pub enum RationalCompareStep {
        /// The order of the numerators' signs.
        Signs { s: i32 } => if *s == 0 { "same-sign" } else { "signs" },
        /// The cross product u₁·v₂.
        Left { x: Integer } => "left",
        /// The cross product v₁·u₂.
        Right { y: Integer } => "right",
        /// The order of the cross products.
        Order { s: i32 } => if *s == 0 { "equal" } else { "differ" },
    }
}

/// The sign of u − v. Denominators are positive, so multiplying by both keeps the order.
pub fn compare(u: &Rational, v: &Rational, base: Base, rec: &mut impl Recorder<RationalCompareStep>) -> i32 {
    let s = (u.top.sign() - v.top.sign()).signum();
    rec.step(|| RationalCompareStep::Signs { s });
    if s != 0 {
        return s;
    }
    let x = times(&u.top, &v.bottom, base, rec.folded());
    rec.step(|| RationalCompareStep::Left { x: x.clone() });
    let y = times(&v.top, &u.bottom, base, rec.folded());
    rec.step(|| RationalCompareStep::Right { y: y.clone() });
    let s = x.magnitude().compare(y.magnitude()) as i32 * if rec.has(TOPS_ONLY) { 1 } else { x.sign() };
    rec.step(|| RationalCompareStep::Order { s });
    s
}
