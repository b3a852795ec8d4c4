//! Division by Newton's method, at the speed of multiplication.

mod newton_divide;
mod reciprocal;

pub use newton_divide::NewtonDivide;
pub use reciprocal::Reciprocal;
