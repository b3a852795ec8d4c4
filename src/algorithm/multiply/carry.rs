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

/// Σ zₖ·bᵏ as digits, for zₖ ≥ 0, after a step that shows the coefficients.
pub fn carried(z: &[i128], base: Base, rec: &mut impl Recorder<CarryStep>) -> Natural {
    rec.step(|| CarryStep::Coefficients { z: z.to_vec(), w: Natural::ZERO, c: Vec::new() });
    carried_columns(z, base, rec)
}

/// The same without that step, for an algorithm that has shown the coefficients one by one.
pub fn carried_columns(z: &[i128], base: Base, rec: &mut impl Recorder<CarryStep>) -> Natural {
    let (mut w, mut carry) = (Vec::with_capacity(z.len() + 1), 0);
    while w.len() < z.len() || carry > 0 {
        let k = w.len();
        let (next, digit) = base.split_wide((z.get(k).unwrap_or(&0) + carry) as u128);
        carry = next as i128;
        w.push(digit);
        rec.count(ADD + 2 * DIVIDE);
        rec.step(|| CarryStep::Column { k, digit, carry });
    }
    w.into()
}
