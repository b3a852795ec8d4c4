//! Multiplication by residues: one small product for each modulus, joined by Chinese remaindering.

use super::schoolbook::rows;
use crate::algorithm::{add, divide, residue};
use crate::number::{Base, Digit, Natural};
use crate::trace::{DIVIDE, Fault, MULTIPLY, Note, Recorder, Tally, note};

pub const TOO_FEW: Fault = Fault("too-few");

/// Smaller primes would each add little, and take a dial of their own.
const FIRST_PRIME: u64 = 7;

pub fn multiply(u: &[Digit], v: &[Digit], base: Base, rec: &mut impl Recorder<Note>) -> Natural {
    let length = if rec.has(TOO_FEW) { u.len().max(v.len()) } else { u.len() + v.len() };
    let (mut m, mut range) = (Vec::new(), Natural::one());
    for prime in (FIRST_PRIME..).filter(|&p| residue::is_prime(p)) {
        let wider = times(&range, prime, base, rec.folded());
        rec.step(|| {
            note!(
                if wider.len() > length { "enough" } else { "modulus" },
                i = m.len(),
                m[m.len()] = prime,
                "M′" = range,
                M = wider
            )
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
        rec.step(|| note!("residues", i, x[i] = x, y[i] = y));
        z[i] = x * y % m[i];
        rec.count(MULTIPLY + DIVIDE);
        rec.step(|| note!("product", i, z[i]));
    }
    joined(&z, &m, base, rec)
}

/// The least number with these residues. Adding a multiple of the earlier moduli leaves theirs as they are.
fn joined(z: &[u64], m: &[u64], base: Base, rec: &mut impl Recorder<Note>) -> Natural {
    let (mut w, mut range) = (Natural::ZERO, Natural::one());
    for (i, (&z, &m)) in z.iter().zip(m).enumerate() {
        let missing = z + m - modulo(&w, m, base, rec.folded());
        let t = missing * residue::power(modulo(&range, m, base, rec.folded()), m - 2, m) % m;
        let next = add::short_carry(&w, &times(&range, t, base, rec.folded()), base, rec.folded());
        rec.step(|| note!("lift", i, t, "M′" = range, "w′" = w, w = next));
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
