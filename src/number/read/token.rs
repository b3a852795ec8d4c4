//! Cuts a tidied text into numerals, letters and signs.

use super::decimal::Doubt;
use super::groups::{Group, Joint, split_while};
use super::{Expression, Limit, Misread, Parting, Read, Reader, Shape};
use crate::number::Base;
use std::ops::Range;

/// The signs that stand for `\frac`, for `\binom`, for `<<`, and for whatever parts two entries.
pub const FRACTION: char = '⁄';
pub const BINOMIAL: char = 'C';
pub const SHIFT: char = '≪';
pub const PARTING: char = '|';

/// What programming languages write after an integer.
const SUFFIXES: &str = "n l ll u ul ull u8 u16 u32 u64 u128 usize i32 i64 i128";

#[derive(Clone, Debug, PartialEq)]
pub struct Token {
    pub kind: Kind,
    pub place: Range<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Numeral(Numeral),
    Letter,
    Sign(char),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Numeral {
    pub value: Expression,
    pub is_decimal: bool,
    pub doubt: Option<Doubt>,
}

impl From<Expression> for Numeral {
    fn from(value: Expression) -> Self {
        Self { value, is_decimal: false, doubt: None }
    }
}

impl Token {
    pub fn sign(&self) -> Option<char> {
        if let Kind::Sign(sign) = self.kind { Some(sign) } else { None }
    }

    pub fn doubt(&self) -> Option<Doubt> {
        if let Kind::Numeral(numeral) = &self.kind { numeral.doubt } else { None }
    }

    fn ends_operand(&self) -> bool {
        self.sign().is_none_or(|sign| ")]}!".contains(sign))
    }
}

pub struct Tokenizer<'a> {
    pub(super) reader: &'a Reader,
    pub(super) shape: Shape,
    pub(super) parting: Parting,
    /// The base of digits that name none, if they are not decimal.
    pub(super) bare: Option<Base>,
    pub(super) text: &'a str,
    pub(super) rest: &'a str,
    pub(super) tokens: Vec<Token>,
    /// No numeral that begins before this place has a subscript.
    pub(super) unsubscripted: usize,
    letter: Option<char>,
    depth: isize,
    entries: usize,
}

impl<'a> Tokenizer<'a> {
    pub fn new(reader: &'a Reader, text: &'a str, shape: Shape, parting: Parting) -> Self {
        Self {
            reader,
            shape,
            parting,
            bare: (shape == Shape::Digits).then_some(reader.base),
            text,
            rest: text,
            tokens: Vec::new(),
            unsubscripted: if text.contains('_') { 0 } else { text.len() },
            letter: None,
            depth: 0,
            entries: 0,
        }
    }

    pub fn all(mut self) -> Read<Vec<Token>> {
        loop {
            let gap = self.at();
            self.rest = self.rest.trim_ascii_start();
            let start = self.at();
            if self.rest.is_empty() {
                return Ok(self.tokens);
            }
            if gap < start && self.gap_parts(&self.text[gap..start]) {
                self.push(Kind::Sign(PARTING), gap)?;
            }
            let kind = self.next()?;
            // `i2` is no power that has lost its level.
            let is_factor = kind == Kind::Letter
                && self.shape == Shape::Complex
                && self.rest.starts_with(|c: char| c.is_ascii_digit());
            self.push(kind, start)?;
            if is_factor {
                self.push(Kind::Sign('*'), self.at())?;
            }
        }
    }

    fn push(&mut self, kind: Kind, start: usize) -> Read<()> {
        let token = Token { kind, place: start..self.at() };
        match token.sign() {
            Some('(' | '[' | '{') => self.depth += 1,
            Some(')' | ']' | '}') => self.depth -= 1,
            Some(PARTING) => self.entries += 1,
            _ => {}
        }
        self.tokens.push(token);
        match () {
            () if self.entries > self.reader.max_entries => Err(Limit::Entries.into()),
            () if self.tokens.len() > self.reader.max_tokens() => Err(Limit::Operations.into()),
            () => Ok(()),
        }
    }

