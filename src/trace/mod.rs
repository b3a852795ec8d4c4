//! Recording what an algorithm does, and finding any step of it again.

mod counts;
mod event;
mod legacy;
mod note;
mod recorder;
mod replay;
mod step;
mod tape;
mod witness;

pub use counts::{ADD, Counts, DIVIDE, MULTIPLY};
pub(crate) use event::events;
pub use event::{Event, Field};
pub use legacy::{LegacyReplay, Machine, Moment};
pub(crate) use note::note;
pub use note::{Datum, Entry, Note, Noted, list};
pub use recorder::{Fault, Recorder, Silent, Tally, Watch};
pub use replay::{Memory, Replay};
pub(crate) use step::steps;
pub use step::{Variables, WholeRun, foreign_tape};
pub use tape::{MAX_STEPS, Recording, Tape};
pub(crate) use witness::witnessed;
pub use witness::{MEASURES, Witness};
