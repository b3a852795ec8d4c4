//! A line of text as the items that the grammar of formulas reads.

use super::Cause;
use crate::claim::KEYWORDS;
use crate::text::{Math, Role};

/// Formulas are read, set and evaluated by recursion, which these keep shallow.
const MAX_ITEMS: usize = 400;
const MAX_BRACKETS: usize = 32;
const MAX_NAME_BYTES: usize = 64;

/// What stands for the part that an exercise leaves blank.
pub const GAP: &str = "???";

/// How signs are typed. The longer spellings come first.
const SIGNS: [(&str, char); 14] = [
    ("<-", '←'),
    ("<−", '←'),
    (":=", '←'),
    ("<=", '≤'),
    (">=", '≥'),
    ("!=", '≠'),
    ("==", '='),
    ("**", '^'),
    ("..", '…'),
    ("-", '−'),
    ("–", '−'),
    ("*", '·'),
    ("×", '·'),
    ("⋅", '·'),
];
const PLAIN_SIGNS: &str = "+−·/^=≠<>≤≥←…,;:";
const BRACKETS: [(char, char); 4] = [('(', ')'), ('[', ']'), ('⌊', '⌋'), ('⌈', '⌉')];

const GREEK: [(&str, &str); 14] = [
    ("alpha", "α"),
    ("beta", "β"),
    ("gamma", "γ"),
    ("delta", "δ"),
    ("Delta", "Δ"),
    ("epsilon", "ε"),
    ("kappa", "κ"),
    ("lambda", "λ"),
    ("mu", "μ"),
    ("rho", "ρ"),
    ("sigma", "σ"),
    ("tau", "τ"),
    ("psi", "ψ"),
    ("omega", "ω"),
];
const HAT: char = '\u{302}';

/// A byte-order mark, or another mark of no width that pasting brings along.
pub fn is_invisible(c: char) -> bool {
    matches!(c, '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{2060}')
}

/// The columns before the first visible character. A tab goes to the next multiple of four.
pub fn indent(line: &str) -> usize {
    let blanks = line.chars().filter(|&c| !is_invisible(c)).take_while(|c| c.is_whitespace());
    blanks.fold(0, |width, c| if c == '\t' { width / 4 * 4 + 4 } else { width + 1 })
}

/// Its comment is left out.
pub fn scan(line: &str) -> Result<Vec<Math>, Cause> {
    let line: String = line.chars().take_while(|&c| c != '#').filter(|&c| !is_invisible(c)).collect();
    let (mut rest, mut items) = (line.as_str(), Vec::new());
    // For each bracket that is open, the items before it.
    let mut outer: Vec<((char, char), Vec<Math>)> = Vec::new();
    for _ in 0..=MAX_ITEMS {
        rest = rest.trim_start();
        let Some(first) = rest.chars().next() else {
            return outer.last().map_or(Ok(items), |((open, _), _)| Err(Cause::Unclosed(*open)));
        };
        let mut length = first.len_utf8();
        if let Some(pair) = BRACKETS.into_iter().find(|(open, _)| *open == first) {
            outer.push((pair, std::mem::take(&mut items)));
        } else if let Some(((open, close), before)) = outer.pop_if(|((_, close), _)| *close == first) {
            let inner = std::mem::replace(&mut items, before);
            items.push(Math::Fenced(open, inner, close));
        } else {
            let item;
            (item, length) = token(rest, first)?;
            items.push(item);
        }
        if outer.len() > MAX_BRACKETS {
            break;
        }
        rest = &rest[length..];
    }
    Err(Cause::LongLine)
}

/// The item that `text` begins with, and its length in bytes.
fn token(text: &str, first: char) -> Result<(Math, usize), Cause> {
    let end = |text: &str, belongs: fn(char) -> bool| text.find(|c| !belongs(c)).unwrap_or(text.len());
    let digits = |text| end(text, |c| c.is_ascii_digit());
    if let Some((spelling, sign)) = SIGNS.into_iter().find(|(spelling, _)| text.starts_with(spelling)) {
        Ok((Math::Operator(sign), spelling.len()))
    } else if PLAIN_SIGNS.contains(first) {
        Ok((Math::Operator(first), first.len_utf8()))
    } else if first.is_ascii_digit() {
        let whole = digits(text);
        let decimals = text[whole..].strip_prefix('.').map_or(0, digits);
        let length = whole + decimals + usize::from(decimals > 0);
        Ok((Math::Number(text[..length].to_owned()), length))
    } else if first.is_alphabetic() {
        let word =
            &text[..end(text, |c| c.is_alphabetic() || c.is_ascii_digit() || "_'′’\u{302}".contains(c))];
        match word {
            _ if word.len() > MAX_NAME_BYTES => Err(Cause::LongLine),
            _ if KEYWORDS.contains(&word) => Ok((Math::Word(word.to_owned()), word.len())),
            _ => Ok((Role::Plain.tint(symbol(word)), word.len())),
        }
    } else if text.starts_with(GAP) {
        Err(Cause::Gap)
    } else {
        Err(Cause::Unexpected(first.to_string()))
    }
}

/// A name as it is set: `qhat_L` is q̂ with a subscript. Spellings that are set alike are the same name.
fn symbol(name: &str) -> Math {
    let name = name.replace(['\'', '’'], "′");
    let (head, tail) = name.split_once('_').map_or((&*name, None), |(head, tail)| (head, Some(tail)));
    let (stem, primes) = head.split_at(head.trim_end_matches('′').len());
    let hatted = stem.strip_suffix("hat").or(stem.strip_suffix(HAT)).filter(|_| primes.is_empty());
    let spelt = hatted.unwrap_or(stem);
    let letter = GREEK.into_iter().find(|(word, _)| *word == spelt).map_or(spelt, |(_, letter)| letter);
    if letter.chars().count() != 1 || tail == Some("") {
        return Math::Word(name);
    }
    let letter =
        if hatted.is_some() { Math::Hat(letter.into()) } else { Math::Letter([letter, primes].concat()) };
    match tail {
        None => letter,
        Some(tail) if tail.bytes().all(|byte| byte.is_ascii_digit()) => letter.sub(Math::Number(tail.into())),
        Some(tail) if tail.chars().count() == 1 => letter.sub(Math::Letter(tail.into())),
        Some(tail) => letter.sub(Math::Word(tail.into())),
    }
}
