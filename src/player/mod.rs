//! What a viewer has done with a lesson, as plain state. Nothing here knows the browser.

mod action;
mod course;
mod desk;
mod folds;
mod gradebook;
mod indenting;
mod keys;
mod layout;
mod marks;
mod playback;
mod quiz;
mod riddle;
mod session;
mod settings;
#[cfg(test)]
mod tests;
mod view;

pub use action::{Action, Dialog};
pub use course::{Course, Turn};
pub use desk::{Desk, Verdict, Writing};
pub use folds::{Alert, Folds, Tab};
pub use gradebook::{Gradebook, Record, Standing};
pub use indenting::{Replacement, gap, line_at, replacement};
pub use keys::{Focus, KEYS, Press, Response, swipe_move};
pub use layout::Layout;
pub use marks::Marks;
pub use playback::{Motion, Move, Pace, Player, SPEEDS};
pub use quiz::{Feedback, Quiz, Reply};
pub use riddle::{Riddle, Subject};
pub use session::{Audit, Progress, Session, is_meant, loses_work};
pub use settings::{Panel, SETTINGS, Settings};
pub use view::{Scrolling, View};
