//! Single numerals: decimal with groups and marks, in another base, or as a list of digits.

use super::Misread;
use super::ratio::Budget;
use crate::number::{Base, Digit, Digits, to_big};
use dashu_int::UBig;

/// Whether `c` only ever groups digits.
pub fn is_gap(c: char) -> bool {
    matches!(c, ' ' | '_' | '\'')
}

/// Digits and letters in a base up to 36.
pub fn positional(text: &str, base: u64, budget: &mut Budget) -> Result<UBig, Misread> {
    let radix =
        u32::try_from(base).ok().filter(|radix| (2..=36).contains(radix)).ok_or(Misread::LetterBase)?;
    let digits: String = text.chars().filter(|&c| !is_gap(c)).collect();
    if let Some(stray) = digits.chars().find(|c| !c.is_digit(radix)) {
        return Err(Misread::NoSuchDigit { digit: stray.into(), base });
    }
    budget.spend(digits.trim_start_matches('0').len() as f64 * f64::from(radix).log2())?;
    UBig::from_str_radix(&digits, radix).map_err(|_| Misread::Unfinished)
}

/// The inside of `[12, 0, 255]`, leading digit first.
pub fn list(text: &str, base: Base, budget: &mut Budget) -> Result<UBig, Misread> {
    if let Some(stray) = text.chars().find(|c| !c.is_ascii_digit() && !", ;".contains(*c)) {
        return Err(Misread::Unexpected(stray));
    }
    let entries = text.trim().trim_end_matches([',', ';']);
    if !entries.is_empty() && entries.split([',', ';']).any(|entry| entry.trim().is_empty()) {
        return Err(Misread::Unexpected(','));
    }
    let digit = |entry: &str| {
        let fitting = entry.parse::<Digit>().ok().filter(|&digit| digit <= base.max_digit());
        fitting.ok_or_else(|| Misread::NoSuchDigit { digit: entry.to_owned(), base: base.get() })
    };
    let entries = entries.rsplit([',', ';', ' ']).filter(|entry| !entry.is_empty());
    let digits = entries.map(digit).collect::<Result<Vec<_>, _>>()?;
    budget.spend(digits.trimmed().len() as f64 * base.bits())?;
    Ok(to_big(digits.trimmed(), base))
}

/// A decimal numeral with its groups and marks understood.
pub struct Decimal {
    pub digits: String,
    /// How many of the digits follow the decimal mark.
    pub places: usize,
    /// The decimal mark, if another language would have read it as grouping.
    pub doubtful_mark: Option<char>,
}

/// Reads digits, gaps, commas and points.
pub fn decimal(text: &str, group_mark: Option<char>) -> Result<Decimal, Misread> {
    let is_mark = |c: char| c == ',' || c == '.';
    let digits: String = text.chars().filter(char::is_ascii_digit).collect();
    if digits.is_empty() || text.contains(", ") || text.contains(". ") {
        return Err(Misread::Grouping);
    }
    let marks: Vec<char> = text.chars().filter(|&c| is_mark(c)).collect();
    let lengths: Vec<usize> =
        text.split(is_mark).map(|run| run.bytes().filter(u8::is_ascii_digit).count()).collect();
    let Some((&last, earlier)) = marks.split_last() else {
        return Ok(Decimal { digits, places: 0, doubtful_mark: None });
    };
    let tail = lengths[marks.len()];
    // Nobody groups 750 as 0,750.
    let either_way = earlier.is_empty() && tail == 3 && digits[..lengths[0]].contains(|c| c != '0');
    let last_groups =
        if earlier.is_empty() { either_way && Some(last) == group_mark } else { earlier[0] == last };
    let groups = if last_groups { &marks[..] } else { earlier };
    let regular = groups.iter().zip(&lengths[1..]).all(|(&mark, &length)| mark == groups[0] && length == 3);
    if !regular || tail == 0 || (!earlier.is_empty() && !(1..=3).contains(&lengths[0])) {
        return Err(Misread::Grouping);
    }
    let doubtful_mark = (either_way && !last_groups).then_some(last);
    Ok(Decimal { digits, places: if last_groups { 0 } else { tail }, doubtful_mark })
}
