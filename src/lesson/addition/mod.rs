//! Addition and subtraction.

mod add;
mod sheet;
mod subtract;

pub use add::Add;
pub use subtract::Subtract;
