//! The ripple-carry adder of a processor, gate by gate (Ivanović, *Veeeeliki brojevi*).

use crate::number::Natural;
use crate::trace::{ADD, Fault, Recorder, steps};

pub const NO_PROPAGATE: Fault = Fault("no-propagate");
pub const NO_CARRY_IN: Fault = Fault("no-carry-in");

steps! {
    pub enum AdderStep {
        /// The adders get the bits of v as they are.
        Connect { second: Natural as "v′", carry: bool as "k"[0] } => "connect",
        /// The adders get the bits of v flipped.
        Invert { second: Natural as "v′", carry: bool as "k"[0] } => "invert",
        /// The first half adder of bit i made p and g of x and y. The carry c waits for the second.
        Half { i: usize, x: bool, y: bool, c: bool, p: bool, g: bool } => "half",
        /// The second half adder made s and t, and s is the `bit` of the result.
        Sum { i: usize as _, s: bool, t: bool, bit: bool as "w"[i] } => "sum",
        /// The or gate made `out` of g and t, which is the `carry` into the next bit.
        Carry { i: usize as _, g: bool as _, t: bool as _, out: bool as "c′", carry: bool as "k"[i + 1] }
            => if *g { "generate" } else if *t { "propagate" } else { "no-carry" },
        /// Read in two's complement, the result falls short by o·2ⁿ.
        Signs { o: i32 } => if *o == 0 { "in-range" } else { "overflow" },
    }
}

/// (u ± v) mod 2ⁿ and the last carry. To subtract is to add the two's complement, ¬v + 1.
pub fn ripple(u: u32, v: u32, n: usize, subtract: bool, rec: &mut impl Recorder<AdderStep>) -> (u32, bool) {
    let v = if subtract { !v } else { v };
    let mut k = vec![subtract && !rec.has(NO_CARRY_IN)];
    rec.step(|| {
        let (second, carry) = ((0..n).map(|i| v >> i & 1).collect::<Vec<_>>().into(), k[0]);
        if subtract { AdderStep::Invert { second, carry } } else { AdderStep::Connect { second, carry } }
    });
    let mut w = 0;
    for i in 0..n {
        let (x, y, c) = (u >> i & 1 == 1, v >> i & 1 == 1, k[i]);
        let (p, g) = (x ^ y, x & y);
        rec.step(|| AdderStep::Half { i, x, y, c, p, g });
        let (s, t) = (p ^ c, p & c);
        w |= u32::from(s) << i;
        rec.step(|| AdderStep::Sum { i, s, t, bit: s });
        k.push(g | t & !rec.has(NO_PROPAGATE));
        rec.count(2 * ADD);
        rec.step(|| AdderStep::Carry { i, g, t, out: k[i + 1], carry: k[i + 1] });
    }
    // Read as signed numbers, the result is wrong just if the last two carries differ.
    let o = i32::from(k[n - 1]) - i32::from(k[n]);
    rec.step(|| AdderStep::Signs { o });
    (w, k[n])
}
