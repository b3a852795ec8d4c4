//! Ivanović's RECURSIVE-DFT. It copies the even and the odd entries for its two calls, and gets each
//! power of its root from the one before.

use super::{Products, bit_reversed};
use crate::trace::{Datum, Noted, Recorder, Silent, list, steps};

steps! {
    /// A call has the 2h entries a, which are every s-th entry of p from entry f on. It is o entries
    /// into its level of the tree of calls.
    pub part enum CopyingStep {
        Part { o: usize, h: usize, f: usize, s: usize, a: Datum, even: Datum as "A", odd: Datum as "B" } => "split",
        /// X and Y are the transforms of A and B.
        Resume {
            o: usize,
            h: usize,
            f: usize,
            s: usize,
            a: Datum,
            even: Datum as "A",
            odd: Datum as "B",
            even_values: Datum as "X",
            odd_values: Datum as "Y",
            zeros: Datum as "â",
        } => "stage",
        Butterfly {
            k: usize,
            h: usize as _,
            s: usize as _,
            z: Datum,
            even: Datum as "x′",
            odd: Datum as "y′",
            sum: Datum as "â"[k],
            difference: Datum as "â"[k + h],
        } => "butterfly",
        /// The first call has returned a.
        Return { a: Datum } => "collect",
    }
}

pub fn copying<R: Products>(ring: &R, p: &[R::Value], rec: &mut impl Recorder<CopyingStep>) -> Vec<R::Value> {
    let values = call(ring, p, 0, 1, rec);
    rec.step(|| CopyingStep::Return { a: list(&values) });
    values
}

/// The transform of a, with the root ωˢ.
fn call<R: Products>(
    ring: &R,
    a: &[R::Value],
    f: usize,
    s: usize,
    rec: &mut impl Recorder<CopyingStep>,
) -> Vec<R::Value> {
    if a.len() == 1 {
        return a.to_vec();
    }
    let (o, h) = (bit_reversed(f, s * a.len()), a.len() / 2);
    let [even, odd]: [Vec<_>; 2] = [0, 1].map(|first| a[first..].iter().step_by(2).cloned().collect());
    rec.step(|| CopyingStep::Part { o, h, f, s, a: list(a), even: list(&even), odd: list(&odd) });
    let (x, y) = (call(ring, &even, f, 2 * s, rec), call(ring, &odd, f + s, 2 * s, rec));
    let (mut values, mut z) = (vec![R::Value::default(); a.len()], ring.root(0));
    rec.step(|| CopyingStep::Resume {
        o,
        h,
        f,
        s,
        a: list(a),
        even: list(&even),
        odd: list(&odd),
        even_values: list(&x),
        odd_values: list(&y),
        zeros: list(&values),
    });
    for k in 0..h {
        // As printed, the same product is formed twice.
        values[k] = ring.add(&x[k], &ring.multiply(&z, &y[k], rec.folded()), rec.folded());
        values[k + h] = ring.subtract(&x[k], &ring.multiply(&z, &y[k], rec.folded()), rec.folded());
        rec.step(|| CopyingStep::Butterfly {
            k,
            h,
            s,
            z: z.datum(),
            even: x[k].datum(),
            odd: y[k].datum(),
            sum: values[k].datum(),
            difference: values[k + h].datum(),
        });
        // No variant counts the powers of ω.
        z = ring.turn(&z, s, &mut Silent);
    }
    values
}
