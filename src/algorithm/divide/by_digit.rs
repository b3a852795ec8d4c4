use crate::number::{Base, Digit, Natural};
use crate::trace::{ADD, DIVIDE, MULTIPLY, Tally};

/// (⌊u / d⌋, u mod d) for one digit d > 0 (Alg. 1.5.4), in 4ℓ(u) − 2 operations.
pub fn by_digit(u: &[Digit], d: Digit, base: Base, rec: &mut impl Tally) -> (Natural, Digit) {
    let d = u64::from(d);
    let mut q = vec![0; u.len()];
    let mut r = 0;
    for i in (0..u.len()).rev() {
        let part = r * base.get() + u64::from(u[i]);
        (q[i], r) = ((part / d) as Digit, part % d);
        rec.tally(u64::from(i + 1 < u.len()) * (ADD + MULTIPLY) + 2 * DIVIDE);
    }
    (q.into(), r as Digit)
}
