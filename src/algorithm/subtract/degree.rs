use super::borrow;
use crate::number::{Base, Digit, Digits};
use crate::trace::{ADD, Fault, Recorder, steps};

pub const WRONG_PLACE: Fault = Fault("wrong-place");
pub const NO_CHAIN: Fault = Fault("no-chain");

steps! {
    pub enum DegreeStep {
        /// The digits in place k are equal, as are all above.
        Cancel { k: usize } => "cancel",
        /// In place k, u leads by two or more.
        Wide { k: usize } => "wide",
        /// In place k, u leads by one. j keeps that place while k moves down.
        Narrow { k: usize, j: usize } => "narrow",
        /// The same where v has no digit.
        LoneOne { k: usize, j: usize } => "lone-one",
        /// The lead moved down to place k.
        Chain { k: usize } => "chain",
        /// The carry into place k is c.
        Borrow { c: i32 } => if *c == 0 { "kept" } else { "borrowed" },
    }
}

/// deg(u − v) for u ≥ v, by comparing digits and one addition (Alg. 1.3.5). Unless `exact`, the last
/// borrow is not looked for, and the answer may be one too large (Alg. 1.3.6).
pub fn difference_degree(
    u: &[Digit],
    v: &[Digit],
    base: Base,
    exact: bool,
    rec: &mut impl Recorder<DegreeStep>,
) -> i64 {
    // Case A: equal leading digits cancel (Prop. 1.3.6).
    let mut length = u.len();
    while length > 0 && u[length - 1] == v.at(length - 1) {
        length -= 1;
        rec.step(|| DegreeStep::Cancel { k: length });
    }
    let Some(mut k) = length.checked_sub(1) else { return -1 };
    rec.count(ADD);
    if u64::from(u[k]) > u64::from(v.at(k)) + 1 {
        rec.step(|| DegreeStep::Wide { k });
        return k as i64;
    }
    // Cases B and C: a lead of one moves down past each 0 over b − 1 (Props. 1.3.7 and 1.3.8).
    rec.step(|| if k < v.len() { DegreeStep::Narrow { k, j: k } } else { DegreeStep::LoneOne { k, j: k } });
    while k > 0 && u[k - 1] == 0 && v.at(k - 1) == base.max_digit() && !rec.has(NO_CHAIN) {
        k -= 1;
        rec.step(|| DegreeStep::Chain { k });
    }
    if k == 0 || !exact {
        return k as i64;
    }
    let below = if rec.has(WRONG_PLACE) { k } else { k - 1 };
    let c = borrow(u, v, below, rec.folded());
    rec.step(|| DegreeStep::Borrow { c });
    k as i64 + i64::from(c)
}
