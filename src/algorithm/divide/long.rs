//! Long division (Algs. 1.5.2 and 1.5.10).
//!
//! Each quotient digit is estimated from leading digits, then corrected until 0 ≤ r < v. Scaling
//! both operands so that vₘ ≥ ⌊b/2⌋ leaves the quotient as it is, and keeps every estimate within
//! two of the truth (Thm. 1.5.3). The cost grows as ℓ(q)·ℓ(v).

use super::{Estimate, by_digit};
use crate::algorithm::{add, multiply};
use crate::number::{Base, Digit, Digits, Integer, Natural};
use crate::trace::{ADD, DIVIDE, Fault, Recorder, Tally, steps};

pub const NO_NORMALIZATION: Fault = Fault("no-normalization");
pub const NO_ADD_BACK: Fault = Fault("no-add-back");
pub const WRONG_DIRECTION: Fault = Fault("wrong-direction");
pub const RUNAWAY: Fault = Fault("runaway");

/// Under [`RUNAWAY`] corrections never end once they begin. This many are enough to see that.
const RUNAWAY_CORRECTIONS: usize = 12;

steps! {
    /// These set no variables. The lesson writes them into its tableau, and reads the variables off that.
    pub enum DivideStep {
        /// u has fewer digits than v.
        Short => "short",
        /// Both operands were multiplied by d.
        Normalize { d: Digit as _, u: Natural as _, v: Natural as _ } => if *d > 1 { "normalize" } else { "already-normal" },
        /// The partial dividend u′ for quotient digit i.
        BringDown { i: usize as _, part: Natural as _ } => "bring-down",
        /// The estimate in use, and for comparison the two bounds.
        Estimate { q: i64 as _, lower: i64 as _, upper: i64 as _ } => "estimate",
        /// The true digit, found by trial.
        Search { q: i64 as _, lower: i64 as _, upper: i64 as _ } => "search",
        /// Knuth's test on one more digit lowered the estimate.
        Refine { q: i64 as _ } => "refine",
        /// The estimate times v was taken from u′.
        Subtract { product: Natural as _, r: Integer as _ } => "subtract",
        /// The remainder was negative, or else at least v. Then v was added to it, or else taken from it.
        Correct { was_negative: bool as _, added: bool as _, q: i64 as _, r: Integer as _ } => "correct",
        /// The correction that Knuth's test can leave.
        AddBack { q: i64 as _, r: Integer as _ } => "add-back",
        /// The quotient digit is written.
        Digit { q: Digit as _, r: Natural as _ } => "digit",
        /// The last remainder was divided by d.
        Unnormalize { r: Natural as _ } => "unnormalize",
        /// The corrections would never end.
        Stuck => "stuck",
    }
}

/// (⌊u / v⌋, u mod v), or `None` if a fault makes the run endless, or too long to be kept.
pub fn long(
    u: &[Digit],
    v: &[Digit],
    base: Base,
    estimate: Estimate,
    rec: &mut impl Recorder<DivideStep>,
) -> Option<(Natural, Natural)> {
    if u.len() < v.len() {
        rec.step(|| DivideStep::Short);
        return Some((Natural::ZERO, u.into()));
    }
    let mut q = vec![0; u.len() - v.len() + 1];
    let (d, u, v) =
        if estimate == Estimate::Exact { (1, u.into(), v.into()) } else { normalize(u, v, base, rec) };

    let mut r = Natural::from(&u[q.len()..]);
    for i in (0..q.len()).rev() {
        let part = Natural::from([&u[i..=i], &r].concat());
        rec.step(|| DivideStep::BringDown { i, part: part.clone() });
        (q[i], r) = quotient_digit(part, &v, base, estimate, rec)?;
        rec.step(|| DivideStep::Digit { q: q[i], r: r.clone() });
    }
    if d > 1 {
        r = by_digit(&r, d.into(), base, rec.folded()).0;
        rec.step(|| DivideStep::Unnormalize { r: r.clone() });
    }
    Some((q.into(), r))
}

/// Thm. 1.5.2: d = ⌊b / (vₘ + 1)⌋ lifts the leading digit to at least ⌊b/2⌋ and adds no digit to v.
fn normalize(
    u: &[Digit],
    v: &[Digit],
    base: Base,
    rec: &mut impl Recorder<DivideStep>,
) -> (Digit, Natural, Natural) {
    let d = (base.get() / (u64::from(v[v.len() - 1]) + 1)) as Digit;
    let d = if rec.has(NO_NORMALIZATION) { 1 } else { d };
    rec.count(ADD + u64::from(d > 1) * DIVIDE);
    let [u, v] = [u, v].map(|x| if d > 1 { multiply::by_digit(x, d, base, rec.folded()) } else { x.into() });
    rec.step(|| DivideStep::Normalize { d, u: u.clone(), v: v.clone() });
    (d, u, v)
}

/// Alg. 1.5.5: q and r with u′ = q·v + r and 0 ≤ r < v. The equation holds throughout.
fn quotient_digit(
    part: Natural,
    v: &Natural,
    base: Base,
    estimate: Estimate,
    rec: &mut impl Recorder<DivideStep>,
) -> Option<(Digit, Natural)> {
    let mut q = estimate.digit(&part, v, base, rec);
    let mut r = Integer::from(part);
    if q > 0 {
        let product = Integer::new(true, multiply::by_digit(v, q as Digit, base, rec.folded()));
        r = add::signed(&r, &product, base, rec.folded());
        rec.step(|| DivideStep::Subtract { product: product.magnitude().clone(), r: r.clone() });
    }
    let may_be_too_small = matches!(estimate, Estimate::Lower | Estimate::Rounded);
    let mut corrections = 0;
    while (r.is_negative() && !rec.has(NO_ADD_BACK))
        || (may_be_too_small && !r.is_negative() && r.magnitude().compare(v).is_ge())
    {
        if rec.has(RUNAWAY) && corrections == RUNAWAY_CORRECTIONS {
            rec.step(|| DivideStep::Stuck);
            return None;
        }
        // Without normalization a digit can take nearly b/2 corrections.
        if rec.is_full() {
            return None;
        }
        let was_negative = r.is_negative();
        let added = was_negative != rec.has(RUNAWAY);
        r = add::signed(&r, &Integer::new(!added, v.clone()), base, rec.folded());
        q += if added != rec.has(WRONG_DIRECTION) { -1 } else { 1 };
        corrections += 1;
        rec.count(ADD);
        rec.step(|| match estimate {
            Estimate::Knuth if added => DivideStep::AddBack { q, r: r.clone() },
            _ => DivideStep::Correct { was_negative, added, q, r: r.clone() },
        });
    }
    let r =
        if rec.has(NO_ADD_BACK) { wrapped(&r, v.len(), base, rec.folded()) } else { r.magnitude().clone() };
    // Only a fault takes q out of the digits.
    Some((q.rem_euclid(base.get() as i64) as Digit, r))
}

/// What a register of `length` digits holds when r is left in it.
fn wrapped(r: &Integer, length: usize, base: Base, rec: &mut impl Tally) -> Natural {
    let low = Natural::from(r.magnitude().cut(length).1);
    if !r.is_negative() {
        return low;
    }
    let complement = add::signed(&[1].shifted(length).into(), &Integer::new(true, low), base, rec);
    complement.magnitude().cut(length).1.into()
}
