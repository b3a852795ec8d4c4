//! Digits in any base, as letters or as a list of numbers.

use super::groups::{digits, split_while};
use super::{Expression, Misread, Read};
use crate::number::{Base, Digit};

/// Above this base the letters run out, and each digit is written as a decimal number.
pub const LETTERS: u64 = 36;

pub fn is_in_numeral(c: &u8) -> bool {
    c.is_ascii_alphanumeric() || c.is_ascii_whitespace() || b"_',.".contains(c)
}

/// Digits whose end is not in doubt, so that any gap may group them. With `is_parted` a comma is no point.
pub fn enclosed(text: &str, base: Base, is_parted: bool) -> Read<Expression> {
    let words = || {
        text.split(|c: char| c.is_ascii_whitespace() || c == ',' || c == ';').filter(|word| !word.is_empty())
    };
    let has_point = text.contains('.') || !is_parted && text.contains(',');
    let is_decimal = words().all(|word| word.bytes().all(|c| c.is_ascii_digit()));
    // Longhand writes 0xcf as (12 15) in base 16. But `01 00` and `12 34` can only be groups of letter digits.
    let are_groups = || {
        let is_digit = |word: &str| word.parse::<Digit>().is_ok_and(|digit| digit <= base.max_digit());
        let (first, length) = (words().next().map_or(0, str::len), words().nth(1).map_or(0, str::len));
        words().skip(1).all(|word| word.len() == length)
            && (first == length && length == 2 || first <= length && length > 2)
            && words().any(|word| word.starts_with('0') || !is_digit(word))
    };
    if base.get() > LETTERS
        || base.get() > 10 && is_decimal && !has_point && words().nth(1).is_some() && !are_groups()
    {
        return listed(text, base);
    }
    let point = text.find(['.', ',']).filter(|_| has_point);
    let (whole, places) = point.map_or((text, ""), |at| (&text[..at], &text[at + 1..]));
    if places.contains(['.', ',']) {
        return Err(Misread::Grouping);
    }
    let [whole, places] =
        [whole, places].map(|text| digits(text.split(|c: char| !c.is_ascii_alphanumeric()), base));
    let (mut written, places) = (whole?, places?);
    written.extend(&places);
    if written.is_empty() {
        return Err(Misread::Unfinished);
    }
    Ok(Expression::pointed(written, places.len(), Vec::new(), base))
}

/// Digits as numbers, the leading one first: `12, 0, 255` or `0x0c 0x00 0xff`.
pub fn listed(text: &str, base: Base) -> Read<Expression> {
    let (mut digits, mut rest) = (Vec::new(), text.trim_ascii_start());
    while !rest.is_empty() {
        let (entry, after) = split_while(rest, u8::is_ascii_alphanumeric);
        if !entry.starts_with(|c: char| c.is_ascii_digit()) {
            return Err(Misread::at(rest));
        }
        let digit =
            entry.strip_prefix("0x").map_or_else(|| entry.parse(), |hex| Digit::from_str_radix(hex, 16));
        let digit = digit.ok().filter(|&digit| digit <= base.max_digit());
        digits.push(digit.ok_or_else(|| Misread::NoSuchDigit { digit: entry.to_owned(), base: base.get() })?);
        let after = after.trim_ascii_start();
        rest = after.strip_prefix([',', ';']).unwrap_or(after).trim_ascii_start();
    }
    Ok(Expression::Whole(digits, base))
}
