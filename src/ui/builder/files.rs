//! Opening the viewer's sequence from a file, and saving it as one.

use super::Draft;
use crate::browser::{host, member};
use crate::sequence::{self, Sequence, decoded};
use crate::text::{Words, say};
use js_sys::{Function, Promise, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

/// Twice what a sequence may hold, since it may be in UTF-16.
const MAX_FILE_BYTES: f64 = 2.2e6;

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
            return draft.notice.set((vec![say!("builder-unreadable")], None));
        };
        draft.take(
            Sequence::read(&text)
                .map(|(sequence, remarks)| (sequence, remark.into_iter().chain(remarks).collect())),
        );
    });
}

/// The start of the name of a file that is saved from it.
pub fn file_name(sequence: &Sequence, words: &Words) -> String {
    let title: String = sequence.heading(words).chars().take(60).collect();
    let parts: Vec<_> = title.split(|c: char| !c.is_alphanumeric()).filter(|part| !part.is_empty()).collect();
    if parts.is_empty() { sequence::PAGE.to_owned() } else { parts.join("-") }
}

pub fn buttons(draft: &Draft) -> Html {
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
