//! What a recorded run costs a seeded search.
//!
//! A search stops when its budget is spent, so the numbers that a seed gives depend on these prices.
//! They are released, and must not follow a change in how a step is packed or in what it holds.

use super::{Outputs, Problem};
use crate::algorithm::add::AddStep;
use crate::algorithm::divide::DivideStep;
use crate::algorithm::multiply::fft::FftStep;
use crate::algorithm::multiply::karatsuba::KaratsubaStep;
use crate::algorithm::multiply::{CarryStep, schoolbook::SchoolbookStep};
use crate::algorithm::polynomial::{Coefficient, PolyMultiplyStep};
use crate::algorithm::subtract::SubtractStep;
use crate::number::{Digit, Digits, Natural};
use crate::trace::{Counts, Datum, Field, Noted, Tape, Variables};

/// The bytes that these values pack into.
macro_rules! bytes {
    ($($value:expr),*) => {{
        let mut bytes = Vec::new();
        $($value.pack(&mut bytes);)*
        bytes.len()
    }};
}

impl Problem {
    /// Gives `visit` each step's event and price.
    pub fn price(&self, Tape(tape): &Tape, visit: &mut dyn FnMut(&'static str, usize)) {
        let (lesson, mut rest) = (self.id(), &tape[..]);
        while !rest.is_empty() {
            let counts = Counts::unpack(&mut rest);
            let (from_step, mut entries) = (rest, Entries(Vec::new()));
            let event = (self.telling().read)(&mut rest, &mut entries);
            let packed = &from_step[..from_step.len() - rest.len()];
            let results = self.named(if event == "done" { Field::unpack(&mut rest) } else { Vec::new() });
            let price = by_values(lesson, packed, &results).unwrap_or_else(|| {
                by_names(lesson, event, entries.completed(lesson, event, packed, results))
            });
            visit(event, bytes!(counts) + price);
        }
    }
}

/// The variables, and places of variables, that a step pays for.
struct Entries(Vec<(&'static str, Option<usize>, Datum)>);

impl Variables for Entries {
    fn set(&mut self, name: &'static str, place: Option<usize>, datum: Datum) {
        self.0.push((name, place, datum));
    }
}

impl Entries {
    /// With the results, and without the differences between what a step sets and what it pays for.
    fn completed(mut self, lesson: &str, event: &str, mut packed: &[u8], results: Outputs) -> Self {
        results.into_iter().for_each(|(name, result)| self.set(name, None, result));
        match (lesson, event) {
            ("float-add" | "float-subtract", "column") => self.0.retain(|(name, ..)| *name != "t"),
            ("real-digits", "whole") => self.set("e", None, 0.datum()),
            ("poly-multiply", _)
                if let PolyMultiplyStep::Product { i, j, before, .. } = Field::unpack(&mut packed) =>
            {
                [("i", i), ("j", j), ("k", i + j)]
                    .into_iter()
                    .for_each(|(name, at)| self.set(name, None, at.datum()));
                self.set("w′", None, before.datum());
            }
            _ => {}
        }
        self
    }
}

/// Most lessons pay for the names of a step and of its variables, and for their values.
fn by_names(lesson: &str, event: &str, Entries(entries): Entries) -> usize {
    let has_coefficients = lesson.starts_with("poly-") || lesson == "convolution";
    let price = |(name, place, value): &(&str, Option<usize>, Datum)| {
        let is_fraction = has_coefficients && !["i", "j", "k", "l"].contains(name);
        1 + name.len() + bytes!(place.map_or(0, |place| place + 1)) + of_value(value, is_fraction)
    };
    2 + event.len() + entries.iter().map(price).sum::<usize>()
}

fn of_value(value: &Datum, is_fraction: bool) -> usize {
    match value {
        Datum::Small(value) if is_fraction => 1 + bytes!(Coefficient::Small(*value as i64).rational()),
        Datum::Small(value) => 2 + bytes!(value.unsigned_abs()),
        Datum::List(entries) => {
            1 + bytes!(entries.len())
                + entries.iter().map(|entry| of_value(entry, is_fraction)).sum::<usize>()
        }
        _ => bytes!(value),
    }
}

/// Six lessons pay for values alone, and not for signs and flags that only a fault sets.
fn by_values(lesson: &str, mut packed: &[u8], results: &Outputs) -> Option<usize> {
    let (whole, packed) = (packed.len(), &mut packed);
    let copied = |w: &[Digit], i, n| bytes!(Natural::from((i..=n).map(|j| w.at(j)).collect::<Vec<_>>()));
    let step = match lesson {
        "add" => match Field::unpack(packed) {
            AddStep::Swap { .. } => 1,
            AddStep::Copy { i, n, w, .. } => 1 + bytes!(i) + copied(&w, i, n),
            AddStep::LastCarry { digit, .. } => 1 + bytes!(digit),
            _ => whole,
        },
        "subtract" => match Field::unpack(packed) {
            SubtractStep::Copy { i, n, w, .. } => 1 + bytes!(i, n + 1 - i) + copied(&w, i, n),
            _ => whole,
        },
        "multiply" => match Field::unpack(packed) {
            SchoolbookStep::Product { .. } | SchoolbookStep::Gather { .. } => whole - 1,
            _ => whole,
        },
        "divide" => match Field::unpack(packed) {
            DivideStep::Correct { .. } => whole - 1,
            _ => whole,
        },
        "karatsuba" => match Field::unpack(packed) {
            KaratsubaStep::Direct { .. } | KaratsubaStep::Middle { .. } | KaratsubaStep::Combine { .. } => {
                whole - 1
            }
            _ => whole,
        },
        "fft-multiply" => match Field::unpack(packed) {
            FftStep::Carrying(CarryStep::Column { k, digit, carry }) => 1 + bytes!(k, digit, carry as u64),
            _ => whole,
        },
        _ => return None,
    };
    Some(step + results.iter().map(|(_, result)| bytes!(result) - 1).sum::<usize>())
}
