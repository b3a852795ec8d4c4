//! Multiplication by three short convolutions, from *Metody obchyslennia dobutku*, (7) to (10).
//!
//! With E and O the even and odd entries, P = E + O and S = E − O, the cyclic correlation c = x ⋆ y
//! follows from a = Px ⋆ Py, d = Sx ⋆ Sy and f = 2·Ox ⋆ Ey, each half as long:
//!
//! ```text
//! 2·Ec = a + d        2·Oc = a − d + (f′ − f)
//! ```
//!
//! where f′ is f turned by one place. At length 2, f′ = f, so length 2ᵏ takes 2·3ᵏ⁻¹ products.

use super::{CarryStep, carried, fft};
use crate::number::{Base, Digit, Digits, Natural};
use crate::trace::{ADD, Fault, MULTIPLY, Recorder, steps};

pub const SIGN_SLIP: Fault = Fault("sign-slip");
pub const NO_REVERSAL: Fault = Fault("no-reversal");

steps! {
    pub enum WalshStep including Carrying(CarryStep) {
        /// The operands were padded to n places, and x was reversed.
        Reverse { n: usize, x: Vec<i128>, y: Vec<i128> } => "reverse",
        /// Call number `node` at its `depth` is about to make its three calls.
        Split {
            depth: usize,
            node: usize,
            x: Vec<i128>,
            y: Vec<i128>,
            sums: Vec<i128> as "P",
            differences: Vec<i128> as "S",
        } => "split",
        /// A call returns r = x ⋆ y, from a, d and f of length h.
        Merge {
            depth: usize,
            node: usize,
            h: usize,
            x: Vec<i128>,
            y: Vec<i128>,
            a: Vec<i128>,
            d: Vec<i128>,
            f: Vec<i128>,
            r: Vec<i128>,
        } => if *h == 1 { "pair" } else { "merge" },
    }
}

pub fn multiply(u: &[Digit], v: &[Digit], base: Base, rec: &mut impl Recorder<WalshStep>) -> Natural {
    if u.is_empty() || v.is_empty() {
        return Natural::ZERO;
    }
    let n = fft::length(u.len(), v.len());
    // Reversing one operand turns a correlation into a convolution.
    let x: Vec<i128> =
        (0..n).map(|j| u.at(if rec.has(NO_REVERSAL) { j } else { (n - j) % n }).into()).collect();
    let y: Vec<i128> = (0..n).map(|j| v.at(j).into()).collect();
    rec.step(|| WalshStep::Reverse { n, x: x.clone(), y: y.clone() });
    let r = correlation(&x, &y, (0, 0), rec);
    // Only the slip of a sign makes a coefficient negative, and digits have none.
    let z: Vec<_> = r[..u.len() + v.len() - 1].iter().map(|r| r.abs()).collect();
    carried(&z, base, &mut rec.within(WalshStep::Carrying))
}

/// cₜ = Σ xⱼ·yⱼ₊ₜ, with places counted round. The call is number `node` at its `depth`.
fn correlation(
    x: &[i128],
    y: &[i128],
    (depth, node): (usize, usize),
    rec: &mut impl Recorder<WalshStep>,
) -> Vec<i128> {
    let halved = |z: &[i128], even: i128, odd: i128| {
        z.chunks(2).map(|pair| even * pair[0] + odd * pair[1]).collect::<Vec<_>>()
    };
    let ([px, py], [sx, sy]) = ([x, y].map(|z| halved(z, 1, 1)), [x, y].map(|z| halved(z, 1, -1)));
    rec.count(2 * x.len() as u64 * ADD);
    let h = x.len() / 2;
    let [a, d, f] = if h == 1 {
        rec.count(2 * MULTIPLY);
        [vec![px[0] * py[0]], vec![sx[0] * sy[0]], vec![0]]
    } else {
        rec.step(|| WalshStep::Split {
            depth,
            node,
            x: x.to_vec(),
            y: y.to_vec(),
            sums: px.clone(),
            differences: sx.clone(),
        });
        let calls = [(px, py), (sx, sy), (halved(x, 0, 2), halved(y, 1, 0))];
        std::array::from_fn(|call| {
            correlation(&calls[call].0, &calls[call].1, (depth + 1, 3 * node + call), rec)
        })
    };
    let turn = if rec.has(SIGN_SLIP) { -2 } else { 1 };
    let c: Vec<i128> = (0..h)
        .flat_map(|t| [(a[t] + d[t]) / 2, (a[t] - d[t] + turn * (f[(t + 1) % h] - f[t])) / 2])
        .collect();
    rec.count(if h == 1 { 2 } else { 4 * h as u64 } * ADD);
    rec.step(|| WalshStep::Merge { depth, node, h, x: x.to_vec(), y: y.to_vec(), a, d, f, r: c.clone() });
    c
}
