use crate::algorithm::{add, divide};
use crate::number::{Base, Digit, Natural};
use crate::trace::{Fault, Note, Recorder, note};

pub const STOP_AT_ONE: Fault = Fault("stop-at-one");

/// u · v by halving and doubling. Throughout, s + x·y = u·v.
pub fn peasant(u: &[Digit], v: &[Digit], base: Base, rec: &mut impl Recorder<Note>) -> Natural {
    let (mut x, mut y, mut s) = (Natural::from(u), Natural::from(v), Natural::ZERO);
    while !(x.is_empty() || rec.has(STOP_AT_ONE) && *x == [1]) {
        let (half, r) = divide::by_digit(&x, 2, base, rec.folded());
        let sum = if r == 1 { add::short_carry(&s, &y, base, rec.folded()) } else { s.clone() };
        rec.step(|| note!(if r == 1 { "odd" } else { "even" }, x, y, r, "s′" = s, s = sum));
        (x, y, s) = (half, add::short_carry(&y, &y, base, rec.folded()), sum);
        rec.step(|| note!("halve", "x′" = x, "y′" = y));
    }
    s
}
