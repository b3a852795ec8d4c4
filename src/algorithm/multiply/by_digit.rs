use crate::number::{Base, Digit, Natural};
use crate::trace::{ADD, DIVIDE, Fault, MULTIPLY, Recorder, steps};

pub const CARRY_ONE: Fault = Fault("carry-one");

steps! {
    pub enum MultiplyDigitStep {
        /// Column i held t, which became `digit` and `carry`.
        Column { i: usize, t: u64, digit: Digit as "w"[i], carry: u64 as "c"[i] } => if *carry == 0 { "product" } else { "carry" },
        /// The carry out of the top column became the leading digit.
        LastCarry { place: usize as _, digit: Digit as "w"[place] } => "last-carry",
    }
}

/// u · v for one digit v (Alg. 1.4.4), in 4ℓ(u) operations.
pub fn by_digit(u: &[Digit], v: Digit, base: Base, rec: &mut impl Recorder<MultiplyDigitStep>) -> Natural {
    if v == 0 {
        return Natural::ZERO;
    }
    let mut w = vec![0; u.len() + 1];
    let mut carry = 0;
    for i in 0..u.len() {
        let t = u64::from(u[i]) * u64::from(v) + carry;
        (carry, w[i]) = base.split(t);
        carry = if rec.has(CARRY_ONE) { carry.min(1) } else { carry };
        rec.count(ADD + MULTIPLY + 2 * DIVIDE);
        rec.step(|| MultiplyDigitStep::Column { i, t, digit: w[i], carry });
    }
    if carry > 0 {
        w[u.len()] = carry as Digit;
        rec.step(|| MultiplyDigitStep::LastCarry { place: u.len(), digit: w[u.len()] });
    }
    w.into()
}
