//! The length up to which a recursive method multiplies directly.

use crate::request::{Code, Form, Refusal};
use crate::text::say;

/// A `cutoff` that is left out suits the length: `small` shows the method, and `large` is fastest.
pub fn cutoff(form: &Form, small: usize, large: usize) -> usize {
    const LONG: f64 = 128.0;
    match form.count("cutoff") {
        0 if form.length("u").min(form.length("v")) > LONG => large,
        0 => small,
        given => given as usize,
    }
}

pub fn has_cutoff(form: &Form) -> Result<(), Refusal> {
    let is_zero = form.is_given("cutoff") && form.count("cutoff") == 0;
    if is_zero {
        Err(Code::Limit.of("cutoff", say!("error-range", name = "cutoff", min = "1", max = "2³² − 1")))
    } else {
        Ok(())
    }
}
