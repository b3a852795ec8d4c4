use crate::number::{Digit, Digits, Natural};
use crate::trace::{ADD, Fault, Recorder, steps};

pub const OFF_BY_ONE: Fault = Fault("off-by-one");

steps! {
    pub enum ShiftRightStep {
        /// The remainder has at most l digits. If u `is_short`, it is all remainder.
        Cut { l: usize, is_short: bool as _ } => if *is_short { "short" } else { "cut" },
        Trim { l: usize } => "trim",
        Low { i: usize, digit: Digit as "r"[i] } => "low",
        High { i: usize, digit: Digit as "q"[i] } => "high",
    }
}

/// (⌊u / bᵖ⌋, u mod bᵖ) by Alg. 1.5.3: a cut through the digits.
pub fn shift_right(u: &[Digit], p: usize, rec: &mut impl Recorder<ShiftRightStep>) -> (Natural, Natural) {
    let mut length = p.min(u.len());
    rec.count(ADD);
    rec.step(|| ShiftRightStep::Cut { l: length, is_short: u.len() <= p });
    while length > 0 && u[length - 1] == 0 {
        length -= 1;
        rec.step(|| ShiftRightStep::Trim { l: length });
    }
    let (mut q, mut r) = (vec![0; u.len().saturating_sub(p)], vec![0; length]);
    for i in 0..r.len() {
        r[i] = u[i];
        rec.step(|| ShiftRightStep::Low { i, digit: r[i] });
    }
    for i in 0..q.len() {
        q[i] = u.at(i + p + usize::from(rec.has(OFF_BY_ONE)));
        rec.step(|| ShiftRightStep::High { i, digit: q[i] });
    }
    (q.into(), r.into())
}
