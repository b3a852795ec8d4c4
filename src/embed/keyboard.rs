//! Which keys a lesson takes, and which it leaves to the page around.

use super::driver::Driver;
use super::frame;
use crate::browser::member;
use crate::player::{Action, Dialog, Move, Player, Reply, key_move};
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
    let is_within = |selector| matches!(driver.element.closest(selector), Ok(Some(_)));
    // A slide that has just been left keeps the focus until the next frame.
    if is_within(".reveal section:is(.past, .future)") {
        return;
    }
    let focused = event.composed_path().get(0).dyn_into::<Element>().ok();
    let is = |selector| focused.as_ref().is_some_and(|focused| focused.matches(selector).unwrap_or(false));
    let (is_presenting, is_paging) = (session.presenting.is_some(), key.starts_with("Page"));
    let is_in_deck = !is_presenting && is_within(".reveal, [data-deck]");
    // A clicker sends PageUp and PageDown, or arrows, wherever the focus happens to be.
    let is_empty_blank =
        is(".quiz input") && focused.as_ref().is_some_and(|blank| member(blank, "value") == "");
    let is_clicker =
        (is_presenting || is_in_deck) && (is_paging || is_empty_blank && key.starts_with("Arrow"));
    let is_typed = is("input:not([type=range], [type=checkbox]), select, textarea") && key != "Escape"
        || key == " " && is("button:not([aria-disabled]), input");
    let way = key_move(&key, event.shift_key());
    let action = match (key.as_str(), way.zip(session.player.as_ref())) {
        (_, Some(_)) if session.dialog == Some(Dialog::Code) && key != " " => Some(Action::Dialog(None)),
        // A page sees only the element, and would take typing in it for its own shortcuts.
        _ if session.dialog.is_some() || is_typed && !is_clicker => return event.stop_propagation(),
        _ if event.ctrl_key() || event.alt_key() || event.meta_key() => return,
        ("?", _) => Some(Action::Dialog(Some(Dialog::Keys))),
        ("Escape", _) if session.folds.is_menu_open => Some(Action::Menu(false)),
        ("Escape", _) if is_presenting => Some(Action::Present(false)),
        (_, Some((Move::Next, player))) if is_in_deck && player.is_asking() => {
            Some(Action::Reply(Reply::GiveUp))
        }
        (_, Some((way, player))) if has_use_for(way, player, is_in_deck) || session.reveals(way) => {
            Some(Action::Go(way))
        }
        (_, Some(_)) if is_presenting => None,
        // The deck around a frame may not have made itself known.
        (_, Some(_)) if driver.is_page() => {
            frame::hand_on_key(event.key_code());
            None
        }
        (_, Some(_)) if is_in_deck || is_paging => return,
        // One arrow too many would turn the page of a book.
        (_, Some(_)) => None,
        (_, None) => return,
    };
    event.prevent_default();
    event.stop_propagation();
    action.into_iter().for_each(|action| driver.act(action));
}

/// At the last step Space would play from the start, but in a deck it means the next slide.
fn has_use_for(way: Move, player: &Player, is_in_deck: bool) -> bool {
    player.can(way) && !(is_in_deck && way == Move::PlayOrPause && player.step == *player.range.end())
}
