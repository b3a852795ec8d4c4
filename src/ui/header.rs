//! The title, the tools and the inputs. What has no room of its own is in a menu that opens over the figure.

use super::inputs::Inputs;
use super::{Ui, course};
use crate::browser::host;
use crate::player::{Action, Dialog, Panel, Writing};
use yew::prelude::*;

fn has_navigation(ui: &Ui) -> bool {
    ui.is_page && !ui.session.settings.embed && ui.session.presenting.is_none()
}

fn has_header(ui: &Ui) -> bool {
    ui.shows(Panel::Inputs)
        || has_navigation(ui)
        || ui.session.presenting.is_some()
        || ui.session.course.is_some()
}

/// Whether the menu's contents stand under the header for good, as they do where they have no figure to cover.
fn is_menu_spread(ui: &Ui) -> bool {
    let session = &ui.session;
    let is_refused = session.player.is_none() && session.refusal().is_some_and(|it| it.parameter() != "code");
    let has_room = ui.layout.is_wide() || !ui.shows(Panel::Figure);
    session.course.is_none() && (is_refused || session.presenting.is_none() && has_room)
}

pub fn is_menu_over(ui: &Ui) -> bool {
    has_header(ui) && ui.session.folds.is_menu_open && !is_menu_spread(ui)
}

pub fn are_fields_in_sight(ui: &Ui) -> bool {
    ui.shows(Panel::Inputs) && (is_menu_spread(ui) || is_menu_over(ui))
}

pub fn header(ui: &Ui) -> Html {
    if !has_header(ui) {
        return Html::default();
    }
    let (session, is_over) = (&ui.session, is_menu_over(ui));
    let chapter = session.about.filter(|_| session.course.is_none()).map(|about| {
        html! { <span class="chapter">{ ui.text(format!("chapter-{}", about.chapter)) }{ " › " }</span> }
    });
    // An address that was passed on may hold another's name.
    let student = session
        .course
        .as_ref()
        .filter(|it| !it.is_packaged())
        .and_then(|it| Some(format!(" · {}", it.student()?)));
    let title = ui.title().map(|title| html! { <@{if has_navigation(ui) { "h1" } else { "p" }} class="title">{ chapter }{ title }{ student }</@> });
    let tools = match session.presenting {
        _ if title.is_none() => None,
        Some(_) => Some(presenter_tools(ui)),
        None => Some(tools(ui)),
    };
    // The items of a sequence take the room of the site's own links.
    let has_own_row = ui.layout.is_wide() && session.course.is_none();
    let has_menu =
        ui.layout.is_tight || has_navigation(ui) || ui.shows(Panel::Inputs) && session.about.is_some();
    let (tools_in_menu, tools_in_header) = if ui.layout.is_tight { (tools, None) } else { (None, tools) };
    let holds_more = ui.layout.is_tight || has_navigation(ui);
    let navigation =
        |is_here: bool| html! { if is_here && has_navigation(ui) { <slot name="navigation" /> } };
    html! {
        <>
            <div class="header">
                { navigation(has_own_row) }
                { title }
                <div class="tools">
                    { tools_in_header }
                    if !is_menu_spread(ui) && (has_menu || session.course.is_none()) {
                        <button type="button" class="opener" aria-expanded={is_over.to_string()} aria-controls="drawer" onclick={ui.on(Action::Menu(!is_over))}>
                            { ui.text(if holds_more { "menu" } else { "numbers" }) }
                        </button>
                    }
                    if session.presenting.is_some() { { ui.button("leave", Action::Present(false)) } }
                </div>
                // Last, since the tools differ from item to item and would move it.
                if !ui.layout.is_flat { { course::items(ui) } }
            </div>
            <div id="drawer" class={classes!("drawer", is_over.then_some("over"))} hidden={!is_over && !is_menu_spread(ui)}>
                if ui.shows(Panel::Inputs) && session.about.is_some() { <Inputs ..ui.clone() /> }
                if let Some(tools) = tools_in_menu { <div class="tools">{ tools }</div> }
                if ui.layout.is_flat { { course::items(ui) } }
                { navigation(!has_own_row) }
            </div>
            if is_over { <div class="scrim" onclick={ui.on(Action::Menu(false))} /> }
        </>
    }
}

/// Whether it shows a lesson's own algorithm, with which the viewer may do as they please.
fn is_free(ui: &Ui) -> bool {
    ui.session.about.is_some() && !ui.session.has_program() && !ui.session.is_set()
}

fn tools(ui: &Ui) -> Html {
    let (session, predict) = (&ui.session, ui.session.settings.predict);
    let has_program = session.has_program();
    if session.course.is_some() {
        return html! {
            <>
                if is_free(ui) { { ui.button("break-it", Action::Dialog(Some(Dialog::Faults))) } }
                if !session.is_set() && !session.settings.embed { { ui.button("share", Action::Dialog(Some(Dialog::Share))) } }
                { ui.button("present", Action::Present(true)) }
            </>
        };
    }
    html! {
        <>
            if !has_program {
                { ui.switch(ui.text("predict"), predict, Action::Predict(!predict)) }
                { ui.button("break-it", Action::Dialog(Some(Dialog::Faults))) }
            }
            if ui.shows(Panel::Code) && session.about.is_some_and(|about| about.has_algorithm()) {
                { ui.switch(ui.text("write-it"), has_program, Action::Write(Writing::Open(!has_program))) }
            }
            { ui.button("share", Action::Dialog(Some(Dialog::Share))) }
            { ui.button("present", Action::Present(true)) }
        </>
    }
}

fn presenter_tools(ui: &Ui) -> Html {
    // An exercise asks by itself.
    let ask = ui.session.player.as_ref().filter(|player| player.scored().is_none()).map(|player| {
        let is_posed = player.open_question().is_some();
        let is_spent = !is_posed && player.next_question().is_none();
        html! {
            <button type="button" aria-pressed={is_posed.to_string()} aria-disabled={is_spent.then_some("true")}
                title={is_spent.then(|| ui.text("ask-none"))} onclick={ui.on(Action::Ask(!is_posed))}>{ ui.text("ask-class") }</button>
        }
    });
    html! {
        <>
            if is_free(ui) { { ask }{ ui.button("break-it", Action::Dialog(Some(Dialog::Faults))) } }
            if host().site().is_some() { { ui.button("qr-code", Action::Dialog(Some(Dialog::Code))) } }
            { ui.button("panels", Action::Dialog(Some(Dialog::Panels))) }
        </>
    }
}
