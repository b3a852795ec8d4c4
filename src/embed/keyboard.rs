use super::driver::Driver;
use crate::player::{Action, Dialog, key_move};
use gloo_events::{EventListener, EventListenerOptions};
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{Element, EventTarget, KeyboardEvent};

/// A lesson with a page to itself hears every key; any other, only while it has the focus.
pub fn listen(driver: &Rc<Driver>) -> EventListener {
    let document = driver.element.owner_document().filter(|_| driver.is_page());
    let target: EventTarget = document.map_or(driver.element.clone().into(), Into::into);
    let driver = driver.clone();
    let heard =
        move |event: &web_sys::Event| event.dyn_ref().into_iter().for_each(|event| pressed(&driver, event));
    EventListener::new_with_options(&target, "keydown", EventListenerOptions::enable_prevent_default(), heard)
}

fn pressed(driver: &Rc<Driver>, event: &KeyboardEvent) {
    let (session, key) = (driver.session(), event.key());
    let focused = event.composed_path().get(0).dyn_into::<Element>().ok();
    let is = |selector| focused.as_ref().is_some_and(|focused| focused.matches(selector).unwrap_or(false));
    // A deck of slides sees only the element, and would take typing in it for its own shortcuts.
    if session.dialog.is_some()
        || is("input:not([type=range], [type=checkbox]), select, textarea")
        || key == " " && is("button, input")
    {
        return event.stop_propagation();
    }
    let action = match (key.as_str(), key_move(&key, event.shift_key()), &session.player) {
        _ if event.ctrl_key() || event.alt_key() || event.meta_key() => return,
        ("?", ..) => Action::Dialog(Some(Dialog::Keys)),
        ("Escape", ..) if session.presenting.is_some() => Action::Present(false),
        (_, Some(way), Some(player)) if player.can(way) || driver.is_page() => Action::Go(way),
        _ => return,
    };
    event.prevent_default();
    event.stop_propagation();
    driver.act(action);
}
