//! The services that `www/script/host.js` provides.

use crate::request::Request;
use js_sys::{Function, Promise};
use std::cell::OnceCell;
use wasm_bindgen::prelude::*;
use web_sys::{AbortSignal, Element};

#[wasm_bindgen]
extern "C" {
    #[derive(Clone)]
    pub type Host;

    /// The address of the site's page, where there is one to link to.
    #[wasm_bindgen(method, getter)]
    pub fn site(this: &Host) -> Option<String>;

    /// The address of `longhand.js`, where other pages can load it.
    #[wasm_bindgen(method, getter)]
    pub fn script(this: &Host) -> Option<String>;

    /// Has a worker call `work`.
    #[wasm_bindgen(method)]
    pub fn work(
        this: &Host,
        method: &str,
        pairs: Vec<String>,
        report: Option<&Function>,
        signal: &AbortSignal,
    ) -> Promise;

    /// A language's Fluent files. Its letters are added to the fonts.
    #[wasm_bindgen(method, catch)]
    pub async fn text(this: &Host, tag: &str) -> Result<JsValue, JsValue>;

    /// Loads the lab's module, and shows the lab in `mount` until `signal` is aborted.
    #[wasm_bindgen(method, catch, js_name = showLab)]
    pub async fn show_lab(
        this: &Host,
        mount: &Element,
        link: &str,
        signal: &AbortSignal,
    ) -> Result<JsValue, JsValue>;

    /// Says that this instance has panicked. `notices` are language tags and sentences in turn.
    #[wasm_bindgen(method)]
    pub fn stop(this: &Host, message: &str, notices: Vec<String>);

    #[wasm_bindgen(method, js_name = addFonts)]
    pub fn add_fonts(this: &Host);

    /// `@font-face` rules that hold their data.
    #[wasm_bindgen(method, catch)]
    pub async fn fonts(this: &Host) -> Result<JsValue, JsValue>;

    /// The text of `longhand-offline.html`, where there is a site.
    #[wasm_bindgen(method, catch)]
    pub async fn offline(this: &Host) -> Result<JsValue, JsValue>;

    #[wasm_bindgen(method, catch)]
    pub async fn rasterize(this: &Host, svg: &str) -> Result<JsValue, JsValue>;

    /// Offers a text or a blob as a download.
    #[wasm_bindgen(method)]
    pub fn save(this: &Host, name: &str, contents: &JsValue);

    /// Asks for the full screen, and takes no for an answer.
    #[wasm_bindgen(method)]
    pub fn enlarge(this: &Host, element: &Element);

    /// Puts text in place of the selection of the focused field, as typing would.
    #[wasm_bindgen(method, js_name = typeIn)]
    pub fn type_in(this: &Host, field: &Element, text: &str);

    #[wasm_bindgen(method, catch)]
    pub async fn copy(this: &Host, text: &str) -> Result<JsValue, JsValue>;
}

thread_local!(static HOST: OnceCell<Host> = const { OnceCell::new() });

/// Called once, before anything is shown.
#[wasm_bindgen(js_name = setHost)]
pub fn set_host(host: Host) {
    HOST.with(|cell| _ = cell.set(host));
}

pub fn host() -> Host {
    host_if_set().expect_throw("the host is set at the start")
}

pub(super) fn host_if_set() -> Option<Host> {
    HOST.with(|cell| cell.get().cloned())
}

/// A request crosses to JavaScript as names and values in turn.
pub fn pairs(request: &Request) -> Vec<String> {
    request.iter().flat_map(|(name, value)| [name.to_owned(), value.to_owned()]).collect()
}

pub fn request_of(pairs: Vec<String>) -> Request {
    let mut texts = pairs.into_iter();
    std::iter::from_fn(|| texts.next().zip(texts.next())).collect()
}
