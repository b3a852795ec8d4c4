//! Long division (Algs. 1.5.2 and 1.5.10).
//!
//! Each quotient digit is estimated from leading digits, then corrected until 0 ≤ r < v. Scaling
//! both operands so that vₘ ≥ ⌊b/2⌋ leaves the quotient as it is, and keeps every estimate within
//! two of the truth (Thm. 1.5.3). The cost grows as ℓ(q)·ℓ(v).

use super::{
    Estimate, Event, MAX_CORRECTIONS, NO_ADD_BACK, NO_NORMALIZATION, RUNAWAY, WRONG_DIRECTION, by_digit,
};
use crate::algorithm::{add, multiply};
use crate::number::{Base, Digit, Digits, Integer, Natural};
use crate::trace::{ADD, DIVIDE, Recorder};

/// (⌊u / v⌋, u mod v), or `None` if a fault keeps it from ending.
pub fn long(
    u: &[Digit],
    v: &[Digit],
    base: Base,
    estimate: Estimate,
    rec: &mut impl Recorder<Event>,
) -> Option<(Natural, Natural)> {
    if u.len() < v.len() {
        rec.step(|| Event::Short);
        return Some((Natural::ZERO, u.into()));
    }
    let mut q = vec![0; u.len() - v.len() + 1];
    let (d, u, v) =
        if estimate == Estimate::Exact { (1, u.into(), v.into()) } else { normalize(u, v, base, rec) };

    let mut r = Natural::from(&u[q.len()..]);
    for i in (0..q.len()).rev() {
        let part = Natural::from([&u[i..=i], &r].concat());
        rec.step(|| Event::BringDown { i, part: part.clone() });
        (q[i], r) = quotient_digit(part, &v, base, estimate, rec)?;
        rec.step(|| Event::Digit { q: q[i], r: r.clone() });
    }
    if d > 1 {
        r = by_digit(&r, d.into(), base, rec.folded()).0;
        rec.step(|| Event::Unnormalize { r: r.clone() });
    }
    Some((q.into(), r))
}

/// Thm. 1.5.2: d = ⌊b / (vₘ + 1)⌋ lifts the leading digit to at least ⌊b/2⌋ and adds no digit to v.
fn normalize(
    u: &[Digit],
    v: &[Digit],
    base: Base,
    rec: &mut impl Recorder<Event>,
) -> (Digit, Natural, Natural) {
    let d = (base.get() / (u64::from(v[v.len() - 1]) + 1)) as Digit;
    let d = if rec.has(NO_NORMALIZATION) { 1 } else { d };
    rec.count(ADD + u64::from(d > 1) * DIVIDE);
    let [u, v] = [u, v].map(|x| if d > 1 { multiply::by_digit(x, d, base, rec.folded()) } else { x.into() });
    rec.step(|| Event::Normalize { d, u: u.clone(), v: v.clone() });
    (d, u, v)
}

/// Alg. 1.5.5: q and r with u′ = q·v + r and 0 ≤ r < v. The equation holds throughout.
fn quotient_digit(
    part: Natural,
    v: &Natural,
    base: Base,
    estimate: Estimate,
    rec: &mut impl Recorder<Event>,
) -> Option<(Digit, Natural)> {
    let mut q = estimate.digit(&part, v, base, rec);
    let mut r = Integer::from(part);
    if q > 0 {
        let product = Integer::new(true, multiply::by_digit(v, q as Digit, base, rec.folded()));
        r = add::signed(&r, &product, base, rec.folded());
        rec.step(|| Event::Subtract { product: product.magnitude().clone(), r: r.clone() });
    }
    for _ in 0..MAX_CORRECTIONS {
        if r.is_negative() && rec.has(NO_ADD_BACK) {
            return Some((q as Digit, wrapped(&r, v.len(), base, rec)));
        }
        if !r.is_negative() && r.magnitude().compare(v).is_lt() {
            return Some((q.rem_euclid(base.get() as i64) as Digit, r.magnitude().clone()));
        }
        let added = r.is_negative() != rec.has(RUNAWAY);
        r = add::signed(&r, &Integer::new(!added, v.clone()), base, rec.folded());
        q += if added != rec.has(WRONG_DIRECTION) { -1 } else { 1 };
        rec.count(ADD);
        rec.step(|| match estimate {
            Estimate::Knuth if added => Event::AddBack { q, r: r.clone() },
            _ => Event::Correct { added, q, r: r.clone() },
        });
    }
    None
}

/// What a register of `length` digits holds when a negative r is left in it.
fn wrapped(r: &Integer, length: usize, base: Base, rec: &mut impl Recorder<Event>) -> Natural {
    let low = Integer::new(true, r.magnitude().cut(length).1.into());
    add::signed(&[1].shifted(length).into(), &low, base, rec.folded()).magnitude().cut(length).1.into()
}
