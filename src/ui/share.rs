//! The dialog with the link to this step, and the snippets that put it on another page.

use super::Ui;
use super::copyable::Copyable;
use super::exports::Exports;
use crate::browser::host;
use crate::export::{element_snippet, frame_snippet, qr_code};
use crate::player::{Action, Dialog, Panel, Settings};
use crate::request::Request;
use yew::prelude::*;

#[component]
pub fn Share(ui: &Ui) -> Html {
    let link = ui.session.shared_link();
    let site = host().site();
    html! {
        <>
            if let Some(site) = &site {
                { address(ui, format!("{site}{}", link.link())) }
            }
            <Exports ..ui.clone() />
            if let Some(site) = site {
                <Embedding ui={ui.clone()} {site} {link} />
            }
        </>
    }
}

fn code(ui: &Ui, address: &str) -> Option<Html> {
    qr_code(address).map(|code| code.with("role", "img").with("aria-label", ui.text("share-code")).into())
}

fn warning(ui: &Ui, address: &str) -> Html {
    html! { if address.starts_with("file:") { <p>{ ui.text("share-local") }</p> } }
}

fn address(ui: &Ui, address: String) -> Html {
    html! {
        <section class="address">
            <div>
                <Copyable words={ui.words.clone()} label="share-link" text={address.clone()} />
                { warning(ui, &address) }
            </div>
            if let Some(code) = code(ui, &address) {
                <p>{ code }{ ui.button("share-enlarge", Action::Dialog(Some(Dialog::Code))) }</p>
            } else {
                <p>{ ui.text("share-no-code") }</p>
            }
        </section>
    }
}

/// The link to this step, for the back row.
pub fn large_code(ui: &Ui) -> Html {
    let address = format!("{}{}", host().site().unwrap_or_default(), ui.session.shared_link().link());
    html! {
        <>
            { code(ui, &address).unwrap_or_else(|| html! { <p>{ ui.text("share-no-code") }</p> }) }
            <footer>{ warning(ui, &address) }<p>{ address }</p></footer>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct EmbeddingProps {
    ui: Ui,
    site: String,
    link: Request,
}

#[component]
fn Embedding(EmbeddingProps { ui, site, link }: &EmbeddingProps) -> Html {
    let chosen = use_state(|| link.clone());
    let settings = Settings::read(&chosen);
    let choice = |toggled: Panel| {
        let (setter, link) = (chosen.setter(), settings.toggling(&chosen, toggled));
        let label = ui.text(format!("panel-{}", toggled.name()));
        html! { <label><input type="checkbox" checked={settings.shows(toggled)} onchange={move |_| setter.set(link.clone())} />{ label }</label> }
    };
    html! {
        <section>
            <h3>{ ui.text("share-embed") }</h3>
            <p class="buttons">{ for Panel::ALL.map(choice) }</p>
            if let Some(script) = host().script() {
                <Copyable words={ui.words.clone()} label="share-element" text={element_snippet(&script, &chosen)} />
            }
            <Copyable words={ui.words.clone()} label="share-frame" text={frame_snippet(site, &chosen, &ui.title().unwrap_or_default())} />
            <h3>{ ui.text("share-preview") }</h3>
            <div class="preview" inert=true><longhand-lesson key={chosen.link()} link={chosen.link()} /></div>
        </section>
    }
}
