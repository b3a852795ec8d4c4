//! The functions that a claim can name.

use super::{Quantity, Scope};
use crate::number::from_big;
use dashu_int::UBig;
use dashu_int::ops::{Abs, BitTest, Gcd, UnsignedAbs};

/// Those that say little of themselves, so that a claim in values shows only what they come to.
pub const WORKED_OUT: [&str; 8] = ["ℓ", "lg", "deg", "least", "Δ", "diff", "corr", "dft"];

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
        ("least", [list]) => {
            list.coefficients().iter().min_by_key(|entry| entry.integer()).cloned().unwrap_or(Quantity::ZERO)
        }
        ("Δ", [list, order]) => difference(list, order.small()?, 0),
        ("Δ", [list, order, from]) => difference(list, order.small()?, from.small()?),
        // All the differences of this order that the first n entries have.
        ("diff", [list, order, n]) => {
            let (order, n) = (order.small()?, n.small()?);
            Quantity::polynomial((0..n - order).map(|from| difference(list, order, from)).collect())
        }
        ("corr", [x, y, n]) => correlation(x, y, n.small()?.try_into().ok()?)?,
        // The values at the powers of ω, by the definition.
        ("dft", [list, n]) => {
            let value =
                |k: i64| list.at(&scope.root_power(&scope.evaluate("ω")?, &k.into())?, scope.modulus());
            Quantity::polynomial((0..n.small()?).map(value).collect::<Option<_>>()?)
        }
        ("min", [x, y]) => if x.order(y)?.is_le() { x } else { y }.clone(),
        ("max", [x, y]) => if x.order(y)?.is_ge() { x } else { y }.clone(),
        // x cut to n significant digits.
        ("chop", [x, n]) => {
            let (size, b) = (x.exact()?.abs(), Quantity::from(scope.base.get()));
            let digits = |part: &UBig| from_big(part, scope.base).len() as i64;
            let (guess, size) =
                (digits(&size.numerator().unsigned_abs()) - digits(size.denominator()), Quantity::from(size));
            let exponent = guess + i64::from(size.order(&b.power(&guess.into())?)?.is_ge());
            let unit = b.power(&(exponent - n.small()?).into())?;
            size.over(&unit)?
                .floor()?
                .combine('·', &unit)
                .combine('·', &apply("sgn", &arguments[..1], scope)?)
        }
        ("gcd", [x, y]) => match (magnitude(x)?, magnitude(y)?) {
            (x, y) if x == UBig::ZERO || y == UBig::ZERO => (x + y).into(),
            (x, y) => x.gcd(y).into(),
        },
        // A list is the polynomial with those coefficients.
        (_, [x]) => scope.get(name)?.quantity(scope.base)?.at(x, scope.modulus())?,
        _ => return None,
    })
}

/// A finite difference of the entries from `from` on, as their sum with binomial coefficients.
fn difference(list: &Quantity, order: i64, from: i64) -> Quantity {
    let (mut sum, mut binomial) = (Quantity::ZERO, 1);
    for j in 0..=order {
        let entry = list.coefficients().get((from + order - j) as usize).cloned().unwrap_or(Quantity::ZERO);
        sum = sum.combine('+', &entry.combine('·', &binomial.into()));
        binomial = -binomial * (order - j) / (j + 1);
    }
    sum
}

/// The cyclic correlation of length n by its definition. That takes n² products, so they are of machine words.
fn correlation(x: &Quantity, y: &Quantity, n: usize) -> Option<Quantity> {
    let words = |list: &Quantity| list.coefficients().iter().map(Quantity::small).collect::<Option<Vec<_>>>();
    let (x, y) = (words(x)?, words(y)?);
    let entry = |t: usize| {
        let terms =
            x.iter().enumerate().filter_map(|(j, &x)| Some(i128::from(x) * i128::from(*y.get((j + t) % n)?)));
        terms.sum::<i128>().into()
    };
    Some(Quantity::polynomial((0..n).map(entry).collect()))
}
