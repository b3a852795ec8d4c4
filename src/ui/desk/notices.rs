//! What is said above a program: the exercise, an earlier draft, and the verdict of the check.

use crate::player::{Action, Move, Panel, Verdict, Writing};
use crate::text::say;
use crate::ui::Ui;
use yew::prelude::*;

pub fn notices(ui: &Ui) -> Html {
    let desk = &ui.session.desk;
    let write = |id, writing| ui.button(id, Action::Write(writing));
    html! {
        <>
            { prompt(ui) }
            if !desk.offers.is_empty() && ui.session.is_editing() {
                <div class="notice">
                    <p role="status">{ ui.text("desk-offer") }</p>
                    { write("desk-offer-take", Writing::TakeOffer) }{ write("close", Writing::Offer(Vec::new())) }
                </div>
            }
            // It is there before its text, so that a screen reader hears the text arrive.
            <div class="findings" role="status">{ verdict(ui).or_else(|| violation(ui)) }</div>
        </>
    }
}

fn prompt(ui: &Ui) -> Option<Html> {
    let job = ui.session.desk.job.as_ref()?;
    let name = job.task?.chore.name();
    let id = match name {
        "write" => format!("specify-{}", job.about.id),
        // Who has pressed Check knows what to do, and needs the room for the run.
        _ if !ui.layout.is_wide() && ui.session.desk.verdict.is_some() => return None,
        _ => format!("prompt-{name}"),
    };
    Some(
        html! { <div class="notice prompt"><p><b>{ ui.text(format!("task-{name}")) }{ ". " }</b>{ ui.phrase(id) }</p></div> },
    )
}

fn verdict(ui: &Ui) -> Option<Html> {
    let session = &ui.session;
    if session.desk.checking.is_some() {
        return Some(
            html! { <div class="notice"><p>{ ui.text("desk-checking") }</p>{ ui.button("cancel-work", Action::Cancel) }</div> },
        );
    }
    let Verdict { found, .. } = session.desk.verdict.as_deref()?;
    let (heading, sentences) = match found {
        Ok(found) => (if found.passed { "desk-passed" } else { "desk-failed" }, &found.reason),
        Err(sentence) => ("desk-unchecked", sentence),
    };
    let is_current = session.verdict_is_current();
    Some(html! {
        <div class={classes!("notice", if is_current { heading } else { "outdated" })}>
            <p><b>{ ui.text(if is_current { heading } else { "desk-outdated" }) }{ " " }</b>{ sentences }</p>
            if session.counterexample().is_some() && ui.shows(Panel::Figure) { { ui.button("desk-show", Action::Write(Writing::ShowCounterexample)) } }
        </div>
    })
}

/// The way to the first false invariant, which may lie many steps ahead.
fn violation(ui: &Ui) -> Option<Html> {
    let step = ui.session.player.as_ref()?.trace.program()?.first_violation()?;
    Some(html! {
        <div class="notice desk-failed">
            <p>{ ui.text("desk-violated") }</p>
            <button type="button" onclick={ui.on(Action::Go(Move::To(step)))}>{ ui.say(&say!("audit-go", step)) }</button>
        </div>
    })
}
