//! Real numbers in floating point. The lessons call the chopped operands U and V, and the exact result R.

mod compare;
mod digits;
mod divide;
mod multiply;
mod neighbours;
mod sheet;
mod sum;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub use compare::FloatCompare;
pub use digits::RealDigits;
pub use divide::FloatDivide;
pub use multiply::FloatMultiply;
pub use sum::{FloatAdd, FloatSubtract};

use crate::algorithm::float::{self, Format, RenormalizeStep};
use crate::lesson::prelude::*;
use crate::number::Float;
use crate::trace::Silent;

const U: Parameter = Parameter::u(Kind::Rational);
const V: Parameter = Parameter::v(Kind::Rational);
const PRECISION: Parameter = Parameter::count("precision", 1, 4096, 4);
const PARAMETERS: &[Parameter] = &[U, V, Parameter::BASE, PRECISION];

const CHOPPED: Claim = Claim::new(
    "chopped",
    OURS,
    "|U| = x·b^(e−n) ≤ |u| < (x + 1)·b^(e−n), |V| = y·b^(f−n) ≤ |v| < (y + 1)·b^(f−n)",
);
const NORMAL: Claim = Claim::new("normal", SINGER.equation("1.9.5"), "b^(n−1) ≤ m < b^n");
const KEPT: Claim = Claim::new("kept", OURS, "m·b^(g−n) ≤ |R| < (m + 1)·b^(g−n)");
const VANISHED: Claim = Claim::new("vanished", SINGER.equation("1.9.6"), "m = R = 0");
const ERROR: Claim = Claim::new("result", SINGER.equation("1.9.6"), "δ = |(w − R)/R| < b^(1−n)");
const ZERO: Claim = Claim::new("result", SINGER.equation("1.9.6"), "w = R = 0");
/// `A` is the exact result in units of the accumulator's last place.
const FILLED: Claim = Claim::invariant("goal", OURS, "z = ⌊A⌋");

const START: Cue = Cue { lines: &["begin"], ..Cue::PLAIN };
const CHOP: Cue = Cue { lines: &["chop"], opens: &["real-digits?u=u&precision=n"], ..Cue::PLAIN };

type Ghosts = [(&'static str, &'static str); 4];

/// `place` is the exponent of the accumulator's last place, and `typed` the result of the operands as typed.
const fn ghosts(place: &'static str, typed: &'static str) -> Ghosts {
    [("k", place), ("A", "|R|/b^k"), ("R′", typed), ("δ′", "|(w − R′)/R′|")]
}

/// The cue of an operation's normalizing step, or without one that of its last step, for a method
/// that gives the exact result chopped.
fn closing(normalizing: Option<&RenormalizeStep>, scope: &Scope, ghosts: &'static Ghosts) -> Cue {
    let normalize = Cue { phase: "normalize", lines: &["normalize"], ghosts, ..Cue::PLAIN };
    let done = Cue { phase: "done", lines: &["return"], ghosts, ..Cue::PLAIN };
    match normalizing {
        Some(RenormalizeStep::Normalize { l: 0, .. }) => {
            Cue { lines: &["vanish"], claims: &[VANISHED, FILLED], ..normalize }
        }
        Some(_) => Cue {
            claims: &[NORMAL, KEPT, FILLED],
            question: Some(Question {
                looks_back: true,
                ..Question::values("ask-normalize", &["m", "g"], &[NORMAL, KEPT])
            }),
            ..normalize
        },
        None if scope.bears_out("R = 0") => Cue { claims: &[ZERO, FILLED], ..done },
        // `KEPT` is shown again, since a result with a wrong last digit can still meet the error bound.
        None => Cue { letting: &[("δ", "|(w − R)/R|")], claims: &[ERROR, KEPT, FILLED], ..done },
    }
}

fn format(form: &Form) -> Format {
    Format { base: form.base, n: form.count("precision") as usize }
}

/// Chopping divides, and so does reducing the exact result.
fn work(form: &Form) -> f64 {
    let (n, length) = (f64::from(form.count("precision")), form.length("u") + form.length("v"));
    10.0 * (n + 30.0) * (n + length) + (length * form.base.bits() / 32.0).powi(2)
}

/// The operands as the machine holds them. Chopping them is no part of the operation's cost.
fn operands(form: &Form) -> [Float; 2] {
    ["u", "v"].map(|name| form.float(name, |x| float::chop(x, format(form), &mut Silent)).clone())
}

/// `exact` is the result in terms of the chopped operands, which claims get by their own arithmetic.
fn given(form: &Form, scope: Scope, exact: &'static str) -> Scope {
    let scope = scope
        .with_points()
        .set("n", form.count("precision"))
        .define("U", "chop(u, n)")
        .define("V", "chop(v, n)");
    scope.define("R", exact).digits("z", &[])
}
