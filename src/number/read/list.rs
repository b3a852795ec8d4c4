//! Finds what parts the entries of a list. A comma may also mark decimals, and a space may also group.

use super::groups::{groups, length_from_the_right};
use super::token::Kind;
use super::{Effort, Misread, Parsed, Read, Reader, Shape};
use crate::number::write;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Parting {
    /// The text is one number, or a polynomial.
    Nothing,
    Semicolons,
    Commas,
    /// Only those commas that cannot be part of a numeral, as when a space follows.
    SpacedCommas,
    /// Tabs and line breaks.
    Cells,
    Spaces,
}

impl Reader {
    pub(super) fn list<'a>(&self, text: &'a str, shape: Shape) -> Read<Parsed<'a>> {
        let inside = unbracketed(text);
        let is_unbracketed = inside.len() == text.len();
        let parse = |parting| self.parse(inside, shape, parting);
        let (first, second) = self.partings(inside, is_unbracketed);
        let other = || second.and_then(|second| parse(second).ok());
        let misread = match parse(first) {
            Ok(parsed) => return self.unrivalled(parsed, other(), shape, is_unbracketed),
            Err(limit @ Misread::Past(_)) => return Err(limit),
            Err(misread) => misread,
        };
        // A text with a letter is a polynomial, unless it is in square brackets.
        let is_at_letter =
            matches!(&misread, Misread::Unexpected(what) if what.starts_with(char::is_alphabetic));
        let has_letter = |parsed: &Parsed| parsed.tokens.iter().any(|token| token.kind == Kind::Letter);
        let polynomial = (!text.starts_with('[')).then(|| parse(Parting::Nothing));
        if let Some(read) = polynomial.filter(|read| is_at_letter || read.as_ref().is_ok_and(has_letter)) {
            return read;
        }
        // In English, `1,2 3` is more likely to lack a comma than to have a decimal one.
        let lacks_comma = (first, second) == (Parting::Commas, Some(Parting::Spaces))
            && self.decimal_mark != ','
            && !inside.split(' ').any(looks_grouped)
            && !inside.split(' ').all(|word| word.contains(','));
        other().filter(|_| !lacks_comma).ok_or(misread)
    }

    /// `parsed`, unless the `other` way to part the text is as sensible and gives other values.
    fn unrivalled<'a>(
        &self,
        parsed: Parsed<'a>,
        other: Option<Parsed>,
        shape: Shape,
        is_unbracketed: bool,
    ) -> Read<Parsed<'a>> {
        let rival = other.filter(|other| self.is_rival(&parsed, other, is_unbracketed));
        match rival.and_then(|rival| self.written(&rival, shape).ok()) {
            Some(rival)
                if let own = self.written(&parsed, shape)?
                    && (own != rival || own.contains('…')) =>
            {
                Err(Misread::Ambiguous([own, rival]))
            }
            _ => Ok(parsed),
        }
    }

    /// What most likely parts the entries, and what else may.
    fn partings(&self, text: &str, is_unbracketed: bool) -> (Parting, Option<Parting>) {
        let (mut has_tight_comma, mut has_spaced_comma, mut has_space) = (false, false, false);
        for pair in text.as_bytes().windows(2) {
            has_tight_comma |= pair[0] == b',' && !pair[1].is_ascii_whitespace() && pair[1] != b'}';
            has_spaced_comma |= pair[0] == b',' && pair[1].is_ascii_whitespace();
            has_space |= pair[0].is_ascii_whitespace();
        }
        // Brackets say that it is a list, unless it has such an entry as 000.
        let alone = (is_unbracketed || has_tight_comma && text.contains(",00")).then_some(Parting::Nothing);
        match (has_tight_comma, has_spaced_comma) {
            _ if text.contains(';') => (Parting::Semicolons, None),
            (true, true) if self.decimal_mark == ',' => (Parting::SpacedCommas, Some(Parting::Commas)),
            (true, true) => (Parting::Commas, Some(Parting::SpacedCommas)),
            (_, false) if text.contains('\t') => {
                (Parting::Cells, Some(if has_tight_comma { Parting::Commas } else { Parting::Spaces }))
            }
            (true, false)
                if text.contains('\n') && (self.decimal_mark == ',' || text.lines().any(looks_grouped)) =>
            {
                (Parting::Cells, Some(Parting::Spaces))
            }
            (true, false) if has_space => (Parting::Commas, Some(Parting::Spaces)),
            (true, false) => (Parting::Commas, alone),
            (false, true) => (Parting::Commas, None),
            (false, false) if text.ends_with(',') || text.contains("{,} ") => (Parting::Commas, None),
            (false, false) if text.contains('\n') => (Parting::Spaces, Some(Parting::Cells)),
            (false, false) => (Parting::Spaces, alone.filter(|_| has_space)),
        }
    }

    /// Whether the `other` way to part a text is as sensible as the `first`.
    fn is_rival(&self, first: &Parsed, other: &Parsed, is_unbracketed: bool) -> bool {
        let (text, count) = (first.text, other.entries.len());
        let words = || text.split([' ', '\t', '\n']);
        match (first.parting, other.parting) {
            _ if first.entries == other.entries => false,
            (Parting::Cells | Parting::SpacedCommas, _) => false,
            // `1 234` and `2 1/2` may be one number.
            (Parting::Spaces, _) => text.lines().any(|line| looks_grouped(line.trim()) || looks_mixed(line)),
            // `2,5, 3,5` and `1,000, 2` may have commas in their numbers.
            (_, Parting::SpacedCommas) => first.entries.len() == 2 * count || words().any(looks_grouped),
            // So may `2,5 -1,5`, but hardly `1 000,2 000`.
            _ if count > 1 => !words().skip(1).all(|word| word.starts_with("00")),
            _ => is_unbracketed && self.decimal_mark == ',' || looks_grouped(text),
        }
    }

    fn written(&self, parsed: &Parsed, shape: Shape) -> Read<String> {
        let read = self.evaluate(&parsed.entries, shape, Effort::Sketch)?;
        let value = |value| if read.are_stand_ins { "…".to_owned() } else { write::fraction(value) };
        Ok(format!("[{}]", read.values.iter().map(value).collect::<Vec<_>>().join(", ")))
    }
}

