//! The Yew components. They draw a [`Session`], and turn what the viewer does into actions on it.

mod builder;
mod claims;
mod code;
mod controls;
mod copyable;
mod course;
mod desk;
mod dialog;
mod exports;
mod fault;
mod finder;
mod focus;
mod gallery;
mod header;
mod inputs;
#[cfg(feature = "lab")]
mod lab;
mod lesson_page;
mod nodes;
mod observer;
mod picture;
mod proof;
mod question;
mod riddle;
mod scrolling;
mod share;
mod side;
mod site;
mod size;
mod stage;
mod symbols;
mod visits;

#[cfg(feature = "lab")]
pub use lab::{Lab, LabProps};
pub use lesson_page::LessonPage;
pub use observer::Observer;
pub use site::{Site, SiteProps};
pub use visits::Focus;

use crate::browser::member;
use crate::claim::Claim;
use crate::markup::prose;
use crate::number::write;
use crate::player::{Action, Layout, Panel, Session};
use crate::text::{Message, Words};
use std::borrow::Cow;
use std::ops::Deref;
use std::rc::Rc;
use yew::prelude::*;

/// A prop that counts as changed only when it is another value in memory.
pub struct Shared<T>(Rc<T>);

impl<T> Clone for Shared<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> PartialEq for Shared<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<T> Deref for Shared<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

/// What every part of a lesson is drawn from.
#[derive(Clone, PartialEq, Properties)]
pub struct Ui {
    session: Shared<Session>,
    words: Words,
    act: Callback<Action>,
    /// Hears of each session once it is on the page.
    drawn: Callback<Rc<Session>>,
    is_page: bool,
    layout: Layout,
}

impl Ui {
    pub fn new(
        session: Rc<Session>,
        act: Callback<Action>,
        drawn: Callback<Rc<Session>>,
        is_page: bool,
    ) -> Self {
        let words = Words::of(session.language());
        let words = session.about.map_or(words.clone(), |about| about.words(&words));
        Self { session: Shared(session), words, act, drawn, is_page, layout: Layout::WIDE }
    }

    /// That of the sequence, or else of the lesson.
    fn title(&self) -> Option<String> {
        let of_course = self.session.course.as_ref().map(|course| course.sequence.heading(&self.words));
        of_course.or_else(|| self.session.about.map(|_| self.text("title")))
    }

    fn withholds(&self, claim: &Claim) -> bool {
        self.session.player.as_ref().is_some_and(|player| player.withholds(claim))
    }

    fn shows(&self, panel: Panel) -> bool {
        self.session.shows(panel)
    }

    fn on<E>(&self, action: Action) -> Callback<E> {
        let act = self.act.clone();
        Callback::from(move |_| act.emit(action.clone()))
    }

    fn text(&self, id: impl Into<Cow<'static, str>>) -> String {
        self.words.text(id)
    }

    fn say(&self, message: &Message) -> Html {
        prose(&self.words.rich(message)).into()
    }

    fn phrase(&self, id: impl Into<Cow<'static, str>>) -> Html {
        self.say(&Message::new(id))
    }

    fn button(&self, id: &'static str, action: Action) -> Html {
        html! { <button type="button" onclick={self.on(action)}>{ self.text(id) }</button> }
    }

    /// A button that is either on or off.
    fn switch(&self, label: String, pressed: bool, action: Action) -> Html {
        html! { <button type="button" aria-pressed={pressed.to_string()} onclick={self.on(action)}>{ label }</button> }
    }
}

/// Says quietly what a link had that was not used, so that a misspelt name is still seen.
fn ignored_notice(ignored: &[String], words: &Words, onclick: Callback<MouseEvent>) -> Option<Html> {
    let listed = ignored.iter().map(|it| write::shorten(it, 40)).collect::<Vec<_>>().join("  ");
    (!ignored.is_empty()).then(|| html! {
        <div class="notice ignored">
            <p role="status">{ words.text("link-ignored") }{ " " }<code>{ write::shorten(&listed, 240) }</code></p>
            <button type="button" {onclick}>{ words.text("close") }</button>
        </div>
    })
}

/// What `value` was when the component was last drawn.
#[hook]
fn use_previous<T: 'static>(value: T) -> Option<T> {
    use_mut_ref(|| None).replace(Some(value))
}

/// For the button that sends a form, which Enter presses too. A sandbox may bar the `submit` event itself.
fn sending(send: impl Fn() + 'static) -> Callback<MouseEvent> {
    Callback::from(move |event: MouseEvent| {
        event.prevent_default();
        send();
    })
}

/// The text of the field or menu that an event came from.
fn value_of(event: &Event) -> String {
    event.target().and_then(|field| member(&field, "value").as_string()).unwrap_or_default()
}

/// The options of a menu, each a value and its label.
fn options(choices: impl IntoIterator<Item = (String, String)>, chosen: &str) -> Html {
    let option = |(value, label): (String, String)| {
        let selected = value == chosen;
        // An option that the viewer has touched ignores its attribute, so a change makes a new one.
        html! { <option key={format!("{value} {selected}")} {value} {selected}>{ label }</option> }
    };
    choices.into_iter().map(option).collect()
}
