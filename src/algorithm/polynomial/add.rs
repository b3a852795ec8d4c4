use super::{Coefficient, Ring, without_leading_zeros};
use crate::algorithm::{add::signed, integer, multiply};
use crate::number::{Base, Integer, Rational};
use crate::trace::{ADD, Fault, Recorder, Silent, steps};

pub const CARRY: Fault = Fault("carry");
pub const NO_NEGATION: Fault = Fault("no-negation");

steps! {
    pub enum PolySumStep {
        /// Both polynomials reach the power i.
        Both { i: usize, coefficient: Coefficient as "w"[i] } => "coefficient",
        /// Only one does: U if `is_of_u`, and else V.
        Copy { i: usize, coefficient: Coefficient as "w"[i], is_of_u: bool as _ } => "copy",
        /// A leading zero was dropped, which leaves l coefficients.
        Trim { l: usize } => "trim",
    }
}

/// U + V (Alg. 1.2.1) or U − V (Alg. 1.3.1). No coefficient depends on any other.
pub fn add(
    u: &[Coefficient],
    v: &[Coefficient],
    subtract: bool,
    ring: Ring,
    rec: &mut impl Recorder<PolySumStep>,
) -> Vec<Coefficient> {
    let zero = Coefficient::ZERO;
    let mut w = vec![Coefficient::ZERO; u.len().max(v.len())];
    for i in 0..w.len() {
        let (x, y) = (u.get(i).unwrap_or(&zero), v.get(i).unwrap_or(&zero));
        let negates = subtract && !(i >= u.len() && rec.has(NO_NEGATION));
        w[i] = ring.add(x, &if negates { y.negated() } else { y.clone() });
        if i < u.len().min(v.len()) {
            if rec.has(CARRY) {
                w[i] = modulo_ten(w[i].rational()).into();
            }
            rec.count(ADD);
            rec.step(|| PolySumStep::Both { i, coefficient: w[i].clone() });
        } else {
            rec.step(|| PolySumStep::Copy { i, coefficient: w[i].clone(), is_of_u: i < u.len() });
        }
    }
    without_leading_zeros(w, |l| rec.step(|| PolySumStep::Trim { l }))
}

/// x − 10·⌊x/10⌋, which of a natural number is its last decimal digit.
fn modulo_ten(Rational { top, bottom }: Rational) -> Rational {
    let ten = Integer::from(multiply::by_digit(&bottom, 10, Base::WORD, &mut Silent));
    let r = integer::divide(&top, &ten, Base::WORD, &mut Silent).1;
    Rational { top: if r.is_negative() { signed(&r, &ten, Base::WORD, &mut Silent) } else { r }, bottom }
}
