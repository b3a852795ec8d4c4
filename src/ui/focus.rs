//! Keeps the keyboard's focus in a lesson while its parts come and go.

use super::picture::Moment;
use super::scrolling::find;
use crate::browser::has_coarse_pointer;
use web_sys::HtmlElement;
use yew::prelude::*;

/// Where the focus was before the lesson was drawn anew.
#[derive(Clone, Copy, PartialEq)]
enum Before {
    Outside,
    Lesson,
    Quiz,
}

/// A new `question` takes the focus, and so does the next best thing when what had it is gone.
/// A lesson that the viewer is not working in never takes it.
#[hook]
pub fn use_kept_focus(frame: &NodeRef, question: Option<Moment>, is_page: bool) {
    let (before, asked, frame) = (use_mut_ref(|| None), use_mut_ref(|| None), frame.cast::<HtmlElement>());
    // Several drawings may share one effect, and only the first finds the page as it was.
    before.borrow_mut().get_or_insert_with(|| match &frame {
        Some(frame) if find(frame, ".quiz:focus-within").is_some() => Before::Quiz,
        Some(frame) if has_focus(frame) => Before::Lesson,
        _ => Before::Outside,
    });
    use_effect(move || {
        let Some((before, frame)) = before.take().zip(frame) else { return };
        let is_lost = before != Before::Outside && !has_focus(&frame);
        let is_new = asked.replace(question) != question && question.is_some();
        let goes_to_quiz = is_lost && before == Before::Quiz || is_new && may_ask(&frame, before, is_page);
        // A phone's keyboard would cover the figure before the question is read.
        // Nor is an option ready to be chosen by one Enter too many.
        let first = goes_to_quiz
            .then(|| find(&frame, ".quiz :is(.options, input, button)"))
            .flatten()
            .filter(|first| first.tag_name() != "INPUT" || !has_coarse_pointer());
        first.or(is_lost.then_some(frame)).inspect(|next| _ = next.focus());
    });
}

/// The focus in a dialog is not within the dialog's parents, and what has just been hidden keeps it for a frame.
fn has_focus(frame: &HtmlElement) -> bool {
    let is_within = frame.matches(":focus-within").unwrap_or(false) || find(frame, "dialog[open]").is_some();
    is_within && find(frame, ":is([hidden], [inert]):focus-within").is_none()
}

/// Whether the viewer is working in the lesson, and is not typing its numbers.
fn may_ask(frame: &HtmlElement, before: Before, is_page: bool) -> bool {
    let is_in_front = || frame.owner_document().is_some_and(|page| page.has_focus().unwrap_or(false));
    (before != Before::Outside || is_page && is_in_front())
        && find(frame, ".inputs :is(input, select):focus").is_none()
}
