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

#[derive(Clone, Copy, PartialEq)]
pub enum Focus {
    Nowhere,
    /// The keyboard is on this one of [`NAVIGATION`].
    Navigation(&'static str),
    Elsewhere,
}

impl Focus {
    pub fn now() -> Self {
        match NAVIGATION.into_iter().find(|it| find(&format!("{it}:focus-visible")).is_some()) {
            Some(control) => Self::Navigation(control),
            None if find("body :focus").is_some() => Self::Elsewhere,
            None => Self::Nowhere,
        }
    }

    /// What may take it over on the page of `lesson`, the best first.
    fn heirs(self, left: &str, lesson: &str) -> Vec<String> {
        let control = match self {
            Self::Nowhere => return Vec::new(),
            Self::Navigation(control) => Some(control),
            Self::Elsewhere => None,
        };
        let card = format!(".gallery a[href='#/{left}']");
        let others: &[&str] = match lesson {
            // A search may hide the card. Its field comes last, since it brings up a phone's keyboard.
            "" => &[&card, ".gallery li a", ".gallery input"],
            // The lab's own controls come later, with its module.
            "lab" | super::builder::PAGE => &["nav .home", "nav .brand"],
            _ => &["longhand-lesson"],
        };
        control.iter().chain(others).map(|&selector| selector.to_owned()).collect()
    }
}

/// Each page opens at its top, but the gallery where it was left. The `lesson` of the gallery is empty.
#[hook]
pub fn use_continuity(visit: usize, focus: Focus, lesson: &str) {
    let (left, place) = (use_previous(lesson.to_owned()), use_mut_ref(|| 0.0));
    // The page that is being left is still on show.
    if left.as_deref() == Some("") {
        place.replace(window().scroll_y().unwrap_or(0.0));
    }
    let heirs = focus.heirs(&left.unwrap_or_default(), lesson);
    let is_gallery = lesson.is_empty();
    use_effect_with(visit, move |_| {
        spawn_local(focus_first(heirs));
        window().scroll_to_with_x_and_y(0.0, if is_gallery { *place.borrow() } else { 0.0 });
    });
}

/// Gives the focus to the first that takes it, unless something has it by the time the page is there.
async fn focus_first(selectors: Vec<String>) {
    let ready =
        find("longhand-lesson").and_then(|lesson| member(&lesson, "ready").dyn_into::<Promise>().ok());
    if let Some(ready) = ready {
        _ = JsFuture::from(ready).await;
    }
    for next in selectors.iter().filter_map(|selector| find(selector)) {
        if find("body :focus").is_none() {
            _ = next.focus();
        }
    }
}
