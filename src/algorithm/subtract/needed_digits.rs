use super::Event;
use super::degree::difference_length;
use super::short_carry::low_digits;
use crate::number::{Base, Digit, Natural};
use crate::trace::Recorder;

/// u − v by NSUBM: find the length of the difference first, and compute no digit above it.
/// It takes at most 3·min(ℓ(v), ℓ(w)) + 2 operations (1.3.44).
pub fn needed_digits(u: &[Digit], v: &[Digit], base: Base, rec: &mut impl Recorder<Event>) -> Natural {
    let length = difference_length(u, v, base, rec.folded());
    rec.step(|| Event::Degree { length });
    low_digits(u, v, length, base, rec).into()
}
