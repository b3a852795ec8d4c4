//! The buttons that save the lesson as files.

use super::Ui;
use crate::browser::host;
use crate::export::{PICTURE_SIZE, Solution, handout, latex, offline_file, standalone};
use crate::figure::Room;
use crate::player::Player;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

const FORMATS: [&str; 5] = ["svg", "png", "tex", "html", "json"];
/// A program has no proof to be written out.
const OF_PROGRAMS: [&str; 3] = ["svg", "png", "json"];

async fn save(ui: &Ui, player: &Player, format: &str) -> Result<(), JsValue> {
    let fonts = async || Ok::<_, JsValue>(host().fonts().await?.as_string().unwrap_or_default());
    let picture = async || {
        let view = player.view(&ui.words);
        Ok::<_, JsValue>(standalone(
            &view.scene(Room::Fixed(PICTURE_SIZE)),
            &view.narration.to_string(),
            &fonts().await?,
        ))
    };
    let solution = Solution { trace: &player.trace, range: player.range.clone(), words: &ui.words };
    let (id, step) = (player.trace.job.about.id, player.step);
    let (name, contents) = match format {
        "svg" => (format!("{id}-{step}"), picture().await?.into()),
        "png" => (format!("{id}-{step}"), host().rasterize(&picture().await?).await?),
        "tex" => (id.to_owned(), latex(&solution).into()),
        "html" => (id.to_owned(), handout(&solution, &fonts().await?).into()),
        "offline" => {
            let source = host().offline().await?.as_string().unwrap_or_default();
            let file = offline_file(&source, &ui.session.shared_link()).ok_or(JsValue::NULL)?;
            host().save(&format!("longhand-{id}.html"), &file.into());
            return Ok(());
        }
        _ => (id.to_owned(), player.trace.to_json().into()),
    };
    host().save(&format!("{name}.{format}"), &contents);
    Ok(())
}

#[component]
pub fn Exports(ui: &Ui) -> Html {
    let failed = use_state_eq(|| None);
    let Some(player) = &ui.session.player else { return Html::default() };
    let button = |format: &'static str| {
        let (ui, player, failed) = (ui.clone(), player.clone(), failed.setter());
        let label = ui.text(format!("export-{format}"));
        let onclick = move |_| {
            let (ui, player, failed) = (ui.clone(), player.clone(), failed.clone());
            spawn_local(async move { failed.set(save(&ui, &player, format).await.err().map(|_| format)) });
        };
        html! { <button type="button" {onclick}>{ label }</button> }
    };
    html! {
        <section>
            <h3>{ ui.text("export") }</h3>
            <p class="buttons">
                { for FORMATS.into_iter().filter(|format| !ui.session.has_program() || OF_PROGRAMS.contains(format)).map(&button) }
                // A bundle has no site, and so no offline file.
                if host().site().is_some() { { button("offline") } }
            </p>
            if let Some(format) = *failed {
                <p class="error" role="alert">{ ui.text(if format == "offline" { "export-unreachable" } else { "export-failed" }) }</p>
            }
        </section>
    }
}
