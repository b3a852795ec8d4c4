//! The step on show: figure, narration, code and claims.

use super::claims::{Claims, Tab};
use super::code::{Pseudocode, Tally};
use super::figure::use_room;
use super::picture::Picture;
use super::symbols::Definition;
use super::{Shared, Ui, question};
use crate::figure::Scene;
use crate::lesson::{Catalogued, Explanation};
use crate::markup::{prose, spot_of};
use crate::player::{Action, Panel};
use crate::request::Request;
use crate::text::{Spot, say};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

#[component]
pub fn Stage(ui: &Ui) -> Html {
    let (canvas, pointed) = (use_node_ref(), use_state_eq(|| None::<Spot>));
    let (stage, tab) = (use_node_ref(), use_state_eq(|| Tab::Step));
    let room = use_room(&canvas, ui.shows(Panel::Figure));
    let Some(player) = &ui.session.player else { return Html::default() };
    let view = Rc::new(player.view(&ui.words));
    let scene = room.filter(|_| ui.shows(Panel::Figure)).map(|room| view.scene(room));
    let drawn: Vec<Spot> = scene.iter().flat_map(Scene::items).filter_map(|item| item.spot.clone()).collect();
    let values =
        scene.as_ref().map(|scene| ui.words.plain(&say!("figure-values", values = scene.transcript())));
    let moment = (Rc::as_ptr(&player.trace).addr(), player.step, player.is_asking());
    let svg = scene.map(|scene| {
        html! { <Picture scene={Shared(scene.into())} {moment} motion={player.motion} pace={ui.session.pace()} pointed={(*pointed).clone()} label={ui.text("figure")} /> }
    });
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
    let has_main = ui.shows(Panel::Figure) || ui.shows(Panel::Narration) || player.quiz.is_some();
    html! {
        <div class="stage" ref={&stage}>
            if has_main {
                <div class="main">
                    if ui.shows(Panel::Figure) {
                        <div class="figure" part="figure">
                            <div class="canvas" ref={canvas}>{ svg }</div>
                            <p id="figure-values" hidden=true>{ values }</p>
                            if ui.shows(Panel::Code) {
                                <Tally ui={ui.clone()} trace={Shared(player.trace.clone())} step={player.step - usize::from(player.is_asking())} open={ui.shows(Panel::Claims).then(|| tab.setter())} />
                            }
                            if ui.session.is_stale() { <p class="out-of-date">{ ui.text("out-of-date") }</p> }
                        </div>
                    }
                    if ui.shows(Panel::Narration) || player.quiz.is_some() {
                        <div class="narration" part="narration" tabindex="0" role="group" aria-label={ui.text("panel-narration")}>
                            <p aria-live="polite" id="narration">{ question::praise(ui) }{ Html::from(prose(&view.narration)) }</p>
                            { openings(ui, &view.explanation) }
                            { question::below(ui, player, view.question) }
                        </div>
                    }
                </div>
            }
            if ui.shows(Panel::Code) || ui.shows(Panel::Claims) {
                <div class="side" onpointerover={&by_pointer} onpointerout={by_pointer} onfocusin={&by_focus} onfocusout={by_focus}>
                    if ui.shows(Panel::Code) {
                        <Pseudocode ui={ui.clone()} trace={Shared(player.trace.clone())} step={player.step} view={Shared(view.clone())} />
                    }
                    if ui.shows(Panel::Claims) { <Claims ui={ui.clone()} view={Shared(view)} {drawn} {tab} /> }
                </div>
            }
            <Definition words={ui.words.clone()} stage={stage.clone()} step={player.step} />
        </div>
    }
}

/// A button for each algorithm that the step uses.
fn openings(ui: &Ui, explanation: &Explanation) -> Html {
    let button = |request: Request| {
        let title = Catalogued::named(request.get("lesson")?).ok()?.about.words(&ui.words).text("title");
        Some(
            html! { <button type="button" class="opening" onclick={ui.on(Action::Descend(request))}>{ ui.say(&say!("open", title)) }</button> },
        )
    };
    explanation.inner_requests().into_iter().filter_map(button).collect()
}
