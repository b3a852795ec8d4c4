//! The dialog that makes an example to order.

use super::{Ui, options, sending, value_of};
use crate::browser::{Task, host, member, pairs};
use crate::player::{Action, Move};
use crate::request::Request;
use crate::study::wish;
use crate::text::{Message, say};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::AbortSignal;
use yew::prelude::*;

/// With the variant as it is, or failing that with any. An error is a sentence.
async fn search(wish: &Request, signal: &AbortSignal) -> Result<Option<Request>, String> {
    for wish in
        [Some(wish.clone()), wish.get("variant").map(|_| wish.clone().without("variant"))].iter().flatten()
    {
        let found = JsFuture::from(host().work("find-link", pairs(wish), None, signal)).await;
        let found = found.map_err(|error| member(&error, "message").as_string().unwrap_or_default())?;
        if let Some(link) = found.as_string() {
            return Ok(Some(Request::from_link(&link)));
        }
    }
    Ok(None)
}

#[component]
pub fn Finder(ui: &Ui) -> Html {
    let events = ui.session.about.map_or(&[][..], |about| about.events);
    let rarest =
        ui.session.about.and_then(|about| about.notable.last()).or(events.last()).copied().unwrap_or("done");
    let order = use_state(|| Request::default().with("event", rarest).with("length", 5).with("seed", 1));
    let (outcome, task) = (use_state(|| None::<Message>), use_mut_ref(|| None));
    let edit = |name: &'static str| {
        let (order, outcome) = (order.clone(), outcome.setter());
        Callback::from(move |event: InputEvent| {
            order.set((*order).clone().with(name, value_of(&event)));
            outcome.set(None);
        })
    };
    let text = |name| order.get(name).unwrap_or("").to_owned();
    let is_found = outcome.as_ref().is_some_and(|outcome| outcome.id.starts_with("find-found"));
    let onclick = {
        let (ui, order, outcome) = (ui.clone(), order.clone(), outcome.setter());
        sending(move || {
            let next = order
                .get("seed")
                .and_then(|seed| seed.parse::<u32>().ok())
                .map_or(1, |seed| seed.wrapping_add(1));
            let ordered = if is_found { (*order).clone().with("seed", next) } else { (*order).clone() };
            let wish = wish(&ui.session.fields()).overridden(&ordered);
            order.set(ordered);
            let (ui, outcome, signal) =
                (ui.clone(), outcome.clone(), task.borrow_mut().insert(Task::start()).signal());
            spawn_local(async move {
                let found = search(&wish, &signal).await;
                if !signal.aborted() {
                    outcome.set(Some(take_up(&ui, &wish, found)));
                }
            });
        })
    };
    let step = ui
        .session
        .player
        .as_ref()
        .filter(|_| is_found)
        .and_then(|player| player.trace.first_with(&text("event")));
    let show = step.map(|step| ui.act.reform(move |_| Action::Go(Move::To(step)))).map(|go| {
        let close = ui.on::<()>(Action::Dialog(None));
        move |_: MouseEvent| [&go, &close].iter().for_each(|callback| callback.emit(()))
    });
    html! {
        <form class="finder">
            <label>
                { ui.text("find-event") }
                <select oninput={edit("event")}>{ options(events.iter().map(|&event| (event.to_owned(), ui.text(format!("event-{event}")))), &text("event")) }</select>
            </label>
            <label>{ ui.text("find-length") }<input inputmode="numeric" value={text("length")} oninput={edit("length")} /></label>
            <label>{ ui.text("find-seed") }<input value={text("seed")} oninput={edit("seed")} /></label>
            <p class="buttons">
                <button class="primary" {onclick}>{ ui.text(if is_found { "find-another" } else { "find-one" }) }</button>
                if let Some(onclick) = show { <button type="button" {onclick}>{ ui.text("find-show") }</button> }
            </p>
            <p role="status">{ outcome.as_ref().map(|outcome| ui.say(outcome)) }</p>
        </form>
    }
}

fn take_up(ui: &Ui, wish: &Request, found: Result<Option<Request>, String>) -> Message {
    match found {
        Err(sentence) => say!("relayed", text = sentence),
        Ok(None) => say!("find-none"),
        Ok(Some(request)) => {
            let operands = ui.session.about.into_iter().flat_map(|about| about.operands());
            let shown = |name| {
                format!("{name} = {}", crate::number::write::shorten(request.get(name).unwrap_or(""), 31))
            };
            let found = say!("find-found", numbers = operands.map(shown).collect::<Vec<_>>().join(", "));
            let found = match request.get("variant").filter(|&variant| Some(variant) != wish.get("variant")) {
                Some(variant) => Message { id: "find-found-elsewhere".into(), ..found }
                    .with("variant", ui.text(format!("variant-{variant}"))),
                None => found,
            };
            ui.act.emit(Action::Load(request));
            found
        }
    }
}
