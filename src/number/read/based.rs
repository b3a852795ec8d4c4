//! Numerals that name their base: `0x1f`, `(12 0 255)_256`, and `[12, 0, 255]` in the working one.

use super::digit_list::{LETTERS, enclosed, is_in_numeral, listed};
use super::groups::{
    Group, Joint, can_group, digits, groups, joint, length_from_the_right, period, split_while,
};
use super::token::{Tokenizer, is_suffix};
use super::{Expression, Misread, Parting, Read};
use crate::number::Base;

impl<'a> Tokenizer<'a> {
    /// The numeral that comes next, if it names its base or is a list of digits.
    pub(super) fn based(&mut self) -> Read<Option<Expression>> {
        if self.rest.starts_with(['(', '[', '{']) {
            return self.bracketed();
        }
        match self.subscripted()? {
            None => self.prefixed(),
            found => Ok(found),
        }
    }

    fn bracketed(&mut self) -> Read<Option<Expression>> {
        let (open, inner) = self.rest.split_at(1);
        let (inside, after) = split_while(inner, |c| is_in_numeral(c) || *c == b';');
        let Some(after) = after.strip_prefix([")", "]", "}"]["([{".find(open).unwrap_or(0)]) else {
            return Ok(None);
        };
        // LaTeX may put braces round the brackets. They go with the numeral.
        let is_braced = self.last() == Some('{') && after.starts_with('}');
        let commas = inside.bytes().filter(|c| b",;".contains(c)).count();
        if let Some((base, rest)) = self.subscript(&after[usize::from(is_braced)..])? {
            self.rest = rest;
            self.tokens.truncate(self.tokens.len() - usize::from(is_braced));
            return enclosed(inside, base, open == "[" || commas > 1 || inside.contains(", ")).map(Some);
        }
        if open != "[" {
            return Ok(None);
        }
        if self.shape.is_list() {
            // A column is written `[[1], [2]]`. Any other list in a list is a matrix or an index.
            let is_row = self.parting == Parting::Commas && commas == 0;
            return if is_row { Ok(None) } else { Err(Misread::at(open)) };
        }
        self.rest = after;
        listed(inside, self.reader.base).map(Some)
    }

    /// The base that a `0x`, `0o` or `0b` names. Among bare digits `0b` may be two, and `0x0c` one of many.
    pub(super) fn prefix(&self) -> Option<Base> {
        let letter = self.rest.strip_prefix('0')?.chars().next()?;
        let is_digit =
            self.bare.is_some_and(|base| base.get() <= LETTERS && letter.is_digit(base.get() as u32));
        let is_listed =
            || self.bare.is_some_and(|base| base.get() > LETTERS) && self.rest[2..].contains("0x");
        match letter {
            'x' if is_listed() => None,
            'x' | '×' if !is_digit => Some(Base::SIXTEEN),
            'o' if !is_digit => Base::new(8),
            'b' if !is_digit => Some(Base::TWO),
            _ => None,
        }
    }

    fn prefixed(&mut self) -> Read<Option<Expression>> {
        let Some(base) = self.prefix() else { return Ok(None) };
        let (prefix, text) = self.rest.split_at(self.rest.ceil_char_boundary(2));
        let (gap, text) =
            split_while(text, |c| *c == b'_' || *c == b' ' && prefix != "0×" && !self.shape.is_list());
        let are_digits = |text: &str| text.chars().all(|c| c.is_digit(base.get() as u32));
        let mut groups = self.words(text, &|next| !next.is_spaced() || are_digits(next.digits))?;
        let (repeating, mut rest) = self.period_after(text, &groups);
        let (first, last) = (groups[0].digits, groups.len() - 1);
        // A word processor turns the x of 0x10 into a times sign.
        if prefix == "0×" && !first.is_empty() && first.bytes().all(|c| c.is_ascii_digit()) {
            return Err(Misread::either(self.text, self.at()..self.at() + prefix.len(), ["0x", "0*"]));
        }
        // In a polynomial, `0x` can be a term.
        if (prefix == "0×" || self.shape.is_list()) && (first.is_empty() || !are_digits(&first[..1])) {
            return Ok(None);
        }
        // A suffix may follow, or the letter of a polynomial.
        let word = groups[last].digits;
        let tail = word.trim_start_matches(|c: char| c.is_digit(base.get() as u32));
        let is_apart = is_suffix(tail) || self.shape.is_list() && tail.starts_with(char::is_alphabetic);
        if is_apart && repeating.is_none() {
            groups[last].digits = &word[..word.len() - tail.len()];
            rest = &text[groups[last].end - tail.len()..];
        }
        self.positional(&groups, repeating.as_deref(), base, prefix.len() + gap.len(), rest).map(Some)
    }

    /// The groups of digits and letters that `text` begins with.
    pub(super) fn words(&self, text: &'a str, joins: &dyn Fn(&Group) -> bool) -> Read<Vec<Group<'a>>> {
        groups(text, u8::is_ascii_alphanumeric, self.takes_commas(), &|next| {
            self.joins(text, next) && joins(next)
        })
    }

    /// The period after these groups of `text`, if they have one, and what follows.
    pub(super) fn period_after(&self, text: &'a str, groups: &[Group]) -> (Option<String>, &'a str) {
        let rest = &text[groups[groups.len() - 1].end..];
        let after_point = match joint(rest, self.takes_commas()) {
            Some((Joint::Mark(_), after)) => Some(after),
            _ => groups.iter().any(|group| group.mark().is_some()).then_some(rest),
        };
        let found = after_point.and_then(|text| period(text, u8::is_ascii_alphanumeric));
        found.map_or((None, rest), |(period, rest)| (Some(period), rest))
    }

    /// Takes groups that begin `offset` bytes on, and goes on at `rest`.
    pub(super) fn positional(
        &mut self,
        groups: &[Group],
        period: Option<&str>,
        base: Base,
        offset: usize,
        rest: &'a str,
    ) -> Read<Expression> {
        if base.get() > LETTERS {
            let text = &self.rest[..groups[groups.len() - 1].end];
            self.rest = rest;
            return listed(text, base);
        }
        let value = pointed(groups, period, base)?;
        let whole = &groups[..groups.iter().position(|group| group.mark().is_some()).unwrap_or(groups.len())];
        if !can_group(whole) && length_from_the_right(whole).is_none() {
            return Err(self.ungrouped(&self.rest[..offset], whole));
        }
        self.rest = rest;
        Ok(value)
    }
}

/// Groups with at most one point among them.
fn pointed(groups: &[Group], period: Option<&str>, base: Base) -> Read<Expression> {
    let places = groups.iter().skip_while(|group| group.mark().is_none());
    if places.clone().filter_map(Group::mark).count() > 1 {
        return Err(Misread::Grouping);
    }
    let written = digits(groups.iter().map(|group| group.digits), base)?;
    if written.is_empty() {
        return Err(Misread::Unfinished);
    }
    Ok(Expression::pointed(
        written,
        places.map(|group| group.digits.len()).sum(),
        digits(period, base)?,
        base,
    ))
}
