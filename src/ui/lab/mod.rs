//! The lab's page: its experiments, and the one that is under way.

mod outcome;
mod plot;
mod run;
mod settings;

use super::{Shared, ignored_notice, value_of};
use crate::lab::{EXPERIMENTS, Experiment, Plan};
use crate::markup::prose;
use crate::player::Settings;
use crate::request::Request;
use crate::text::{Words, say};
use outcome::Outcome;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct LabProps {
    pub link: Request,
    /// What was taken out of the link.
    pub ignored: Vec<String>,
    pub words: Words,
    /// Hears the link to what is on show.
    pub changed: Callback<String>,
}

#[component]
pub fn Lab(LabProps { link, ignored, words, changed }: &LabProps) -> Html {
    let ignored = use_state(|| ignored.clone());
    let typed = use_state(|| link.clone());
    let experiment = Experiment::of(&typed).unwrap_or(&EXPERIMENTS[0]);
    let link = experiment.completed(&typed);
    let plan = use_memo(link.clone(), |link| Plan::read(link).map(Rc::new));
    let (run, again, cancel) = run::use_run(plan.as_ref().clone().ok().map(Shared));
    let changed = changed.clone();
    use_effect_with(link.link(), move |link| changed.emit(link.clone()));

    let (go, lab, words) =
        (Callback::from(move |link| typed.set(link)), words.within(["lab"; 2]), experiment.words(words));
    let run = run.filter(|run| run.plan.experiment.id() == experiment.id());
    // A new plan starts only after this drawing.
    let is_started = |plan| run.as_ref().is_some_and(|run| Rc::ptr_eq(&run.plan, plan));
    let is_busy = run.as_ref().is_some_and(|run| run.is_going) || plan.iter().any(|plan| !is_started(plan));
    let status = run.as_ref().filter(|run| !run.plan.probes.is_empty()).map(|run| {
        let (done, total) = (run.readings.len(), run.plan.probes.len());
        match run.is_going {
            true => html! {
                <>
                    <label>{ words.plain(&say!("progress", done, total)) }<progress value={done.to_string()} max={total.to_string()} /></label>
                    <button type="button" onclick={cancel}>{ words.text("cancel-work") }</button>
                </>
            },
            false => html! {
                <>
                    <span role="status">{ (done < total).then(|| words.text("stopped")) }</span>
                    <button type="button" onclick={again}>{ words.text("run") }</button>
                </>
            },
        }
    });
    let shown = Settings::read(&link);
    let notice = ignored_notice(&ignored, &words, ignored.setter().to_callback().reform(|_| Vec::new()));
    html! {
        <main class={classes!("longhand", "lab", shown.theme)} lang={words.language().tag()} translate="no" aria-busy={is_busy.to_string()}>
            <div class="bench">
                if !shown.embed {
                    <div class="index">
                        <h1>{ lab.text("title") }</h1>
                        <p>{ lab.text("summary") }</p>
                        { experiments(experiment, &link, &lab, &go) }
                    </div>
                }
                <section>
                    { notice }
                    <div class="line status"><h2>{ words.text("title") }</h2>{ status }</div>
                    { settings::form(experiment, &link, plan.as_ref().as_ref().err(), &words, &go) }
                    if let Some(run) = run {
                        <Outcome run={Shared(run)} words={words.clone()} link={link.link()} is_stale={plan.is_err()}>
                            <h3>{ words.text("what-to-notice") }</h3>
                            <p>{ Html::from(prose(&words.phrase("notice"))) }</p>
                        </Outcome>
                    }
                </section>
            </div>
        </main>
    }
}

/// Buttons where there is room for them, and a menu where there is not.
fn experiments(current: &Experiment, link: &Request, words: &Words, go: &Callback<Request>) -> Html {
    let groups = || EXPERIMENTS.chunk_by(|a, b| a.group == b.group);
    let name = |group: &[Experiment]| words.text(format!("group-{}", group[0].group));
    let title = |experiment: &Experiment| experiment.words(words).text("title");
    let button = |experiment: &Experiment| {
        let (link, pressed) = (experiment.link("", link), experiment.id() == current.id());
        html! { <button type="button" aria-pressed={pressed.to_string()} onclick={go.reform(move |_| link.clone())}>{ title(experiment) }</button> }
    };
    let options = |group: &[Experiment]| {
        super::options(
            group.iter().map(|experiment| (experiment.id().to_owned(), title(experiment))),
            current.id(),
        )
    };
    let link = link.clone();
    let onchange = go.reform(move |event: Event| {
        EXPERIMENTS
            .iter()
            .find(|known| known.id() == value_of(&event))
            .unwrap_or(&EXPERIMENTS[0])
            .link("", &link)
    });
    html! {
        <>
            <div class="groups">
                { for groups().map(|group| html! { <div role="group" aria-label={name(group)}><p>{ name(group) }</p>{ for group.iter().map(button) }</div> }) }
            </div>
            <select aria-label={words.text("experiments")} {onchange}>
                { for groups().map(|group| html! { <optgroup label={name(group)}>{ options(group) }</optgroup> }) }
            </select>
        </>
    }
}
