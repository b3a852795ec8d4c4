//! Keeps the keyboard's focus in a lesson while its parts come and go.

use super::picture::Moment;
use super::scrolling::find;
use crate::browser::has_coarse_pointer;
use web_sys::HtmlElement;
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
enum Place {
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

/// A new `question` takes the focus, and so does the next best thing when what had it is gone.
/// A lesson that the viewer is not working in never takes it.
#[hook]
pub fn use_kept_focus(frame: &NodeRef, question: Option<Moment>, is_page: bool) {
    let (before, asked) = (use_mut_ref(|| Place::Outside), use_mut_ref(|| None));
    let frame = frame.cast::<HtmlElement>();
    // Several drawings may share one effect, and an earlier one may have taken the focus away.
    if let Some(place @ (Place::Lesson | Place::Quiz)) = frame.as_ref().map(Place::of_focus) {
        before.replace(place);
    }
    use_effect(move || {
        let (before, Some(frame)) = (before.replace(Place::Outside), frame) else { return };
        let is_new = asked.replace(question) != question && question.is_some();
        let now = Place::of_focus(&frame);
        // On a busy page the viewer has had time since the drawing to choose a blank, or to leave.
        let has_left = before != Place::Outside && !holds_focus(&frame) && is_anything_focused(&frame);
        if now == Place::Quiz || has_left {
            return;
        }
        let is_lost = before != Place::Outside && now == Place::Outside;
        let goes_to_quiz = is_lost && before == Place::Quiz || is_new && may_ask(&frame, before, is_page);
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
fn may_ask(frame: &HtmlElement, before: Place, is_page: bool) -> bool {
    let is_in_front = || frame.owner_document().is_some_and(|page| page.has_focus().unwrap_or(false));
    (before != Place::Outside || is_page && is_in_front())
        && find(frame, ".inputs :is(input, select):focus").is_none()
}
