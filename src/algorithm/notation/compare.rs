use crate::number::Digit;
use crate::trace::{Fault, Recorder, steps};

pub const SKIP_SINGLE: Fault = Fault("skip-single");
pub const FROM_THE_RIGHT: Fault = Fault("from-the-right");

steps! {
    pub enum CompareStep {
        /// s is the sign of ℓ(u) − ℓ(v).
        Lengths { s: i32 } => if *s == 0 { "same-length" } else { "longer" },
        /// s is the sign of uᵢ − vᵢ.
        Place { i: usize, s: i32 } => if *s == 0 { "equal" } else { "differ" },
    }
}

/// The sign of u − v (Alg. 1.3.7), with no arithmetic: the longer is larger, and between equal
/// lengths the highest digit that differs decides.
pub fn compare(u: &[Digit], v: &[Digit], rec: &mut impl Recorder<CompareStep>) -> i32 {
    let s = u.len().cmp(&v.len()) as i32;
    rec.step(|| CompareStep::Lengths { s });
    if s != 0 || u.len() == 1 && rec.has(SKIP_SINGLE) {
        return s;
    }
    for i in (0..u.len()).rev() {
        let i = if rec.has(FROM_THE_RIGHT) { u.len() - 1 - i } else { i };
        let s = u[i].cmp(&v[i]) as i32;
        rec.step(|| CompareStep::Place { i, s });
        if s != 0 {
            return s;
        }
    }
    0
}
