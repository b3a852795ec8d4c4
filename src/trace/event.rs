//! Events and their packing. A packed tape lives only in memory: it is no stored format.

use super::{Counts, Variables};
use crate::number::{Complex, Integer, Natural, Rational};

/// Something that happens in an algorithm, in the terms of its mathematics.
pub trait Event: Field {
    /// Its name in the public interface.
    fn name(&self) -> &'static str;

    /// Sets the variables that its fields stand for.
    fn enter(&self, variables: &mut dyn Variables);
}

/// A value that packs into few bytes when it is small.
pub trait Field: Sized {
    fn pack(&self, bytes: &mut Vec<u8>);
    fn unpack(bytes: &mut &[u8]) -> Self;
}

/// Seven bits to a byte, lowest first; the top bit says that more follow.
impl Field for u64 {
    fn pack(&self, bytes: &mut Vec<u8>) {
        let mut rest = *self;
        while rest >= 0x80 {
            bytes.push(rest as u8 | 0x80);
            rest >>= 7;
        }
        bytes.push(rest as u8);
    }

    fn unpack(bytes: &mut &[u8]) -> Self {
        let (mut value, mut shift) = (0, 0);
        loop {
            let byte = bytes[0];
            *bytes = &bytes[1..];
            value |= u64::from(byte & 0x7f) << shift;
            if byte < 0x80 {
                return value;
            }
            shift += 7;
        }
    }
}

/// Packs a type as another that already packs.
macro_rules! field {
    ($type:ty as $packed:ty, |$value:ident| $to:expr, |$from:pat_param| $back:expr) => {
        impl Field for $type {
            fn pack(&self, bytes: &mut Vec<u8>) {
                let $value = self;
                <$packed as Field>::pack(&$to, bytes);
            }

            fn unpack(bytes: &mut &[u8]) -> Self {
                let $from = <$packed as Field>::unpack(bytes);
                $back
            }
        }
    };
}

field!(bool as u64, |x| u64::from(*x), |x| x != 0);
field!(u32 as u64, |x| u64::from(*x), |x| x as u32);
field!(usize as u64, |x| *x as u64, |x| x as usize);
field!(i64 as u64, |x| ((x << 1) ^ (x >> 63)) as u64, |x| (x >> 1) as i64 ^ -((x & 1) as i64));
field!(u128 as (u64, u64), |x| ((x >> 64) as u64, *x as u64), |(high, low)| (u128::from(high) << 64)
    | u128::from(low));
field!(i32 as i64, |x| i64::from(*x), |x| x as i32);
field!(i128 as u128, |x| ((x << 1) ^ (x >> 127)) as u128, |x| (x >> 1) as i128 ^ -((x & 1) as i128));
field!(Counts as (u64, (u64, u64)), |x| (x.add, (x.multiply, x.divide)), |(add, (multiply, divide))| {
    Counts { add, multiply, divide }
});
// Round values end in zero bytes, which cost nothing at the top.
field!(f64 as u64, |x| x.to_bits().swap_bytes(), |x| f64::from_bits(x.swap_bytes()));
field!(Complex as (f64, f64), |z| (z.re, z.im), |(re, im)| Complex::new(re, im));

impl Field for Integer {
    fn pack(&self, bytes: &mut Vec<u8>) {
        self.is_negative().pack(bytes);
        self.magnitude().pack(bytes);
    }

    fn unpack(bytes: &mut &[u8]) -> Self {
        Self::new(Field::unpack(bytes), Field::unpack(bytes))
    }
}

impl Field for Rational {
    fn pack(&self, bytes: &mut Vec<u8>) {
        self.top.pack(bytes);
        self.bottom.pack(bytes);
    }

    fn unpack(bytes: &mut &[u8]) -> Self {
        Self { top: Field::unpack(bytes), bottom: Field::unpack(bytes) }
    }
}

impl<A: Field, B: Field> Field for (A, B) {
    fn pack(&self, bytes: &mut Vec<u8>) {
        self.0.pack(bytes);
        self.1.pack(bytes);
    }

    fn unpack(bytes: &mut &[u8]) -> Self {
        (A::unpack(bytes), B::unpack(bytes))
    }
}

impl<T: Field> Field for Vec<T> {
    fn pack(&self, bytes: &mut Vec<u8>) {
        self.len().pack(bytes);
        self.iter().for_each(|item| item.pack(bytes));
    }

    fn unpack(bytes: &mut &[u8]) -> Self {
        // Every item takes a byte at least.
        (0..usize::unpack(bytes).min(bytes.len() + 1)).map(|_| T::unpack(bytes)).collect()
    }
}

impl Field for Natural {
    fn pack(&self, bytes: &mut Vec<u8>) {
        self.len().pack(bytes);
        self.iter().for_each(|digit| digit.pack(bytes));
    }

    fn unpack(bytes: &mut &[u8]) -> Self {
        Vec::unpack(bytes).into()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn survives<T: Field + PartialEq + std::fmt::Debug>(value: T) {
        let mut bytes = Vec::new();
        value.pack(&mut bytes);
        let mut rest = &bytes[..];
        assert_eq!(T::unpack(&mut rest), value);
        assert!(rest.is_empty());
    }

    #[test]
    fn extreme_values_survive_packing() {
        [0, 127, 128, u64::MAX].into_iter().for_each(survives);
        [0, -1, i64::MIN, i64::MAX].into_iter().for_each(survives);
        survives(u128::MAX - 5);
        [0, -1, i128::MIN, i128::MAX].into_iter().for_each(survives);
        survives(Complex::new(-0.1, 3e300));
        survives(Integer::new(true, vec![0, u32::MAX].into()));
    }
}
