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

const SHOWN_CHARACTERS: usize = 31;

fn equation(name: &str, value: &str) -> Vec<Math> {
    let value = write::shorten(&write::signed(value), SHOWN_CHARACTERS);
    vec![formula(name), Math::Operator('='), Math::Number(value)]
}

fn entries(list: &str) -> Option<Vec<&str>> {
    Some(list.strip_prefix('[')?.strip_suffix(']')?.split_terminator(", ").collect())
}

/// Two decimals, but for rounding.
fn are_alike(x: &str, y: &str) -> bool {
    match x.parse::<f64>().ok().zip(y.parse::<f64>().ok()).filter(|_| x.contains('.') || y.contains('.')) {
        Some((x, y)) => Quantity::Real(x).is_near(&Quantity::Real(y)),
        None => x == y,
    }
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
        let equations = self.0.iter().map(|(name, value)| equation(name, value));
        Math::Row(equations.collect::<Vec<_>>().join(&Math::Operator(',')))
    }

    /// Both as equations. Of lists that are too long to be read whole, only the first place where they differ.
    pub(crate) fn contrasted(&self, other: &Self) -> [Math; 2] {
        let pairs = || self.0.iter().zip(&other.0).map(|((name, x), (_, y))| (*name, [x, y]));
        let is_cut = |text: &&String| text.starts_with('[') && text.len() > SHOWN_CHARACTERS;
        let difference = |(name, texts): (&str, [&String; 2])| {
            let [x, y] = texts.map(|text| entries(text));
            let (x, y) = x.zip(y)?;
            let place = x.iter().zip(&y).position(|(x, y)| !are_alike(x, y));
            Some(match place {
                Some(at) => [x[at], y[at]].map(|entry| equation(&format!("{name}_({at})"), entry)),
                None if x.len() == y.len() => return None,
                None => [x, y].map(|list| equation(&format!("ℓ({name})"), &list.len().to_string())),
            })
        };
        let has_cut = pairs().any(|(_, texts)| texts.iter().any(is_cut));
        let found = pairs().filter(|_| has_cut).find_map(difference);
        found.map_or_else(|| [self.math(), other.math()], |sides| sides.map(Math::Row))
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
