use super::notebook::{Script, Scripted};
use super::{
    About, Lesson, Posed, Problem, addition, division, fast, integers, multiplication, newton, notation,
    polynomials, rationals, reals, transforms,
};
use crate::request::{Form, Refusal};
use std::rc::Rc;

/// Every lesson, in the order of the course.
pub static CATALOGUE: &[Catalogued] = &[
    Catalogued::of::<notation::DigitsLesson, _>(),
    Catalogued::of::<notation::Compare, _>(),
    Catalogued::of::<addition::Add, _>(),
    Catalogued::of::<addition::Adder, _>(),
    Catalogued::of::<addition::Subtract, _>(),
    Catalogued::of::<addition::Borrow, _>(),
    Catalogued::of::<addition::DifferenceDegree, _>(),
    Catalogued::of::<multiplication::MultiplyDigit, _>(),
    Catalogued::of::<multiplication::ShiftLeft, _>(),
    Catalogued::of::<multiplication::Multiply, _>(),
    Catalogued::of::<multiplication::Peasant, _>(),
    Catalogued::of::<division::ShiftRight, _>(),
    Catalogued::of::<division::DivideDigit, _>(),
    Catalogued::of::<division::QuotientDigit, _>(),
    Catalogued::of::<division::Normalize, _>(),
    Catalogued::of::<division::Divide, _>(),
    Catalogued::of::<polynomials::PolyAdd, _>(),
    Catalogued::of::<polynomials::PolySubtract, _>(),
    Catalogued::of::<polynomials::PolyMultiply, _>(),
    Catalogued::of::<polynomials::PolyDivide, _>(),
    Catalogued::of::<fast::KaratsubaLesson, _>(),
    Catalogued::of::<fast::ToomLesson, _>(),
    Catalogued::of::<fast::ModularMultiply, _>(),
    Catalogued::of::<fast::WalshMultiply, _>(),
    Catalogued::of::<transforms::Convolution, _>(),
    Catalogued::of::<transforms::Dft, _>(),
    Catalogued::of::<transforms::FftMultiply, _>(),
    Catalogued::of::<transforms::NttMultiply, _>(),
    Catalogued::of::<transforms::SchonhageStrassen, _>(),
    Catalogued::of::<newton::Reciprocal, _>(),
    Catalogued::of::<newton::NewtonDivide, _>(),
    Catalogued::of::<integers::IntegerAdd, _>(),
    Catalogued::of::<integers::IntegerSubtract, _>(),
    Catalogued::of::<integers::IntegerMultiply, _>(),
    Catalogued::of::<integers::IntegerDivide, _>(),
    Catalogued::of::<integers::Gcd, _>(),
    Catalogued::of::<rationals::RationalAdd, _>(),
    Catalogued::of::<rationals::RationalSubtract, _>(),
    Catalogued::of::<rationals::RationalMultiply, _>(),
    Catalogued::of::<rationals::RationalDivide, _>(),
    Catalogued::of::<rationals::RationalCompare, _>(),
    Catalogued::of::<reals::RealDigits, _>(),
    Catalogued::of::<reals::FloatAdd, _>(),
    Catalogued::of::<reals::FloatSubtract, _>(),
    Catalogued::of::<reals::FloatMultiply, _>(),
    Catalogued::of::<reals::FloatDivide, _>(),
    Catalogued::of::<reals::FloatCompare, _>(),
];

pub struct Catalogued {
    pub about: About,
    pub work: fn(&Form) -> f64,
    pub pose: fn(&Form) -> Result<Rc<dyn Problem>, Refusal>,
}

trait Listed<Kind> {
    const ENTRY: Catalogued;
}

impl<L: Lesson> Listed<u8> for L {
    const ENTRY: Catalogued = Catalogued {
        about: L::ABOUT,
        work: L::work,
        pose: |form| const { &super::script::Script::of::<L>() }.pose(form),
    };
}

impl<L: Scripted> Listed<u16> for L {
    const ENTRY: Catalogued =
        Catalogued { about: L::ABOUT, work: L::work, pose: |form| const { &Script::of::<L>() }.pose(form) };
}

impl<L: Posed> Listed<u32> for L {
    const ENTRY: Catalogued =
        Catalogued { about: L::ABOUT, work: L::work, pose: |form| Ok(Rc::new(L::new(form)?)) };
}

impl Catalogued {
    const fn of<L: Listed<Kind>, Kind>() -> Self {
        L::ENTRY
    }

    pub fn named(id: &str) -> Result<&'static Self, Refusal> {
        let unknown =
            || Refusal::unknown("lesson", "lesson", id, CATALOGUE.iter().map(|entry| entry.about.id));
        CATALOGUE.iter().find(|entry| entry.about.id == id).ok_or_else(unknown)
    }
}
