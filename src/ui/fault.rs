//! Breaking a lesson: the choice of a fault, and what came of it.

use super::Ui;
use crate::lesson::Breakage;
use crate::player::{Action, Audit, Move};
use crate::study::Results;
use crate::text::say;
use yew::prelude::*;

fn active(ui: &Ui) -> Option<&'static Breakage> {
    ui.session.player.as_ref()?.trace.job.fault
}

fn name(ui: &Ui, breakage: &Breakage) -> String {
    ui.text(format!("fault-{}", breakage.fault.0))
}

pub fn menu(ui: &Ui) -> Html {
    let faults = ui.session.about.map_or(&[][..], |about| about.faults);
    let choice = |breakage: &'static Breakage| {
        ui.switch(name(ui, breakage), active(ui) == Some(breakage), Action::Break(Some(breakage)))
    };
    html! {
            <>
                <p>{ ui.text("break-it-about") }</p>
    <label><input type="checkbox" checked={ui.session.foretells} onchange={ui.on(Action::Foretell(!ui.session.foretells))} />{ ui.text("foretell") }</label>
                <div class="menu">{ for faults.iter().map(choice) }{ ui.switch(ui.text("no-fault"), active(ui).is_none(), Action::Break(None)) }</div>
            </>
        }
}

pub fn notice(ui: &Ui) -> Html {
    let (Some(about), Some(breakage)) = (ui.session.about, active(ui)) else { return Html::default() };
    // A question of a sequence names the fault itself, once it is answered.
    if ui.session.hides_run() || ui.session.is_set() {
        return Html::default();
    }
    let (outcome, button) = match ui.session.audit.as_deref() {
        None => (say!("audit-waiting"), Html::default()),
        Some(Audit { violation: None, .. }) => {
            (say!("audit-survived"), ui.button("audit-expose", Action::Expose(about.exposing(breakage))))
        }
        Some(Audit { violation: Some(step), wrong, right }) => {
            let id = if wrong.is_empty() {
                "audit-endless"
            } else if wrong == right {
                "audit-lucky"
            } else {
                "audit-wrong"
            };
            let go = html! { <button type="button" onclick={ui.on(Action::Go(Move::To(*step)))}>{ ui.say(&say!("audit-go", step = *step)) }</button> };
            let written = |results: &Results| {
                ui.session.player.as_ref().map_or_else(|| results.math(), |it| it.trace.job.written(results))
            };
            (say!(id, wrong = written(wrong), right = written(right)), go)
        }
    };
    html! {
           <div class="notice broken">
               <p role="status"><b>{ name(ui, breakage) }{ ". " }</b>{ ui.say(&outcome) }</p>
               if ui.session.riddle.is_none() { { button } }
    { ui.button("mend", Action::Break(None)) }
           </div>
       }
}

/// The step at which a claim first failed, if that was before this one.
pub fn earlier_failure(ui: &Ui) -> Option<usize> {
    let now = ui.session.player.as_ref()?.step;
    ui.session.audit.as_ref()?.violation.filter(|&step| step < now)
}

/// Which part of the proof gave way.
pub fn why(ui: &Ui) -> Html {
    html! { if let Some(breakage) = active(ui) { <p class="why">{ ui.phrase(format!("fault-{}-why", breakage.fault.0)) }</p> } }
}
