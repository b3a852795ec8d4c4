//! The run-time of SCORM 1.2, in which a platform names the student and keeps the progress and the score.

use crate::browser::{member, window};
use crate::player::{Course, Standing};
use gloo_events::EventListener;
use js_sys::{Array, Date, Function};
use wasm_bindgen::prelude::*;

/// The standard has a search for the API end after so many windows.
const MAX_PARENTS: usize = 8;

pub struct Scorm {
    api: JsValue,
    /// Then its status is left alone, which the platform may have turned into "passed".
    was_completed: bool,
    _leaving: EventListener,
}

/// A window of another origin has no members.
fn api_above(window: JsValue) -> Option<JsValue> {
    let windows = std::iter::successors(Some(window), |window| {
        Some(member(window, "parent")).filter(JsValue::is_object)
    });
    windows
        .take(MAX_PARENTS)
        .map(|window| member(&window, "API"))
        .find(|api| member(api, "LMSInitialize").is_function())
}

/// Platforms answer with texts, but some with truth values or numbers.
fn call(api: &JsValue, method: &str, arguments: &[&str]) -> String {
    let arguments: Array = arguments.iter().map(|&text| JsValue::from(text)).collect();
    let answer = member(api, method)
        .dyn_into::<Function>()
        .ok()
        .and_then(|it| it.apply(api, &arguments).ok())
        .unwrap_or_default();
    let other = || answer.as_bool().map(|it| it.to_string()).or(answer.as_f64().map(|it| it.to_string()));
    answer.as_string().or_else(other).unwrap_or_default()
}

impl Scorm {
    pub fn connect() -> Option<Self> {
        let own = JsValue::from(window());
        let api = api_above(own.clone()).or_else(|| api_above(member(&member(&own, "top"), "opener")))?;
        // A page that was reloaded may find its session still open, and so this can fail and do no harm.
        call(&api, "LMSInitialize", &[""]);
        let (ending, start) = (api.clone(), Date::now());
        let _leaving = EventListener::new(&window(), "pagehide", move |_| {
            let seconds = ((Date::now() - start) / 1000.0) as u64;
            let time =
                format!("{:04}:{:02}:{:02}", (seconds / 3600).min(9999), seconds / 60 % 60, seconds % 60);
            call(&ending, "LMSSetValue", &["cmi.core.session_time", &time]);
            call(&ending, "LMSFinish", &[""]);
        });
        let status = call(&api, "LMSGetValue", &["cmi.core.lesson_status"]);
        let scorm = Self {
            api,
            was_completed: ["completed", "passed", "failed"].contains(&status.as_str()),
            _leaving,
        };
        // Without these two, Moodle completes the attempt when the student leaves.
        if !scorm.was_completed {
            scorm.set("cmi.core.lesson_status", "incomplete");
        }
        scorm.set("cmi.core.exit", "suspend");
        call(&scorm.api, "LMSCommit", &[""]);
        Some(scorm)
    }

    fn get(&self, name: &str) -> String {
        call(&self.api, "LMSGetValue", &[name])
    }

    fn set(&self, name: &str, value: &str) -> bool {
        call(&self.api, "LMSSetValue", &[name, value]) == "true"
    }

    pub fn student(&self) -> String {
        self.get("cmi.core.student_id")
    }

    pub fn saved(&self) -> String {
        self.get("cmi.suspend_data")
    }

    /// Gives whether the platform took it all. There is no score before the first answer.
    pub fn report(&self, standing: &Standing, course: &Course) -> bool {
        let raw = ((standing.score * 10_000.0).round() / 100.0).to_string();
        let mut values = vec![("cmi.suspend_data", standing.saved.as_str())];
        if course.marks.has_answers() {
            values.extend([
                ("cmi.core.score.min", "0"),
                ("cmi.core.score.max", "100"),
                ("cmi.core.score.raw", &raw),
            ]);
        }
        let is_completed =
            if course.marks.has_questions() { standing.is_finished } else { course.at == course.len() };
        values
            .extend((is_completed && !self.was_completed).then_some(("cmi.core.lesson_status", "completed")));
        let refused = values.into_iter().filter(|(name, value)| !self.set(name, value)).count();
        call(&self.api, "LMSCommit", &[""]) == "true" && refused == 0
    }
}
