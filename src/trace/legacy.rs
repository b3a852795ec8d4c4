use super::{Counts, Event, Tape};
use std::cell::RefCell;

/// Folds events into the state that they leave behind.
pub trait Machine {
    type Event: Event;
    /// Cloned at every checkpoint, so large parts that seldom change belong in an `Rc`.
    type State: Clone + Default;

    fn apply(&self, state: &mut Self::State, event: &Self::Event);
}

/// One step: its event, and the state and the operation count just after it.
pub struct Moment<'a, M: Machine> {
    pub event: &'a M::Event,
    pub state: &'a M::State,
    pub counts: Counts,
}

/// A checkpoint is due when both have passed. The bytes bound the memory that checkpoints take
/// beside small events, and the steps beside large ones.
const CHECKPOINT_BYTES: usize = 1 << 16;
const CHECKPOINT_STEPS: usize = 128;

/// A place between two steps.
#[derive(Clone, Default)]
struct Cursor<S> {
    steps: usize,
    offset: usize,
    state: S,
    counts: Counts,
}

impl<S> Cursor<S> {
    fn advance<M: Machine<State = S>>(&mut self, tape: &Tape, machine: &M) -> M::Event {
        let mut rest = &tape.0[self.offset..];
        let (operations, event) = Tape::read(&mut rest);
        machine.apply(&mut self.state, &event);
        self.counts = self.counts + operations;
        self.offset = tape.0.len() - rest.len();
        self.steps += 1;
        event
    }
}

/// The place just after a step, and that step's event.
type Visited<M> = (Cursor<<M as Machine>::State>, <M as Machine>::Event);

/// A tape with checkpoints, from which any step is a short replay away.
pub struct LegacyReplay<M: Machine> {
    tape: Tape,
    checkpoints: Vec<Cursor<M::State>>,
    indexed: Cursor<M::State>,
    /// The step last asked for, so that going forward replays one event.
    latest: RefCell<Option<Visited<M>>>,
}

impl<M: Machine> LegacyReplay<M> {
    pub fn new(tape: Tape) -> Self {
        Self {
            tape,
            checkpoints: vec![Cursor::default()],
            indexed: Cursor::default(),
            latest: RefCell::new(None),
        }
    }

    /// Reads on through about `bytes` of the tape, showing each step to `visit`.
    /// Gives the share of the tape that has been read.
    pub fn index(&mut self, machine: &M, bytes: usize, mut visit: impl FnMut(Moment<M>)) -> f64 {
        let end = self.tape.0.len().min(self.indexed.offset.saturating_add(bytes));
        let cursor = &mut self.indexed;
        while cursor.offset < end {
            let event = cursor.advance(&self.tape, machine);
            visit(Moment { event: &event, state: &cursor.state, counts: cursor.counts });
            let last = &self.checkpoints[self.checkpoints.len() - 1];
            if cursor.offset - last.offset >= CHECKPOINT_BYTES
                && cursor.steps - last.steps >= CHECKPOINT_STEPS
            {
                self.checkpoints.push(cursor.clone());
            }
        }
        cursor.offset as f64 / self.tape.0.len() as f64
    }

    /// Shows step `index`, which must have been indexed, to `look`.
    pub fn at<T>(&self, machine: &M, index: usize, look: impl FnOnce(Moment<M>) -> T) -> T {
        let checkpoint =
            &self.checkpoints[self.checkpoints.partition_point(|cursor| cursor.steps <= index) - 1];
        let on_the_way =
            |(cursor, _): &(Cursor<_>, _)| (checkpoint.steps..=index + 1).contains(&cursor.steps);
        let (mut cursor, mut event) = self.latest.take().filter(on_the_way).unwrap_or_else(|| {
            let mut cursor = checkpoint.clone();
            let event = cursor.advance(&self.tape, machine);
            (cursor, event)
        });
        while cursor.steps <= index {
            event = cursor.advance(&self.tape, machine);
        }
        let seen = look(Moment { event: &event, state: &cursor.state, counts: cursor.counts });
        self.latest.replace(Some((cursor, event)));
        seen
    }
}
