//! Each `invariant` line as a claim, with the values at which the run last checked it.

use crate::markup::{Terms, formula};
use crate::study::{Checked, Invariant};
use crate::text::{Math, say};
use crate::ui::Ui;
use crate::ui::scrolling::{find, reveal, use_scrolling};
use web_sys::HtmlElement;
use yew::prelude::*;

/// Of a text with more, the latest to be checked are shown.
const MAX_CARDS: usize = 8;

#[component]
pub fn Cards(ui: &Ui) -> Html {
    let (list, step) = (use_node_ref(), ui.session.player.as_ref().map_or(0, |player| player.step));
    let program = ui.session.player.as_ref().and_then(|player| player.trace.program());
    let mut invariants = program.map(|program| program.invariants(step)).unwrap_or_default();
    let when = |invariant: &Invariant| invariant.checked.as_ref().map(|checked| checked.step);
    while let Some(oldest) = (0..invariants.len())
        .rev()
        .min_by_key(|&at| when(&invariants[at]))
        .filter(|_| invariants.len() > MAX_CARDS)
    {
        invariants.remove(oldest);
    }
    let latest = (0..invariants.len()).rev().max_by_key(|&at| when(&invariants[at]));
    use_scrolling(&list, latest, keep_in_view, keep_in_view);
    html! {
        if !invariants.is_empty() {
            <div class="claims" part="claims">
                <div class="list" ref={list} tabindex="0" role="group" aria-label={ui.text("invariant")}>
                    { for invariants.into_iter().map(|invariant| card(ui, invariant, step)) }
                </div>
            </div>
        }
    }
}

fn keep_in_view(list: &HtmlElement, card: &Option<usize>) {
    card.and_then(|at| find(list, &format!(".claim:nth-child({})", at + 1)))
        .inspect(|card| reveal(list, card));
}

fn card(ui: &Ui, Invariant { line, symbols, checked }: Invariant, step: usize) -> Html {
    let shown = |math: Math| Html::from(formula(&ui.words.language().math(math), Terms::default()));
    let verdict = checked.as_ref().map(|checked| if checked.holds { "holds" } else { "fails" });
    let when = match &checked {
        None => Some(say!("desk-unreached")),
        Some(checked) => (checked.step != step).then(|| say!("desk-checked", step = checked.step)),
    };
    html! {
        <div class={classes!("claim", verdict)}>
            <p>
                <b>{ ui.say(&say!("desk-invariant", line = line.to_string())) }</b>
                if let Some(when) = when { <span class="source">{ ui.say(&when) }</span> }
                if let Some(verdict) = verdict { <span class="verdict">{ ui.text(verdict) }</span> }
            </p>
            <div class="sides">
                { shown(symbols) }
                if let Some(Checked { values, sides, holds, .. }) = checked {
                    { shown(values) }
                    if let Some(sides) = sides { <span>if !holds { { ui.text("desk-but") }{ " " } }{ shown(sides) }</span> }
                }
            </div>
        </div>
    }
}
