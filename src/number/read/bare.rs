//! Digits in the working base with no mark of it, for those who have chosen to type so.

use super::digit_list::{LETTERS, enclosed, is_in_numeral};
use super::groups::{digits, split_while};
use super::token::{Kind, Token, Tokenizer};
use super::{Effort, Expression, Misread, Parsed, Read, Reader, Shape};
use crate::number::{Base, write};

impl Tokenizer<'_> {
    /// In groups, as a list, or as bytes with colons between them.
    pub(super) fn bare(&mut self, base: Base) -> Read<Expression> {
        let bytes = split_while(self.rest, |c| c.is_ascii_hexdigit() || *c == b':').0;
        if matches!(base.get(), 16 | 256)
            && bytes.contains(':')
            && bytes.split(':').all(|byte| byte.len() == 2)
        {
            self.rest = &self.rest[bytes.len()..];
            return Ok(Expression::Whole(digits(bytes.split(':'), Base::SIXTEEN)?, Base::SIXTEEN));
        }
        let (text, rest) = split_while(self.rest, is_in_numeral);
        self.rest = rest;
        // Points part digits as in 192.168.0.1, or group them by three.
        let is_parted = text.split('.').skip(1).all(|group| group.len() == 3)
            || base.get() > LETTERS && text.matches('.').count() > 1;
        if is_parted { enclosed(&text.replace('.', ","), base, true) } else { enclosed(text, base, false) }
    }
}

impl Reader {
    /// In a calculation such as `2^64-1`, the numerals may as well be decimal.
    pub(super) fn digits_or_decimal<'a>(&self, text: &'a str) -> Read<Parsed<'a>> {
        let is_operation =
            |c: u8| b"+-*/^!<\\".contains(&c) || !c.is_ascii() || c == b'.' && self.base == Base::TEN;
        if !text.trim_start_matches(['+', '-', '(', ' ']).bytes().any(is_operation) {
            return self.parsed(text, Shape::Digits);
        }
        let [digits, decimal] = [Shape::Digits, Shape::Integer].map(|shape| {
            let parsed = self.parsed(text, shape)?;
            Ok((self.evaluate(&parsed.entries, shape, Effort::Sketch)?, parsed))
        });
        match (digits, decimal) {
            (Ok((one, digits)), Ok((other, decimal))) if one != other && self.base != Base::TEN => {
                let decimal = match decimal.tokens.len() {
                    // Such as 1e+6, which has no digits to mark.
                    1 if !other.are_stand_ins => format!("({})_10", write::fraction(&other.values[0])),
                    _ => decimal.marked(Base::TEN),
                };
                Err(Misread::Ambiguous([digits.marked(self.base), decimal]))
            }
            (_, Ok((_, parsed))) | (Ok((_, parsed)), _) => Ok(parsed),
            (Err(misread), Err(Misread::Unexpected(_))) | (_, Err(misread)) => Err(misread),
        }
    }
}

impl Parsed<'_> {
    /// The text with `base` named after each numeral for which that matters.
    fn marked(&self, base: Base) -> String {
        self.rewritten(|Token { kind, place }, source| {
            let is_exponent = self.text[..place.start].trim_end_matches(['(', '{', ' ']).ends_with('^');
            let source = source.trim_end();
            let is_bare =
                source.bytes().all(|c| c.is_ascii_hexdigit() || c == b' ') && !source.starts_with("0b");
            let matters = matches!(kind, Kind::Numeral(_)) && is_bare && !is_exponent && source.len() > 1;
            matters.then(|| format!("({source})_{}", base.get()))
        })
    }
}
