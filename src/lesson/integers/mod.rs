//! Integers: a sign, and a natural number for the rest.

mod arrows;
mod gcd;
mod product;
mod quotient;
mod sum;

pub use gcd::Gcd;
pub use product::IntegerMultiply;
pub use quotient::IntegerDivide;
pub use sum::{IntegerAdd, IntegerSubtract};

use crate::lesson::prelude::*;
use arrows::{Arrow, number_line};

const PARAMETERS: &[Parameter] = &[Parameter::u(Kind::Integer), Parameter::v(Kind::Integer), Parameter::BASE];

/// A number with its sign, + or −, written in column `width`.
fn with_sign(page: &Board, name: &'static str, width: usize) -> Row {
    let row = page.row(name).padded(width, Cell::default());
    if page.int(&format!("sgn({name})")) > 0 { row.signed('+') } else { row }
}

/// The magnitude that is worked out, with its sign once that is known.
fn outcome(page: &Board, width: usize) -> Row {
    let row = if page.has("m") { page.row("m").from("v", 0) } else { Row::new("m", []).waiting(0..width) };
    let length = row.cells.len();
    let row = row
        .with(0..length, |_, cell| cell.role = Role::Result)
        .padded(width, Cell::default())
        .labelled(formula("w"))
        .ruled(0..width + 1);
    let row = if page.is_done { row.looking(Look::Finished, 0..length) } else { row };
    match page.int_or("σ", 0) {
        0 => row,
        sign => Row { fresh: row.fresh || page.sets("σ"), ..row.signed(if sign < 0 { '−' } else { '+' }) },
    }
}
