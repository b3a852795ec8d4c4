use super::expression::{Expression, Statement};
use super::{Quantity, Value, print};
use crate::number::{Base, Digit, Integer, write};
use crate::text::{Argument, Filler, Math, Message, Spot, Values, formula};
use crate::trace::{Datum, Variables};
use std::ops::Range;
use std::rc::Rc;

#[cfg(test)]
thread_local! {
    /// The names that were asked for at a step that did not have them, each with the list that it may be a place of.
    pub static MISSED: std::cell::RefCell<std::collections::BTreeSet<[String; 2]>> = Default::default();
}

#[cfg(test)]
pub(super) fn miss(name: &str, list: &str) {
    MISSED.with_borrow_mut(|missed| missed.insert([name, list].map(str::to_owned)));
}

/// The recorded values of one step, under the names that its claims use. `b` is the base.
#[derive(Clone, Debug, PartialEq)]
pub struct Scope {
    pub base: Base,
    /// Whether numbers of many digits are printed by their value, for a lesson that has no base to show.
    decimal: bool,
    /// Whether fractions are printed with a decimal point.
    pointed: bool,
    /// Whether `x` is the indeterminate.
    polynomial: bool,
    bindings: Vec<(&'static str, Rc<Value>)>,
    /// Names that a figure shows as part of another value.
    parts: Vec<(&'static str, Spot)>,
}

impl Scope {
    pub fn new(base: Base) -> Self {
        Self {
            base,
            decimal: false,
            pointed: false,
            polynomial: false,
            bindings: Vec::with_capacity(16),
            parts: Vec::new(),
        }
        .set("b", base.get())
    }

    pub fn in_decimal(base: Base) -> Self {
        Self { decimal: true, bindings: Vec::new(), ..Self::new(base) }
    }

    pub fn with_points(self) -> Self {
        Self { pointed: true, ..self }
    }

    /// The same values, with their digits counted in another base. They are written as before.
    pub fn in_base(&self, base: Base) -> Self {
        let whole = |(name, value): &(&'static str, Rc<Value>)| match **value {
            Value::Digits { .. } if base != self.base => {
                (*name, Value::Scalar(value.quantity(self.base)).into())
            }
            _ => (*name, value.clone()),
        };
        Self { base, bindings: self.bindings.iter().map(whole).collect(), parts: Vec::new(), ..*self }
    }

    pub fn without(mut self, name: &str) -> Self {
        self.bindings.retain(|(bound, _)| *bound != name);
        self
    }

    pub fn shown_base(&self) -> Base {
        if self.decimal { Base::TEN } else { self.base }
    }

    /// A name may carry a subscript, as `c_(i−1)` does. It then hides that entry of `c`.
    pub fn bind(mut self, name: &'static str, value: Value) -> Self {
        *self.slot(name) = Rc::new(value);
        self
    }

    /// With no value, whatever the name stood for is gone.
    pub fn bind_or_drop(self, name: &'static str, value: Option<Value>) -> Self {
        match value {
            Some(value) => self.bind(name, value),
            None => self.without(name),
        }
    }

    fn slot(&mut self, name: &'static str) -> &mut Rc<Value> {
        let at = self.bindings.iter().position(|(bound, _)| *bound == name).unwrap_or(self.bindings.len());
        if at == self.bindings.len() {
            self.bindings.push((name, Rc::new(Value::List(Vec::new()))));
        }
        &mut self.bindings[at].1
    }

    /// Makes `x` the indeterminate, and so `ℓ` and `deg` those of polynomials.
    pub fn with_x(self) -> Self {
        Self { polynomial: true, ..self }.list("x", [0, 1])
    }

    pub(super) fn is_polynomial(&self) -> bool {
        self.polynomial
    }

    pub(super) fn modulus(&self) -> Option<&Quantity> {
        if let Value::Scalar(modulus) = self.get("modulus")? { Some(modulus) } else { None }
    }

    /// The least residue, where the step works modulo something.
    pub fn reduced(&self, value: Quantity) -> Quantity {
        self.modulus().and_then(|modulus| value.modulo(modulus)).unwrap_or(value)
    }

    /// A list is written as a polynomial where there is an x, and else by its first entries.
    pub(super) fn written(&self, value: &Quantity) -> Math {
        self.written_with(value, 0)
    }

    /// The same, with the entry at `focus` too.
    pub(super) fn written_with(&self, value: &Quantity, focus: usize) -> Math {
        const ROOM: usize = 3;
        if let (Quantity::Fraction(value), true) = (value, self.pointed) {
            return Math::Number(write::pointed(value));
        }
        let (Quantity::Polynomial(entries), false) = (value, self.is_polynomial()) else {
            return value.math();
        };
        let entry = |(at, entry): (usize, &Quantity)| {
            vec![if at < ROOM || at == focus { entry.math() } else { Math::Operator('…') }]
        };
        let mut shown: Vec<_> = entries.iter().enumerate().map(entry).collect();
        shown.dedup_by(|x, y| x == y && *x == [Math::Operator('…')]);
        Math::Fenced('(', shown.join(&Math::Operator(',')), ')')
    }

    pub(super) fn meaning_of(&self, relation: char) -> char {
        match relation {
            '≡' if self.modulus().is_none() => {
                if self.get("ε").is_some() {
                    '≈'
                } else {
                    '='
                }
            }
            _ => relation,
        }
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
    pub fn define(self, name: &'static str, definition: &'static str) -> Self {
        match Expression::of(definition).evaluate((&self).into()) {
            Ok(value) => self.set(name, value),
            Err(_) => self,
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
        let parsed = Expression::parse(formula(expression).items());
        debug_assert!(parsed.is_ok(), "no formula: {expression}");
        parsed.ok()?.evaluate(self.into()).ok()
    }

    /// The same, but a list or a number of many digits stays one.
    pub fn value_of(&self, expression: &'static str) -> Option<Value> {
        Some(Expression::of(expression).value(self.into()).ok()?.into_owned())
    }

    pub fn bears_out(&self, statement: &str) -> bool {
        Statement::of(statement).holds(self) == Some(true)
    }

    /// A formula with values in it. After `=` it is just what it comes to, after `≈` that in decimals, and
    /// before `=` both. A relation that is false is shown as its opposite.
    pub fn show(&self, source: &str) -> Math {
        print::loosely(source, self)
    }

    /// `message` with what it needs to speak of these values: the small ones can choose its wording.
    pub fn telling(&self, mut message: Message) -> Message {
        for (name, value) in self.bindings() {
            if let Value::Scalar(value) = value {
                message.arguments.extend(value.small().map(|small| (name, Argument::Count(small))));
            }
        }
        message.with("", Argument::Filler(Filler(Rc::new(self.clone()))))
    }

    pub fn get(&self, name: &str) -> Option<&Value> {
        self.bindings().find(|(bound, _)| *bound == name).map(|(_, value)| value)
    }

    /// The same for a name that a lesson spells out. The tests see to it that some step binds it.
    pub fn named(&self, name: &str) -> Option<&Value> {
        let value = self.get(name);
        #[cfg(test)]
        if value.is_none() {
            miss(name, name);
        }
        value
    }

    pub fn bindings(&self) -> impl Iterator<Item = (&'static str, &Value)> {
        self.bindings.iter().map(|(name, value)| (*name, &**value))
    }
}

impl Values for Scope {
    fn show(&self, source: &str) -> Math {
        self.show(source)
    }

    fn bears_out(&self, statement: &str) -> bool {
        self.bears_out(statement)
    }
}

impl Variables for Scope {
    /// Setting a place of a new variable makes it a list.
    fn set(&mut self, name: &'static str, place: Option<usize>, datum: Datum) {
        let (base, value) = (self.base, Value::of(datum, self.base));
        let slot = self.slot(name);
        let Some(place) = place else {
            // Most steps set a few small variables, and this saves them an allocation each.
            return match Rc::get_mut(slot) {
                Some(own) => *own = value,
                None => *slot = Rc::new(value),
            };
        };
        debug_assert!(place < crate::trace::MAX_STEPS, "no run has place {place} of {name}");
        let entry = value.into_entry(base);
        match Rc::make_mut(slot) {
            Value::Digits { digits, .. } => {
                digits.resize(digits.len().max(place + 1), 0);
                digits[place] = entry.small().unwrap_or(0) as Digit;
            }
            Value::List(entries) => {
                entries.resize(entries.len().max(place + 1), Quantity::ZERO);
                entries[place] = entry;
            }
            Value::Scalar(_) => {}
        }
    }
}

impl Default for Scope {
    fn default() -> Self {
        Self::new(Base::TEN)
    }
}
