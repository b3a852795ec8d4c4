//! The inside of a `<longhand-lesson>`.

use super::driver::Driver;
use super::{copy, keyboard, swipe};
use crate::browser::{Sheet, adopt, language_at, request_of};
use crate::lesson::Catalogued;
use crate::player::{Action, Move, is_meant};
use crate::request::Request;
use gloo_events::EventListener;
use js_sys::Promise;
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{Element, HtmlElement};

#[wasm_bindgen]
pub struct Widget {
    driver: Rc<Driver>,
    attributes: RefCell<Request>,
    _listeners: [EventListener; 4],
}

/// The request that attributes spell. Any element has others, such as `class`, which are no mistake.
fn spelt(element: &Element, attributes: Vec<String>) -> Request {
    let attributes = request_of(attributes);
    let link = attributes.get("link").map(Request::received).unwrap_or_default();
    let lesson = Request::new(attributes.get("lesson").or(link.get("lesson")).unwrap_or(""));
    let about = Catalogued::about_of(&lesson);
    link.overridden(&attributes.iter().filter(|(name, _)| is_meant(name, &lesson)).collect())
        .for_viewer(language_at(element), about.map_or(&[], |about| about.parameters))
}

#[wasm_bindgen]
impl Widget {
    /// Shows the lesson in `mount`, which is in the shadow root of `element`.
    #[wasm_bindgen(constructor)]
    pub fn new(element: HtmlElement, mount: Element, attributes: Vec<String>) -> Self {
        adopt(&mount.get_root_node(), Sheet::Lesson);
        let attributes = spelt(&element, attributes);
        let driver = Driver::start(element, mount, attributes.clone());
        let [down, up] = swipe::listen(&driver);
        let _listeners = [keyboard::listen(&driver), copy::listen(&driver.element), down, up];
        Self { _listeners, driver, attributes: attributes.into() }
    }

    pub fn follow(&self, attributes: Vec<String>) {
        let new = spelt(&self.driver.element, attributes);
        let old = self.attributes.replace(new.clone());
        if old != new {
            self.driver.change(|session| session.follow(&old, &new));
        }
    }

    /// Resolves once the request in force is on show, or refused.
    pub fn settled(&self) -> Promise {
        self.driver.settled()
    }

    #[wasm_bindgen(js_name = isSettled)]
    pub fn is_settled(&self) -> bool {
        self.driver.session().pending.is_none()
    }

    pub fn step(&self) -> usize {
        self.driver.session().player.as_ref().map_or(0, |player| player.step)
    }

    pub fn length(&self) -> usize {
        self.driver.session().player.as_ref().map_or(0, |player| player.trace.len())
    }

    /// `way` is the name of one of the element's methods, or else the move is to `step`.
    pub fn go(&self, way: &str, step: f64) {
        self.driver.act(Action::Go(match way {
            "next" => Move::Next,
            "previous" => Move::Previous,
            "play" => Move::Play,
            "pause" => Move::Pause,
            _ => Move::To(step as usize),
        }));
    }
}

impl Drop for Widget {
    fn drop(&mut self) {
        self.driver.stop();
    }
}
