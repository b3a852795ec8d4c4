//! The pages of the site.

use super::gallery::Gallery;
use crate::lesson::Entry;
use crate::player::Settings;
use crate::request::Request;
use crate::text::{Words, say};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct SiteProps {
    pub link: Request,
    /// Counts the changes of address, so that each gets a lesson of its own.
    pub visit: usize,
}

#[component]
pub fn Site(SiteProps { link, visit }: &SiteProps) -> Html {
    let (words, id, settings) = (Words::english(), link.get("lesson").unwrap_or(""), Settings::read(link));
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
                        </nav>
                    }
                </longhand-lesson>
            }
        </main>
    }
}
