//! Has a worker measure a plan's probes, one after another.

use crate::browser::{Task, host, member, pairs, why_it_failed};
use crate::lab::{Plan, Reading};
use crate::text::Words;
use crate::ui::Shared;
use gloo_timers::future::TimeoutFuture;
use js_sys::Float64Array;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::AbortSignal;
use yew::prelude::*;

/// So that typing a number does not start a run for each of its digits.
const SETTLING_MILLISECONDS: u32 = 150;

#[derive(Clone)]
pub struct Run {
    pub plan: Rc<Plan>,
    pub readings: Vec<Reading>,
    pub is_going: bool,
}

async fn carry_out(plan: Rc<Plan>, signal: AbortSignal, show: UseStateSetter<Option<Rc<Run>>>) {
    let mut run = Run { is_going: !plan.probes.is_empty(), plan: plan.clone(), readings: Vec::new() };
    show.set(Some(run.clone().into()));
    TimeoutFuture::new(SETTLING_MILLISECONDS).await;
    for probe in plan.probes.iter().take_while(|_| !signal.aborted()) {
        let reply = JsFuture::from(host().work("probe", pairs(&probe.request), None, &signal)).await;
        if signal.aborted() {
            return;
        }
        run.readings.push(reply.map(|values| values.unchecked_into::<Float64Array>().to_vec()).map_err(
            |error| {
                member(&error, "code")
                    .as_string()
                    .and(member(&error, "message").as_string())
                    .unwrap_or_else(|| Words::of(probe.request.language()).plain(&why_it_failed(&error)))
            },
        ));
        run.is_going = run.readings.len() < plan.probes.len();
        show.set(Some(run.clone().into()));
    }
}

/// The run of the last good plan, and the ways to repeat it and to stop it.
#[hook]
pub fn use_run(plan: Option<Shared<Plan>>) -> (Option<Rc<Run>>, Callback<MouseEvent>, Callback<MouseEvent>) {
    let (run, round, task) = (use_state(|| None::<Rc<Run>>), use_state(|| 0), use_mut_ref(|| None));
    let (show, running) = (run.setter(), task.clone());
    use_effect_with((plan, *round), move |(plan, _)| {
        if let Some(Shared(plan)) = plan {
            spawn_local(carry_out(plan.clone(), running.borrow_mut().insert(Task::start()).signal(), show));
        }
    });
    let running = task.clone();
    use_effect_with((), |_| move || drop(running.take()));
    let shown = (*run).clone();
    let cancel = Callback::from(move |_| {
        task.take();
        run.set(run.as_ref().map(|run| Rc::new(Run { is_going: false, ..Run::clone(run) })));
    });
    (shown, Callback::from(move |_| round.set(*round + 1)), cancel)
}
