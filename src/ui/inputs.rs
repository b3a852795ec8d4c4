//! The fields of a lesson's parameters, and its examples.

use super::{Ui, header, options, value_of};
use crate::lesson::Example;
use crate::markup::{Terms, formula};
use crate::player::{Action, Dialog};
use crate::request::{Kind, Parameter, Request};
use crate::text;
use yew::prelude::*;

/// Whether a refusal of this parameter is told beside its field.
pub fn shows_error(ui: &Ui, name: &str) -> bool {
    let has_field = ui.session.about.is_some_and(|about| about.parameters.iter().any(|it| it.name == name));
    has_field && header::are_fields_in_sight(ui)
}

#[component]
pub fn Inputs(ui: &Ui) -> Html {
    let fields = ui.session.fields();
    // Stepping must not convert long operands anew.
    let job = ui.session.job();
    let is_predicting = ui.session.settings.predict;
    let echoes =
        use_memo((job.map(|job| job.form.request.clone()), is_predicting, ui.words.language()), |_| {
            job.map(|job| job.form.echoes(&ui.words, is_predicting)).unwrap_or_default()
        });
    let Some(about) = ui.session.about else { return Html::default() };
    let digits = fields.get("notation") == Some("digits");
    let has_notation = digits || about.takes_digits() && fields.get("base") != Some("10");
    let example = |example: &Example| {
        let request = about.request(example.1);
        let chosen = request.iter().all(|(name, value)| fields.get(name) == Some(value))
            && fields.get("fault").is_none();
        ui.switch(ui.text(format!("example-{}", example.0)), chosen, Action::Load(request))
    };
    html! {
        <div class="inputs" part="inputs">
            <div class="fields">
                { for about.parameters.iter().map(|parameter| field(ui, parameter, &fields)) }
                if let Some(tasks) = super::desk::tasks(ui).filter(|_| ui.layout.is_tight) {
                    <div class="field"><label for="tasks">{ ui.text("tasks") }</label>{ tasks }</div>
                }
                if has_notation {
                    <label class="field">
                        <input type="checkbox" checked={digits} onchange={ui.on(Action::Digits(!digits))} />{ ui.text("type-digits") }
                    </label>
                }
            </div>
            if about.has_algorithm() {
                <div class="examples" role="group" aria-label={ui.text("examples")}>
                    { for about.examples.iter().map(example) }
                    if !ui.session.has_program() { { ui.button("find", Action::Dialog(Some(Dialog::Find))) } }
                </div>
            }
            <div class="echoes">{ for echoes.iter().map(|echo| Html::from(formula(&ui.words.language().math(echo.clone()), Terms::default()))) }</div>
        </div>
    }
}

fn field(ui: &Ui, parameter: &Parameter, fields: &Request) -> Html {
    let Parameter { name, kind } = *parameter;
    let value = fields.get(name).unwrap_or("").to_owned();
    let refusal = ui.session.refusal().filter(|refusal| refusal.parameter() == name && shows_error(ui, name));
    let (invalid, described) = (refusal.map(|_| "true"), refusal.map(|_| "error"));
    let typed = ui.act.reform(move |event: InputEvent| Action::Type(name, value_of(&event)));
    let (id, label) = (format!("field-{name}"), ui.text(format!("parameter-{name}")));
    let control = match kind {
        Kind::Choice(choices) => {
            let labelled =
                choices.iter().map(|&choice| (choice.to_owned(), ui.text(format!("{name}-{choice}"))));
            // What a link asked for stays to be seen, even if there is no such choice.
            let unknown = (!choices.contains(&value.as_str())).then(|| (value.clone(), "?".to_owned()));
            html! {
                <select id={id.clone()} aria-invalid={invalid} aria-describedby={described} oninput={typed} onchange={ui.on(Action::Commit)}>
                    { options(labelled.chain(unknown), &value) }
                </select>
            }
        }
        Kind::Flag => {
            let checked = !["false", "0"].contains(&value.as_str());
            let (toggle, commit) = (ui.on(Action::Type(name, (!checked).to_string())), ui.on(Action::Commit));
            html! { <input id={id.clone()} type="checkbox" {checked} onclick={toggle} onchange={commit} /> }
        }
        _ => {
            let size = value
                .chars()
                .take(24)
                .count()
                .max(if parameter.is_operand() || kind == Kind::Optional { 4 } else { 2 });
            html! {
                <input id={id.clone()} {value} placeholder={(kind == Kind::Optional).then(|| ui.text(format!("without-{name}")))} ~style={format!("--size:{size}")} aria-invalid={invalid} aria-describedby={described}
                    autocomplete="off" autocapitalize="off" spellcheck="false" oninput={typed} onchange={ui.on(Action::Commit)} />
            }
        }
    };
    html! {
        <div class="field" key={name}>
            <label for={id} class={parameter.is_operand().then(|| text::formula(name).role().name())}>{ label }</label>
            { control }
            if let Some(refusal) = refusal { <p class="error" id="error" part="error" role="alert">{ ui.say(&refusal.message) }</p> }
        </div>
    }
}
