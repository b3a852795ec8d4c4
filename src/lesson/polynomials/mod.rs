//! Polynomials: the arithmetic of numbers without the carries.

mod add;
mod divide;
mod grid;
mod multiply;

pub use add::{PolyAdd, PolySubtract};
pub use divide::PolyDivide;
pub use grid::products;
pub use multiply::PolyMultiply;

use crate::algorithm::polynomial::{Coefficient, Ring};
use crate::lesson::prelude::*;

const U: Parameter = Parameter::u(Kind::Polynomial);
const V: Parameter = Parameter::v(Kind::Polynomial);

/// What one operation on coefficients is worth in digit products.
pub fn coefficient_work(form: &Form) -> f64 {
    let length = form.length("u").max(form.length("v"));
    100.0 + 40.0 * length * length
}

pub fn has_residues(form: &Form, lists: &[&'static str]) -> Result<(), Refusal> {
    let fractional = lists.iter().find(|name| form.list(name).iter().any(|entry| !entry.is_int()));
    match fractional {
        _ if !form.is_given("modulus") => Ok(()),
        _ if form.count("modulus") < 2 => Err(Code::Domain.of("modulus", say!("error-modulus"))),
        Some(&name) => Err(Code::Input.of(name, say!("error-residue", name))),
        None => Ok(()),
    }
}

/// An operand as the algorithms take it.
pub fn operand(form: &Form, name: &str) -> Vec<Coefficient> {
    form.rationals(name).iter().cloned().map(Coefficient::from).collect()
}

fn ring(form: &Form) -> Ring {
    Ring { modulus: form.count("modulus") }
}

/// Coefficients under their powers of x.
fn sheet(board: &Board, width: usize, focus: usize, rows: Vec<Row>) -> Columns {
    Columns { numbered: true, powers: true, ..board.columns(width, focus, rows) }
}

/// A polynomial's coefficients; that of zero is written as one 0.
fn coefficients(board: &Board, name: &'static str) -> Row {
    board.row(name).padded(1, Cell::new(0, formula(name).role()))
}

/// The decimal digits of what a formula comes to, if that is a natural number of modest size.
fn as_number(board: &Board, key: &str, label: &str, expression: &str) -> Option<Row> {
    let is_modest = board.len("u").max(board.len("v")) <= 18 && !board.has("modulus");
    let value = u128::try_from(board.scope.evaluate(expression).filter(|_| is_modest)?.integer()?).ok()?;
    let digits = value
        .to_string()
        .bytes()
        .rev()
        .map(|digit| Cell::new(digit - b'0', formula(key).role()))
        .collect::<Vec<_>>();
    Some(Row::new(key, digits).labelled(formula(label)))
}
