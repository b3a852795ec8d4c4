//! A request whose parameters have been read and found within the limits.

use super::{Code, Kind, Parameter, Refusal, Request};
use crate::number::read::{Effort, Reader, Values};
use crate::number::{Base, Float, Integer, Natural, Rational, from_fraction, write};
use crate::text::{Message, say};
use dashu_int::UBig;
use dashu_int::ops::{BitTest, UnsignedAbs};
use dashu_ratio::RBig;
use std::cell::OnceCell;
use std::rc::Rc;

pub const MAX_TRACE_DIGITS: usize = 4096;
pub const MAX_RUN_BITS: usize = 1 << 22;

/// Whether steps are to be kept, which decides the limits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    Run,
    Trace,
    /// Pseudocode is shown, or run in place of the algorithm.
    Code,
}

#[derive(Clone, Debug)]
pub struct Form {
    /// Every parameter is in it.
    pub request: Request,
    pub purpose: Purpose,
    /// The base that the algorithm works in. A lesson without that parameter works in machine words.
    pub base: Base,
    pub has_base: bool,
    readings: Vec<Rc<Reading>>,
}

#[derive(Debug)]
struct Reading {
    parameter: Parameter,
    /// One value, the entries of a list, or nothing for an optional parameter left out.
    values: Vec<RBig>,
    are_stand_ins: bool,
    digits: OnceCell<Vec<Rational>>,
    chopped: OnceCell<Float>,
}

fn bits(value: &RBig) -> usize {
    value.numerator().unsigned_abs().bit_len().max(value.denominator().bit_len() - 1)
}

impl Reading {
    fn new(parameter: Parameter, Values { values, are_stand_ins }: Values) -> Rc<Self> {
        Rc::new(Self { parameter, values, are_stand_ins, digits: OnceCell::new(), chopped: OnceCell::new() })
    }
}

impl Form {
    pub fn read(parameters: &[Parameter], request: Request, purpose: Purpose) -> Result<Self, Refusal> {
        Self::sketch(parameters, request, purpose)?.worked_out()
    }

    /// With stand-ins of about their length for large operands, which are slow to compute.
    pub fn sketch(parameters: &[Parameter], request: Request, purpose: Purpose) -> Result<Self, Refusal> {
        let has_base = parameters.contains(&Parameter::BASE);
        let mut form = Self { request, purpose, base: Base::WORD, has_base, readings: Vec::new() };
        if let Some(notation) =
            form.request.get("notation").filter(|name| !["decimal", "digits"].contains(name))
        {
            return Err(Refusal::unknown("notation", "notation", notation, ["decimal", "digits"]));
        }
        // The base comes first, since operands can be written in it, and the settings that bound them next.
        if has_base {
            form.base = Base::new(form.setting("base", Base::MIN, Base::MAX, say!("error-base"))?)
                .unwrap_or(Base::TEN);
        }
        let (operands, settings): (Vec<Parameter>, _) =
            parameters.iter().partition(|parameter| parameter.is_operand());
        for setting in settings {
            let values = form.setting_values(setting)?;
            form.readings.push(Reading::new(setting, Values { values, are_stand_ins: false }));
        }
        for operand in operands {
            form.readings.push(Reading::new(operand, form.operand(operand, Effort::Sketch)?));
        }
        Ok(form)
    }

    pub fn worked_out(mut self) -> Result<Self, Refusal> {
        for at in 0..self.readings.len() {
            let Reading { parameter, are_stand_ins, .. } = *self.readings[at];
            if are_stand_ins {
                self.readings[at] = Reading::new(parameter, self.operand(parameter, Effort::Full)?);
            }
        }
        Ok(self)
    }

