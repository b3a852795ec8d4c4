use super::notebook::{Script, Scripted};
use super::{
    About, Posed, Problem, addition, division, fast, integers, multiplication, notation, polynomials,
    rationals, reals,
};
use crate::request::{Form, Refusal};
use std::rc::Rc;

/// Every lesson, in the order of the course.
pub static CATALOGUE: &[Entry] = &[
    Entry::scripted::<notation::Digits>(),
    Entry::scripted::<notation::Compare>(),
    Entry::of::<addition::Add>(),
    Entry::scripted::<addition::Adder>(),
    Entry::of::<addition::Subtract>(),
    Entry::scripted::<addition::Borrow>(),
    Entry::scripted::<addition::DifferenceDegree>(),
    Entry::scripted::<multiplication::MultiplyDigit>(),
    Entry::scripted::<multiplication::ShiftLeft>(),
    Entry::of::<multiplication::Multiply>(),
    Entry::scripted::<multiplication::Peasant>(),
    Entry::scripted::<division::ShiftRight>(),
    Entry::scripted::<division::DivideDigit>(),
    Entry::scripted::<division::QuotientDigit>(),
    Entry::scripted::<division::Normalize>(),
    Entry::of::<division::Divide>(),
    Entry::scripted::<polynomials::PolyAdd>(),
    Entry::scripted::<polynomials::PolySubtract>(),
    Entry::scripted::<polynomials::PolyMultiply>(),
    Entry::scripted::<polynomials::PolyDivide>(),
    Entry::of::<fast::Karatsuba>(),
    Entry::scripted::<fast::Toom>(),
    Entry::scripted::<fast::ModularMultiply>(),
    Entry::scripted::<fast::WalshMultiply>(),
    Entry::scripted::<fast::Convolution>(),
    Entry::scripted::<fast::Dft>(),
    Entry::of::<fast::FftMultiply>(),
    Entry::scripted::<fast::NttMultiply>(),
    Entry::scripted::<fast::SchonhageStrassen>(),
    Entry::scripted::<fast::Reciprocal>(),
    Entry::scripted::<fast::NewtonDivide>(),
    Entry::scripted::<integers::IntegerAdd>(),
    Entry::scripted::<integers::IntegerSubtract>(),
    Entry::scripted::<integers::IntegerMultiply>(),
    Entry::scripted::<integers::IntegerDivide>(),
    Entry::scripted::<integers::Gcd>(),
    Entry::scripted::<rationals::RationalAdd>(),
    Entry::scripted::<rationals::RationalSubtract>(),
    Entry::scripted::<rationals::RationalMultiply>(),
    Entry::scripted::<rationals::RationalDivide>(),
    Entry::scripted::<rationals::RationalCompare>(),
    Entry::scripted::<reals::RealDigits>(),
    Entry::scripted::<reals::FloatAdd>(),
    Entry::scripted::<reals::FloatSubtract>(),
    Entry::scripted::<reals::FloatMultiply>(),
    Entry::scripted::<reals::FloatDivide>(),
    Entry::scripted::<reals::FloatCompare>(),
];

pub struct Entry {
    pub about: About,
    pub work: fn(&Form) -> f64,
    pub pose: fn(&Form) -> Result<Rc<dyn Problem>, Refusal>,
}

impl Entry {
    const fn scripted<L: Scripted>() -> Self {
        Self { about: L::ABOUT, work: L::work, pose: |form| const { &Script::of::<L>() }.pose(form) }
    }

    const fn of<L: Posed>() -> Self {
        Self { about: L::ABOUT, work: L::work, pose: |form| Ok(Rc::new(L::new(form)?)) }
    }

    pub fn named(id: &str) -> Result<&'static Self, Refusal> {
        let unknown =
            || Refusal::unknown("lesson", "lesson", id, CATALOGUE.iter().map(|entry| entry.about.id));
        CATALOGUE.iter().find(|entry| entry.about.id == id).ok_or_else(unknown)
    }
}
