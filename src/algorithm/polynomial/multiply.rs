//! U · V, whose coefficient k is the sum of all uᵢ·vⱼ with i + j = k (1.4.4).

use super::{Coefficient, Ring, without_leading_zeros};
use crate::trace::{ADD, Fault, MULTIPLY, Recorder, steps};

pub const OVERWRITE: Fault = Fault("overwrite");

steps! {
    pub enum PolyMultiplyStep {
        /// uᵢ·vⱼ took coefficient i + j from `before` to `sum`. There can be millions of these, so they
        /// set only w. The lesson adds the other variables for the step on show.
        Product {
            i: usize as _,
            j: usize as _,
            before: Coefficient as _,
            sum: Coefficient as "w"[i + j],
            is_last: bool as _,
        } => if *is_last { "complete" } else { "product" },
        /// A leading zero was dropped, which leaves l coefficients.
        Trim { l: usize } => "trim",
    }
}

/// Alg. 1.4.1: one row of products after another.
pub fn rows(
    u: &[Coefficient],
    v: &[Coefficient],
    ring: Ring,
    rec: &mut impl Recorder<PolyMultiplyStep>,
) -> Vec<Coefficient> {
    in_order(u, v, (0..v.len()).flat_map(|j| (0..u.len()).map(move |i| (i, j))), ring, rec)
}

/// Alg. 1.4.2: one coefficient of the product after another.
pub fn columns(
    u: &[Coefficient],
    v: &[Coefficient],
    ring: Ring,
    rec: &mut impl Recorder<PolyMultiplyStep>,
) -> Vec<Coefficient> {
    let diagonal = |k: usize| ((k + 1).saturating_sub(u.len())..v.len().min(k + 1)).map(move |j| (k - j, j));
    in_order(u, v, (0..u.len() + v.len()).flat_map(diagonal), ring, rec)
}

fn in_order(
    u: &[Coefficient],
    v: &[Coefficient],
    pairs: impl Iterator<Item = (usize, usize)>,
    ring: Ring,
    rec: &mut impl Recorder<PolyMultiplyStep>,
) -> Vec<Coefficient> {
    if u.is_empty() || v.is_empty() {
        return Vec::new();
    }
    let mut w = vec![Coefficient::ZERO; u.len() + v.len() - 1];
    // The addition that finds the degree.
    rec.count(ADD);
    for (i, j) in pairs {
        let (k, t) = (i + j, ring.multiply(&u[i], &v[j]));
        let before = std::mem::replace(&mut w[k], Coefficient::ZERO);
        w[k] = if rec.has(OVERWRITE) { t } else { ring.add(&before, &t) };
        rec.count(ADD + MULTIPLY);
        let is_last = i == 0 || j + 1 == v.len();
        rec.step(|| PolyMultiplyStep::Product { i, j, before, sum: w[k].clone(), is_last });
    }
    without_leading_zeros(w, |l| rec.step(|| PolyMultiplyStep::Trim { l }))
}
