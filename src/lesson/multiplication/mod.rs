//! Multiplication as it is taught at school.

mod multiply;

pub use multiply::Multiply;
