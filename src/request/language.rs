//! A request's language, which decides whether `1.234` is a thousand or about one.

use super::{Kind, MAX_TRACE_DIGITS, Parameter, Request};
use crate::number::Base;
use crate::number::read::{Reader, Shape};
use crate::text::Language;

impl Language {
    pub(crate) fn reader(self, base: Base, max_bits: usize, max_entries: usize) -> Reader {
        Reader {
            base,
            group_mark: self.group_mark(),
            decimal_mark: self.decimal_mark(),
            max_bits,
            max_entries,
        }
    }
}

impl Request {
    /// Any language but the four is English.
    pub(crate) fn language(&self) -> Language {
        self.get("lang").and_then(Language::from_tag).unwrap_or_default()
    }

    /// The same numbers under another language. With no `parameters` to go by, as in the lab, all are whole.
    pub(crate) fn in_language(&self, language: Language, parameters: &[Parameter]) -> Self {
        let base =
            self.get("base").and_then(|text| self.language().reader(Base::TEN, 64, 1).integer(text).ok());
        let base = base.and_then(|b| Base::new(b.try_into().ok()?)).unwrap_or(Base::TEN);
        // What is past the limits of a trace in every base is refused in every language.
        let [own, other] =
            [self.language(), language].map(|it| it.reader(base, 32 * MAX_TRACE_DIGITS, MAX_TRACE_DIGITS));
        let value = |name, text: &str| {
            let own_kind =
                parameters.iter().find(|parameter| parameter.name == name).map(|parameter| parameter.kind);
            let kind = own_kind.or(parameters.is_empty().then_some(Kind::Optional));
            let shape = kind.map(|kind| kind.shape(self.get("notation") == Some("digits")));
            // Bare digits are the same in every language.
            let respelt = shape
                .filter(|&shape| shape != Shape::Digits)
                .and_then(|shape| own.respelt(text, shape, &other));
            respelt.unwrap_or_else(|| text.to_owned())
        };
        self.iter()
            .map(|(name, text)| (name, value(name, text)))
            .collect::<Self>()
            .with("lang", language.tag())
    }

    /// For a viewer of `language`, unless the request names one. It means the same to every viewer.
    pub(crate) fn for_viewer(self, language: Language, parameters: &[Parameter]) -> Self {
        let is_named = self.get("lang").is_some_and(|tag| !tag.is_empty());
        if is_named || language == Language::English { self } else { self.in_language(language, parameters) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::request::{Form, Purpose};

    #[test]
    fn numbers_keep_their_values_in_every_language() {
        let cases: [(Kind, &[&str]); 3] = [
            (
                Kind::Rational,
                &["1,234", "1.234", "0.750", "12.5", "1,234,567", "1.234,5", "-1.234/2,500", "2.500e3"],
            ),
            (
                Kind::Vector,
                &["[1.234, 5.678]", "[1,234; 5.678]", "1,2", "[1,2, 3]", "(0,5, 2, 1.500)", "1.234 5.678"],
            ),
            (Kind::Polynomial, &["1.234x^2 + 5,678", "u = 1{,}000", "[0,5;]", "1.234"]),
        ];
        for (kind, text) in cases.iter().flat_map(|&(kind, texts)| texts.iter().map(move |text| (kind, text)))
        {
            let parameters = [Parameter::u(kind)];
            let values =
                |request| Form::read(&parameters, request, Purpose::Run).map(|form| form.list("u").to_vec());
            let mut readers = 0;
            for from in Language::ALL {
                let request = Request::default().with("u", text).with("lang", from.tag());
                let Ok(wanted) = values(request.clone()) else { continue };
                readers += 1;
                for to in Language::ALL {
                    let respelt = request.in_language(to, &parameters);
                    assert_eq!(values(respelt), Ok(wanted.clone()), "{text} from {from:?} to {to:?}");
                }
            }
            assert!(readers > 0, "{text}");
        }
    }

    /// Progress is stored under the respelt request.
    #[test]
    fn a_number_is_respelt_as_it_was_released() {
        let respelt = |kind, text| {
            let request =
                Request::default().with("u", text).for_viewer(Language::Croatian, &[Parameter::u(kind)]);
            request.get("u").unwrap().to_owned()
        };
        assert_eq!(respelt(Kind::Natural, "1,234"), "1234");
        assert_eq!(respelt(Kind::Rational, "-1.234"), "-1,234");
        assert_eq!(respelt(Kind::Rational, "31.41"), "31.41");
        assert_eq!(respelt(Kind::Vector, "[1.234, 2]"), "[1.2340, 2]");
    }
}
