//! The lab's page, and the instruments that only a browser has.

use super::events::fire;
use super::object;
use crate::browser::{Sheet, adopt, learn};
use crate::lab::{Experiment, Instruments, measure};
use crate::request::{Refusal, Request};
use crate::study::stopwatch;
use crate::ui::{Lab, LabProps};
use dashu_int::UBig;
use gloo_events::EventListener;
use js_sys::BigInt;
use wasm_bindgen::prelude::*;
use web_sys::{AbortSignal, HtmlElement};
use yew::{Callback, Renderer};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance, js_name = now)]
    fn performance_now() -> f64;
}

pub(super) fn now() -> f64 {
    performance_now()
}

fn native_product(u: &UBig, v: &UBig) -> (UBig, f64) {
    let [u, v] = [u, v].map(|x| format!("{x:#x}").parse::<BigInt>().unwrap_throw());
    let (w, milliseconds) = stopwatch(&now, || &u * &v);
    let digits = String::from(w.to_string(16).unwrap_throw());
    (UBig::from_str_radix(&digits, 16).unwrap_or_default(), milliseconds)
}

pub(super) fn probe(request: &Request) -> Result<Vec<f64>, Refusal> {
    measure(request, &Instruments { clock: &now, native: &native_product })
}

#[wasm_bindgen(js_name = showLab)]
pub async fn show_lab(mount: HtmlElement, link: String, signal: AbortSignal) {
    let mut link = Request::from_link(&link);
    let ignored = Experiment::set_aside(&mut link);
    let words = learn(link.language()).await;
    if signal.aborted() {
        return;
    }
    adopt(&mount.get_root_node(), Sheet::Lab);
    let element = mount.clone();
    let changed = Callback::from(move |link: String| {
        fire(&element, "longhand-change", &object([("link", link.into())]))
    });
    let app = Renderer::<Lab>::with_root_and_props(mount.into(), LabProps { link, ignored, words, changed })
        .render();
    EventListener::once(&signal, "abort", move |_| app.destroy()).forget();
}
