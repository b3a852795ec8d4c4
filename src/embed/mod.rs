//! What JavaScript calls: the element's inside, the API, and the talk with a host page.

mod api;
mod driver;
mod events;
mod frame;
mod keyboard;
mod site;
#[cfg(test)]
mod tests;
mod widget;

use js_sys::{Object, Reflect};
use wasm_bindgen::JsValue;

fn object<const N: usize>(members: [(&str, JsValue); N]) -> JsValue {
    let object = Object::new();
    for (name, value) in members {
        _ = Reflect::set(&object, &name.into(), &value);
    }
    object.into()
}

/// Undefined where there is no such member, or no object.
fn member(object: &JsValue, name: &str) -> JsValue {
    Reflect::get(object, &name.into()).unwrap_or_default()
}
