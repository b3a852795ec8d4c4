//! The site: shows the page that the address names, and keeps the address up with the lesson.

use super::member;
use crate::browser::{Sheet, adopt};
use crate::request::Request;
use crate::ui::{Site, SiteProps};
use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{Element, Window};
use yew::Renderer;

/// Browsers refuse a page that rewrites its address much more often than this allows.
const ADDRESS_MILLISECONDS: u32 = 250;

/// Writes the address at once if it has been quiet, and otherwise when the wait is over.
#[derive(Default)]
struct Address {
    unwritten: RefCell<Option<String>>,
    wait: RefCell<Option<Timeout>>,
}

fn window() -> Window {
    web_sys::window().unwrap_throw()
}

fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

fn lesson_of(link: &str) -> String {
    Request::from_link(link).get("lesson").unwrap_or("").to_owned()
}

impl Address {
    fn set(self: &Rc<Self>, link: String) {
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

#[wasm_bindgen(js_name = mountSite)]
pub fn mount_site(mount: Element) {
    adopt(&mount.get_root_node(), Sheet::Site);
    let visited =
        |visit| SiteProps { link: Request::from_link(&fragment()), lesson: lesson_of(&fragment()), visit };
    let shown =
        RefCell::new((Renderer::<Site>::with_root_and_props(mount.clone(), visited(0)).render(), visited(0)));
    let show = Rc::new(move |change: &dyn Fn(&SiteProps) -> SiteProps| {
        let (app, props) = &mut *shown.borrow_mut();
        *props = change(props);
        app.update(props.clone());
    });
    let address = Rc::<Address>::default();
    let (written, follow) = (address.clone(), show.clone());
    EventListener::new(&mount, "longhand-change", move |event| {
        // The preview in the Share dialog is a lesson too, but not the page's.
        let from_page = event
            .composed_path()
            .get(0)
            .dyn_into::<Element>()
            .is_ok_and(|element| element.has_attribute("page"));
        if let Some(link) = member(&member(event, "detail"), "link").as_string().filter(|_| from_page) {
            follow(&|props| SiteProps { lesson: lesson_of(&link), ..props.clone() });
            written.set(link);
        }
    })
    .forget();
    EventListener::new(&window(), "hashchange", move |_| {
        address.unwritten.take();
        show(&|props| visited(props.visit + 1));
    })
    .forget();
}
