//! A sequence as a file, in format 1.

use super::parser::Parser;
use super::{Item, Label, MAX_ITEMS, Sequence};
use crate::number::write;
use crate::request::{Code, Refusal};
use crate::study::Json;
use crate::text::{Message, Words, say};

const FORMAT: f64 = 1.0;
pub(super) const MAX_BYTES: usize = 1 << 20;

/// The text of a file in UTF-8 or UTF-16, and a remark if it is in neither.
pub fn decoded(bytes: &[u8]) -> (String, Option<Message>) {
    let wide = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        String::from_utf16_lossy(&bytes.as_chunks().0.iter().copied().map(unit).collect::<Vec<_>>())
    };
    // Without a byte-order mark, the first character tells: it is in ASCII.
    match bytes {
        [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => (wide(bytes, u16::from_le_bytes), None),
        [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => (wide(bytes, u16::from_be_bytes), None),
        _ => (
            String::from_utf8_lossy(bytes).into_owned(),
            str::from_utf8(bytes).err().map(|_| say!("file-encoding")),
        ),
    }
}

fn refused(code: Code, message: Message) -> Refusal {
    code.of("sequence", message)
}

fn text_of(value: Json) -> String {
    match value {
        Json::Text(text) => text,
        Json::Null | Json::Bool(false) => String::new(),
        other => other.to_string(),
    }
}

/// A file as far as it has been read, and what is amiss in it.
struct Reading<'a> {
    parser: Parser<'a>,
    sequence: Sequence,
    remarks: Vec<Message>,
}

impl Reading<'_> {
    /// `None` where the text stops making sense.
    fn members(&mut self, format: &mut Option<Json>) -> Option<()> {
        self.parser.takes('{').then_some(())?;
        while !self.parser.takes('}') {
            let name = self.parser.name();
            if name.as_deref() == Some("items") {
                self.items()?;
                continue;
            }
            match name.and_then(|name| Some((name, self.parser.value()?))) {
                Some((name, value)) if name == "format" => *format = Some(value),
                Some((name, value)) if name == "title" => self.sequence.title = Label::Own(text_of(value)),
                Some((name, value)) if name == "homework" => {
                    self.sequence.is_homework = text_of(value) == "true"
                }
                Some((name, _)) => self.remarks.push(say!("file-member", name = write::shorten(&name, 40))),
                // A mistake in the title must not cost the items.
                None if self.sequence.items.is_empty() => {
                    let line = self.parser.line();
                    self.parser.seek_member("items")?;
                    self.remarks.push(say!("file-syntax", line));
                    self.items()?;
                    self.sequence.items.first()?;
                }
                None => return None,
            }
        }
        self.parser.peek().is_none().then_some(())
    }

    fn items(&mut self) -> Option<()> {
        self.parser.takes('[').then_some(())?;
        while !self.parser.takes(']') && self.sequence.items.len() <= MAX_ITEMS {
            self.parser.peek()?;
            let (start, number) = (self.parser.at, self.sequence.items.len() + 1);
            let item = match self.parser.value() {
                Some(value) => self.item(value, number),
                None if self.parser.rest().trim() == "}" && self.parser.at == start => return None,
                None => self.wreck(start, number),
            };
            self.sequence.items.push(item);
        }
        Some(())
    }

    fn item(&mut self, value: Json, number: usize) -> Item {
        let Json::Object(members) = value else { return Item { link: text_of(value), ..Item::default() } };
        let (mut item, mut event) = (Item::default(), None);
        for (name, value) in members {
            match name.as_str() {
                "link" => item.link = text_of(value),
                "caption" => item.caption = Label::Own(text_of(value)),
                "ask" => item.ask = text_of(value),
                "event" => event = Some(text_of(value)),
                _ => self.remarks.push(say!("file-item-member", number, name = write::shorten(&name, 40))),
            }
        }
        if let Some(event) = event {
            item.link = item.request().with("event", event).link();
        }
        item
    }

    /// An item that cannot be read. It reaches to the next one, and its text is kept as its caption.
    fn wreck(&mut self, start: usize, number: usize) -> Item {
        self.remarks.push(say!("file-item-syntax", number, line = self.parser.line()));
        self.parser.at = start;
        let rest = self.parser.rest();
        let begins_item = |&at: &usize| {
            let mut ahead = Parser::new(&rest[at + 1..]);
            at > 0 && ahead.name().is_some_and(|name| ["link", "caption", "ask"].contains(&name.as_str()))
        };
        let list_end =
            rest.rfind(']').filter(|&at| at > 0 && rest[..at].trim_end().ends_with(['}', ',', '"']));
        self.parser.at +=
            rest.match_indices('{').map(|(at, _)| at).find(begins_item).or(list_end).unwrap_or(rest.len());
        let text = self.parser.since(start).trim_end_matches(|c: char| c == ',' || c.is_whitespace());
        Item { caption: Label::Own(text.to_owned()), ..Item::default() }
    }
}

impl Sequence {
    /// All of a file that can be read, and remarks on the rest. An item's own mistakes show when it is posed.
    pub fn read(text: &str) -> Result<(Self, Vec<Message>), Refusal> {
        if text.len() > MAX_BYTES {
            return Err(refused(Code::Limit, say!("error-sequence-size", most = MAX_ITEMS)));
        }
        let text = text.replace("\r\n", "\n").replace('\r', "\n");
        let mut reading =
            Reading { parser: Parser::new(&text), sequence: Self::default(), remarks: Vec::new() };
        let mut format = None;
        let is_whole = reading.members(&mut format).is_some();
        let Reading { parser, sequence, mut remarks } = reading;
        if let Some(format) = format.map(text_of).filter(|format| format.parse() != Ok(FORMAT)) {
            return Err(refused(
                Code::Unknown,
                say!("error-sequence-format", format = write::shorten(&format, 20)),
            ));
        } else if sequence.items.len() > MAX_ITEMS {
            return Err(refused(Code::Limit, say!("error-sequence-size", most = MAX_ITEMS)));
        } else if sequence.items.is_empty() && !is_whole {
            return Err(refused(Code::Input, say!("error-no-sequence", line = parser.line())));
        } else if !text.contains("items") {
            return Err(refused(Code::Input, say!("error-no-items")));
        }
        remarks.extend((!is_whole).then(|| say!("file-syntax", line = parser.line())));
        Ok((sequence, remarks))
    }

    /// With an item on each line.
    pub fn file(&self, words: &Words) -> String {
        let line = |item: &Item| {
            let members = [
                ("link", item.link.clone()),
                ("caption", item.caption.source(words)),
                ("ask", item.ask.clone()),
            ];
            let given = members.into_iter().filter(|(name, text)| *name == "link" || !text.is_empty());
            let members: Vec<_> =
                given.map(|(name, text)| format!("\"{name}\": {}", quoted(&text))).collect();
            format!("\n  {{ {} }}", members.join(", "))
        };
        let (title, items) =
            (quoted(&self.title.source(words)), self.items.iter().map(line).collect::<Vec<_>>().join(","));
        let homework = if self.is_homework { " \"homework\": true," } else { "" };
        format!("{{ \"format\": {FORMAT}, \"title\": {title},{homework} \"items\": [{items}\n] }}\n")
    }
}

/// With the short escapes for the two that a person is likely to meet.
fn quoted(text: &str) -> String {
    let escaped = |c: char| match c {
        '"' | '\\' => format!("\\{c}"),
        ..' ' => format!("\\u{:04x}", c as u32),
        _ => c.to_string(),
    };
    format!("\"{}\"", text.chars().map(escaped).collect::<String>())
}
