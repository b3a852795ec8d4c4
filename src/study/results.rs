//! What a run gives.

use super::Json;
use crate::claim::{Quantity, Value};
use crate::lesson::Outputs;
use crate::number::{Base, write};
use crate::text::{Math, formula};
use std::fmt::{self, Display};

/// The named results of a run, such as `q` and `r`, in decimal.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Results(Vec<(&'static str, String)>);

fn decimal(value: &Quantity) -> String {
    match value {
        Quantity::Real(real) => (real + 0.0).to_string(),
        Quantity::List(entries) => {
            format!("[{}]", entries.iter().map(decimal).collect::<Vec<_>>().join(", "))
        }
        _ => value.to_string(),
    }
}

/// The number or list that `text` begins with, which is then taken off it.
fn json(text: &mut &str) -> Json {
    let Some(inner) = text.strip_prefix('[') else {
        let (number, rest) = text.split_at(text.find([',', ']']).unwrap_or(text.len()));
        *text = rest;
        return Json::text(number);
    };
    let mut entries = Vec::new();
    *text = inner;
    while !text.starts_with(']') {
        entries.push(json(text));
        *text = text.trim_start_matches(", ");
    }
    *text = &text[1..];
    Json::List(entries)
}

impl Results {
    pub(super) fn new(outputs: &Outputs, base: Base) -> Self {
        Self::of(outputs.iter().map(|(name, datum)| (*name, Value::of(datum.clone(), base))), base)
    }

    pub(super) fn of(values: impl Iterator<Item = (&'static str, Value)>, base: Base) -> Self {
        Self(values.map(|(name, value)| (name, decimal(&value.into_entry(base)))).collect())
    }

    pub(super) fn texts(self) -> Vec<String> {
        self.0.into_iter().map(|(_, text)| text).collect()
    }

    pub(super) fn from_texts(names: &[&'static str], texts: &[String]) -> Self {
        Self(names.iter().copied().zip(texts.iter().cloned()).collect())
    }

    /// The result of this name. A list is written `[1, -1, 3]`, from the lowest power up.
    pub fn get(&self, name: &str) -> Option<&str> {
        self.0.iter().find(|(known, _)| *known == name).map(|(_, value)| value.as_str())
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// As equations, with long numbers shortened.
    pub(crate) fn math(&self) -> Math {
        let equation = |(name, value): &(&str, String)| {
            vec![formula(name), Math::Operator('='), Math::Number(write::shorten(&write::signed(value), 31))]
        };
        Math::Row(self.0.iter().map(equation).collect::<Vec<_>>().join(&Math::Operator(',')))
    }

    pub(crate) fn json(&self) -> Json {
        Json::object(self.0.iter().map(|(name, value)| (*name, json(&mut value.as_str()))))
    }
}

impl Display for Results {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(
            &self.0.iter().map(|(name, value)| format!("{name} = {value}")).collect::<Vec<_>>().join(", "),
        )
    }
}
