use super::Ring;
use crate::number::Rational;
use crate::trace::{ADD, Fault, MULTIPLY, Note, Recorder, list, note};

pub const WRONG_SIGN: Fault = Fault("wrong-sign");

/// The convolution of two vectors of length n. With `wrap` = ±1 it is taken modulo xⁿ ∓ 1, so that
/// entry n + i lands on entry i with that sign; with 0 it keeps all 2n − 1 entries.
pub fn convolution(
    u: &[Rational],
    v: &[Rational],
    wrap: i32,
    rec: &mut impl Recorder<Note>,
) -> Vec<Rational> {
    let (ring, n) = (Ring::new(0), u.len());
    let mut y = vec![Rational::default(); 2 * n - 1];
    for k in 0..y.len() {
        for j in (k + 1).saturating_sub(n)..n.min(k + 1) {
            y[k] = ring.add(&y[k], &ring.multiply(&u[j], &v[k - j]));
            rec.count(ADD + MULTIPLY);
        }
        rec.step(|| note!("entry", k, y[k]));
    }
    if wrap == 0 {
        return y;
    }
    let (mut w, high) = (y[..n].to_vec(), &y[n..]);
    rec.step(|| note!("cut", w = list(&w), h = list(high)));
    for (i, term) in high.iter().enumerate() {
        w[i] = ring.add(&w[i], &if wrap > 0 || rec.has(WRONG_SIGN) { term.clone() } else { term.negated() });
        rec.count(ADD);
        rec.step(|| note!("wrap", i, w[i]));
    }
    w
}
