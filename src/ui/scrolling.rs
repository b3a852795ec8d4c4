//! Keeping what matters in view within a panel that scrolls.

use super::Observer;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

/// Calls `moved` at each new `moment`, and `resized` when the list's room changes, as it does on presenting.
#[hook]
pub fn use_scrolling<T: Clone + PartialEq + 'static>(
    list: &NodeRef,
    moment: T,
    moved: fn(&HtmlElement, &T),
    resized: fn(&HtmlElement, &T),
) {
    let list = list.clone();
    use_effect_with(moment, move |moment| {
        let moment = moment.clone();
        let observer = list.cast::<HtmlElement>().map(|list| {
            moved(&list, &moment);
            Observer::new(&list.clone(), move |_, _| resized(&list, &moment))
        });
        move || drop(observer)
    });
}

pub fn find(list: &HtmlElement, selector: &str) -> Option<HtmlElement> {
    Some(list.query_selector(selector).ok()??.unchecked_into())
}

/// Scrolls the list, and never the page, as little as will show this line of it.
pub fn reveal(list: &HtmlElement, line: &HtmlElement) {
    let least = line.offset_top() + line.offset_height() - list.client_height();
    list.set_scroll_top(list.scroll_top().max(least).min(line.offset_top()));
}
