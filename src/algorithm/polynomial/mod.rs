//! Polynomials as coefficients from the lowest power up. An operation on coefficients counts as one.

mod add;
mod coefficient;
mod convolution;
mod divide;
mod multiply;
mod ring;

pub use add::{CARRY, NO_NEGATION, PolySumStep, add};
pub use coefficient::Coefficient;
pub use convolution::{ConvolutionStep, WRONG_SIGN, convolution};
pub use divide::{MONIC, PolyDivideStep, divide};
pub use multiply::{OVERWRITE, PolyMultiplyStep, columns, rows};
pub use ring::Ring;

/// `dropped` hears the length that is left after each zero.
fn without_leading_zeros(mut w: Vec<Coefficient>, mut dropped: impl FnMut(usize)) -> Vec<Coefficient> {
    while w.pop_if(|top| *top == Coefficient::ZERO).is_some() {
        dropped(w.len());
    }
    w
}
