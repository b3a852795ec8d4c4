//! Recursion deeper than a browser's stack, which in a worker holds only about a hundred calls.
//!
//! A procedure changes nothing but its own variables, so a call can be made again with the same
//! results. A call that is too deep is put off: the stack is unwound, the call is made from a shallow
//! place, and the one that was interrupted starts over and is handed the answer when it gets there.

use super::call::Call;
use super::machine::{Machine, Standing};
use crate::claim::{Evaluated, Undefined, Value};

/// As [`super::frame::Frame::depth`] counts. Above this, nothing is ever made twice.
const SHALLOW: usize = 300;
/// Calls from here down are put off.
const DEEP: usize = 600;

/// A call that may have to start over, with the results of those that it has put off so far.
#[derive(Clone)]
pub(super) struct Attempt {
    call: Call,
    standing: Standing,
    answers: Vec<Vec<Value>>,
}

impl Machine<'_> {
    pub(super) fn perform(&self, call: Call, depth: usize) -> Evaluated<Vec<Value>> {
        if depth >= SHALLOW && self.attempts.borrow().is_empty() {
            return self.persevere(call, depth);
        }
        if depth < DEEP {
            return self.invoke(call, depth);
        }
        let answer = self.answers.borrow_mut().pop();
        answer.ok_or_else(|| {
            self.put_off(call);
            Undefined::Stopped
        })
    }

    /// Whether it is going over what it has done already, which is not counted or reported again.
    pub(super) fn is_repeating(&self) -> bool {
        !self.answers.borrow().is_empty()
    }

    fn put_off(&self, call: Call) {
        let standing = self.standing.borrow().clone();
        self.attempts.borrow_mut().push(Attempt { call, standing, answers: Vec::new() });
    }

    /// Makes this call, and first whichever it puts off.
    fn persevere(&self, call: Call, depth: usize) -> Evaluated<Vec<Value>> {
        let before = self.standing.borrow().clone();
        self.put_off(call);
        loop {
            let waiting = self.attempts.borrow().len();
            let Attempt { call, standing, mut answers } = self.attempts.borrow()[waiting - 1].clone();
            let weight: usize = answers.iter().flatten().map(Value::weight).sum();
            self.spend((weight / 64 + standing.calls / 4) as f64)?;
            answers.reverse();
            self.answers.replace(answers);
            self.standing.replace(standing);
            self.hold(weight, 0)?;
            let outcome = self.invoke(call, depth);
            let mut attempts = self.attempts.borrow_mut();
            if attempts.len() > waiting {
                continue;
            }
            attempts.pop();
            let values = outcome?;
            let Some(interrupted) = attempts.last_mut() else {
                self.standing.replace(before);
                return Ok(values);
            };
            interrupted.answers.push(values);
        }
    }
}
