use crate::algorithm::{add, divide, multiply};
use crate::number::{Base, Digit, Digits, Natural};
use crate::trace::{Fault, Recorder, steps};

pub const STOP_EARLY: Fault = Fault("stop-early");

steps! {
    pub enum DigitsStep {
        /// q is `next`·b + `digit`.
        Divide { i: usize, q: Natural, next: Natural as "q′", digit: Digit as "d"[i] } => "divide",
        /// The divisions are over, and gave n > 0 digits.
        Length { n: usize } => "length",
        /// h is `before`·b + dᵢ.
        Horner { i: usize, before: Natural as "h′", h: Natural } => "horner",
    }
}

/// The digits in base b of a decimal number, by dividing again and again: qᵢ = qᵢ₊₁·b + dᵢ (1.1.6).
pub fn digits(u: &[Digit], b: Base, rec: &mut impl Recorder<DigitsStep>) -> Vec<Digit> {
    let last = if rec.has(STOP_EARLY) { Natural::of(b.max_digit().into(), Base::TEN) } else { Natural::ZERO };
    let (mut q, mut d) = (Natural::from(u), Vec::new());
    while q.compare(&last).is_gt() {
        let (next, digit) = divide::by_digit(&q, b.get(), Base::TEN, rec.folded());
        rec.step(|| DigitsStep::Divide { i: d.len(), q: q.clone(), next: next.clone(), digit });
        d.push(digit);
        q = next;
    }
    if !d.is_empty() {
        rec.step(|| DigitsStep::Length { n: d.len() });
    }
    d
}

/// The way back: the decimal value of these digits, by Horner's scheme.
pub fn horner(d: &[Digit], b: Base, rec: &mut impl Recorder<DigitsStep>) -> Natural {
    let (b, mut h) = (Natural::of(b.get(), Base::TEN), Natural::ZERO);
    for i in (0..d.len()).rev() {
        let shifted = multiply::product(&h, &b, Base::TEN, rec.folded());
        let next = add::short_carry(&shifted, &Natural::of(d[i].into(), Base::TEN), Base::TEN, rec.folded());
        rec.step(|| DigitsStep::Horner { i, before: h.clone(), h: next.clone() });
        h = next;
    }
    h
}
