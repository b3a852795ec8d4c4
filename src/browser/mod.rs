//! What Longhand asks of the browser, for the interface and the embedding alike.

mod background;
mod collection;
mod host;
mod language;
mod panic;
mod storage;
mod style;

pub use background::{Task, examined, first_violation, packed, traced};
pub use collection::{collect, collected, earlier, set_aside};
pub use host::{host, pairs, request_of};
pub use language::{language_at, learn, prefer, preferred};
pub use panic::why_it_failed;
pub use storage::{forget, recall, remember, watch};
pub use style::{Sheet, adopt};

use js_sys::Reflect;
use wasm_bindgen::{JsValue, UnwrapThrowExt};
use web_sys::Window;

/// Not for workers, which have none.
pub fn window() -> Window {
    web_sys::window().unwrap_throw()
}

/// The window of the page that has this one in a frame.
pub fn parent() -> Option<Window> {
    window().parent().ok()?.filter(|parent| *parent != window())
}

/// Whether the viewer points with a finger, and so types on the screen.
pub fn has_coarse_pointer() -> bool {
    window().match_media("(pointer: coarse)").ok().flatten().is_some_and(|query| query.matches())
}

/// Undefined where there is no such member, or no object.
pub fn member(object: &JsValue, name: &str) -> JsValue {
    Reflect::get(object, &name.into()).unwrap_or_default()
}
