//! A base after the digits, as in `1011_2`. An underscore may also group.

use super::digit_list::LETTERS;
use super::groups::{Group, digits, length_from_the_left, length_from_the_right, split_while};
use super::token::Tokenizer;
use super::{Expression, Misread, Read};
use crate::number::Base;

impl<'a> Tokenizer<'a> {
    /// The `_2`, `_{16}` or `_b` that `text` begins with, and what follows it.
    pub(super) fn subscript(&self, text: &'a str) -> Read<Option<(Base, &'a str)>> {
        let Some(text) = text.trim_start().strip_prefix('_') else { return Ok(None) };
        let (opening, text) = split_while(text.trim_start(), |c| b"({".contains(c));
        let (name, rest) =
            text.strip_prefix('b').map_or(split_while(text, u8::is_ascii_digit), |rest| ("b", rest));
        let base = if name == "b" { Some(self.reader.base) } else { name.parse().ok().and_then(Base::new) };
        let rest = rest
            .split_at_checked(opening.len())
            .filter(|(closing, _)| closing.bytes().all(|c| b")}".contains(&c)));
        base.zip(rest).map(|(base, (_, rest))| Some((base, rest))).ok_or(Misread::NoSuchBase)
    }

    /// `1011_{2}` or `1011_2`, but not `1_000`.
    pub(super) fn subscripted(&mut self) -> Read<Option<Expression>> {
        // Each letter of `x x x …` would look along the same run again.
        if self.at() < self.unsubscripted {
            return Ok(None);
        }
        let before = |next: &Group| self.rest[..next.start()].trim_ascii_end();
        let groups =
            self.words(self.rest, &|next| !next.is_spaced() || self.base_ending(before(next)).is_none())?;
        let (repeating, after) = self.period_after(self.rest, &groups);
        let (last, earlier) = groups.split_last().expect("there is always a first group");
        let (groups, (base, rest)) = match self.subscript(after)? {
            Some((base, _)) if base.get() > LETTERS && !after.starts_with("_{") => {
                return Err(Misread::at(after));
            }
            Some(subscript) => (&groups[..], subscript),
            None if let Some(subscript) = self.last_as_base(earlier, last)? => (earlier, subscript),
            None => {
                self.unsubscripted = self.at() + last.end;
                return Ok(None);
            }
        };
        self.positional(groups, repeating.as_deref(), base, 0, rest).map(Some)
    }

    /// Where the `_16` that `text` ends in begins, if that can be a base. In a polynomial a letter may follow it.
    fn base_ending(&self, text: &str) -> Option<usize> {
        let at = text.bytes().rev().take(4).position(|c| c == b'_').map(|back| text.len() - back - 1)?;
        let (name, letter) = split_while(&text[at + 1..], u8::is_ascii_digit);
        let is_named = match name.len() {
            0 => letter == "b" && self.bare.is_none(),
            1 | 2 => !name.starts_with('0') && letter.len() <= usize::from(self.shape.is_list()),
            _ => false,
        };
        is_named.then_some(at)
    }

    /// The base that the `_16` of `10_16` names and what follows it, unless it is one more group.
    fn last_as_base(&self, earlier: &[Group], last: &Group) -> Read<Option<(Base, &'a str)>> {
        let Some(at) = self.base_ending(&self.rest[..last.end]).filter(|_| self.prefix().is_none()) else {
            return Ok(None);
        };
        if last.digits == "1" && earlier[0].digits.len() == 1 {
            return Ok(None);
        }
        let (base, rest) = self.subscript(&self.rest[at..])?.ok_or(Misread::NoSuchBase)?;
        let groups = [earlier, &[*last]].concat();
        let texts = || earlier.iter().map(|group| group.digits);
        // Before a point groups are counted from the right, and after it from the left.
        let point = groups.iter().position(|group| group.mark().is_some());
        let length = point.map_or(length_from_the_right(&groups), |at| length_from_the_left(&groups[at..]));
        let can_group =
            length.is_some() && digits(texts().chain([last.digits]), self.bare.unwrap_or(Base::TEN)).is_ok();
        let can_be_base = base.get() <= LETTERS && digits(texts(), base).is_ok();
        let is_usual =
            self.bare.is_none() && (matches!(base.get(), 2 | 8 | 10 | 16) || base == self.reader.base);
        let is_one_of_many = groups.len() - point.unwrap_or(0) > 2;
        match () {
            () if !can_group || is_usual && can_be_base && (point.is_some() || !is_one_of_many) => {
                Ok(Some((base, rest)))
            }
            () if is_one_of_many || !can_be_base => Ok(None),
            () => {
                let (digits, name) = (&self.rest[..at], last.digits);
                let readings = [&format!("({digits})_{name}"), &[digits, name].concat()];
                Err(Misread::either(self.text, self.at()..self.at() + last.end, readings.map(String::as_str)))
            }
        }
    }
}
