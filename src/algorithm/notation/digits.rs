use crate::algorithm::{add, divide, multiply};
use crate::number::{Base, Digit, Digits, Natural};
use crate::trace::{Fault, Note, Recorder, note};

pub const STOP_EARLY: Fault = Fault("stop-early");

/// The digits in base b of a decimal number, by dividing again and again: qᵢ = qᵢ₊₁·b + dᵢ (1.1.6).
pub fn digits(u: &[Digit], b: Base, rec: &mut impl Recorder<Note>) -> Vec<Digit> {
    let last = if rec.has(STOP_EARLY) { Natural::of(b.max_digit().into(), Base::TEN) } else { Natural::ZERO };
    let (mut q, mut d) = (Natural::from(u), Vec::new());
    while q.compare(&last).is_gt() {
        let (next, digit) = divide::by_digit(&q, b.get(), Base::TEN, rec.folded());
        rec.step(|| note!("divide", i = d.len(), q, "q′" = next, d[d.len()] = digit));
        d.push(digit);
        q = next;
    }
    d
}

/// The way back: the decimal value of these digits, by Horner's scheme.
pub fn horner(d: &[Digit], b: Base, rec: &mut impl Recorder<Note>) -> Natural {
    let (b, mut h) = (Natural::of(b.get(), Base::TEN), Natural::ZERO);
    for i in (0..d.len()).rev() {
        let shifted = multiply::product(&h, &b, Base::TEN, rec.folded());
        let next = add::short_carry(&shifted, &Natural::of(d[i].into(), Base::TEN), Base::TEN, rec.folded());
        rec.step(|| note!("horner", i, "h′" = h, h = next));
        h = next;
    }
    h
}
