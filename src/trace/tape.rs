use super::{Counts, Event, Fault, Field, Recorder};

pub const MAX_STEPS: usize = 2_000_000;

/// With its checkpoints and its outline, a trace then stays within 256 MB.
const MAX_BYTES: usize = 192 << 20;

/// Steps between two reports of progress.
const REPORT_EVERY: usize = 1 << 16;

/// The steps of a run, packed end to end: the operations since the step before, then the event.
/// Being plain bytes, a tape moves from a worker to the page at no cost.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Tape(pub Vec<u8>);

/// The recorder that keeps steps.
pub struct Recording<'a> {
    tape: Tape,
    steps: usize,
    since_last_step: Counts,
    /// Up to the last step.
    pub counts: Counts,
    fault: Option<Fault>,
    report: &'a mut dyn FnMut(usize),
}

impl<'a> Recording<'a> {
    /// `report` hears now and then how many steps there are so far.
    pub fn new(fault: Option<Fault>, report: &'a mut dyn FnMut(usize)) -> Self {
        Self {
            tape: Tape::default(),
            steps: 0,
            since_last_step: Counts::default(),
            counts: Counts::default(),
            fault,
            report,
        }
    }

    /// Puts more on the tape, as part of the step just recorded.
    pub fn append(&mut self, field: &impl Field) {
        field.pack(&mut self.tape.0);
    }

    /// The tape, unless the run had too many steps.
    pub fn finish(mut self) -> Option<Tape> {
        self.tape.0.shrink_to_fit();
        (!self.is_past_the_limits()).then_some(self.tape)
    }

    fn is_past_the_limits(&self) -> bool {
        self.steps > MAX_STEPS || self.tape.0.len() > MAX_BYTES
    }

    fn begin_step(&mut self) -> bool {
        self.steps += 1;
        if self.is_past_the_limits() {
            return false;
        }
        if self.steps.is_multiple_of(REPORT_EVERY) {
            (self.report)(self.steps);
        }
        self.counts = self.counts + self.since_last_step;
        std::mem::take(&mut self.since_last_step).pack(&mut self.tape.0);
        true
    }
}

impl<E: Event> Recorder<E> for Recording<'_> {
    type Folded = Counts;

    fn step(&mut self, event: impl FnOnce() -> E) {
        if self.begin_step() {
            event().pack(&mut self.tape.0);
        }
    }

    fn folded(&mut self) -> &mut Counts {
        &mut self.since_last_step
    }

    fn has(&self, fault: Fault) -> bool {
        self.fault == Some(fault)
    }

    fn is_full(&self) -> bool {
        self.is_past_the_limits()
    }
}
