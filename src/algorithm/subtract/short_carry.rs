use super::{SubtractStep, forgets, without_leading_zeros};
use crate::number::{Base, Digit, Natural};
use crate::trace::{ADD, Recorder};

/// u − v by Alg. 1.3.3, in at most 3ℓ(v) + 1 operations.
///
/// A borrow is 0 or −1, so the sign of the column gives it. Beyond v it runs through zeros, ends at
/// the first other digit, and leaves the rest to be copied (Prop. 1.3.2).
pub fn short_carry(u: &[Digit], v: &[Digit], base: Base, rec: &mut impl Recorder<SubtractStep>) -> Natural {
    let w = low_digits(u, v, u.len(), base, rec);
    without_leading_zeros(w, rec)
}

/// The lowest `length` digits of u − v.
pub fn low_digits(
    u: &[Digit],
    v: &[Digit],
    length: usize,
    base: Base,
    rec: &mut impl Recorder<SubtractStep>,
) -> Vec<Digit> {
    let b = base.get() as i64;
    // w starts as u, so the digits that no borrow reaches are in place.
    let mut w = u[..length].to_vec();
    let mut carry = 0;
    for i in 0..length.min(v.len()) {
        let t = i64::from(u[i]) - i64::from(v[i]) + carry;
        w[i] = if t < 0 { t + b } else { t } as Digit;
        carry = if t < 0 && !forgets(u[i], carry, rec) { -1 } else { 0 };
        rec.count(if t < 0 { 3 * ADD } else { 2 * ADD });
        rec.step(|| SubtractStep::Column { i, t, digit: w[i], carry });
    }
    let mut i = length.min(v.len());
    while carry < 0 && i < length {
        w[i] = if u[i] == 0 { base.max_digit() } else { u[i] - 1 };
        carry = if u[i] == 0 && !forgets(u[i], carry, rec) { -1 } else { 0 };
        rec.count(u64::from(u[i] > 0) * ADD);
        rec.step(|| SubtractStep::Ripple { i, digit: w[i], carry });
        i += 1;
    }
    if i < length {
        let n = length - 1;
        rec.step(|| SubtractStep::Copy { i, n, w: w.clone().into(), top: w[n], carry: 0 });
    }
    w
}
