//! The last stage of every multiplication by convolution: from coefficients to digits.

use crate::number::{Base, Digit, Natural};
use crate::trace::{ADD, DIVIDE, Recorder, steps};

steps! {
    pub part enum CarryStep {
        /// The coefficients are known. There are no digits w and no carries c yet.
        Coefficients { z: Vec<i128>, w: Natural, c: Vec<i128> } => "coefficients",
        /// Column k keeps a digit and passes on the rest.
        Column { k: usize, digit: Digit as "w"[k], carry: i128 as "c"[k] } => "carry",
    }
}

/// Σ zₖ·bᵏ as digits, after a step that shows the coefficients.
pub fn carried(z: &[i128], base: Base, rec: &mut impl Recorder<CarryStep>) -> Natural {
    rec.step(|| CarryStep::Coefficients { z: z.to_vec(), w: Natural::ZERO, c: Vec::new() });
    carried_columns(z, base, rec)
}

/// The same without that step, for an algorithm that has shown the coefficients one by one.
pub fn carried_columns(z: &[i128], base: Base, rec: &mut impl Recorder<CarryStep>) -> Natural {
    let (mut w, mut carry) = (Vec::with_capacity(z.len() + 1), 0);
    while w.len() < z.len() || carry > 0 {
        let k = w.len();
        let (next, digit) = split(z.get(k).unwrap_or(&0) + carry, base);
        carry = next;
        w.push(digit);
        rec.count(ADD + 2 * DIVIDE);
        rec.step(|| CarryStep::Column { k, digit, carry });
    }
    w.into()
}

/// (⌊t/b⌋, t mod b). Only a fault makes t negative.
fn split(t: i128, base: Base) -> (i128, Digit) {
    if t >= 0 {
        let (high, digit) = base.split_wide(t as u128);
        (high as i128, digit)
    } else {
        // The complement −1 − t has the complementary quotient and digit.
        let (high, digit) = base.split_wide(!t as u128);
        (!(high as i128), base.max_digit() - digit)
    }
}
