//! The variables of the main program or of one call, in which formulas are evaluated.

use super::arithmetic::{self, conversion_price, words};
use super::failure::{brief, with_values};
use super::machine::{Errand, Machine};
use super::watch::{Target, Watcher};
use super::{Cause, Lender, Program, builtin};
use crate::claim::{
    Context, Environment, Evaluated, Expression, MAX_BITS, Position, Quantity, Undefined, Value,
};
use crate::number::{Base, Digit, Precision, from_big};
use dashu_int::{IBig, UBig};
use std::borrow::Cow;
use std::collections::HashMap;
use std::rc::Rc;

/// Copying and dropping a list of lists takes stack too.
const MAX_NESTING: usize = 16;

pub type Bindings = HashMap<String, Value>;

pub struct Frame<'a> {
    pub machine: &'a Machine<'a>,
    /// Whose procedure it runs, if not the program's own.
    pub lender: Option<Rc<Lender>>,
    pub base: Base,
    pub variables: Bindings,
    /// `b` and the settings, as the main program had them when it made the call. It has none itself.
    pub settings: Option<Rc<Bindings>>,
    /// The stack that is in use, in units of what one part of a formula takes.
    pub depth: usize,
    /// The bytes of its variables.
    pub held: usize,
}

impl<'a> Frame<'a> {
    /// The main program's.
    pub fn new(machine: &'a Machine<'a>) -> Self {
        let (base, variables) = (machine.setup.base, Bindings::new());
        Self { machine, lender: None, base, variables, settings: None, depth: 0, held: 0 }
    }

    /// Where its calls are looked up first.
    pub fn program(&self) -> &Program {
        self.machine.program_of(self.lender.as_deref())
    }

    /// A program's own procedure hides a function of the same name.
    pub fn is_builtin(&self, name: &str) -> bool {
        builtin::is_builtin(name) && !self.program().defines(name)
    }

    pub fn context(&self) -> Context<'_> {
        Context { at: Position { depth: self.depth, is_in_subscript: false }, ..self.into() }
    }

    /// What a procedure that it calls can see.
    pub fn lent_settings(&self) -> Evaluated<Rc<Bindings>> {
        if let Some(settings) = &self.settings {
            return Ok(settings.clone());
        }
        let mut settings = Bindings::new();
        for &(name, _) in &self.machine.setup.settings {
            let value = self.context().owned(Cow::Borrowed(&self.variables[name]))?;
            settings.insert(name.to_owned(), value);
        }
        Ok(settings.into())
    }

    /// Digits mean nothing to a frame with another base, which gets their number.
    pub fn handed(&self, value: Value, base: Base) -> Evaluated<Value> {
        if self.base == base { Ok(value) } else { self.context().entry(value).map(Value::from) }
    }

    pub fn bind(&mut self, name: &str, value: Value) -> Evaluated<()> {
        let weight = value.weight();
        let old = match self.variables.get_mut(name) {
            Some(slot) => Some(std::mem::replace(slot, value)),
            None => self.variables.insert(name.to_owned(), value),
        };
        self.hold(weight, old.map_or(0, |old| old.weight()))
    }

    fn hold(&mut self, more: usize, less: usize) -> Evaluated<()> {
        self.held = (self.held + more).saturating_sub(less);
        self.machine.hold(more, less)
    }

    pub fn locate<'t>(&self, target: &'t Expression) -> Evaluated<Target<'t>> {
        let (name, mut path, places) = match target {
            Expression::Term(term) => match &term.subscript {
                None => return Ok(Target { name: &term.name, path: Vec::new() }),
                Some(subscript) => (subscript.list.as_str(), Vec::new(), &subscript.places),
            },
            Expression::Entry(whole, places) => {
                self.locate(whole).map(|Target { name, path }| (name, path, &**places))?
            }
            _ => unreachable!("a target was checked as it was read"),
        };
        path.push(places.high.whole_number("[ ]", self.context())?);
        Ok(Target { name, path })
    }

    pub fn store(&mut self, &Target { name, ref path }: &Target, value: Value) -> Evaluated<()> {
        if path.is_empty() {
            return self.bind(name, value);
        }
        let entry = self.context().entry(value)?;
        let (key, mut whole) =
            self.variables.remove_entry(name).ok_or_else(|| Undefined::Name(name.to_owned()))?;
        let (more, less) = self.put(&mut whole, name, path, entry)?;
        self.variables.insert(key, whole);
        self.hold(more, less)
    }

    /// Gives the bytes that came and went.
    fn put(
        &self,
        whole: &mut Value,
        name: &str,
        path: &[IBig],
        entry: Quantity,
    ) -> Evaluated<(usize, usize)> {
        let outside = || Undefined::Place(name.to_owned(), path[0].to_string());
        let Value::List(entries) = whole else {
            return match path {
                [place] if *place < IBig::ZERO => Err(outside()),
                [place] => self.put_digit(whole, place, &entry),
                _ => Err(Undefined::Operands("[ ]".into())),
            };
        };
        let slot =
            usize::try_from(&path[0]).ok().and_then(|place| entries.get_mut(place)).ok_or_else(outside)?;
        let less = slot.weight();
        *slot = if path.len() == 1 {
            entry
        } else {
            let mut inner = Value::from(std::mem::replace(slot, Quantity::ZERO));
            self.put(&mut inner, name, &path[1..], entry)?;
            self.context().entry(inner)?
        };
        Ok((slot.weight(), less))
    }

    fn put_digit(&self, whole: &mut Value, place: &IBig, entry: &Quantity) -> Evaluated<(usize, usize)> {
        let (base, less) = (self.base(), whole.weight());
        let digit =
            entry.integer().and_then(|x| Digit::try_from(x).ok()).filter(|digit| *digit <= base.max_digit());
        let digit = digit
            .ok_or_else(|| self.machine.stop(Cause::NoDigit { value: brief(entry), base: base.get() }))?;
        if let Value::Scalar(Quantity::Integer(number)) = &*whole
            && let Ok(natural) = UBig::try_from(number.clone())
        {
            self.handle(whole, true)?;
            *whole = Value::Digits { negative: false, digits: from_big(&natural, base).to_vec() };
        }
        let Value::Digits { digits, .. } = whole else { return Err(Undefined::Operands("[ ]".into())) };
        let place = usize::try_from(place).unwrap_or(usize::MAX);
        if place < digits.len() {
            digits[place] = digit;
            while digits.pop_if(|top| *top == 0).is_some() {}
        } else if digit > 0 {
            if place as f64 * base.bits() >= MAX_BITS as f64 {
                return Err(Undefined::TooLarge);
            }
            self.machine.spend((place - digits.len()) as f64 / 16.0)?;
            digits.resize(place, 0);
            digits.push(digit);
        }
        Ok((whole.weight(), less))
    }

    fn own_watcher(&self) -> Option<&dyn Watcher> {
        self.machine.watcher().filter(|_| self.lender.is_none())
    }

    /// The mantissa of floating-point arithmetic, which the setting `bits` shortens.
    fn precision(&self) -> Precision {
        let bits =
            self.get("bits").filter(|_| self.machine.setup.settings.iter().any(|(name, _)| *name == "bits"));
        let bits = if let Some(Value::Scalar(bits)) = bits { bits.small() } else { None };
        bits.map_or(Precision::FULL, |bits| Precision(bits.clamp(2, Precision::FULL.0.into()) as u32))
    }
}

