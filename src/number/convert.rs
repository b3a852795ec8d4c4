//! Between digit vectors and the independent arithmetic that reads numbers and checks claims.

use super::{Base, Digit, Integer, Natural, Rational};
use dashu_int::ops::{DivRem, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

/// The digits in one machine word's worth of value.
fn chunk_length(base: Base) -> usize {
    u64::MAX.ilog(base.get()) as usize
}

/// The value of `digits`. Joining neighbours pairwise takes less than quadratic time.
pub fn to_big(digits: &[Digit], base: Base) -> UBig {
    if base == Base::WORD {
        return UBig::from_le_bytes(&digits.iter().flat_map(|digit| digit.to_le_bytes()).collect::<Vec<_>>());
    }
    let horner = |chunk: &[Digit]| {
        let b = u128::from(base.get());
        UBig::from(chunk.iter().rev().fold(0, |sum, &digit| sum * b + u128::from(digit)))
    };
    let length = chunk_length(base);
    if digits.len() <= length {
        return horner(digits);
    }
    let mut parts: Vec<UBig> = digits.chunks(length).map(horner).collect();
    let mut weight = UBig::from(base.get()).pow(length);
    loop {
        let join = |pair: &[UBig]| pair.get(1).map_or(UBig::ZERO, |high| high * &weight) + &pair[0];
        parts = parts.chunks(2).map(join).collect();
        if parts.len() == 1 {
            return parts.remove(0);
        }
        weight = weight.sqr();
    }
}

/// The digits of `value`, by halving it at ever smaller powers of the base.
pub fn from_big(value: &UBig, base: Base) -> Natural {
    if let Ok(small) = value.try_into() {
        return Natural::of(small, base);
    }
    if base.get().is_power_of_two() {
        return sliced(&value.to_le_bytes(), base.get().ilog2());
    }
    let length = chunk_length(base);
    let mut weights = Vec::new();
    let mut weight = UBig::from(base.get()).pow(length);
    while weight <= *value {
        let square = weight.sqr();
        weights.push(std::mem::replace(&mut weight, square));
    }
    let mut parts = vec![value.clone()];
    for weight in weights.iter().rev() {
        let halves = parts.iter().map(|part| part.div_rem(weight));
        parts = halves.flat_map(|(high, low)| [low, high]).collect();
    }
    let mut digits = Vec::with_capacity(parts.len() * length);
    for part in parts {
        let mut rest = u64::try_from(part).expect("a chunk fits a word");
        for _ in 0..length {
            let (high, digit) = base.split(rest);
            digits.push(digit);
            rest = high;
        }
    }
    digits.into()
}

/// The digits of so many `bits` each.
fn sliced(bytes: &[u8], bits: u32) -> Natural {
    let (mut digits, mut held, mut count) = (Vec::new(), 0u64, 0);
    for &byte in bytes {
        (held, count) = (held | u64::from(byte) << count, count + 8);
        while count >= bits {
            digits.push((held & ((1 << bits) - 1)) as Digit);
            (held, count) = (held >> bits, count - bits);
        }
    }
    digits.push(held as Digit);
    digits.into()
}

pub fn from_fraction(value: &RBig, base: Base) -> Rational {
    let top = Integer::new(*value < RBig::ZERO, from_big(&value.numerator().unsigned_abs(), base));
    Rational { top, bottom: from_big(value.denominator(), base) }
}

/// Nothing if a fault has made the denominator zero.
pub fn to_fraction(value: &Rational, base: Base) -> Option<RBig> {
    let top = IBig::from(to_big(value.top.magnitude(), base)) * value.top.sign();
    (!value.bottom.is_empty()).then(|| RBig::from_parts(top, to_big(&value.bottom, base)))
}
