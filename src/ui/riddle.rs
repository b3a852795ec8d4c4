//! A question about a whole run: which claim its fault will break, or which numbers force an event.

use super::code::Pseudocode;
use super::question::objection;
use super::{Shared, Ui, course, sending, value_of};
use crate::claim::Claim;
use crate::markup::{Terms, formula, prose};
use crate::player::{Action, Feedback, Reply, Riddle, Subject};
use crate::study::Job;
use crate::text::{self, Math, say};
use std::rc::Rc;
use yew::prelude::*;

/// It stands above the run, or in its place while that would give the answer away.
#[component]
pub fn Riddling(ui: &Ui) -> Html {
    let (session, typed) = (&ui.session, use_mut_ref(String::new));
    let Some(riddle) = &session.riddle else { return Html::default() };
    if !riddle.is_open() {
        return outcome(ui, riddle);
    }
    let give_up = ui.button("give-up", Action::Reply(Reply::GiveUp));
    let job = session.player.as_ref().map(|player| &player.trace.job);
    let (prompt, answers) = match (&riddle.subject, job) {
        (Subject::Code, _) | (_, None) => return Html::default(),
        (Subject::Claim(prediction), Some(job)) => {
            // The fault's name is not given, since its words would point to the claim's.
            let prompt = say!("ask-claim");
            let options =
                prediction.options.iter().enumerate().map(|(index, claim)| option(ui, index, claim));
            (
                html! { <>{ given(ui, job, &[]) }{ ui.say(&prompt) }</> },
                html! { <div class="options" tabindex="-1" role="group" aria-labelledby="riddle">{ for options }</div> },
            )
        }
        (Subject::Example { event, length, .. }, Some(job)) => {
            let name = job.about.operands().next().unwrap_or("u");
            let prompt = say!(
                "ask-example",
                length = length.unwrap_or(0),
                name = Math::Letter(name.into()),
                event = ui.text(format!("event-{event}"))
            );
            let variant = job
                .form
                .request
                .get("variant")
                .map(|variant| format!(" ({})", ui.text(format!("variant-{variant}"))));
            let (value, field, act, sent) =
                (typed.borrow().clone(), typed.clone(), ui.act.clone(), typed.clone());
            let oninput = move |event: InputEvent| _ = field.replace(value_of(&event));
            let onclick =
                sending(move || act.emit(Action::Reply(Reply::Answer(vec![sent.borrow().clone()]))));
            let answers = html! {
                <>
                    <label>
                        { Html::from(formula(&text::formula(&format!("{name} =")), Terms::default())) }
                        <input aria-label={name} aria-describedby="riddle" autocomplete="off" autocapitalize="off" spellcheck="false" {value} {oninput} />
                    </label>
                    <button class="primary" {onclick}>{ ui.text("check") }</button>
                </>
            };
            (
                html! { <><b>{ ui.text("title") }{ variant }{ ": " }</b>{ given(ui, job, &[name]) }{ ui.say(&prompt) }</> },
                answers,
            )
        }
    };
    html! {
        <div class={classes!("riddle", riddle.hides_run().then_some("alone"))}>
            <div class="asked">
                <p id="riddle">{ prompt }</p>
                <form class="quiz">
                    { answers }{ give_up }
                    <div class="wrong" role="status">{ objection(ui, riddle.feedback.as_ref()) }</div>
                </form>
            </div>
            if riddle.hides_run() { { code(ui) } }
        </div>
    }
}

fn given(ui: &Ui, job: &Job, hidden: &[&str]) -> Html {
    let given = job.given(hidden, &ui.words);
    html! { if !given.is_empty() { { Html::from(prose(&given)) }{ ". " } } }
}

fn option(ui: &Ui, index: usize, claim: &Claim) -> Html {
    html! {
        <button type="button" onclick={ui.on(Action::Reply(Reply::Answer(vec![index.to_string()])))}>
            <b>{ ui.phrase(format!("claim-{}", claim.id)) }</b>{ " " }
            { Html::from(formula(&ui.words.language().math(claim.in_general()), Terms::default())) }
        </button>
    }
}

/// With no line marked and no value beside it.
fn code(ui: &Ui) -> Option<Html> {
    let player = ui.session.player.as_ref()?;
    let view = Shared(Rc::new(player.view(&ui.words).without_lines()));
    Some(
        html! { <Pseudocode ui={ui.clone()} trace={Shared(player.trace.clone())} step={0} {view} hidden={false} /> },
    )
}

fn outcome(ui: &Ui, riddle: &Riddle) -> Html {
    let is_right = riddle.feedback == Some(Feedback::Right);
    let said = match &riddle.subject {
        Subject::Claim(it) => say!(
            "first-to-fail",
            fault = ui.text(format!("fault-{}", ui.session.link().get("fault").unwrap_or(""))),
            claim = ui.text(format!("claim-{}", it.options[it.right].id)),
            step = it.step
        ),
        Subject::Example { event, .. } => {
            let given =
                ui.session.job().and_then(|job| Some(job.equation(job.about.operands().next()?, &ui.words)));
            say!(
                "example-found",
                given = given.unwrap_or(Math::Row(Vec::new())),
                event = ui.text(format!("event-{event}"))
            )
        }
        Subject::Code => say!(if riddle.exercise.correct() > 0 { "code-solved" } else { "code-shown" }),
    };
    html! {
        <div class="notice solved quiz">
            <p role="status">if is_right { <b class="right">{ ui.text("answer-right") }{ " " }</b> }{ ui.say(&said) }</p>
            { course::onward(ui) }
        </div>
    }
}
