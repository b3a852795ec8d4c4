//! The pages of the site.

use super::builder::{self, Builder, Collector};
use super::gallery::Gallery;
use super::value_of;
use super::visits::{Focus, use_continuity};
use crate::lesson::{CATALOGUE, Catalogued};
use crate::player::Settings;
use crate::request::Request;
use crate::sequence::{self, Sequence};
use crate::text::{Language, Words, say};
use yew::prelude::*;

#[derive(Clone, PartialEq, Properties)]
pub struct SiteProps {
    pub link: Request,
    /// Counts the changes of address.
    pub visit: usize,
    /// The visit that made the lesson's element.
    pub opening: usize,
    /// Where the focus was when the viewer left the page before.
    pub focus: Focus,
    /// The lesson on show, which is not that of `link` once a step has been opened.
    pub lesson: String,
    /// What to say while the lab is not there.
    pub lab_status: Option<&'static str>,
    pub words: Words,
    pub speak: Callback<Language>,
    /// Gives the link to what is on show.
    pub view: Callback<(), Request>,
}

#[component]
pub fn Site(
    SiteProps { link, visit, opening, focus, lesson, lab_status, words, speak, view }: &SiteProps,
) -> Html {
    let (id, settings, tag) = (lesson.as_str(), Settings::read(link), words.language().tag());
    let heading = use_memo((link.clone(), words.clone()), |(link, words)| {
        Some(Sequence::linked(link).ok()?.heading(words))
    });
    let title = match Catalogued::named(id) {
        Ok(entry) => words.plain(&say!("page-title", title = entry.about.words(words).text("title"))),
        Err(_) if id == "lab" => words.plain(&say!("page-title", title = words.text("lab-title"))),
        Err(_) if id == builder::PAGE => words.plain(&say!("page-title", title = words.text("sequences"))),
        Err(_) if let Some(title) = &*heading => words.plain(&say!("page-title", title = title.clone())),
        Err(_) => words.text("site-title"),
    };
    let query = use_state(String::new);
    use_continuity(*visit, *focus, id);
    use_effect_with((title, tag), |(title, tag)| {
        let document = web_sys::window()
            .and_then(|window| window.document())
            .inspect(|document| document.set_title(title));
        document
            .and_then(|document| document.document_element())
            .inspect(|root| _ = root.set_attribute("lang", tag));
    });
    let class = classes!("longhand", "site", settings.theme);
    let navigation = |slot: Option<&'static str>| {
        html! {
            <nav {slot}>
                <a class="brand" href="#/">{ "Longhand" }</a>
                <a class="button home" href="#/">{ words.text("lessons") }</a>
                { neighbour(words, id, -1) }
                { neighbour(words, id, 1) }
                { languages(words, speak, true) }
                if id == "lab" || Catalogued::named(id).is_ok() { <Collector words={words.clone()} view={view.clone()} /> }
                if id == sequence::PAGE { <a class="button" href={link.iter().filter(|(name, _)| ["s", "name"].contains(name)).collect::<Request>().with("lesson", builder::PAGE).link()}>{ words.text("edit-copy") }</a> }
            </nav>
        }
    };
    if id == "lab" {
        return html! {
            <header class={classes!(class, "above-lab")} lang={tag} translate="no">
                if !settings.embed { { navigation(None) } }
                <p role="status">{ lab_status.map(|id| words.text(id)) }</p>
            </header>
        };
    }
    html! {
        <main class={classes!(class, (!settings.embed).then_some("whole"))} lang={tag} translate="no">
            if id.is_empty() {
                <Gallery words={words.clone()} {query} languages={languages(words, speak, false)} />
            } else if id == builder::PAGE {
                <Builder key={*visit} words={words.clone()} link={link.clone()} navigation={navigation(None)} />
            } else {
                <longhand-lesson key={*opening} page={visit.to_string()} link={link.link()}>
                    if !settings.embed { { navigation(Some("navigation")) } }
                </longhand-lesson>
            }
        </main>
    }
}

/// With `is_short` the menu shows tags, for a bar that has little room.
fn languages(words: &Words, speak: &Callback<Language>, is_short: bool) -> Html {
    let option = |language: Language| {
        let (tag, name, selected) = (language.tag(), language.name(), language == words.language());
        let text = if is_short { tag.to_ascii_uppercase() } else { name.to_owned() };
        html! { <option value={tag} lang={tag} title={name} {selected}>{ text }</option> }
    };
    let onchange = speak.reform(|event: Event| Language::from_tag(&value_of(&event)).unwrap_or_default());
    html! { <select aria-label={words.text("language")} {onchange}>{ for Language::ALL.map(option) }</select> }
}

/// A link to the lesson before or after this one in the course.
fn neighbour(words: &Words, id: &str, offset: isize) -> Option<Html> {
    let index = CATALOGUE.iter().position(|entry| entry.about.id == id)?;
    let about = &CATALOGUE.get(index.checked_add_signed(offset)?)?.about;
    let (id, rel, sign) =
        if offset < 0 { ("earlier-lesson", "prev", "‹") } else { ("later-lesson", "next", "›") };
    let name = words.plain(&say!(id, title = about.words(words).text("title")));
    Some(
        html! { <a class="button" {rel} href={format!("#/{}", about.id)} aria-label={name.clone()} title={name}>{ sign }</a> },
    )
}
