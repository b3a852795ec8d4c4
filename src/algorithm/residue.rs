//! Arithmetic modulo a number that fits a machine word.

pub fn multiply(x: u64, y: u64, m: u64) -> u64 {
    x.checked_mul(y)
        .map_or_else(|| (u128::from(x) * u128::from(y) % u128::from(m)) as u64, |product| product % m)
}

pub fn power(x: u64, exponent: u64, m: u64) -> u64 {
    (0..u64::BITS - exponent.leading_zeros()).rev().fold(1 % m, |power, bit| {
        let square = multiply(power, power, m);
        if exponent >> bit & 1 == 1 { multiply(square, x, m) } else { square }
    })
}

/// Miller and Rabin's test, which these witnesses make exact below 2⁶⁴.
pub fn is_prime(p: u64) -> bool {
    let twos = p.saturating_sub(1).trailing_zeros();
    let passes = |witness: u64| {
        let mut squares =
            std::iter::successors(Some(power(witness, (p - 1) >> twos, p)), |&x| Some(multiply(x, x, p)))
                .take(twos as usize);
        witness == p || squares.clone().next() == Some(1) || squares.any(|x| x == p - 1)
    };
    p == 2 || p > 2 && p % 2 == 1 && [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37].into_iter().all(passes)
}

/// For n a power of two and m odd, ω is a principal n-th root of unity just if ω^(n/2) = −1.
pub fn is_principal(root: u64, n: u64, m: u64) -> bool {
    if n == 1 { root % m == 1 } else { power(root, n / 2, m) == m - 1 }
}

/// A principal n-th root modulo the power q of an odd prime p. There is one just if n divides p − 1.
pub fn root_of_prime_power(n: u64, p: u64, q: u64) -> Option<u64> {
    let candidates =
        (1..q).take_while(|_| (p - 1).is_multiple_of(n)).map(|g| power(g, q / p * (p - 1) / n, q));
    candidates.into_iter().find(|&root| is_principal(root, n, q))
}

/// The same for any odd m below 2³², joined from its prime powers. An error is a prime that has none.
pub fn root(n: u64, m: u64) -> Result<u64, u64> {
    let (mut root, mut done) = (0, 1);
    while done < m {
        let rest = m / done;
        let p = (3..).take_while(|p| p * p <= rest).find(|&p| rest.is_multiple_of(p)).unwrap_or(rest);
        let q = std::iter::successors(Some(p), |q| Some(q * p))
            .take_while(|&q| rest.is_multiple_of(q))
            .last()
            .unwrap_or(p);
        let missing = (root_of_prime_power(n, p, q).ok_or(p)? + q - root % q) % q;
        root += done * multiply(missing, power(done, q / p * (p - 1) - 1, q), q);
        done *= q;
    }
    Ok(root)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_root_is_found_just_where_trying_every_residue_finds_one() {
        for (m, n) in (3..400).step_by(2).flat_map(|m| [1, 2, 4, 8].map(|n| (m, n))) {
            assert_eq!(
                root(n, m).is_ok_and(|root| is_principal(root, n, m)),
                (0..m).any(|root| is_principal(root, n, m)),
                "{n}, {m}"
            );
            assert_eq!(is_prime(m), (2..m).all(|p| m % p != 0));
        }
    }
}
