//! The button that adds what is on show to the viewer's sequence.

use super::PAGE;
use crate::browser::{collect, collected};
use crate::request::Request;
use crate::sequence::{Item, MAX_ITEMS};
use crate::text::{Words, say};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub words: Words,
    /// Gives the link to what is on show.
    pub view: Callback<(), Request>,
}

#[component]
pub fn Collector(Props { words, view }: &Props) -> Html {
    let count = use_state(|| collected().items.len());
    let (view, counted) = (view.clone(), count.setter());
    let onclick = move |_| {
        let mut sequence = collected();
        if sequence.items.len() < MAX_ITEMS {
            sequence.items.push(Item::of_view(&view.emit(())));
            collect(&sequence);
        }
        counted.set(sequence.items.len());
    };
    let is_full = *count >= MAX_ITEMS;
    let (label, held) = (words.text("add-view"), words.plain(&say!("collected", count = *count)));
    let title =
        if is_full { words.plain(&say!("error-sequence-size", most = MAX_ITEMS)) } else { label.clone() };
    html! {
        <span class="collector">
            <button type="button" aria-label={label.clone()} {title} aria-disabled={is_full.then_some("true")} {onclick}><span>{ label }</span></button>
            <span role="status">
                if *count > 0 { <a class="button" href={format!("#/{PAGE}")} aria-label={held.clone()} title={held}>{ *count }</a> }
            </span>
        </span>
    }
}
