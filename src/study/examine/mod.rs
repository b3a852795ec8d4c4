//! Tries a program against its lesson. The effort is counted in fuel, not in time, so that a text gets
//! the same verdict on every machine.

mod aim;
mod bench;
mod flaw;
mod inputs;
mod invariants;
mod meter;
mod method;
mod shrink;

#[cfg(test)]
pub(super) use aim::leeway;

use super::program::parsed;
use super::{Chore, Job, Json};
use crate::request::{Code, Purpose, Refusal, Request};
use crate::text::{Message, say};
use bench::Bench;
use flaw::Flaw;

/// The fuel for every small input, for seeded short ones, and for long ones.
const SMALL: f64 = 2.5e6;
const SHORT: f64 = 1.5e6;
const LONG: f64 = 1e6;

/// What [`examine`] has found.
#[derive(Clone, Debug, PartialEq)]
pub struct Examination {
    pub passed: bool,
    /// How many different inputs the program was run on.
    pub tried: usize,
    /// A few sentences, in the language of the request.
    pub reason: String,
    /// The request on which the program fails, with its `code`.
    pub counterexample: Option<Request>,
}

impl Examination {
    pub fn json(&self) -> Json {
        Json::object([
            ("passed", Json::Bool(self.passed)),
            ("tried", Json::count(self.tried)),
            ("reason", Json::text(&self.reason)),
            ("counterexample", self.counterexample.as_ref().map_or(Json::Null, Json::from)),
        ])
    }
}

/// Tries the request's program on many inputs, of which the request's own operands are only one.
pub fn examine(request: &Request) -> Result<Examination, Refusal> {
    let job = Job::new(request, Purpose::Code)?;
    if !job.about.has_algorithm() {
        return Err(Code::Unknown.of("lesson", say!("examine-no-lesson")).spoken_as(request));
    }
    let program = parsed(&job)?;
    let (mut bench, words) = (Bench::new(&job, &program), job.words());
    let is_about_invariants = job.task.is_some_and(|task| task.chore == Chore::Invariant);
    let told = |bench: &Bench, passed, sentences: &[Message], counterexample| Examination {
        passed,
        tried: bench.tried(),
        reason: sentences.iter().map(|sentence| words.plain(sentence)).collect::<Vec<_>>().join(" "),
        counterexample,
    };
    if let Some(objection) = is_about_invariants.then(|| invariants::changed_line(&job)).flatten() {
        return Ok(told(&bench, false, &[objection], None));
    }
    if let Some((input, flaw)) = first_flaw(&mut bench) {
        let (input, flaw) = shrink::smallest(&mut bench, input, flaw);
        let sentence = flaw.message(&input, &words);
        let mut counterexample = input.form.request.with("code", job.text());
        job.task.inspect(|task| counterexample.set("task", task.name()));
        return Ok(told(&bench, false, &[sentence], Some(counterexample)));
    }
    let tried = bench.tried();
    Ok(if is_about_invariants {
        match invariants::unseen_fault(&job) {
            Some(objection) => told(&bench, false, &[objection], None),
            None => told(&bench, true, &[say!("examine-invariants-passed", tried)], None),
        }
    } else {
        match method::judge(&job, &program) {
            Ok(growth) => told(&bench, true, &[vec![say!("examine-passed", tried)], growth].concat(), None),
            Err(objections) => told(&bench, false, &objections, None),
        }
    })
}

fn first_flaw(bench: &mut Bench) -> Option<(Job, Flaw)> {
    let job = bench.job;
    bench
        .first_flaw(inputs::small(job), SMALL)
        .or_else(|| bench.first_flaw(inputs::examples(job), SHORT))
        .or_else(|| bench.first_flaw(inputs::short(job), SHORT))
        .or_else(|| bench.first_flaw(inputs::long(job), LONG))
}
