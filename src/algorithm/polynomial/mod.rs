//! Polynomials as coefficients from the lowest power up. An operation on coefficients counts as one.

mod add;
mod convolution;
mod divide;
mod multiply;

pub use add::{CARRY, NO_NEGATION, add};
pub use convolution::{WRONG_SIGN, convolution};
pub use divide::{MONIC, divide};
pub use multiply::{OVERWRITE, columns, rows};

use super::{add::signed, integer, rational};
use crate::number::{Base, Integer, Natural, Rational};
use crate::trace::{Note, Recorder, Silent, note};

/// The rationals, or with a modulus the residues. Coefficients are held in machine words.
#[derive(Clone, Debug)]
pub struct Ring {
    modulus: Integer,
}

impl Ring {
    /// A modulus of 0 stands for none.
    pub fn new(modulus: u32) -> Self {
        Self { modulus: Natural::of(modulus.into(), Base::WORD).into() }
    }

    pub fn reduced(&self, x: Rational) -> Rational {
        if self.modulus.sign() == 0 {
            return x;
        }
        let r = integer::divide(&x.top, &self.modulus, Base::WORD, &mut Silent).1;
        if r.is_negative() { signed(&r, &self.modulus, Base::WORD, &mut Silent) } else { r }.into()
    }

    pub fn add(&self, x: &Rational, y: &Rational) -> Rational {
        self.reduced(rational::add(x, y, Base::WORD, &mut Silent))
    }

    pub fn multiply(&self, x: &Rational, y: &Rational) -> Rational {
        self.reduced(rational::multiply(x, y, Base::WORD, &mut Silent))
    }
}

fn without_leading_zeros(mut w: Vec<Rational>, rec: &mut impl Recorder<Note>) -> Vec<Rational> {
    while w.pop_if(|top| top.is_zero()).is_some() {
        rec.step(|| note!("trim", l = w.len()));
    }
    w
}
