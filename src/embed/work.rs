//! What a worker does. Each module knows the methods of its feature.

use super::{object, refused};
use crate::browser::request_of;
use crate::request::{Purpose, Refusal, Request};
use crate::study::{self, Job, Json, find};
use crate::text::Words;
use js_sys::{Function, Reflect, Uint8Array};
use wasm_bindgen::prelude::*;

/// The methods whose answers have sentences in them.
const SPEAKING: [&str; 3] = ["transcribe", "examine", "pack"];

/// `report` hears how many steps are recorded so far. A refusal in a language that is not known yet
/// names it in `needs`, and the caller may ask again with that language's `text`.
#[wasm_bindgen]
pub fn work(
    method: &str,
    pairs: Vec<String>,
    report: &Function,
    text: Option<String>,
) -> Result<JsValue, JsValue> {
    let request = request_of(pairs);
    let (language, may_ask) = (request.language(), text.is_none());
    text.into_iter().filter(|text| !text.is_empty()).for_each(|text| Words::learn(language, text));
    let needs = (may_ask && !Words::knows(language)).then(|| JsValue::from(language.tag()));
    if let Some(needs) = needs.clone().filter(|_| SPEAKING.contains(&method)) {
        return Err(object([("needs", needs)]));
    }
    carry_out(method, &request, report).map_err(|refusal| {
        let refused = refused(&refusal.clone().spoken_as(&request));
        _ = Reflect::set(&refused, &"line".into(), &refusal.line.into());
        _ = Reflect::set(&refused, &"needs".into(), &needs.into());
        refused
    })
}

fn carry_out(method: &str, request: &Request, report: &Function) -> Result<JsValue, Refusal> {
    let text = |json: Json| json.to_string().into();
    Ok(match method {
        #[cfg(feature = "lab")]
        "run" => text(study::run(request)?.json()),
        #[cfg(feature = "lab")]
        "time" => {
            let (results, milliseconds) = study::time(request, &super::lab::now)?;
            text(Json::object([("result", results.json()), ("milliseconds", Json::Number(milliseconds))]))
        }
        #[cfg(feature = "lab")]
        "transcribe" => {
            Uint8Array::from(&study::transcribe(&Job::new(request, Purpose::Trace)?)?.0[..]).into()
        }
        #[cfg(feature = "lab")]
        "examine" => text(study::examine(request)?.json()),
        #[cfg(feature = "lab")]
        "probe" => super::lab::probe(request)?.into(),
        #[cfg(feature = "page")]
        "find" => text(find(request)?.as_ref().map_or(Json::Null, Json::from)),
        #[cfg(feature = "page")]
        "pack" => {
            let mut order = request.clone();
            let material = order.take("material").unwrap_or_default();
            Uint8Array::from(&crate::export::pack(&order, &material)?[..]).into()
        }
        #[cfg(feature = "page")]
        "find-link" => find(request)?.map(|found| found.link()).into(),
        _ => {
            let tape = Job::new(request, Purpose::Trace)?
                .record(&mut |steps| _ = report.call1(&JsValue::NULL, &steps.into()))?;
            Uint8Array::from(&tape.0[..]).into()
        }
    })
}
