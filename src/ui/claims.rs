//! What must be true at this step, and the proof that it belongs to.

use super::proof::{self, WholeProof};
use super::scrolling::{find, use_scrolling};
use super::{Shared, Ui, fault, symbols};
use crate::claim::{Claim, ClaimRole, Scope, Source};
use crate::markup::{Terms, formula};
use crate::player::{Feedback, Panel, View};
use crate::study::{Hint, first_false};
use crate::text::Spot;
use web_sys::HtmlElement;
use yew::prelude::*;

/// What stands below the invariant.
#[derive(Clone, Copy, PartialEq)]
pub enum Tab {
    Step,
    Proof,
    /// The whole proof, scrolled to its corrections.
    Corrections,
    Symbols,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub ui: Ui,
    pub view: Shared<View>,
    /// What the figure shows.
    pub drawn: Vec<Spot>,
    pub tab: UseStateHandle<Tab>,
}

#[component]
pub fn Claims(props @ Props { ui, view, tab, .. }: &Props) -> Html {
    let list = use_node_ref();
    let moment = ui.session.player.as_ref().map(|player| (Shared(player.trace.clone()), player.step));
    use_scrolling(&list, (**tab, (moment.clone(), view.question.is_some())), follow, follow_false_line);
    let Some((trace, step)) = moment else { return Html::default() };
    let (explanation, open) = (&view.explanation, tab.setter());
    let (heading, body) = match **tab {
        Tab::Step => ("heading-claims", this_step(props)),
        Tab::Symbols => ("heading-symbols", symbols::list(ui, &trace, step)),
        _ => {
            let is_asking = view.question.is_some();
            (
                "heading-proof",
                html! { <WholeProof ui={ui.clone()} {trace} {step} {is_asking} open={open.clone()} /> },
            )
        }
    };
    let invariants = explanation
        .claims
        .iter()
        .filter(|claim| claim.role == ClaimRole::Invariant && view.question.is_none());
    let button = |(id, tab): (&'static str, Tab)| {
        let open = open.clone();
        html! { <button type="button" aria-pressed={(id == heading).to_string()} onclick={move |_| open.set(tab)}>{ ui.text(id) }</button> }
    };
    let tabs =
        [("heading-claims", Tab::Step), ("heading-proof", Tab::Proof), ("heading-symbols", Tab::Symbols)];
    html! {
        <div class={classes!("claims", (heading == "heading-proof").then_some("whole"))} part="claims">
            <p class="heading">{ for tabs.map(button) }</p>
            { for invariants.map(|claim| discreet_card(props, claim)) }
            <div class="list" ref={list} tabindex="0" role="group" aria-label={ui.text(heading)}>{ body }</div>
        </div>
    }
}

/// The step's claims besides the invariant, and the parts of the proof that it uses.
fn this_step(props @ Props { ui, view, drawn, tab }: &Props) -> Html {
    let (explanation, scope, open) = (&view.explanation, &view.explanation.scope, &tab.setter());
    let feedback = ui.session.player.as_ref().and_then(|player| player.quiz.as_ref()?.feedback.as_ref());
    if let Some(Feedback::Wrong(Some(Hint(claim, supposed)), _)) = feedback {
        return card(ui, claim, supposed, Some(drawn), Some(open));
    } else if view.question.is_some() {
        return explanation.claims.iter().map(|claim| card(ui, claim, scope, None, Some(open))).collect();
    }
    let others = explanation.claims.iter().filter(|claim| claim.role != ClaimRole::Invariant);
    let (mut holding, failing): (Vec<&Claim>, Vec<_>) = others.partition(|claim| claim.holds(scope));
    // What stands beside the code, or is a line of the proof, is not said twice.
    let lines = || view.argument.iter().flat_map(|worked| &worked.part.lines);
    holding.retain(|claim| claim.role != ClaimRole::Line || !ui.shows(Panel::Code));
    holding.retain(|claim| lines().all(|line| line.formula != claim.formula));
    // The cost comes last, as it does in the proof.
    let (cost, holding): (Vec<&Claim>, Vec<_>) = holding.into_iter().partition(|claim| claim.id == "cost");
    let broken = first_false(&view.argument);
    let why = (broken.is_none() && !explanation.holds()).then(|| fault::why(ui));
    let shown = |claim| discreet_card(props, claim);
    let parts = view.argument.iter().enumerate().map(|(at, worked)| {
        let broken = broken.filter(|(part, _)| *part == at).map(|(_, line)| line);
        let part = proof::Shown {
            part: &worked.part,
            worked: Some(worked),
            broken,
            claims: &explanation.claims,
            drawn,
        };
        html! { <section class="part">{ part.html(ui, open) }</section> }
    });
    let theorem = ui
        .session
        .player
        .as_ref()
        .filter(|player| player.step == 0)
        .map(|player| proof::theorem(ui, &player.trace, open));
    failing
        .into_iter()
        .map(shown)
        .chain(why)
        .chain(theorem)
        .chain(holding.into_iter().map(shown))
        .chain(parts)
        .chain(cost.into_iter().map(shown))
        .collect()
}

