//! Folds the many ways to type a character into the one that the parser knows.

/// Stands before a base that was typed in subscript digits.
pub const SUBSCRIPT: char = '₀';

const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

#[derive(Clone, Copy, PartialEq)]
enum Level {
    Line,
    Raised,
    Lowered,
}

pub fn plain(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    let mut level = Level::Line;
    for (c, its_level) in text.chars().filter_map(fold) {
        if its_level != level {
            if level == Level::Raised {
                plain.push(')');
            }
            match its_level {
                Level::Raised => plain.push_str("^("),
                Level::Lowered => plain.push(SUBSCRIPT),
                Level::Line => {}
            }
            level = its_level;
        }
        plain.push(c);
    }
    if level == Level::Raised {
        plain.push(')');
    }
    plain.trim().replace("**", "^")
}

fn fold(c: char) -> Option<(char, Level)> {
    let digit = |value: u32| char::from_digit(value, 10);
    let folded = match c {
        '!'..='~' => c,
        // Soft hyphen, zero-width and direction marks, word joiner, byte-order mark.
        '\u{ad}'
        | '\u{200b}'..='\u{200f}'
        | '\u{202a}'..='\u{202e}'
        | '\u{2060}'..='\u{2069}'
        | '\u{feff}' => {
            return None;
        }
        '₀'..='₉' => return Some((digit(c as u32 - '₀' as u32)?, Level::Lowered)),
        '⁻' => return Some(('-', Level::Raised)),
        '！'..='～' => char::from_u32(c as u32 - '！' as u32 + '!' as u32)?,
        '−' | '–' | '‐' | '‑' | '‒' => '-',
        '×' | '·' | '⋅' => '*',
        '÷' | '⁄' => '/',
        '’' | 'ʼ' => '\'',
        _ if c.is_whitespace() => ' ',
        _ => match RAISED.chars().position(|raised| raised == c) {
            Some(value) => return Some((digit(value as u32)?, Level::Raised)),
            None => c,
        },
    };
    Some((folded.to_ascii_lowercase(), Level::Line))
}
