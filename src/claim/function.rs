//! The functions that a claim can name.

use super::{Quantity, Scope};
use crate::number::from_big;
use dashu_int::UBig;
use dashu_int::ops::{BitTest, Gcd, UnsignedAbs};

/// Those that say little of themselves, so that a claim in values shows only what they come to.
pub const WORKED_OUT: [&str; 5] = ["ℓ", "lg", "deg", "Re", "Im"];

pub fn apply(name: &str, arguments: &[Quantity], scope: &Scope) -> Option<Quantity> {
    let magnitude = |x: &Quantity| x.integer().map(|x| x.unsigned_abs());
    // Where there is an x, even a constant is a polynomial.
    let length = |x: &Quantity| match scope.is_polynomial() {
        true => Some(x.coefficients().len() as i64),
        false => Some(from_big(&magnitude(x)?, scope.base).len() as i64),
    };
    Some(match (name, arguments) {
        ("ℓ", [x]) => length(x)?.into(),
        ("deg", [x]) => (length(x)? - 1).into(),
        ("lg", [x]) => magnitude(x)?.bit_len().checked_sub(1)?.into(),
        ("log", [x]) => x.real()?.ln().into(),
        ("sgn", [x]) => (x.order(&Quantity::ZERO)? as i32).into(),
        ("Re", [x]) => x.approximate().re.into(),
        ("Im", [x]) => x.approximate().im.into(),
        ("min", [x, y]) => if x.order(y)?.is_le() { x } else { y }.clone(),
        ("max", [x, y]) => if x.order(y)?.is_ge() { x } else { y }.clone(),
        ("gcd", [x, y]) => match (magnitude(x)?, magnitude(y)?) {
            (x, y) if x == UBig::ZERO || y == UBig::ZERO => (x + y).into(),
            (x, y) => x.gcd(y).into(),
        },
        // A list is the polynomial with those coefficients.
        (_, [x]) => scope.get(name)?.quantity(scope.base)?.at(x, scope.modulus())?,
        _ => return None,
    })
}
