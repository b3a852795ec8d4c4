use super::problem::Script;
use super::{
    About, Lesson, addition, division, fast, integers, multiplication, newton, notation, polynomials,
    rationals, reals, transforms,
};
use crate::request::{Form, Refusal, Request};

/// Every lesson, in the order of the course.
pub static CATALOGUE: &[Catalogued] = &[
    Catalogued::of::<notation::DigitsLesson>(),
    Catalogued::of::<notation::Compare>(),
    Catalogued::of::<addition::Add>(),
    Catalogued::of::<addition::Adder>(),
    Catalogued::of::<addition::Subtract>(),
    Catalogued::of::<addition::Borrow>(),
    Catalogued::of::<addition::DifferenceDegree>(),
    Catalogued::of::<multiplication::MultiplyDigit>(),
    Catalogued::of::<multiplication::ShiftLeft>(),
    Catalogued::of::<multiplication::Multiply>(),
    Catalogued::of::<multiplication::Peasant>(),
    Catalogued::of::<division::ShiftRight>(),
    Catalogued::of::<division::DivideDigit>(),
    Catalogued::of::<division::QuotientDigit>(),
    Catalogued::of::<division::Normalize>(),
    Catalogued::of::<division::Divide>(),
    Catalogued::of::<polynomials::PolyAdd>(),
    Catalogued::of::<polynomials::PolySubtract>(),
    Catalogued::of::<polynomials::PolyMultiply>(),
    Catalogued::of::<polynomials::PolyDivide>(),
    Catalogued::of::<fast::KaratsubaLesson>(),
    Catalogued::of::<fast::ToomLesson>(),
    Catalogued::of::<fast::ModularMultiply>(),
    Catalogued::of::<fast::WalshMultiply>(),
    Catalogued::of::<transforms::Convolution>(),
    Catalogued::of::<transforms::Dft>(),
    Catalogued::of::<transforms::FftMultiply>(),
    Catalogued::of::<transforms::NttMultiply>(),
    Catalogued::of::<transforms::SchonhageStrassen>(),
    Catalogued::of::<newton::Reciprocal>(),
    Catalogued::of::<newton::NewtonDivide>(),
    Catalogued::of::<integers::IntegerAdd>(),
    Catalogued::of::<integers::IntegerSubtract>(),
    Catalogued::of::<integers::IntegerMultiply>(),
    Catalogued::of::<integers::IntegerDivide>(),
    Catalogued::of::<integers::Gcd>(),
    Catalogued::of::<rationals::RationalAdd>(),
    Catalogued::of::<rationals::RationalSubtract>(),
    Catalogued::of::<rationals::RationalMultiply>(),
    Catalogued::of::<rationals::RationalDivide>(),
    Catalogued::of::<rationals::RationalCompare>(),
    Catalogued::of::<reals::RealDigits>(),
    Catalogued::of::<reals::FloatAdd>(),
    Catalogued::of::<reals::FloatSubtract>(),
    Catalogued::of::<reals::FloatMultiply>(),
    Catalogued::of::<reals::FloatDivide>(),
    Catalogued::of::<reals::FloatCompare>(),
];

pub struct Catalogued {
    pub about: About,
    pub work: fn(&Form) -> f64,
    pub(super) script: Script,
}

impl Catalogued {
    const fn of<L: Lesson>() -> Self {
        Self { about: L::ABOUT, work: L::work, script: Script::of::<L>() }
    }

    pub fn named(id: &str) -> Result<&'static Self, Refusal> {
        let unknown =
            || Refusal::unknown("lesson", "lesson", id, CATALOGUE.iter().map(|entry| entry.about.id));
        CATALOGUE.iter().chain([&super::SCRATCH]).find(|entry| entry.about.id == id).ok_or_else(unknown)
    }

    /// The lesson that a request names, if there is such a one.
    pub fn about_of(request: &Request) -> Option<&'static About> {
        Some(&Self::named(request.get("lesson")?).ok()?.about)
    }
}
