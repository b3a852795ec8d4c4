//! What must be true at this step, and the proof that it belongs to.

use super::picture::{Moment, moment};
use super::proof::{self, WholeProof};
use super::scrolling::{find, use_scrolling};
use super::{Shared, Ui, fault, side, symbols};
use crate::claim::{Claim, ClaimRole, Scope, Source};
use crate::markup::{Terms, formula};
use crate::player::{Action, Panel, Tab, View};
use crate::study::{Hint, first_false};
use crate::text::Spot;
use web_sys::HtmlElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub ui: Ui,
    pub view: Shared<View>,
    /// What the figure shows.
    pub drawn: Vec<Spot>,
}

/// What the list is scrolled for.
#[derive(Clone, PartialEq)]
struct Occasion {
    tab: Option<Tab>,
    is_wide: bool,
    moment: Option<Moment>,
    has_hint: bool,
}

#[component]
pub fn Claims(props @ Props { ui, view, .. }: &Props) -> Html {
    let (list, tab, is_column) = (use_node_ref(), side::tab(ui), ui.layout.has_column());
    let player = ui.session.player.as_ref();
    let occasion = Occasion {
        tab,
        is_wide: ui.layout.is_wide(),
        moment: player.map(moment),
        has_hint: side::hint(ui).is_some(),
    };
    use_scrolling(&list, occasion, follow, follow_failure);
    let Some((trace, step)) = player.map(|player| (Shared(player.trace.clone()), player.step)) else {
        return Html::default();
    };
    let body = match tab {
        None | Some(Tab::Code) => Html::default(),
        Some(Tab::Step) => this_step(props),
        Some(Tab::Symbols) => symbols::list(ui, &trace, step),
        Some(Tab::Proof | Tab::Corrections) => {
            html! { <WholeProof ui={ui.clone()} {trace} {step} is_asking={view.question.is_some()} /> }
        }
    };
    // Where room is short, a hint and the other tabs have it all.
    let has_invariants = is_column || matches!(tab, None | Some(Tab::Step)) && side::hint(ui).is_none();
    let invariants: Html = (view.explanation.claims.iter())
        .filter(|claim| claim.role == ClaimRole::Invariant && has_invariants)
        .map(|claim| discreet_card(props, claim))
        .collect();
    let (above, within) = if is_column { (Some(invariants), None) } else { (None, Some(invariants)) };
    let is_code = tab == Some(Tab::Code);
    html! {
        <div class={classes!("claims", is_code.then_some("yielding"))} part="claims">
            { side::tabs(ui) }
            { above }
            <div class="list" ref={list} hidden={is_code} tabindex="0" role="group" aria-label={ui.text(tab.map_or("invariant", side::heading))}>
                { within }{ body }
            </div>
        </div>
    }
}

/// The step's claims besides the invariant, and the parts of the proof that it uses.
fn this_step(props @ Props { ui, view, drawn }: &Props) -> Html {
    let (explanation, scope) = (&view.explanation, &view.explanation.scope);
    let others = explanation.claims.iter().filter(|claim| claim.role != ClaimRole::Invariant);
    if let Some(Hint(claim, supposed)) = side::hint(ui) {
        return card(ui, claim, supposed, Some(drawn));
    } else if view.question.is_some() {
        return others.map(|claim| discreet_card(props, claim)).collect();
    }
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
        html! { <section class="part">{ part.html(ui) }</section> }
    });
    let theorem = ui
        .session
        .player
        .as_ref()
        .filter(|player| player.step == 0)
        .map(|player| proof::theorem(ui, &player.trace));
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
fn discreet_card(Props { ui, view, drawn }: &Props, claim: &Claim) -> Html {
    let drawn = (view.question.is_none() && !ui.withholds(claim)).then_some(&drawn[..]);
    card(ui, claim, &view.explanation.scope, drawn)
}

/// Without `drawn` the claim stands in symbols alone, since its values would answer a question.
pub fn card(ui: &Ui, claim: &Claim, scope: &Scope, drawn: Option<&[Spot]>) -> Html {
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
                { citation(ui, claim.source) }
                if let Some(verdict) = verdict { <span class="verdict">{ ui.text(verdict) }</span> }
            </p>
            <div class="sides">{ for [symbols].into_iter().chain(values).map(Html::from) }</div>
        </div>
    }
}

/// One that says "corrected" leads to the corrections, if there is a panel to open them in.
pub fn citation(ui: &Ui, source: Source) -> Html {
    let text = ui.say(&source.citation());
    if source.is_corrected && ui.shows(Panel::Claims) {
        html! { <button type="button" class="source" onclick={ui.on(Action::Tab(Some(Tab::Corrections)))}>{ text }</button> }
    } else {
        html! { <span class="source">{ text }</span> }
    }
}

/// The false line of the proof, or the failing claim where room is short.
fn failure(list: &HtmlElement, occasion: &Occasion) -> Option<HtmlElement> {
    find(list, if occasion.is_wide { ".breaks" } else { ".claim.fails, .breaks" })
}

/// Scrolls the list, and never the page, to what matters most at a new step or in a new tab.
fn follow(list: &HtmlElement, occasion: &Occasion) {
    let top = match (occasion.tab, failure(list, occasion)) {
        (Some(Tab::Corrections), _) => find(list, ".corrections").map(|corrections| {
            // The button that led here may be gone, and with it the focus.
            _ = corrections.focus();
            corrections.offset_top()
        }),
        (_, Some(line)) => Some(line.offset_top() + (line.offset_height() - list.client_height()).min(0)),
        _ => find(list, ".part:focus").or(find(list, "[aria-current]")).map(|part| part.offset_top()),
    };
    list.set_scroll_top(top.unwrap_or(0));
}

/// A change of room must not hide a failure, and otherwise leaves the list where the viewer put it.
fn follow_failure(list: &HtmlElement, occasion: &Occasion) {
    if occasion.tab != Some(Tab::Corrections) && failure(list, occasion).is_some() {
        follow(list, occasion);
    }
}
