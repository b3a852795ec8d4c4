//! What a session keeps while the viewer writes a program.

use crate::request::Request;
use crate::study::{Examination, Job};
use std::rc::Rc;

#[derive(Clone, Default)]
pub struct Desk {
    /// The latest reading of the fields. It stands while the text is being typed, and even if that cannot be read.
    pub job: Option<Rc<Job>>,
    /// What is to be examined. Whoever drives the session does it, and calls [`super::Session::examined`].
    pub checking: Option<Rc<Request>>,
    pub verdict: Option<Rc<Verdict>>,
    /// Other texts that the viewer may take up again, the latest first.
    pub offers: Vec<String>,
}

#[derive(Debug, PartialEq)]
pub struct Verdict {
    /// The text that it is about.
    pub text: String,
    /// Or else why the text was not examined, as a sentence.
    pub found: Result<Examination, String>,
}

/// What a viewer can do to a program.
#[derive(Clone, Debug)]
pub enum Writing {
    /// Takes up the lesson's code, or goes back to the lesson.
    Open(bool),
    /// Shows the text in the editor, or else typeset.
    Edit(bool),
    /// An exercise by its name, or none.
    Task(Option<String>),
    /// Back to the text that the exercise or the lesson starts from.
    Reset,
    Check,
    ShowCounterexample,
    /// Goes on with the text that the viewer has left here.
    Resume(String),
    /// In place of those on offer.
    Offer(Vec<String>),
    /// Changes the text for the first on offer.
    TakeOffer,
}
