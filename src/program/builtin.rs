//! The functions that a program has and a claim has not.

use super::arithmetic::{conversion_price, reduction_price, residue, words};
use crate::algorithm::residue::is_prime;
use crate::algorithm::transform::bit_reversed;
use crate::claim::{MAX_BYTES, Quantity, SHARED, Value, shared};
use crate::number::{Base, from_big};
use dashu_int::{IBig, UBig};
use std::borrow::Cow;
use std::rc::Rc;

const OWN: [&str; 12] =
    ["append", "den", "im", "num", "pad", "prime", "re", "residue", "rev", "round", "unity", "zeros"];

pub fn is_builtin(name: &str) -> bool {
    OWN.contains(&name) || SHARED.contains(&name)
}

/// The length that `zeros` or `pad` is asked for.
fn wanted_length(name: &str, arguments: &[Cow<Value>], base: Base) -> f64 {
    let length = arguments.last().filter(|_| ["zeros", "pad"].contains(&name));
    length.map_or(0.0, |length| length.quantity(base).approximate().re)
}

pub fn is_too_large(name: &str, arguments: &[Cow<Value>], base: Base) -> bool {
    wanted_length(name, arguments, base) * size_of::<Quantity>() as f64 > MAX_BYTES as f64
}

/// See [`super::arithmetic::price`].
pub fn price(name: &str, arguments: &[Cow<Value>], base: Base) -> f64 {
    if let ("ℓ", [Cow::Borrowed(Value::List(_) | Value::Digits { .. })]) = (name, arguments) {
        return 0.0;
    }
    let price = |value: &Value| match value {
        Value::List(_) => words(value.weight()),
        _ => conversion_price(words(value.weight())) + 8.0 * words(value.weight()) / base.bits(),
    };
    let size = words(arguments.iter().map(|argument| argument.weight()).sum());
    let reading: f64 = arguments.iter().map(|argument| price(argument)).sum::<f64>() / 4.0;
    reading
        + match (name, arguments) {
            ("chop", [_, n]) => {
                reduction_price(size + n.quantity(base).approximate().abs() * base.bits() / 64.0)
            }
            ("gcd" | "round" | "residue" | "min" | "max", _) => {
                reduction_price(arguments.iter().map(|argument| longest(argument)).sum())
            }
            // Twelve powers, of a product or two for each bit.
            ("prime", [n]) => 30.0 * n.quantity(base).approximate().abs().log2().clamp(1.0, 64.0),
            _ => wanted_length(name, arguments, base).max(0.0),
        }
}

fn longest(value: &Value) -> f64 {
    match value {
        Value::Scalar(x) => super::arithmetic::size(x),
        Value::Digits { .. } => words(value.weight()),
        Value::List(entries) => entries.iter().map(super::arithmetic::size).fold(0.0, f64::max),
    }
}

/// Nothing if it does not take these arguments.
pub fn apply(name: &str, arguments: &[Cow<Value>], base: Base) -> Option<Value> {
    let number = |x: &Value| (!matches!(x, Value::List(_))).then(|| x.quantity(base));
    let count = |x: &Value| usize::try_from(number(x)?.integer()?).ok();
    let each = |x: &Value, function: &dyn Fn(&Quantity) -> Option<Quantity>| match x {
        Value::List(entries) => entries.iter().map(function).collect::<Option<_>>().map(Value::List),
        _ => function(&x.quantity(base)).map(Value::Scalar),
    };
    let scalar = |x: Quantity| Some(Value::Scalar(x));
    match (name, arguments) {
        ("zeros", [n]) => Some(Value::List(vec![Quantity::ZERO; count(n)?])),
        ("pad", [x, n]) => {
            let mut entries =
                if let Value::List(entries) = &**x { entries.clone() } else { digits(&number(x)?, base)? };
            let length = count(n).filter(|n| *n >= entries.len())?;
            entries.resize(length, Quantity::ZERO);
            Some(Value::List(entries))
        }
        ("append", [list, x]) if let Value::List(entries) = &**list => Some(Value::List(
            entries.iter().cloned().chain([x.clone().into_owned().into_entry(base)]).collect(),
        )),
        ("num", [x]) => scalar(number(x)?.exact()?.numerator().clone().into()),
        ("den", [x]) => scalar(number(x)?.exact()?.denominator().clone().into()),
        ("round", [x]) => scalar(rounded(&number(x)?)?),
        ("prime", [n]) => scalar(u32::from(is_prime(number(n)?.integer()?.try_into().ok()?)).into()),
        ("rev", [i, n]) => {
            let (i, n) = (count(i)?, count(n).filter(|n| n.is_power_of_two())?);
            (i < n).then(|| Value::Scalar(bit_reversed(i, n).into()))
        }
        ("unity", [n]) => scalar(Quantity::Root { k: 1, n: count(n).filter(|n| (1..=1 << 30).contains(n))? }),
        ("residue", [x, m]) => {
            let modulus = Rc::new(number(m)?.integer().filter(|m| **m > IBig::ZERO)?.clone());
            each(x, &|x| match x {
                Quantity::Integer(value) | Quantity::Residue { value, .. } => Some(residue(value, &modulus)),
                _ => None,
            })
        }
        ("re" | "im", [x]) => each(x, &|x| match (x, name) {
            (Quantity::List(_) | Quantity::Residue { .. }, _) => None,
            (_, "re") => Some(x.approximate().re.into()),
            _ => Some(x.approximate().im.into()),
        }),
        _ => shared(name, arguments, base).map(Value::Scalar),
    }
}

fn digits(x: &Quantity, base: Base) -> Option<Vec<Quantity>> {
    let natural = UBig::try_from(x.integer()?.clone()).ok()?;
    Some(from_big(&natural, base).iter().map(|&digit| digit.into()).collect())
}

/// ⌊x + ½⌋, without the rounding that adding ½ to a float would bring.
fn rounded(x: &Quantity) -> Option<Quantity> {
    let below = x.operate('÷', &1.into()).ok()?;
    let is_up = x.combine('−', &below).combine('·', &2.into()).order(&1.into())?.is_ge();
    Some(below.combine('+', &u32::from(is_up).into()))
}
