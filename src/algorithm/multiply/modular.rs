//! Multiplication by residues: one small product for each modulus, joined by Chinese remaindering.

use super::schoolbook::rows;
use crate::algorithm::{add, divide, residue};
use crate::number::{Base, Digit, Natural};
use crate::trace::{DIVIDE, Fault, MULTIPLY, Recorder, Tally, steps};

pub const TOO_FEW: Fault = Fault("too-few");

/// Smaller primes would each add little, and take a dial of their own.
const FIRST_PRIME: u64 = 7;

steps! {
    pub enum ModularStep {
        /// One more prime widens the range, which is the product of the moduli.
        Modulus {
            i: usize,
            prime: u64 as "m"[i],
            before: Natural as "M′",
            range: Natural as "M",
            is_enough: bool as _,
        } => if *is_enough { "enough" } else { "modulus" },
        Residues { i: usize, x: u64 as "x"[i], y: u64 as "y"[i] } => "residues",
        Product { i: usize, z: u64 as "z"[i] } => "product",
        /// Adding t times the range of the earlier moduli gave w its residue for modulus i.
        Lift { i: usize, t: u64, range: Natural as "M′", before: Natural as "w′", w: Natural } => "lift",
    }
}

pub fn multiply(u: &[Digit], v: &[Digit], base: Base, rec: &mut impl Recorder<ModularStep>) -> Natural {
    let length = if rec.has(TOO_FEW) { u.len().max(v.len()) } else { u.len() + v.len() };
    let (mut m, mut range) = (Vec::new(), Natural::one());
    for prime in (FIRST_PRIME..).filter(|&p| residue::is_prime(p)) {
        let wider = times(&range, prime, base, rec.folded());
        rec.step(|| ModularStep::Modulus {
            i: m.len(),
            prime,
            before: range.clone(),
            range: wider.clone(),
            is_enough: wider.len() > length,
        });
        m.push(prime);
        range = wider;
        if range.len() > length {
            break;
        }
    }
    let mut z = vec![0; m.len()];
    for i in 0..m.len() {
        let (x, y) = (modulo(u, m[i], base, rec.folded()), modulo(v, m[i], base, rec.folded()));
        rec.step(|| ModularStep::Residues { i, x, y });
        z[i] = x * y % m[i];
        rec.count(MULTIPLY + DIVIDE);
        rec.step(|| ModularStep::Product { i, z: z[i] });
    }
    joined(&z, &m, base, rec)
}

/// The least number with these residues. Adding a multiple of the earlier moduli leaves theirs as they are.
fn joined(z: &[u64], m: &[u64], base: Base, rec: &mut impl Recorder<ModularStep>) -> Natural {
    let (mut w, mut range) = (Natural::ZERO, Natural::one());
    for (i, (&z, &m)) in z.iter().zip(m).enumerate() {
        let missing = z + m - modulo(&w, m, base, rec.folded());
        let t = missing * residue::power(modulo(&range, m, base, rec.folded()), m - 2, m) % m;
        let next = add::short_carry(&w, &times(&range, t, base, rec.folded()), base, rec.folded());
        rec.step(|| ModularStep::Lift { i, t, range: range.clone(), before: w.clone(), w: next.clone() });
        (w, range) = (next, times(&range, m, base, rec.folded()));
    }
    w
}

fn times(x: &[Digit], factor: u64, base: Base, rec: &mut impl Tally) -> Natural {
    rows(x, &Natural::of(factor, base), base, rec)
}

fn modulo(x: &[Digit], m: u64, base: Base, rec: &mut impl Tally) -> u64 {
    divide::by_digit(x, m, base, rec).1.into()
}
