//! Numerals in another base: `0x1f`, `1011_2`, `(12 0 255)_256`, `[12, 0, 255]`, and bare digits.

use super::groups::{Group, Joint, can_group, digits, groups, joint, length_from_the_right, period};
use super::groups::{split_while, ungrouped};
use super::token::{Tokenizer, is_suffix};
use super::{Expression, Misread, Parting, Read};
use crate::number::{Base, Digit};

/// Above this base the letters run out, and each digit is written as a decimal number.
const LETTERS: u64 = 36;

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

    /// Digits in `base` with no mark of it, in groups or as a list.
    pub(super) fn bare(&mut self, base: Base) -> Read<Expression> {
        let bytes = split_while(self.rest, |c| c.is_ascii_hexdigit() || *c == b':').0;
        if matches!(base.get(), 16 | 256)
            && bytes.contains(':')
            && bytes.split(':').all(|byte| byte.len() == 2)
        {
            self.rest = &self.rest[bytes.len()..];
            return Ok(Expression::Whole(digits(bytes.split(':'), Base::SIXTEEN)?, Base::SIXTEEN));
        }
        let (text, rest) = split_while(self.rest, |c| is_in_numeral(c) && *c != b'.');
        self.rest = rest;
        enclosed(text, base, text.contains(','))
    }

    fn bracketed(&mut self) -> Read<Option<Expression>> {
        let (open, inner) = self.rest.split_at(1);
        let (inside, after) = split_while(inner, |c| is_in_numeral(c) || *c == b';');
        let Some(after) = after.strip_prefix([")", "]", "}"]["([{".find(open).unwrap_or(0)]) else {
            return Ok(None);
        };
        // LaTeX may put braces round the brackets. The closing one is then read after the numeral.
        let is_braced = self.last() == Some('{') && after.starts_with('}');
        let commas = inside.bytes().filter(|c| b",;".contains(c)).count();
        if let Some((base, rest)) = self.subscript(&after[usize::from(is_braced)..])? {
            self.rest = rest;
            self.tokens.truncate(self.tokens.len() - usize::from(is_braced));
            return enclosed(inside, base, open == "[" || commas > 1 || inside.contains(", ")).map(Some);
        }
        if open != "[" || self.shape.is_list() {
            return Ok(None);
        }
        self.rest = after;
        listed(inside, self.reader.base).map(Some)
    }

    /// The `_2`, `_{16}` or `_b` that `text` begins with, and what follows it.
    fn subscript(&self, text: &'a str) -> Read<Option<(Base, &'a str)>> {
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
    fn subscripted(&mut self) -> Read<Option<Expression>> {
        // Each letter of `x x x …` would look along the same run again.
        if self.at() < self.unsubscripted {
            return Ok(None);
        }
        let before = |next: &Group| self.rest[..next.end - next.digits.len()].trim_ascii_end();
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
        let own = self.bare.unwrap_or(Base::TEN);
        let texts = || earlier.iter().map(|group| group.digits);
        let can_join = length_from_the_right(&[earlier, &[*last]].concat()).is_some()
            && earlier.iter().all(|group| group.mark().is_none())
            && digits(texts().chain([last.digits]), own).is_ok();
        let is_usual = matches!(base.get(), 2 | 8 | 10 | 16) || base == self.reader.base;
        match can_join {
            true if earlier.len() > 1
                || !is_usual && (base.get() > LETTERS || digits(texts(), base).is_err()) =>
            {
                Ok(None)
            }
            true if !is_usual || self.bare.is_some() => {
                let (first, place) = (earlier[0].digits, self.at()..self.at() + last.end);
                let readings = [&format!("({first})_{}", last.digits), &[first, last.digits].concat()];
                Err(Misread::either(self.text, place, readings.map(String::as_str)))
            }
            _ => Ok(Some((base, rest))),
        }
    }

    /// The base that a `0x`, `0o` or `0b` names. Among bare digits `0b` may be two, and `0x0c` one of many.
    fn prefix(&self) -> Option<Base> {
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
    fn words(&self, text: &'a str, joins: &dyn Fn(&Group) -> bool) -> Read<Vec<Group<'a>>> {
        let is_tight = self.parting == Parting::Spaces || self.follows('^');
        groups(text, u8::is_ascii_alphanumeric, self.takes_commas(), &|next| {
            !(is_tight && next.is_spaced()) && joins(next)
        })
    }

    /// The period after these groups of `text`, if they have one, and what follows.
    fn period_after(&self, text: &'a str, groups: &[Group]) -> (Option<String>, &'a str) {
        let rest = &text[groups[groups.len() - 1].end..];
        let after_point = match joint(rest, self.takes_commas()) {
            Some((Joint::Mark(_), after)) => Some(after),
            _ => groups.iter().any(|group| group.mark().is_some()).then_some(rest),
        };
        let found = after_point.and_then(|text| period(text, u8::is_ascii_alphanumeric));
        found.map_or((None, rest), |(period, rest)| (Some(period), rest))
    }

    /// Takes groups that begin `offset` bytes on, and goes on at `rest`.
    fn positional(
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
            return Err(ungrouped(self.text, self.at() + offset, whole, &self.rest[..offset]));
        }
        self.rest = rest;
        Ok(value)
    }
}

fn is_in_numeral(c: &u8) -> bool {
    c.is_ascii_alphanumeric() || c.is_ascii_whitespace() || b"_',.".contains(c)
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

/// Digits whose end is not in doubt, so that any gap may group them. With `is_parted` a comma is no point.
fn enclosed(text: &str, base: Base, is_parted: bool) -> Read<Expression> {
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
fn listed(text: &str, base: Base) -> Read<Expression> {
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
