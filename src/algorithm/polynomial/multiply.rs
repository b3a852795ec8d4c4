//! U · V, whose coefficient k is the sum of all uᵢ·vⱼ with i + j = k (1.4.4).

use super::{Ring, without_leading_zeros};
use crate::number::Rational;
use crate::trace::{ADD, Fault, MULTIPLY, Note, Recorder, note};

pub const OVERWRITE: Fault = Fault("overwrite");

/// Alg. 1.4.1: one row of products after another.
pub fn rows(u: &[Rational], v: &[Rational], ring: &Ring, rec: &mut impl Recorder<Note>) -> Vec<Rational> {
    in_order(u, v, (0..v.len()).flat_map(|j| (0..u.len()).map(move |i| (i, j))), ring, rec)
}

/// Alg. 1.4.2: one coefficient of the product after another.
pub fn columns(u: &[Rational], v: &[Rational], ring: &Ring, rec: &mut impl Recorder<Note>) -> Vec<Rational> {
    let diagonal = |k: usize| ((k + 1).saturating_sub(u.len())..v.len().min(k + 1)).map(move |j| (k - j, j));
    in_order(u, v, (0..u.len() + v.len()).flat_map(diagonal), ring, rec)
}

fn in_order(
    u: &[Rational],
    v: &[Rational],
    pairs: impl Iterator<Item = (usize, usize)>,
    ring: &Ring,
    rec: &mut impl Recorder<Note>,
) -> Vec<Rational> {
    if u.is_empty() || v.is_empty() {
        return Vec::new();
    }
    let mut w = vec![Rational::default(); u.len() + v.len() - 1];
    // The addition that finds the degree.
    rec.count(ADD);
    for (i, j) in pairs {
        let (k, t) = (i + j, ring.multiply(&u[i], &v[j]));
        let before = std::mem::take(&mut w[k]);
        w[k] = if rec.has(OVERWRITE) { t } else { ring.add(&before, &t) };
        rec.count(ADD + MULTIPLY);
        rec.step(|| {
            note!(
                if i == 0 || j + 1 == v.len() { "complete" } else { "product" },
                i,
                j,
                k,
                "w′" = before,
                w[k]
            )
        });
    }
    without_leading_zeros(w, rec)
}
