//! What must be true at this step, and the proof that it belongs to.

use super::{Shared, Ui, fault};
use crate::claim::{Claim, Scope};
use crate::lesson::About;
use crate::markup::{Terms, formula};
use crate::player::{Feedback, View};
use crate::study::Hint;
use crate::text::Spot;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub ui: Ui,
    pub view: Shared<View>,
    /// What the figure shows.
    pub drawn: Vec<Spot>,
}

#[component]
pub fn Claims(Props { ui, view, drawn }: &Props) -> Html {
    let (proving, list) = (use_state_eq(|| false), use_node_ref());
    let (explanation, scope) = (&view.explanation, &view.explanation.scope);
    use_following(&list, (*proving, explanation.case));
    use_fitting(&list, !*proving);
    let (Some(about), Some(player)) = (ui.session.about, &ui.session.player) else { return Html::default() };
    let body = match player.quiz.as_ref().and_then(|quiz| quiz.feedback.as_ref()) {
        _ if *proving => proof(ui, about, explanation.case),
        Some(Feedback::Wrong(Some(Hint(claim, supposed)))) => card(ui, claim, supposed, Some(drawn)),
        _ if view.question.is_some() => {
            explanation.claims.iter().map(|claim| card(ui, claim, scope, None)).collect()
        }
        _ if explanation.claims.is_empty() => {
            html! { <p class="proof">{ ui.phrase(format!("proof-{}", explanation.case)) }</p> }
        }
        _ => {
            let (holding, failing): (Vec<_>, Vec<_>) =
                explanation.claims.iter().partition(|claim| claim.holds(scope));
            let why = (!failing.is_empty()).then(|| fault::why(ui));
            let shown = |claim| card(ui, claim, scope, Some(drawn));
            failing.into_iter().map(shown).chain(why).chain(holding.into_iter().map(shown)).collect()
        }
    };
    let tab = |id, is_proof: bool| {
        let setter = proving.setter();
        html! { <button type="button" aria-pressed={(*proving == is_proof).to_string()} onclick={move |_| setter.set(is_proof)}>{ ui.text(id) }</button> }
    };
    html! {
        <div class="claims" part="claims">
            <p class="heading">{ tab("heading-claims", false) }{ tab("heading-proof", true) }</p>
            <div class="list" ref={list} tabindex="0" role="group" aria-label={ui.text(if *proving { "heading-proof" } else { "heading-claims" })}>{ body }</div>
        </div>
    }
}

/// Without `drawn` the claim stands in symbols alone, since its values would answer a question.
pub fn card(ui: &Ui, claim: &Claim, scope: &Scope, drawn: Option<&[Spot]>) -> Html {
    let language = ui.words.language();
    let verdict = drawn.map(|_| if claim.holds(scope) { "holds" } else { "fails" });
    let symbols = formula(
        &language.math(claim.symbols(scope)),
        Terms { drawn: drawn.unwrap_or(&[]), focusable: false },
    );
    let values =
        drawn.map(|drawn| formula(&language.math(claim.values(scope)), Terms { drawn, focusable: true }));
    html! {
        <div class={classes!("claim", verdict)}>
            <p>
                <b>{ ui.phrase(format!("claim-{}", claim.id)) }</b>
                <span class="source">{ ui.say(&claim.source.citation()) }</span>
                if let Some(verdict) = verdict { <span class="verdict">{ ui.text(verdict) }</span> }
            </p>
            <div class="sides">{ for [symbols].into_iter().chain(values).map(Html::from) }</div>
        </div>
    }
}

fn proof(ui: &Ui, about: &About, current: &str) -> Html {
    let paragraph = |case: &&str| html! { <p class="proof" aria-current={(*case == current).then_some("step")}>{ ui.phrase(format!("proof-{case}")) }</p> };
    html! {
        <>
            { for about.proof.iter().map(paragraph) }
            <p class="reference">{ ui.say(&about.source.citation()) }{ ". " }{ ui.say(&about.source.reference()) }{ "." }</p>
        </>
    }
}

/// Scrolls the list, and never the page, to the marked paragraph.
#[hook]
fn use_following(list: &NodeRef, marked: (bool, &'static str)) {
    let list = list.clone();
    use_effect_with(marked, move |_| {
        if let Some(list) = list.cast::<HtmlElement>() {
            let current = list.query_selector("[aria-current]").ok().flatten();
            list.set_scroll_top(
                current.map_or(0, |current| current.unchecked_into::<HtmlElement>().offset_top() - 24),
            );
        }
    });
}

/// Sets claims a little smaller rather than let one slip out of sight. The proof scrolls instead.
#[hook]
fn use_fitting(list: &NodeRef, shrinks: bool) {
    let list = list.clone();
    use_effect(move || {
        let Some(list) = list.cast::<HtmlElement>() else { return };
        for size in ["100%", "93%", "86%", "80%"] {
            _ = list.style().set_property("font-size", size);
            if !shrinks || list.scroll_height() <= list.client_height() {
                break;
            }
        }
    });
}
