use crate::number::{Digit, Natural};
use crate::trace::{ADD, Fault, Note, Recorder, note};

pub const BOTTOM_UP: Fault = Fault("bottom-up");

/// u · bᵖ in place (Alg. 1.4.5). The leading digit moves first, so that none is overwritten unread.
pub fn shift_left(u: &[Digit], p: usize, rec: &mut impl Recorder<Note>) -> Natural {
    if u.is_empty() {
        return Natural::ZERO;
    }
    let mut w = [u, &vec![0; p]].concat();
    rec.count(ADD);
    for i in (0..u.len()).rev() {
        let i = if rec.has(BOTTOM_UP) { u.len() - 1 - i } else { i };
        w[i + p] = w[i];
        rec.step(|| note!("move", i, w[i + p]));
    }
    for i in 0..p {
        w[i] = 0;
        rec.step(|| note!("fill", i, w[i]));
    }
    w.into()
}
