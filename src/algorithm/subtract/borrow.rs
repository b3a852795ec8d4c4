use crate::number::{Digit, Digits};
use crate::trace::{Fault, Recorder, steps};

pub const STOP_AT_EQUAL: Fault = Fault("stop-at-equal");

steps! {
    pub enum BorrowStep {
        /// The digits in column i are equal.
        Pass { i: usize } => "pass",
        /// The digits in column i decide that the carry is c.
        Decide { i: usize, c: i32 } => if *c == 0 { "covers" } else { "short" },
        /// No digits differ, and c is the carry into column 0.
        Bottom { c: i32 } => "bottom",
    }
}

/// The carry out of column k of u − v, without subtracting (Alg. 1.3.4). Equal digits pass on the
/// carry from below, and the first that differ decide (Prop. 1.3.5).
pub fn borrow(u: &[Digit], v: &[Digit], k: usize, rec: &mut impl Recorder<BorrowStep>) -> i32 {
    for i in (0..=k).rev() {
        if u.at(i) != v.at(i) || rec.has(STOP_AT_EQUAL) {
            let c = if u.at(i) < v.at(i) { -1 } else { 0 };
            rec.step(|| BorrowStep::Decide { i, c });
            return c;
        }
        rec.step(|| BorrowStep::Pass { i });
    }
    rec.step(|| BorrowStep::Bottom { c: 0 });
    0
}
