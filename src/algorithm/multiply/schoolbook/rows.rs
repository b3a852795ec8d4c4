use super::{SMALL_WORD, SchoolbookStep, in_small_word};
use crate::number::{Base, Digit, Natural};
use crate::trace::{ADD, DIVIDE, MULTIPLY, Recorder};

/// u · v by Alg. 1.4.7: each row u·vⱼ is added into w as it is formed. It takes 5ℓ(u)ℓ(v) + 2 operations.
///
/// t is at most (b − 1) + (b − 1)² + (b − 1) = b² − 1, so it fits a word of two digits (1.4.27).
pub fn rows(u: &[Digit], v: &[Digit], base: Base, rec: &mut impl Recorder<SchoolbookStep>) -> Natural {
    if u.is_empty() || v.is_empty() {
        return Natural::ZERO;
    }
    let mut w = vec![0; u.len() + v.len()];
    // The two additions that find the product's degree.
    rec.count(2 * ADD);
    for j in 0..v.len() {
        rec.step(|| SchoolbookStep::Row { j });
        let (row, mut carry) = (&mut w[j..=j + u.len()], 0);
        for i in 0..u.len() {
            let exact = u64::from(row[i]) + u64::from(u[i]) * u64::from(v[j]) + carry;
            let t = if rec.has(SMALL_WORD) { in_small_word(exact.into(), base) as u64 } else { exact };
            (carry, row[i]) = base.split(t);
            rec.count(2 * ADD + MULTIPLY + 2 * DIVIDE);
            rec.step(|| SchoolbookStep::Product { i, j, t, digit: row[i], carry, overflows: t != exact });
        }
        row[u.len()] = carry as Digit;
        rec.step(|| SchoolbookStep::RowEnd { j, digit: carry as Digit });
    }
    w.into()
}
