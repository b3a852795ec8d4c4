//! The function `dft` of the claims: the values of a polynomial at the first n powers of ω.
//!
//! It shares no code with the lessons' transforms, and uses neither their butterflies nor their bit reversal.

use super::Quantity;
use crate::number::Complex;
use dashu_int::IBig;
use dashu_int::ops::RemEuclid;
use std::iter::{repeat, successors};

/// n is a power of two, ωⁿ = 1, and p has at most n coefficients.
pub fn dft(p: &Quantity, n: usize, omega: &Quantity, modulus: Option<&Quantity>) -> Option<Quantity> {
    if !n.is_power_of_two() || p.coefficients().len() > n {
        return None;
    }
    let zero = Quantity::ZERO;
    let padded = p.coefficients().iter().chain(repeat(&zero)).take(n);
    let values = match modulus {
        Some(modulus) => {
            let (m, omega) = (modulus.integer().filter(|m| **m > IBig::ONE)?, omega.integer()?);
            let step = |x: &IBig, power: &IBig, y: &IBig| IBig::from((x + power * y).rem_euclid(m));
            let p = padded.map(|entry| entry.integer().cloned()).collect::<Option<_>>()?;
            let powers: Vec<_> = successors(Some(IBig::ONE), |power| Some(step(&IBig::ZERO, power, omega)))
                .take(n + 1)
                .collect();
            (powers[n] == IBig::ONE).then_some(())?;
            values(p, &powers, step).into_iter().map(Quantity::from).collect()
        }
        None => {
            let power = |k: usize| Some(omega.power(&k.into())?.approximate());
            let powers: Vec<_> = (0..=n).map(power).collect::<Option<_>>()?;
            (powers[n] == Complex::from(1.0)).then_some(())?;
            let p = padded.map(Quantity::approximate).collect();
            values(p, &powers, |x, power, y| *x + *power * *y).into_iter().map(Quantity::from).collect()
        }
    };
    Some(Quantity::polynomial(values))
}

/// By p(x) = p₀(x²) + x·p₁(x²), where `step` gives x + power·y.
///
/// The table has a row for each power of ω^width, and a column for each of the polynomials that take
/// every width-th coefficient. It begins as one row, and ends as one column.
fn values<T>(mut table: Vec<T>, powers: &[T], step: impl Fn(&T, &T, &T) -> T) -> Vec<T> {
    let n = table.len();
    for width in (0..n.ilog2()).rev().map(|level| 1 << level) {
        let entry = |place: usize| {
            let (row, column) = (place & !(width - 1), place & (width - 1));
            let even = ((2 * row) & (n - 1)) + column;
            step(&table[even], &powers[row], &table[even + width])
        };
        table = (0..n).map(entry).collect();
    }
    table
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_gives_the_values_that_horner_s_scheme_does() {
        for n in [1usize, 2, 4, 8, 64] {
            let p = Quantity::polynomial((0..n as i64).map(|j| (j * j * j % 23 - 7).into()).collect());
            let modulus = Quantity::from(257);
            let residue = Quantity::from(3).power_modulo(&(256 / n).into(), &modulus).unwrap();
            for (omega, modulus) in [(residue, Some(&modulus)), (Quantity::Root { k: -1, n }, None)] {
                let values = dft(&p, n, &omega, modulus).unwrap();
                for k in 0..n {
                    let wanted = p.at(&omega.power(&k.into()).unwrap(), modulus).unwrap();
                    let error = values.coefficients().get(k).unwrap_or(&Quantity::ZERO).combine('−', &wanted);
                    let error = modulus.map_or(Some(error.clone()), |modulus| error.modulo(modulus)).unwrap();
                    assert!(error.approximate().abs() < 1e-10, "entry {k} of {n}");
                }
            }
        }
    }

    #[test]
    fn it_has_no_value_unless_the_root_is_one_of_unity() {
        let p = Quantity::polynomial(vec![1.into(), 2.into()]);
        assert_eq!(dft(&p, 4, &3.into(), Some(&17.into())), None);
        assert_eq!(dft(&p, 4, &Quantity::Root { k: 1, n: 8 }, None), None);
    }
}
