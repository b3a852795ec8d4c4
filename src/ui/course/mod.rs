//! What a sequence adds round a lesson: its items, its captions, and the pages that have no lesson.

mod experiment;
mod summary;

use super::{Ui, options, sending, value_of};
use crate::markup::prose;
use crate::player::{Action, Course, Turn};
use crate::text::say;
use experiment::Experiment;
use summary::Summary;
use yew::prelude::*;

fn course(ui: &Ui) -> Option<&Course> {
    ui.session.course.as_ref()
}

/// The way to any item, open questions or not.
pub fn items(ui: &Ui) -> Option<Html> {
    let course = course(ui).filter(|course| !course.awaits_name())?;
    let (at, count) = (course.at, course.len());
    // A narrow menu shows the number, and no scrap of the title.
    let gap = if ui.layout.is_tight { "\u{2003}\u{2003}" } else { " " };
    let labelled = |index: usize| {
        let is_finished = matches!(course.marks.items.get(index), Some(Some(marks)) if marks.is_finished());
        let label = match course.sequence.items.get(index) {
            Some(item) => format!(
                "{}/{count}{gap}{}{}",
                index + 1,
                item.heading(&ui.words),
                if is_finished { " ✓" } else { "" }
            ),
            None => ui.text("summary-title"),
        };
        (index.to_string(), label)
    };
    let button = |id, sign, to: Option<usize>| {
        html! {
            <button type="button" aria-label={ui.text(id)} title={ui.text(id)} aria-disabled={to.is_none().then_some("true")}
                onclick={to.map(|to| ui.on(Action::Turn(Turn::To(to))))}>{ sign }</button>
        }
    };
    let onchange = ui.act.reform(|event| Action::Turn(Turn::To(value_of(&event).parse().unwrap_or(0))));
    Some(html! {
        <div class={classes!("items", (at == count).then_some("ended"))}>
            { button("earlier-item", "‹", at.checked_sub(1)) }
            <select aria-label={ui.text("item")} {onchange}>{ options((0..=count).map(labelled), &at.to_string()) }</select>
            { button("later-item", "›", (at < count).then_some(at + 1)) }
        </div>
    })
}

/// For when the questions of an item are behind.
pub fn onward(ui: &Ui) -> Option<Html> {
    let course = course(ui)?;
    let id = if course.at + 1 < course.len() { "go-on" } else { "see-summary" };
    Some(
        html! { <button type="button" class="primary" onclick={ui.on(Action::Turn(Turn::To(course.at + 1)))}>{ ui.text(id) }</button> },
    )
}

pub fn caption(ui: &Ui) -> Option<Html> {
    let course = course(ui)?;
    let caption = course.item().map(|item| item.caption.rich(&ui.words)).unwrap_or_default();
    Some(html! {
        <>
            // It is there even when empty, so that a screen reader hears the next one arrive.
            <p class="item-caption" part="caption" aria-live="polite" tabindex={(!caption.is_empty()).then_some("0")}>
                if !caption.is_empty() { { Html::from(prose(&caption)) } }
            </p>
            if course.is_unreported { <p class="notice error" role="alert">{ ui.text("unreported") }</p> }
        </>
    })
}

/// What stands before the message of a mistake.
pub fn culprit(ui: &Ui) -> Option<Html> {
    let course = course(ui).filter(|course| course.posed.is_none())?;
    Some(ui.say(&say!("item-refused", number = course.at + 1, reason = String::new())))
}

/// What is on show in place of a lesson.
pub fn page(ui: &Ui) -> Option<Html> {
    let course = course(ui)?;
    if course.awaits_name() {
        Some(html! { <Enrolment ..ui.clone() /> })
    } else if let Some(link) = course.lab() {
        let link = link
            .in_language(ui.words.language(), &[])
            .with("embed", 1)
            .with("theme", ui.session.settings.theme)
            .link();
        Some(html! { <Experiment key={link.clone()} words={ui.words.clone()} link={link.clone()} /> })
    } else {
        (course.at == course.len()).then(|| html! { <Summary ..ui.clone() /> })
    }
}

#[component]
fn Enrolment(ui: &Ui) -> Html {
    let (name, is_missing) = (use_mut_ref(String::new), use_state_eq(|| false));
    let (value, typed, act, complain) =
        (name.borrow().clone(), name.clone(), ui.act.clone(), is_missing.setter());
    let oninput = move |event: InputEvent| _ = typed.replace(value_of(&event));
    let onclick = sending(move || {
        let name = name.borrow().clone();
        if name.trim().is_empty() { complain.set(true) } else { act.emit(Action::Turn(Turn::Enrol(name))) }
    });
    html! {
        <form class="leaf">
            <p>{ ui.text("enrol-about") }</p>
            <p class="buttons">
                <label>{ ui.text("enrol-name") }<input autocomplete="off" spellcheck="false" maxlength="100" {value} {oninput} /></label>
                <button class="primary" {onclick}>{ ui.text("enrol") }</button>
            </p>
            if *is_missing { <p class="error" role="alert">{ ui.text("enrol-empty") }</p> }
        </form>
    }
}
