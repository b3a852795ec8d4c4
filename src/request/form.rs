//! A request whose parameters have been read and found within the limits.

use super::{Code, Kind, Parameter, Refusal, Request};
use crate::number::read::Reader;
use crate::number::{Base, Natural, from_big, write};
use crate::text::{Math, Message, filled, formula, say};
use dashu_int::UBig;
use dashu_int::ops::BitTest;

pub const MAX_TRACE_DIGITS: usize = 4096;
pub const MAX_RUN_BITS: usize = 1 << 22;

/// Whether steps are to be kept, which decides the limits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    Run,
    Trace,
}

#[derive(Clone, Debug)]
pub struct Form {
    /// Every parameter is in it.
    pub request: Request,
    pub purpose: Purpose,
    pub base: Base,
    numbers: Vec<(&'static str, UBig)>,
    operands: Vec<&'static str>,
}

impl Form {
    pub fn read(parameters: &[Parameter], request: Request, purpose: Purpose) -> Result<Self, Refusal> {
        let operands = parameters
            .iter()
            .filter(|parameter| parameter.is_operand())
            .map(|parameter| parameter.name)
            .collect();
        let mut form = Self { request, purpose, base: Base::TEN, numbers: Vec::new(), operands };
        if let Some(notation) =
            form.request.get("notation").filter(|name| !["decimal", "digits"].contains(name))
        {
            return Err(Refusal::unknown("notation", "notation", notation, ["decimal", "digits"]));
        }
        // The base comes first, since operands can be written in it.
        if parameters.contains(&Parameter::BASE) {
            let b = form.setting("base", Base::MIN, Base::MAX, say!("error-base"))?;
            form.base = Base::new(b).unwrap_or(Base::TEN);
        }
        for &Parameter { name, kind } in parameters {
            let number = match kind {
                Kind::Natural => form.operand(name)?,
                Kind::Count { min, max, .. } => {
                    let range = say!("error-range", name, min = min.to_string(), max = max.to_string());
                    form.setting(name, min.into(), max.into(), range)?.into()
                }
                Kind::Choice(choices) if !choices.contains(&form.text(name)) => {
                    return Err(Refusal::unknown(name, name, form.text(name), choices.iter().copied()));
                }
                Kind::Base | Kind::Choice(_) => continue,
            };
            form.numbers.push((name, number));
        }
        Ok(form)
    }

    pub fn text(&self, name: &str) -> &str {
        self.request.get(name).unwrap_or("")
    }

    pub fn variant(&self) -> &str {
        self.text("variant")
    }

    pub fn value(&self, name: &str) -> &UBig {
        let found = self.numbers.iter().find(|(known, _)| *known == name);
        &found.expect("a lesson asks only for its own parameters").1
    }

    /// The value of a numeric parameter in plain decimal, however it was typed.
    pub fn reading(&self, name: &str) -> Option<String> {
        let found = self.numbers.iter().find(|(known, _)| *known == name).map(|(_, value)| value.to_string());
        found.or_else(|| (name == "base").then(|| self.base.get().to_string()))
    }

    /// Each operand in decimal and in the working base, unless it was typed as both.
    pub fn echoes(&self) -> Vec<(&'static str, Math)> {
        let echo = |name: &'static str, value: &UBig| {
            let (role, decimal) = (formula(name).role(), value.to_string());
            let mut sides = vec![formula(name), role.of(write::shorten(&decimal, 25))];
            sides.extend((self.base != Base::TEN).then(|| role.numeral(&self.natural(name), self.base)));
            (self.base != Base::TEN || decimal != self.text(name))
                .then(|| (name, filled(&vec!["#"; sides.len()].join("="), &sides)))
        };
        self.numbers
            .iter()
            .filter(|(name, _)| self.operands.contains(name))
            .filter_map(|(name, value)| echo(name, value))
            .collect()
    }

    pub fn count(&self, name: &str) -> u32 {
        self.value(name).try_into().unwrap_or(u32::MAX)
    }

    pub fn natural(&self, name: &str) -> Natural {
        from_big(self.value(name), self.base)
    }

    /// About how many digits an operand has, known before they are worked out.
    pub fn length(&self, name: &str) -> f64 {
        (self.value(name).bit_len() as f64 / self.base.bits()).ceil()
    }

    pub fn reader(&self, max_bits: usize) -> Reader {
        Reader { base: self.base, group_mark: self.request.language().group_mark(), max_bits }
    }

    fn setting(&self, name: &str, min: u64, max: u64, range: Message) -> Result<u64, Refusal> {
        let value = self.reader(256).integer(self.text(name));
        let value = value.map_err(|misread| Refusal::misread(name, misread, || range.clone()))?;
        let within = u64::try_from(value).ok().filter(|value| (min..=max).contains(value));
        within.ok_or_else(|| Code::Limit.of(name, range))
    }

    fn operand(&self, name: &str) -> Result<UBig, Refusal> {
        let too_large = || match self.purpose {
            Purpose::Run => say!("error-bits", name = name.to_owned()),
            Purpose::Trace => {
                say!("error-digits", name = name.to_owned(), base = self.base.get().to_string())
            }
        };
        // A little over the limit, so that 10^4096 − 1 can be worked out.
        let reader = self.reader(match self.purpose {
            Purpose::Run => MAX_RUN_BITS + 64,
            Purpose::Trace => (MAX_TRACE_DIGITS as f64 * self.base.bits()) as usize + 64,
        });
        let text = self.text(name);
        let value =
            if self.text("notation") == "digits" { reader.digits(text) } else { reader.integer(text) };
        let value = value.map_err(|misread| Refusal::misread(name, misread, too_large))?;
        let value = UBig::try_from(value)
            .map_err(|_| Code::Domain.of(name, say!("error-negative", name = name.to_owned())))?;
        let fits = match self.purpose {
            Purpose::Run => value.bit_len() <= MAX_RUN_BITS,
            Purpose::Trace => {
                value.bit_len() <= MAX_TRACE_DIGITS
                    || value < UBig::from(self.base.get()).pow(MAX_TRACE_DIGITS)
            }
        };
        if fits { Ok(value) } else { Err(Code::Limit.of(name, too_large())) }
    }
}
