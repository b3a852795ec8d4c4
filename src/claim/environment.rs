//! What a formula is evaluated in: the scope of a step, or a running program.

use super::{Quantity, Value, function};
use crate::number::Base;
use std::borrow::Cow;

/// Why a formula has no value.
#[derive(Clone, Debug, PartialEq)]
pub enum Undefined {
    /// Nothing has this name.
    Name(String),
    DivisionByZero,
    /// This list or number has no such place.
    Place(String, String),
    /// A range of places is written from the lower to the higher.
    Order,
    /// This sign or function does not take the values that it was given.
    Operands(String),
    TooLarge,
    /// The environment has stopped, and knows why.
    Stopped,
}

pub type Evaluated<T> = Result<T, Undefined>;

/// Where in a formula the evaluation is.
#[derive(Clone, Copy, Default)]
pub struct Position {
    /// The operations that it is inside of.
    pub depth: usize,
    pub is_in_subscript: bool,
}

/// The defaults are those of a claim, which is never cut short.
pub trait Environment {
    fn base(&self) -> Base;

    fn get(&self, name: &str) -> Option<&Value>;

    /// What `≡` is modulo.
    fn modulus(&self) -> Option<&Quantity> {
        None
    }

    /// A program's lists have a length. In a claim a place below 0, or past the end, holds 0, and the
    /// sums of the proofs rely on it.
    fn is_program(&self) -> bool {
        false
    }

    /// `+ − · / ^`, `%` for `mod`, or `÷` for `div`.
    fn operate(&self, x: &Quantity, sign: char, y: &Quantity, _at: Position) -> Evaluated<Quantity> {
        x.operate(sign, y)
    }

    fn call(&self, name: &str, arguments: Vec<Cow<Value>>, _at: Position) -> Evaluated<Value>;

    fn are_equal(&self, x: &Quantity, y: &Quantity) -> bool {
        x.equals(y)
    }

    /// Hears of each pair of values that is compared.
    fn compares(&self, _x: &Quantity, _y: &Quantity) {}

    /// Hears of each part of a formula before it is evaluated.
    fn visit(&self, _at: Position) -> Evaluated<()> {
        Ok(())
    }

    /// Hears of each value that is about to be copied, or with `converts` turned into or out of digits.
    fn handle(&self, _value: &Value, _converts: bool) -> Evaluated<()> {
        Ok(())
    }
}

impl Environment for super::Scope {
    fn base(&self) -> Base {
        self.base
    }

    fn get(&self, name: &str) -> Option<&Value> {
        self.get(name)
    }

    fn modulus(&self) -> Option<&Quantity> {
        self.modulus()
    }

    fn call(&self, name: &str, arguments: Vec<Cow<Value>>, _: Position) -> Evaluated<Value> {
        function::of_claims(name, &arguments, self).map(Value::Scalar)
    }
}
