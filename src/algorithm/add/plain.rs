use super::{AddStep, longer_first, with_last_carry};
use crate::number::{Base, Digit, Digits, Natural};
use crate::trace::{ADD, DIVIDE, Recorder};

/// u + v by Alg. 1.2.2: every column is divided by b, so that cᵢ·b + wᵢ = uᵢ + vᵢ + cᵢ₋₁.
pub fn plain(u: &[Digit], v: &[Digit], base: Base, rec: &mut impl Recorder<AddStep>) -> Natural {
    let (u, v) = longer_first(u, v, rec);
    let mut w = vec![0; u.len()];
    let mut carry = 0;
    for i in 0..u.len() {
        let t = u64::from(u[i]) + u64::from(v.at(i)) + carry;
        (carry, w[i]) = base.split(t);
        rec.count(if i < v.len() { 2 * ADD } else { ADD } + 2 * DIVIDE);
        rec.step(|| AddStep::Column { i, t: t as i64, digit: w[i], carry: carry as i64 });
    }
    with_last_carry(w, carry, rec)
}
