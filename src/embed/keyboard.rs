//! Hears keys, and shares them with the page around.

use super::driver::Driver;
use super::{frame, innermost_target};
use crate::browser::member;
use crate::player::{Focus, Press, Response};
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

fn focus_of(focused: &Element) -> Focus {
    let is = |selector| focused.matches(selector).unwrap_or(false);
    let is_empty = || member(focused, "value").as_string().is_some_and(|text| text.trim().is_empty());
    match () {
        () if is(".quiz input") && is_empty() => Focus::EmptyBlank,
        () if is("input:not([type=range], [type=checkbox]), select, textarea, :read-write") => Focus::Field,
        () if is("button:not([aria-disabled]), input") => Focus::Button,
        () => Focus::Elsewhere,
    }
}

fn pressed(driver: &Rc<Driver>, event: &KeyboardEvent) {
    let press = Press {
        key: &event.key(),
        is_shifted: event.shift_key(),
        is_modified: event.ctrl_key() || event.alt_key() || event.meta_key(),
        focus: innermost_target(event).map_or(Focus::Elsewhere, |focused| focus_of(&focused)),
        is_in_deck: matches!(driver.element.closest(".reveal, [data-deck]"), Ok(Some(_))),
    };
    let take = || {
        event.prevent_default();
        event.stop_propagation();
    };
    match press.response(&driver.session()) {
        Response::Act(action) => {
            take();
            driver.act(action);
        }
        // A page sees only the element, and would take typing in it for its own shortcuts.
        Response::Type => event.stop_propagation(),
        // The deck around a frame may not have made itself known.
        Response::Spent { .. } if driver.is_page() => {
            take();
            frame::hand_on_key(event);
        }
        Response::Spent { is_handed_on: false } => take(),
        Response::Unused if driver.is_page() && press.is_in_deck && !press.is_modified => {
            frame::hand_on_key(event)
        }
        Response::Spent { is_handed_on: true } | Response::Unused => {}
    }
}
