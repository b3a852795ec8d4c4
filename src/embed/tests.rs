//! The API and the element's inside, in a browser.

use super::api::{lessons, trace};
use super::widget::Widget;
use super::work::work;
use crate::browser::member;
use crate::browser::pairs;
use crate::request::Request;
use gloo_events::EventListener;
use gloo_timers::future::TimeoutFuture;
use js_sys::{Array, Function, JSON};
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use wasm_bindgen_test::*;
use web_sys::{Element, HtmlElement, ShadowRootInit, ShadowRootMode};

wasm_bindgen_test_configure!(run_in_browser);

fn request(link: &str) -> Vec<String> {
    pairs(&Request::from_link(link))
}

fn call(method: &str, link: &str) -> Result<JsValue, JsValue> {
    work(method, request(link), &Function::new_no_args(""), None)
        .map(|json| JSON::parse(&json.as_string().unwrap()).unwrap())
}

async fn shown(link: &str) -> (Widget, HtmlElement, Element) {
    let document = web_sys::window().unwrap().document().unwrap();
    let (element, mount) = (document.create_element("div").unwrap(), document.create_element("div").unwrap());
    document.body().unwrap().append_child(&element).unwrap();
    element.attach_shadow(&ShadowRootInit::new(ShadowRootMode::Open)).unwrap().append_child(&mount).unwrap();
    let widget = Widget::new(element.clone().unchecked_into(), mount.clone(), request(link));
    settle(&widget).await;
    (widget, element.unchecked_into(), mount)
}

async fn settle(widget: &Widget) {
    JsFuture::from(widget.settled()).await.unwrap();
    TimeoutFuture::new(0).await;
}

fn text(mount: &Element, part: &str) -> Option<String> {
    mount.query_selector(&format!("[part~={part}]")).unwrap()?.text_content()
}

#[wasm_bindgen_test]
async fn the_catalogue_is_json() {
    let all: Array = JSON::parse(&lessons(Vec::new()).await).unwrap().into();
    assert!(all.iter().map(|lesson| member(&lesson, "id").as_string().unwrap()).eq(crate::lessons()));
}

#[wasm_bindgen_test]
fn a_run_gives_decimal_strings_and_a_refusal_its_code() {
    assert_eq!(member(&member(&call("run", "divide?u=4100&v=588&base=2^32").unwrap(), "result"), "r"), "572");
    let refusal = call("run", "divide?v=0").unwrap_err();
    assert_eq!([member(&refusal, "code"), member(&refusal, "parameter")], ["domain", "v"]);
}

#[wasm_bindgen_test]
async fn a_trace_finds_its_first_violation() {
    let broken = trace(request("add?u=758&v=467&fault=drop-carry")).await.unwrap();
    assert_eq!(JsFuture::from(broken.first_violation()).await.unwrap(), 4);
    assert!(broken.step(4.0).is_some() && [5.0, -1.0, 0.5].iter().all(|&index| broken.step(index).is_none()));
}

#[wasm_bindgen_test]
async fn a_widget_steps_and_says_so() {
    let (widget, element, mount) = shown("add?u=58&v=9&class=wide").await;
    let heard = Rc::new(RefCell::new(Vec::new()));
    let steps = heard.clone();
    let _listener = EventListener::new(&element, "longhand-step", move |event| {
        steps.borrow_mut().push(member(&member(event, "detail"), "step"))
    });
    [("next", 0.0), ("to", 99.0), ("next", 0.0), ("to", 1.0)]
        .into_iter()
        .for_each(|(way, step)| widget.go(way, step));
    settle(&widget).await;
    assert_eq!(*heard.borrow(), [1, 3, 1]);
    assert!(text(&mount, "narration").unwrap().contains("17"));
}

#[wasm_bindgen_test]
async fn a_widget_follows_its_attributes_and_leaves_nothing_behind() {
    let (widget, _, mount) = shown("divide?v=7&panels=figure").await;
    assert_eq!((text(&mount, "narration"), text(&mount, "error")), (None, None));
    widget.follow(request("divide?v=0&panels=figure"));
    settle(&widget).await;
    assert!(text(&mount, "error").unwrap().contains("zero") && text(&mount, "figure").is_some());
    drop(widget);
    TimeoutFuture::new(0).await;
    assert!(!mount.has_child_nodes());
}
