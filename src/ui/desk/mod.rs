//! The stage of a program: its text, editable or typeset, beside the step on show and its invariants.

mod editor;
mod invariants;
mod language;
mod notices;
mod tools;
mod typeset;

pub use language::summary;
pub use notices::notices;
pub use tools::tasks;

use super::code::tally;
use super::stage::use_canvas;
use super::{Shared, Ui};
use crate::markup::prose;
use crate::player::Panel;
use crate::program::GAP;
use crate::request::Refusal;
use editor::Editor;
use invariants::Cards;
use std::rc::Rc;
use typeset::Typeset;
use yew::prelude::*;

/// Whether a refusal is told under the text.
pub fn shows_error(ui: &Ui, refusal: &Refusal) -> bool {
    refusal.parameter() == "code" && ui.session.has_program() && ui.shows(Panel::Code)
}

/// It stands with or without a run, so that the editor keeps its caret while the text cannot be read.
#[component]
pub fn Desk(ui: &Ui) -> Html {
    let session = &ui.session;
    let view = use_memo((session.clone(), ui.words.clone()), |(session, words)| {
        session.player.as_ref().map(|player| Shared(Rc::new(player.view(words))))
    });
    let (canvas, _) = use_canvas(ui, view.as_deref(), None);
    let is_idle = session.player.is_none();
    html! {
        <div class={classes!("desk", session.is_editing().then_some("editing"), is_idle.then_some("idle"))}>
            if ui.shows(Panel::Code) || ui.shows(Panel::Claims) {
                <div class="written">
                    if ui.shows(Panel::Code) { { text(ui) } }
                    if ui.shows(Panel::Claims) { <Cards ..ui.clone() /> }
                </div>
            }
            if ui.shows(Panel::Figure) || ui.shows(Panel::Narration) {
                <div class="running">
                    if ui.shows(Panel::Figure) {
                        <div class="figure" part="figure">
                            { canvas }
                            { tally(ui) }
                            if is_idle { <p class="waiting">{ ui.text("desk-idle") }</p> }
                            if session.is_stale() && !is_idle { <p class="out-of-date">{ ui.text("out-of-date") }</p> }
                        </div>
                    }
                    if let Some(view) = view.as_deref().filter(|_| ui.shows(Panel::Narration)) {
                        <div class="narration" part="narration" tabindex="0" role="group" aria-label={ui.text("panel-narration")}>
                            <p aria-live="polite" id="narration">{ Html::from(prose(&view.narration)) }</p>
                        </div>
                    }
                </div>
            }
        </div>
    }
}

fn text(ui: &Ui) -> Html {
    let session = &ui.session;
    let error = session.refusal().filter(|refusal| shows_error(ui, refusal));
    let player = session.player.as_ref().filter(|_| session.is_text_played());
    let current = player.and_then(|player| Some(player.trace.program()?.line(player.step)));
    let (text, faulty) = (AttrValue::from(session.text()), error.as_ref().and_then(|error| error.line));
    // A blank that waits to be filled is no mistake.
    let is_gap = faulty.and_then(|line| text.lines().nth(line - 1)).is_some_and(|line| line.contains(GAP));
    html! {
        <div class={classes!("code", is_gap.then_some("gap"))} part="code">
            { tools::bar(ui) }
            if session.is_editing() {
                <Editor ui={ui.clone()} {text} {current} {faulty} />
            } else {
                <Typeset words={ui.words.clone()} {text} {current} {faulty} />
            }
            if let Some(error) = error {
                <p class="error" id="code-error" part="error" role="alert">{ ui.say(&error.message) }</p>
            }
            if session.is_editing() { { tools::caption(ui) } }
        </div>
    }
}
