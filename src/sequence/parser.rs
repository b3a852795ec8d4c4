//! JSON as people write it by hand: with comments, commas too many or too few, and LaTeX's backslashes.

use crate::study::Json;

const MAX_DEPTH: usize = 16;

/// What fails leaves it at the place of the mistake.
pub struct Parser<'a> {
    text: &'a str,
    pub at: usize,
}

impl<'a> Parser<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, at: 0 }
    }

    pub fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    pub fn since(&self, start: usize) -> &'a str {
        &self.text[start..self.at]
    }

    pub fn line(&self) -> usize {
        1 + self.since(0).matches('\n').count()
    }

    /// Passes spaces, commas, comments and Markdown's fences, and gives the character after them.
    pub fn peek(&mut self) -> Option<char> {
        loop {
            let rest =
                self.rest().trim_start_matches(|c: char| c.is_whitespace() || [',', '\u{feff}'].contains(&c));
            self.at = self.text.len() - rest.len();
            let Some((_, end)) = [("//", "\n"), ("/*", "*/"), ("```", "\n")]
                .into_iter()
                .find(|(open, _)| rest.starts_with(open))
            else {
                return rest.chars().next();
            };
            self.at += rest.find(end).map_or(rest.len(), |length| length + end.len());
        }
    }

    pub fn takes(&mut self, sign: char) -> bool {
        let is_next = self.peek() == Some(sign);
        self.at += if is_next { sign.len_utf8() } else { 0 };
        is_next
    }

    /// The name of a member, with its colon.
    pub fn name(&mut self) -> Option<String> {
        let name = if self.peek()?.is_alphabetic() { self.word().to_owned() } else { self.text()? };
        self.takes(':').then_some(name)
    }

    /// Goes to the value of the first member of this name, wherever in the text that is.
    pub fn seek_member(&mut self, name: &str) -> Option<()> {
        self.at = self.text.find(&format!("{name}\":"))? + name.len() + 2;
        Some(())
    }

    pub fn value(&mut self) -> Option<Json> {
        self.nested(0)
    }

    fn nested(&mut self, depth: usize) -> Option<Json> {
        if depth < MAX_DEPTH && self.takes('{') {
            let mut members = Vec::new();
            while !self.takes('}') {
                members.push((self.name()?, self.nested(depth + 1)?));
            }
            Some(Json::Object(members))
        } else if depth < MAX_DEPTH && self.takes('[') {
            let mut entries = Vec::new();
            while !self.takes(']') {
                entries.push(self.nested(depth + 1)?);
            }
            Some(Json::List(entries))
        } else if let Some(text) = self.text() {
            Some(Json::Text(text))
        } else {
            match self.word() {
                "null" => Some(Json::Null),
                word => word.parse().map(Json::Bool).ok().or(word.parse().map(Json::Number).ok()),
            }
        }
    }

    fn word(&mut self) -> &'a str {
        let (start, rest) = (self.at, self.rest());
        self.at += rest.find(|c: char| !c.is_alphanumeric() && !"+-.".contains(c)).unwrap_or(rest.len());
        self.since(start)
    }

    /// A word processor may have curled its quotes. It ends on its line, so that a lost quote spoils no other.
    fn text(&mut self) -> Option<String> {
        let closers = [('"', "\""), ('\'', "'"), ('“', "”“\""), ('”', "”“\""), ('„', "”“\"")];
        let (_, closers) = closers.into_iter().find(|(opener, _)| self.takes(*opener))?;
        let mut units = Vec::new();
        loop {
            let c = self.rest().chars().next().filter(|&c| c != '\n')?;
            self.at += c.len_utf8();
            match c {
                _ if closers.contains(c) => return Some(String::from_utf16_lossy(&units)),
                '\\' => units.push(self.escape()),
                _ => units.extend(c.encode_utf16(&mut [0; 2]).iter()),
            }
        }
    }

    /// A backslash that begins a command of LaTeX, or no escape at all, stands for itself.
    fn escape(&mut self) -> u16 {
        const COMMANDS: [&str; 11] =
            ["beta", "times", "to", "ne", "neq", "right", "rfloor", "rceil", "rho", "frac", "bmod"];
        let rest = self.rest();
        let word = rest.split(|c: char| !c.is_ascii_alphabetic()).next().unwrap_or("");
        let hex = rest
            .get(1..5)
            .filter(|_| rest.starts_with('u'))
            .and_then(|hex| u16::from_str_radix(hex, 16).ok());
        let (unit, length) = match rest.bytes().next() {
            _ if COMMANDS.contains(&word) => (b'\\'.into(), 0),
            _ if let Some(unit) = hex => (unit, 5),
            Some(sign @ (b'"' | b'\'' | b'\\' | b'/')) => (sign.into(), 1),
            Some(letter) if let Some(at) = b"nrtbf".iter().position(|&known| known == letter) => {
                (b"\n\r\t\x08\x0c"[at].into(), 1)
            }
            _ => (b'\\'.into(), 0),
        };
        self.at += length;
        unit
    }
}
