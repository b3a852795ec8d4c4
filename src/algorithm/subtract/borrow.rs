use crate::number::{Digit, Digits};
use crate::trace::{Fault, Note, Recorder, note};

pub const STOP_AT_EQUAL: Fault = Fault("stop-at-equal");

/// The carry out of column k of u − v, without subtracting (Alg. 1.3.4). Equal digits pass on the
/// carry from below, and the first that differ decide (Prop. 1.3.5).
pub fn borrow(u: &[Digit], v: &[Digit], k: usize, rec: &mut impl Recorder<Note>) -> i32 {
    for i in (0..=k).rev() {
        if u.at(i) != v.at(i) || rec.has(STOP_AT_EQUAL) {
            let c = if u.at(i) < v.at(i) { -1 } else { 0 };
            rec.step(|| note!(if c == 0 { "covers" } else { "short" }, i, c));
            return c;
        }
        rec.step(|| note!("pass", i));
    }
    rec.step(|| note!("bottom", c = 0));
    0
}
