use super::SubtractStep;
use super::difference_degree;
use super::short_carry::low_digits;
use crate::number::{Base, Digit, Natural};
use crate::trace::Recorder;

/// u − v by NSUBM: find the length of the difference first, and compute no digit above it.
/// It takes at most 3·min(ℓ(v), ℓ(w)) + 2 operations (1.3.44).
pub fn needed_digits(u: &[Digit], v: &[Digit], base: Base, rec: &mut impl Recorder<SubtractStep>) -> Natural {
    let length = (difference_degree(u, v, base, true, rec.folded()) + 1) as usize;
    rec.step(|| SubtractStep::Degree { k: length });
    low_digits(u, v, length, base, rec).into()
}
