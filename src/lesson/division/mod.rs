//! Division with remainder.

mod divide;
mod divide_digit;
mod gap;
mod normalize;
mod quotient_digit;
mod shift_right;

pub use divide::Divide;
pub use divide_digit::DivideDigit;
pub use normalize::Normalize;
pub use quotient_digit::QuotientDigit;
pub use shift_right::ShiftRight;

use crate::algorithm::divide::Estimate;
use crate::request::{Code, Form, Refusal};
use crate::text::say;

pub fn has_divisor(form: &Form) -> Result<(), Refusal> {
    if form.bits("v") == 0 { Err(Code::Domain.of("v", say!("error-divisor"))) } else { Ok(()) }
}

fn estimate(form: &Form) -> Estimate {
    match form.variant() {
        "lower" => Estimate::Lower,
        "upper" => Estimate::Upper,
        "rounded" => Estimate::Rounded,
        "knuth" => Estimate::Knuth,
        _ => Estimate::Exact,
    }
}
