//! The fields of an experiment.

use crate::lab::Experiment;
use crate::markup::prose;
use crate::request::{Kind, Parameter, Refusal, Request};
use crate::text::Words;
use crate::ui::{options, value_of};
use yew::prelude::*;

pub fn form(
    experiment: &'static Experiment,
    link: &Request,
    refusal: Option<&Refusal>,
    words: &Words,
    go: &Callback<Request>,
) -> Html {
    let preset = |&(name, query): &(&str, &str)| {
        let preset = experiment.link(query, link);
        let pressed = preset.iter().all(|(name, value)| link.get(name) == Some(value));
        html! { <button type="button" aria-pressed={pressed.to_string()} onclick={go.reform(move |_| preset.clone())}>{ words.text(format!("preset-{name}")) }</button> }
    };
    let chosen: Vec<_> = link.get("methods").unwrap_or("").split(',').collect();
    let method = |id: &&'static str| {
        let toggled: Vec<_> = experiment
            .methods
            .iter()
            .copied()
            .filter(|other| chosen.contains(other) != (other == id))
            .collect();
        let link = link.clone().with("methods", toggled.join(","));
        html! { <label><input type="checkbox" checked={chosen.contains(id)} onchange={go.reform(move |_| link.clone())} />{ words.text(format!("method-{id}")) }</label> }
    };
    let is_at_fault = |name| refusal.is_some_and(|refusal| refusal.parameter() == name);
    html! {
        <div class="settings" key={experiment.id()}>
            <div class="line">
                { for experiment.parameters.iter().map(|parameter| field(parameter, link, is_at_fault(parameter.name), words, go)) }
                if !experiment.presets.is_empty() {
                    <div class="line presets" role="group" aria-label={words.text("presets")}>{ for experiment.presets.iter().map(preset) }</div>
                }
            </div>
            if !experiment.methods.is_empty() {
                <div class="line methods" role="group" aria-label={words.text("methods")}>{ for experiment.methods.iter().map(method) }</div>
            }
            if let Some(refusal) = refusal { <p class="error" id="lab-error" role="alert">{ Html::from(prose(&words.rich(&refusal.message))) }</p> }
        </div>
    }
}

fn field(
    &Parameter { name, kind }: &Parameter,
    link: &Request,
    is_at_fault: bool,
    words: &Words,
    go: &Callback<Request>,
) -> Html {
    let (value, link) = (link.get(name).unwrap_or("").to_owned(), link.clone());
    let oninput = go.reform(move |event: InputEvent| link.clone().with(name, value_of(&event)));
    let (invalid, described) = (is_at_fault.then_some("true"), is_at_fault.then_some("lab-error"));
    let label = |choice: &str| match name {
        "count" => words.text(format!("count-{choice}")),
        "f" | "g" => words.language().decimals(choice),
        _ => words.text(format!("method-{choice}")),
    };
    let control = match kind {
        Kind::Choice(choices) => html! {
            <select id={name} aria-invalid={invalid} aria-describedby={described} {oninput}>
                { options(choices.iter().map(|&choice| (choice.to_owned(), label(choice))), &value) }
            </select>
        },
        _ => html! {
            <input id={name} ~style={format!("--size:{}", value.chars().count().clamp(2, 12))} value={value.clone()} aria-invalid={invalid} aria-describedby={described}
                autocomplete="off" spellcheck="false" {oninput} />
        },
    };
    html! { <div class="setting"><label for={name}>{ words.text(format!("parameter-{name}")) }</label>{ control }</div> }
}
