//! Multiplication by the number-theoretic transform: Briški's Thm. 4.1.1 in a prime field, where
//! nothing is rounded. The prime exceeds every coefficient of the product, so residues are values.

use super::{CarryStep, carried, fft};
use crate::algorithm::residue;
use crate::algorithm::transform::{NetworkStep, Residues, Roots, iterative};
use crate::number::{Base, Digit, Digits, Natural};
use crate::trace::{Fault, MULTIPLY, Recorder, steps};

pub const SMALL_PRIME: Fault = Fault("small-prime");

steps! {
    /// t counts what is finished: the transform of u, that of v, and the products.
    pub enum NttStep including Network(NetworkStep), Carrying(CarryStep) {
        Field { n: usize, prime: u64 as "P", root: u64 as "ω" } => "field",
        ValuesOfU { t: usize, values: Vec<u64> as "û" } => "transformed",
        ValuesOfV { t: usize, values: Vec<u64> as "v̂" } => "transformed",
        Pointwise { k: usize, product: u64 as "ŵ"[k] } => "pointwise",
        TurnBack { t: usize, root: u64 as "ω′", inverse: u64 as "ω" } => "turn-back",
    }
}

/// No coefficient of the product exceeds this.
pub fn bound(u_length: usize, v_length: usize, base: Base) -> u128 {
    u_length.min(v_length) as u128 * u128::from(base.max_digit()).pow(2)
}

/// u · v, provided that [`bound`] is below 2⁶².
pub fn multiply(u: &[Digit], v: &[Digit], base: Base, rec: &mut impl Recorder<NttStep>) -> Natural {
    if u.is_empty() || v.is_empty() {
        return Natural::ZERO;
    }
    let n = fft::length(u.len(), v.len());
    let bound =
        if rec.has(SMALL_PRIME) { base.max_digit().into() } else { bound(u.len(), v.len(), base) as u64 };
    let mut candidates = (bound.div_ceil(n as u64)..).map(|multiple| multiple * n as u64 + 1);
    let prime = candidates.find(|&p| residue::is_prime(p)).expect("there are ever more such primes");
    let root = residue::root_of_prime_power(n as u64, prime, prime).expect("n divides p − 1");
    rec.step(|| NttStep::Field { n, prime, root });

    let (forward, back) = (Residues::new(n, prime, root, false), Residues::new(n, prime, root, true));
    let padded = |x: &[Digit]| (0..n).map(|j| u64::from(x.at(j))).collect::<Vec<_>>();
    let u_hat = iterative(&forward, &padded(u), &mut rec.within(NttStep::Network));
    rec.step(|| NttStep::ValuesOfU { t: 1, values: u_hat.clone() });
    let mut values = iterative(&forward, &padded(v), &mut rec.within(NttStep::Network));
    rec.step(|| NttStep::ValuesOfV { t: 2, values: values.clone() });
    for k in 0..n {
        values[k] = residue::multiply(u_hat[k], values[k], prime);
        rec.count(MULTIPLY);
        rec.step(|| NttStep::Pointwise { k, product: values[k] });
    }
    rec.step(|| NttStep::TurnBack { t: 3, root, inverse: back.root(1) });
    let scaled = iterative(&back, &values, &mut rec.within(NttStep::Network));
    let z: Vec<i128> =
        scaled[..u.len() + v.len() - 1].iter().map(|x| back.shrink(x, rec.folded()).into()).collect();
    carried(&z, base, &mut rec.within(NttStep::Carrying))
}
