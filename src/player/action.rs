//! What a viewer can do to a session.

use super::{Alert, Move, Panel, Reply, Tab, Turn, Writing};
use crate::lesson::Breakage;
use crate::request::Request;

#[derive(Clone, Debug)]
pub enum Action {
    Go(Move),
    Speed(f64),
    Reply(Reply),
    /// A keystroke in a field. It is kept at once, and acted on at the next `Commit`.
    Type(&'static str, String),
    Commit,
    /// Other numbers: an example, or a find.
    Load(Request),
    /// Opens a step as its own lesson.
    Descend(Request),
    Return,
    /// Whether operands are typed as digits in the working base.
    Digits(bool),
    Break(Option<&'static Breakage>),
    /// A faulty request, to be shown where it first goes wrong.
    Expose(Request),
    /// Whether a fault is to ask which claim will fail, before it shows that.
    Foretell(bool),
    Predict(bool),
    Turn(Turn),
    Write(Writing),
    /// Poses the next question of the run, for no score, or takes it back.
    Ask(bool),
    Seed(String),
    /// `None` folds the side.
    Tab(Option<Tab>),
    Alert(Option<Alert>),
    Menu(bool),
    Toggle(Panel),
    Present(bool),
    Dialog(Option<Dialog>),
    Cancel,
    /// Puts away the notice of what was ignored.
    Dismiss,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialog {
    Faults,
    Find,
    Share,
    /// The QR code, as large as the screen.
    Code,
    Panels,
    Keys,
    /// The language of programs.
    Language,
}

impl Action {
    /// `None` if it leaves the menu as it is. The menu covers the figure, so what changes the figure closes it.
    pub(super) fn leaves_menu_open(&self) -> Option<bool> {
        match self {
            Self::Menu(is_open) => Some(*is_open),
            Self::Type("code", _) | Self::Write(Writing::Offer(_)) => None,
            Self::Write(_) => Some(false),
            // Fields that stand in for a missing figure must stay when it comes.
            Self::Type(..) => Some(true),
            Self::Go(Move::Pause | Move::Tick) => None,
            Self::Go(_)
            | Self::Load(_)
            | Self::Expose(_)
            | Self::Predict(_)
            | Self::Ask(_)
            | Self::Turn(_) => Some(false),
            _ => None,
        }
    }
}
