//! What can be done with any lesson: run it, trace it, find an example of it, be quizzed on it.

mod code;
mod deal;
mod examine;
mod find;
mod given;
mod job;
mod json;
mod narration;
mod operands;
mod outline;
mod program;
mod proof;
mod question;
mod random;
mod report;
mod results;
mod search;
mod symbols;
mod task;
#[cfg(all(test, not(target_arch = "wasm32")))]
pub(crate) mod tests;
mod timing;
mod trace;

pub use code::ShownLine;
pub use deal::Dealer;
pub use examine::{Examination, examine};
pub use find::{find, reseeded, wish};
pub use job::{COMMON, Job};
pub use json::Json;
pub use outline::{Outline, Phase};
pub use program::{Checked, Invariant, Playback, code, text, transcribe};
pub use proof::{Worked, first_false, shown};
pub use question::{Exercise, Hint, Objection, Prediction, Verdict};
pub use random::Random;
pub use report::{CheckedClaim, Outcome, ProofLine, Step, catalogue};
pub use results::Results;
pub use search::{folded, search};
pub use task::{Chore, Task};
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
    if request.has_program() {
        return program::run(request);
    }
    // A run with a fault is recorded, and so has the limits of a trace.
    let has_fault = request.get("fault").is_some_and(|fault| !fault.is_empty());
    Job::new(request, if has_fault { Purpose::Trace } else { Purpose::Run })?.count()
}

/// Runs a lesson's algorithm and keeps every step. If the request has `code`, the steps are that
/// pseudocode's statements.
pub fn trace(request: &Request) -> Result<Trace, Refusal> {
    let job = Job::new(request, Purpose::Trace)?;
    if !job.is_program() {
        return job.trace();
    }
    let tape = transcribe(&job)?;
    Indexing::new(job, tape).finish().if_ended()
}
