use super::{SubtractStep, forgets, without_leading_zeros};
use crate::number::{Base, Digit, Digits, Natural};
use crate::trace::{ADD, DIVIDE, Recorder};

/// u − v by Alg. 1.3.2: every column is divided by b, so that cᵢ·b + wᵢ = uᵢ − vᵢ + cᵢ₋₁.
pub fn plain(u: &[Digit], v: &[Digit], base: Base, rec: &mut impl Recorder<SubtractStep>) -> Natural {
    let b = base.get() as i64;
    let mut w = vec![0; u.len()];
    let mut carry = 0;
    for i in 0..u.len() {
        let t = i64::from(u[i]) - i64::from(v.at(i)) + carry;
        w[i] = t.rem_euclid(b) as Digit;
        carry = if forgets(u[i], carry, rec) { 0 } else { t.div_euclid(b) };
        rec.count(if i < v.len() { 2 * ADD } else { ADD } + 2 * DIVIDE);
        rec.step(|| SubtractStep::Column { i, t, digit: w[i], carry });
    }
    without_leading_zeros(w, rec)
}
