use super::short_carry;
use crate::algorithm::subtract;
use crate::number::{Base, Digits, Integer};
use crate::trace::Tally;

/// u + v for integers (Alg. 1.7.1): like signs add, and otherwise the larger magnitude wins.
pub fn signed(u: &Integer, v: &Integer, base: Base, rec: &mut impl Tally) -> Integer {
    let (large, small) = if u.magnitude().compare(v.magnitude()).is_ge() { (u, v) } else { (v, u) };
    let magnitude = if u.is_negative() == v.is_negative() {
        short_carry(large.magnitude(), small.magnitude(), base, rec)
    } else {
        subtract::short_carry(large.magnitude(), small.magnitude(), base, rec)
    };
    Integer::new(large.is_negative(), magnitude)
}
