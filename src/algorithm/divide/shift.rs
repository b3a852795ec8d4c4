use crate::number::{Digit, Digits, Natural};
use crate::trace::{ADD, Fault, Note, Recorder, note};

pub const OFF_BY_ONE: Fault = Fault("off-by-one");

/// (⌊u / bᵖ⌋, u mod bᵖ) by Alg. 1.5.3: a cut through the digits.
pub fn shift_right(u: &[Digit], p: usize, rec: &mut impl Recorder<Note>) -> (Natural, Natural) {
    let mut length = p.min(u.len());
    rec.count(ADD);
    rec.step(|| note!(if u.len() > p { "cut" } else { "short" }, l = length));
    while length > 0 && u[length - 1] == 0 {
        length -= 1;
        rec.step(|| note!("trim", l = length));
    }
    let (mut q, mut r) = (vec![0; u.len().saturating_sub(p)], vec![0; length]);
    for i in 0..r.len() {
        r[i] = u[i];
        rec.step(|| note!("low", i, r[i]));
    }
    for i in 0..q.len() {
        q[i] = u.at(i + p + usize::from(rec.has(OFF_BY_ONE)));
        rec.step(|| note!("high", i, q[i]));
    }
    (q.into(), r.into())
}
