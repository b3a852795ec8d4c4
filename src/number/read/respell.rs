//! Rewrites a text so that it keeps its value in another language.

use super::tidy::tidied;
use super::token::Token;
use super::{Misread, Parsed, Parting, Reader, Shape};
use crate::number::write;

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
        let own = match self.values(text, shape) {
            // What is no whole number must not become one.
            Err(Misread::DecimalMark(_)) => return self.respelt(text, Shape::Fraction, other),
            own => own.ok()?,
        };
        let agrees = |text: &str| other.values(text, shape).as_ref() == Ok(&own);
        let plain = || {
            let values = own.iter().map(write::fraction).collect::<Vec<_>>().join(", ");
            if shape.is_list() { format!("[{values}]") } else { values }
        };
        (!agrees(text))
            .then(|| self.with_sure_marks(text, shape, other).filter(|it| agrees(it)).unwrap_or_else(plain))
    }

    /// With the marks that depend on the language as `other` has them, if there are any.
    fn with_sure_marks(&self, text: &str, shape: Shape, other: &Self) -> Option<String> {
        let text = tidied(text).ok()?;
        let parsed = self.parsed(&text, shape).ok()?;
        let sure = parsed.rewritten(|token, source| {
            let (doubt, source) = (token.doubt()?, source.replace("{,}", ","));
            Some(match doubt.is_decimal {
                false => source.replace(doubt.mark, ""),
                // A fourth decimal leaves no doubt, where a comma would part two entries.
                true if parsed.parting == Parting::Commas => source + "0",
                true => source.replace(doubt.mark, &other.decimal_mark.to_string()),
            })
        });
        (sure != parsed.text).then(|| text.replacen(parsed.text, &sure, 1))
    }
}
