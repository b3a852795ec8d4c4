//! The messages of a lesson in an iframe: its height, and keys for a deck of slides.

use super::object;
use crate::browser::parent;
use crate::ui::Observer;
use js_sys::{Date, Math, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::{Element, KeyboardEvent};

/// To any origin: a lesson does not know who embeds it, and tells nothing that is secret.
fn post(message: &JsValue) {
    parent().inspect(|parent| _ = parent.post_message(message, "*"));
}

/// Gives the message's id, which no other frame on the page has used.
pub fn send<const N: usize>(subject: &str, members: [(&str, JsValue); N]) -> String {
    let (message, id) =
        (object(members), format!("longhand-{}-{}", Date::now(), (Math::random() * 1e15) as u64));
    for (name, value) in [("subject", subject), ("message_id", &id)] {
        _ = Reflect::set(&message, &name.into(), &value.into());
    }
    post(&message);
    id
}

/// Asks for the height of `wish`. That does not depend on the frame's own, so the two cannot chase each other.
pub fn ask_for_height(wish: &Element) -> Observer {
    Observer::new(wish, |width, height| {
        // A frame that is not on show has no size.
        if width > 0.0 {
            send("lti.frameResize", [("height", height.ceil().into())]);
        }
    })
}

/// Keys do not leave a frame, so reveal.js is told of one in its own protocol. Other pages ignore that.
pub fn hand_on_key(event: &KeyboardEvent) {
    const PAGE_UP: u32 = 33;
    // The protocol has no Shift, with which Space goes back.
    let code = if event.shift_key() && event.key() == " " { PAGE_UP } else { event.key_code() };
    post(&format!(r#"{{"method":"triggerKey","args":[{code}]}}"#).into());
}
