//! The SPLICE protocol, in which a frame's host keeps the state and the score of an exercise.

use super::frame::send;
use super::object;
use crate::browser::{forget, member, parent, recall, remember, window};
use crate::player::{Action, Gradebook, Record, Reply, Standing};
use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use std::cell::{OnceCell, RefCell};
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::Event;
use yew::Callback;

/// A host that has not answered by then is taken not to speak the protocol, until it does.
const ANSWER_MILLISECONDS: u32 = 1500;

pub struct Splice {
    act: Callback<Action>,
    book: RefCell<Gradebook>,
    /// Set when the frame first shows an exercise.
    waiting: OnceCell<(EventListener, Timeout)>,
}

impl Splice {
    pub fn new(act: Callback<Action>) -> Rc<Self> {
        Rc::new(Self { act, book: RefCell::default(), waiting: OnceCell::new() })
    }

    pub fn recall(&self, name: &str) -> Option<String> {
        self.book.borrow().progress(name).cloned()
    }

    pub fn follow(self: &Rc<Self>, standing: &Standing, is_news: bool) {
        self.waiting.get_or_init(|| self.ask_for_state(&standing.name));
        if is_news {
            self.book.borrow_mut().note(standing);
            self.keep(&standing.name);
        }
    }

    /// The exercise goes on meanwhile, since the host may never answer.
    fn ask_for_state(self: &Rc<Self>, name: &str) -> (EventListener, Timeout) {
        self.book.replace(Gradebook::new(name.to_owned()));
        let (id, hearer, waiter) = (send("SPLICE.getState", []), Rc::downgrade(self), Rc::downgrade(self));
        let listener = EventListener::new(&window(), "message", move |event| {
            if let Some((splice, answer)) = hearer.upgrade().zip(answer_in(event, &id)) {
                splice.hear(&answer);
            }
        });
        let give_up = move || waiter.upgrade().iter().for_each(|splice| splice.give_up());
        (listener, Timeout::new(ANSWER_MILLISECONDS, give_up))
    }

    fn exercise(&self) -> String {
        self.book.borrow().exercise.clone()
    }

    fn hear(&self, answer: &JsValue) {
        let name = self.exercise();
        // What was stored while the host seemed silent is not to be left for the next student.
        if self.book.borrow().uses_storage() && self.recall(&name).is_some() {
            forget(&name);
        }
        let saved = self.book.borrow_mut().hear(record_in(answer, &name));
        let reply = saved.map(|saved| Reply::Restore { name: name.clone(), saved });
        self.act.emit(Action::Reply(reply.unwrap_or(Reply::Offer { name: name.clone(), saved: None })));
        self.keep(&name);
    }

    fn give_up(&self) {
        let (name, is_untouched) = (self.exercise(), self.book.borrow_mut().give_up());
        if is_untouched {
            self.act.emit(Action::Reply(Reply::Offer { name: name.clone(), saved: recall(&name) }));
        }
        self.keep(&name);
    }

    fn keep(&self, name: &str) {
        let mut book = self.book.borrow_mut();
        if let Some(saved) = book.progress(name).filter(|_| book.uses_storage()) {
            remember(name, saved);
        }
        if let Some(Record { progress, best }) = book.report() {
            let exercise = book.exercise.as_str().into();
            let state =
                object([("exercise", exercise), ("progress", progress.into()), ("best", best.into())]);
            send("SPLICE.reportScoreAndState", [("score", best.into()), ("state", state)]);
        }
    }
}

/// An error is no answer: it does not say that the host has no record.
fn answer_in(event: &Event, id: &str) -> Option<JsValue> {
    let data = member(event, "data");
    let is_answer = member(&data, "subject") == "SPLICE.getState.response"
        && member(&data, "message_id") == id
        && member(&data, "error").is_falsy()
        && parent().is_some_and(|parent| member(event, "source") == JsValue::from(parent));
    is_answer.then_some(data)
}

fn record_in(answer: &JsValue, name: &str) -> Option<Record> {
    // Some hosts hand the state back as the JSON in which they stored it.
    let state = member(answer, "state");
    let state = state.as_string().and_then(|json| js_sys::JSON::parse(&json).ok()).unwrap_or(state);
    let progress = member(&state, "progress").as_string().filter(|_| member(&state, "exercise") == name)?;
    let best = member(&state, "best").as_f64().filter(|best| (0.0..=1.0).contains(best));
    Some(Record { progress, best: best.unwrap_or(0.0) })
}
