use crate::algorithm::multiply::product;
use crate::number::{Base, Digit, Natural};
use crate::trace::{ADD, DIVIDE, Fault, Note, Recorder, note};

pub const NO_PLUS_ONE: Fault = Fault("no-plus-one");

/// A factor and its product with v > 0, whose leading digit is at least ⌊b/2⌋ (Thm. 1.5.2). With
/// `double`, two more factors lift it to at least b − 2 (Thm. 1.5.4), as it already is in base 2.
pub fn normalize(v: &[Digit], base: Base, double: bool, rec: &mut impl Recorder<Note>) -> (Natural, Natural) {
    let b = base.get();
    let (mut factor, mut w) = (Natural::one(), Natural::from(v));
    for round in 0..if double && b > 2 { 3 } else { 1 } {
        let t = u64::from(w[w.len() - 1]);
        let room = if round == 0 { b } else { (b - 1) * (b + 1) };
        let d = Natural::of(room / if rec.has(NO_PLUS_ONE) { t } else { t + 1 }, base);
        rec.count(ADD + DIVIDE);
        rec.step(|| note!(if round == 0 { "factor" } else { "wide-factor" }, k = round + 1, t, d, "w′" = w));
        (factor, w) = (product(&factor, &d, base, rec.folded()), product(&w, &d, base, rec.folded()));
        rec.step(|| note!(if round == 0 { "scale" } else { "rescale" }, w, m = w.len() - 1, f = factor));
    }
    (factor, w)
}
