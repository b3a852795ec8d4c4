//! What is kept of a program's run: all that the page needs to show any step without running anything.

use super::packing::packed;
use crate::claim::Value;
use crate::text::Math;
use crate::trace::{Field, Tape};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Event {
    #[default]
    Start,
    Assign,
    TrueTest,
    FalseTest,
    Round,
    NoRound,
    Call,
    Return,
    Invariant,
    Violation,
    /// The line fails, and the run ends there.
    Stuck,
    Done,
}

const EVENTS: [(Event, &str); 12] = [
    (Event::Start, "start"),
    (Event::Assign, "assign"),
    (Event::TrueTest, "true-test"),
    (Event::FalseTest, "false-test"),
    (Event::Round, "round"),
    (Event::NoRound, "no-round"),
    (Event::Call, "call"),
    (Event::Return, "return"),
    (Event::Invariant, "invariant"),
    (Event::Violation, "violation"),
    (Event::Stuck, "stuck"),
    (Event::Done, "done"),
];

impl Event {
    pub fn name(self) -> &'static str {
        EVENTS[self as usize].1
    }
}

impl Field for Event {
    fn pack(&self, bytes: &mut Vec<u8>) {
        bytes.push(*self as u8);
    }

    fn unpack(bytes: &mut &[u8]) -> Self {
        EVENTS[usize::unpack(bytes)].0
    }
}

/// One step.
#[derive(Clone, Debug, Default)]
pub struct Entry {
    pub event: Event,
    /// The index of its line.
    pub line: usize,
    /// The blocks and calls that it is inside of, and the calls alone.
    pub depth: usize,
    pub calls: usize,
    pub writes: Vec<Write>,
    pub reads: Vec<Read>,
    /// The statement with its values.
    pub shown: Option<Math>,
    /// What the sides of an invariant come to.
    pub sides: Option<Math>,
}
packed!(Entry { event, line, depth, calls, writes, reads, shown, sides });

/// A new value for a variable, or for one of its digits or entries.
#[derive(Clone, Debug)]
pub struct Write {
    pub variable: usize,
    pub place: Option<usize>,
    pub value: Value,
}
packed!(Write { variable, place, value });

/// The places of a variable from `first` to before `end`.
#[derive(Clone, Debug)]
pub struct Read {
    pub variable: usize,
    pub first: usize,
    pub end: usize,
}
packed!(Read { variable, first, end });

/// A name within the main program or one procedure, with what the whole run shows of it.
#[derive(Clone, Debug)]
pub struct Variable {
    /// 0 for the main program. Procedures are numbered as they are first called.
    pub procedure: usize,
    pub symbol: Math,
    /// Whether it is shown in digit columns.
    pub is_long: bool,
    /// The most digits or entries that it has.
    pub length: usize,
    pub is_list: bool,
}
packed!(Variable { procedure, symbol, is_long, length, is_list });

/// Why a run did not reach its `return`.
#[derive(Clone, Debug)]
pub struct Mishap {
    pub line: usize,
    pub is_limit: bool,
    /// In the language of the request.
    pub text: String,
}
packed!(Mishap { line, is_limit, text });

/// What is known only once the run is over.
#[derive(Clone, Debug, Default)]
pub struct Legend {
    pub variables: Vec<Variable>,
    /// In decimal.
    pub results: Vec<String>,
    pub first_violation: Option<usize>,
    pub mishap: Option<Mishap>,
}
packed!(Legend { variables, results, first_violation, mishap });

impl Legend {
    /// The steps, then the legend, then where it begins.
    pub(super) fn after(&self, mut steps: Vec<u8>) -> Tape {
        let start = steps.len() as u32;
        self.pack(&mut steps);
        steps.extend(start.to_le_bytes());
        Tape(steps)
    }

    /// Takes it off the end of a tape.
    pub(super) fn detach(Tape(bytes): &mut Tape) -> Self {
        let start = bytes.last_chunk().map_or(0, |start| u32::from_le_bytes(*start) as usize);
        Self::unpack(&mut &bytes.split_off(start)[..])
    }
}
