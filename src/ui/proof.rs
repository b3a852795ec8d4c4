//! The theorem, and the parts of its proof with their lines.

use super::claims::citation;
use super::{Shared, Ui, fault};
use crate::claim::{Claim, Source};
use crate::lesson::Part;
use crate::markup::{Terms, formula};
use crate::player::{Action, Move};
use crate::study::{Trace, Worked, first_false, shown};
use crate::text::{Spot, say};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

pub fn theorem(ui: &Ui, trace: &Trace) -> Html {
    html! {
        <p class="theorem">
            <span class="stage-name">{ ui.text("heading-theorem") }</span>{ " " }
            { ui.say(&trace.theorem()) }{ " " }{ citation(ui, trace.proof.theorem) }
        </p>
    }
}

/// A part as it stands on the page.
pub struct Shown<'a> {
    pub part: &'a Part,
    pub worked: Option<&'a Worked>,
    /// The step's first false line, if it is in this part.
    pub broken: Option<&'a Claim>,
    /// A line that is one of these claims carries its citation. With none, the part is shown in full.
    pub claims: &'a [Claim],
    pub drawn: &'a [Spot],
}

impl Shown<'_> {
    pub fn html(&self, ui: &Ui) -> Html {
        let part = self.part;
        html! {
            <>
                <p>
                    <span class="stage-name">{ ui.text(format!("stage-{}", part.stage.name())) }</span>{ " " }
                    { ui.say(&part.preamble()) }{ " " }
                    if let Some(source) = part.source { { citation(ui, source) } }
                </p>
                { for part.lines.iter().map(|line| self.line(ui, line)) }
            </>
        }
    }

    fn line(&self, ui: &Ui, line: &Claim) -> Html {
        let (symbols, values) = shown(line, self.worked);
        // A case that this step is not in belongs to the whole proof alone.
        if values.is_none() && !self.claims.is_empty() {
            return Html::default();
        }
        let values = values.filter(|_| !ui.withholds(line));
        let set = |math| {
            Html::from(formula(
                &ui.words.language().math(math),
                Terms { drawn: self.drawn, focusable: false },
            ))
        };
        let verdict = values.as_ref().map(|(_, holds)| if *holds { "holds" } else { "fails" });
        let claim = self
            .claims
            .iter()
            .find(|claim| claim.formula == line.formula && Some(claim.source) != self.part.source);
        let is_broken = self.broken == Some(line);
        let earlier = fault::earlier_failure(ui);
        let label = earlier.map_or(say!("proof-breaks"), |step| say!("proof-broken", step));
        html! {
            <div class={classes!("line", verdict, is_broken.then_some("breaks"))}>
                if is_broken { <p class="verdict">{ ui.say(&label) }</p> }
                <div class="sides">
                    { set(symbols) }
                    if let Some(((values, _), verdict)) = values.zip(verdict) {
                        <span>{ set(values) }<span class="verdict" role="img" aria-label={ui.text(verdict)} /></span>
                    }
                </div>
                <p class="reason">
                    { ui.say(&self.part.reason(line)) }{ " " }
                    if let Some(claim) = claim { { citation(ui, claim.source) } }
                </p>
                if is_broken && earlier.is_none() { { fault::why(ui) } }
            </div>
        }
    }
}

/// The button is gone at that step, so it hands the focus to its part.
fn going_to(ui: &Ui, step: usize) -> Callback<MouseEvent> {
    ui.on(Action::Go(Move::To(step))).reform(|event: MouseEvent| {
        let part = event.target_unchecked_into::<Element>().closest(".part").ok().flatten();
        part.inspect(|part| _ = part.unchecked_ref::<HtmlElement>().focus());
    })
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub ui: Ui,
    pub trace: Shared<Trace>,
    pub step: usize,
    pub is_asking: bool,
}

#[component]
pub fn WholeProof(Props { ui, trace, step, is_asking }: &Props) -> Html {
    let player = ui.session.player.as_ref();
    let (first, last) = player.map_or((0, 0), |player| player.range.clone().into_inner());
    // Later steps would answer the questions of an exercise.
    let last = if player.is_some_and(|player| player.quiz.is_some()) { *step } else { last };
    let argument =
        use_memo((trace.clone(), *step, first, last, *is_asking), |(trace, step, first, last, is_asking)| {
            if *is_asking {
                vec![None; trace.proof.parts.len()]
            } else {
                trace.whole_argument(*step, *first..=*last)
            }
        });
    let current: Vec<Worked> =
        argument.iter().flatten().filter(|worked| worked.step == *step).cloned().collect();
    let broken = first_false(&current).map(|(at, line)| (&current[at].part, line));
    let part = |(part, worked): (&Rc<Part>, &Option<Worked>)| {
        let broken = broken.filter(|(other, _)| *other == part).map(|(_, line)| line);
        let other =
            worked.as_ref().map(|worked| worked.step).filter(|other| other != step && !part.lines.is_empty());
        let is_current =
            *step > 0 && !part.is_aside && worked.as_ref().is_some_and(|worked| worked.step == *step);
        html! {
            <section class="part" tabindex="-1" aria-current={is_current.then_some("step")}>
                { Shown { part, worked: worked.as_ref(), broken, claims: &[], drawn: &[] }.html(ui) }
                if let Some(step) = other {
                    <button type="button" class="source" onclick={going_to(ui, step)}>{ ui.say(&say!("numbers-of", step)) }</button>
                }
            </section>
        }
    };
    let correction = |(id, source): &(&str, Source)| {
        html! { <li><span class="source">{ ui.say(&source.citation()) }</span>{ " " }{ ui.phrase(format!("correction-{id}")) }</li> }
    };
    html! {
        <>
            { theorem(ui, trace) }
            { for trace.proof.parts.iter().zip(argument.iter()).map(part) }
            if !trace.proof.corrections.is_empty() {
                <section class="part corrections" tabindex="-1">
                    <p><span class="stage-name">{ ui.text("heading-corrections") }</span>{ " " }{ ui.text("corrections-about") }</p>
                    <ul>{ for trace.proof.corrections.iter().map(correction) }</ul>
                </section>
            }
            { for trace.references().iter().map(|reference| html! { <p class="reference">{ ui.say(reference) }{ "." }</p> }) }
        </>
    }
}
