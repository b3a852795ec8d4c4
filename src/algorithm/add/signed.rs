use super::short_carry;
use crate::algorithm::subtract;
use crate::number::{Base, Digits, Integer, Natural};
use crate::trace::{Fault, Recorder, steps};

pub const FIRST_SIGN: Fault = Fault("first-sign");

steps! {
    pub enum SignedSumStep {
        /// A difference was turned into the sum of these terms.
        Negate { u: Integer as "u′", v: Integer as "v′" } => "negate",
        /// The signs agree, and m is the sum of the magnitudes.
        Like { m: Natural } => "like",
        /// The signs differ, and s is the sign of |u| − |v|.
        Unlike { s: i32 } => "unlike",
        /// m is the larger magnitude less the smaller.
        Difference { m: Natural } => if m.is_empty() { "cancel" } else { "difference" },
        Sign { sign: i32 as "σ" } => "sign",
    }
}

/// u + v for integers (Alg. 1.7.1): like signs add, and otherwise the larger magnitude wins.
pub fn signed(u: &Integer, v: &Integer, base: Base, rec: &mut impl Recorder<SignedSumStep>) -> Integer {
    let (x, y) = (u.magnitude(), v.magnitude());
    let (m, sign) = if u.sign() == v.sign() {
        let m = short_carry(x, y, base, rec.folded());
        rec.step(|| SignedSumStep::Like { m: m.clone() });
        (m, u.sign())
    } else {
        let s = x.compare(y) as i32;
        rec.step(|| SignedSumStep::Unlike { s });
        let (large, small) = if s < 0 { (v, u) } else { (u, v) };
        let m = subtract::short_carry(large.magnitude(), small.magnitude(), base, rec.folded());
        rec.step(|| SignedSumStep::Difference { m: m.clone() });
        (m, s.abs() * if rec.has(FIRST_SIGN) { u.sign() } else { large.sign() })
    };
    rec.step(|| SignedSumStep::Sign { sign });
    Integer::new(sign < 0, if sign == 0 { Natural::ZERO } else { m })
}
