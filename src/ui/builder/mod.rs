//! The page of lectures and homework: those that are shipped, and the one that the viewer is putting together.

mod collector;
mod handing;
mod items;

pub use collector::Collector;

use super::value_of;
use crate::browser::{Slot, collect, collected, host, member, window};
use crate::markup::prose;
use crate::request::{Refusal, Request};
use crate::sequence::{self, Label, Sequence, TOPICS, decoded, shipped};
use crate::text::{Message, Words, say};
use gloo_events::EventListener;
use handing::Handing;
use js_sys::{Function, Promise, Uint8Array};
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

/// What stands in its link in place of a lesson.
pub const PAGE: &str = "sequences";
/// Twice what a sequence may hold, since it may be in UTF-16.
const MAX_FILE_BYTES: f64 = 2.2e6;

/// The viewer's sequence, and the ways to change it.
#[derive(Clone, PartialEq, Properties)]
struct Draft {
    words: Words,
    sequence: UseStateHandle<Rc<Sequence>>,
    /// What is said of the last change, and whether that can be undone.
    notice: UseStateHandle<(Vec<Message>, bool)>,
}

impl Draft {
    fn change(&self, change: impl FnOnce(&mut Sequence)) {
        let mut sequence = collected(Slot::Current);
        change(&mut sequence);
        if !collect(Slot::Current, &sequence) {
            self.notice.set((vec![say!("builder-unstored")], false));
        }
        self.sequence.set(sequence.into());
    }

    /// For a change that takes something away.
    fn replace(&self, said: Vec<Message>, change: impl FnOnce(&mut Sequence)) {
        let earlier = collected(Slot::Current);
        let is_loss = earlier != Sequence::default();
        if is_loss {
            collect(Slot::Replaced, &earlier);
        }
        self.notice.set((said, is_loss));
        self.change(change);
    }

    fn take(&self, read: Result<(Sequence, Vec<Message>), Refusal>) {
        match read {
            Ok((new, remarks)) => {
                let (new, words) = (new.in_words(&self.words), &self.words);
                let opened = say!("builder-opened", title = new.heading(words));
                if new != collected(Slot::Current) || !remarks.is_empty() {
                    self.replace([vec![opened], remarks].concat(), |sequence| *sequence = new);
                }
            }
            Err(refusal) => self.notice.set((vec![refusal.message], false)),
        }
    }

    fn on<E>(&self, act: impl Fn(&Self, E) + 'static) -> Callback<E> {
        let draft = self.clone();
        Callback::from(move |event| act(&draft, event))
    }

    fn say(&self, message: &Message) -> Html {
        prose(&self.words.rich(message)).into()
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub words: Words,
    /// It may hold a sequence to begin from.
    pub link: Request,
    pub navigation: Html,
}

#[component]
pub fn Builder(Props { words, link, navigation }: &Props) -> Html {
    let (sequence, notice) = (use_state(|| Rc::new(collected(Slot::Current))), use_state(Default::default));
    let draft = Draft { words: words.clone(), sequence, notice };
    let own = draft.clone();
    use_effect_with((), move |()| {
        let follow = move |_: &Event| own.sequence.set(collected(Slot::Current).into());
        let listener = EventListener::new(&window(), "storage", follow);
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
                { files(&draft) }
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

async fn bytes_of(file: JsValue) -> Option<Vec<u8>> {
    let promise = member(&file, "arrayBuffer").dyn_into::<Function>().ok()?.call0(&file).ok()?;
    Some(Uint8Array::new(&JsFuture::from(Promise::from(promise)).await.ok()?).to_vec())
}

fn open_file(draft: &Draft, event: Event) {
    let field = JsValue::from(event.target());
    let (file, draft) = (member(&member(&field, "files"), "0"), draft.clone());
    // So that the same file can be opened again, once it is mended.
    _ = js_sys::Reflect::set(&field, &"value".into(), &"".into());
    let Some(size) = member(&file, "size").as_f64() else { return };
    spawn_local(async move {
        let bytes = if size <= MAX_FILE_BYTES { bytes_of(file).await } else { None };
        let Some((text, remark)) = bytes.map(|bytes| decoded(&bytes)) else {
            return draft.notice.set((vec![say!("builder-unreadable")], false));
        };
        draft.take(
            Sequence::read(&text)
                .map(|(sequence, remarks)| (sequence, remark.into_iter().chain(remarks).collect())),
        );
    });
}

/// The start of the name of a file that is saved from it.
fn file_name(sequence: &Sequence, words: &Words) -> String {
    let title: String = sequence.heading(words).chars().take(60).collect();
    let parts: Vec<_> = title.split(|c: char| !c.is_alphanumeric()).filter(|part| !part.is_empty()).collect();
    if parts.is_empty() { sequence::PAGE.to_owned() } else { parts.join("-") }
}

fn files(draft: &Draft) -> Html {
    let words = &draft.words;
    let save = draft.on(|Draft { sequence, words, .. }, _| {
        host().save(&format!("{}.json", file_name(sequence, words)), &sequence.file(words).into())
    });
    let clear = draft.on(|draft, _| {
        draft.replace(vec![say!("builder-cleared")], |sequence| *sequence = Sequence::default())
    });
    html! {
        <p class="buttons">
            <label class="button">{ words.text("builder-open") }<input type="file" onchange={draft.on(open_file)} /></label>
            if **draft.sequence != Sequence::default() {
                <button type="button" onclick={save}>{ words.text("builder-save") }</button>
                <button type="button" onclick={clear}>{ words.text("builder-clear") }</button>
            }
        </p>
    }
}

fn notice_of(draft: &Draft) -> Html {
    let (said, can_undo) = &*draft.notice;
    let onclick = draft.on(|draft, _| {
        let earlier = collected(Slot::Replaced);
        draft.replace(vec![say!("builder-undone")], |sequence| *sequence = earlier);
    });
    html! {
        <div class="said" role="status">
            if !said.is_empty() {
                <div class="notice">
                    <div>{ for said.iter().map(|message| html! { <p>{ draft.say(message) }</p> }) }</div>
                    if *can_undo { <button type="button" {onclick}>{ draft.words.text("builder-undo") }</button> }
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
