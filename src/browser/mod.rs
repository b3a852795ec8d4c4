//! What Longhand asks of the browser, for the interface and the embedding alike.

mod background;
mod host;
mod language;
mod panic;
mod storage;
mod style;

pub use background::{Task, first_violation, traced};
pub use host::{host, pairs, request_of};
pub use language::{language_at, learn, prefer, preferred};
pub use panic::why_it_failed;
pub use storage::{recall, remember};
pub use style::{Sheet, adopt};

use js_sys::Reflect;
use wasm_bindgen::JsValue;
use web_sys::Window;

/// The window of the page that has this one in a frame.
pub fn parent() -> Option<Window> {
    let window = web_sys::window()?;
    window.parent().ok()?.filter(|parent| *parent != window)
}

/// Whether the viewer points with a finger, and so types on the screen.
pub fn has_coarse_pointer() -> bool {
    web_sys::window()
        .and_then(|window| window.match_media("(pointer: coarse)").ok()?)
        .is_some_and(|it| it.matches())
}

/// Undefined where there is no such member, or no object.
pub fn member(object: &JsValue, name: &str) -> JsValue {
    Reflect::get(object, &name.into()).unwrap_or_default()
}
