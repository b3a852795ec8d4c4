//! Keeps the keyboard's focus in a lesson while its parts come and go.

use super::picture::Moment;
use super::scrolling::find;
use crate::browser::has_coarse_pointer;
use web_sys::HtmlElement;
use yew::prelude::*;

/// Where the focus was before the lesson was drawn anew.
#[derive(PartialEq)]
enum Before {
    Outside,
    Lesson,
    Quiz(HtmlElement),
}

impl Before {
    fn now(frame: &HtmlElement) -> Self {
        match find(frame, ".quiz :focus") {
            Some(control) => Self::Quiz(control),
            None if has_focus(frame) => Self::Lesson,
            None => Self::Outside,
        }
    }

    /// Whether the viewer has since put the focus into the question, or on the page around. On a busy page there
    /// is time for that between a drawing and its effects.
    fn is_superseded(&self, frame: &HtmlElement) -> bool {
        match Self::now(frame) {
            now @ Self::Quiz(_) => now != *self && has_focus(frame),
            _ => *self != Self::Outside && !holds_focus(frame) && is_anything_focused(frame),
        }
    }
}

/// A new `question` takes the focus, and so does the next best thing when what had it is gone.
/// A lesson that the viewer is not working in never takes it.
#[hook]
pub fn use_kept_focus(frame: &NodeRef, question: Option<Moment>, is_page: bool) {
    let (before, asked, frame) = (use_mut_ref(|| None), use_mut_ref(|| None), frame.cast::<HtmlElement>());
    // Several drawings may share one effect, and only the first finds the page as it was.
    before.borrow_mut().get_or_insert_with(|| frame.as_ref().map_or(Before::Outside, Before::now));
    use_effect(move || {
        let Some((before, frame)) = before.take().zip(frame) else { return };
        let is_lost = before != Before::Outside && !has_focus(&frame);
        let is_new = asked.replace(question) != question && question.is_some();
        if before.is_superseded(&frame) {
            return;
        }
        let was_in_quiz = matches!(before, Before::Quiz(_));
        let goes_to_quiz = is_lost && was_in_quiz || is_new && may_ask(&frame, &before, is_page);
        // A phone's keyboard would cover the figure before the question is read.
        // Nor is an option ready to be chosen by one Enter too many.
        let first = goes_to_quiz
            .then(|| find(&frame, ".quiz :is(.options, input, button)"))
            .flatten()
            .filter(|first| first.tag_name() != "INPUT" || !has_coarse_pointer());
        first.or(is_lost.then_some(frame)).inspect(|next| _ = next.focus());
    });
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

/// Whether the viewer is working in the lesson, and is not typing its numbers.
fn may_ask(frame: &HtmlElement, before: &Before, is_page: bool) -> bool {
    let is_in_front = || frame.owner_document().is_some_and(|page| page.has_focus().unwrap_or(false));
    (*before != Before::Outside || is_page && is_in_front())
        && find(frame, ".inputs :is(input, select):focus").is_none()
}
