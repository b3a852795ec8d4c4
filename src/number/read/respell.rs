//! Rewrites a text so that it keeps its value in another language.

use super::token::{PARTING, Token};
use super::{Parsed, Parting, Reader, Shape, tidy::tidied};

impl Parsed<'_> {
    /// The text, with whatever `rewrite` gives in place of a token.
    pub(super) fn rewritten(&self, rewrite: impl Fn(&Token, &str) -> Option<String>) -> String {
        let (mut text, mut done) = (String::new(), 0);
        for token in &self.tokens {
            if let Some(new) = rewrite(token, &self.text[token.place.clone()]) {
                text.extend([&self.text[done..token.place.start], &new]);
                done = token.place.end;
            }
        }
        text + &self.text[done..]
    }
}

impl Reader {
    /// What `other` reads as this one reads `text`, unless that is `text` itself.
    pub fn respelt(&self, text: &str, shape: Shape, other: &Self) -> Option<String> {
        // Only commas and points are read by the language.
        let text = tidied(Some(text).filter(|text| text.len() <= self.max_length(shape))?).ok()?;
        let parsed = self.parsed(Some(&text).filter(|text| text.contains([',', '.']))?, shape).ok()?;
        if other.parsed(&text, shape).is_ok_and(|theirs| theirs.entries == parsed.entries) {
            return None;
        }
        let numeral = |token: &Token, source: &str| {
            let (doubt, source) = (token.doubt()?, source.replace("{,}", ","));
            Some(match doubt.is_decimal {
                false => source.replace(doubt.mark, ""),
                // A fourth decimal leaves no doubt, where a comma would part two entries.
                true if parsed.parting == Parting::Commas => source + "0",
                true => source.replace(doubt.mark, &other.decimal_mark.to_string()),
            })
        };
        let respelt = text.replacen(parsed.text, &parsed.rewritten(numeral), 1);
        let is_parted_alike =
            |theirs: Parsed| theirs.parting == parsed.parting && theirs.entries.len() == parsed.entries.len();
        if other.parsed(&respelt, shape).is_ok_and(is_parted_alike) {
            return Some(respelt);
        }
        let is_parting = |token: &Token| token.sign() == Some(PARTING);
        let entries =
            parsed.rewritten(
                |token, source| if is_parting(token) { Some(";".into()) } else { numeral(token, source) },
            );
        let entries: Vec<_> = entries.split_terminator(';').map(str::trim).collect();
        Some(format!("[{}{}]", entries.join("; "), if entries.len() == 1 { ";" } else { "" }))
    }
}
