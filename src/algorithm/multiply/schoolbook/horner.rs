use super::SchoolbookStep;
use crate::algorithm::{add, multiply};
use crate::number::{Base, Digit, Digits, Natural};
use crate::trace::{ADD, Recorder};

/// u · v by Alg. 1.4.6: Horner's scheme w ← w·b + u·vⱼ, from the leading digit of v down.
pub fn horner(u: &[Digit], v: &[Digit], base: Base, rec: &mut impl Recorder<SchoolbookStep>) -> Natural {
    if u.is_empty() {
        return Natural::ZERO;
    }
    let mut w = Natural::ZERO;
    for j in (0..v.len()).rev() {
        w = w.shifted(1);
        rec.count(ADD);
        rec.step(|| SchoolbookStep::Shift { j });
        let p = multiply::by_digit(u, v[j], base, rec.folded());
        rec.step(|| SchoolbookStep::Partial { j, p: p.clone() });
        w = add::short_carry(&w, &p, base, rec.folded());
        rec.step(|| SchoolbookStep::Sum { j, w: w.clone() });
    }
    w
}
