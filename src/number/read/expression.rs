//! Recursive descent over a cleaned text:
//!
//! ```text
//! sum     = product { ("+" | "-") product }
//! product = power { ("*" | "/") power }
//! power   = ("+" | "-") power | atom [ "!" ] [ "^" power ]
//! atom    = numeral | "[" digits "]" | "(" sum ")"
//! ```

use super::clean::SUBSCRIPT;
use super::literal::{self, is_gap};
use super::ratio::{Budget, Ratio};
use super::{Misread, Reader};
use dashu_int::UBig;

const MAX_DEPTH: usize = 32;

pub struct Parser<'a> {
    reader: &'a Reader,
    rest: &'a str,
    budget: Budget,
    depth: usize,
    pub doubtful_mark: Option<char>,
}

impl<'a> Parser<'a> {
    pub fn new(reader: &'a Reader, text: &'a str) -> Self {
        Self { reader, rest: text, budget: Budget::new(reader.max_bits), depth: 0, doubtful_mark: None }
    }

    pub fn whole(&mut self) -> Result<Ratio, Misread> {
        let value = self.sum()?;
        if self.rest.trim().is_empty() { Ok(value) } else { Err(self.surprise()) }
    }

    /// Reads a further text, from the same budget.
    pub fn another(&mut self, text: &'a str) -> Result<Ratio, Misread> {
        self.rest = text;
        self.whole()
    }

    fn sum(&mut self) -> Result<Ratio, Misread> {
        let mut sum = self.product()?;
        while let Some(sign) = self.accept("+-") {
            let term = self.product()?;
            sum = self.budget.add(sum, if sign == '-' { term.negated() } else { term })?;
        }
        Ok(sum)
    }

    fn product(&mut self) -> Result<Ratio, Misread> {
        let mut product = self.power()?;
        while let Some(operator) = self.accept("*/") {
            let factor = self.power()?;
            product =
                self.budget.multiply(product, if operator == '/' { factor.inverse()? } else { factor })?;
        }
        Ok(product)
    }

    fn power(&mut self) -> Result<Ratio, Misread> {
        self.depth += 1;
        if self.depth > MAX_DEPTH {
            return Err(Misread::TooInvolved);
        }
        let value = match self.accept("+-") {
            Some('-') => self.power()?.negated(),
            Some(_) => self.power()?,
            None => {
                let mut value = self.atom()?;
                if self.accept("!").is_some() {
                    value = self.budget.factorial(&value)?;
                }
                if self.accept("^").is_some() {
                    let exponent = self.power()?;
                    value = self.budget.power(value, &exponent)?;
                }
                value
            }
        };
        self.depth -= 1;
        Ok(value)
    }

    fn atom(&mut self) -> Result<Ratio, Misread> {
        self.rest = self.rest.trim_start();
        if let Some(value) = self.marked_numeral()? {
            return Ok(value.into());
        }
        match self.accept("([") {
            Some('(') => {
                let value = self.sum()?;
                self.accept(")").map(|_| value).ok_or_else(|| self.surprise())
            }
            Some(_) => {
                let (inside, rest) = self.rest.split_once(']').ok_or(Misread::Unfinished)?;
                self.rest = rest;
                Ok(literal::list(inside, self.reader.base, &mut self.budget)?.into())
            }
            None => self.decimal(),
        }
    }

    /// `(1011)_2`, `1011₂` or `0b1011`, if that is what comes next.
    fn marked_numeral(&mut self) -> Result<Option<UBig>, Misread> {
        let bracketed = self.rest.strip_prefix('(');
        let (word, after) =
            split_while(bracketed.unwrap_or(self.rest), |c| c.is_ascii_alphanumeric() || is_gap(c));
        let subscript = match bracketed {
            Some(_) => after.strip_prefix(')').and_then(|after| after.strip_prefix(['_', SUBSCRIPT])),
            None => after.strip_prefix(SUBSCRIPT),
        };
        let (digits, base, rest) = match (subscript, bracketed, word.get(..2)) {
            (Some(subscript), ..) => {
                let (base, rest) = split_while(subscript, |c| c.is_ascii_digit());
                (word, base.parse().map_err(|_| Misread::LetterBase)?, rest)
            }
            (None, None, Some("0x")) => (&word[2..], 16, after),
            (None, None, Some("0o")) => (&word[2..], 8, after),
            (None, None, Some("0b")) => (&word[2..], 2, after),
            _ => return Ok(None),
        };
        self.rest = rest;
        literal::positional(digits, base, &mut self.budget).map(Some)
    }

    fn decimal(&mut self) -> Result<Ratio, Misread> {
        if !self.rest.starts_with(|c: char| c.is_ascii_digit() || c == '.' || c == ',') {
            return Err(self.surprise());
        }
        let (numeral, rest) =
            split_while(self.rest, |c| c.is_ascii_digit() || is_gap(c) || c == '.' || c == ',');
        self.rest = rest;
        let decimal = literal::decimal(numeral, self.reader.group_mark)?;
        let digits = literal::positional(&decimal.digits, 10, &mut self.budget)?;
        let mut exponent = Ratio::from(UBig::from(decimal.places)).negated();
        if let Some(written) = self.exponent()? {
            exponent = self.budget.add(exponent, written)?;
        } else if decimal.places == 0 {
            return Ok(digits.into());
        } else {
            self.doubtful_mark = self.doubtful_mark.or(decimal.doubtful_mark);
        }
        let scale = self.budget.power(UBig::from(10u8).into(), &exponent)?;
        self.budget.multiply(digits.into(), scale)
    }

    /// The `e-3` of `1.5e-3`.
    fn exponent(&mut self) -> Result<Option<Ratio>, Misread> {
        let Some(signed) = self.rest.strip_prefix('e') else { return Ok(None) };
        let (digits, rest) =
            split_while(signed.strip_prefix(['+', '-']).unwrap_or(signed), |c| c.is_ascii_digit());
        if digits.is_empty() {
            return Ok(None);
        }
        self.rest = rest;
        let size = Ratio::from(literal::positional(digits, 10, &mut self.budget)?);
        Ok(Some(if signed.starts_with('-') { size.negated() } else { size }))
    }

    fn accept(&mut self, any_of: &str) -> Option<char> {
        let rest = self.rest.trim_start();
        let next = rest.chars().next().filter(|&c| any_of.contains(c))?;
        self.rest = &rest[next.len_utf8()..];
        Some(next)
    }

    fn surprise(&self) -> Misread {
        self.rest.trim_start().chars().next().map_or(Misread::Unfinished, Misread::Unexpected)
    }
}

fn split_while(text: &str, wanted: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(|c| !wanted(c)).unwrap_or(text.len()))
}
