//! The data of a question, in words.

use super::{Job, Results};
use crate::number::{Base, from_big, write};
use crate::request::{Kind, Parameter};
use crate::text::{Math, Rich, Span, Words, filled, formula};

/// Settings that a variant of a lesson does not go by.
const IDLE: [(&str, &str, &str); 2] =
    [("schonhage-strassen", "product", "width"), ("toom", "growing", "parts")];

impl Job {
    /// Whether its fractions are written with a decimal point.
    pub fn has_points(&self) -> bool {
        self.form.request.get("precision").is_some()
    }

    /// Results as equations, with their fractions written as this lesson writes them.
    pub fn written(&self, results: &Results) -> Math {
        match results.get("w").and_then(|w| w.parse().ok()).filter(|_| self.has_points()) {
            Some(w) => filled("w=#", &[Math::Number(write::pointed(&w))]),
            None => results.math(),
        }
    }

    /// The digits of its first operand, if that is a whole number.
    pub fn first_length(&self) -> Option<usize> {
        let first = self.about.parameters.iter().find(|parameter| parameter.is_operand())?;
        let digits = || from_big(&self.form.value(first.name), self.form.typed_base()).len().max(1);
        matches!(first.kind, Kind::Natural | Kind::Integer).then(digits)
    }

    /// An operand in full: in decimal, and then in the working base.
    pub fn equation(&self, name: &str, words: &Words) -> Math {
        let (form, number) = (&self.form, |text: String| Math::Number(write::signed(text)));
        let kind = self.about.parameters.iter().find(|it| it.name == name).map(|it| it.kind);
        let entries =
            || form.list(name).iter().map(|entry| vec![number(write::fraction(entry))]).collect::<Vec<_>>();
        let value = match kind {
            Some(Kind::Polynomial) => {
                Math::whole_polynomial(form.list(name).iter().map(write::fraction), "x")
            }
            Some(Kind::Vector) => Math::Fenced('[', entries().join(&Math::Operator(';')), ']'),
            Some(Kind::Rational)
                if self.has_points() && !write::pointed(form.fraction(name)).contains(['…', 'e']) =>
            {
                Math::Number(write::pointed(form.fraction(name)))
            }
            Some(Kind::Natural | Kind::Integer)
                if form.typed_base() != Base::TEN && form.value(name) >= form.base.get().into() =>
            {
                let digits = from_big(&form.value(name), form.base);
                let digits = write::lettered(&digits, form.base)
                    .unwrap_or_else(|| write::digits(&digits, form.base, usize::MAX));
                let sign = if form.integer(name).is_negative() { "−" } else { "" };
                let numeral = Math::Fenced('(', vec![Math::Number(digits)], ')')
                    .sub(number(form.base.get().to_string()));
                let value = number(write::fraction(form.fraction(name)));
                return filled(&format!("{name}=#={sign}#"), &[value, numeral]);
            }
            _ => number(write::fraction(form.fraction(name))),
        };
        words.language().math(filled("#=#", &[formula(name), value]))
    }

    /// The operands but those that are `hidden`, and the settings.
    pub fn given(&self, hidden: &[&str], words: &Words) -> Rich {
        let said = |parameter: &Parameter| {
            let Parameter { name, kind } = *parameter;
            let label = || words.text(format!("parameter-{name}"));
            match kind {
                _ if hidden.contains(&name) || IDLE.contains(&(self.about.id, self.form.variant(), name)) => {
                    None
                }
                _ if parameter.is_operand() => Some(Span::Formula(self.equation(name, words))),
                Kind::Flag => (self.form.count(name) > 0).then(|| Span::Text(label())),
                _ => self.form.spelt(name).map(|value| Span::Text(format!("{}: {value}", label()))),
            }
        };
        let spans: Vec<_> = self.about.parameters.iter().filter_map(said).map(|span| vec![span]).collect();
        Rich(spans.join(&Span::Text("; ".into())))
    }
}
