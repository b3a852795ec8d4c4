//! What stands above the text and below it.

use crate::player::{Action, Dialog, Panel, Reply, Riddle, Writing};
use crate::study::{Chore, Task};
use crate::text::say;
use crate::ui::{Ui, options, value_of};
use yew::prelude::*;

pub fn bar(ui: &Ui) -> Html {
    let session = &ui.session;
    let (is_editing, has_lesson) =
        (session.is_editing(), session.about.is_some_and(|about| about.has_algorithm()));
    let write = |id, writing| ui.button(id, Action::Write(writing));
    html! {
            <div class="bar">
                if has_lesson && (is_editing || session.task().is_some()) {
                    <button type="button" class="primary" onclick={ui.on(Action::Write(Writing::Check))}>{ ui.text("check") }</button>
                }
                if session.riddle.as_ref().is_some_and(Riddle::is_open) { { ui.button("desk-give-up", Action::Reply(Reply::GiveUp)) } }
    // A page that sets one exercise, and hides the inputs, offers no other.
                if ui.shows(Panel::Inputs) && !ui.layout.is_tight { { tasks(ui) } }
                { write(if is_editing { "desk-typeset" } else { "desk-edit" }, Writing::Edit(!is_editing)) }
                if is_editing {
                    if has_lesson { { write("desk-reset", Writing::Reset) } }
                    { ui.button("desk-language", Action::Dialog(Some(Dialog::Language))) }
                }
            </div>
        }
}

/// The exercises of the variant on show. A kind that it lacks is offered in a variant that has it.
/// In a tight box they stand among the inputs.
pub fn tasks(ui: &Ui) -> Option<Html> {
    let about = ui.session.about.filter(|about| about.has_algorithm() && ui.session.is_editing())?;
    let fields = ui.session.fields();
    let of_kind = |chore: Chore| {
        let variant = chore.variant(about, fields.get("variant").unwrap_or(""));
        (0..variant.map_or(0, |variant| chore.count(about, variant))).map(move |index| Task { chore, index })
    };
    let labelled = |task: Task| {
        let label = ui.text(format!("task-{}", task.chore.name()));
        (task.name(), if task.index == 0 { label } else { format!("{label} {}", task.index + 1) })
    };
    let choices = [(String::new(), ui.text("task-none"))]
        .into_iter()
        .chain(Chore::ALL.into_iter().flat_map(of_kind).map(labelled));
    let chosen =
        |event: Event| Action::Write(Writing::Task(Some(value_of(&event)).filter(|name| !name.is_empty())));
    Some(html! {
        <select id="tasks" aria-label={ui.text("tasks")} onchange={ui.act.reform(chosen)}>{ options(choices, ui.session.task().unwrap_or("")) }</select>
    })
}

/// What the program is given and must return, and how to leave the editor.
pub fn caption(ui: &Ui) -> Html {
    let names = ui.session.desk.job.as_ref().map(|job| {
        let given = job.given_names().collect::<Vec<_>>().join(", ");
        match job.about.has_algorithm() {
            true => say!("desk-given-return", given, results = job.problem.result_names().join(", ")),
            false => say!("desk-given", given),
        }
    });
    html! {
        <p class="caption">
            <span>{ names.map(|names| ui.say(&names)) }</span>
            <span id="editor-keys">{ ui.text("editor-keys") }</span>
        </p>
    }
}
