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

#[cfg(all(test, not(target_arch = "wasm32")))]
pub(super) use aim::leeway;

use super::program::parsed;
use super::{Chore, Job, Json};
use crate::number::Base;
use crate::program::Program;
use crate::request::{Code, Purpose, Refusal, Request};
use crate::text::{Message, say};
use bench::Bench;
use flaw::{Flaw, Objection};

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
    let finding =
        if is_about_invariants { of_invariants(&mut bench) } else { of_program(&mut bench, &program) };
    let (passed, sentences, counterexample) = match finding {
        Ok(sentences) => (true, sentences, None),
        Err(Objection::Method(sentences)) => (false, sentences, None),
        Err(Objection::Flaw(input, flaw)) => {
            let (input, flaw) = shrink::smallest(&mut bench, *input, flaw);
            let mut sentences = vec![flaw.message(&input, &words)];
            // The figure beside them has the digits in the base.
            if matches!(flaw, Flaw::Wrong { .. }) && input.form.has_base && input.form.base != Base::TEN {
                sentences.push(say!("examine-decimal"));
            }
            if matches!(flaw, Flaw::Endless) && bench.has_passed_small_inputs {
                sentences.push(say!("examine-only-slow"));
            }
            let mut counterexample = input.form.request.with("code", job.text());
            job.task.inspect(|task| counterexample.set("task", task.name()));
            (false, sentences, Some(counterexample))
        }
    };
    let reason = sentences.iter().map(|sentence| words.plain(sentence)).collect::<Vec<_>>().join(" ");
    Ok(Examination { passed, tried: bench.tried(), reason, counterexample })
}

/// What is said of a program that passes, or else why it does not.
fn of_program(bench: &mut Bench, program: &Program) -> Result<Vec<Message>, Objection> {
    try_inputs(bench)?;
    let growth = method::judge(bench.job, program)?;
    let unchecked = (bench.unchecked > 0).then(|| say!("examine-unchecked", unchecked = bench.unchecked));
    Ok([say!("examine-passed", tried = bench.tried())].into_iter().chain(unchecked).chain(growth).collect())
}

fn of_invariants(bench: &mut Bench) -> Result<Vec<Message>, Objection> {
    let object = |sentence: Option<Message>| sentence.map_or(Ok(()), |it| Err(Objection::Method(vec![it])));
    object(invariants::changed_line(bench.job))?;
    try_inputs(bench)?;
    let unchecked = bench.unchecked;
    object((2 * unchecked > bench.tried()).then(|| say!("examine-unchecked", unchecked)))?;
    object(invariants::unseen_fault(bench.job))?;
    Ok(vec![say!("examine-invariants-passed", tried = bench.tried() - unchecked)])
}

fn try_inputs(bench: &mut Bench) -> Result<(), Objection> {
    let job = bench.job;
    let small = bench.first_flaw(inputs::small(job), SMALL);
    bench.has_passed_small_inputs = small.is_none();
    let found = small
        .or_else(|| bench.first_flaw(inputs::examples(job), SHORT))
        .or_else(|| bench.first_flaw(inputs::short(job), SHORT))
        .or_else(|| bench.first_flaw(inputs::long(job), LONG));
    found.map_or(Ok(()), |(input, flaw)| Err(Objection::Flaw(input.into(), flaw)))
}
