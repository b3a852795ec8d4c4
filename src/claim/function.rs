//! The functions that a claim can name.

use super::{Evaluated, MAX_BITS, Quantity, Scope, Undefined, Value, fourier};
use crate::number::{Base, Digits, from_big};
use dashu_int::UBig;
use dashu_int::ops::{Abs, BitTest, Gcd, UnsignedAbs};
use std::borrow::Cow;

/// Those that say little of themselves, so that a claim in values shows only what they come to.
pub const WORKED_OUT: [&str; 8] = ["ℓ", "lg", "deg", "least", "Δ", "diff", "corr", "dft"];

/// Those that a program has too.
pub const SHARED: [&str; 8] = ["ℓ", "deg", "lg", "sgn", "min", "max", "chop", "gcd"];

fn magnitude(x: &Quantity) -> Option<UBig> {
    x.integer().map(|x| x.unsigned_abs())
}

fn digits(x: &UBig, base: Base) -> i64 {
    from_big(x, base).len() as i64
}

/// One of [`SHARED`], unless it does not take these arguments.
pub fn shared(name: &str, arguments: &[Cow<Value>], base: Base) -> Option<Quantity> {
    if let ("ℓ" | "deg", [x]) = (name, arguments) {
        let length = match &**x {
            Value::List(entries) if name == "ℓ" => entries.len() as i64,
            Value::List(entries) => {
                entries.iter().rposition(|x| !x.equals(&Quantity::ZERO)).map_or(0, |top| top as i64 + 1)
            }
            Value::Digits { digits, .. } => digits.trimmed().len() as i64,
            Value::Scalar(x) => digits(&magnitude(x)?, base),
        };
        return Some((length - i64::from(name == "deg")).into());
    }
    let arguments: Vec<Quantity> = arguments.iter().map(|argument| argument.quantity(base)).collect();
    Some(match (name, &arguments[..]) {
        ("lg", [x]) if x.order(&Quantity::ZERO)?.is_gt() => (magnitude(x)?.bit_len() - 1).into(),
        ("sgn", [x]) => (x.order(&Quantity::ZERO)? as i32).into(),
        ("min" | "max", [first, others @ ..]) if !others.is_empty() => {
            let better = |x, y| Some(if Quantity::order(x, y)?.is_gt() == (name == "max") { x } else { y });
            others.iter().try_fold(first, better)?.clone()
        }
        ("chop", [x, n]) => chopped(x, n.small().filter(|n| (0..MAX_BITS as i64).contains(n))?, base)?,
        ("gcd", [x, y]) => match (magnitude(x)?, magnitude(y)?) {
            (x, y) if x == UBig::ZERO || y == UBig::ZERO => (x + y).into(),
            (x, y) => x.gcd(y).into(),
        },
        _ => return None,
    })
}

/// x cut to n significant digits.
fn chopped(x: &Quantity, n: i64, base: Base) -> Option<Quantity> {
    let (size, b) = (x.exact()?.abs(), Quantity::from(base.get()));
    let guess = digits(&size.numerator().unsigned_abs(), base) - digits(size.denominator(), base);
    let size = Quantity::from(size);
    let exponent = guess + i64::from(size.order(&b.power(&guess.into())?)?.is_ge());
    let unit = b.power(&(exponent - n).into())?;
    let sign = Quantity::from(x.order(&Quantity::ZERO)? as i32);
    Some(size.over(&unit)?.floor()?.combine('·', &unit).combine('·', &sign))
}

pub fn of_claims(name: &str, arguments: &[Cow<Value>], scope: &Scope) -> Evaluated<Quantity> {
    let quantities = || arguments.iter().map(|argument| argument.quantity(scope.base)).collect::<Vec<_>>();
    let value = match (name, arguments) {
        // Where there is an x, even a constant is a polynomial.
        ("ℓ" | "deg", [_]) if scope.is_polynomial() => {
            Some((quantities()[0].coefficients().len() as i64 - i64::from(name == "deg")).into())
        }
        _ if SHARED.contains(&name) => shared(name, arguments, scope.base),
        _ => apply(name, &quantities(), scope),
    };
    value.ok_or_else(|| Undefined::Operands(name.to_owned()))
}

fn apply(name: &str, arguments: &[Quantity], scope: &Scope) -> Option<Quantity> {
    Some(match (name, arguments) {
        ("log", [x]) => x.real()?.ln().into(),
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
        ("dft", [list, n]) => {
            fourier::dft(list, n.small()?.try_into().ok()?, &scope.evaluate("ω")?, scope.modulus())?
        }
        // A list is the polynomial with those coefficients.
        (_, [x]) => scope.named(name)?.quantity(scope.base).at(x, scope.modulus())?,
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
    // It is only compared and shown, and a vector is shown with the zeros at its end.
    Some(Quantity::Polynomial((0..n).map(entry).collect()))
}
