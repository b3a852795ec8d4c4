//! The page of lectures and homework: those that are shipped, and the one that the viewer is putting together.

mod collector;
mod draft;
mod files;
mod handing;
mod items;

pub use collector::Collector;

use super::value_of;
use crate::browser::{collected, earlier, watch};
use crate::request::{Refusal, Request};
use crate::sequence::{self, Label, Sequence, TOPICS, shipped};
use crate::text::{Words, say};
use draft::Draft;
use handing::Handing;
use std::rc::Rc;
use yew::prelude::*;

/// What stands in its link in place of a lesson.
pub const PAGE: &str = "sequences";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub words: Words,
    /// It may hold a sequence to begin from.
    pub link: Request,
    pub navigation: Html,
}

#[component]
pub fn Builder(Props { words, link, navigation }: &Props) -> Html {
    let (sequence, notice) = (use_state(|| Rc::new(collected())), use_state(Default::default));
    let draft = Draft { words: words.clone(), sequence, notice };
    let own = draft.clone();
    use_effect_with((), move |()| {
        let listener = watch(move |_, _| own.sequence.set(collected().into()));
        move || drop(listener)
    });
    // It is offered and not taken, or a reload would undo what has been changed since.
    let is_answered = use_state(|| false);
    let offered =
        (link.get("s").or(link.get("name")).is_some() && !*is_answered).then(|| Sequence::linked(link));
    html! {
        <div class="builder">
            { navigation.clone() }
            <h1>{ words.text("sequences") }</h1>
            <p class="about">{ words.text("builder-about") }</p>
            { library(&draft) }
            <section>
                <h2>{ words.text("builder-own") }</h2>
                { offered.map(|offered| offer(&draft, offered, is_answered.setter())) }
                { files::buttons(&draft) }
                { history(&draft) }
                { notice_of(&draft) }
                { heading(&draft) }
                { items::list(&draft) }
            </section>
            if !draft.sequence.items.is_empty() { <Handing ..draft.clone() /> }
        </div>
    }
}

fn offer(draft: &Draft, offered: Result<Sequence, Refusal>, answered: UseStateSetter<bool>) -> Html {
    let offered = match offered {
        Ok(offered) => offered,
        Err(refusal) => {
            return html! { <p class="notice error" role="alert">{ draft.say(&refusal.message) }</p> };
        }
    };
    let said = draft.say(&say!("builder-offer", title = offered.heading(&draft.words)));
    let onclick = draft.on(move |draft, _| {
        draft.take(Ok((offered.clone(), Vec::new())));
        answered.set(true);
    });
    html! { <div class="notice"><p>{ said }</p><button type="button" class="primary" {onclick}>{ draft.words.text("builder-take") }</button></div> }
}

fn library(draft: &Draft) -> Html {
    let words = &draft.words;
    let entry = |&(name, _): &(&'static str, &str)| {
        let sequence = shipped(name).ok()?;
        let (title, id) = (sequence.heading(words), format!("title-{name}"));
        let onclick = draft.on(move |draft, _| draft.take(Ok((sequence.clone(), Vec::new()))));
        Some(html! {
            <li>
                <a id={id.clone()} href={Request::new(sequence::PAGE).with("name", name).link()}>{ title }</a>
                <button type="button" aria-describedby={id} {onclick}>{ words.text("edit-copy") }</button>
            </li>
        })
    };
    let column = |(kind, id)| html! { <section><h2>{ words.text(id) }</h2><ul>{ for TOPICS.iter().filter_map(|topic: &[_; 2]| entry(&topic[kind])) }</ul></section> };
    html! { <div class="library">{ for [(0usize, "library-lectures"), (1, "library-homework")].map(column) }</div> }
}

fn history(draft: &Draft) -> Html {
    let entry = |sequence: Sequence| {
        let label = draft.words.plain(&say!(
            "builder-earlier-one",
            title = sequence.heading(&draft.words),
            count = sequence.items.len()
        ));
        let onclick = draft.on(move |draft, _| draft.take(Ok((sequence.clone(), Vec::new()))));
        html! { <li><button type="button" {onclick}>{ label }</button></li> }
    };
    let entries: Vec<_> = earlier().into_iter().map(entry).collect();
    html! {
        if !entries.is_empty() {
            <details><summary>{ draft.words.text("builder-earlier") }</summary><ul>{ for entries }</ul></details>
        }
    }
}

fn notice_of(draft: &Draft) -> Html {
    let (said, before) = &*draft.notice;
    let undo = before.clone().map(|before| {
        draft.on(move |draft, _| draft.replace(vec![say!("builder-undone")], |it| *it = before.clone()))
    });
    html! {
        <div class="said" role="status">
            if !said.is_empty() {
                <div class="notice">
                    <div>{ for said.iter().map(|message| html! { <p>{ draft.say(message) }</p> }) }</div>
                    if let Some(onclick) = undo { <button type="button" {onclick}>{ draft.words.text("builder-undo") }</button> }
                    <button type="button" onclick={draft.on(|draft, _| draft.notice.set(Default::default()))}>{ draft.words.text("close") }</button>
                </div>
            }
        </div>
    }
}

fn heading(draft: &Draft) -> Html {
    let (words, sequence) = (&draft.words, &draft.sequence);
    let oninput = draft.on(|draft, event: InputEvent| {
        draft.change(|sequence| sequence.title = Label::Own(value_of(&event)))
    });
    let onchange = draft.on(|draft, _| draft.change(|sequence| sequence.is_homework ^= true));
    html! {
        <>
            <label class="wide">{ words.text("builder-title") }<input value={sequence.title.source(words)} {oninput} /></label>
            <label><input type="checkbox" checked={sequence.is_homework} {onchange} />{ words.text("builder-homework") }</label>
        </>
    }
}
