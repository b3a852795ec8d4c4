//! The items of the viewer's sequence, to be captioned, asked about and put in order.

use super::Draft;
use crate::browser::window;
use crate::lesson::Catalogued;
use crate::markup::prose;
use crate::sequence::{Ask, Item, Label, Posed, Puzzle};
use crate::study::Chore;
use crate::text::{Message, Span, Words, say};
use crate::ui::{options, value_of};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

pub fn list(draft: &Draft) -> Html {
    let items = &draft.sequence.items;
    html! {
        if items.is_empty() {
            <p class="about">{ draft.words.text("builder-empty") }</p>
        } else {
            <p class="about">{ draft.words.text("builder-formulas") }{ " " }<code>{ "`u_i <= b^(n-1)`" }</code>{ ",\u{2003}" }<code>{ "$\\hat{q} \\le b - 1$" }</code></p>
            <ol class="views">{ for (0..items.len()).map(|at| html! { <Row draft={draft.clone()} {at} item={items[at].clone()} /> }) }</ol>
        }
    }
}

/// What a viewer will get of it, or what is wrong with it.
fn preview(item: &Item, words: &Words) -> Result<Option<Message>, Message> {
    let Posed { link, puzzle } = item.posed(None, &[]).map_err(|refusal| refusal.message)?;
    let text =
        |id: String| Catalogued::about_of(&link).map(|about| about.words(words).text(id)).unwrap_or_default();
    Ok(puzzle.map(|puzzle| match puzzle {
        Puzzle::Values(steps) => {
            say!("preview-values", steps = steps.iter().map(usize::to_string).collect::<Vec<_>>().join(", "))
        }
        Puzzle::Claim(_) => {
            say!("preview-claim", fault = text(format!("fault-{}", link.get("fault").unwrap_or(""))))
        }
        Puzzle::Example { event, .. } => say!("preview-example", event = text(format!("event-{event}"))),
        Puzzle::Code => {
            let chore = Chore::of(&link).unwrap_or(Chore::Mend).name();
            say!("preview-code", task = text(format!("task-{chore}")))
        }
    }))
}

#[derive(PartialEq, Properties)]
struct Props {
    draft: Draft,
    at: usize,
    item: Item,
}

#[component]
fn Row(Props { draft, at, item }: &Props) -> Html {
    let (words, at, request) = (&draft.words, *at, item.request());
    let preview = use_memo((item.link.clone(), item.ask.clone(), words.clone()), |_| preview(item, words));
    let editing = |edit: fn(&mut Item, String)| {
        draft.on(move |draft, event: InputEvent| {
            draft.change(|it| it.items.get_mut(at).into_iter().for_each(|item| edit(item, value_of(&event))))
        })
    };
    let asks = [(String::new(), words.text("asks-nothing"))].into_iter();
    let asks =
        asks.chain(Ask::ALL.map(|ask| (ask.name().to_owned(), words.text(format!("asks-{}", ask.name())))));
    let chosen = item.ask().map_or("?", |ask| ask.map_or("", Ask::name));
    let about = Catalogued::about_of(&request);
    let events = about.filter(|_| chosen == Ask::Example.name()).map(|about| {
        let named = about
            .events
            .iter()
            .map(|&event| (event.to_owned(), about.words(words).text(format!("event-{event}"))));
        let oninput = editing(|item, event| set(item, "event", event));
        let choices = options(
            [(String::new(), words.text("builder-rarest"))].into_iter().chain(named),
            request.get("event").unwrap_or(""),
        );
        html! { <label>{ words.text("find-event") }<select {oninput}>{ choices }</select></label> }
    });
    let step = |id, name, oninput| {
        html! { <label>{ words.text(id) }<input class="step" inputmode="numeric" value={request.get(name).unwrap_or("").to_owned()} {oninput} /></label> }
    };
    let caption = item.caption.rich(words);
    html! {
        <li>
            <div class="line">
                <h3 id={format!("item-{at}")}>{ at + 1 }{ ". " }<a href={request.link()}>{ item.heading(words) }</a></h3>
                { mover(draft, at, "builder-up", at.checked_sub(1)) }
                { mover(draft, at, "builder-down", Some(at + 1).filter(|&to| to < draft.sequence.items.len())) }
                <button type="button" aria-describedby={format!("item-{at}")} onclick={draft.on(move |draft, _| remove(draft, at))}>{ words.text("builder-remove") }</button>
            </div>
            <label class="wide">{ words.text("builder-caption") }<input value={item.caption.source(words)} oninput={editing(|item, text| item.caption = Label::Own(text))} /></label>
            if caption.0.iter().any(|span| matches!(span, Span::Formula(_))) { <p class="typeset">{ Html::from(prose(&caption)) }</p> }
            <label class="wide">{ words.text("builder-link") }<input class="link" spellcheck="false" value={item.link.clone()} oninput={editing(|item, link| item.link = link)} /></label>
            <div class="line">
                <label>{ words.text("builder-ask") }<select oninput={editing(|item, ask| item.ask = ask)}>{ options(asks.chain((chosen == "?").then(|| ("?".to_owned(), "?".to_owned()))), chosen) }</select></label>
                { events }
                if about.is_some() && ["", "values"].contains(&chosen) {
                    { step("builder-from", "step", editing(|item, step| set(item, "step", step))) }
                    { step("builder-to", "to", editing(|item, step| set(item, "to", step))) }
                }
            </div>
            { match &*preview {
                Ok(said) => html! { <p class="about">{ said.as_ref().map(|said| draft.say(said)) }</p> },
                Err(reason) => html! { <p class="error" role="alert">{ draft.say(&say!("item-refused", number = at + 1, reason = words.plain(reason))) }</p> },
            } }
        </li>
    }
}

/// An empty value takes the name out of the item's link.
fn set(item: &mut Item, name: &str, value: String) {
    let request = item.request();
    item.link = if value.is_empty() { request.without(name) } else { request.with(name, value) }.link();
}

fn remove(draft: &Draft, at: usize) {
    draft.replace(vec![say!("builder-removed", number = at + 1)], |sequence| {
        if at < sequence.items.len() {
            sequence.items.remove(at);
        }
    });
}

/// The focus follows the item, so that another press moves it further.
fn mover(draft: &Draft, at: usize, id: &'static str, to: Option<usize>) -> Html {
    let onclick = to.map(|to| {
        draft.on(move |draft, _| {
            draft.change(|sequence| {
                if at.max(to) < sequence.items.len() {
                    sequence.items.swap(at, to);
                }
            });
            let button = window().document().and_then(|page| page.get_element_by_id(&format!("{id}-{to}")));
            button
                .and_then(|button| button.dyn_into::<HtmlElement>().ok())
                .inspect(|button| _ = button.focus());
        })
    });
    html! {
        <button type="button" id={format!("{id}-{at}")} aria-describedby={format!("item-{at}")} aria-disabled={to.is_none().then_some("true")} {onclick}>
            { draft.words.text(id) }
        </button>
    }
}
