//! The front page: every lesson by chapter, each with a step of its own first example.

use super::value_of;
use crate::browser::host;
use crate::figure::{Room, Size};
use crate::lesson::About;
use crate::markup::{picture, prose};
use crate::request::Purpose;
use crate::study::{Job, search};
use crate::text::Words;
use yew::prelude::*;

const POSTER: Room = Room::Fixed(Size { width: 480.0, height: 300.0 });

#[derive(PartialEq, Properties)]
pub struct Props {
    pub words: Words,
    /// What is searched for. It outlasts a visit to a lesson.
    pub query: UseStateHandle<String>,
    /// The menu of languages.
    pub languages: Html,
}

#[component]
pub fn Gallery(Props { words, query, languages }: &Props) -> Html {
    let (abouts, typed) = (search(query, words), query.setter());
    let oninput = Callback::from(move |event: InputEvent| typed.set(value_of(&event)));
    let chapter = |lessons: &[&'static About]| {
        html! {
            <section key={lessons[0].chapter}>
                <h2>{ words.text(format!("chapter-{}", lessons[0].chapter)) }</h2>
                <ul>{ for lessons.iter().map(|&about| html! { <Card key={about.id} {about} words={about.words(words)} /> }) }</ul>
            </section>
        }
    };
    html! {
        <div class="gallery">
            <header>
                <h1 class="brand">{ "Longhand" }</h1>
                <a class="button" href="#/sequences">{ words.text("sequences") }</a>
                <a class="button" href="#/lab">{ words.text("lab-title") }</a>
                <a class="button" href="#/scratch">{ words.text("site-scratch") }</a>
                { languages.clone() }
                <p>{ words.text("site-about") }</p>
            </header>
            <label>{ words.text("site-search") }<input role="searchbox" autocomplete="off" placeholder="Karatsuba, NSUBD, 1.5.7" value={String::clone(query)} {oninput} /></label>
            <p role="status">{ abouts.is_empty().then(|| words.text("site-no-match")) }</p>
            <div class="chapters">{ for abouts.chunk_by(|a, b| a.chapter == b.chapter).map(chapter) }</div>
            if host().script().is_some() {
                <footer>
                    <a href="longhand-offline.html" download="longhand-offline.html">{ words.text("site-offline") }</a>
                    <a href="examples/course.html">{ words.text("site-course") }</a>
                    <a href="examples/slides.html">{ words.text("site-slides") }</a>
                </footer>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct CardProps {
    about: &'static About,
    words: Words,
}

#[component]
fn Card(CardProps { about, words }: &CardProps) -> Html {
    let poster = Job::new(&about.defaults(), Purpose::Trace)
        .and_then(Job::trace)
        .ok()
        .map(|trace| trace.figure(about.poster, words).main().scene(POSTER).written_in(words.language()));
    html! {
        <li>
            <a href={format!("#/{}", about.id)}>
                { poster.map(|poster| Html::from(picture(&poster, None).with("aria-hidden", "true"))) }
                <h3>{ words.text("title") }</h3>
                { Html::from(prose(&words.phrase("summary"))) }
                <small>{ words.plain(&about.source.citation()) }</small>
            </a>
        </li>
    }
}
