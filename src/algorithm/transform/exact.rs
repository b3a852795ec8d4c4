//! Four ways to the values p(ωᵏ) of a polynomial with n coefficients, in any ring that has such an ω.

use super::{CopyingStep, Roots, bit_reversed};
use crate::trace::{Datum, Fault, Noted, Recorder, list, steps};

pub const NO_REORDER: Fault = Fault("no-reorder");

steps! {
    /// The steps of a network of butterflies. Its values are those of the ring.
    pub part enum NetworkStep {
        /// a is p in bit-reversed order, unless a fault has left the order as it was.
        Reorder { p: Datum, a: Datum, is_reversed: bool as _ } => "reorder",
        /// All halves of size h, from place o = 0 on, are about to be joined.
        Stage { o: usize, h: usize, before: Datum as "a′" } => "stage",
        /// Butterfly k of the block that transforms every s-th entry of p, from entry f on. Its root is z.
        Butterfly {
            i: usize,
            k: usize,
            f: usize,
            s: usize,
            h: usize as _,
            z: Datum,
            even: Datum as "x′",
            odd: Datum as "y′",
            sum: Datum as "a"[i],
            difference: Datum as "a"[i + h],
        } => "butterfly",
    }
}

steps! {
    pub enum DftStep including Network(NetworkStep), Copying(CopyingStep) {
        /// The input has its length n, and z is ω^(n/2).
        Pad { p: Datum, z: Datum } => "pad",
        /// The call for the block of size 2h at o begins. It transforms every s-th entry, from entry f on.
        Split { o: usize, h: usize, depth: usize, f: usize, s: usize } => "split",
        /// Both halves of that block are transformed.
        Join { o: usize, h: usize, depth: usize, before: Datum as "a′" } => "stage",
        Row { k: usize, value: Datum as "a"[k] } => "row",
        /// The block r at o leaves l modulo xʰ − z, and g modulo xʰ + z.
        Remainder { o: usize, h: usize, k: usize, z: Datum, r: Datum, l: Datum, g: Datum } => "remainder",
        Collect { a: Datum } => "collect",
        Scale { a: Datum } => "scale",
    }
}

/// By the definition, in n² products.
pub fn matrix<R: Roots>(ring: &R, p: &[R::Value], rec: &mut impl Recorder<DftStep>) -> Vec<R::Value> {
    let n = p.len();
    let mut a = vec![R::Value::default(); n];
    for k in 0..n {
        for (j, p_j) in p.iter().enumerate() {
            let term = ring.turn(p_j, j.wrapping_mul(k) % n, rec.folded());
            a[k] = ring.add(&a[k], &term, rec.folded());
        }
        rec.step(|| DftStep::Row { k, value: a[k].datum() });
    }
    a
}

/// By p(x) = p₀(x²) + x·p₁(x²), with the calls on the even and the odd half in turn.
pub fn recursive<R: Roots>(ring: &R, p: &[R::Value], rec: &mut impl Recorder<DftStep>) -> Vec<R::Value> {
    fn block<R: Roots>(
        ring: &R,
        a: &mut [R::Value],
        o: usize,
        size: usize,
        rec: &mut impl Recorder<DftStep>,
    ) {
        if size > 1 {
            let depth = (a.len() / size).ilog2() as usize;
            rec.step(|| DftStep::Split {
                o,
                h: size / 2,
                depth,
                f: bit_reversed(o, a.len()),
                s: a.len() / size,
            });
            block(ring, a, o, size / 2, rec);
            block(ring, a, o + size / 2, size / 2, rec);
            rec.step(|| DftStep::Join { o, h: size / 2, depth, before: list(&a[o..o + size]) });
            butterflies(ring, a, o, size / 2, &mut rec.within(DftStep::Network));
        }
    }
    let mut a = reordered(p, &mut rec.within(DftStep::Network));
    block(ring, &mut a, 0, p.len(), rec);
    a
}

/// The same butterflies, all of one size before any of the next.
pub fn iterative<R: Roots>(ring: &R, p: &[R::Value], rec: &mut impl Recorder<NetworkStep>) -> Vec<R::Value> {
    let mut a = reordered(p, rec);
    for h in (0..p.len().ilog2()).map(|stage| 1 << stage) {
        rec.step(|| NetworkStep::Stage { o: 0, h, before: list(&a) });
        (0..p.len()).step_by(2 * h).for_each(|o| butterflies(ring, &mut a, o, h, rec));
    }
    a
}

/// In bit-reversed order, each block holds the even half and then the odd half of a subsequence.
fn reordered<T: Clone + Noted>(p: &[T], rec: &mut impl Recorder<NetworkStep>) -> Vec<T> {
    let is_reversed = !rec.has(NO_REORDER);
    let a: Vec<T> =
        (0..p.len()).map(|i| p[if is_reversed { bit_reversed(i, p.len()) } else { i }].clone()).collect();
    rec.step(|| NetworkStep::Reorder { p: list(p), a: list(&a), is_reversed });
    a
}

/// Joins the two halves of the block at o. Since ω^(n/2) = −1, one product gives two values.
fn butterflies<R: Roots>(
    ring: &R,
    a: &mut [R::Value],
    o: usize,
    h: usize,
    rec: &mut impl Recorder<NetworkStep>,
) {
    let (f, s) = (bit_reversed(o, a.len()), a.len() / (2 * h));
    for (k, i) in (o..o + h).enumerate() {
        let (x, y) = (std::mem::take(&mut a[i]), std::mem::take(&mut a[i + h]));
        let t = ring.turn(&y, k * s, rec.folded());
        (a[i], a[i + h]) = (ring.add(&x, &t, rec.folded()), ring.subtract(&x, &t, rec.folded()));
        rec.step(|| NetworkStep::Butterfly {
            i,
            k,
            f,
            s,
            h,
            z: ring.root(k * s).datum(),
            even: x.datum(),
            odd: y.datum(),
            sum: a[i].datum(),
            difference: a[i + h].datum(),
        });
    }
}

/// p(ωᵏ) is p modulo x − ωᵏ. Halve the way there: x²ʰ − z² = (xʰ − z)(xʰ + z), starting from xⁿ − 1.
pub fn remainders<R: Roots>(ring: &R, p: &[R::Value], rec: &mut impl Recorder<DftStep>) -> Vec<R::Value> {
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
            rec.step(|| DftStep::Remainder {
                o,
                h,
                k,
                z: ring.root(k * h).datum(),
                r: list(&before),
                l: list(&a[o..o + h]),
                g: list(&a[o + h..o + 2 * h]),
            });
        }
    }
    let a: Vec<_> = (0..n).map(|k| a[bit_reversed(k, n)].clone()).collect();
    rec.step(|| DftStep::Collect { a: list(&a) });
    a
}
