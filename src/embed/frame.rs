//! The messages of a lesson in an iframe: its height, and the SPLICE protocol for scores and state.

use super::events::{progressed, quiz_of};
use super::object;
use crate::browser::member;
use crate::player::{Action, Reply, Session};
use crate::ui::Observer;
use gloo_events::EventListener;
use std::cell::{Cell, RefCell};
use wasm_bindgen::prelude::*;
use web_sys::Window;
use yew::Callback;

const GET_STATE: &str = "longhand-state";

pub struct Frame {
    act: Callback<Action>,
    /// The first exercise that the frame showed, which is the one set, and the listener for its state.
    set: RefCell<Option<(String, EventListener)>>,
    reports: Cell<usize>,
    _height: Option<Observer>,
}

fn window() -> Window {
    web_sys::window().unwrap_throw()
}

fn parent() -> Option<Window> {
    window().parent().ok()?.filter(|parent| *parent != window())
}

/// To any origin: a lesson does not know who embeds it, and tells nothing that is secret.
fn post(message: &JsValue) {
    parent().inspect(|parent| _ = parent.post_message(message, "*"));
}

impl Frame {
    pub fn new(act: Callback<Action>) -> Self {
        let ask = |_, height: f64| {
            post(&object([("subject", "lti.frameResize".into()), ("height", height.ceil().into())]))
        };
        let height =
            window().document().and_then(|document| document.body()).map(|body| Observer::new(&body, ask));
        Self { act, set: RefCell::default(), reports: Cell::default(), _height: height }
    }

    pub fn follow(&self, before: &Session, now: &Session) {
        let Some(quiz) = quiz_of(now) else { return };
        let mut set = self.set.borrow_mut();
        let (name, _) = set.get_or_insert_with(|| (quiz.name.clone(), self.ask_for_state(quiz.name.clone())));
        if progressed(before, now).is_some() && quiz.name == *name {
            let number = self.reports.replace(self.reports.get() + 1);
            post(&object([
                ("subject", "SPLICE.reportScoreAndState".into()),
                ("message_id", format!("longhand-{}-{number}", js_sys::Date::now()).into()),
                ("score", quiz.exercise.score().into()),
                (
                    "state",
                    object([("exercise", name.as_str().into()), ("progress", quiz.exercise.saved().into())]),
                ),
            ]));
        }
    }

    /// The exercise goes on meanwhile, since the host may never answer.
    fn ask_for_state(&self, name: String) -> EventListener {
        let act = self.act.clone();
        post(&object([("subject", "SPLICE.getState".into()), ("message_id", GET_STATE.into())]));
        EventListener::new(&window(), "message", move |event| {
            let data = member(event, "data");
            let is_reply = member(&data, "subject") == "SPLICE.getState.response"
                && member(&data, "message_id") == GET_STATE;
            let from_parent = parent().is_some_and(|parent| member(event, "source") == JsValue::from(parent));
            // Some hosts hand the state back as the JSON in which they stored it.
            let state = member(&data, "state");
            let state = state.as_string().and_then(|json| js_sys::JSON::parse(&json).ok()).unwrap_or(state);
            if let Some(saved) = member(&state, "progress")
                .as_string()
                .filter(|_| is_reply && from_parent && member(&state, "exercise") == name)
            {
                act.emit(Action::Reply(Reply::Restore { name: name.clone(), saved }));
            }
        })
    }
}
