use crate::algorithm::multiply::product;
use crate::number::{Base, Digit, Natural};
use crate::trace::{ADD, DIVIDE, Fault, Recorder, steps};

pub const NO_PLUS_ONE: Fault = Fault("no-plus-one");

steps! {
    pub enum NormalizeStep {
        /// Factor number k is d, for a divisor that leads with t.
        Factor { k: usize, t: u64, d: Natural, before: Natural as "w′" } => if *k == 1 { "factor" } else { "wide-factor" },
        /// The divisor is now w, of degree m, and the factors so far multiply to f.
        Scale { k: usize as _, w: Natural, m: usize, f: Natural } => if *k == 1 { "scale" } else { "rescale" },
    }
}

/// A factor and its product with v > 0, whose leading digit is at least ⌊b/2⌋ (Thm. 1.5.2). With
/// `double`, two more factors lift it to at least b − 2 (Thm. 1.5.4), as it already is in base 2.
pub fn normalize(
    v: &[Digit],
    base: Base,
    double: bool,
    rec: &mut impl Recorder<NormalizeStep>,
) -> (Natural, Natural) {
    let b = base.get();
    let (mut factor, mut w) = (Natural::one(), Natural::from(v));
    for k in 1..=if double && b > 2 { 3 } else { 1 } {
        let t = u64::from(w[w.len() - 1]);
        let room = if k == 1 { b } else { (b - 1) * (b + 1) };
        let d = Natural::of(room / if rec.has(NO_PLUS_ONE) { t } else { t + 1 }, base);
        rec.count(ADD + DIVIDE);
        rec.step(|| NormalizeStep::Factor { k, t, d: d.clone(), before: w.clone() });
        (factor, w) = (product(&factor, &d, base, rec.folded()), product(&w, &d, base, rec.folded()));
        rec.step(|| NormalizeStep::Scale { k, w: w.clone(), m: w.len() - 1, f: factor.clone() });
    }
    (factor, w)
}