impl Environment for Frame<'_> {
    fn base(&self) -> Base {
        self.base
    }

    fn get(&self, name: &str) -> Option<&Value> {
        self.variables.get(name).or_else(|| self.settings.as_ref()?.get(name))
    }

    fn is_program(&self) -> bool {
        true
    }

    fn operate(&self, x: &Quantity, sign: char, y: &Quantity, at: Position) -> Evaluated<Quantity> {
        let told = |why| match why {
            Undefined::Operands(sign) => Undefined::Operands(with_values(x, &sign, y)),
            other => other,
        };
        self.machine.spend(arithmetic::price(x, sign, y).map_err(told)?)?;
        if !at.is_in_subscript {
            self.machine.count(x, sign, y, self.base);
        }
        let is_exact = x.integer().is_some() && y.integer().is_some();
        let result =
            arithmetic::operate(x, sign, y, if is_exact { Precision::FULL } else { self.precision() })
                .map_err(told)?;
        let is_number = !matches!(result, Quantity::Polynomial(_));
        if is_number && result.weight() > MAX_BITS / 8 + size_of::<Quantity>() {
            Err(Undefined::TooLarge)
        } else {
            Ok(result)
        }
    }

    fn call(&self, name: &str, arguments: Vec<Cow<Value>>, at: Position) -> Evaluated<Value> {
        if !self.is_builtin(name) {
            return Ok(self.machine.call(self, name, arguments, at.depth, Some(1))?.remove(0));
        }
        if builtin::is_too_large(name, &arguments, self.base()) {
            return Err(Undefined::TooLarge);
        }
        self.machine.spend(builtin::price(name, &arguments, self.base()))?;
        let value = builtin::apply(name, &arguments, self.base()).ok_or_else(|| {
            let values: Vec<_> =
                arguments.into_iter().map(|x| brief(&x.into_owned().into_entry(self.base))).collect();
            Undefined::Operands(format!("{}({})", name.replace('ℓ', "len"), values.join(", ")))
        })?;
        self.own_watcher().inspect(|watcher| watcher.loan(name, std::slice::from_ref(&value)));
        Ok(value)
    }

    /// An invariant about floating-point values could hardly ever hold to the last bit.
    fn are_equal(&self, x: &Quantity, y: &Quantity) -> bool {
        if self.machine.errand() == Errand::Checking { x.is_near(y) } else { x.equals(y) }
    }

    fn compares(&self, x: &Quantity, y: &Quantity) {
        self.own_watcher().inspect(|watcher| watcher.comparison(x, y, self.base));
    }

    fn visit(&self, at: Position) -> Evaluated<()> {
        self.machine.descend(at.depth)
    }

    fn handle(&self, value: &Value, converts: bool) -> Evaluated<()> {
        self.machine.spend(match value {
            Value::List(entries) if is_nested(entries, MAX_NESTING) => {
                return Err(self.machine.stop(Cause::Depth));
            }
            Value::Scalar(x) if converts => {
                let size = arithmetic::size(x);
                conversion_price(size) + size * 8.0 / self.base().bits()
            }
            Value::Digits { digits, .. } if converts => {
                conversion_price(digits.len() as f64 * self.base().bits() / 64.0) + digits.len() as f64 / 8.0
            }
            Value::List(_) => words(value.weight()) / 8.0,
            _ => words(value.weight()) / 32.0,
        })
    }
}

/// Whether lists lie more than so many deep in these entries.
fn is_nested(entries: &[Quantity], most: usize) -> bool {
    entries.iter().any(|entry| {
        matches!(entry, Quantity::List(inner) | Quantity::Polynomial(inner) if most == 0 || is_nested(inner, most - 1))
    })
}
