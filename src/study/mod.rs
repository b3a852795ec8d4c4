//! What can be done with any lesson: run it, trace it, find an example of it, be quizzed on it.

mod answer;
mod code;
mod exercise;
mod find;
mod job;
mod json;
mod narration;
mod operands;
mod outline;
mod program;
mod proof;
mod random;
mod report;
mod search;
mod symbols;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod timing;
mod trace;

pub use code::ShownLine;
pub use exercise::{Exercise, Hint, Verdict};
pub use find::{find, reseeded, wish};
pub use job::{COMMON, Job};
pub use json::Json;
pub use outline::Outline;
pub use program::code;
pub use proof::{Worked, first_false, shown};
pub use random::Random;
pub use report::{CheckedClaim, Outcome, ProofLine, Results, Step, catalogue};
pub use search::search;
pub use timing::{Clock, stopwatch, time};
pub use trace::{Indexing, Trace};

use crate::lesson::CATALOGUE;
use crate::request::{Purpose, Refusal, Request};

/// The id of every lesson, in the order of the course.
pub fn lessons() -> impl Iterator<Item = &'static str> {
    CATALOGUE.iter().map(|entry| entry.about.id)
}

/// Runs a lesson's algorithm and counts its operations, keeping no steps. If the request has
/// `code`, that pseudocode is run in its place.
pub fn run(request: &Request) -> Result<Outcome, Refusal> {
    if let Some(text) = request.get("code") {
        return program::run(request, text);
    }
    // A run with a fault is recorded, and so has the limits of a trace.
    let has_fault = request.get("fault").is_some_and(|fault| !fault.is_empty());
    Job::new(request, if has_fault { Purpose::Trace } else { Purpose::Run })?.count()
}

/// Runs a lesson's algorithm and keeps every step.
pub fn trace(request: &Request) -> Result<Trace, Refusal> {
    let job = Job::new(request, Purpose::Trace)?;
    let tape = job.record(&mut |_| {})?;
    Ok(Indexing::new(job, tape).finish())
}
