use super::{Ui, options, value_of};
use crate::player::{Action, Move, Player, SPEEDS};
use crate::study::Phase;
use crate::text::say;
use yew::prelude::*;

#[component]
pub fn Controls(ui: &Ui) -> Html {
    // A tight row keeps the rarer controls in a second one, which the viewer opens.
    let shows_more = use_state_eq(|| false);
    let player = ui.session.player.as_ref().filter(|_| !ui.session.hides_run());
    // Not `disabled`, which would drop the focus at either end.
    let button = |id: &'static str, way| {
        let name = ui.text(id);
        html! {
            <button type="button" class={id} aria-label={name.clone()} title={name} aria-disabled={(!ui.session.can(way) && !ui.session.reveals(way)).then_some("true")}
                onclick={ui.on(Action::Go(way))}>{ ui.text(format!("short-{id}")) }</button>
        }
    };
    let Some(player) = player else {
        // A sequence goes on past a page that has no steps. Its buttons stay in their places, and keep the focus.
        return match ui.session.course {
            None => Html::default(),
            Some(_) => html! {
                <div class="controls" part="controls">
                    { button("previous", Move::Previous) }
                    <button type="button" class="play idle" aria-disabled="true">{ ui.text("play") }</button>
                    { button("next", Move::Next) }
                </div>
            },
        };
    };
    let speeds = SPEEDS.map(|speed| (speed.to_string(), format!("{speed}×")));
    let last = player.range.end().to_string();
    let (is_tight, play) = (ui.layout.is_tight, if player.playing { "pause" } else { "play" });
    let (is_open, open) = (*shows_more, shows_more.setter());
    let jumps = html! { <>{ button("over", Move::Over) }{ button("out", Move::Out) }</> };
    let speed = html! {
        <select aria-label={ui.text("speed")} onchange={ui.act.reform(|event| Action::Speed(value_of(&event).parse().unwrap_or(1.0)))}>
            { options(speeds, &ui.session.speed.to_string()) }
        </select>
    };
    html! {
        <div class="controls" part="controls">
            { button("previous", Move::Previous) }
            <button type="button" class={classes!("primary", play)} onclick={ui.on(Action::Go(Move::PlayOrPause))}>{ ui.text(play) }</button>
            { button("next", Move::Next) }
            if !is_tight { { jumps.clone() } }
            <div class="place">
                { slider(ui, player) }
                <span class="position" ~style={format!("--size:{}", 2 * last.len() + 2)}>
                    if is_tight { <span>{ phase(ui, player) }</span> }
                    <span>{ player.step }{ " / " }{ last }</span>
                </span>
            </div>
            if is_tight {
                <button type="button" class="more" aria-label={ui.text("more-controls")} aria-expanded={is_open.to_string()} onclick={move |_| open.set(!is_open)} />
                <div class="rarer" hidden={!is_open}>{ jumps }{ speed }</div>
            } else {
                { speed }
            }
        </div>
    }
}

fn known_phases(player: &Player) -> &[Phase] {
    let (phases, end) = (&player.trace.outline.phases, player.foreseeable());
    &phases[..phases.partition_point(|phase| phase.start < end)]
}

fn phase(ui: &Ui, player: &Player) -> String {
    let phase = known_phases(player).iter().rfind(|phase| phase.start <= player.step);
    phase.map(|phase| ui.words.plain(&phase.label())).unwrap_or_default()
}

fn slider(ui: &Ui, player: &Player) -> Html {
    let (first, last, outline) = (*player.range.start(), *player.range.end(), &player.trace.outline);
    let percent =
        |step: f64| (100.0 * (step - first as f64) / (last - first).max(1) as f64).clamp(0.0, 100.0);
    // A phase reaches half a step to either side of its own, so that the knob never sits on a seam.
    let known = known_phases(player);
    let edges: Vec<f64> =
        known.iter().map(|phase| percent(phase.start as f64 - 0.5)).chain([100.0]).collect();
    let phases =
        known.iter().zip(edges.windows(2)).filter(|(_, edge)| edge[0] < edge[1]).map(|(phase, edge)| {
            let done = 100.0 * (percent(player.step as f64) - edge[0]) / (edge[1] - edge[0]);
            let label = ui.words.plain(&phase.label());
            let style = format!(
                "left:{}%;width:{}%;--done:{}%;--size:{}",
                edge[0],
                edge[1] - edge[0],
                done.clamp(0.0, 100.0),
                label.chars().count()
            );
            html! { <span class="phase" ~style={style}><span>{ label }</span></span> }
        });
    // A mark would tell a viewer who predicts what is coming.
    let marks = outline.marks.iter().filter(|(step, _)| {
        player.range.contains(step) && player.open_question().is_none_or(|open| *step < open)
    });
    let marks = marks.map(|&(step, event)| {
        let style = format!("left:{}%", percent(step as f64));
        html! { <i ~style={style} title={ui.text(format!("event-{event}"))} onclick={ui.on(Action::Go(Move::To(step)))} /> }
    });
    let spoken = ui.words.plain(&say!("position", step = player.step, last, phase = phase(ui, player)));
    let oninput =
        ui.act.reform(|event: InputEvent| Action::Go(Move::To(value_of(&event).parse().unwrap_or(0))));
    html! {
        <div class="slider">
            <input type="range" aria-label={ui.text("step")} aria-valuetext={spoken} min={first.to_string()} max={last.to_string()}
                value={player.step.to_string()} {oninput} />
            <div class="track" aria-hidden="true">
                { for phases }{ for marks }<b ~style={format!("left:{}%", percent(player.step as f64))} />
            </div>
        </div>
    }
}
