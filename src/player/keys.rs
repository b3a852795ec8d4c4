//! What keys and swipes do.

use super::{Action, Dialog, Move, Reply, Session};

/// The keys as the help lists them, each with the message that says what it does.
pub const KEYS: [(&[&str], &str); 8] = [
    (&["→", "PageDown"], "next"),
    (&["←", "PageUp"], "previous"),
    (&["Home"], "first"),
    (&["End"], "last"),
    (&["Space"], "play-or-pause"),
    (&["Shift + →"], "over"),
    (&["Shift + ↑"], "out"),
    (&["?"], "keys"),
];

/// What a key does, by the name that a keyboard event gives it.
fn key_move(key: &str, shifted: bool) -> Option<Move> {
    Some(match (key, shifted) {
        ("ArrowRight" | "PageDown", false) => Move::Next,
        ("ArrowLeft" | "PageUp", false) => Move::Previous,
        ("Home", false) => Move::To(0),
        ("End", false) => Move::To(usize::MAX),
        (" ", false) => Move::PlayOrPause,
        ("ArrowRight", true) => Move::Over,
        ("ArrowUp", true) => Move::Out,
        _ => return None,
    })
}

/// What has the focus, as far as it has a use for keys.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Focus {
    Field,
    EmptyBlank,
    Button,
    Elsewhere,
}

#[derive(Clone, Copy, Debug)]
pub struct Press<'a> {
    pub key: &'a str,
    pub is_shifted: bool,
    /// With Control, Alt or Meta.
    pub is_modified: bool,
    pub focus: Focus,
    pub is_in_deck: bool,
}

#[derive(Clone, Debug)]
pub enum Response {
    Act(Action),
    /// It is for a field, a button or a dialog.
    Type,
    /// It would go past an end. A deck is to go on, but one arrow too many must not turn the page of a book.
    Spent {
        is_handed_on: bool,
    },
    Unused,
}

impl Press<'_> {
    fn is_paging(&self) -> bool {
        self.key.starts_with("Page")
    }

    /// In a lecture a clicker sends PageUp and PageDown, or arrows, wherever the focus happens to be.
    fn is_typed(&self, is_lecture: bool) -> bool {
        match self.focus {
            _ if self.key == "Escape" || is_lecture && self.is_paging() => false,
            Focus::EmptyBlank => !(is_lecture && ["ArrowLeft", "ArrowRight", " "].contains(&self.key)),
            Focus::Field => true,
            Focus::Button => self.key == " " && !self.is_in_deck,
            Focus::Elsewhere => false,
        }
    }

    /// In a sequence paging goes on from any field but the editor, which it scrolls.
    fn turns_items(&self, session: &Session) -> bool {
        session.course.is_some() && self.is_paging() && !(self.focus == Focus::Field && session.is_editing())
    }

    /// In a deck Space goes on, as it does on every other slide.
    fn way(&self) -> Option<Move> {
        match (self.key, self.is_in_deck) {
            (" ", true) => Some(if self.is_shifted { Move::Previous } else { Move::Next }),
            _ => key_move(self.key, self.is_shifted),
        }
    }

    pub fn response(&self, session: &Session) -> Response {
        let (way, is_presenting) = (self.way(), session.presenting.is_some());
        if session.dialog == Some(Dialog::Code) && way.is_some() {
            return Response::Act(Action::Dialog(None));
        } else if session.dialog.is_some()
            || self.is_typed(is_presenting || self.is_in_deck || self.turns_items(session))
        {
            return Response::Type;
        }
        match (self.key, way) {
            _ if self.is_modified => Response::Unused,
            ("?", _) => Response::Act(Action::Dialog(Some(Dialog::Keys))),
            ("Escape", _) if session.folds.is_menu_open => Response::Act(Action::Menu(false)),
            ("Escape", _) if is_presenting => Response::Act(Action::Present(false)),
            (_, Some(way)) if is_presenting => Response::Act(Action::Go(way)),
            (_, Some(way)) => self.moving(way, session),
            (_, None) => Response::Unused,
        }
    }

    fn moving(&self, way: Move, session: &Session) -> Response {
        let is_lecture =
            self.is_paging() && session.course.as_ref().is_some_and(|course| !course.is_personal());
        if session.player.is_none() && session.course.is_none() {
            Response::Unused
        } else if (self.is_in_deck || is_lecture) && way == Move::Next && session.is_asking() {
            Response::Act(Action::Reply(Reply::Reveal))
        } else if session.can(way) {
            Response::Act(Action::Go(way))
        } else {
            Response::Spent { is_handed_on: self.is_in_deck || self.is_paging() }
        }
    }
}

/// What a finger does that has gone so many pixels to the right and down. It turns steps as it would pages.
pub fn swipe_move(right: f64, down: f64) -> Option<Move> {
    const LEAST: f64 = 40.0;
    (right.abs() >= LEAST.max(2.0 * down.abs())).then_some(if right < 0.0 {
        Move::Next
    } else {
        Move::Previous
    })
}
