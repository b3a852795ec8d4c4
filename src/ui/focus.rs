//! Keeps the keyboard's focus in a lesson while its parts come and go.

use super::picture::Moment;
use super::scrolling::find;
use crate::browser::has_coarse_pointer;
use web_sys::HtmlElement;
use yew::prelude::*;

/// A new `question` takes the focus, and so does the next best thing when what had it is gone.
/// A lesson that the viewer is not working in never takes it.
#[hook]
pub fn use_kept_focus(frame: &NodeRef, question: Option<Moment>, is_page: bool) {
    let is_new_question = use_mut_ref(|| None).replace(question) != question && question.is_some();
    // The page is still as it was before this drawing.
    let before = frame.cast::<HtmlElement>().map(|frame| {
        let (had_focus, was_in_quiz) = (has_focus(&frame), find(&frame, ".quiz:focus-within").is_some());
        (frame, had_focus, was_in_quiz)
    });
    use_effect(move || {
        let Some((frame, had_focus, was_in_quiz)) = before else { return };
        let is_lost = had_focus && !has_focus(&frame);
        let is_in_use = || {
            had_focus
                || is_page && frame.owner_document().is_some_and(|page| page.has_focus().unwrap_or(false))
        };
        let is_typing = || find(&frame, ".inputs :is(input, select):focus").is_some();
        let goes_to_quiz = is_lost && was_in_quiz || is_new_question && is_in_use() && !is_typing();
        // A phone's keyboard would cover the figure before the question is read.
        let first = goes_to_quiz
            .then(|| find(&frame, ".quiz :is(input, button)"))
            .flatten()
            .filter(|first| first.tag_name() != "INPUT" || !has_coarse_pointer());
        first.or(is_lost.then_some(frame)).inspect(|next| _ = next.focus());
    });
}

/// What has just been hidden keeps the focus until the next frame.
fn has_focus(frame: &HtmlElement) -> bool {
    frame.matches(":focus-within").unwrap_or(false)
        && find(frame, ":is([hidden], [inert]):focus-within").is_none()
}
