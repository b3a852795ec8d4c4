//! How a program can fail on one input, and what is said of it.

use crate::number::write;
use crate::program::Failure;
use crate::request::Kind;
use crate::study::{Job, Results};
use crate::text::{Message, Words, say};

pub(super) enum Flaw {
    /// The index of the line of the first invariant that is false.
    Invariant(usize),
    Wrong {
        found: Results,
        wanted: Results,
    },
    Fails(Failure),
    /// It takes many times the work that the lesson's own text does.
    Endless,
}

/// Why a program does not pass.
pub(super) enum Objection {
    Flaw(Box<Job>, Flaw),
    /// Its results are right, and these sentences say what is not.
    Method(Vec<Message>),
}

impl Flaw {
    pub fn message(&self, job: &Job, words: &Words) -> Message {
        let message = match self {
            Self::Invariant(line) => say!("examine-invariant", line = (line + 1).to_string()),
            Self::Wrong { found, wanted } => {
                let id = if super::aim::leeway(job).is_some() { "examine-differs" } else { "examine-wrong" };
                let [found, wanted] =
                    found.contrasted(wanted).map(|side| words.language().math(side).to_string());
                say!(id, found, wanted)
            }
            Self::Fails(failure) => say!("examine-fails", why = words.plain(&failure.message())),
            Self::Endless => say!("examine-endless"),
        };
        message.with("input", input(job))
    }
}

/// The operands and the numeric settings in decimal, under the names that the program knows.
pub(super) fn input(job: &Job) -> String {
    let equations = job.about.parameters.iter().filter_map(|parameter| {
        let name = if parameter.kind == Kind::Base { "b" } else { parameter.name };
        Some(format!("{name} = {}", write::shorten(&write::signed(job.form.spelt(parameter.name)?), 40)))
    });
    equations.collect::<Vec<_>>().join(", ")
}
