//! Which language the viewer reads, and fetching its words.

use super::{host, recall, remember};
use crate::text::{Language, Words};
use web_sys::Element;

/// What the viewer chose on the site, or else the first of the browser's languages that Longhand has.
pub fn preferred() -> Language {
    let browsers =
        web_sys::window().map(|window| window.navigator().languages().to_vec()).unwrap_or_default();
    let tags = recall("lang").into_iter().chain(browsers.iter().filter_map(|tag| tag.as_string()));
    tags.filter_map(|tag| Language::from_tag(&tag)).next().unwrap_or_default()
}

pub fn prefer(language: Language) {
    remember("lang", language.tag());
}

/// The language of the page around an element, if Longhand has it.
pub fn language_at(element: &Element) -> Language {
    let declared = element.closest("[lang]").ok().flatten().and_then(|marked| marked.get_attribute("lang"));
    declared.and_then(|tag| Language::from_tag(&tag)).unwrap_or_else(preferred)
}

/// Where the words cannot be fetched, English stays.
pub async fn learn(language: Language) -> Words {
    if !Words::knows(language)
        && let Ok(Some(source)) = host().text(language.tag()).await.map(|text| text.as_string())
    {
        Words::learn(language, source);
    }
    Words::of(language)
}
