//! Lists and polynomials, as coefficients from the lowest power up.

use super::expression::Parser;
use super::{Misread, Reader};
use dashu_ratio::RBig;

impl Reader {
    /// Reads `[1, -1, 3]` or `3x^2 - x + 1`, of at most `most` coefficients. A list keeps its zeros.
    pub fn coefficients(&self, text: &str, most: usize) -> Result<Vec<RBig>, Misread> {
        let text = self.clean(text)?;
        // One parser for all entries, so that they share its budget.
        let mut parser = Parser::new(self, "");
        let Some(list) = text.strip_prefix('[').or(text
            .contains(',')
            .then_some(&text)
            .filter(|text| !text.contains('x'))
            .map(|text| text.as_str()))
        else {
            return polynomial(&text, most, &mut parser);
        };
        let list =
            if text.starts_with('[') { list.strip_suffix(']').ok_or(Misread::Unfinished)? } else { list };
        let parting = [';', ','].into_iter().find(|&mark| list.contains(mark)).unwrap_or(' ');
        let entries = list.split(parting).filter(|entry| parting != ' ' || !entry.is_empty());
        if entries.clone().count() > most {
            return Err(Misread::TooLarge);
        }
        entries.map(|entry| parser.another(entry)?.reduced()).collect()
    }
}

fn polynomial<'a>(text: &'a str, most: usize, parser: &mut Parser<'a>) -> Result<Vec<RBig>, Misread> {
    let mut coefficients = Vec::new();
    for term in terms(text) {
        let (before, after) =
            term.split_once('x').map_or((term, None), |(before, after)| (before, Some(after.trim())));
        let (power, divisor) = after.map_or(("^0", None), |after| {
            after.split_once('/').map_or((after, None), |(power, by)| (power, Some(by)))
        });
        let power = match power.strip_prefix('^') {
            Some(exponent) => parser
                .another(exponent)?
                .integer()
                .filter(|power| *power >= 0.into())
                .ok_or(Misread::Operand('^'))?,
            None => power.chars().next().map_or(Ok(1.into()), |c| Err(Misread::Unexpected(c)))?,
        };
        let power = usize::try_from(power).ok().filter(|&power| power < most).ok_or(Misread::TooLarge)?;
        let mut value = match before.trim().trim_end_matches('*') {
            "" | "+" if after.is_some() => RBig::ONE,
            "-" if after.is_some() => RBig::NEG_ONE,
            factor => parser.another(factor)?.reduced()?,
        };
        if let Some(divisor) = divisor {
            value *= parser.another(divisor)?.inverse()?.reduced()?;
        }
        coefficients.resize(coefficients.len().max(power + 1), RBig::ZERO);
        coefficients[power] += value;
    }
    Ok(coefficients)
}

/// Parts a sum before each sign that is not in brackets and follows no other operator.
fn terms(text: &str) -> Vec<&str> {
    let (mut terms, mut start, mut depth, mut last) = (Vec::new(), 0, 0, '+');
    for (at, c) in text.char_indices().filter(|(_, c)| *c != ' ') {
        depth += i32::from(c == '(') - i32::from(c == ')');
        if "+-".contains(c) && depth == 0 && !"+-*/^e".contains(last) {
            terms.push(&text[std::mem::replace(&mut start, at)..at]);
        }
        last = c;
    }
    terms.push(&text[start..]);
    terms
}
