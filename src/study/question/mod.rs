//! Questions about a run: of its values, and of the claim that its fault breaks.

pub(super) mod answer;
mod exercise;
mod judge;
mod prediction;
mod sample;

pub use exercise::Exercise;
pub use judge::{Hint, Objection, Verdict};
pub use prediction::Prediction;
