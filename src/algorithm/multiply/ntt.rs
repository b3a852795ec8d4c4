//! Multiplication by the number-theoretic transform: Briški's Thm. 4.1.1 in a prime field, where
//! nothing is rounded. The prime exceeds every coefficient of the product, so residues are values.

use super::{carried_in_notes, fft};
use crate::algorithm::residue;
use crate::algorithm::transform::{Residues, Roots, iterative};
use crate::number::{Base, Digit, Digits, Natural};
use crate::trace::{Fault, MULTIPLY, Note, Recorder, list, note};

pub const SMALL_PRIME: Fault = Fault("small-prime");

/// No coefficient of the product exceeds this.
pub fn bound(u_length: usize, v_length: usize, base: Base) -> u128 {
    u_length.min(v_length) as u128 * u128::from(base.max_digit()).pow(2)
}

/// u · v, provided that [`bound`] is below 2⁶².
pub fn multiply(u: &[Digit], v: &[Digit], base: Base, rec: &mut impl Recorder<Note>) -> Natural {
    if u.is_empty() || v.is_empty() {
        return Natural::ZERO;
    }
    let n = fft::length(u.len(), v.len());
    let bound =
        if rec.has(SMALL_PRIME) { base.max_digit().into() } else { bound(u.len(), v.len(), base) as u64 };
    let mut candidates = (bound.div_ceil(n as u64)..).map(|multiple| multiple * n as u64 + 1);
    let prime = candidates.find(|&p| residue::is_prime(p)).expect("there are ever more such primes");
    let root = residue::root_of_prime_power(n as u64, prime, prime).expect("n divides p − 1");
    rec.step(|| note!("field", n, P = prime, "ω" = root));

    let (forward, back) = (Residues::new(n, prime, root, false), Residues::new(n, prime, root, true));
    let padded = |x: &[Digit]| (0..n).map(|j| u64::from(x.at(j))).collect::<Vec<_>>();
    let u_hat = iterative(&forward, &padded(u), rec);
    rec.step(|| note!("transformed", t = 1, "û" = list(&u_hat)));
    let mut values = iterative(&forward, &padded(v), rec);
    rec.step(|| note!("transformed", t = 2, "v̂" = list(&values)));
    for k in 0..n {
        values[k] = residue::multiply(u_hat[k], values[k], prime);
        rec.count(MULTIPLY);
        rec.step(|| note!("pointwise", k, "ŵ"[k] = values[k]));
    }
    rec.step(|| note!("turn-back", t = 3, "ω′" = root, "ω" = back.root(1)));
    let scaled = iterative(&back, &values, rec);
    let z: Vec<i128> =
        scaled[..u.len() + v.len() - 1].iter().map(|x| back.shrink(x, rec.folded()).into()).collect();
    carried_in_notes(&z, base, rec)
}
