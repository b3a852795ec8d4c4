use crate::number::{Base, Digit, Natural};
use crate::trace::{ADD, DIVIDE, MULTIPLY, Tally};

/// u · d for one digit d (Alg. 1.4.4), in 4ℓ(u) operations.
pub fn by_digit(u: &[Digit], d: Digit, base: Base, rec: &mut impl Tally) -> Natural {
    if d == 0 {
        return Natural::ZERO;
    }
    let mut w = vec![0; u.len() + 1];
    let mut carry = 0;
    for i in 0..u.len() {
        (carry, w[i]) = base.split(u64::from(u[i]) * u64::from(d) + carry);
        rec.tally(ADD + MULTIPLY + 2 * DIVIDE);
    }
    w[u.len()] = carry as Digit;
    w.into()
}
