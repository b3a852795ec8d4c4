//! Keeps the keyboard's focus in a lesson while its parts come and go.

use super::Ui;
use super::observer::Mutations;
use super::picture::{Moment, moment};
use super::scrolling::find;
use crate::browser::has_coarse_pointer;
use crate::player::Session;
use web_sys::HtmlElement;
use yew::prelude::*;

#[derive(Clone, Copy, Default, PartialEq)]
enum Place {
    #[default]
    Outside,
    Lesson,
    Quiz,
}

impl Place {
    fn of_focus(frame: &HtmlElement) -> Self {
        match (has_focus(frame), find(frame, ".quiz:focus-within")) {
            (false, _) => Self::Outside,
            (true, None) => Self::Lesson,
            (true, Some(_)) => Self::Quiz,
        }
    }
}

/// A new question takes the focus, and so does the next best thing when what had it is gone.
/// A lesson that the viewer is not working in never takes it.
#[hook]
pub fn use_kept_focus(ui: &Ui, frame: &NodeRef) {
    let keeper = use_mut_ref(|| Keeper { frame: frame.clone(), is_page: ui.is_page, ..Keeper::default() });
    keeper.borrow_mut().note(&ui.session);
    // On a busy page keys come between a drawing and its effects, but none before the observer is told.
    let (frame, watcher) = (frame.clone(), keeper.clone());
    use_effect_with((), move |()| {
        let mutations = frame.cast().map(|frame| Mutations::new(&frame, move || watcher.borrow_mut().keep()));
        move || drop(mutations)
    });
    use_effect(move || keeper.borrow_mut().finish());
}

#[derive(Default)]
struct Keeper {
    frame: NodeRef,
    is_page: bool,
    /// Where the focus was, while the lesson is being drawn anew.
    before: Place,
    question: Option<Moment>,
    /// The question that has had its turn at the focus.
    asked: Option<Moment>,
    is_loading: bool,
    /// The frame holds the focus for a quiz that is still to come.
    awaits_quiz: bool,
}

impl Keeper {
    /// Before a drawing.
    fn note(&mut self, session: &Session) {
        let Some(frame) = self.frame.cast() else { return };
        // Several drawings may come in a row, and an earlier one may have taken the focus away.
        if let place @ (Place::Lesson | Place::Quiz) = Place::of_focus(&frame) {
            self.before = place;
        }
        self.question =
            session.player.as_ref().filter(|player| player.is_asking() || session.hides_run()).map(moment);
        self.is_loading = session.pending.is_some();
    }

    /// After any part of a drawing.
    fn keep(&mut self) {
        let Some(frame) = self.frame.cast() else { return };
        let (was_inside, now) = (self.before != Place::Outside, Place::of_focus(&frame));
        // The viewer may have had time to go on to the page around.
        if was_inside && !holds_focus(&frame) && is_anything_focused(&frame) {
            return;
        }
        let is_lost = was_inside && now == Place::Outside;
        let is_new = self.question.is_some() && self.question != self.asked;
        self.awaits_quiz =
            is_lost && self.before == Place::Quiz || self.awaits_quiz && frame.matches(":focus") == Ok(true);
        let goes_to_quiz =
            now != Place::Quiz && (self.awaits_quiz || is_new && may_ask(&frame, self.before, self.is_page));
        let first = goes_to_quiz.then(|| start_of_quiz(&frame)).flatten();
        if first.is_some() || now == Place::Quiz {
            self.asked.clone_from(&self.question);
        }
        // What takes the focus may itself be gone by the end of the drawing.
        if first.is_some() && (was_inside || is_new) {
            self.before = Place::Quiz;
        }
        first.or(is_lost.then_some(frame)).inspect(|next| _ = next.focus());
    }

    /// After the whole of it.
    fn finish(&mut self) {
        self.keep();
        self.before = Place::Outside;
        self.asked.clone_from(&self.question);
        self.awaits_quiz &= self.is_loading;
    }
}

/// A phone's keyboard would cover the figure before the question is read.
/// Nor is an option ready to be chosen by one Enter too many.
fn start_of_quiz(frame: &HtmlElement) -> Option<HtmlElement> {
    find(frame, ".quiz[tabindex], .quiz :is(.options, input, button)")
        .filter(|first| first.tag_name() != "INPUT" || !has_coarse_pointer())
}

/// The focus in a dialog is not within the dialog's parents.
fn holds_focus(frame: &HtmlElement) -> bool {
    frame.matches(":focus-within").unwrap_or(false) || find(frame, "dialog[open]").is_some()
}

/// What has just been hidden holds the focus for a frame, but is of no use to the viewer.
fn has_focus(frame: &HtmlElement) -> bool {
    holds_focus(frame) && find(frame, ":is([hidden], [inert]):focus-within").is_none()
}

fn is_anything_focused(frame: &HtmlElement) -> bool {
    frame.owner_document().and_then(|page| find(&page.body()?, ":focus")).is_some()
}

/// Whether the viewer is working in the lesson, and is not typing its numbers or choosing an item.
fn may_ask(frame: &HtmlElement, before: Place, is_page: bool) -> bool {
    let is_in_front = || frame.owner_document().is_some_and(|page| page.has_focus().unwrap_or(false));
    (before != Place::Outside || is_page && is_in_front())
        && find(frame, ".inputs :is(input, select):focus, .items :focus").is_none()
}
