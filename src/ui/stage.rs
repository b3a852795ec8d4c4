//! The step on show: figure, narration, code and claims.

use super::code::tally;
use super::picture::{Picture, moment};
use super::size::use_size;
use super::symbols::Definition;
use super::{Shared, Ui, question, side};
use crate::figure::Scene;
use crate::lesson::{Catalogued, Explanation};
use crate::markup::{prose, spot_of};
use crate::player::{Action, Panel, View};
use crate::request::Request;
use crate::text::{Spot, say};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

#[component]
pub fn Stage(ui: &Ui) -> Html {
    let (stage, pointed) = (use_node_ref(), use_state_eq(|| None::<Spot>));
    let view = use_memo((ui.session.clone(), ui.words.clone()), |(session, words)| {
        session.player.as_ref().map(|player| Shared(Rc::new(player.view(words))))
    });
    side::use_alerts(ui, view.as_deref());
    let (canvas, drawn) = use_canvas(ui, view.as_deref(), (*pointed).clone());
    let Some((player, view)) = ui.session.player.as_ref().zip(view.as_ref().as_ref()) else {
        return Html::default();
    };
    let point = {
        let pointed = pointed.setter();
        Callback::from(move |event: Event| {
            let term = event
                .target()
                .and_then(|target| target.dyn_into::<Element>().ok()?.closest("[data-spot]").ok()?);
            let leaving = event.type_().ends_with("out");
            pointed
                .set(term.filter(|_| !leaving).and_then(|term| spot_of(&term.get_attribute("data-spot")?)));
        })
    };
    let (by_pointer, by_focus) = (point.reform(PointerEvent::into), point.reform(FocusEvent::into));
    let has_side = ui.shows(Panel::Code) || ui.shows(Panel::Claims);
    let class = classes!(
        "stage",
        (has_side && ui.shows(Panel::Figure)).then_some("shared"),
        side::is_folded(ui).then_some("folded"),
        side::hint(ui).map(|_| "hinting"),
    );
    html! {
        <div {class} ref={&stage}>
            if ui.shows(Panel::Figure) {
                <div class="figure" part="figure">
                    { canvas }
                    if ui.shows(Panel::Code) && ui.layout.is_wide() { { tally(ui) } }
                    if ui.session.is_stale() { <p class="out-of-date">{ ui.text("out-of-date") }</p> }
                </div>
            }
            if ui.shows(Panel::Narration) || player.quiz.is_some() {
                <div class="narration" part="narration" tabindex="0" role="group" aria-label={ui.text("panel-narration")}>
                    <p aria-live="polite" id="narration">{ question::praise(ui) }{ Html::from(prose(&view.narration)) }</p>
                    if !ui.session.is_set() { { openings(ui, &view.explanation) } }
                    { question::below(ui, player, view.question) }
                </div>
            }
            if has_side {
                <div class="side" onpointerover={&by_pointer} onpointerout={by_pointer} onfocusin={&by_focus} onfocusout={by_focus}>
                    { side::panels(ui, player, view, drawn) }
                </div>
            }
            <Definition words={ui.words.clone()} stage={stage.clone()} step={player.step} />
        </div>
    }
}

/// The figure in the room that it has, and the values that it shows.
#[hook]
pub fn use_canvas(ui: &Ui, view: Option<&View>, pointed: Option<Spot>) -> (Html, Vec<Spot>) {
    let canvas = use_node_ref();
    let room = use_size(&canvas, ui.shows(Panel::Figure)).filter(|_| ui.shows(Panel::Figure));
    let shown = view.zip(ui.session.player.as_ref());
    let scene = shown.zip(room).map(|((view, player), room)| view.scene(player.room(room)));
    let drawn = scene.iter().flat_map(Scene::items).filter_map(|item| item.spot.clone()).collect();
    let values =
        scene.as_ref().map(|scene| ui.words.plain(&say!("figure-values", values = scene.transcript())));
    let svg = scene.zip(room).zip(shown).map(|((scene, room), (view, player))| {
        let scrolling = player.scrolling(view, &scene, room, &ui.words, pointed.as_ref());
        html! {
            <Picture scene={Shared(scene.into())} {scrolling} moment={moment(player)} motion={player.motion} pace={ui.session.pace()}
                {pointed} label={ui.text(if ui.session.has_program() { "desk-figure" } else { "figure" })} />
        }
    });
    let html = html! {
        <>
            <div class="canvas" ref={canvas}>{ svg }</div>
            <p id="figure-values" hidden=true>{ values }</p>
        </>
    };
    (html, drawn)
}

/// A button for each algorithm that the step uses.
fn openings(ui: &Ui, explanation: &Explanation) -> Html {
    let button = |request: Request| {
        let title = Catalogued::about_of(&request)?.words(&ui.words).text("title");
        Some(
            html! { <button type="button" class="opening" onclick={ui.on(Action::Descend(request))}>{ ui.say(&say!("open", title)) }</button> },
        )
    };
    explanation.inner_requests().into_iter().filter_map(button).collect()
}
