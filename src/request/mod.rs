//! What is asked of Longhand, in a link, in attributes or in a call, and how it is read.

mod echo;
mod form;
mod language;
mod link;
mod operand;
mod parameter;
mod received;
mod refusal;
#[cfg(test)]
mod tests;

pub use form::{Form, MAX_RUN_BITS, MAX_TRACE_DIGITS, Purpose};
pub use parameter::{Kind, Parameter};
pub use refusal::{Code, Refusal};

/// A lesson's name and its parameters, as texts. What is left out takes the lesson's default.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Request(Vec<(String, String)>);

impl Request {
    /// Asks for the lesson with this id, on its default example.
    pub fn new(lesson: &str) -> Self {
        Self::default().with("lesson", lesson)
    }

    /// Sets a parameter, `fault`, `code` or `lang`.
    #[must_use]
    pub fn with(mut self, name: &str, value: impl ToString) -> Self {
        self.set(name, value.to_string());
        self
    }

    /// The value under this name.
    pub fn get(&self, name: &str) -> Option<&str> {
        self.iter().find(|(known, _)| *known == name).map(|(_, value)| value)
    }

    /// Names and values, in the order in which they were first set.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(name, value)| (name.as_str(), value.as_str()))
    }

    /// Whether it runs pseudocode: its own, an exercise's, or that of the blank page.
    pub(crate) fn has_program(&self) -> bool {
        self.get("code").or(self.get("task")).is_some() || self.get("lesson") == Some("scratch")
    }

    pub(crate) fn set(&mut self, name: &str, value: String) {
        match self.0.iter_mut().find(|(known, _)| known == name) {
            Some((_, old)) => *old = value,
            None => self.0.push((name.to_owned(), value)),
        }
    }

    pub(crate) fn take(&mut self, name: &str) -> Option<String> {
        let at = self.0.iter().position(|(known, _)| known == name)?;
        Some(self.0.remove(at).1)
    }

    pub(crate) fn without(mut self, name: &str) -> Self {
        self.take(name);
        self
    }

    /// With the values of `other` in place of its own.
    pub(crate) fn overridden(self, other: &Self) -> Self {
        other.iter().fold(self, |request, (name, value)| request.with(name, value))
    }

    /// With `name` as `other` has it, or without it if `other` has none.
    pub(crate) fn taking(self, name: &str, other: &Self) -> Self {
        match other.get(name) {
            Some(value) => self.with(name, value),
            None => self.without(name),
        }
    }
}

impl<N: AsRef<str>, V: Into<String>> FromIterator<(N, V)> for Request {
    fn from_iter<I: IntoIterator<Item = (N, V)>>(pairs: I) -> Self {
        let mut request = Self::default();
        pairs.into_iter().for_each(|(name, value)| request.set(name.as_ref(), value.into()));
        request
    }
}
