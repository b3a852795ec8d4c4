//! Definitions: of the symbol that is pointed at, and of all on the page.

use super::{Ui, use_previous};
use crate::browser::member;
use crate::markup::prose;
use crate::study::Trace;
use crate::text::{Glossary, Words};
use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Element, window};
use yew::prelude::*;

pub fn list(ui: &Ui, trace: &Trace, step: usize) -> Html {
    let symbols = [trace.standing_symbols(&ui.words), trace.symbols_at(step, &ui.words)].concat();
    let glossary = Glossary::of(&ui.words);
    html! { <ul class="glossary">{ for glossary.lines_for(&symbols).map(|line| html! { <li>{ Html::from(prose(line)) }</li> }) }</ul> }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub words: Words,
    /// What holds the symbols. The definition is placed within it.
    pub stage: NodeRef,
    /// Another step has other symbols under the pointer.
    pub step: usize,
}

/// A symbol, and the middle of its top edge.
#[derive(PartialEq)]
struct Pointed(String, f64, f64);

/// It listens by itself, so that pointing draws nothing else anew.
#[component]
pub fn Definition(Props { words, stage, step }: &Props) -> Html {
    let (pointed, glossary) = (use_state_eq(|| None), use_memo(words.clone(), Glossary::of));
    let point = pointed.setter();
    // An effect could come after the viewer has pointed at a symbol of the new step.
    if use_previous(*step) != Some(*step) {
        point.set(None);
    }
    use_effect_with(stage.clone(), move |stage| {
        let listeners = stage.cast::<Element>().map(|stage| listen(&stage, &point));
        move || drop(listeners)
    });
    let Some(Pointed(symbol, x, y)) = &*pointed else { return Html::default() };
    // A stretch of digits is defined by its number and by the notation.
    let symbols: Vec<_> =
        [symbol.clone()].into_iter().chain(symbol.contains('…').then(|| "…".to_owned())).collect();
    let lines: Vec<_> =
        glossary.lines_for(&symbols).map(|line| html! { <p>{ Html::from(prose(line)) }</p> }).collect();
    html! {
        if !lines.is_empty() { <div class="definition" role="tooltip" ~style={format!("--x:{x}px;top:{y}px")}>{ lines }</div> }
    }
}

fn listen(stage: &Element, point: &UseStateSetter<Option<Pointed>>) -> Vec<EventListener> {
    let follow = |kind| {
        let (frame, point) = (stage.clone(), point.clone());
        EventListener::new(stage, kind, move |event| point.set(pointed(event, &frame)))
    };
    let dismiss = |target: &web_sys::EventTarget, kind, is_meant: fn(&Event) -> bool| {
        let point = point.clone();
        // A list that scrolls tells no one above it, but they can listen on the event's way down.
        EventListener::new_with_options(
            target,
            kind,
            EventListenerOptions::run_in_capture_phase(),
            move |event| {
                if is_meant(event) {
                    point.set(None);
                }
            },
        )
    };
    // A tap moves the focus after it has pointed, and clicks after that.
    let mut listeners = Vec::from(["pointerover", "focusin", "click"].map(follow));
    listeners.push(dismiss(stage, "focusout", |_| true));
    // A finger leaves as soon as it has tapped.
    listeners.push(dismiss(stage, "pointerout", |event| member(event, "pointerType") != "touch"));
    // The figure scrolls to the very term that is pointed at.
    listeners.push(dismiss(stage, "scroll", |event| {
        member(&member(event, "target"), "className") != "window scrolls"
    }));
    listeners
        .extend(window().map(|window| dismiss(&window, "keydown", |event| member(event, "key") == "Escape")));
    listeners
}

fn pointed(event: &Event, stage: &Element) -> Option<Pointed> {
    let target: Element = event.target()?.dyn_into().ok()?;
    let symbol = match event.type_().as_str() {
        "focusin" => {
            target.has_attribute("data-spot").then(|| target.query_selector("[data-symbol]").ok()?)??
        }
        _ => target.closest("[data-symbol]").ok()??,
    };
    let (frame, at) = (stage.get_bounding_client_rect(), symbol.get_bounding_client_rect());
    Some(Pointed(
        symbol.get_attribute("data-symbol")?,
        at.left() + at.width() / 2.0 - frame.left(),
        at.top() - frame.top(),
    ))
}
