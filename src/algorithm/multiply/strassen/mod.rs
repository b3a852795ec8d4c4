//! Schönhage and Strassen's multiplication modulo 2ⁿ + 1, for n a power of two (Briški, §4.2).
//!
//! In b blocks of l bits, the product is a negacyclic convolution. Its coefficients are found twice:
//! modulo 2²ˡ + 1 by transforms made of shifts and b recursive products, and modulo b by one product
//! of packed residues. It takes Θ(n log n log log n).

mod fermat;

use super::product;
use crate::algorithm::transform::{Roots, iterative};
use crate::algorithm::{add, bits};
use crate::number::{Base, Digit, Digits, Integer, Natural};
use crate::trace::{Fault, Note, Recorder, Tally, list, note};
use fermat::Fermat;

pub const NEVER_NEGATIVE: Fault = Fault("never-negative");

/// Up to this width the blocks of a product are no shorter than its operands.
pub const LEAST_CUTOFF: usize = 8;

/// u · v mod (2ⁿ + 1). A width of at most `cutoff` bits is multiplied directly.
pub fn multiply(u: &[Digit], v: &[Digit], n: usize, cutoff: usize, rec: &mut impl Recorder<Note>) -> Natural {
    let outer = Fermat::new(n, 2, false);
    let (u, v) = (outer.reduced(u, rec.folded()), outer.reduced(v, rec.folded()));
    rec.step(|| note!("width", n, "u′" = u, "v′" = v));
    // 2ⁿ does not fit the blocks, but it is −1.
    let is_minus_one = [&u, &v].map(|x| bits::length(x) > n);
    if is_minus_one.contains(&true) || n <= cutoff.max(LEAST_CUTOFF) {
        let w = match is_minus_one {
            [true, _] => outer.subtract(&Natural::ZERO, &v, rec.folded()),
            [_, true] => outer.subtract(&Natural::ZERO, &u, rec.folded()),
            _ => outer.reduced(&product(&u, &v, Base::WORD, rec.folded()), rec.folded()),
        };
        rec.step(|| note!(if is_minus_one.contains(&true) { "minus-one" } else { "direct" }, w));
        return w;
    }
    let b = 1 << (n.ilog2() / 2);
    let l = n / b;
    let [u, v] = [u, v].map(|x| (0..b).map(|i| bits::slice(&x, i * l, l)).collect::<Vec<_>>());
    rec.step(|| note!("split", b, l, U = list(&u), V = list(&v)));

    let y = large_residues(&u, &v, l, cutoff, rec);
    let r = small_residues(&u, &v, rec);
    let mut w = Natural::ZERO;
    for i in 0..b {
        let c = coefficient(i, &y[i], r[i], (b, l), rec);
        let term = outer.shifted(c.magnitude(), i * l, rec.folded());
        w = if c.is_negative() {
            outer.subtract(&w, &term, rec.folded())
        } else {
            outer.add(&w, &term, rec.folded())
        };
    }
    rec.step(|| note!("assemble", w));
    w
}

/// Steps 1 to 3: the coefficients modulo 2²ˡ + 1. The weights ψⁱ = 2^(2l·i/b) make the wrap negative.
fn large_residues(
    u: &[Natural],
    v: &[Natural],
    l: usize,
    cutoff: usize,
    rec: &mut impl Recorder<Note>,
) -> Vec<Natural> {
    let b = u.len();
    let (ring, back, g) = (Fermat::new(2 * l, b, false), Fermat::new(2 * l, b, true), 2 * l / b);
    let [u, v] = [u, v].map(|x| (0..b).map(|i| ring.shifted(&x[i], g * i, rec.folded())).collect::<Vec<_>>());
    rec.step(|| {
        note!(
            "weigh",
            m = ring.modulus,
            g,
            "ψ" = bits::power(g),
            "ω" = ring.root(1),
            "U′" = list(&u),
            "V′" = list(&v)
        )
    });
    let mut values = iterative(&ring, &u, rec);
    let v_hat = iterative(&ring, &v, rec.folded());
    rec.step(|| note!("transformed", "û" = list(&values), "v̂" = list(&v_hat)));
    for i in 0..b {
        values[i] = multiply(&values[i], &v_hat[i], 2 * l, cutoff, rec.folded());
        rec.step(|| note!("pointwise", i, "ŵ"[i] = values[i]));
    }
    let t: Vec<_> =
        iterative(&back, &values, rec.folded()).iter().map(|x| back.shrink(x, rec.folded())).collect();
    let y: Vec<_> = (0..b).map(|i| ring.unshifted(&t[i], g * i, rec.folded())).collect();
    rec.step(|| note!("inverse", t = list(&t), y = list(&y)));
    y
}

/// Step 4: the coefficients modulo b. With 3·lg b bits for each residue, no sum spills into the next.
fn small_residues(u: &[Natural], v: &[Natural], rec: &mut impl Recorder<Note>) -> Vec<Digit> {
    let (b, width) = (u.len() as Digit, 3 * u.len().ilog2() as usize);
    let pack = |x: &[Natural]| {
        let mut words = vec![0; (x.len() * width).div_ceil(32) + 1];
        for (place, block) in (0..).step_by(width).zip(x) {
            let residue = bits::left(&[block.at(0) % b], place % 32);
            words[place / 32..].iter_mut().zip(residue.iter()).for_each(|(word, part)| *word |= part);
        }
        Natural::from(words)
    };
    let (x, y) = (pack(u), pack(v));
    let z = product(&x, &y, Base::WORD, rec.folded());
    let sum = |i: usize| bits::slice(&z, i * width, width).at(0);
    let r: Vec<_> = (0..u.len()).map(|i| sum(i).wrapping_sub(sum(i + u.len())) % b).collect();
    rec.step(|| note!("packed", X = x, Y = y, Z = z, r = list(&r)));
    r
}

/// Step 5: the one number in coefficient i's range that is y modulo 2²ˡ + 1 and r modulo b (4.2.2).
fn coefficient(
    i: usize,
    y: &Natural,
    r: Digit,
    (b, l): (usize, usize),
    rec: &mut impl Recorder<Note>,
) -> Integer {
    fn times_modulus(k: usize, l: usize, rec: &mut impl Tally) -> Natural {
        add::short_carry(&bits::left(&[k as Digit], 2 * l), [k as Digit].trimmed(), Base::WORD, rec)
    }
    let e = add::short_carry(
        &times_modulus(r.wrapping_sub(y.at(0)) as usize % b, l, rec.folded()),
        y,
        Base::WORD,
        rec.folded(),
    );
    let is_negative = e.compare(&bits::left(&[i as Digit + 1], 2 * l)).is_ge() && !rec.has(NEVER_NEGATIVE);
    let period = Integer::new(true, times_modulus(b * usize::from(is_negative), l, rec.folded()));
    let c = add::signed(&e.clone().into(), &period, Base::WORD, rec.folded());
    rec.step(|| note!(if is_negative { "negative" } else { "coefficient" }, i, e, c[i] = c));
    c
}
