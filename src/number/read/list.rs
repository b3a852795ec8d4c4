//! Finds what parts the entries of a list. A comma may also mark decimals, and a space may also group.

use super::groups::{groups, length_from_the_right};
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
    Spaces,
}

impl Reader {
    pub(super) fn list<'a>(&self, text: &'a str, shape: Shape) -> Read<Parsed<'a>> {
        let inside = unbracketed(text);
        let is_unbracketed = inside.len() == text.len();
        let parse = |parting| self.parse(inside, shape, parting);
        let (first, second) = self.partings(inside, is_unbracketed);
        let other = || second.and_then(|second| parse(second).ok());
        let parsed = match parse(first) {
            Err(Misread::Unexpected(what))
                if what.starts_with(char::is_alphabetic) && !text.starts_with('[') =>
            {
                return parse(Parting::Nothing);
            }
            Err(limit @ Misread::Past(_)) => return Err(limit),
            Err(misread) => return other().ok_or(misread),
            Ok(parsed) => parsed,
        };
        let rival = other().filter(|other| self.is_rival(&parsed, other, is_unbracketed));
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
            (true, false) if has_space => (Parting::Commas, Some(Parting::Spaces)),
            (true, false) => (Parting::Commas, alone),
            (false, true) => (Parting::Commas, None),
            (false, false) if text.ends_with(',') || text.contains("{,} ") => (Parting::Commas, None),
            (false, false) => (Parting::Spaces, alone.filter(|_| has_space)),
        }
    }

    /// Whether the `other` way to part a text is as sensible as the `first`.
    fn is_rival(&self, first: &Parsed, other: &Parsed, is_unbracketed: bool) -> bool {
        let (text, count) = (first.text, other.entries.len());
        let words = || text.split([' ', '\t', '\n']);
        match (first.parting, other.parting) {
            _ if first.entries == other.entries => false,
            // `1 234` and `2 1/2` may be one number.
            (Parting::Spaces, _) => {
                let is_mixed = first.entries.len() == 2
                    && words().next_back().is_some_and(|last| {
                        !last.starts_with(['+', '-']) && (last.contains('/') || last.contains(r"\frac"))
                    });
                !text.contains(['\t', '\n']) && (is_mixed || looks_grouped(text))
            }
            (Parting::SpacedCommas, _) => false,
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

/// Without the brackets that enclose all of it.
fn unbracketed(mut text: &str) -> &str {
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
    text
}
