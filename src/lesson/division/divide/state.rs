use super::Divide;
use crate::algorithm::divide::Event;
use crate::number::{Digit, Integer, Natural};
use crate::trace::Machine;
use std::rc::Rc;

/// Lines of the tableau that are kept; older ones scroll away.
pub const LINES: usize = 8;

#[derive(Clone, Default)]
pub struct State {
    pub d: Digit,
    /// The operands, scaled once they have been normalized.
    pub u: Rc<Natural>,
    pub v: Rc<Natural>,
    /// The place of the current quotient digit. Those above it are decided.
    pub i: usize,
    pub q: Vec<Digit>,
    pub part: Rc<Natural>,
    /// Every value that q̂ has had for this digit.
    pub guesses: Vec<i64>,
    pub corrections: usize,
    pub lower: i64,
    pub upper: i64,
    pub r: Rc<Integer>,
    pub lines: Vec<Line>,
}

/// A line under the dividend.
#[derive(Clone)]
pub struct Line {
    pub serial: usize,
    pub column: usize,
    pub kind: Kind,
    pub value: Rc<Integer>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// This multiple of v is subtracted.
    Multiple(i64),
    AddedBack,
    TakenAgain,
    Remainder,
}

impl State {
    pub fn guess(&self) -> i64 {
        self.guesses.last().copied().unwrap_or(0)
    }

    /// Writes what is added or subtracted, and the remainder under it.
    fn write(&mut self, kind: Kind, operand: Natural, r: &Integer) {
        self.r = Rc::new(r.clone());
        for (kind, value) in [(kind, Rc::new(operand.into())), (Kind::Remainder, self.r.clone())] {
            let serial = self.lines.last().map_or(0, |line| line.serial + 1);
            self.lines.push(Line { serial, column: self.i, kind, value });
        }
        self.lines.drain(..self.lines.len().saturating_sub(LINES));
    }

    fn rewrite_remainder(&mut self, r: &Natural) {
        self.r = Rc::new(r.clone().into());
        if let Some(line) = self.lines.last_mut() {
            (line.column, line.value) = (self.i, self.r.clone());
        }
    }

    fn correct(&mut self, kind: Kind, q: i64, r: &Integer) {
        self.guesses.push(q);
        self.corrections += 1;
        self.write(kind, (*self.v).clone(), r);
    }
}

impl Machine for Divide {
    type Event = Event;
    type State = State;

    fn apply(&self, state: &mut State, event: &Event) {
        match event {
            Event::Start => {
                (state.d, state.u, state.v) = (1, self.u.clone().into(), self.v.clone().into());
                state.q = vec![0; (self.u.len() + 1).saturating_sub(self.v.len())];
                state.i = state.q.len();
            }
            Event::Short => state.r = Rc::new(self.u.clone().into()),
            Event::Normalize { d, u, v } => {
                (state.d, state.u, state.v) = (*d, u.clone().into(), v.clone().into())
            }
            Event::BringDown { i, part } => {
                (state.i, state.part, state.corrections) = (*i, part.clone().into(), 0);
                state.guesses.clear();
                state.rewrite_remainder(part);
            }
            Event::Estimate { q, lower, upper } | Event::Search { q, lower, upper } => {
                (state.lower, state.upper) = (*lower, *upper);
                state.guesses.push(*q);
            }
            Event::Refine { q } => state.guesses.push(*q),
            Event::Subtract { product, r } => state.write(Kind::Multiple(state.guess()), product.clone(), r),
            Event::Correct { added: false, q, r } => state.correct(Kind::TakenAgain, *q, r),
            Event::Correct { q, r, .. } | Event::AddBack { q, r } => state.correct(Kind::AddedBack, *q, r),
            Event::Digit { q, r } => {
                state.q[state.i] = *q;
                state.rewrite_remainder(r);
            }
            Event::Unnormalize { r } => state.r = Rc::new(r.clone().into()),
            Event::Done { q, r } => (state.q, state.r) = (q.to_vec(), Rc::new(r.clone().into())),
            Event::Stuck => {}
        }
    }
}