    /// Whether the gap just passed parts two entries. It does in `1 -2`, and not in `1 - 2`.
    fn gap_parts(&self, gap: &str) -> bool {
        let unsigned = self.rest.strip_prefix(['+', '-']).unwrap_or(self.rest);
        (self.parting == Parting::Spaces || self.parting == Parting::Cells && gap.contains(['\t', '\n']))
            && self.depth == 0
            && self.tokens.last().is_some_and(Token::ends_operand)
            && unsigned.starts_with(|c: char| c.is_ascii_alphanumeric() || "([{.\\".contains(c))
    }

    fn next(&mut self) -> Read<Kind> {
        let begins = |wanted: fn(&u8) -> bool, text: &str| text.as_bytes().first().is_some_and(wanted);
        if begins(|c| c.is_ascii_alphanumeric() || b"([{".contains(c), self.rest)
            && !self.is_times()
            && let Some(value) = self.based()?
        {
            self.skip_suffix();
            return Ok(Kind::Numeral(value.into()));
        }
        if let Some(base) =
            self.bare.filter(|_| begins(u8::is_ascii_alphanumeric, self.rest) && !self.is_in_exponent())
        {
            return Ok(Kind::Numeral(self.bare(base)?.into()));
        }
        // `.5` is a number, but not straight after another.
        let is_fresh = self.tokens.last().is_none_or(|last| !last.ends_operand());
        let is_mark =
            |c| c == '.' || c == ',' && matches!(self.parting, Parting::Nothing | Parting::Semicolons);
        if begins(
            u8::is_ascii_digit,
            self.rest.strip_prefix(is_mark).filter(|_| is_fresh).unwrap_or(self.rest),
        ) {
            let numeral = self.decimal()?;
            self.skip_suffix();
            return Ok(Kind::Numeral(numeral));
        }
        for (word, sign) in [(r"\frac", FRACTION), (r"\binom", BINOMIAL), ("<<", SHIFT), ("{,}", ',')] {
            if let Some(rest) = self.rest.strip_prefix(word) {
                self.rest = rest;
                return self.sign(sign);
            }
        }
        let is_times = self.is_times();
        let c = self.rest.chars().next().ok_or(Misread::Unfinished)?;
        self.rest = &self.rest[c.len_utf8()..];
        match c {
            _ if is_times => self.sign('*'),
            '×' => self.sign('*'),
            '/' if self.is_between_fractions() => self.sign('÷'),
            // Some write a sign again after a line break.
            '-' if self.last() == Some('-') && self.rest.starts_with([' ', '\n']) => Err(Misread::either(
                self.text,
                self.tokens[self.tokens.len() - 1].place.start..self.at(),
                ["-", "+"],
            )),
            ':' => self.sign('÷'),
            '√' if self.shape == Shape::Complex => self.sign(c),
            _ if "+-*/÷^!()[]{},;".contains(c) => self.sign(c),
            _ => self.letter(c),
        }
    }

    fn sign(&self, sign: char) -> Read<Kind> {
        match (sign, self.parting) {
            (';', Parting::Semicolons) | (',', Parting::Commas | Parting::SpacedCommas) => {
                Ok(Kind::Sign(PARTING))
            }
            (';' | ',', _) => Err(Misread::Unexpected(sign.into())),
            _ => Ok(Kind::Sign(sign)),
        }
    }

    fn letter(&mut self, c: char) -> Read<Kind> {
        let is_imaginary = matches!(c, 'i' | 'j');
        // In `e^2+2e+1`, the `2e+1` would be taken for 20.
        let is_exponent = || {
            self.text
                .as_bytes()
                .windows(4)
                .any(|it| matches!(it, [b'0'..=b'9', b'e', b'+' | b'-', b'0'..=b'9']))
        };
        let is_variable = c.is_alphabetic()
            && c != 'π'
            && self.parting == Parting::Nothing
            && !(c == 'e' && self.letter.is_none() && is_exponent());
        let is_wanted = match self.shape {
            Shape::Complex => is_imaginary,
            Shape::Polynomial => is_variable,
            // Whoever types 1+2i for a vector does not mean [1, 2].
            Shape::Vector => is_variable && !is_imaginary,
            _ => false,
        };
        match *self.letter.get_or_insert(c) {
            _ if !is_wanted => Err(Misread::Unexpected(c.into())),
            first if first != c => Err(Misread::TwoLetters([first, c])),
            _ => Ok(Kind::Letter),
        }
    }

