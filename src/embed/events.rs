//! Tells the page around what has changed.

use super::{object, refused};
use crate::player::{Player, Quiz, Session};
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

pub fn announce(element: &HtmlElement, before: &Session, now: &Session) {
    let position = |player: &Player| (Rc::as_ptr(&player.trace), player.step);
    if let Some((earlier, player)) = before.player.as_ref().zip(now.player.as_ref())
        && position(earlier) != position(player)
    {
        fire(element, "longhand-step", &object([("step", player.step.into())]));
    }
    if let Some(Quiz { exercise, .. }) = progressed(before, now).filter(|quiz| quiz.exercise.open().is_none())
    {
        let score = [
            ("score", exercise.score().into()),
            ("correct", exercise.correct().into()),
            ("total", exercise.total().into()),
        ];
        fire(element, "longhand-score", &object(score));
    }
    if let Some(refusal) = now.refusal().filter(|&refusal| before.refusal() != Some(refusal)) {
        fire(element, "longhand-error", &refused(&refusal.clone().spoken_as(&now.link())));
    }
    if now.pending.is_none() && (before.pending.is_some() || now.link() != before.link()) {
        fire(element, "longhand-change", &object([("link", now.link().link().into())]));
    }
}
