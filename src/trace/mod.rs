//! Recording what an algorithm does, and finding any step of it again.

mod counts;
mod datum;
mod event;
mod recorder;
mod replay;
mod step;
mod tape;
mod witness;

pub use counts::{ADD, Counts, DIVIDE, MULTIPLY};
pub use datum::{Datum, Noted, list};
pub use event::{Event, Field};
pub use recorder::{Fault, Recorder, Silent, Tally, Watch};
pub use replay::{Memory, Replay};
pub(crate) use step::steps;
pub use step::{Variables, WholeRun, foreign_tape};
pub use tape::{MAX_STEPS, Recording, Tape};
pub(crate) use witness::witnessed;
pub use witness::{MEASURES, Witness};
