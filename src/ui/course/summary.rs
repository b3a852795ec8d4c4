//! The last page of a sequence: the score, and what was missed.

use crate::browser::host;
use crate::markup::prose;
use crate::player::{Action, Course, Turn};
use crate::request::Request;
use crate::sequence::Item;
use crate::text::say;
use crate::ui::Ui;
use yew::prelude::*;

fn percent(score: f64) -> usize {
    (100.0 * score).round() as usize
}

#[component]
pub fn Summary(ui: &Ui) -> Html {
    // It takes dealing each item's numbers again.
    let missed = use_memo(ui.session.course.as_ref().map(|course| course.marks.clone()), |_| {
        ui.session
            .course
            .iter()
            .flat_map(|course| (0..course.len()).map(|at| course.missed(at)))
            .collect::<Vec<_>>()
    });
    let Some(course) = &ui.session.course else { return Html::default() };
    let marks = &course.marks;
    let rows = course
        .sequence
        .items
        .iter()
        .zip(missed.iter())
        .enumerate()
        .map(|(at, (item, missed))| row(ui, course, at, item, missed));
    html! {
        <div class="leaf summary" tabindex="0" role="group" aria-label={ui.text("summary-title")}>
            <h2>{ ui.text("summary-title") }{ course.student().map(|name| format!(": {name}")) }</h2>
            // A class has answered aloud, so a lecture has no score.
            if course.is_personal() && marks.has_questions() || marks.score() > 0.0 {
                <p role="status">
                    <b>{ ui.say(&say!("summary-score", percent = percent(marks.score()))) }</b>{ " " }
                    if marks.earlier_best > marks.score() { { ui.say(&say!("summary-best", percent = percent(marks.best()))) } }
                </p>
                <p class="aside">{ ui.text("summary-method") }</p>
            }
            <ol>{ for rows }</ol>
            if marks.is_finished() && (0..course.len()).any(|at| course.is_dealt(at)) {
                <p>{ ui.button("summary-again", Action::Turn(Turn::Again)) }{ " " }<span class="aside">{ ui.text("summary-kept") }</span></p>
            }
        </div>
    }
}

fn row(ui: &Ui, course: &Course, at: usize, item: &Item, missed: &[(usize, Request)]) -> Html {
    let is_scored = course.is_personal() || course.marks.score() > 0.0;
    let standing = course.marks.items[at].as_ref().filter(|_| is_scored).map(|marks| match marks.is_finished() {
        true => html! { <span class={(marks.correct() == marks.total).then_some("right")}>{ marks.correct() }{ " / " }{ marks.total }</span> },
        false => html! { <span class="error">{ ui.text("summary-open") }</span> },
    });
    // A click stays in the sequence. The address is that of the step alone, for a new tab or a bookmark.
    let way_back = |(step, link): &(usize, Request)| {
        let revisit = ui.on(Action::Turn(Turn::Revisit(at, *step)));
        let onclick = Callback::from(move |event: MouseEvent| {
            if !(event.ctrl_key() || event.meta_key() || event.shift_key()) {
                event.prevent_default();
                revisit.emit(());
            }
        });
        let label = if link.has_program() { say!("missed-code") } else { say!("missed-step", step = *step) };
        html! { <a href={format!("{}{}", host().site().unwrap_or_default(), link.link())} {onclick}>{ ui.say(&label) }</a> }
    };
    html! {
        <li>
            <p>
                <button type="button" onclick={ui.on(Action::Turn(Turn::To(at)))}>{ item.heading(&ui.words) }</button>
                { standing }
                if is_scored { { for missed.iter().map(way_back) } }
            </p>
            <p class="aside">{ Html::from(prose(&item.caption.rich(&ui.words))) }</p>
        </li>
    }
}
