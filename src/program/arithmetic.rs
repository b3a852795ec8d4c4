//! What a program's arithmetic adds to that of the claims: residues, complex numbers, and a price.

use crate::claim::{Evaluated, MAX_BITS, Quantity, Undefined};
use crate::number::{Complex, Precision};
use dashu_int::IBig;
use dashu_int::ops::{BitTest, ExtendedGcd, RemEuclid, UnsignedAbs};
use std::rc::Rc;

pub fn operate(x: &Quantity, sign: char, y: &Quantity, precision: Precision) -> Evaluated<Quantity> {
    use Quantity::{Complex, List, Polynomial, Residue, Root};
    let result = match (x, y) {
        (Polynomial(_), _) | (_, Polynomial(_)) => {
            let is_plain =
                |x: &Quantity| x.coefficients().iter().all(|x| !matches!(x, List(_) | Residue { .. }));
            if is_plain(x) && is_plain(y) { return x.operate(sign, y) } else { None }
        }
        (List(_), _) | (_, List(_)) => None,
        (Residue { modulus, .. }, _) | (_, Residue { modulus, .. }) => return modular(x, sign, y, modulus),
        (Complex(_) | Root { .. }, _) | (_, Complex(_) | Root { .. }) => {
            of_roots(x, sign, y).or_else(|| floating(x, sign, y, precision))
        }
        _ => Some(x.operate(sign, y)?),
    };
    match result.ok_or_else(|| Quantity::misfit(sign))? {
        Quantity::Real(real) if real.is_nan() => Err(Quantity::misfit(sign)),
        result @ (Quantity::Real(_) | Complex(_)) if !result.approximate().abs().is_finite() => {
            Err(if y.equals(&Quantity::ZERO) { Undefined::DivisionByZero } else { Undefined::TooLarge })
        }
        result => Ok(result),
    }
}

pub fn residue(value: &IBig, modulus: &Rc<IBig>) -> Quantity {
    Quantity::Residue { value: value.rem_euclid(&**modulus).into(), modulus: modulus.clone() }
}

fn modular(x: &Quantity, sign: char, y: &Quantity, m: &Rc<IBig>) -> Evaluated<Quantity> {
    let plain = |x: &Quantity| match x {
        Quantity::Integer(value) => Ok(value.clone()),
        Quantity::Residue { value, modulus } if modulus == m => Ok(value.clone()),
        _ => Err(Quantity::misfit(sign)),
    };
    let inverse = |x: &IBig| match x.gcd_ext(&**m) {
        (common, inverse, _) if common.is_one() => Ok(inverse),
        _ if x.is_zero() => Err(Undefined::DivisionByZero),
        _ => Err(Quantity::misfit(sign)),
    };
    let (is_by_integer, x, y) = (y.integer().is_some(), plain(x)?, plain(y)?);
    let value = match sign {
        '+' => x + y,
        '−' => x - y,
        '·' => x * y,
        '/' => x * inverse(&y)?,
        '%' if is_by_integer => return Quantity::from(x).operate(sign, &y.into()),
        '^' if is_by_integer => {
            let (x, times) = (if y < IBig::ZERO { inverse(&x)? } else { x }, y.unsigned_abs());
            let square = |w: IBig, bit| if times.bit(bit) { &w * &w % &**m * &x } else { &w * &w } % &**m;
            (0..times.bit_len()).rev().fold(IBig::ONE, square)
        }
        _ => return Err(Quantity::misfit(sign)),
    };
    Ok(residue(&value, m))
}

/// Powers and products of roots of unity stay angles, and so gather no error.
fn of_roots(x: &Quantity, sign: char, y: &Quantity) -> Option<Quantity> {
    let turned = |k: i64, n: usize| Some(Quantity::Root { k: k % n as i64, n });
    match (x, sign, y) {
        (Quantity::Root { .. }, '^', Quantity::Integer(_)) => x.operate(sign, y).ok(),
        (&Quantity::Root { k, n }, '·', &Quantity::Root { k: l, n: m }) if n == m => turned(k + l, n),
        (_, '/', &Quantity::Root { k, n }) if x.small() == Some(1) => turned(-k, n),
        _ => None,
    }
}

