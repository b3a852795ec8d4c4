//! Reading an operand of each kind, within its domain and the limits.

use super::form::{MAX_RUN_BITS, MAX_TRACE_DIGITS};
use super::{Code, Form, Kind, Parameter, Purpose, Refusal};
use crate::number::read::{Effort, Values};
use crate::text::say;
use dashu_int::UBig;
use dashu_int::ops::{BitTest, UnsignedAbs};
use dashu_ratio::RBig;

/// The entries of a list in a run without steps.
const MAX_RUN_ENTRIES: usize = 1 << 16;

impl Form {
    pub(super) fn operand(&self, parameter: Parameter, effort: Effort) -> Result<Values, Refusal> {
        let (Parameter { name, kind }, base, is_run) =
            (parameter, self.typed_base(), self.purpose != Purpose::Trace);
        let too_large = || match is_run {
            true => say!("error-bits", name),
            false => say!("error-digits", name, base = base.get().to_string()),
        };
        let (max_bits, max_entries) = match is_run {
            true => (MAX_RUN_BITS, MAX_RUN_ENTRIES),
            false => ((MAX_TRACE_DIGITS as f64 * base.bits()) as usize, MAX_TRACE_DIGITS),
        };
        let reader = self.reader(max_bits, if parameter.is_list() { max_entries } else { 1 });
        let read = reader.read(self.text(name), kind.shape(self.text("notation") == "digits"), effort);
        let Values { mut values, are_stand_ins } =
            read.map_err(|misread| Refusal::misread(name, misread, too_large))?;
        let fits = |part: &UBig| match is_run {
            true => part.bit_len() <= MAX_RUN_BITS,
            false => part.bit_len() < max_bits || *part < UBig::from(base.get()).pow(MAX_TRACE_DIGITS),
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
                return Ok(Values { values, are_stand_ins });
            }
        };
        Err(code.of(name, message))
    }
}
