//! Addition and subtraction.

mod add;
mod adder;
mod borrow;
mod difference_degree;
mod sheet;
mod subtract;

pub use add::Add;
pub use adder::Adder;
pub use borrow::Borrow;
pub use difference_degree::DifferenceDegree;
pub use subtract::Subtract;

use crate::request::{Code, Form, Refusal};
use crate::text::say;

fn in_order(form: &Form) -> Result<(), Refusal> {
    if form.fraction("u") < form.fraction("v") {
        Err(Code::Domain.of("v", say!("error-subtrahend")))
    } else {
        Ok(())
    }
}
