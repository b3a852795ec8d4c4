use super::{SMALL_WORD, SchoolbookStep, in_small_word};
use crate::number::{Base, Digit, Natural};
use crate::trace::{ADD, DIVIDE, MULTIPLY, Recorder};

/// u · v one digit of the product at a time (after remark 1.4.6): column k gathers every uᵢ·vⱼ with
/// i + j = k on top of the carry. A column outgrows two digits, so t is a wider word.
pub fn columns(u: &[Digit], v: &[Digit], base: Base, rec: &mut impl Recorder<SchoolbookStep>) -> Natural {
    if u.is_empty() || v.is_empty() {
        return Natural::ZERO;
    }
    let mut w = vec![0; u.len() + v.len()];
    let mut carry = 0;
    for (k, digit) in w.iter_mut().enumerate() {
        let mut t = carry;
        for j in (k + 1).saturating_sub(u.len())..v.len().min(k + 1) {
            let exact = t + u128::from(u64::from(u[k - j]) * u64::from(v[j]));
            t = if rec.has(SMALL_WORD) { in_small_word(exact, base) } else { exact };
            rec.count(ADD + MULTIPLY);
            rec.step(|| SchoolbookStep::Gather { i: k - j, j, sum: t, overflows: t != exact });
        }
        (carry, *digit) = base.split_wide(t);
        rec.count(2 * DIVIDE);
        rec.step(|| SchoolbookStep::Settle { k, t, digit: *digit, carry });
    }
    w.into()
}