/// Operands and result are rounded, as on a machine of this precision.
fn floating(x: &Quantity, sign: char, y: &Quantity, precision: Precision) -> Option<Quantity> {
    let (z, w) = (precision.round(x.approximate()), precision.round(y.approximate()));
    let over = |z: Complex, w: Complex| match w.im {
        0.0 => Complex::new(z.re / w.re, z.im / w.re),
        _ => z * w.conjugate() * Complex::from(1.0 / w.abs()) * Complex::from(1.0 / w.abs()),
    };
    let result = match sign {
        '+' => z + w,
        '−' => z - w,
        '·' => z * w,
        '/' => over(z, w),
        '^' => {
            let (exponent, one) = (y.small()?, Complex::from(1.0));
            let square =
                |w: Complex, bit| if exponent.unsigned_abs() >> bit & 1 == 1 { w * w * z } else { w * w };
            let power = (0..u64::BITS).rev().fold(one, square);
            if exponent < 0 { over(one, power) } else { power }
        }
        _ => return None,
    };
    Some(precision.round(result).into())
}

// Prices are in units of fuel, of which evaluating one part of a formula takes one. They follow the
// growth of dashu's algorithms, and err on the dear side.

/// The 64-bit words of so many bytes, and at least one.
pub fn words(bytes: usize) -> f64 {
    (bytes / 8 + 1) as f64
}

/// The words of a value, apart from the room that every value takes.
pub fn size(x: &Quantity) -> f64 {
    match x {
        Quantity::Residue { modulus, .. } => words(modulus.bit_len() / 8),
        _ => words(x.weight() - size_of::<Quantity>()),
    }
}

pub fn product_price(x: f64, y: f64) -> f64 {
    if x.min(y) < 8.0 { x * y / 8.0 } else { x.max(y) * x.min(y).powf(0.55) / 3.0 }
}

/// Of turning a number of so many words into digits, or back.
pub fn conversion_price(words: f64) -> f64 {
    4.0 * product_price(words, words)
}

/// Of a greatest common divisor, which every operation on fractions takes.
pub fn reduction_price(words: f64) -> f64 {
    words * words / 6.0 + 6.0 * words
}

/// It is known beforehand, so that what is too large is refused before it is worked out.
pub fn price(x: &Quantity, sign: char, y: &Quantity) -> Evaluated<f64> {
    use Quantity::{Fraction, Integer, Polynomial, Residue};
    let (m, n) = (size(x), size(y));
    let (words, price) = match (x, sign, y) {
        (Integer(_), '+' | '−', Integer(_)) => (m.max(n), (m + n) / 16.0),
        (Integer(_), '·', Integer(_)) => (m + n, product_price(m, n)),
        (Integer(_), '÷' | '%', Integer(_)) => (m, 3.0 * product_price((m - n).max(1.0), n) + m / 4.0),
        (Integer(_) | Fraction(_), '^', Integer(_)) => {
            let exact = x.exact().unwrap_or_default();
            let bits = exact.numerator().unsigned_abs().bit_len().max(exact.denominator().bit_len());
            let grown = if bits <= 1 { 1.0 } else { (bits - 1) as f64 * y.approximate().abs() / 64.0 };
            let price = if x.integer().is_some() {
                3.0 * product_price(grown, grown)
            } else {
                reduction_price(2.0 * grown)
            };
            (grown, price + 2.0)
        }
        // A root would have to be rounded, and ⌊1000^(1/3)⌋ would be 9.
        (_, '^', _) if matches!(x, Polynomial(_)) || y.integer().is_none() => {
            return Err(Quantity::misfit(sign));
        }
        (Polynomial(_), ..) | (.., Polynomial(_)) => {
            (0.0, if sign == '·' { m * n } else { reduction_price(m + n) })
        }
        (Residue { .. }, '^', _) => {
            (0.0, (64.0 * n) * (8.0 * product_price(m, m) + 1.0) + reduction_price(m))
        }
        (Residue { .. }, '+' | '−' | '·' | '%', _) | (_, '+' | '−' | '·', Residue { .. }) => {
            (0.0, 4.0 * product_price(m + n, m.min(n)) + 2.0)
        }
        _ => (m.max(n), reduction_price(m + n)),
    };
    if words > (MAX_BITS / 64 + 2) as f64 { Err(Undefined::TooLarge) } else { Ok(price) }
}
