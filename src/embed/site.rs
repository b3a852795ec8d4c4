//! The site: shows the page that the address names, and keeps the address up with that page.

use super::address::{Address, arrival, fragment, lesson_of};
use super::innermost_target;
use crate::browser::{Sheet, Task, adopt, host, learn, member, parent, prefer, preferred, window};
use crate::lesson::Catalogued;
use crate::player::{Settings, is_meant, loses_work};
use crate::request::{Parameter, Request};
use crate::text::Language;
use crate::ui::{Focus, Site, SiteProps};
use crate::{sequence, study};
use gloo_events::EventListener;
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;
use web_sys::Element;
use yew::{AppHandle, Callback, Renderer};

struct Visits {
    pages: Element,
    /// Beside the other pages and not inside them, since two copies of Yew would take each other's events.
    lab: Element,
    address: Rc<Address>,
    /// The number of the latest visit. Its lesson or lab has it as the attribute `page`.
    latest: Cell<usize>,
    /// That of the last link to name one, so that it lasts from page to page.
    language: Cell<Language>,
    /// The link to what is on show, which the address may lag behind.
    link: RefCell<Request>,
    shown: RefCell<Option<(AppHandle<Site>, SiteProps)>>,
    /// Ends when the viewer goes elsewhere.
    task: RefCell<Option<Task>>,
}

fn parameters(link: &Request) -> &'static [Parameter] {
    Catalogued::about_of(link).map_or(&[], |about| about.parameters)
}

/// The link as its lesson will report it. The viewer may have moved on before that first report.
fn spelt_out(link: &Request, language: Language) -> Request {
    let Some(about) = Catalogued::about_of(link) else { return link.clone() };
    study::Task::completed(about, &link.clone().for_viewer(language, about.parameters))
}

impl Visits {
    fn update(&self, change: impl FnOnce(&mut SiteProps)) {
        if let Some((app, props)) = &mut *self.shown.borrow_mut() {
            change(props);
            app.update(props.clone());
        }
    }

    /// Each visit gets an element of its own, unless it is `kept` from an earlier one.
    async fn visit(self: Rc<Self>, link: Request, kept: Option<usize>) {
        // Ending the last visit takes the lab away, and the focus with it.
        let focus = Focus::now();
        let signal = self.task.borrow_mut().insert(Task::start()).signal();
        let visit = self.latest.get() + 1;
        self.latest.set(visit);
        self.language.set(link.get("lang").and_then(Language::from_tag).unwrap_or(self.language.get()));
        self.link.replace(link.clone());
        let words = learn(self.language.get()).await;
        if signal.aborted() {
            return;
        }
        self.link.replace(spelt_out(&link, words.language()));
        let (lesson, visits, viewed) = (lesson_of(&link.link()), self.clone(), self.clone());
        let props = SiteProps {
            link: link.clone(),
            visit,
            opening: kept.unwrap_or(visit),
            focus,
            lab_status: (lesson == "lab").then_some("lab-loading"),
            speak: Callback::from(move |language| visits.speak(language)),
            view: Callback::from(move |()| viewed.link.borrow().clone()),
            lesson,
            words,
        };
        let is_lab = props.lab_status.is_some();
        let start =
            || (Renderer::with_root_and_props(self.pages.clone(), props.clone()).render(), props.clone());
        self.shown.borrow_mut().get_or_insert_with(start);
        self.update(|shown| *shown = props);
        if is_lab {
            _ = self.lab.set_attribute("page", &visit.to_string());
            let link = link.for_viewer(self.language.get(), &[]);
            let shown = host().show_lab(&self.lab, &link.link(), &signal).await;
            if !signal.aborted() {
                self.update(|props| props.lab_status = shown.is_err().then_some("lab-failed"));
            }
        }
    }

    fn speak(self: &Rc<Self>, language: Language) {
        prefer(language);
        let link = self.link.borrow().clone();
        let link = link.in_language(language, parameters(&link));
        self.address.set(link.link(), false);
        // The answers in a lecture are nowhere but in its element.
        let opening = self.shown.borrow().as_ref().map(|(_, props)| props.opening);
        let kept = opening.filter(|_| link.get("lesson") == Some(sequence::PAGE));
        spawn_local(self.clone().visit(link, kept));
    }

    /// The Share dialog's preview is not the page, and nor is a lesson that plays on until the next has loaded.
    fn is_page(&self, element: &Element) -> bool {
        element.get_attribute("page") == Some(self.latest.get().to_string())
    }

    fn follow(&self, link: String) {
        self.update(|props| props.lesson = lesson_of(&link));
        let old = self.link.replace(Request::from_link(&link));
        let keeps_old = loses_work(&old, &self.link.borrow());
        // A frame keeps the link that its author gave it, so that Back cannot make other numbers the exercise set.
        if !(Settings::read(&old).embed && parent().is_some()) {
            self.address.set(link, keeps_old);
        }
    }
}

#[wasm_bindgen(js_name = mountSite)]
pub fn mount_site(mount: Element) -> Result<(), JsValue> {
    adopt(&mount.get_root_node(), Sheet::Site);
    let document = window().document().unwrap_throw();
    let (pages, lab) = (document.create_element("div")?, document.create_element("div")?);
    mount.append_with_node_2(&pages, &lab)?;
    let (address, latest, link, shown, task) = Default::default();
    let visits =
        Rc::new(Visits { pages, lab, language: preferred().into(), address, latest, link, shown, task });
    let link = arrival(|link, name| link.get(name).is_some() && is_meant(name, link));
    visits.address.arrive();
    spawn_local(visits.clone().visit(link, None));

    let follower = visits.clone();
    EventListener::new(&mount, "longhand-change", move |event| {
        let from_page = innermost_target(event).is_some_and(|element| follower.is_page(&element));
        if let Some(link) = member(&member(event, "detail"), "link").as_string().filter(|_| from_page) {
            follower.follow(link);
        }
    })
    .forget();
    EventListener::new(&window(), "hashchange", move |_| {
        visits.address.arrive();
        spawn_local(visits.clone().visit(Request::received(&fragment()), None));
    })
    .forget();
    Ok(())
}
