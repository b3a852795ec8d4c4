//! The browser's address, kept up with the page without flooding its history.

use crate::browser::window;
use crate::export::BUILT_IN_LINK;
use crate::player::Settings;
use crate::request::Request;
use gloo_timers::callback::Timeout;
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;

/// Browsers refuse a page that rewrites its address much more often than this allows.
const ADDRESS_MILLISECONDS: u32 = 250;

/// Writes the address at once if it has been quiet, and otherwise when the wait is over.
#[derive(Default)]
pub struct Address {
    /// The fragment that the page last heard of or wrote.
    known: RefCell<String>,
    unwritten: RefCell<Option<String>>,
    wait: RefCell<Option<Timeout>>,
}

pub fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// The link that the page was opened with. Its parameters before the `#` are taken off the address, or they would
/// apply to every later lesson. Others stay, since the server may need them.
pub fn arrival(is_taken: impl Fn(&Request, &str) -> bool) -> Request {
    let location = window().location();
    let query = location.search().unwrap_or_default();
    let built_in = built_in_link().filter(|_| fragment().is_empty()).inspect(|link| replace(link));
    let link = Request::from_address(&query, &built_in.unwrap_or_else(fragment), |pair| {
        Settings::read(pair).refusal.is_none()
    });
    let is_left =
        |pair: &&str| !is_taken(&link, pair.trim_start_matches("amp;").split('=').next().unwrap_or(""));
    let left = query.trim_start_matches('?').split('&').filter(is_left).collect::<Vec<_>>().join("&");
    if left != query.trim_start_matches('?') {
        let mark = if left.is_empty() { "" } else { "?" };
        replace(&format!("{}{mark}{left}{}", location.pathname().unwrap_or_default(), link.link()));
    }
    link
}

/// What an offline file that was saved from a lesson opens on.
fn built_in_link() -> Option<String> {
    let meta = window().document()?.query_selector(&format!("meta[name={BUILT_IN_LINK}]")).ok()??;
    meta.get_attribute("content").filter(|link| !link.is_empty())
}

/// A sandboxed frame may not; its lesson works all the same.
fn replace(address: &str) {
    _ = window()
        .history()
        .and_then(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(address)));
}

pub fn lesson_of(link: &str) -> String {
    Request::received(link).get("lesson").unwrap_or("").to_owned()
}

impl Address {
    /// The viewer has gone to the present address, so what was still to be written is out of date.
    pub fn arrive(&self) {
        self.known.replace(fragment());
        self.unwritten.take();
    }

    /// A link or Back changes the address before the page hears of it. That entry must not be written over.
    fn is_left(&self) -> bool {
        *self.known.borrow() != fragment()
    }

    /// With `keeps_old` the address so far stays in the history, for Back to return to.
    pub fn set(self: &Rc<Self>, link: String, keeps_old: bool) {
        if self.is_left() {
            return;
        }
        // Opening a step as its own lesson is worth an entry in the history too; a step or an edit is not.
        if keeps_old || lesson_of(&link) != lesson_of(&fragment()) {
            self.write();
            _ = window()
                .history()
                .and_then(|history| history.push_state_with_url(&JsValue::NULL, "", Some(&link)));
            self.known.replace(fragment());
        }
        self.unwritten.replace((link != fragment()).then_some(link));
        if self.wait.borrow().is_none() {
            self.write();
        }
    }

    fn write(self: &Rc<Self>) {
        let wait = self.unwritten.take().filter(|_| !self.is_left()).map(|link| {
            replace(&link);
            self.known.replace(fragment());
            let address = self.clone();
            Timeout::new(ADDRESS_MILLISECONDS, move || address.write())
        });
        self.wait.replace(wait);
    }
}
