//! Each `invariant` line as a claim, with the values at which the run last checked it.

use crate::markup::{Terms, formula};
use crate::study::Invariant;
use crate::text::{Math, say};
use crate::ui::Ui;
use yew::prelude::*;

/// Of a text with more, the latest to be checked are shown.
const MAX_CARDS: usize = 8;

pub fn cards(ui: &Ui) -> Option<Html> {
    let player = ui.session.player.as_ref()?;
    let mut invariants = player.trace.program()?.invariants(player.step);
    let latest = |invariant: &Invariant| invariant.checked.as_ref().map(|checked| checked.step);
    while invariants.len() > MAX_CARDS {
        let oldest = (0..invariants.len()).rev().min_by_key(|&at| latest(&invariants[at]))?;
        invariants.remove(oldest);
    }
    // The list may scroll, and what this step checks must not be out of sight.
    if let Some(at) = (0..invariants.len())
        .filter(|&at| latest(&invariants[at]).is_some())
        .max_by_key(|&at| latest(&invariants[at]))
    {
        invariants[..=at].rotate_right(1);
    }
    (!invariants.is_empty()).then(|| {
        html! {
            <div class="claims" part="claims">
                <div class="list" tabindex="0" role="group" aria-label={ui.text("invariant")}>
                    { for invariants.into_iter().map(|invariant| card(ui, invariant, player.step)) }
                </div>
            </div>
        }
    })
}

fn card(ui: &Ui, Invariant { line, symbols, checked }: Invariant, step: usize) -> Html {
    let shown = |math: Math| Html::from(formula(&ui.words.language().math(math), Terms::default()));
    let verdict = checked.as_ref().map(|checked| if checked.holds { "holds" } else { "fails" });
    let when = match &checked {
        None => Some(say!("desk-unreached")),
        Some(checked) => (checked.step != step).then(|| say!("desk-checked", step = checked.step)),
    };
    let values = checked.into_iter().flat_map(|checked| [checked.values].into_iter().chain(checked.sides));
    html! {
        <div class={classes!("claim", verdict)}>
            <p>
                <b>{ ui.say(&say!("desk-invariant", line = line.to_string())) }</b>
                if let Some(when) = when { <span class="source">{ ui.say(&when) }</span> }
                if let Some(verdict) = verdict { <span class="verdict">{ ui.text(verdict) }</span> }
            </p>
            <div class="sides">{ for [symbols].into_iter().chain(values).map(shown) }</div>
        </div>
    }
}
