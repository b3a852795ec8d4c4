//! Decimal numerals: their groups, marks, period and exponent.

use super::groups::{Group, Joint, can_group, digits, groups, joint, length_from_the_left, period};
use super::groups::{LINE, split_while};
use super::token::{Numeral, Tokenizer};
use super::{Expression, Limit, Misread, Parting, Read};
use crate::number::Base;

/// A comma or point that stands alone before three digits, so that the language decides what it is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Doubt {
    pub mark: char,
    pub is_decimal: bool,
    /// Whether `× 10^` follows, so that a whole number may come of it.
    pub is_mantissa: bool,
}

impl<'a> Tokenizer<'a> {
    pub(super) fn decimal(&mut self) -> Read<Numeral> {
        let (text, is_exponent, is_divisor) = (self.rest, self.follows('^'), self.follows('/'));
        let is_padding =
            |next: &Group| next.joint == Joint::Space && next.is_padded() && !text.starts_with('0');
        let joins = |next: &Group| self.joins(text, next) || is_padding(next);
        let mut groups = groups(text, u8::is_ascii_digit, self.takes_commas(), &joins)?;
        // Not even the digits of such a paste are gathered.
        if 3 * groups[0].digits.trim_start_matches('0').len() > self.reader.max_bits + 128 {
            return Err(Limit::Size.into());
        }
        // After a slash a line break is a mere gap, and in a list it ends a row, unless it ends a long line.
        if groups[0].digits.len() < LINE {
            for group in groups.iter_mut().filter(|group| group.joint == Joint::Break) {
                group.joint = match () {
                    () if self.parting != Parting::Nothing => Joint::Tab,
                    () if is_divisor => Joint::Space,
                    () => Joint::Break,
                };
            }
        }
        if !is_exponent
            && !is_divisor
            && let Some(mixed) = self.mixed(&groups)?
        {
            return Ok(mixed);
        }
        let mut rest = &text[groups[groups.len() - 1].end..];
        let has_mark = groups.iter().any(|group| group.mark().is_some());
        // In `0.(3)` and `1.e3` no digit follows the mark.
        let bare_mark = joint(rest, self.takes_commas()).and_then(|(joint, after)| {
            let is_read_on = period(after, u8::is_ascii_digit).is_some() || exponent(after).is_some();
            let mark = Group { joint, digits: "", end: text.len() - after.len() };
            mark.mark().is_some().then_some((mark, after)).filter(|_| is_read_on)
        });
        if let Some((mark, after)) = bare_mark {
            groups.push(mark);
            rest = after;
        }
        let period = period(rest, u8::is_ascii_digit).filter(|_| has_mark || bare_mark.is_some());
        let rest = period.as_ref().map_or(rest, |(_, rest)| rest);
        let exponent = exponent(rest);
        // A mantissa has no groups. But `2,500 × 10^6` may have no mantissa.
        let is_mantissa = groups[0].digits.len() == 1 && is_times_ten(rest);
        let (point, doubt) = self.point(&groups, period.is_some() || exponent.is_some())?;
        if doubt.is_some_and(|doubt| !doubt.is_decimal) && is_mantissa {
            let place = self.at() + groups[0].end..self.at() + groups[1].start();
            return Err(Misread::either(self.text, place, ["", &self.reader.decimal_mark.to_string()]));
        }
        let (whole, places) = groups.split_at(point);
        let is_regular =
            |places| length_from_the_left(places).is_some_and(|length| length > 2) && !rest.starts_with('/');
        if !can_group(whole) || !can_group(places) && !is_regular(places) {
            return Err(self.ungrouped("", &groups));
        }
        let value = Expression::pointed(
            digits(groups.iter().map(|group| group.digits), Base::TEN)?,
            places.iter().map(|group| group.digits.len()).sum(),
            digits(period.as_ref().map(|(period, _)| period.as_str()), Base::TEN)?,
            Base::TEN,
        );
        let (exponent, rest) = exponent.unwrap_or((0, rest));
        // Some programs write the number 1 as `1.`.
        let is_end =
            |after: &&str| !has_mark && !after.starts_with(|c: char| c.is_ascii_digit() || "([^".contains(c));
        self.rest = rest.strip_prefix('.').filter(is_end).unwrap_or(rest);
        Ok(Numeral {
            value: value.scaled(Base::TEN, exponent),
            is_decimal: true,
            doubt: doubt.map(|doubt| Doubt { is_mantissa, ..doubt }),
        })
    }

    /// How many of the groups come before the decimal mark.
    pub(super) fn point(&self, groups: &[Group], is_decimal: bool) -> Read<(usize, Option<Doubt>)> {
        // Where a line broke does not matter.
        let mut runs: Vec<(usize, usize)> = Vec::new();
        for (at, group) in groups.iter().enumerate() {
            match runs.last_mut().filter(|_| group.mark().is_none()) {
                Some((_, length)) => *length += group.digits.len(),
                None => runs.push((at, group.digits.len())),
            }
        }
        let mark = |run: &(usize, usize)| groups[run.0].mark();
        let has_gaps =
            groups.iter().any(|group| matches!(group.joint, Joint::Space | Joint::Tab | Joint::Tie));
        match runs[..] {
            [] | [_] => Ok((groups.len(), None)),
            [_, last @ (at, places)] => {
                // Nobody groups 750 as 0,750.
                let has_thousands = groups[0].digits.contains(|c| c != '0');
                let doubt = mark(&last)
                    .filter(|_| places == 3 && has_thousands && !has_gaps && !is_decimal)
                    .map(|mark| Doubt {
                        mark,
                        is_decimal: Some(mark) != self.reader.group_mark,
                        is_mantissa: false,
                    });
                Ok((if doubt.is_some_and(|doubt| !doubt.is_decimal) { groups.len() } else { at }, doubt))
            }
            [(_, first), second, .., last] => {
                let has_point = mark(&last) != mark(&second);
                let thousands = &runs[1..runs.len() - usize::from(has_point)];
                let is_regular = thousands.iter().all(|run| mark(run) == mark(&second) && run.1 == 3);
                let point = if has_point { last.0 } else { groups.len() };
                let is_spaced = groups[..point].iter().any(|group| group.joint == Joint::Space);
                if is_regular && (1..=3).contains(&first) && !is_spaced && last.1 + usize::from(has_point) > 0
                {
                    Ok((point, None))
                } else {
                    Err(Misread::Grouping)
                }
            }
        }
    }
}

/// The `e-3` of `1.5e-3`, and what follows it.
fn exponent(text: &str) -> Option<(i64, &str)> {
    let signed = text.strip_prefix('e')?;
    let (digits, rest) = split_while(signed.strip_prefix(['+', '-']).unwrap_or(signed), u8::is_ascii_digit);
    let size = digits.parse().unwrap_or(i64::MAX);
    (!digits.is_empty()).then_some((if signed.starts_with('-') { -size } else { size }, rest))
}

/// Whether `text` begins like `× 10^`.
fn is_times_ten(text: &str) -> bool {
    let mut signs = text.chars().filter(|c| !matches!(c, ' ' | '{' | '}'));
    matches!(signs.next(), Some('*' | '×' | 'x')) && signs.take(3).eq("10^".chars())
}
