//! A whole lesson: which panels stand, and what lies over them.

use super::stage::Stage;
use super::{Ui, controls, dialog, fault, header, ignored_notice, inputs};
use crate::lesson::Catalogued;
use crate::player::{Action, Panel, Progress};
use crate::text::say;
use gloo_events::EventListener;
use web_sys::HtmlElement;
use yew::prelude::*;

#[component]
pub fn LessonPage(ui: &Ui) -> Html {
    let (session, root) = (&ui.session, use_node_ref());
    use_full_screen(ui, &root);
    let drawn = ui.drawn.clone();
    use_effect_with(session.clone(), move |session| drawn.emit(session.0.clone()));
    let class = classes!(
        "longhand",
        session.settings.theme,
        session.presenting.is_some().then_some("presenting"),
        (session.presenting.is_some() || ui.is_page && !session.settings.embed).then_some("filling"),
        (session.player.is_none() && session.refusal().is_none()).then_some("waiting"),
        session.is_stale().then_some("stale"),
    );
    let title = session.about.map(|_| ui.text("title"));
    let error = session
        .refusal()
        .filter(|refusal| !(ui.shows(Panel::Inputs) && inputs::has_field(ui, refusal.parameter())));
    html! {
        <div {class} ref={root} lang={ui.words.language().tag()} role="group" aria-label={title} tabindex="0">
            <div class="sheet">
                { header::header(ui) }
                if ui.shows(Panel::Inputs) && session.about.is_some() { <inputs::Inputs ..ui.clone() /> }
                if let Some(refusal) = error { <p class="notice error" part="error" role="alert">{ ui.say(&refusal.message) }</p> }
                { ignored_notice(&session.ignored, &ui.words, ui.on(Action::Dismiss)) }
                { way_back(ui) }
                { fault::notice(ui) }
                { session.progress.map(|progress| progress_notice(ui, progress)) }
                if session.player.is_some() { <Stage ..ui.clone() /> }
                if ui.shows(Panel::Controls) { { controls::controls(ui) } }
            </div>
            { dialog::open(ui) }
        </div>
    }
}

fn way_back(ui: &Ui) -> Option<Html> {
    let outer = ui.session.trail.last()?;
    let title = Catalogued::named(outer.get("lesson")?).ok()?.about.words(&ui.words).text("title");
    let from = say!("opened-from", title, step = outer.get("step").unwrap_or("0").to_owned());
    Some(html! { <div class="notice"><p>{ ui.say(&from) }</p>{ ui.button("return", Action::Return) }</div> })
}

fn progress_notice(ui: &Ui, progress: Progress) -> Html {
    let (message, share) = match progress {
        Progress::Recording(steps) => (say!("progress-recording", steps), None),
        Progress::Indexing(share) => (say!("progress-indexing"), Some(share.to_string())),
    };
    html! {
        <p class="notice">
            <label>{ ui.say(&message) }{ " " }<progress value={share} /></label>
            { ui.button("cancel", Action::Cancel) }
        </p>
    }
}

/// Where the browser denies the full screen, the styles still fill the window.
#[hook]
fn use_full_screen(ui: &Ui, root: &NodeRef) {
    let (root, leave) = (root.clone(), ui.on(Action::Present(false)));
    use_effect_with(ui.session.presenting.is_some(), move |&presenting| {
        let root = root.cast::<HtmlElement>().filter(|_| presenting);
        let is_full = |root: &HtmlElement| root.matches(":fullscreen").unwrap_or(false);
        let listener = root.clone().map(|root| {
            _ = root.focus();
            crate::browser::host().enlarge(&root);
            let watched = root.clone();
            EventListener::new(&root, "fullscreenchange", move |_| {
                if !is_full(&watched) {
                    leave.emit(());
                }
            })
        });
        move || {
            drop(listener);
            root.filter(is_full)
                .and_then(|root| root.owner_document())
                .inspect(|document| document.exit_fullscreen());
        }
    });
}
