//! Tells the page around what has changed.

use super::{object, refused};
use crate::player::{Player, Session, Standing};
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

/// Whether the exercise on show was there before, and has moved on since.
pub fn has_progressed(before: Option<&Standing>, now: &Standing) -> bool {
    before.is_some_and(|before| before.name == now.name && before.saved != now.saved)
}

/// The standing, if its last answer has just been given. A program has a score each time that it is checked.
fn scored(before: &Session, now: &Session) -> Option<Standing> {
    let (earlier, standing) = (before.standing()?, now.standing().filter(|standing| standing.is_finished)?);
    let verdict = |session: &Session| session.desk.verdict.as_ref().map(Rc::as_ptr);
    let is_news = match (&now.course, now.task()) {
        (Some(_), _) => earlier.name == standing.name && !earlier.is_finished,
        (None, Some(_)) => verdict(before) != verdict(now),
        (None, None) => has_progressed(Some(&earlier), &standing),
    };
    is_news.then_some(standing)
}

/// The editor and its text are on show at once, however long the run takes.
fn is_edited(before: &Session, now: &Session) -> bool {
    let has_begun = before.about.is_some();
    has_begun && now.settings.edit && (!before.settings.edit || now.own_text() != before.own_text())
}

pub fn announce(element: &HtmlElement, before: &Session, now: &Session) {
    let position = |player: &Player| (Rc::as_ptr(&player.trace), player.step);
    // An item of a sequence begins with no run, and its first step is news too.
    if let Some(player) = &now.player
        && before
            .player
            .as_ref()
            .map_or(now.course.is_some(), |earlier| position(earlier) != position(player))
    {
        fire(element, "longhand-step", &object([("step", player.step.into())]));
    }
    if let Some(Standing { score, correct, total, .. }) = scored(before, now) {
        let detail = object([("score", score.into()), ("correct", correct.into()), ("total", total.into())]);
        fire(element, "longhand-score", &detail);
    }
    // A text that is being written is wrong most of the time, and that is no news to the page.
    let is_news = |refusal: &&Refusal| {
        before.refusal() != Some(refusal) && !(now.settings.edit && refusal.parameter() == "code")
    };
    if let Some(refusal) = now.refusal().filter(is_news) {
        fire(element, "longhand-error", &refused(&refusal.clone().spoken_as(&now.link())));
    }
    let address = now.address();
    let has_settled = now.pending.is_none() && (before.pending.is_some() || address != before.address());
    if has_settled || is_edited(before, now) {
        fire(element, "longhand-change", &object([("link", address.link().into())]));
    }
}
