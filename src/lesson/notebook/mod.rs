//! Lessons whose algorithms report in [`Note`]s. Their state is the variables noted so far, and
//! what a step means is a row in a table of [`Cue`]s.

mod cue;
mod memory;
mod page;
pub mod shared;

pub use cue::Cue;
pub use page::{Page, Rung};

use super::problem::EXPLAINS;
use super::{About, Cost, Explanation, Legacy, Outputs, Place, Problem, Question};
use crate::claim::Scope;
use crate::figure::Figure;
use crate::request::{Code, Form, Purpose, Refusal};
use crate::text::{Words, say};
use crate::trace::{MAX_STEPS, Machine, Moment, Note, Recorder, Witness, witnessed};
use memory::Memory;
use std::rc::Rc;

pub trait Scripted {
    const ABOUT: About;
    /// The first cue that fits a step explains it.
    const CUES: &'static [Cue];

    /// See [`Lesson::work`].
    fn work(form: &Form) -> f64;

    /// Refuses operands that are outside the domain.
    fn check(_form: &Form) -> Result<(), Refusal> {
        Ok(())
    }

    /// Runs the algorithm, and gives the note `done`, which holds the results and nothing else.
    fn run(form: &Form, rec: &mut impl Recorder<Note>) -> Note;

    /// See [`Lesson::code`].
    fn code(variant: &str) -> &'static str;

    /// The source's formula, if it has one.
    fn cost(_form: &Form) -> Option<Cost> {
        None
    }

    /// The variables before the first note. `scope` holds the parameters.
    fn given(_form: &Form, scope: Scope) -> Scope {
        scope
    }

    fn figure(page: &Page) -> Figure;
}

/// A [`Scripted`] lesson without its type, so that replaying is compiled once for all of them.
pub struct Script {
    about: About,
    cues: &'static [Cue],
    check: fn(&Form) -> Result<(), Refusal>,
    perform: fn(&Form, Witness) -> Note,
    code: fn(&str) -> &'static str,
    cost: fn(&Form) -> Option<Cost>,
    given: fn(&Form, Scope) -> Scope,
    figure: fn(&Page) -> Figure,
}

impl Script {
    pub const fn of<L: Scripted>() -> Self {
        Self {
            about: L::ABOUT,
            cues: L::CUES,
            check: L::check,
            perform: |form, witness| witnessed!(witness, |rec| L::run(form, rec)),
            code: L::code,
            cost: L::cost,
            given: L::given,
            figure: if EXPLAINS { L::figure } else { |_| unreachable!() },
        }
    }

    pub fn pose(&'static self, form: &Form) -> Result<Rc<dyn Problem>, Refusal> {
        (self.check)(form)?;
        Ok(Rc::new(Notebook { script: self, form: form.clone() }))
    }
}

/// Refuses, unstarted, a trace that would have about this many steps, or digits in all its notes.
pub fn fits_a_trace(form: &Form, name: &str, steps: f64, digits: f64) -> Result<(), Refusal> {
    const MAX_DIGITS: f64 = 6e7;
    let is_too_long = form.purpose == Purpose::Trace && (steps > MAX_STEPS as f64 || digits > MAX_DIGITS);
    if is_too_long { Err(Code::Limit.of(name, say!("error-steps"))) } else { Ok(()) }
}

struct Notebook {
    script: &'static Script,
    form: Form,
}

impl Notebook {
    fn cue(&self, now: &Moment<Self>) -> &'static Cue {
        let fits = |cue: &&Cue| cue.fits(now.event.name, self.form.variant(), &now.state.scope);
        self.script.cues.iter().find(fits).unwrap_or_else(|| panic!("no cue for {}", now.event.name))
    }
}

impl Machine for Notebook {
    type Event = Note;
    type State = Memory;

    fn apply(&self, memory: &mut Memory, note: &Note) {
        if note.name == "start" {
            memory.scope =
                (self.script.given)(&self.form, memory::parameters(self.script.about.parameters, &self.form));
        }
        memory.take(note);
    }
}

impl Legacy for Notebook {
    const START: Note = Note::new("start");

    fn perform(&self, witness: Witness) -> Note {
        (self.script.perform)(&self.form, witness)
    }

    fn results(last: &Note) -> Outputs {
        last.entries
            .iter()
            .filter(|_| last.name == "done")
            .map(|entry| (entry.name, entry.datum.clone()))
            .collect()
    }

    fn code(&self) -> &'static str {
        (self.script.code)(self.form.variant())
    }

    fn cost(&self) -> Option<Cost> {
        (self.script.cost)(&self.form)
    }

    fn place(&self, now: &Moment<Self>) -> Place {
        self.cue(now).place(&now.state.scope)
    }

    fn question(&self, now: &Moment<Self>) -> Option<Question> {
        self.cue(now).question
    }

    fn explain(&self, now: &Moment<Self>) -> Explanation {
        let variant = self.script.about.variants().iter().find(|variant| **variant == self.form.variant());
        self.cue(now).explain(&now.state.scope, variant.unwrap_or(&""))
    }

    fn figure(&self, now: &Moment<Self>, words: &Words) -> Figure {
        let scope = self.cue(now).defined(&now.state.scope);
        (self.script.figure)(&Page {
            note: now.event,
            scope,
            recent: &now.state.recent,
            variant: self.form.variant(),
            words,
        })
    }
}

/// What the file of a scripted lesson needs.
pub mod prelude {
    pub use super::{Cue, Page, Scripted, fits_a_trace};
    pub use crate::claim::{BRISKI, Claim, IVANOVIC, SINGER, Scope};
    pub use crate::figure::{
        Axis, Cell, Columns, Entry, Figure, Link, Look, Plot, Plotted, Row, Stroke, Table,
    };
    pub use crate::lesson::{About, Breakage, Cost, Example};
    pub use crate::request::{Code, Form, Kind, Parameter, Refusal};
    pub(crate) use crate::text::say;
    pub use crate::text::{Rich, Role, filled, formula};
    pub(crate) use crate::trace::note;
    pub use crate::trace::{Note, Recorder, list};
}
