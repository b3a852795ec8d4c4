use super::{SMALL_WORD, SchoolbookStep, in_small_word};
use crate::number::{Base, Digit, Natural};
use crate::trace::{ADD, DIVIDE, MULTIPLY, Recorder};

/// u · v as in Ivanović's *Veeeeliki brojevi*: multiply the digits as polynomials, then carry once.
pub fn carry_last(u: &[Digit], v: &[Digit], base: Base, rec: &mut impl Recorder<SchoolbookStep>) -> Natural {
    if u.is_empty() || v.is_empty() {
        return Natural::ZERO;
    }
    let mut z = vec![0; u.len() + v.len()];
    for j in 0..v.len() {
        rec.step(|| SchoolbookStep::Row { j });
        for i in 0..u.len() {
            let exact = z[i + j] + u128::from(u64::from(u[i]) * u64::from(v[j]));
            z[i + j] = if rec.has(SMALL_WORD) { in_small_word(exact, base) } else { exact };
            rec.count(ADD + MULTIPLY);
            rec.step(|| SchoolbookStep::Gather { i, j, sum: z[i + j], overflows: z[i + j] != exact });
        }
    }
    let mut w = vec![0; z.len()];
    let mut carry = 0;
    for k in 0..z.len() {
        let t = z[k] + carry;
        (carry, w[k]) = base.split_wide(t);
        rec.count(ADD + 2 * DIVIDE);
        rec.step(|| SchoolbookStep::Settle { k, t, digit: w[k], carry });
    }
    w.into()
}
