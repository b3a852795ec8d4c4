//! The JavaScript API. Results cross as JSON, and refusals as plain objects that a worker can post.

use super::object;
use crate::browser::{Task, first_violation, request_of, traced};
use crate::request::{Purpose, Refusal};
use crate::study::{self, Job, Json, Trace, catalogue, find};
use crate::text::Words;
use js_sys::{Function, Promise, Uint8Array};
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::future_to_promise;

pub(super) fn refused(refusal: &Refusal) -> JsValue {
    object([
        ("code", refusal.code().name().into()),
        ("parameter", refusal.parameter().into()),
        ("message", refusal.to_string().into()),
    ])
}

#[wasm_bindgen]
pub fn lessons() -> String {
    catalogue(&Words::english()).to_string()
}

/// What a worker does. `report` hears how many steps are recorded so far.
#[wasm_bindgen]
pub fn work(method: &str, pairs: Vec<String>, report: &Function) -> Result<JsValue, JsValue> {
    let request = request_of(pairs);
    let text = |json: Json| json.to_string().into();
    let outcome = match method {
        "run" => study::run(&request).map(|outcome| text(outcome.json())),
        "find" => find(&request).map(|found| text(found.as_ref().map_or(Json::Null, Json::from))),
        "find-link" => find(&request).map(|found| found.map(|found| found.link()).into()),
        _ => Job::new(&request, Purpose::Trace)
            .and_then(|job| job.record(&mut |steps| _ = report.call1(&JsValue::NULL, &steps.into())))
            .map(|tape| Uint8Array::from(&tape.0[..]).into()),
    };
    outcome.map_err(|refusal| refused(&refusal))
}

#[wasm_bindgen]
pub struct Recorded {
    trace: Rc<Trace>,
    /// Freeing the trace ends a search through it.
    task: Task,
}

#[wasm_bindgen]
pub async fn trace(pairs: Vec<String>) -> Result<Recorded, JsValue> {
    let (job, task) =
        (Job::new(&request_of(pairs), Purpose::Trace).map_err(|refusal| refused(&refusal))?, Task::start());
    let trace = traced(job, Rc::new(|_| {}), &task.signal()).await.map_err(|refusal| refused(&refusal))?;
    Ok(Recorded { trace: trace.into(), task })
}

#[wasm_bindgen]
impl Recorded {
    pub fn length(&self) -> usize {
        self.trace.len()
    }

    pub fn result(&self) -> String {
        self.trace.results().json().to_string()
    }

    pub fn step(&self, index: f64) -> Option<String> {
        self.trace
            .step(index as usize)
            .filter(|_| index >= 0.0 && index.fract() == 0.0)
            .map(|step| step.json().to_string())
    }

    #[wasm_bindgen(js_name = firstViolation)]
    pub fn first_violation(&self) -> Promise {
        let (trace, signal) = (self.trace.clone(), self.task.signal());
        future_to_promise(async move {
            let found = first_violation(&trace, &signal).await;
            if signal.aborted() {
                Err(signal.reason())
            } else {
                Ok(found.map_or(JsValue::NULL, JsValue::from))
            }
        })
    }

    pub fn json(&self) -> String {
        self.trace.to_json()
    }
}