/// With the step's values, unless an exercise withholds them.
fn discreet_card(Props { ui, view, drawn, tab }: &Props, claim: &Claim) -> Html {
    let drawn = (!ui.withholds(claim)).then_some(&drawn[..]);
    card(ui, claim, &view.explanation.scope, drawn, Some(&tab.setter()))
}

/// Without `drawn` the claim stands in symbols alone, since its values would answer a question.
pub fn card(
    ui: &Ui,
    claim: &Claim,
    scope: &Scope,
    drawn: Option<&[Spot]>,
    open: Option<&UseStateSetter<Tab>>,
) -> Html {
    let language = ui.words.language();
    let verdict = drawn.map(|_| if claim.holds(scope) { "holds" } else { "fails" });
    let symbols =
        formula(&language.math(claim.symbols(scope)), Terms { drawn: drawn.unwrap_or(&[]), focusable: true });
    let values =
        drawn.map(|drawn| formula(&language.math(claim.values(scope)), Terms { drawn, focusable: false }));
    html! {
        <div class={classes!("claim", verdict)}>
            <p>
                <b>
                    if claim.role == ClaimRole::Invariant { <span class="stage-name">{ ui.text("invariant") }</span>{ " " } }
                    { ui.phrase(format!("claim-{}", claim.id)) }
                </b>
                { citation(ui, claim.source, open) }
                if let Some(verdict) = verdict { <span class="verdict">{ ui.text(verdict) }</span> }
            </p>
            <div class="sides">{ for [symbols].into_iter().chain(values).map(Html::from) }</div>
        </div>
    }
}

/// One that says "corrected" leads to the corrections, if there is a panel to `open` them in.
pub fn citation(ui: &Ui, source: Source, open: Option<&UseStateSetter<Tab>>) -> Html {
    let text = ui.say(&source.citation());
    match open.filter(|_| source.is_corrected).cloned() {
        Some(open) => {
            html! { <button type="button" class="source" onclick={move |_| open.set(Tab::Corrections)}>{ text }</button> }
        }
        None => html! { <span class="source">{ text }</span> },
    }
}

/// Scrolls the list, and never the page, to what matters most at a new step or in a new tab.
fn follow<T>(list: &HtmlElement, &(tab, _): &(Tab, T)) {
    let top = match (tab, find(list, ".breaks")) {
        (Tab::Corrections, _) => find(list, ".corrections").map(|corrections| {
            // The button that led here may be gone, and with it the focus.
            _ = corrections.focus();
            corrections.offset_top()
        }),
        (_, Some(line)) => Some(line.offset_top() + (line.offset_height() - list.client_height()).min(0)),
        _ => find(list, ".part:focus").or(find(list, "[aria-current]")).map(|part| part.offset_top()),
    };
    list.set_scroll_top(top.unwrap_or(0));
}

/// A change of room must not hide the false line, and otherwise leaves the list where the viewer put it.
fn follow_false_line<T>(list: &HtmlElement, moment: &(Tab, T)) {
    if moment.0 != Tab::Corrections && find(list, ".breaks").is_some() {
        follow(list, moment);
    }
}
