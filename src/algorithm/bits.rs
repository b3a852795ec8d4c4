//! Binary numbers held in machine words. Moving bits is copying, so the cost model does not count it.

use crate::number::{Digit, Digits, Natural};

const WORD: usize = Digit::BITS as usize;

pub fn length(x: &[Digit]) -> usize {
    x.last().map_or(0, |top| x.len() * WORD - top.leading_zeros() as usize)
}

/// 2ᵏ
pub fn power(k: usize) -> Natural {
    left(&[1], k)
}

/// x · 2ᵏ
pub fn left(x: &[Digit], k: usize) -> Natural {
    let mut words = vec![0; k / WORD + x.len() + 1];
    for (i, &word) in x.iter().enumerate() {
        let wide = u64::from(word) << (k % WORD);
        words[k / WORD + i] |= wide as Digit;
        words[k / WORD + i + 1] = (wide >> WORD) as Digit;
    }
    words.into()
}

/// The `count` bits of x from place `from` up.
pub fn slice(x: &[Digit], from: usize, count: usize) -> Natural {
    let count = count.min((x.len() * WORD).saturating_sub(from));
    let x = &x[x.len().min(from / WORD)..];
    let word = |i: usize| ((u64::from(x.at(i + 1)) << WORD | u64::from(x[i])) >> (from % WORD)) as Digit;
    let mut words: Vec<_> = (0..count.div_ceil(WORD)).map(word).collect();
    if let Some(top) = words.last_mut() {
        *top &= Digit::MAX >> (count.next_multiple_of(WORD) - count);
    }
    words.into()
}

/// ⌊x / 2ᵏ⌋
pub fn right(x: &[Digit], k: usize) -> Natural {
    slice(x, k, usize::MAX)
}
