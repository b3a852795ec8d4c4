//! A text to take away, with a button that copies it.

use crate::browser::host;
use crate::text::Words;
use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct CopyableProps {
    pub words: Words,
    pub label: &'static str,
    pub text: String,
}

#[component]
pub fn Copyable(CopyableProps { words, label, text }: &CopyableProps) -> Html {
    let (outcome, area) = (use_state(|| None), use_node_ref());
    let onclick = {
        let (outcome, area, text) = (outcome.setter(), area.clone(), text.clone());
        move |_| {
            // Selected, so that it can be copied by hand where the clipboard is denied.
            area.cast::<HtmlTextAreaElement>().inspect(|area| area.select());
            let (outcome, text) = (outcome.clone(), text.clone());
            spawn_local(async move {
                outcome
                    .set(Some((if host().copy(&text).await.is_ok() { "copied" } else { "not-copied" }, text)))
            });
        }
    };
    html! {
        <div class="copyable">
            <label>{ words.text(*label) }<textarea ref={area} readonly=true value={text.clone()} /></label>
            <button type="button" {onclick}>{ words.text("copy-text") }</button>
            <span role="status">{ outcome.as_ref().filter(|(_, copied)| copied == text).map(|(id, _)| words.text(*id)) }</span>
        </div>
    }
}
