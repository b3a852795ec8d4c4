//! A chart whose points can be read by pointing, and by the arrow keys.

use crate::figure::Point;
use crate::figure::chart::{Chart, Pick};
use crate::markup::picture;
use crate::text::{Role, Words, say};
use crate::ui::Shared;
use crate::ui::size::use_size;
use web_sys::Element;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub chart: Shared<Chart>,
    pub words: Words,
}

#[component]
pub fn Plot(Props { chart, words }: &Props) -> Html {
    let (canvas, picked) = (use_node_ref(), use_state_eq(|| None::<Pick>));
    let width = use_size(&canvas, true).map(|size| size.width);
    let onpointermove = {
        let (chart, canvas, picked) = (chart.clone(), canvas.clone(), picked.setter());
        Callback::from(move |event: PointerEvent| {
            if let Some(frame) = canvas.cast::<Element>().map(|canvas| canvas.get_bounding_client_rect()) {
                let at = Point {
                    x: f64::from(event.client_x()) - frame.x(),
                    y: f64::from(event.client_y()) - frame.y(),
                };
                picked.set(chart.nearest(frame.width(), at));
            }
        })
    };
    let onkeydown = {
        let (chart, picked) = (chart.clone(), picked.clone());
        move |event: KeyboardEvent| {
            let (along, across) = match event.key().as_str() {
                "ArrowRight" => (1, 0),
                "ArrowLeft" => (-1, 0),
                "ArrowDown" => (0, 1),
                "ArrowUp" => (0, -1),
                "End" => (isize::MAX, 0),
                "Home" => (isize::MIN, 0),
                "Escape" => return picked.set(None),
                _ => return,
            };
            event.prevent_default();
            picked.set(chart.moved(*picked, along, across));
        }
    };
    let onfocus = {
        let (picked, first) = (picked.setter(), chart.moved(*picked, 0, 0));
        move |_| picked.set(first)
    };
    let reading = picked.and_then(|pick| Some((&chart.series.get(pick.0)?.name, chart.point(pick)?))).map(
        |(name, (x, y))| {
            let (x, y) =
                (Role::Plain.of(chart.x.spacing.written(x)), Role::Plain.of(chart.y.spacing.written(y)));
            words.plain(&say!("reading", series = name.to_string(), x, y))
        },
    );
    let svg = width.map(|width| {
        Html::from(
            picture(&chart.scene(width, *picked).written_in(words.language()), None)
                .with("aria-hidden", "true"),
        )
    });
    html! {
        <div class="plot">
            <div ref={canvas} tabindex="0" role="application" aria-label={format!("{} / {}", chart.y.label, chart.x.label)} aria-describedby="reading"
                onpointerdown={&onpointermove} {onpointermove} {onkeydown} {onfocus}>{ svg }</div>
            <p id="reading" aria-live="polite">{ reading.unwrap_or_else(|| words.text("hint")) }</p>
        </div>
    }
}
