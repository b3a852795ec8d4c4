//! Reading an operand of each kind, within its domain and the limits.

use super::form::{MAX_RUN_BITS, MAX_TRACE_DIGITS};
use super::{Code, Form, Kind, Purpose, Refusal};
use crate::text::say;
use dashu_int::UBig;
use dashu_int::ops::{BitTest, UnsignedAbs};
use dashu_ratio::RBig;

/// The entries of a list in a run without steps.
const MAX_RUN_ENTRIES: usize = 1 << 16;

impl Form {
    pub(super) fn operand(&self, name: &'static str, kind: Kind) -> Result<Vec<RBig>, Refusal> {
        let (base, is_list, is_run) = (
            self.typed_base(),
            matches!(kind, Kind::Polynomial | Kind::Vector),
            self.purpose != Purpose::Trace,
        );
        let too_large = || match is_run {
            _ if is_list => say!("error-entries", name),
            true => say!("error-bits", name),
            false => say!("error-digits", name, base = base.get().to_string()),
        };
        // A little over the limit, so that 10^4096 − 1 can be worked out. A list has the room of a run.
        let reader = self.reader(
            64 + if is_run || is_list {
                MAX_RUN_BITS
            } else {
                (MAX_TRACE_DIGITS as f64 * base.bits()) as usize
            },
        );
        let text = self.text(name);
        let values = match kind {
            _ if is_list => {
                reader.coefficients(text, if is_run { MAX_RUN_ENTRIES } else { MAX_TRACE_DIGITS })
            }
            Kind::Rational => reader.fraction(text).map(|value| vec![value]),
            _ if self.text("notation") == "digits" => reader.digits(text).map(|value| vec![value.into()]),
            _ => reader.integer(text).map(|value| vec![value.into()]),
        };
        let mut values = values.map_err(|misread| Refusal::misread(name, misread, too_large))?;
        let fits = |part: &UBig| match is_run {
            true => part.bit_len() <= MAX_RUN_BITS,
            false => {
                part.bit_len() <= MAX_TRACE_DIGITS || *part < UBig::from(base.get()).pow(MAX_TRACE_DIGITS)
            }
        };
        if !values.iter().all(|value| fits(&value.numerator().unsigned_abs()) && fits(value.denominator())) {
            return Err(Code::Limit.of(name, too_large()));
        }
        let (code, message) = match kind {
            Kind::Natural | Kind::Digit | Kind::Bits if values[0] < RBig::ZERO => {
                (Code::Domain, say!("error-negative", name))
            }
            Kind::Digit if values[0] >= base.get().into() => {
                (Code::Domain, say!("error-not-digit", name, base = base.get().to_string()))
            }
            Kind::Bits if values[0] >= (1u64 << self.count("width")).into() => {
                (Code::Domain, say!("error-width", name, width = self.count("width") as usize))
            }
            Kind::Vector if values.is_empty() => (Code::Input, say!("error-empty", name)),
            _ => {
                while values.pop_if(|top| kind == Kind::Polynomial && top.is_zero()).is_some() {}
                return Ok(values);
            }
        };
        Err(code.of(name, message))
    }
}
