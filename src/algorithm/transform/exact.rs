//! Four ways to the values p(ωᵏ) of a polynomial with n coefficients, in any ring that has such an ω.

use super::{Roots, bit_reversed};
use crate::trace::{Fault, Note, Recorder, list, note};

pub const NO_REORDER: Fault = Fault("no-reorder");

/// By the definition, in n² products.
pub fn matrix<R: Roots>(ring: &R, p: &[R::Value], rec: &mut impl Recorder<Note>) -> Vec<R::Value> {
    let n = p.len();
    let mut a = vec![R::Value::default(); n];
    for k in 0..n {
        for (j, p_j) in p.iter().enumerate() {
            let term = ring.turn(p_j, j.wrapping_mul(k) % n, rec.folded());
            a[k] = ring.add(&a[k], &term, rec.folded());
        }
        rec.step(|| note!("row", k, a[k]));
    }
    a
}

/// By p(x) = p₀(x²) + x·p₁(x²), with the calls on the even and the odd half in turn.
pub fn recursive<R: Roots>(ring: &R, p: &[R::Value], rec: &mut impl Recorder<Note>) -> Vec<R::Value> {
    fn block<R: Roots>(ring: &R, a: &mut [R::Value], o: usize, size: usize, rec: &mut impl Recorder<Note>) {
        if size > 1 {
            let depth = (a.len() / size).ilog2();
            rec.step(|| {
                note!("split", o, h = size / 2, depth, f = bit_reversed(o, a.len()), s = a.len() / size)
            });
            block(ring, a, o, size / 2, rec);
            block(ring, a, o + size / 2, size / 2, rec);
            rec.step(|| note!("stage", o, h = size / 2, depth, "a′" = list(&a[o..o + size])));
            butterflies(ring, a, o, size / 2, rec);
        }
    }
    let mut a = reordered(p, rec);
    block(ring, &mut a, 0, p.len(), rec);
    a
}

/// The same butterflies, all of one size before any of the next.
pub fn iterative<R: Roots>(ring: &R, p: &[R::Value], rec: &mut impl Recorder<Note>) -> Vec<R::Value> {
    let mut a = reordered(p, rec);
    for h in (0..p.len().ilog2()).map(|stage| 1 << stage) {
        rec.step(|| note!("stage", o = 0, h, "a′" = list(&a)));
        (0..p.len()).step_by(2 * h).for_each(|o| butterflies(ring, &mut a, o, h, rec));
    }
    a
}

/// In bit-reversed order, each block holds the even half and then the odd half of a subsequence.
fn reordered<T: Clone + crate::trace::Noted>(p: &[T], rec: &mut impl Recorder<Note>) -> Vec<T> {
    let a: Vec<T> = (0..p.len())
        .map(|i| p[if rec.has(NO_REORDER) { i } else { bit_reversed(i, p.len()) }].clone())
        .collect();
    rec.step(|| note!("reorder", p = list(p), a = list(&a)));
    a
}

/// Joins the two halves of the block at o. Since ω^(n/2) = −1, one product gives two values.
fn butterflies<R: Roots>(ring: &R, a: &mut [R::Value], o: usize, h: usize, rec: &mut impl Recorder<Note>) {
    let (f, s) = (bit_reversed(o, a.len()), a.len() / (2 * h));
    for (k, i) in (o..o + h).enumerate() {
        let (x, y) = (std::mem::take(&mut a[i]), std::mem::take(&mut a[i + h]));
        let t = ring.turn(&y, k * s, rec.folded());
        (a[i], a[i + h]) = (ring.add(&x, &t, rec.folded()), ring.subtract(&x, &t, rec.folded()));
        rec.step(|| note!("butterfly", i, k, f, s, z = ring.root(k * s), "x′" = x, "y′" = y, a[i], a[i + h]));
    }
}

/// p(ωᵏ) is p modulo x − ωᵏ. Halve the way there: x²ʰ − z² = (xʰ − z)(xʰ + z), starting from xⁿ − 1.
pub fn remainders<R: Roots>(ring: &R, p: &[R::Value], rec: &mut impl Recorder<Note>) -> Vec<R::Value> {
    let (n, mut a) = (p.len(), p.to_vec());
    for h in (0..n.ilog2()).rev().map(|stage| 1 << stage) {
        for o in (0..n).step_by(2 * h) {
            // ωᵏ is a root of this block's modulus, and z = ω^(k·h).
            let (k, before) = (bit_reversed(o, n), a[o..o + 2 * h].to_vec());
            for i in o..o + h {
                let t = ring.turn(&a[i + h], k * h, rec.folded());
                (a[i], a[i + h]) =
                    (ring.add(&a[i], &t, rec.folded()), ring.subtract(&a[i], &t, rec.folded()));
            }
            rec.step(|| {
                note!(
                    "remainder",
                    o,
                    h,
                    k,
                    z = ring.root(k * h),
                    r = list(&before),
                    l = list(&a[o..o + h]),
                    g = list(&a[o + h..o + 2 * h])
                )
            });
        }
    }
    let a: Vec<_> = (0..n).map(|k| a[bit_reversed(k, n)].clone()).collect();
    rec.step(|| note!("collect", a = list(&a)));
    a
}
