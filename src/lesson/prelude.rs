//! What the file of a lesson needs.

pub(crate) use super::results;
pub use super::{
    About, Board, Breakage, Correction, Cost, Cue, Example, Lesson, Now, Page, Question, Rung, Slip,
    fits_a_trace,
};
pub use crate::claim::{BRISKI, Claim, IVANOVIC, OURS, SINGER, Scope};
pub use crate::figure::{
    Axis, Cell, Columns, Entry, Figure, Link, Look, Plot, Plotted, Row, Side, Stroke, Table, Wiring,
};
pub use crate::request::{Code, Form, Kind, Parameter, Refusal};
pub(crate) use crate::text::say;
pub use crate::text::{Rich, Role, filled, formula};
pub use crate::trace::{Datum, Recorder};
