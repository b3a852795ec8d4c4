use super::{AddStep, longer_first, with_last_carry};
use crate::number::{Base, Digit, Natural};
use crate::trace::{ADD, Recorder};

/// u + v by Alg. 1.2.3, in at most 3ℓ(v) + 1 operations.
///
/// A carry is 0 or 1, so a comparison finds it. Beyond v it runs through digits b − 1, ends at the
/// first other digit, and leaves the rest to be copied (Prop. 1.2.3).
pub fn short_carry(u: &[Digit], v: &[Digit], base: Base, rec: &mut impl Recorder<AddStep>) -> Natural {
    let (u, v) = longer_first(u, v, rec);
    let b = base.get();
    // w starts as u, so the digits that no carry reaches are in place.
    let mut w = Vec::with_capacity(u.len() + 1);
    w.extend_from_slice(u);
    let mut carry = 0;
    for i in 0..v.len() {
        let t = u64::from(u[i]) + u64::from(v[i]) + carry;
        carry = u64::from(t >= b);
        w[i] = (t - carry * b) as Digit;
        rec.count((2 + carry) * ADD);
        rec.step(|| AddStep::Column { i, t: t as i64, digit: w[i], carry: carry as i64 });
    }
    let mut i = v.len();
    while carry == 1 && i < u.len() {
        carry = u64::from(u[i] == base.max_digit());
        w[i] = if carry == 1 { 0 } else { u[i] + 1 };
        rec.count((1 - carry) * ADD);
        rec.step(|| AddStep::Ripple { i, digit: w[i], carry: carry as i64 });
        i += 1;
    }
    if i < u.len() {
        rec.step(|| AddStep::Copy { i, n: u.len() - 1, w: w.clone().into(), carry: 0 });
    }
    with_last_carry(w, carry, rec)
}
