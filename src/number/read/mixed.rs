//! Mixed numbers: `1 1/2` and `1\frac{1}{2}`.

use super::groups::{Group, Joint, can_group, digits, groups, joint, split_while};
use super::token::{Numeral, Tokenizer};
use super::{Expression, Misread, Parting, Read, Shape};
use crate::number::Base;

/// What follows the whole number.
struct Part<'a> {
    top: &'a str,
    bottom: Vec<Group<'a>>,
    rest: &'a str,
}

impl<'a> Tokenizer<'a> {
    /// The mixed number that these groups begin, if they do.
    pub(super) fn mixed(&mut self, groups: &[Group<'a>]) -> Read<Option<Numeral>> {
        let (last, earlier) = groups.split_last().expect("there is always a first group");
        let after = &self.rest[last.end..];
        let (whole, Part { top, bottom, rest }) = match self.stacked(after) {
            Some(part) => (groups, part),
            None if let Some(part) = self.slashed(last, after) => (earlier, part),
            None => return Ok(None),
        };
        let as_whole = |groups: &[Group]| {
            let (point, doubt) = self.point(groups, false).ok()?;
            let digits: String = groups.iter().map(|group| group.digits).collect();
            (point == groups.len() && can_group(groups) && !digits.is_empty()).then_some((digits, doubt))
        };
        let Some(((whole_digits, doubt), (bottom, bottom_doubt))) = as_whole(whole).zip(as_whole(&bottom))
        else {
            return Ok(None);
        };
        let significant = bottom.trim_start_matches('0');
        let is_proper = !top.starts_with('0') && (top.len(), top) < (significant.len(), significant);
        let is_stacked = whole.len() == groups.len();
        // In `1 125/250` the gap may group.
        let can_join = !is_stacked && can_group(groups);
        if can_join && (!is_proper || matches!(self.shape, Shape::Integer | Shape::Digits)) {
            return Ok(None);
        }
        if can_join || !is_proper {
            let sum = format!("({whole_digits}+{top}/{bottom})");
            let other = format!("{whole_digits}{}{top}/{bottom}", if is_stacked { "*" } else { "" });
            return Err(Misread::either(self.text, self.at()..self.text.len() - rest.len(), [&sum, &other]));
        }
        self.rest = rest;
        let number = |text| digits([text], Base::TEN).map(|digits| Expression::Whole(digits, Base::TEN));
        let value = Expression::Sum(vec![number(&whole_digits)?, number(top)?.over(number(&bottom)?)]);
        Ok(Some(Numeral { value, is_decimal: true, doubt: doubt.or(bottom_doubt) }))
    }

    fn stacked(&self, text: &'a str) -> Option<Part<'a>> {
        let text = if self.parting == Parting::Spaces { text } else { text.trim_start_matches(' ') };
        let (top, rest) = split_while(text.strip_prefix(r"\frac{")?, u8::is_ascii_digit);
        let (bottom, rest) = self.denominator(rest.strip_prefix("}{")?)?;
        (!top.is_empty()).then_some(Part { top, bottom, rest: rest.strip_prefix('}')? })
    }

    fn slashed(&self, top: &Group<'a>, after: &'a str) -> Option<Part<'a>> {
        let (bottom, rest) = self.denominator(after.trim_start().strip_prefix('/')?.trim_start())?;
        let has_more_digits = |(joint, after): (Joint, &str)| {
            joint == Joint::Space && after.starts_with(|c: char| c.is_ascii_digit())
        };
        let goes_on =
            rest.trim_start().starts_with(['^', '!', '/']) || joint(rest, false).is_some_and(has_more_digits);
        (top.is_spaced() && !goes_on).then_some(Part { top: top.digits, bottom, rest })
    }

    fn denominator(&self, text: &'a str) -> Option<(Vec<Group<'a>>, &'a str)> {
        let joins = |next: &Group| {
            next.mark().is_some() && self.joins(text, next) || text[..next.start()].ends_with('\'')
        };
        let groups = groups(text, u8::is_ascii_digit, self.takes_commas(), &joins).ok()?;
        let rest = &text[groups.last()?.end..];
        (!rest.starts_with('_')).then_some((groups, rest))
    }
}
