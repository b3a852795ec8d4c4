use super::Coefficient::{self, Small};
use crate::algorithm::{add::signed, integer, rational};
use crate::number::{Base, Integer, Natural, Rational};
use crate::trace::Silent;

/// The rationals, or with a modulus the residues.
#[derive(Clone, Copy)]
pub struct Ring {
    /// 0 stands for none.
    pub modulus: u32,
}

impl Ring {
    pub const RATIONALS: Self = Self { modulus: 0 };

    pub fn add(self, x: &Coefficient, y: &Coefficient) -> Coefficient {
        if let (&Small(x), &Small(y)) = (x, y)
            && let Some(sum) = self.small(i128::from(x) + i128::from(y))
        {
            return sum;
        }
        self.reduced(rational::add(&x.rational(), &y.rational(), Base::WORD, &mut Silent))
    }

    pub fn multiply(self, x: &Coefficient, y: &Coefficient) -> Coefficient {
        if let (&Small(x), &Small(y)) = (x, y)
            && let Some(product) = self.small(i128::from(x) * i128::from(y))
        {
            return product;
        }
        self.reduced(rational::multiply(&x.rational(), &y.rational(), Base::WORD, &mut Silent))
    }

    /// A whole number as an element of the ring, if that is small.
    fn small(self, x: i128) -> Option<Coefficient> {
        Coefficient::small(if self.modulus == 0 { x } else { x.rem_euclid(self.modulus.into()) })
    }

    fn reduced(self, x: Rational) -> Coefficient {
        if self.modulus == 0 {
            return x.into();
        }
        let modulus = Integer::from(Natural::of(self.modulus.into(), Base::WORD));
        let r = integer::divide(&x.top, &modulus, Base::WORD, &mut Silent).1;
        Rational::from(if r.is_negative() { signed(&r, &modulus, Base::WORD, &mut Silent) } else { r }).into()
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::number::from_fraction;
    use crate::trace::Field;
    use dashu_int::IBig;
    use dashu_int::ops::RemEuclid;
    use dashu_ratio::RBig;

    fn coefficient(value: IBig) -> Coefficient {
        from_fraction(&RBig::from(value), Base::WORD).into()
    }

    /// Whole numbers on both sides of each size at which something could overflow.
    fn edges() -> impl Iterator<Item = IBig> {
        let near = |bits: usize| [-1, 0, 1].map(|offset| (IBig::ONE << bits) + offset);
        [0, 31, 32, 61, 62, 63, 64].into_iter().flat_map(near).flat_map(|x| [-&x, x])
    }

    #[test]
    fn small_and_large_coefficients_add_and_multiply_alike() {
        for modulus in [0, 2, 7, u32::MAX] {
            let ring = Ring { modulus };
            let element = |x: IBig| {
                coefficient(if modulus == 0 { x } else { x.rem_euclid(IBig::from(modulus)).into() })
            };
            for (x, y) in edges().flat_map(|x| edges().map(move |y| (x.clone(), y))) {
                let (left, right) = (coefficient(x.clone()), coefficient(y.clone()));
                assert_eq!(ring.add(&left, &right.negated()), element(&x - &y), "{x} − {y}, {modulus}");
                assert_eq!(ring.multiply(&left, &right), element(&x * &y), "{x} · {y}, {modulus}");
            }
        }
    }

    #[test]
    fn a_coefficient_survives_packing_and_a_digit_takes_one_byte() {
        let packed = |x: &Coefficient| {
            let mut bytes = Vec::new();
            x.pack(&mut bytes);
            bytes
        };
        for x in edges().map(coefficient) {
            assert_eq!(Coefficient::unpack(&mut &packed(&x)[..]), x);
        }
        assert!((-9..=9).all(|x| packed(&Small(x)).len() == 1));
    }
}
