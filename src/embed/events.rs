//! Tells the page around what has changed.

use super::{object, refused};
use crate::player::{Player, Quiz, Session};
use crate::request::Refusal;
use std::rc::Rc;
use wasm_bindgen::JsValue;
use web_sys::{CustomEvent, CustomEventInit, HtmlElement};

pub fn fire(element: &HtmlElement, name: &str, detail: &JsValue) {
    let init = CustomEventInit::new();
    init.set_bubbles(true);
    init.set_composed(true);
    init.set_detail(detail);
    _ = CustomEvent::new_with_event_init_dict(name, &init).and_then(|event| element.dispatch_event(&event));
}

fn quiz_of(session: &Session) -> Option<&Quiz> {
    session.player.as_ref()?.scored()
}

/// The exercise on show, if it was there before and has moved on since.
pub fn progressed<'a>(before: &Session, now: &'a Session) -> Option<&'a Quiz> {
    let earlier = quiz_of(before)?;
    quiz_of(now).filter(|quiz| quiz.name == earlier.name && quiz.exercise.saved() != earlier.exercise.saved())
}

/// Whether the program of an exercise has passed, if it has just been checked.
fn marked(before: &Session, now: &Session) -> Option<bool> {
    let verdict = now.desk.verdict.as_ref().filter(|_| now.task().is_some())?;
    let is_new = before.desk.verdict.as_ref().is_none_or(|earlier| !Rc::ptr_eq(earlier, verdict));
    Some(verdict.found.as_ref().ok().filter(|_| is_new)?.passed)
}

fn score(element: &HtmlElement, score: f64, correct: usize, total: usize) {
    let detail = object([("score", score.into()), ("correct", correct.into()), ("total", total.into())]);
    fire(element, "longhand-score", &detail);
}

/// The editor and its text are on show at once, however long the run takes.
fn is_edited(before: &Session, now: &Session) -> bool {
    let has_begun = before.about.is_some();
    has_begun && now.settings.edit && (!before.settings.edit || now.own_text() != before.own_text())
}

pub fn announce(element: &HtmlElement, before: &Session, now: &Session) {
    let position = |player: &Player| (Rc::as_ptr(&player.trace), player.step);
    if let Some((earlier, player)) = before.player.as_ref().zip(now.player.as_ref())
        && position(earlier) != position(player)
    {
        fire(element, "longhand-step", &object([("step", player.step.into())]));
    }
    if let Some(Quiz { exercise, .. }) = progressed(before, now).filter(|quiz| quiz.exercise.open().is_none())
    {
        score(element, exercise.score(), exercise.correct(), exercise.total());
    }
    if let Some(passed) = marked(before, now) {
        score(element, passed.into(), passed.into(), 1);
    }
    // A text that is being written is wrong most of the time, and that is no news to the page.
    let is_news = |refusal: &&Refusal| {
        before.refusal() != Some(refusal) && !(now.settings.edit && refusal.parameter() == "code")
    };
    if let Some(refusal) = now.refusal().filter(is_news) {
        fire(element, "longhand-error", &refused(&refusal.clone().spoken_as(&now.link())));
    }
    let has_settled = now.pending.is_none() && (before.pending.is_some() || now.link() != before.link());
    if has_settled || is_edited(before, now) {
        fire(element, "longhand-change", &object([("link", now.link().link().into())]));
    }
}
