//! The ripple-carry adder of a processor, gate by gate (Ivanović, *Veeeeliki brojevi*).

use crate::trace::{ADD, Fault, Note, Recorder, note};

pub const NO_PROPAGATE: Fault = Fault("no-propagate");
pub const NO_CARRY_IN: Fault = Fault("no-carry-in");

/// (u ± v) mod 2ⁿ and the last carry. To subtract is to add the two's complement, ¬v + 1.
pub fn ripple(u: u32, v: u32, n: usize, subtract: bool, rec: &mut impl Recorder<Note>) -> (u32, bool) {
    let bits = |x: u32| (0..n).map(|i| x >> i & 1).collect::<Vec<_>>();
    let v = if subtract { !v } else { v };
    let mut k = vec![subtract && !rec.has(NO_CARRY_IN)];
    rec.step(|| note!(if subtract { "invert" } else { "connect" }, "v′" = bits(v), k[0]));
    let mut w = 0;
    for i in 0..n {
        let (x, y, c) = (u >> i & 1 == 1, v >> i & 1 == 1, k[i]);
        let (p, g) = (x ^ y, x & y);
        rec.step(|| note!("half", i, x, y, c, p, g));
        let (s, t) = (p ^ c, p & c);
        w |= u32::from(s) << i;
        rec.step(|| note!("sum", s, t, w[i] = s));
        k.push(g | t & !rec.has(NO_PROPAGATE));
        rec.count(2 * ADD);
        rec.step(|| {
            note!(
                if g {
                    "generate"
                } else if t {
                    "propagate"
                } else {
                    "no-carry"
                },
                "c′" = k[i + 1],
                k[i + 1]
            )
        });
    }
    // Read as signed numbers, the result is wrong just if the last two carries differ.
    let o = i32::from(k[n - 1]) - i32::from(k[n]);
    rec.step(|| note!(if o == 0 { "in-range" } else { "overflow" }, o));
    (w, k[n])
}
