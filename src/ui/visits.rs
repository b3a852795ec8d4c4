//! What carries over from one page of the site to the next: the place in the gallery, and the focus.

use super::use_previous;
use crate::browser::{member, window};
use js_sys::Promise;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::HtmlElement;
use yew::prelude::*;

/// Every lesson has these controls anew.
const NAVIGATION: [&str; 3] = ["a[rel=next]", "a[rel=prev]", "nav select"];

fn find(selector: &str) -> Option<HtmlElement> {
    window().document()?.query_selector(selector).ok()??.dyn_into().ok()
}

/// Each page opens at its top, but the gallery where it was left. The `lesson` of the gallery is empty.
#[hook]
pub fn use_continuity(visit: usize, lesson: &str) {
    let (left, place) = (use_previous(lesson.to_owned()), use_mut_ref(|| 0.0));
    // The page that is being left is still on show.
    if left.as_deref() == Some("") {
        place.replace(window().scroll_y().unwrap_or(0.0));
    }
    let had_focus = find("body :focus").is_some();
    let control = NAVIGATION.into_iter().find(|it| find(&format!("{it}:focus-visible")).is_some());
    // The lab's own controls come later, with its module.
    let control = control.or((lesson == "lab").then_some("nav .home"));
    let is_gallery = lesson.is_empty();
    use_effect_with(visit, move |_| {
        let card =
            left.filter(|id| is_gallery && !id.is_empty()).map(|id| format!(".gallery a[href='#/{id}']"));
        if had_focus {
            spawn_local(focus(card.or(control.map(str::to_owned))));
        }
        window().scroll_to_with_x_and_y(0.0, if is_gallery { *place.borrow() } else { 0.0 });
    });
}

/// Gives the focus to `wanted` or else to the lesson, unless something has it by the time they are there.
async fn focus(wanted: Option<String>) {
    let lesson = find("longhand-lesson");
    if let Some(ready) = lesson.as_ref().and_then(|lesson| member(lesson, "ready").dyn_into::<Promise>().ok())
    {
        _ = JsFuture::from(ready).await;
    }
    for next in wanted.and_then(|wanted| find(&wanted)).into_iter().chain(lesson) {
        if find("body :focus").is_none() {
            _ = next.focus();
        }
    }
}
