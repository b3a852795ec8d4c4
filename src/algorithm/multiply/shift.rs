use crate::number::{Digit, Natural};
use crate::trace::{ADD, Fault, Recorder, steps};

pub const BOTTOM_UP: Fault = Fault("bottom-up");

steps! {
    pub enum ShiftLeftStep {
        /// The digit at place i moved up.
        Move { i: usize, to: usize as _, digit: Digit as "w"[to] } => "move",
        /// A place that no digit moved to was cleared.
        Fill { i: usize, digit: Digit as "w"[i] } => "fill",
    }
}

/// u · bᵖ in place (Alg. 1.4.5). The leading digit moves first, so that none is overwritten unread.
pub fn shift_left(u: &[Digit], p: usize, rec: &mut impl Recorder<ShiftLeftStep>) -> Natural {
    if u.is_empty() {
        return Natural::ZERO;
    }
    let mut w = [u, &vec![0; p]].concat();
    rec.count(ADD);
    for i in (0..u.len()).rev() {
        let i = if rec.has(BOTTOM_UP) { u.len() - 1 - i } else { i };
        w[i + p] = w[i];
        rec.step(|| ShiftLeftStep::Move { i, to: i + p, digit: w[i + p] });
    }
    for i in 0..p {
        w[i] = 0;
        rec.step(|| ShiftLeftStep::Fill { i, digit: w[i] });
    }
    w.into()
}
