//! Numbers as people type them. docs/numbers.md is the manual.
//!
//! A text is [tidied](tidy), cut into [tokens](token), parsed by one [grammar] and then [worked
//! out](evaluate) within a budget. A text with one sensible reading gets it; one with two is refused with both.

mod amount;
mod bare;
mod based;
mod characters;
mod decimal;
mod digit_list;
mod evaluate;
mod expression;
mod grammar;
mod groups;
mod latex;
mod limits;
mod list;
mod misread;
mod mixed;
mod respell;
mod subscript;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod tidy;
mod token;

pub use grammar::MAX_DEPTH;
pub use misread::{Limit, Misread};

use super::{Base, Complex};
use dashu_int::IBig;
use dashu_ratio::RBig;
use expression::Expression;
use list::Parting;
use misread::Read;
use token::{Kind, Token, Tokenizer};

/// What a text is to be read as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Integer,
    /// An integer whose bare digits are in the working base.
    Digits,
    Fraction,
    /// It gives the real part, and then the imaginary one if there is any.
    Complex,
    /// Both give entries from the lowest power up, and take a list or a polynomial.
    Polynomial,
    Vector,
}

impl Shape {
    fn is_list(self) -> bool {
        matches!(self, Self::Polynomial | Self::Vector)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effort {
    /// Large values are only sized. That is quick, and finds nearly every text that is past a limit.
    Sketch,
    Full,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Values {
    pub values: Vec<RBig>,
    /// Whether a sketch has put numbers in their place that are no longer, and mostly as long.
    pub are_stand_ins: bool,
}

/// How to read a text.
#[derive(Clone, Copy, Debug)]
pub struct Reader {
    /// The working base, which is that of a digit list such as `[12, 0, 255]`.
    pub base: Base,
    /// The mark that groups thousands when it stands alone before three digits.
    pub group_mark: Option<char>,
    pub decimal_mark: char,
    /// Values past this size are refused before they are computed.
    pub max_bits: usize,
    pub max_entries: usize,
}

struct Parsed<'a> {
    text: &'a str,
    parting: Parting,
    tokens: Vec<Token>,
    entries: Vec<Expression>,
}

impl Reader {
    pub fn read(&self, text: &str, shape: Shape, effort: Effort) -> Read<Values> {
        if text.len() > self.max_length(shape) {
            return Err(self.why_so_long(text, shape).into());
        }
        let text = tidy::tidied(text)?;
        // A number may be given in two or three ways, as the page echoes it.
        let mut sides = text
            .splitn(if shape.is_list() { 1 } else { 3 }, '=')
            .map(|side| self.side(side.trim(), shape, effort));
        let values = sides.next().unwrap_or(Err(Misread::Empty))?;
        if sides.all(|side| side.as_ref() == Ok(&values)) { Ok(values) } else { Err(Misread::at("=")) }
    }

    fn side(&self, text: &str, shape: Shape, effort: Effort) -> Read<Values> {
        let parsed =
            if shape == Shape::Digits { self.digits_or_decimal(text)? } else { self.parsed(text, shape)? };
        // Even where the value is whole: whoever types 1.000 seldom means 1.
        let mut doubts = parsed.tokens.iter().filter_map(Token::doubt);
        match doubts.find(|doubt| doubt.is_decimal && !doubt.is_mantissa) {
            Some(doubt) if matches!(shape, Shape::Integer | Shape::Digits) => {
                Err(Misread::DecimalMark(doubt.mark))
            }
            _ => self.evaluate(&parsed.entries, shape, effort),
        }
    }

    /// The exact values, after a sketch has found them within the limits.
    pub fn values(&self, text: &str, shape: Shape) -> Read<Vec<RBig>> {
        let sketch = self.read(text, shape, Effort::Sketch)?;
        Ok(if sketch.are_stand_ins { self.read(text, shape, Effort::Full)? } else { sketch }.values)
    }

    pub fn integer(&self, text: &str) -> Read<IBig> {
        Ok(self.values(text, Shape::Integer)?.remove(0).into_parts().0)
    }

    pub fn complex(&self, text: &str) -> Read<Complex> {
        let parts = self.values(text, Shape::Complex)?;
        let part = |at: usize| parts.get(at).map_or(0.0, |part| part.to_f64().value());
        Ok(Complex::new(part(0), part(1)))
    }

    /// Whether every numeral of an integer is decimal.
    pub fn is_decimal(&self, text: &str) -> bool {
        let is_other = |token: &Token| match &token.kind {
            Kind::Numeral(numeral) => !numeral.is_decimal,
            _ => false,
        };
        tidy::tidied(text).is_ok_and(|text| {
            self.parsed(&text, Shape::Fraction).is_ok_and(|it| !it.tokens.iter().any(is_other))
        })
    }

    fn parsed<'a>(&self, text: &'a str, shape: Shape) -> Read<Parsed<'a>> {
        if shape.is_list() { self.list(text, shape) } else { self.parse(text, shape, Parting::Nothing) }
    }

    fn parse<'a>(&self, text: &'a str, shape: Shape, parting: Parting) -> Read<Parsed<'a>> {
        let tokens = Tokenizer::new(self, text, shape, parting).all()?;
        let entries =
            if tokens.is_empty() && shape.is_list() { Vec::new() } else { grammar::entries(text, &tokens)? };
        Ok(Parsed { text, parting, tokens, entries })
    }
}
