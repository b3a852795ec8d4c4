//! The pages of the site.

use super::gallery::Gallery;
use crate::lesson::{CATALOGUE, Entry};
use crate::player::Settings;
use crate::request::Request;
use crate::text::{Words, say};
use yew::prelude::*;

#[derive(Clone, PartialEq, Properties)]
pub struct SiteProps {
    pub link: Request,
    /// Counts the changes of address, so that each gets a lesson of its own.
    pub visit: usize,
    /// The lesson on show, which is not that of `link` once a step has been opened.
    pub lesson: String,
}

#[component]
pub fn Site(SiteProps { link, visit, lesson }: &SiteProps) -> Html {
    let (words, id, settings) = (Words::english(), lesson.as_str(), Settings::read(link));
    let title = match Entry::named(id) {
        Ok(entry) => words.plain(&say!("page-title", title = entry.about.words(&words).text("title"))),
        Err(_) => words.text("site-title"),
    };
    use_effect_with((title, *visit), |(title, _)| {
        web_sys::window()
            .inspect(|window| window.scroll_to_with_x_and_y(0.0, 0.0))
            .and_then(|window| window.document())
            .inspect(|document| document.set_title(title));
    });
    html! {
        <main class={classes!("longhand", "site", settings.theme, (!settings.embed).then_some("whole"))}>
            if id.is_empty() {
                <Gallery {words} />
            } else {
                <longhand-lesson key={*visit} page="" link={link.link()}>
                    if !settings.embed {
                        <nav slot="navigation">
                            <a class="brand" href="#/">{ "Longhand" }</a>
                            <a class="button" href="#/">{ words.text("lessons") }</a>
                            { neighbour(&words, id, -1) }
                            { neighbour(&words, id, 1) }
                        </nav>
                    }
                </longhand-lesson>
            }
        </main>
    }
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
