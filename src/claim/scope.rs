use super::Quantity;
use super::expression::Expression;
use crate::number::{Base, Digit, Integer, to_big};
use crate::text::{Spot, formula};
use dashu_int::IBig;
use std::ops::Range;

/// What a name in a claim stands for.
#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Scalar(Quantity),
    /// `u` is the number, `u_i` a digit, and `u_(i…0)` the number that those digits form.
    Digits {
        negative: bool,
        digits: Vec<Digit>,
    },
    /// `a_j` is an entry, and zero beyond either end.
    List(Vec<Quantity>),
}

impl Value {
    pub fn quantity(&self, base: Base) -> Option<Quantity> {
        match self {
            Self::Scalar(quantity) => Some(quantity.clone()),
            Self::Digits { negative, digits } => {
                let magnitude = IBig::from(to_big(digits, base));
                Some(if *negative { -magnitude } else { magnitude }.into())
            }
            Self::List(_) => None,
        }
    }
}

/// The recorded values of one step, under the names that its claims use. `b` is always there.
#[derive(Clone, Debug, PartialEq)]
pub struct Scope {
    pub base: Base,
    bindings: Vec<(&'static str, Value)>,
    /// Names that a figure shows as part of another value.
    parts: Vec<(&'static str, Spot)>,
}

impl Scope {
    pub fn new(base: Base) -> Self {
        Self { base, bindings: Vec::with_capacity(16), parts: Vec::new() }.set("b", base.get())
    }

    /// A name may carry a subscript, as `c_(i−1)` does. It then hides that entry of `c`.
    pub fn bind(mut self, name: &'static str, value: Value) -> Self {
        self.bindings.retain(|(bound, _)| *bound != name);
        self.bindings.push((name, value));
        self
    }

    pub fn set(self, name: &'static str, value: impl Into<Quantity>) -> Self {
        self.bind(name, Value::Scalar(value.into()))
    }

    pub fn digits(self, name: &'static str, digits: &[Digit]) -> Self {
        self.bind(name, Value::Digits { negative: false, digits: digits.to_vec() })
    }

    pub fn signed(self, name: &'static str, value: &Integer) -> Self {
        self.bind(name, Value::Digits { negative: value.is_negative(), digits: value.magnitude().to_vec() })
    }

    pub fn list<T: Into<Quantity>>(self, name: &'static str, entries: impl IntoIterator<Item = T>) -> Self {
        self.bind(name, Value::List(entries.into_iter().map(T::into).collect()))
    }

    /// Binds a name to the value of a formula: a truth to hold the algorithm's value against.
    pub fn define(self, name: &'static str, definition: &str) -> Self {
        match self.evaluate(definition) {
            Some(value) => self.set(name, value),
            None => self,
        }
    }

    /// Says that figures show `name` as these places of `whole`.
    pub fn part_of(mut self, name: &'static str, whole: &str, places: Range<usize>) -> Self {
        self.parts.push((name, Spot { name: whole.to_owned(), places }));
        self
    }

    pub(super) fn part(&self, name: &str) -> Option<Spot> {
        self.parts.iter().find(|(part, _)| *part == name).map(|(_, spot)| spot.clone())
    }

    pub fn evaluate(&self, expression: &str) -> Option<Quantity> {
        Expression::parse(formula(expression).items())?.evaluate(self.into())
    }

    pub fn get(&self, name: &str) -> Option<&Value> {
        self.bindings.iter().find(|(bound, _)| *bound == name).map(|(_, value)| value)
    }

    pub fn bindings(&self) -> &[(&'static str, Value)] {
        &self.bindings
    }
}
