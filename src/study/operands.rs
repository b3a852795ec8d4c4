//! Random operands of every kind, as texts. Links with a `seed` depend on these choices.

use super::random::Random;
use crate::number::{Base, from_big, to_big};
use crate::request::{Form, Kind, Parameter};
use dashu_int::UBig;
use dashu_int::ops::Gcd;

impl Random {
    fn natural(&mut self, length: usize, base: Base, edgy: bool) -> UBig {
        to_big(&self.digits(length, base.get(), edgy), base)
    }

    fn sign(&mut self) -> &'static str {
        self.pick(&["", "-"])
    }

    /// An operand of `length` digits or entries. With `edgy` it leans to the edges, and may be zero.
    pub fn operand(&mut self, kind: Kind, length: usize, settings: &Form, edgy: bool) -> String {
        let base = settings.typed_base();
        match kind {
            Kind::Polynomial | Kind::Vector => {
                let entries = self
                    .digits(length, 10, edgy)
                    .into_iter()
                    .map(|size| format!("{}{size}", if edgy && size > 0 { self.sign() } else { "" }));
                format!("[{}]", entries.collect::<Vec<_>>().join(", "))
            }
            _ if edgy && self.below(24) == 0 => "0".to_owned(),
            // A lesson with no base works in binary, where the edges are the powers of two.
            Kind::Natural if edgy && !settings.has_base && self.below(4) == 0 => {
                (UBig::ONE << ((length as f64 * base.bits()) as usize - self.below(3) as usize)).to_string()
            }
            Kind::Digit => self.natural(1, base, edgy).to_string(),
            Kind::Bits => self.below(1 << settings.count("width")).to_string(),
            Kind::Integer => format!("{}{}", self.sign(), self.natural(length, base, edgy)),
            Kind::Rational => {
                let other = 1 + self.below(length as u64) as usize;
                let [top, bottom] =
                    if edgy && self.below(2) == 0 { [other, length] } else { [length, other] };
                format!(
                    "{}{}/{}",
                    self.sign(),
                    self.natural(top, base, edgy),
                    self.natural(bottom, base, edgy)
                )
            }
            _ => self.natural(length, base, edgy).to_string(),
        }
    }

    /// The operand again, or with the other sign, or with its first digit or its last made smaller.
    pub fn echo(&mut self, operand: &str) -> String {
        let lowered = |at: Option<usize>| {
            let lower =
                |(place, c): (usize, char)| if Some(place) == at { char::from(c as u8 - 1) } else { c };
            operand.char_indices().map(lower).collect()
        };
        let is_lowerable = |c: char| ('1'..='9').contains(&c);
        match self.below(4) {
            0 => operand.to_owned(),
            1 => operand.strip_prefix('-').map_or(format!("-{operand}"), str::to_owned).replace("-[", "["),
            2 => lowered(operand.find(is_lowerable)),
            _ => lowered(operand.rfind(is_lowerable)),
        }
    }

    /// An operand of the shape that this one has in `form`: fresh, or `near` with a little changed.
    pub fn like(&mut self, &Parameter { name, kind }: &Parameter, form: &Form, near: Option<&str>) -> String {
        let base = form.typed_base();
        let length = |value: &UBig| from_big(value, base).len();
        match (kind, near) {
            (Kind::Natural, Some(near)) => {
                let mut digits = from_big(&near.parse().unwrap_or_default(), base).to_vec();
                let place = self.below(digits.len().max(1) as u64) as usize;
                let fresh = self.digits(digits.len(), base.get(), false);
                digits.iter_mut().zip(fresh).nth(place).into_iter().for_each(|(digit, fresh)| *digit = fresh);
                to_big(&digits, base).to_string()
            }
            (Kind::Polynomial | Kind::Vector, _) => self.operand(kind, form.list(name).len(), form, false),
            (Kind::Rational, _) => {
                let lengths = [length(&form.value(name)), length(form.fraction(name).denominator())];
                let fractions =
                    std::iter::repeat_with(|| lengths.map(|length| self.natural(length, base, false)));
                // One that can be reduced is shorter than it looks.
                let [top, bottom] = fractions
                    .take(64)
                    .find(|[top, bottom]| top.gcd(bottom).is_one())
                    .unwrap_or([UBig::ONE; 2]);
                format!("{}{top}/{bottom}", self.sign())
            }
            _ => self.operand(kind, length(&form.value(name)), form, false),
        }
    }
}
