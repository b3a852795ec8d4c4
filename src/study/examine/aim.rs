//! What each lesson sets out to build, and so may not take as given.

use crate::lesson::About;
use crate::study::Job;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Operation {
    Sum,
    Product,
    Quotient,
    Comparison,
}

impl Operation {
    pub fn name(self) -> &'static str {
        ["sum", "product", "quotient", "comparison"][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Operands {
    /// Two numbers of many digits, zeros at their ends aside.
    Long,
    /// One such number, and a short one that is no power of the base.
    LongAndShort,
    LongAndPower,
    /// Two long numbers, not both of them natural.
    Signed,
    Fractions,
    Polynomials,
}

pub(super) fn built(about: &About) -> Option<(Operation, Operands)> {
    use Operands::{Fractions, Long, LongAndPower, LongAndShort, Polynomials, Signed};
    use Operation::{Comparison, Product, Quotient, Sum};
    let (family, verb) = about.id.split_once('-').unwrap_or(("", about.id));
    let operation = match verb {
        "add" | "subtract" => Some(Sum),
        "multiply" => Some(Product),
        "divide" => Some(Quotient),
        "compare" => Some(Comparison),
        _ => None,
    };
    Some(match (about.id, family) {
        ("adder" | "borrow" | "difference-degree", _) => (Sum, Long),
        ("peasant" | "karatsuba" | "toom" | "schonhage-strassen", _) => (Product, Long),
        ("quotient-digit" | "reciprocal", _) => (Quotient, Long),
        ("multiply-digit", _) => (Product, LongAndShort),
        ("divide-digit", _) => (Quotient, LongAndShort),
        ("shift-left", _) => (Product, LongAndPower),
        ("shift-right", _) => (Quotient, LongAndPower),
        ("convolution", _) => (Product, Polynomials),
        (_, "poly") => (operation?, Polynomials),
        (_, "integer") => (operation?, Signed),
        (_, "rational" | "float") => (operation?, Fractions),
        _ => (operation?, Long),
    })
}

/// Whether the lesson exists to beat a slower method, so that a right result is not enough.
pub(super) fn is_about_speed(about: &About) -> bool {
    ["karatsuba", "toom", "dft", "fft-multiply", "ntt-multiply", "schonhage-strassen"].contains(&about.id)
}

/// Where more than one result meets the lesson's theorem: a program that is given a result, and says if it does.
pub(in crate::study) fn leeway(job: &Job) -> Option<&'static str> {
    Some(match (job.about.id, job.form.variant()) {
        ("normalize", "single") => {
            "return den(factor) = 1 and w = factor * v and len(w) = len(v) and w[deg(w)] >= b div 2"
        }
        ("normalize", "double") => "return den(factor) = 1 and w = factor * v > 0 and w[deg(w)] >= b - 2",
        ("difference-degree", "approximate") => "return degree = deg(u - v) or degree = deg(u - v) + 1",
        ("float-divide", "newton") => {
            "R <- chop(u, precision) / chop(v, precision)\n\
             return w = chop(w, precision) and abs(w - R) < abs(R) * b^(1 - precision)"
        }
        _ => return None,
    })
}
