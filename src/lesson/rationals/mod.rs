//! Fractions in lowest terms.

mod compare;
mod measures;
mod product;
mod sum;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub use compare::RationalCompare;
pub use product::{RationalDivide, RationalMultiply};
pub use sum::{RationalAdd, RationalSubtract};

use crate::algorithm::multiply::CUTOFF;
use crate::figure::{Bars, Fractions, Piece};
use crate::lesson::prelude::*;
use crate::number::Rational;

const PARAMETERS: &[Parameter] =
    &[Parameter::u(Kind::Rational), Parameter::v(Kind::Rational), Parameter::BASE];
/// The invariant of the representation: every fraction that is stored has it.
const LOWEST: Claim = Claim::invariant("lowest", SINGER.equation("1.8.2"), "gcd(w_1, w_2) = 1");
/// What is still to be computed equals the goal g.
const GOAL: Claim = Claim::invariant("goal", OURS, "w_1/w_2 = g");

const START: Cue = Cue { lines: &["take-u"], ..Cue::PLAIN };
const DONE: Cue = Cue { phase: "done", lines: &["return"], ..Cue::PLAIN };

/// The cost formulas count products by rows. Longer numbers get Karatsuba's method, and so only a guide.
fn cost(form: &Form, proved: &'static str, guide: &'static str) -> Cost {
    let is_short = |x: &Rational| x.top.magnitude().len().max(x.bottom.len()) <= CUTOFF;
    if is_short(form.rational("u")) && is_short(form.rational("v")) {
        Cost::proved(OURS, proved)
    } else {
        Cost::guide(OURS, guide)
    }
}

/// The gcds take most of the work.
fn work(form: &Form) -> f64 {
    (form.bits("u") + form.bits("v")) as f64 * (form.length("u") + form.length("v") + 80.0) * 2.0
}

/// `N` is the denominator that multiplying out would give.
fn given(form: &Form, scope: Scope) -> Scope {
    let (u, v) = (form.rational("u"), form.rational("v"));
    scope
        .signed("u_1", &u.top)
        .digits("u_2", &u.bottom)
        .signed("v_1", &v.top)
        .digits("v_2", &v.bottom)
        .define("N", "u_2·v_2")
}

/// A line such as `u_1/u_2 + v_1/d*v′_2`. Stars separate factors, and a factor after `~` is struck out.
fn line(page: &Board, source: &str) -> Vec<Piece> {
    let factor = |name: &str| {
        let entry = page.entry(name.trim_start_matches('~'));
        match name.starts_with('~') {
            true => Entry { fresh: entry.fresh, ..entry.looking(Look::Struck) },
            false if page.is_done && name.starts_with('w') => entry.looking(Look::Finished),
            false => entry,
        }
    };
    let product = |source: &str| source.split('*').map(factor).collect();
    let piece = |word: &str| {
        word.split_once('/').map_or(Piece::Sign(word.chars().next().unwrap_or('=')), |(top, bottom)| {
            Piece::Over(product(top), product(bottom))
        })
    };
    source.split(' ').map(piece).collect()
}

/// The lines whose variable has been set.
fn symbols(page: &Board, lines: &[(&str, &str)]) -> Figure {
    let lines = lines.iter().filter(|(needed, _)| page.has(needed)).map(|(_, source)| line(page, source));
    Figure::new("fractions", Fractions(lines.collect()))
}

/// Bars that compare `N` with the denominator named by `ours`.
fn denominators(page: &Board, ours: &str) -> Figure {
    // Short denominators say more by their values than by their lengths.
    let (title, size) =
        if page.real("N") < 1e7 { ("title-denominators", "") } else { ("title-sizes", "ℓ") };
    let bar = |id, value: &str, role| (page.say(id), page.int(&format!("{size}({value})")) as u64, role);
    let mut bars = vec![bar("bar-naive", "N", Role::Muted)];
    bars.extend((page.has(ours) && !page.sets(ours)).then(|| bar("bar-ours", ours, Role::Result)));
    Figure::titled("sizes", page.say(title), Bars(bars))
}
