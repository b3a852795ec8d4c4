//! What a viewer has done with a lesson, as plain state. Nothing here knows the browser.

mod keys;
mod playback;
mod quiz;
mod session;
mod settings;
#[cfg(test)]
mod tests;
mod view;

pub use keys::{KEYS, key_move};
pub use playback::{Motion, Move, Pace, Player, SPEEDS};
pub use quiz::{Feedback, Quiz, Reply};
pub use session::{Action, Audit, Dialog, Progress, Session, is_meant};
pub use settings::{Panel, SETTINGS, Settings};
pub use view::View;
