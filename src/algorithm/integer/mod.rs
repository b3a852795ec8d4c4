//! Integers as sign and magnitude (1.7.1). Their sum is [`super::add::signed`].

mod arithmetic;
mod gcd;

pub use arithmetic::{
    NEGATE_U, QUOTIENT_SIGN, STAY_NEGATIVE, SignedProductStep, SignedQuotientStep, divide, multiply, subtract,
};
pub use gcd::{GcdStep, STOP_AT_ONE, gcd};
