//! Runs of digits with gaps and marks between them, and when a gap only groups.

use super::{Limit, Misread, Read};
use crate::number::{Base, Digit};

/// Enough for the longest number in binary, in groups of four.
const MAX_GROUPS: usize = (1 << 20) + 16;
/// A group this long is a line of a number that was wrapped.
pub const LINE: usize = 10;

/// What parts a group from the one before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Joint {
    Start,
    Space,
    Break,
    /// It parts the cells of a table, and never groups.
    Tab,
    /// `_` or `'`.
    Tie,
    /// A comma or a point.
    Mark(char),
}

#[derive(Clone, Copy, Debug)]
pub struct Group<'a> {
    pub joint: Joint,
    pub digits: &'a str,
    /// In the text that was scanned.
    pub end: usize,
}

impl Group<'_> {
    pub fn start(&self) -> usize {
        self.end - self.digits.len()
    }

    pub fn is_spaced(&self) -> bool {
        matches!(self.joint, Joint::Space | Joint::Break | Joint::Tab)
    }

    pub fn mark(&self) -> Option<char> {
        if let Joint::Mark(mark) = self.joint { Some(mark) } else { None }
    }

    /// Such as `050`, which nobody writes but as part of a longer number.
    pub fn is_padded(&self) -> bool {
        self.digits.len() == 3 && self.digits.starts_with('0')
    }
}

pub fn split_while(text: &str, wanted: impl Fn(&u8) -> bool) -> (&str, &str) {
    text.split_at(text.bytes().take_while(wanted).count())
}

/// The joint that `text` begins with, and what follows it. LaTeX's `{,}` never parts a list.
pub fn joint(text: &str, takes_commas: bool) -> Option<(Joint, &str)> {
    let (space, after) = split_while(text, u8::is_ascii_whitespace);
    Some(match *text.as_bytes().first()? {
        _ if space.contains('\n') => (Joint::Break, after),
        _ if space.contains('\t') => (Joint::Tab, after),
        _ if !space.is_empty() => (Joint::Space, after),
        b'_' | b'\'' => (Joint::Tie, &text[1..]),
        b'.' => (Joint::Mark('.'), &text[1..]),
        b',' if takes_commas => (Joint::Mark(','), &text[1..]),
        _ => (Joint::Mark(','), text.strip_prefix("{,}")?),
    })
}

/// The groups that `text` begins with, for as long as `joins` takes the next one. The first may be empty.
pub fn groups<'a>(
    text: &'a str,
    is_digit: fn(&u8) -> bool,
    takes_commas: bool,
    joins: &dyn Fn(&Group) -> bool,
) -> Read<Vec<Group<'a>>> {
    let group = |joint, rest: &'a str| {
        let (digits, after) = split_while(rest, is_digit);
        Group { joint, digits, end: text.len() - after.len() }
    };
    let mut groups = vec![group(Joint::Start, text)];
    while let Some((joint, rest)) = joint(&text[groups[groups.len() - 1].end..], takes_commas) {
        // A line may break after the sign between two groups, and a field makes a space of that.
        let is_again = groups[groups.len() - 1].joint == joint;
        let is_wrapped =
            |c| c == '\n' && (is_again || joint == Joint::Tie) || c == ' ' && is_again && groups.len() > 2;
        let next = group(joint, rest.trim_start_matches(is_wrapped));
        if next.digits.is_empty() || !joins(&next) {
            break;
        }
        if groups.len() == MAX_GROUPS {
            return Err(Limit::Size.into());
        }
        groups.push(next);
    }
    Ok(groups)
}

/// The length of every group but the first, which is no longer.
pub fn length_from_the_right(groups: &[Group]) -> Option<usize> {
    let length = groups.get(1)?.digits.len();
    (groups[0].digits.len() <= length && groups[1..].iter().all(|group| group.digits.len() == length))
        .then_some(length)
}

/// The length of every group but the last, which is no longer.
pub fn length_from_the_left(groups: &[Group]) -> Option<usize> {
    let ((last, others), length) = (groups.split_last()?, groups[0].digits.len());
    (last.digits.len() <= length && others.iter().all(|group| group.digits.len() == length)).then_some(length)
}

/// Whether the spaces before a point can be grouping or the ends of lines. `2 64` and `1011 2` are more
/// likely a power and a base that were flattened in copying.
pub fn can_group(groups: &[Group]) -> bool {
    let lengths = || groups.iter().map(|group| group.digits.len());
    let is_many = groups.len() > 2;
    // By thousands after a longer start, or as in India.
    let ends_in_three = lengths().next_back() == Some(3)
        && (lengths().skip(1).all(|length| length == 3) || lengths().rev().skip(1).all(|length| length == 2));
    let has = |joint| groups.iter().any(|group| group.joint == joint);
    if has(Joint::Tab) {
        return false;
    }
    !has(Joint::Space)
        || lengths().any(|length| length >= LINE)
        || ends_in_three
        || length_from_the_right(groups).is_some_and(|length| length > 2 || length == 2 && is_many)
        || length_from_the_left(groups).is_some_and(|length| length > 2 && is_many)
}

/// Texts of digits and small letters alone, as digits of `base`.
pub fn digits<'a>(texts: impl IntoIterator<Item = &'a str>, base: Base) -> Read<Vec<Digit>> {
    let mut digits = Vec::new();
    for text in texts {
        let start = digits.len();
        digits.extend(text.bytes().map(|c| Digit::from(if c <= b'9' { c - b'0' } else { c - b'a' + 10 })));
        if let Some(at) = digits[start..].iter().position(|&digit| digit > base.max_digit()) {
            return Err(Misread::NoSuchDigit { digit: text[at..=at].into(), base: base.get() });
        }
    }
    Ok(digits)
}

/// The repeating digits that `text` begins with, and what follows them: `(45)`, or bars or dots over at
/// least the first and the last.
pub fn period(text: &str, is_digit: fn(&u8) -> bool) -> Option<(String, &str)> {
    let enclosed = |text, open, close| {
        let (digits, rest) = split_while(str::strip_prefix(text, open)?, is_digit);
        Some((digits, rest.strip_prefix(close).filter(|_| !digits.is_empty())?))
    };
    if let Some((digits, rest)) = enclosed(text, "(", ')') {
        return Some((digits.to_owned(), rest));
    }
    let (first, mut rest) = enclosed(text, r"\overline{", '}')?;
    let mut period = first.to_owned();
    while let (between, after) = split_while(rest, is_digit)
        && let Some((digits, after)) = enclosed(after, r"\overline{", '}')
    {
        period.extend([between, digits]);
        rest = after;
    }
    Some((period, rest))
}
