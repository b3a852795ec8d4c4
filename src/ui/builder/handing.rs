//! The ways to give the viewer's sequence to a class.

use super::Draft;
use super::files::file_name;
use crate::browser::{Task, host, packed};
use crate::export::{Kind, element_snippet, frame_snippet};
use crate::request::Request;
use crate::text::{Message, say};
use crate::ui::copyable::Copyable;
use crate::ui::value_of;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

#[component]
pub fn Handing(draft: &Draft) -> Html {
    let (words, sequence) = (&draft.words, &draft.sequence);
    let link = sequence.link(words);
    let order = use_state(|| Request::default().with("variants", 30).with("seed", 1));
    // What is being made, or why it could not be.
    let (status, task) = (use_state(|| None::<(Kind, Result<Message, Message>)>), use_mut_ref(|| None));
    let field = |id, name: &'static str| {
        let (value, order) = (order.get(name).unwrap_or("").to_owned(), order.clone());
        let oninput = move |event: InputEvent| order.set((*order).clone().with(name, value_of(&event)));
        html! { <label>{ words.text(id) }<input class="step" {value} {oninput} /></label> }
    };
    let entry = |kind: Kind| {
        let (order, report, task) = (order.clone(), status.setter(), task.clone());
        let onclick = draft.on(move |Draft { words, sequence, .. }, _| {
            let order = (*order)
                .clone()
                .with("sequence", sequence.file(words))
                .with("kind", kind.name())
                .with("lang", words.language().tag());
            let (name, report) = (file_name(sequence, words) + kind.ending(), report.clone());
            let signal = task.borrow_mut().insert(Task::start()).signal();
            report.set(Some((kind, Ok(say!("pack-making")))));
            spawn_local(async move {
                let saved = packed(order, &signal).await.map(|bytes| host().save(&name, &bytes));
                if !signal.aborted() {
                    report.set(Some((
                        kind,
                        saved.map(|()| say!("pack-saved", name)).map_err(|refusal| refusal.message),
                    )));
                }
            });
        });
        let said = status.as_ref().filter(|(of, _)| *of == kind).map(|(_, said)| match said {
            Ok(said) => html! { <b>{ draft.say(said) }</b> },
            Err(said) => html! { <span class="error">{ draft.say(said) }</span> },
        });
        html! {
            <li>
                <button type="button" {onclick}>{ words.text(format!("pack-{}", kind.name())) }</button>
                <p><span class="about">{ words.text(format!("about-{}", kind.name())) }</span>{ " " }<span role="status">{ said }</span></p>
            </li>
        }
    };
    let site = host().site().unwrap_or_default();
    html! {
        <>
            <section>
                <h2>{ words.text("builder-show") }</h2>
                <p><a class="button" href={link.link()}>{ words.text("builder-play") }</a></p>
                <Copyable words={words.clone()} label="builder-address" text={format!("{site}{}", link.link())} />
                if site.starts_with("file:") { <p>{ words.text("share-local") }</p> }
                <details>
                    <summary>{ words.text("share-embed") }</summary>
                    if let Some(script) = host().script() { <Copyable words={words.clone()} label="share-element" text={element_snippet(&script, &link)} /> }
                    <Copyable words={words.clone()} label="share-frame" text={frame_snippet(&site, &link, &sequence.heading(words))} />
                </details>
            </section>
            <section>
                <h2>{ words.text("builder-hand") }</h2>
                <p class="line">{ field("builder-variants", "variants") }{ field("find-seed", "seed") }</p>
                <ul class="packs">{ for Kind::ALL.map(entry) }</ul>
                <p class="about">{ words.text("builder-untried") }</p>
            </section>
        </>
    }
}
