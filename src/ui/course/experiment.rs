//! An experiment of the lab as an item. The lab is another module, with a copy of Yew of its own.

use crate::browser::{Task, host, member, window};
use crate::text::Words;
use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{Element, Event, ShadowRootInit, ShadowRootMode};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub words: Words,
    pub link: String,
}

/// The root is closed, so that neither copy of Yew takes the other's events for its own.
fn mount_in(holder: &Element) -> Option<Element> {
    let root = holder.attach_shadow(&ShadowRootInit::new(ShadowRootMode::Closed)).ok()?;
    root.append_child(&window().document()?.create_element("div").ok()?.into()).ok()?.dyn_into().ok()
}

/// The lesson cannot see what has the focus in there. A clicker's keys go on to it, and the lab keeps those it needs.
fn keep_keys(event: &Event) {
    let key = member(event, "key").as_string().unwrap_or_default();
    let wanted_by = if key == " " { "input, select, button, summary" } else { "input, select" };
    let is_wanted =
        event.target().and_then(|it| it.dyn_into::<Element>().ok()?.matches(wanted_by).ok()) == Some(true);
    if is_wanted && !key.starts_with("Page") && key != "Escape" {
        event.stop_propagation();
    }
}

#[component]
pub fn Experiment(Props { words, link }: &Props) -> Html {
    let (holder, status) = (use_node_ref(), use_state_eq(|| Some("lab-loading")));
    let (node, link, report) = (holder.clone(), link.clone(), status.setter());
    use_effect_with((), move |()| {
        let (task, mount) = (Task::start(), node.cast::<Element>().as_ref().and_then(mount_in));
        let listeners = mount.map(|mount| {
            // The page around is to hear of the sequence, and not of the lab's own link.
            let listeners = [
                EventListener::new(&mount, "keydown", keep_keys),
                EventListener::new(&mount, "longhand-change", Event::stop_propagation),
            ];
            let signal = task.signal();
            spawn_local(async move {
                report.set(host().show_lab(&mount, &link, &signal).await.err().map(|_| "lab-failed"))
            });
            listeners
        });
        move || drop((task, listeners))
    });
    html! {
        <>
            if let Some(id) = *status { <p role="status">{ words.text(id) }</p> }
            <div class="experiment" ref={holder} tabindex="0" role="group" aria-label={words.text("lab-title")} />
        </>
    }
}
