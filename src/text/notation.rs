//! The notation of every formula in messages and claims: `c_i·b^(i+1)`, `⌊u′/v⌋`, `q̂_L`, `t mod b`.
//!
//! It is Unicode with `_` and `^`. Braces are avoided because Fluent gives them a meaning.

use super::Math;
use super::math::HATTED;
use std::iter::Peekable;
use std::str::Chars;

/// The private-use character that stands for a message's first argument; the others follow it.
pub const FIRST_SLOT: u32 = 0xE000;

pub fn slot(c: char) -> Option<usize> {
    (c as usize).checked_sub(FIRST_SLOT as usize).filter(|&index| index < 64)
}

pub fn formula(source: &str) -> Math {
    formula_with(source, &[])
}

/// A formula in which each `#` stands for the next of `values`.
pub fn filled(template: &str, values: &[Math]) -> Math {
    let mut slots = (FIRST_SLOT..).filter_map(char::from_u32);
    let source: String =
        template.chars().map(|c| if c == '#' { slots.next().unwrap_or(c) } else { c }).collect();
    formula_with(&source, values)
}

pub fn formula_with(source: &str, slots: &[Math]) -> Math {
    single(Scanner { chars: source.chars().peekable(), slots }.row(None))
}

fn single(mut items: Vec<Math>) -> Math {
    if items.len() == 1 { items.remove(0) } else { Math::Row(items) }
}

struct Scanner<'a> {
    chars: Peekable<Chars<'a>>,
    slots: &'a [Math],
}

impl Scanner<'_> {
    fn row(&mut self, close: Option<char>) -> Vec<Math> {
        let mut items = Vec::new();
        while let Some(c) = self.chars.next().filter(|&c| Some(c) != close) {
            if c == '_' || c == '^' {
                let base = items.pop().unwrap_or(Math::Row(Vec::new()));
                let script = match self.chars.next() {
                    Some('(') => single(self.row(Some(')'))),
                    Some(c) => self.atom(c),
                    None => Math::Row(Vec::new()),
                };
                items.push(if c == '_' { base.sub(script) } else { base.sup(script) });
            } else if c != ' ' {
                items.push(self.atom(c));
            }
        }
        items
    }

    fn atom(&mut self, first: char) -> Math {
        if let Some((_, letter)) = HATTED.iter().find(|(hatted, _)| *hatted == first) {
            return Math::Hat((*letter).into());
        }
        let mut fenced = |close| Math::Fenced(first, self.row(Some(close)), close);
        match first {
            '(' => fenced(')'),
            '⌊' => fenced('⌋'),
            '⌈' => fenced('⌉'),
            '|' => fenced('|'),
            '0'..='9' => Math::Number(self.run(first, |c| c.is_ascii_digit() || c == '.')),
            _ if first.is_alphabetic() => {
                let name = self.run(first, |c| first.is_ascii() && c.is_ascii_alphabetic());
                match self.chars.next_if(|&c| c == '\u{302}' || c == '′') {
                    Some('′') => Math::Letter(name + "′"),
                    Some(_) => Math::Hat(name),
                    None if name.chars().count() > 1 => Math::Word(name),
                    None => Math::Letter(name),
                }
            }
            _ => {
                slot(first).and_then(|index| self.slots.get(index).cloned()).unwrap_or(Math::Operator(first))
            }
        }
    }

    fn run(&mut self, first: char, wanted: impl Fn(char) -> bool) -> String {
        std::iter::once(first).chain(std::iter::from_fn(|| self.chars.next_if(|&c| wanted(c)))).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_formula_displays_as_it_was_written() {
        for source in [
            "c_i · b^(i+1) + w_(i…0) = −1",
            "q̂_U ← min(⌊u′/v_m⌋, b − 1)",
            "|x − z| < t mod b",
            "∑_j a_j · ω^j",
            "n · lg lg n",
        ] {
            assert_eq!(formula(source).to_string(), source);
        }
    }

    #[test]
    fn scripts_bind_to_the_item_before_them() {
        let letter = |name: &str| Math::Letter(name.into());
        assert_eq!(formula("x_i^2"), letter("x").sub(letter("i")).sup(Math::Number("2".into())));
    }
}
