use crate::number::{Base, Digit, Natural};
use crate::trace::{ADD, DIVIDE, Fault, MULTIPLY, Note, Recorder, note};

pub const CARRY_ONE: Fault = Fault("carry-one");

/// u · v for one digit v (Alg. 1.4.4), in 4ℓ(u) operations.
pub fn by_digit(u: &[Digit], v: Digit, base: Base, rec: &mut impl Recorder<Note>) -> Natural {
    if v == 0 {
        return Natural::ZERO;
    }
    let mut w = vec![0; u.len() + 1];
    let mut carry = 0;
    for i in 0..u.len() {
        let t = u64::from(u[i]) * u64::from(v) + carry;
        (carry, w[i]) = base.split(t);
        carry = if rec.has(CARRY_ONE) { carry.min(1) } else { carry };
        rec.count(ADD + MULTIPLY + 2 * DIVIDE);
        rec.step(|| note!(if carry == 0 { "product" } else { "carry" }, i, t, w[i], c[i] = carry));
    }
    if carry > 0 {
        w[u.len()] = carry as Digit;
        rec.step(|| note!("last-carry", w[u.len()]));
    }
    w.into()
}
