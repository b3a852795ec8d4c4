//! Reading what is typed into a blank.

use crate::claim::Quantity;
use crate::number::Base;
use crate::number::read::{Misread, Reader, Shape};
use crate::request::{Form, MAX_TRACE_DIGITS};

/// An answer that is not exact is right to one decimal.
pub const TOLERANCE: f64 = 0.075;

/// The value of an answer, and whether it is the wanted one. It is if any sensible reading of it is.
pub fn read_answer(form: &Form, text: &str, wanted: &Quantity) -> Result<(Quantity, bool), Misread> {
    let own = form.reader(MAX_TRACE_DIGITS * 2 * 33, 1);
    let is_exact = wanted.exact().is_some();
    // A fraction for an integer is a wrong answer rather than none, or the message would be a hint.
    let value = |reader: Reader| match is_exact {
        true => reader.values(text, Shape::Fraction).map(|mut values| values.remove(0).into()),
        false => reader.complex(text).map(Quantity::from),
    };
    let agrees = |value: &Quantity| match is_exact {
        true => value == wanted,
        false => (wanted.approximate() - value.approximate()).abs() <= TOLERANCE,
    };
    // The figure shows digits in the working base, so they are as good an answer as the value.
    let digits =
        wanted.integer().map(|_| own.values(text, Shape::Digits).map(|mut values| values.remove(0).into()));
    // Whoever copies 1.414 from a calculator has not changed language.
    let [plain, commas, points] =
        [None, Some(','), Some('.')].map(|group_mark| value(Reader { group_mark, ..own }));
    if let Some(right) =
        [&plain, &commas, &points].into_iter().chain(&digits).flatten().find(|value| agrees(value))
    {
        return Ok((right.clone(), true));
    }
    let wrong = match (if is_exact { value(own) } else { plain }, digits) {
        (_, Some(Err(misread @ Misread::Ambiguous(_)))) => Err(misread),
        (Err(_), Some(Ok(digits))) if own.base != Base::TEN => Ok(digits),
        (value, _) => value,
    };
    wrong.map(|value| (value, false))
}