    fn setting_values(&self, Parameter { name, kind }: Parameter) -> Result<Vec<RBig>, Refusal> {
        Ok(match kind {
            Kind::Count { min, max, .. } => {
                let range = say!("error-range", name, min = min.to_string(), max = max.to_string());
                vec![self.setting(name, min.into(), max.into(), range)?.into()]
            }
            Kind::Optional if self.text(name).trim().is_empty() => Vec::new(),
            Kind::Optional => vec![
                self.setting(
                    name,
                    0,
                    u32::MAX.into(),
                    say!("error-range", name, min = "0", max = "2³² − 1"),
                )?
                .into(),
            ],
            Kind::Choice(choices) if !choices.contains(&self.text(name)) => {
                return Err(Refusal::unknown("variant", name, self.text(name), choices.iter().copied()));
            }
            Kind::Flag => match self.text(name) {
                "false" | "0" => vec![RBig::ZERO],
                text if ["true", "1", "", name].contains(&text) => vec![RBig::ONE],
                text => return Err(Refusal::unknown("value", name, text, ["true", "false"])),
            },
            Kind::Base => vec![self.base.get().into()],
            _ => Vec::new(),
        })
    }

    pub(super) fn setting(&self, name: &str, min: u64, max: u64, range: Message) -> Result<u64, Refusal> {
        let value = self.reader(256, 1).integer(self.text(name));
        let value = value.map_err(|misread| Refusal::misread(name, misread, || range.clone()))?;
        let within = u64::try_from(value).ok().filter(|value| (min..=max).contains(value));
        within.ok_or_else(|| Code::Limit.of(name, range))
    }

    pub fn reader(&self, max_bits: usize, max_entries: usize) -> Reader {
        self.request.language().reader(self.typed_base(), max_bits, max_entries)
    }

    pub(super) fn parameters(&self) -> impl Iterator<Item = Parameter> {
        self.readings.iter().map(|reading| reading.parameter)
    }

    /// The base in which digits are typed, and counted against the limit.
    pub fn typed_base(&self) -> Base {
        if self.has_base { self.base } else { Base::TEN }
    }

    pub fn text(&self, name: &str) -> &str {
        self.request.get(name).unwrap_or("")
    }

    pub fn variant(&self) -> &str {
        self.text("variant")
    }

    fn reading_of(&self, name: &str) -> &Reading {
        self.readings
            .iter()
            .find(|reading| reading.parameter.name == name)
            .expect("a lesson asks only for its own parameters")
    }

    pub fn list(&self, name: &str) -> &[RBig] {
        &self.reading_of(name).values
    }

    pub fn is_given(&self, name: &str) -> bool {
        !self.list(name).is_empty()
    }

    pub fn fraction(&self, name: &str) -> &RBig {
        &self.list(name)[0]
    }

    /// The size of a whole number.
    pub fn value(&self, name: &str) -> UBig {
        self.fraction(name).numerator().unsigned_abs()
    }

    /// Zero for an optional parameter left out.
    pub fn count(&self, name: &str) -> u32 {
        self.list(name).first().map_or(0, |value| value.numerator().try_into().unwrap_or(u32::MAX))
    }

    /// The values as digits, which are worked out once.
    pub fn rationals(&self, name: &str) -> &[Rational] {
        let Reading { values, digits, .. } = self.reading_of(name);
        digits.get_or_init(|| values.iter().map(|value| from_fraction(value, self.base)).collect())
    }

    pub fn rational(&self, name: &str) -> &Rational {
        &self.rationals(name)[0]
    }

    /// The value in floating point. Only the first call uses `chop`.
    pub fn float(&self, name: &str, chop: impl FnOnce(&Rational) -> Float) -> &Float {
        self.reading_of(name).chopped.get_or_init(|| chop(self.rational(name)))
    }

    pub fn integer(&self, name: &str) -> &Integer {
        &self.rational(name).top
    }

    pub fn natural(&self, name: &str) -> &Natural {
        self.integer(name).magnitude()
    }

    /// The bits of its largest numerator or denominator.
    pub fn bits(&self, name: &str) -> usize {
        self.list(name).iter().map(bits).max().unwrap_or(0)
    }

    /// About how many digits an operand has, known before they are worked out.
    pub fn length(&self, name: &str) -> f64 {
        (self.bits(name) as f64 / self.base.bits()).ceil()
    }

    /// A numeric parameter in plain decimal, however it was typed.
    pub fn spelt(&self, name: &str) -> Option<String> {
        let Reading { parameter, values, .. } =
            &**self.readings.iter().find(|reading| reading.parameter.name == name)?;
        let text = values.iter().map(write::fraction).collect::<Vec<_>>().join(", ");
        if parameter.is_list() {
            Some(format!("[{text}]"))
        } else {
            Some(text).filter(|text| !text.is_empty())
        }
    }
}
