//! What JavaScript calls: the element's inside, the API, and the talk with a host page.

mod address;
#[cfg(feature = "page")]
mod api;
#[cfg(feature = "page")]
mod copy;
mod draft;
mod driver;
mod events;
mod frame;
mod keeper;
mod keyboard;
#[cfg(feature = "lab")]
mod lab;
mod scorm;
#[cfg(feature = "page")]
mod site;
mod splice;
#[cfg(feature = "page")]
mod swipe;
#[cfg(test)]
mod tests;
#[cfg(feature = "page")]
mod widget;
mod work;

use crate::request::Refusal;
use js_sys::{Object, Reflect};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Element, Event};

fn object<const N: usize>(members: [(&str, JsValue); N]) -> JsValue {
    let object = Object::new();
    for (name, value) in members {
        _ = Reflect::set(&object, &name.into(), &value);
    }
    object.into()
}

/// What an event happened to, even within a shadow root.
fn innermost_target(event: &Event) -> Option<Element> {
    event.composed_path().get(0).dyn_into().ok()
}

/// A plain object, so that a worker can post it.
fn refused(refusal: &Refusal) -> JsValue {
    object([
        ("code", refusal.code().name().into()),
        ("parameter", refusal.parameter().into()),
        ("message", refusal.to_string().into()),
    ])
}
