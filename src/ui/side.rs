//! The code and the claims, and the tabs that choose among them.

use super::claims::Claims;
use super::code::Pseudocode;
use super::{Shared, Ui};
use crate::player::{Action, Alert, Panel, Player, Tab, View};
use crate::study::Hint;
use crate::text::Spot;
use yew::prelude::*;

/// Whether the side shows the invariant and no more.
pub fn is_folded(ui: &Ui) -> bool {
    ui.layout.folds && !ui.session.folds.is_unfolded()
}

fn has_code_tab(ui: &Ui) -> bool {
    !ui.layout.is_wide() && ui.shows(Panel::Code) && ui.shows(Panel::Claims)
}

/// The tab on show, if the side is not folded.
pub fn tab(ui: &Ui) -> Option<Tab> {
    let tab = ui.session.folds.tab();
    (!is_folded(ui)).then_some(if tab == Tab::Code && !has_code_tab(ui) { Tab::Step } else { tab })
}

/// The hint at a wrong answer, while its tab is on show.
pub fn hint(ui: &Ui) -> Option<&Hint> {
    ui.session.player.as_ref()?.quiz.as_ref()?.hint().filter(|_| tab(ui) == Some(Tab::Step))
}

pub fn heading(tab: Tab) -> &'static str {
    match tab {
        Tab::Step => "heading-claims",
        Tab::Code => "heading-code",
        Tab::Proof | Tab::Corrections => "heading-proof",
        Tab::Symbols => "heading-symbols",
    }
}

/// Where the side folds, pressing the open tab folds it.
pub fn tabs(ui: &Ui) -> Html {
    let button = |own: Tab| {
        let is_open = tab(ui).map(heading) == Some(heading(own));
        ui.switch(ui.text(heading(own)), is_open, Action::Tab((!is_open || !ui.layout.folds).then_some(own)))
    };
    let tabs = [Tab::Step, Tab::Code, Tab::Proof, Tab::Symbols].into_iter();
    html! {
        <p class={classes!("heading", "tabs", ui.layout.folds.then_some("folding"))}>
            { for tabs.filter(|&tab| tab != Tab::Code || has_code_tab(ui)).map(button) }
        </p>
    }
}

pub fn panels(ui: &Ui, player: &Player, view: &Shared<View>, drawn: Vec<Spot>) -> Html {
    let is_code_hidden = match tab(ui) {
        _ if !ui.shows(Panel::Claims) => false,
        Some(Tab::Code) => false,
        Some(Tab::Step | Tab::Symbols) => has_code_tab(ui),
        Some(Tab::Proof | Tab::Corrections) | None => true,
    };
    html! {
        <>
            if ui.shows(Panel::Code) {
                <Pseudocode ui={ui.clone()} trace={Shared(player.trace.clone())} step={player.step} view={view.clone()} hidden={is_code_hidden} />
            }
            if ui.shows(Panel::Claims) { <Claims ui={ui.clone()} view={view.clone()} {drawn} /> }
        </>
    }
}

/// Unfolds the side for each new hint, and when other claims fail than before. The viewer may fold it again.
#[hook]
pub fn use_alerts(ui: &Ui, view: Option<&View>) {
    let player = ui.session.player.as_ref();
    let failing: Vec<_> = view
        .filter(|view| view.question.is_none())
        .into_iter()
        .flat_map(|view| view.explanation.claims.iter().filter(|claim| !claim.holds(&view.explanation.scope)))
        .map(|claim| claim.id)
        .collect();
    let hint = player.and_then(|player| player.quiz.as_ref()?.hint().cloned());
    let (act, is_alerted) = (ui.act.clone(), ui.session.folds.is_alerted());
    use_effect_with(
        (player.map(|player| Shared(player.trace.clone())), failing, hint),
        move |(_, failing, hint)| {
            let alert =
                hint.as_ref().map(|_| Alert::Hint).or((!failing.is_empty()).then_some(Alert::Failure));
            if alert.is_some() || is_alerted {
                act.emit(Action::Alert(alert));
            }
        },
    );
}
