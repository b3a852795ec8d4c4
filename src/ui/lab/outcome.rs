//! What a run has shown so far: the plot, the findings, the table, and the files to take away.

use super::plot::Plot;
use super::run::Run;
use crate::browser::host;
use crate::export::{PICTURE_SIZE, standalone};
use crate::figure::chart::Chart;
use crate::markup::prose;
use crate::text::Words;
use crate::ui::Shared;
use std::rc::Rc;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub run: Shared<Run>,
    pub words: Words,
    pub link: String,
    /// Whether the settings are no longer those of the run.
    pub is_stale: bool,
    pub children: Html,
}

#[component]
pub fn Outcome(Props { run, words, link, is_stale, children }: &Props) -> Html {
    let copied = use_state_eq(|| None::<(&'static str, String)>);
    let report = run.plan.report(&run.readings, words);
    let (chart, name) = (Rc::new(report.chart), run.plan.experiment.id());
    let save_csv = {
        let chart = chart.clone();
        // Spreadsheets take a file for UTF-8 only if it begins with this mark.
        move |_| host().save(&format!("{name}.csv"), &format!("\u{feff}{}", chart.csv()).into())
    };
    let save_svg = {
        let (chart, words) = (chart.clone(), words.clone());
        move |_| {
            let (scene, title) =
                (chart.scene(PICTURE_SIZE.width, None).written_in(words.language()), words.text("title"));
            spawn_local(async move {
                let fonts = host().fonts().await.ok().and_then(|fonts| fonts.as_string()).unwrap_or_default();
                host().save(&format!("{name}.svg"), &standalone(&scene, &title, &fonts).into());
            });
        }
    };
    let copy = {
        let (copied, link) = (copied.setter(), link.clone());
        move |_| {
            let (copied, link) = (copied.clone(), link.clone());
            spawn_local(async move {
                let is_copied = host().copy(&(host().site().unwrap_or_default() + &link)).await.is_ok();
                copied.set(Some((if is_copied { "copied" } else { "not-copied" }, link)));
            });
        }
    };
    html! {
        <div class={classes!("outcome", is_stale.then_some("stale"))}>
            <Plot chart={Shared(chart.clone())} words={words.clone()} />
            <div class="account">
                if *is_stale { <p class="error">{ words.text("out-of-date") }</p> }
                { children.clone() }
                <ul>{ for report.findings.iter().map(|finding| html! { <li>{ Html::from(prose(&words.rich(finding))) }</li> }) }</ul>
                <p class="buttons">
                    <button type="button" onclick={save_csv}>{ words.text("export-csv") }</button>
                    <button type="button" onclick={save_svg}>{ words.text("export-svg") }</button>
                    <button type="button" onclick={copy}>{ words.text("copy-link") }</button>
                    <span role="status">{ copied.as_ref().filter(|(_, then)| then == link).map(|(id, _)| words.text(*id)) }</span>
                </p>
            </div>
            <details><summary>{ words.text("table") }</summary>{ table(&chart, words) }</details>
        </div>
    }
}

fn table(chart: &Chart, words: &Words) -> Html {
    let decimals = |text: String| words.language().decimals(&text);
    let names = [&chart.x.label].into_iter().chain(chart.series.iter().map(|series| &series.name));
    let row = |(x, values): (f64, Vec<Option<f64>>)| {
        html! {
            <tr>
                <th scope="row">{ decimals(chart.x.spacing.written(x)) }</th>
                { for values.iter().map(|y| html! { <td>{ y.map(|y| decimals(chart.y.spacing.written(y))) }</td> }) }
            </tr>
        }
    };
    html! {
        <div class="values" tabindex="0" role="group" aria-label={words.text("table")}>
            <table>
                <caption>{ Html::from(prose(&chart.y.label)) }</caption>
                <thead><tr>{ for names.map(|name| html! { <th scope="col">{ Html::from(prose(name)) }</th> }) }</tr></thead>
                <tbody>{ for chart.table().into_iter().map(row) }</tbody>
            </table>
        </div>
    }
}
