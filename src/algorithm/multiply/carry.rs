use crate::number::{Base, Digit, Natural};
use crate::trace::{ADD, DIVIDE, Note, Recorder, list, note};

/// Σ zₖ·bᵏ as digits: the last step of every multiplication by convolution.
pub fn carried(z: &[i128], base: Base, rec: &mut impl Recorder<Note>) -> Natural {
    rec.step(|| note!("coefficients", z = list(z), w = Natural::ZERO, c = list::<Digit>(&[])));
    let (mut w, mut carry) = (Vec::with_capacity(z.len() + 1), 0);
    while w.len() < z.len() || carry > 0 {
        let k = w.len();
        // Only a fault makes a coefficient negative.
        let (next, digit) = base.split_wide(z.get(k).map_or(0, |z| z.unsigned_abs()) + carry);
        carry = next;
        w.push(digit);
        rec.count(ADD + 2 * DIVIDE);
        rec.step(|| note!("carry", k, w[k], c[k] = carry as i128));
    }
    w.into()
}
