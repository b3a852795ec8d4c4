//! Predicting: the blanks of a question, what is said to an answer, and the score.

use super::picture::moment;
use super::{Ui, claims, course, sending, value_of};
use crate::lesson::{Answer, Correction, Question};
use crate::markup::{Terms, formula};
use crate::player::{Action, Feedback, Move, Panel, Player, Reply};
use crate::study::{Exercise, Hint, Objection};
use crate::text::{self, Math, say};
use yew::prelude::*;

fn feedback(ui: &Ui) -> Option<&Feedback> {
    ui.session.player.as_ref()?.quiz.as_ref()?.feedback.as_ref()
}

/// What stands before the narration of a step that was just predicted.
pub fn praise(ui: &Ui) -> Html {
    html! { if feedback(ui) == Some(&Feedback::Right) { <b class="right">{ ui.text("answer-right") }{ " " }</b> } }
}

pub fn below(ui: &Ui, player: &Player, question: Option<Question>) -> Html {
    html! { if player.quiz.is_some() { <Quizzing ui={ui.clone()} {question} key={player.step} /> } }
}

#[derive(PartialEq, Properties)]
struct Props {
    ui: Ui,
    question: Option<Question>,
}

#[component]
fn Quizzing(Props { ui, question }: &Props) -> Html {
    let typed = use_mut_ref(|| vec![String::new(); 8]);
    let has_keypad = use_memo(ui.session.player.as_ref().map(moment), |_| {
        ui.session
            .player
            .as_ref()
            .is_some_and(|player| player.is_asking() && player.trace.asks_for_naturals(player.step))
    });
    let Some((player, quiz)) =
        ui.session.player.as_ref().and_then(|player| Some((player, player.quiz.as_ref()?)))
    else {
        return Html::default();
    };
    let Some(question) = question else {
        let waiting = || player.open_question().map(|step| ui.say(&say!("ask-later", step)));
        let status = if quiz.is_scored { Some(standing(ui, player, &quiz.exercise)) } else { waiting() };
        return html! { if let Some(status) = status { <div class="quiz">{ status }</div> } };
    };
    let blank = |(index, term): (usize, &&str)| {
        let (value, typed) = (typed.borrow()[index].clone(), typed.clone());
        let oninput = move |event: InputEvent| typed.borrow_mut()[index] = value_of(&event);
        html! {
            <label>
                { Html::from(formula(&text::formula(&format!("{term} =")), Terms::default())) }
                <input aria-label={term.to_string()} aria-describedby="narration" autocomplete="off" autocapitalize="off" spellcheck="false"
                    inputmode={if *has_keypad { "numeric" } else { "text" }} {value} {oninput} />
            </label>
        }
    };
    let choice = |(index, Correction(id, _)): (usize, &Correction)| {
        ui.button(id, Action::Reply(Reply::Answer(vec![index.to_string()])))
    };
    let (act, typed) = (ui.act.clone(), typed.clone());
    let onclick = sending(move || act.emit(Action::Reply(Reply::Answer(typed.borrow().clone()))));
    let is_choice = matches!(question.answer, Answer::Choice(..));
    let answers = match question.answer {
        Answer::Values(terms) => {
            html! { <>{ for terms.iter().enumerate().map(blank) }<button class="primary" {onclick}>{ ui.text("check") }</button></> }
        }
        Answer::Choice(choices, _) => choices.iter().enumerate().map(choice).collect(),
    };
    html! {
        <form class="quiz" tabindex={is_choice.then_some("-1")} aria-labelledby={is_choice.then_some("narration")}>
            { answers }
            { ui.button("give-up", Action::Reply(Reply::GiveUp)) }
            <div class="wrong" role="status">{ objection(ui, feedback(ui)) }</div>
        </form>
    }
}

fn listed(equations: &[Math]) -> Math {
    Math::Row(equations.chunks(1).collect::<Vec<_>>().join(&Math::Operator(',')))
}

pub fn objection(ui: &Ui, feedback: Option<&Feedback>) -> Html {
    let Objection { echoes, slip, sequel, hint } = match feedback {
        Some(Feedback::Unreadable(refusal)) => return ui.say(&refusal.message),
        Some(Feedback::Wrong(objection)) => objection,
        _ => return Html::default(),
    };
    let verdict = Some(match hint {
        Some(Hint(claim, supposed)) => {
            let id = if claim.holds(supposed) { "answer-consider" } else { "answer-breaks" };
            say!(id, claim = ui.text(format!("claim-{}", claim.id)))
        }
        None => say!(if slip.is_some() { "answer-not-quite" } else { "answer-wrong" }),
    });
    let sentences = [
        (!echoes.is_empty()).then(|| say!("answer-read", reading = listed(echoes))),
        verdict,
        (!sequel.is_empty()).then(|| say!("answer-leads", values = listed(sequel))),
        slip.clone(),
    ];
    html! {
        <>
            { for sentences.iter().flatten().map(|sentence| html! { <>{ ui.say(sentence) }{ " " }</> }) }
            if let Some(Hint(claim, supposed)) = hint.as_ref().filter(|_| !ui.shows(Panel::Claims)) { { claims::card(ui, claim, supposed, Some(&[])) } }
        </>
    }
}

fn standing(ui: &Ui, player: &Player, exercise: &Exercise) -> Html {
    let (correct, answered, total) = (exercise.correct(), exercise.answered(), exercise.total());
    let fresh = ui.act.reform(|_| Action::Seed(((js_sys::Math::random() * 1e6) as u32).to_string()));
    let way_back = |step| html! { <button type="button" onclick={ui.on(Action::Go(Move::To(step)))}>{ ui.say(&say!("missed-step", step)) }</button> };
    match player.open_question() {
        Some(step) => html! {
            <>
                <button type="button" class="primary" onclick={ui.on(Action::Go(Move::To(step)))}>{ ui.say(&say!("next-question", answered)) }</button>
                { ui.say(&say!("standing", correct, answered, total)) }
            </>
        },
        None if ui.session.is_set() => html! {
            <>{ course::onward(ui) }<b role="status">{ ui.say(&say!("score", correct, total)) }</b></>
        },
        None => html! {
            <>
                <b role="status">{ ui.say(&say!("score", correct, total)) }</b>
                { ui.button("restart", Action::Reply(Reply::Restart)) }
                <button type="button" onclick={fresh}>{ ui.text("new-numbers") }</button>
                // The next one alone, so that the row stays short.
                { exercise.missed_steps().find(|&step| step > player.step).or(exercise.missed_steps().next()).map(way_back) }
            </>
        },
    }
}
