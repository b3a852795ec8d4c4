//! The browser's address, kept up with the page without flooding its history.

use crate::request::Request;
use gloo_timers::callback::Timeout;
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::Window;

/// Browsers refuse a page that rewrites its address much more often than this allows.
const ADDRESS_MILLISECONDS: u32 = 250;

/// Writes the address at once if it has been quiet, and otherwise when the wait is over.
#[derive(Default)]
pub struct Address {
    unwritten: RefCell<Option<String>>,
    wait: RefCell<Option<Timeout>>,
}

pub fn window() -> Window {
    web_sys::window().unwrap_throw()
}

pub fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

pub fn lesson_of(link: &str) -> String {
    Request::from_link(link).get("lesson").unwrap_or("").to_owned()
}

impl Address {
    /// The viewer has gone elsewhere, so what was still to be written is out of date.
    pub fn forget(&self) {
        self.unwritten.take();
    }

    pub fn set(self: &Rc<Self>, link: String) {
        // Opening a step as its own lesson is worth an entry in the history; a step or an edit is not.
        if lesson_of(&link) != lesson_of(&fragment()) {
            self.write();
            _ = window()
                .history()
                .and_then(|history| history.push_state_with_url(&JsValue::NULL, "", Some(&link)));
        }
        self.unwritten.replace(Some(link));
        if self.wait.borrow().is_none() {
            self.write();
        }
    }

    fn write(self: &Rc<Self>) {
        let wait = self.unwritten.take().map(|link| {
            // A sandboxed frame may not; its lesson works all the same.
            _ = window()
                .history()
                .and_then(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(&link)));
            let address = self.clone();
            Timeout::new(ADDRESS_MILLISECONDS, move || address.write())
        });
        self.wait.replace(wait);
    }
}
