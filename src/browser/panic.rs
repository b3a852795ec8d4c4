//! A panic ends the module's instance. Before it does, it is told to the console and to the viewer.

use super::host::host_if_set;
use super::member;
use crate::text::{Language, Message, Words, say};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = console, js_name = error)]
    fn log_error(message: &str);
}

#[wasm_bindgen(start)]
fn report_panics() {
    // A hook that is set directly gives way to Yew's own when the first widget starts.
    yew::set_custom_panic_hook(Box::new(|panic| {
        let message = format!("Longhand {panic}");
        log_error(&message);
        // A worker has no host. Its pool hears of the error that is thrown.
        if let Some(host) = host_if_set() {
            let notice =
                |language: Language| [language.tag().to_owned(), Words::of(language).text("stopped")];
            host.stop(&message, Language::ALL.into_iter().flat_map(notice).collect());
        }
        wasm_bindgen::throw_str(&message);
    }));
}

/// What to say of an error that ended a worker's run.
pub fn why_it_failed(error: &JsValue) -> Message {
    say!("error-failed", reason = member(error, "message").as_string().unwrap_or_default())
}
