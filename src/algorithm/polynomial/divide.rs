use super::{Ring, without_leading_zeros};
use crate::algorithm::rational;
use crate::number::{Base, Rational};
use crate::trace::{ADD, DIVIDE, Fault, MULTIPLY, Note, Recorder, Silent, list, note};

pub const MONIC: Fault = Fault("monic");

/// Q and R with U = Q·V + R and deg R < deg V, over the rationals (Alg. 1.5.1). The leading
/// coefficients give each term of Q exactly, so nothing is guessed and nothing corrected.
pub fn divide(
    u: &[Rational],
    v: &[Rational],
    rec: &mut impl Recorder<Note>,
) -> (Vec<Rational>, Vec<Rational>) {
    let (ring, m) = (Ring::new(0), v.len() - 1);
    let (mut q, mut r) = (vec![Rational::default(); u.len().saturating_sub(m)], u.to_vec());
    if q.is_empty() {
        rec.step(|| note!("short"));
    }
    for j in (0..q.len()).rev() {
        q[j] = if rec.has(MONIC) {
            r[j + m].clone()
        } else {
            rational::divide(&r[j + m], &v[m], Base::WORD, &mut Silent)
        };
        rec.count(DIVIDE);
        rec.step(|| note!("term", j, q[j]));
        let p: Vec<_> = v.iter().map(|v_i| ring.multiply(&q[j], v_i)).collect();
        // The leading term cancels, and need not be worked out.
        r.truncate(j + m);
        for i in 0..m {
            r[j + i] = ring.add(&r[j + i], &p[i].negated());
            rec.count(ADD + MULTIPLY);
        }
        rec.step(|| note!("subtract", j, p = list(&p), r = list(&r)));
    }
    (q, without_leading_zeros(r, &mut Silent))
}
