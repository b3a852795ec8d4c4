//! Multiplication as it is taught at school.

mod multiply;
mod multiply_digit;
mod peasant;
mod shift_left;

pub use multiply::Multiply;
pub use multiply_digit::MultiplyDigit;
pub use peasant::Peasant;
pub use shift_left::ShiftLeft;
