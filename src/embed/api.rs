//! The part of the JavaScript API that stays on the page. Results cross as JSON.

use super::refused;
use crate::browser::{Task, first_violation, learn, packed, request_of, traced};
use crate::request::Purpose;
use crate::study::{self, Job, Trace, catalogue};
use js_sys::Promise;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::future_to_promise;

#[wasm_bindgen]
pub async fn lessons(pairs: Vec<String>) -> String {
    catalogue(&learn(request_of(pairs).language()).await).to_string()
}

#[wasm_bindgen]
pub async fn code(pairs: Vec<String>) -> Result<String, JsValue> {
    let request = request_of(pairs);
    learn(request.language()).await;
    study::code(&request).map_err(|refusal| refused(&refusal))
}

#[wasm_bindgen]
pub async fn pack(pairs: Vec<String>) -> Result<JsValue, JsValue> {
    let task = Task::start();
    packed(request_of(pairs), &task.signal()).await.map_err(|refusal| refused(&refusal))
}

#[wasm_bindgen]
pub struct Recorded {
    trace: Rc<Trace>,
    /// Freeing the trace ends a search through it.
    task: Task,
}

#[wasm_bindgen]
pub async fn trace(pairs: Vec<String>) -> Result<Recorded, JsValue> {
    let (request, task) = (request_of(pairs), Task::start());
    learn(request.language()).await;
    let trace = async { traced(Job::new(&request, Purpose::Trace)?, Rc::new(|_| {}), &task.signal()).await };
    let trace =
        trace.await.and_then(Trace::if_ended).map_err(|refusal| refused(&refusal.spoken_as(&request)))?;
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