    /// The x of `3 x 10^8`.
    fn is_times(&self) -> bool {
        let is_number = |text: &str| text.trim_start().starts_with(|c: char| c.is_ascii_digit() || c == '(');
        !self.shape.is_list()
            && self.rest.strip_prefix('x').is_some_and(is_number)
            && self.tokens.last().is_some_and(Token::ends_operand)
    }

    /// The middle slash of `1/2 / 3/4`, which has just been passed.
    fn is_between_fractions(&self) -> bool {
        let (top, after) = split_while(self.rest.trim_start(), u8::is_ascii_digit);
        let follows_fraction = matches!(&self.tokens[..], [.., slash, bottom] if slash.sign() == Some('/') && slash.place.end == bottom.place.start);
        follows_fraction && self.rest.starts_with(' ') && !top.is_empty() && after.starts_with('/')
    }

    /// In a list, the `n` of `2n` is a suffix only where it cannot be the variable.
    fn skip_suffix(&mut self) {
        let (word, rest) =
            split_while(self.rest.strip_prefix('_').unwrap_or(self.rest), u8::is_ascii_alphanumeric);
        let is_list = || self.parting == Parting::Semicolons || self.text.contains(", ");
        let is_entry = || is_list() && (rest.is_empty() || rest.starts_with([',', ';']));
        if !word.is_empty() && is_suffix(word) && (!self.shape.is_list() || is_entry()) {
            self.rest = rest;
        }
    }

    pub(super) fn at(&self) -> usize {
        self.text.len() - self.rest.len()
    }

    pub(super) fn last(&self) -> Option<char> {
        self.tokens.last()?.sign()
    }

    /// Whether `sign` is what came last, but for a plus or minus.
    pub(super) fn follows(&self, sign: char) -> bool {
        self.came_last(sign, "+-")
    }

    /// An exponent is decimal even among bare digits.
    fn is_in_exponent(&self) -> bool {
        self.came_last('^', "+-({")
    }

    fn came_last(&self, sign: char, but_for: &str) -> bool {
        let mut signs = self.tokens.iter().rev().take(3).map(Token::sign);
        signs.find(|last| !last.is_some_and(|last| but_for.contains(last))) == Some(Some(sign))
    }

    /// Whether this next group can be of the numeral that is being read.
    pub(super) fn joins(&self, text: &str, next: &Group) -> bool {
        match next.joint {
            Joint::Mark(_) => {
                self.parting == Parting::Nothing || !text[..next.start()].ends_with([' ', '\n'])
            }
            Joint::Break | Joint::Tab if self.parting == Parting::Cells => false,
            // `2^3 125` may be a product, and `1 234` in a list two entries.
            _ => !next.is_spaced() || self.parting != Parting::Spaces && !self.follows('^'),
        }
    }

    /// The error for gaps that cannot be grouping. The groups begin after `prefix`.
    pub(super) fn ungrouped(&self, prefix: &str, groups: &[Group]) -> Misread {
        let place = self.at() + prefix.len()..self.at() + prefix.len() + groups[groups.len() - 1].end;
        let words: Vec<_> = self.text[place.clone()].split_whitespace().collect();
        let sign = match self.parting {
            Parting::Commas | Parting::SpacedCommas => ", ",
            Parting::Semicolons => "; ",
            _ => "*",
        };
        Misread::either(self.text, place, [&words.concat(), &words.join(&[sign, prefix].concat())])
    }

    /// Whether a comma with a digit straight after it is part of a numeral.
    pub(super) fn takes_commas(&self) -> bool {
        self.parting != Parting::Commas
    }
}

pub fn is_suffix(word: &str) -> bool {
    SUFFIXES.split(' ').any(|known| known == word)
}
