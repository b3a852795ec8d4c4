use crate::number::{Base, Digit, Digits};
use crate::trace::{ADD, Tally};

/// ℓ(u − v) for u ≥ v, by comparing digits and one addition (Alg. 1.3.5).
pub fn difference_length(u: &[Digit], v: &[Digit], base: Base, rec: &mut impl Tally) -> usize {
    // Equal leading digits cancel (Prop. 1.3.6).
    let Some(mut k) = highest_difference(u, v, u.len()) else { return 0 };
    rec.tally(ADD);
    if u64::from(u[k]) > u64::from(v.at(k)) + 1 {
        return k + 1;
    }
    // A lead of one is used up by each 0 over b − 1 below it (Props. 1.3.7 and 1.3.8).
    while k > 0 && u[k - 1] == 0 && v.at(k - 1) == base.max_digit() {
        k -= 1;
    }
    let borrowed_from = highest_difference(u, v, k).is_some_and(|i| u[i] < v.at(i));
    if borrowed_from { k } else { k + 1 }
}

/// The highest place below `end` where the digits differ.
fn highest_difference(u: &[Digit], v: &[Digit], end: usize) -> Option<usize> {
    (0..end).rfind(|&i| u[i] != v.at(i))
}