/// Such as `1 234` or `250,000`. Entries such as `100 200 300` are not.
fn looks_grouped(text: &str) -> bool {
    let groups = groups(text.trim_start_matches(['+', '-']), u8::is_ascii_digit, true, &|next| {
        next.mark() != Some('.')
    });
    groups.is_ok_and(|groups| {
        length_from_the_right(&groups) == Some(3)
            && !text.starts_with('0')
            && (groups[0].digits.len() < 3 || groups.iter().any(|group| group.is_padded()))
    })
}

fn looks_mixed(text: &str) -> bool {
    let is_fraction =
        |word: &str| !word.starts_with(['+', '-']) && (word.contains('/') || word.contains(r"\frac"));
    let mut words = text.split_whitespace().skip(1);
    words.next().is_some_and(is_fraction) && words.next().is_none()
}

/// Without the brackets that enclose all of it, the `array` before them or the `^T` after.
fn unbracketed(whole: &str) -> &str {
    let called = whole.trim_start_matches(|c: char| c.is_ascii_alphabetic() || c == '.');
    let text = if called.starts_with("([") && whole.len() > called.len() + 1 { called } else { whole };
    let mut text = ["^t", "^{t}"].iter().find_map(|mark| text.strip_suffix(mark)).unwrap_or(text);
    let bare = text;
    // A matrix of one row has two pairs, and LaTeX may add a third.
    for _ in 0..3 {
        let inside = [('[', ']'), ('(', ')'), ('{', '}')]
            .iter()
            .find_map(|&(open, close)| text.strip_prefix(open)?.strip_suffix(close));
        let mut depth = 0;
        let stays_open = |c: u8| {
            depth += i32::from(matches!(c, b'(' | b'[' | b'{')) - i32::from(matches!(c, b')' | b']' | b'}'));
            depth >= 0
        };
        match inside.filter(|inside| inside.bytes().all(stays_open)) {
            Some(inside) => text = inside.trim(),
            None => break,
        }
    }
    if text == bare { whole } else { text }
}
