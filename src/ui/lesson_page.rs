//! A whole lesson: which panels stand, and what lies over them.

use super::controls::Controls;
use super::desk::{self, Desk};
use super::focus::use_kept_focus;
use super::riddle::Riddling;
use super::size::use_size;
use super::stage::Stage;
use super::{Ui, course, dialog, fault, header, ignored_notice, inputs};
use crate::browser::parent;
use crate::lesson::Catalogued;
use crate::player::{Action, Layout, Panel, Progress, Reply};
use crate::text::say;
use gloo_events::EventListener;
use web_sys::HtmlElement;
use yew::prelude::*;

#[component]
pub fn LessonPage(ui: &Ui) -> Html {
    let (session, frame) = (&ui.session, use_node_ref());
    let layout = use_size(&frame, true).map_or(ui.layout, |size| Layout::of(size, session));
    let ui = &Ui { layout, ..ui.clone() };
    use_full_screen(ui, &frame);
    use_kept_focus(ui, &frame);
    let drawn = ui.drawn.clone();
    use_effect_with(session.clone(), move |session| drawn.emit(session.0.clone()));
    let class = classes!(
        "longhand",
        "lesson",
        session.settings.theme,
        session.presenting.is_some().then_some("presenting"),
        ui.is_page.then_some("filling"),
        session.is_stale().then_some("stale"),
        session.course.is_some().then_some("sequence"),
    );
    let sheet = classes!(
        "sheet",
        layout.arrangement.name(),
        layout.is_flat.then_some("flat"),
        layout.is_tight.then_some("tight"),
    );
    let title = ui.title();
    let error = session
        .refusal()
        .filter(|refusal| !inputs::shows_error(ui, refusal.parameter()) && !desk::shows_error(ui, refusal));
    // A translator would replace the texts under Yew's hands, and translate half sentences between formulas.
    html! {
        <div {class} lang={ui.words.language().tag()} dir="ltr" translate="no">
            { wish(ui) }
            <div class="box" ref={frame} role="group" aria-label={title} tabindex="0" ~style={format!("--zoom:{}", layout.zoom)}>
                <div class={sheet}>
                    { header::header(ui) }
                    <div class="body" inert={header::is_menu_over(ui)}>
                        { course::caption(ui) }
                        if let Some(refusal) = error { <p class="notice error" part="error" role="alert">{ course::culprit(ui) }{ ui.say(&refusal.message) }</p> }
                        { ignored_notice(&session.ignored, &ui.words, ui.on(Action::Dismiss)) }
                        { way_back(ui) }
                        { offer(ui) }
                        if session.riddle.is_some() { <Riddling key={session.course.as_ref().map_or(0, |course| course.at)} ..ui.clone() /> }
                        if session.has_program() { { desk::notices(ui) } } else { { fault::notice(ui) } }
                        { session.progress.map(|progress| progress_notice(ui, progress)) }
                        if session.has_program() { <Desk ..ui.clone() /> } else if session.player.is_some() && !session.hides_run() { <Stage ..ui.clone() /> }
                        { course::page(ui) }
                    </div>
                    if ui.shows(Panel::Controls) { <Controls ..ui.clone() /> }
                </div>
                { dialog::open(ui) }
            </div>
        </div>
    }
}

/// An empty block of the height that the lesson asks for. The styles add it up from these needs.
fn wish(ui: &Ui) -> Html {
    let (session, settings) = (&ui.session, &ui.session.settings);
    let panels = Panel::ALL.into_iter().filter(|&panel| settings.shows(panel)).map(Panel::name);
    let others = [
        (settings.predict || session.course.is_some()).then_some("quiz"),
        (session.link().get("fault").or(session.task()).is_some() || session.course.is_some())
            .then_some("notice"),
        (session.has_program() && session.course.is_none()).then_some("desk"),
        parent().is_none().then_some("window"),
    ];
    html! { <div class="wish" data-needs={panels.chain(others.into_iter().flatten()).collect::<Vec<_>>().join(" ")} /> }
}

fn way_back(ui: &Ui) -> Option<Html> {
    let outer = ui.session.trail.last()?;
    let title = Catalogued::about_of(outer)?.words(&ui.words).text("title");
    let from = say!("opened-from", title, step = outer.get("step").unwrap_or("0").to_owned());
    Some(html! { <div class="notice"><p>{ ui.say(&from) }</p>{ ui.button("return", Action::Return) }</div> })
}

fn offer(ui: &Ui) -> Option<Html> {
    let quiz = ui.session.player.as_ref()?.quiz.as_ref()?;
    let restore = Action::Reply(Reply::Restore { name: quiz.name.clone(), saved: quiz.offer.clone()? });
    Some(
        html! { <div class="notice"><p role="status">{ ui.text("offer") }</p>{ ui.button("offer-take", restore) }</div> },
    )
}

fn progress_notice(ui: &Ui, progress: Progress) -> Html {
    let (message, share) = match progress {
        Progress::Recording(steps) => (say!("progress-recording", steps), None),
        Progress::Running => (say!("progress-running"), None),
        Progress::Indexing(share) => (say!("progress-indexing"), Some(share.to_string())),
    };
    html! {
        <p class="notice">
            <label>{ ui.say(&message) }{ " " }<progress value={share} /></label>
            { ui.button("cancel-work", Action::Cancel) }
        </p>
    }
}

/// Where the browser denies the full screen, the styles still fill the window.
#[hook]
fn use_full_screen(ui: &Ui, frame: &NodeRef) {
    let (root, leave) = (frame.clone(), ui.on(Action::Present(false)));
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
