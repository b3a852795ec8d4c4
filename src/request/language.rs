//! A request's language, which decides whether `1.234` is a thousand or about one.

use super::Request;
use crate::text::Language;

impl Request {
    /// Any language but the four is English.
    pub(crate) fn language(&self) -> Language {
        self.get("lang").and_then(Language::from_tag).unwrap_or_default()
    }

    /// The same numbers under another language.
    pub(crate) fn in_language(&self, language: Language) -> Self {
        let value = |name, text: &str| match name {
            "seed" => text.to_owned(),
            _ => respelt(text, self.language(), language),
        };
        self.iter()
            .map(|(name, text)| (name, value(name, text)))
            .collect::<Self>()
            .with("lang", language.tag())
    }

    /// For a viewer of `language`, unless the request names one. It means the same to every viewer.
    pub(crate) fn for_viewer(self, language: Language) -> Self {
        let is_named = self.get("lang").is_some_and(|tag| !tag.is_empty());
        if is_named || language == Language::English { self } else { self.in_language(language) }
    }
}

/// Only a lone mark before just three digits is read by the language.
fn respelt(text: &str, from: Language, to: Language) -> String {
    // In a list, commas part the entries.
    let marks: &[char] = if text.contains('[') && !text.contains(';') { &['.'] } else { &['.', ','] };
    let piece = |piece: &str| {
        let Some((mark, (whole, rest))) =
            marks.iter().find_map(|&mark| Some((mark, piece.split_once(mark)?)))
        else {
            return piece.to_owned();
        };
        let places = rest.bytes().take_while(u8::is_ascii_digit).count();
        let is_doubtful =
            places == 3 && !rest.contains(marks) && whole.contains(|c| c != '0') && !whole.contains(marks);
        match (from.group_mark() == Some(mark), to.group_mark() == Some(mark)) {
            (true, false) if is_doubtful => format!("{whole}{rest}"),
            (false, true) if is_doubtful && marks.len() == 1 => {
                format!("{whole}{mark}{}0{}", &rest[..3], &rest[3..])
            }
            (false, true) if is_doubtful => format!("{whole}{}{rest}", to.decimal_mark()),
            _ => piece.to_owned(),
        }
    };
    text.split_inclusive(|c: char| !c.is_ascii_digit() && !marks.contains(&c)).map(piece).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::request::{Form, Kind, Parameter, Purpose};

    #[test]
    fn numbers_keep_their_values_in_every_language() {
        let fractions =
            ["1,234", "1.234", "0.750", "12.5", "1,234,567", "1.234,5", "-1.234/2,500", "2.500e3"];
        let lists = ["[1.234, 5,678]", "[1,234; 5.678]"];
        for (kind, text) in fractions
            .map(|text| (Kind::Rational, text))
            .into_iter()
            .chain(lists.map(|text| (Kind::Vector, text)))
        {
            let values = |request| {
                Form::read(&[Parameter::u(kind)], request, Purpose::Run).unwrap().list("u").to_vec()
            };
            for (from, to) in Language::ALL.into_iter().flat_map(|from| Language::ALL.map(|to| (from, to))) {
                let request = Request::default().with("u", text).with("lang", from.tag());
                assert_eq!(
                    values(request.in_language(to)),
                    values(request),
                    "{text} from {from:?} to {to:?}"
                );
            }
        }
    }
}
