//! What the page says back, so that the viewer sees how each field was read.

use super::{Form, Kind, Parameter};
use crate::number::{Base, from_big, write};
use crate::text::{Math, Role, Words, filled, formula};

/// Characters that a number may take before its middle is left out, and entries that a list may.
const NUMBER_ROOM: usize = 25;
const LIST_ROOM: usize = 12;

impl Form {
    /// Each number that was not typed as it is understood, and each operand in the working base.
    /// With `is_guarded` nothing is changed from one base to another, since that may be the very question.
    pub fn echoes(&self, words: &Words, is_guarded: bool) -> Vec<Math> {
        let (operands, settings): (Vec<_>, Vec<_>) = self.parameters().partition(Parameter::is_operand);
        let operands = operands.into_iter().filter_map(|operand| self.operand_echo(operand, is_guarded));
        operands.chain(settings.into_iter().filter_map(|setting| self.setting_echo(setting, words))).collect()
    }

    fn setting_echo(&self, Parameter { name, kind }: Parameter, words: &Words) -> Option<Math> {
        let spelt = self.spelt(name).filter(|spelt| kind != Kind::Flag && spelt != self.text(name).trim())?;
        Some(filled("#=#", &[Math::Word(words.text(format!("parameter-{name}"))), Role::Plain.of(spelt)]))
    }

    fn operand_echo(&self, Parameter { name, kind }: Parameter, is_guarded: bool) -> Option<Math> {
        let (role, spelt, values) = (formula(name).role(), self.spelt(name)?, self.list(name));
        let typed = write::signed(self.text(name).trim());
        let (reading, is_as_typed) = match kind {
            Kind::Polynomial => {
                let polynomial = Math::polynomial(values.iter().map(write::fraction), "x");
                let is_as_typed = polynomial.to_string().replace(' ', "") == typed.replace(' ', "");
                (role.tint(polynomial), is_as_typed)
            }
            Kind::Vector => {
                (role.tint(vector(values.iter().map(write::fraction))), write::signed(&spelt) == typed)
            }
            _ if is_guarded && !self.is_typed_in_decimal(name) => return None,
            _ => {
                // A number with a point is best left as typed, where that is how it is worked with.
                let is_pointed =
                    self.request.get("precision").is_some() && write::pointed(&values[0]) == typed;
                (role.of(shortened(&spelt)), is_pointed || write::signed(&spelt) == typed)
            }
        };
        let is_whole = matches!(kind, Kind::Natural | Kind::Digit | Kind::Integer);
        // A single digit reads the same in every base.
        if is_whole
            && !is_guarded
            && self.typed_base() != Base::TEN
            && self.value(name) > self.base.max_digit().into()
        {
            let digits = role.numeral(&from_big(&self.value(name), self.base), self.base);
            let sign = if spelt.starts_with('-') { "−" } else { "" };
            return Some(filled(&format!("{name}=#={sign}#"), &[reading, digits]));
        }
        (!is_as_typed).then(|| filled(&format!("{name}=#"), &[reading]))
    }

    fn is_typed_in_decimal(&self, name: &str) -> bool {
        self.text("notation") != "digits" && self.reader(super::MAX_RUN_BITS, 1).is_decimal(self.text(name))
    }
}

/// Numerator and denominator each keep their ends.
fn shortened(fraction: &str) -> String {
    fraction.split('/').map(|part| write::shorten(part, NUMBER_ROOM)).collect::<Vec<_>>().join("/")
}

fn vector(entries: impl Iterator<Item = String>) -> Math {
    let mut entries: Vec<_> = entries.map(|entry| Math::Number(write::signed(shortened(&entry)))).collect();
    if entries.len() > LIST_ROOM {
        entries.splice(LIST_ROOM / 2..entries.len() - 2, [Math::Word("…".into())]);
    }
    Math::Fenced('[', entries.chunks(1).collect::<Vec<_>>().join(&Math::Operator(',')), ']')
}
