//! The language, as docs/pseudocode.md describes it.

mod listings;
mod meaning;
mod refusals;

use super::{Failure, Machine, Program, Setup};
use crate::claim::Value;
use crate::number::Base;

/// Little enough that an endless loop is soon stopped.
const FUEL: f64 = 1e6;

const ADD: &str = "\
# Column addition
n <- max(len(u), len(v))
w <- 0; c <- 0
for i from 0 to n - 1
    t <- u[i] + v[i] + c
    w[i] <- t mod b
    c <- t div b
    invariant c * b^(i+1) + w = u mod b^(i+1) + v mod b^(i+1)
w[n] <- c
return w";

/// The one value that a text returns for u = 958 and v = 67 in base 10.
fn outcome(text: &str) -> Result<String, Failure> {
    let setup = Setup {
        base: Base::TEN,
        operands: vec![("u", Value::Scalar(958.into())), ("v", Value::Scalar(67.into()))],
        settings: vec![("b", Value::Scalar(10.into()))],
        results: Some(1),
        checks: false,
        library: &|_| None,
        fuel: FUEL,
    };
    let (mut values, _) = Machine::new(&Program::parse(text)?, setup, None).run()?;
    Ok(written(values.remove(0)))
}

fn written(value: Value) -> String {
    let Value::List(entries) = value else {
        return value.quantity(Base::TEN).to_string().replace('−', "-");
    };
    format!("[{}]", entries.into_iter().map(|entry| written(entry.into())).collect::<Vec<_>>().join(", "))
}

#[track_caller]
fn gives(text: &str, value: &str) {
    assert_eq!(outcome(text).as_deref(), Ok(value), "{text}");
}
