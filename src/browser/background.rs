//! Long work that leaves the page alive: in a worker, or in slices between frames.

use super::{host, learn, member, pairs, request_of, why_it_failed};
use crate::export::Kind;
use crate::player::Progress;
use crate::request::{Code, Refusal, Request};
use crate::study::{Examination, Indexing, Job, Trace};
use crate::text::say;
use crate::trace::Tape;
use gloo_timers::callback::Timeout;
use gloo_timers::future::TimeoutFuture;
use js_sys::{Date, JSON, Uint8Array};
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{AbortController, AbortSignal};

/// A run of fewer digit products is recorded before a worker could have started.
const LIGHT_WORK: f64 = 1e5;
/// A program that is done by then needs no notice, which would flash at every edit.
const NOTICE_MILLISECONDS: u32 = 700;
const SLICE_MILLISECONDS: f64 = 12.0;
const SLICE_BYTES: usize = 1 << 15;

/// Work that is called off when this is dropped.
pub struct Task(AbortController);

impl Task {
    pub fn start() -> Self {
        Self(AbortController::new().unwrap_throw())
    }

    pub fn signal(&self) -> AbortSignal {
        self.0.signal()
    }
}

impl Drop for Task {
    fn drop(&mut self) {
        self.0.abort();
    }
}

/// Calls `slice` until it says that it is done, and `between` whenever the page gets a turn.
async fn sliced(signal: &AbortSignal, mut slice: impl FnMut() -> bool, between: impl Fn()) -> Option<()> {
    let mut start = Date::now();
    while !slice() {
        if Date::now() - start > SLICE_MILLISECONDS {
            between();
            TimeoutFuture::new(0).await;
            start = Date::now();
        }
        if signal.aborted() {
            return None;
        }
    }
    Some(())
}

async fn recorded(job: &Job, report: Rc<dyn Fn(Progress)>, signal: &AbortSignal) -> Result<Tape, Refusal> {
    if job.is_program() {
        let _notice = Timeout::new(NOTICE_MILLISECONDS, move || report(Progress::Running));
        let bytes = in_worker("transcribe", &job.form.request, signal).await?;
        return Ok(Tape(bytes.unchecked_into::<Uint8Array>().to_vec()));
    }
    if job.work < LIGHT_WORK {
        return job.record(&mut |_| {});
    }
    job.check_length()?;
    report(Progress::Recording(0));
    let heard = Closure::<dyn Fn(usize)>::new(move |steps| report(Progress::Recording(steps)));
    let work = host().work("record", pairs(&job.form.request), Some(heard.as_ref().unchecked_ref()), signal);
    match JsFuture::from(work).await {
        Ok(bytes) => Ok(Tape(bytes.unchecked_into::<Uint8Array>().to_vec())),
        // The request was accepted here, so the worker can refuse only its length.
        Err(error) if member(&error, "code") == "limit" => Err(job.too_long()),
        Err(error) => Err(failed(&error)),
    }
}

/// The worker puts its own refusals into words.
async fn in_worker(method: &str, request: &Request, signal: &AbortSignal) -> Result<JsValue, Refusal> {
    JsFuture::from(host().work(method, pairs(request), None, signal)).await.map_err(|error| {
        let text = |name| member(&error, name).as_string().unwrap_or_default();
        match Code::ALL.into_iter().find(|code| code.name() == text("code")) {
            Some(code) => {
                let mut refusal = Refusal::relayed(code, &text("parameter"), text("message"));
                refusal.line = member(&error, "line").as_f64().map(|line| line as usize);
                refusal
            }
            None => failed(&error),
        }
    })
}

pub async fn examined(request: &Request, signal: &AbortSignal) -> Result<Examination, Refusal> {
    let json = in_worker("examine", request, signal).await?.as_string().unwrap_or_default();
    let found = JSON::parse(&json).map_err(|error| failed(&error))?;
    let counterexample = member(&found, "counterexample").dyn_into::<js_sys::Object>().ok();
    Ok(Examination {
        passed: member(&found, "passed").is_truthy(),
        tried: member(&found, "tried").as_f64().unwrap_or(0.0) as usize,
        reason: member(&found, "reason").as_string().unwrap_or_default(),
        counterexample: counterexample.map(|request| {
            let texts = js_sys::Object::entries(&request).flat(1);
            request_of(texts.iter().filter_map(|text| text.as_string()).collect())
        }),
    })
}

/// The bytes of a sequence in the form that `order` names.
pub async fn packed(order: Request, signal: &AbortSignal) -> Result<JsValue, Refusal> {
    learn(order.language()).await;
    let unreachable = || Code::Limit.of("kind", say!("export-unreachable")).spoken_as(&order);
    let material = match Kind::of(&order).map_err(|refusal| refusal.spoken_as(&order))? {
        // A bundle has no site, and so no offline file.
        kind if kind.holds_longhand() && host().site().is_none() => return Err(unreachable()),
        kind if kind.holds_longhand() => host().offline().await.map_err(|_| unreachable())?,
        Kind::Worksheet => {
            host().add_fonts();
            host().fonts().await.unwrap_or_default()
        }
        _ => JsValue::UNDEFINED,
    };
    in_worker("pack", &order.with("material", material.as_string().unwrap_or_default()), signal).await
}

fn failed(error: &JsValue) -> Refusal {
    Code::Limit.of("lesson", why_it_failed(error))
}

pub async fn traced(job: Job, report: Rc<dyn Fn(Progress)>, signal: &AbortSignal) -> Result<Trace, Refusal> {
    let tape = recorded(&job, report.clone(), signal).await?;
    let (mut indexing, done) = (Indexing::new(job, tape), std::cell::Cell::new(0.0));
    let slice = || {
        done.set(indexing.advance(SLICE_BYTES));
        done.get() >= 1.0
    };
    sliced(signal, slice, || report(Progress::Indexing(done.get())))
        .await
        .ok_or_else(|| failed(&signal.reason()))?;
    Ok(indexing.finish())
}

pub async fn first_violation(trace: &Trace, signal: &AbortSignal) -> Option<usize> {
    if let Some(program) = trace.program() {
        return program.first_violation();
    }
    let (mut next, mut found) = (0, None);
    let slice = || {
        found = trace.violation_in(next..next + 1);
        next += 1;
        found.is_some() || next >= trace.len()
    };
    sliced(signal, slice, || {}).await?;
    found
}
