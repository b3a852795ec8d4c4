use crate::algorithm::{add, divide};
use crate::number::{Base, Digit, Natural};
use crate::trace::{Fault, Recorder, steps};

pub const STOP_AT_ONE: Fault = Fault("stop-at-one");

steps! {
    pub enum PeasantStep {
        /// The row of x and y, with r = x mod 2, took the sum from `before` to s.
        Row { x: Natural, y: Natural, r: Digit, before: Natural as "s′", s: Natural } => if *r == 1 { "odd" } else { "even" },
        /// The x and y of the next row.
        Halve { half: Natural as "x′", double: Natural as "y′" } => "halve",
    }
}

/// u · v by halving and doubling. Throughout, s + x·y = u·v.
pub fn peasant(u: &[Digit], v: &[Digit], base: Base, rec: &mut impl Recorder<PeasantStep>) -> Natural {
    let (mut x, mut y, mut s) = (Natural::from(u), Natural::from(v), Natural::ZERO);
    while !(x.is_empty() || rec.has(STOP_AT_ONE) && *x == [1]) {
        let (half, r) = divide::by_digit(&x, 2, base, rec.folded());
        let sum = if r == 1 { add::short_carry(&s, &y, base, rec.folded()) } else { s.clone() };
        rec.step(|| PeasantStep::Row { x: x.clone(), y: y.clone(), r, before: s.clone(), s: sum.clone() });
        (x, y, s) = (half, add::short_carry(&y, &y, base, rec.folded()), sum);
        rec.step(|| PeasantStep::Halve { half: x.clone(), double: y.clone() });
    }
    s
}
