//! Numbers as people type them.

mod clean;
mod expression;
mod literal;
mod polynomial;
mod ratio;
#[cfg(test)]
mod tests;

use super::{Base, Complex};
use dashu_int::IBig;
use dashu_ratio::RBig;
use expression::Parser;

/// Why a text is not a number of the kind asked for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Misread {
    Empty,
    Unexpected(char),
    Unfinished,
    /// Commas or points that neither group by three nor mark decimals.
    Grouping,
    NoSuchDigit {
        digit: String,
        base: u64,
    },
    /// The base of `(…)_b` is not from 2 to 36.
    LetterBase,
    Fraction,
    /// A fraction only because this language reads the mark before three digits as decimal.
    DecimalMark(char),
    DivisionByZero,
    /// A power or factorial that is not defined.
    Operand(char),
    TooLarge,
    TooInvolved,
}

/// How to read a text.
#[derive(Clone, Copy, Debug)]
pub struct Reader {
    /// The base of a digit list such as `[12, 0, 255]`.
    pub base: Base,
    /// The mark that groups thousands when it stands alone before three digits.
    pub group_mark: Option<char>,
    /// Values past this size are refused before they are computed.
    pub max_bits: usize,
}

impl Reader {
    /// Reads an integer, written in any of the ways that docs/numbers.md lists.
    pub fn integer(&self, text: &str) -> Result<IBig, Misread> {
        let text = self.clean(text)?;
        let mut parser = Parser::new(self, &text);
        let value = parser.whole()?.integer();
        match parser.doubtful_mark {
            // Even where the value is whole: whoever types 1.000 seldom means 1.
            Some(mark) => Err(Misread::DecimalMark(mark)),
            None => value.ok_or(Misread::Fraction),
        }
    }

    pub fn fraction(&self, text: &str) -> Result<RBig, Misread> {
        Parser::new(self, &self.clean(text)?).whole()?.reduced()
    }

    /// Reads bare digits in the working base: `1011`, `ff` or `12 0 255`.
    pub fn digits(&self, text: &str) -> Result<IBig, Misread> {
        let text = self.clean(text)?;
        if let Some(size) = text.strip_prefix('-').filter(|size| !size.contains(['+', '-'])) {
            return self.digits(size).map(|size| -size);
        }
        let b = self.base.get();
        let listed = b > 36 || (b > 10 && text.contains([' ', ',']) && !text.contains(char::is_alphabetic));
        if !text.chars().all(|c| c.is_ascii_alphanumeric() || literal::is_gap(c) || c == ',') {
            self.integer(&text)
        } else if listed {
            self.integer(&format!("[{text}]"))
        } else {
            self.integer(&format!("({})_{b}", text.replace(',', " ")))
        }
    }

    /// Reads `a + bi`, where either part may be missing or a fraction.
    pub fn complex(&self, text: &str) -> Result<Complex, Misread> {
        let text = self.clean(text)?.replace(' ', "");
        let mut sum = Complex::default();
        let mut rest = text.as_str();
        while !rest.is_empty() {
            let ends_term =
                |&(at, c): &(usize, char)| at > 0 && "+-".contains(c) && !rest[..at].ends_with('e');
            let (term, tail) =
                rest.split_at(rest.char_indices().find(ends_term).map_or(rest.len(), |(at, _)| at));
            let imaginary = term.matches(['i', 'j']).count() == 1;
            let factor = if imaginary { term.replace(['i', 'j', '*'], "") } else { term.to_owned() };
            let unit = if imaginary && matches!(factor.as_str(), "" | "+" | "-") { "1" } else { "" };
            let size = Parser::new(self, &(factor + unit)).whole()?.approximate();
            sum = sum + if imaginary { Complex::new(0.0, size) } else { size.into() };
            rest = tail;
        }
        Ok(sum)
    }

    fn clean(&self, text: &str) -> Result<String, Misread> {
        // Binary with a gap after every fourth digit is the longest sensible spelling.
        if text.len() > 2 * self.max_bits + 4096 {
            return Err(Misread::TooLarge);
        }
        Some(clean::plain(text)).filter(|text| !text.is_empty()).ok_or(Misread::Empty)
    }
}
