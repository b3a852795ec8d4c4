use crate::algorithm::divide::quotient;
use crate::number::{Base, Digit, Natural};
use crate::trace::{Fault, Recorder, steps};

pub const STOP_AT_ONE: Fault = Fault("stop-at-one");

steps! {
    pub enum GcdStep {
        /// Division number k, which gave x = q·y + r.
        Divide { k: usize, x: Natural, y: Natural, q: Natural, r: Natural }
            => if r.is_empty() { "exact" } else if q.is_empty() { "swap" } else { "divide" },
    }
}

/// Euclid's algorithm (Alg. 1.8.1). x = q·y + r has the same common divisors with y as r has.
pub fn gcd(u: &[Digit], v: &[Digit], base: Base, rec: &mut impl Recorder<GcdStep>) -> Natural {
    let (mut x, mut y, mut k) = (Natural::from(u), Natural::from(v), 0);
    while !(y.is_empty() || rec.has(STOP_AT_ONE) && *y == [1]) {
        let (q, r) = quotient(&x, &y, base, rec.folded());
        k += 1;
        rec.step(|| GcdStep::Divide { k, x, y: y.clone(), q, r: r.clone() });
        (x, y) = (y, r);
    }
    x
}
