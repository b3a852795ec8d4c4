use super::{Ring, without_leading_zeros};
use crate::number::{Base, Integer, Natural, Rational};
use crate::trace::{ADD, Fault, Note, Recorder, note};

pub const CARRY: Fault = Fault("carry");
pub const NO_NEGATION: Fault = Fault("no-negation");

/// U + V (Alg. 1.2.1) or U − V (Alg. 1.3.1). No coefficient depends on any other.
pub fn add(
    u: &[Rational],
    v: &[Rational],
    subtract: bool,
    ring: &Ring,
    rec: &mut impl Recorder<Note>,
) -> Vec<Rational> {
    let zero = Rational::default();
    let mut w = vec![zero.clone(); u.len().max(v.len())];
    for i in 0..w.len() {
        let (x, y) = (u.get(i).unwrap_or(&zero), v.get(i).unwrap_or(&zero));
        let negates = subtract && !(i >= u.len() && rec.has(NO_NEGATION));
        w[i] = ring.add(x, &if negates { y.negated() } else { y.clone() });
        w[i] = if rec.has(CARRY) { last_digit(&w[i]) } else { w[i].clone() };
        let in_both = i < u.len().min(v.len());
        rec.count(u64::from(in_both) * ADD);
        rec.step(|| note!(if in_both { "coefficient" } else { "copy" }, i, w[i]));
    }
    without_leading_zeros(w, rec)
}

/// What is left of a whole coefficient if it is treated as a column of decimal digits.
fn last_digit(x: &Rational) -> Rational {
    match (&x.top.magnitude()[..], &x.bottom[..]) {
        ([size], [1]) => {
            Integer::new(x.top.is_negative(), Natural::of((size % 10).into(), Base::WORD)).into()
        }
        _ => x.clone(),
    }
}
