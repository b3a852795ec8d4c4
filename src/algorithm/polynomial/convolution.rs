use super::{Coefficient, Ring};
use crate::trace::{ADD, Fault, MULTIPLY, Recorder, steps};

pub const WRONG_SIGN: Fault = Fault("wrong-sign");

steps! {
    pub enum ConvolutionStep {
        /// The products whose places add up to k were summed.
        Entry { k: usize, entry: Coefficient as "y"[k] } => "entry",
        /// y was cut into its first n entries and the rest.
        Cut { w: Vec<Coefficient>, h: Vec<Coefficient> } => "cut",
        /// Entry n + i came round onto entry i.
        Wrap { i: usize, entry: Coefficient as "w"[i] } => "wrap",
    }
}

/// The convolution of two vectors of length n. With `wrap` = ±1 it is taken modulo xⁿ ∓ 1, so that
/// entry n + i lands on entry i with that sign; with 0 it keeps all 2n − 1 entries.
pub fn convolution(
    u: &[Coefficient],
    v: &[Coefficient],
    wrap: i32,
    rec: &mut impl Recorder<ConvolutionStep>,
) -> Vec<Coefficient> {
    let (ring, n) = (Ring::RATIONALS, u.len());
    let mut y = vec![Coefficient::ZERO; 2 * n - 1];
    for k in 0..y.len() {
        for j in (k + 1).saturating_sub(n)..n.min(k + 1) {
            y[k] = ring.add(&y[k], &ring.multiply(&u[j], &v[k - j]));
            rec.count(ADD + MULTIPLY);
        }
        rec.step(|| ConvolutionStep::Entry { k, entry: y[k].clone() });
    }
    if wrap == 0 {
        return y;
    }
    let (mut w, high) = (y[..n].to_vec(), &y[n..]);
    rec.step(|| ConvolutionStep::Cut { w: w.clone(), h: high.to_vec() });
    for (i, term) in high.iter().enumerate() {
        w[i] = ring.add(&w[i], &if wrap > 0 || rec.has(WRONG_SIGN) { term.clone() } else { term.negated() });
        rec.count(ADD);
        rec.step(|| ConvolutionStep::Wrap { i, entry: w[i].clone() });
    }
    w
}
