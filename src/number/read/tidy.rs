//! Takes off what surrounds a value where it was copied: a name, quotes, the end of a sentence.

use super::{Misread, Read, characters, latex};

/// The value alone, in the characters that the tokenizer knows.
pub fn tidied(text: &str) -> Read<String> {
    let mut text = unnamed(characters::plain(text));
    if text.contains('\\') {
        text = unnamed(latex::plain(&text)?);
    }
    for (word, sign) in [("**", "^"), ("sqrt", "√"), ("..", "…"), ("{.}", "."), ("{-}", "-")] {
        // Looking for one character is much the faster.
        if text.contains(word.as_bytes()[0] as char) {
            text = text.replace(word, sign);
        }
    }
    if text.contains('…') {
        return Err(Misread::Shortened);
    }
    let text = unquoted(text)?;
    let text = text.trim_start().trim_end_matches(|c: char| c.is_whitespace() || ".,;".contains(c));
    if text.is_empty() { Err(Misread::Empty) } else { Ok(text.to_owned()) }
}

/// Without a `u =`, a `p(x) =` or a `≈` before it. The quotes that open before the name stay.
fn unnamed(mut text: String) -> String {
    const LONGEST: usize = 40;
    let start = text.len() - text.trim_start_matches([' ', '\n', '\t', '$', '"', '\'', '`']).len();
    let start =
        start + if text[start..].starts_with(r"\(") || text[start..].starts_with(r"\[") { 2 } else { 0 };
    let head = &text[start..text.floor_char_boundary(start + LONGEST)];
    let is_name = |name: &str| {
        !name.trim_start().starts_with(|c: char| c.is_ascii_digit() || c == '(')
            && !name.split('_').next().unwrap_or(name).contains(['+', '-', '*', '/', '^', ',', '<', '>', '!'])
    };
    if let Some((_, value)) = head.split_once(['=', '≈']).filter(|(name, _)| is_name(name)) {
        text.replace_range(start..start + head.len() - value.len(), "");
    }
    text
}

/// With spaces for quotes, which must come in pairs. Between digits, `'` groups them, as does LaTeX's `~`.
fn unquoted(text: String) -> Read<String> {
    let (mut bytes, mut open) = (text.into_bytes(), None);
    for at in 0..bytes.len() {
        let is_within = || {
            at > 0 && [at - 1, at + 1].iter().all(|&at| bytes.get(at).is_some_and(u8::is_ascii_alphanumeric))
        };
        if matches!(bytes[at], b'"' | b'$' | b'`') || bytes[at] == b'\'' && !is_within() {
            open = open.xor(Some(bytes[at]));
            bytes[at] = b' ';
        } else if bytes[at] == b'~' && is_within() {
            bytes[at] = b' ';
        }
    }
    match open {
        Some(quote) => Err(Misread::Unexpected(char::from(quote).into())),
        None => Ok(String::from_utf8(bytes).expect("only ASCII was replaced")),
    }
}
