//! The SPLICE protocol, in which a frame's host keeps the state and the score of an exercise.

use super::address::window;
use super::events::progressed;
use super::frame::send;
use super::object;
use crate::browser::{member, parent, recall, remember};
use crate::player::{Action, Gradebook, Player, Record, Reply, Session};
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
        let book = self.book.borrow();
        book.progress(name).map(str::to_owned).or_else(|| recall(name).filter(|_| book.uses_storage()))
    }

    pub fn follow(self: &Rc<Self>, before: &Session, now: &Session) {
        if let Some(quiz) = now.player.as_ref().and_then(Player::scored) {
            self.waiting.get_or_init(|| self.ask_for_state(&quiz.name));
        }
        if let Some(quiz) = progressed(before, now) {
            self.book.borrow_mut().note(quiz);
            self.keep(&quiz.name);
        }
    }

    /// The exercise goes on meanwhile, since the host may never answer.
    fn ask_for_state(self: &Rc<Self>, name: &str) -> (EventListener, Timeout) {
        self.book.replace(Gradebook::new(name.to_owned()));
        let (id, name) = (send("SPLICE.getState", []), name.to_owned());
        let (hearer, waiter, stored) = (Rc::downgrade(self), Rc::downgrade(self), recall(&name));
        let listener = EventListener::new(&window(), "message", move |event| {
            if let Some(splice) = hearer.upgrade().filter(|_| is_answer(event, &id)) {
                splice.settle(|book| book.hear(record_in(event, &name)));
            }
        });
        let give_up = move || {
            waiter.upgrade().into_iter().for_each(|splice| splice.settle(|book| book.give_up(stored.clone())))
        };
        (listener, Timeout::new(ANSWER_MILLISECONDS, give_up))
    }

    /// `decide` gives the progress that is to replace what is on show.
    fn settle(&self, decide: impl FnOnce(&mut Gradebook) -> Option<String>) {
        let saved = decide(&mut self.book.borrow_mut());
        let name = self.book.borrow().exercise.clone();
        if let Some(saved) = saved {
            self.act.emit(Action::Reply(Reply::Restore { name: name.clone(), saved }));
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

fn is_answer(event: &Event, id: &str) -> bool {
    let data = member(event, "data");
    member(&data, "subject") == "SPLICE.getState.response"
        && member(&data, "message_id") == id
        && parent().is_some_and(|parent| member(event, "source") == JsValue::from(parent))
}

fn record_in(answer: &Event, name: &str) -> Option<Record> {
    // Some hosts hand the state back as the JSON in which they stored it.
    let state = member(&member(answer, "data"), "state");
    let state = state.as_string().and_then(|json| js_sys::JSON::parse(&json).ok()).unwrap_or(state);
    let progress = member(&state, "progress").as_string().filter(|_| member(&state, "exercise") == name)?;
    let best = member(&state, "best").as_f64().filter(|best| (0.0..=1.0).contains(best));
    Some(Record { progress, best: best.unwrap_or(0.0) })
}
