use super::Ui;
use crate::player::{Action, Dialog, Panel};
use yew::prelude::*;

pub fn header(ui: &Ui) -> Html {
    let session = &ui.session;
    let has_navigation = ui.is_page && !session.settings.embed;
    if !(ui.shows(Panel::Inputs) || session.presenting.is_some() || has_navigation) {
        return Html::default();
    }
    let title = session.about.map(|about| {
        let chapter = html! { <span class="chapter">{ ui.text(format!("chapter-{}", about.chapter)) }{ " › " }</span> };
        html! { <@{if has_navigation { "h1" } else { "p" }} class="title">{ chapter }{ ui.text("title") }</@> }
    });
    html! {
        <div class="header">
            if session.presenting.is_none() { <slot name="navigation" /> }
            { title }
            if session.about.is_some() {
                <div class="tools">{ if session.presenting.is_some() { presenter_tools(ui) } else { tools(ui) } }</div>
            }
        </div>
    }
}

fn tools(ui: &Ui) -> Html {
    let predict = ui.session.settings.predict;
    [
        ui.switch(ui.text("predict"), predict, Action::Predict(!predict)),
        ui.button("break-it", Action::Dialog(Some(Dialog::Faults))),
        ui.button("share", Action::Dialog(Some(Dialog::Share))),
        ui.button("present", Action::Present(true)),
    ]
    .into_iter()
    .collect()
}

fn presenter_tools(ui: &Ui) -> Html {
    let switch = |panel: Panel| {
        ui.switch(ui.text(format!("panel-{}", panel.name())), ui.shows(panel), Action::Toggle(panel))
    };
    let buttons =
        [ui.button("keys", Action::Dialog(Some(Dialog::Keys))), ui.button("leave", Action::Present(false))];
    let panels = [Panel::Narration, Panel::Code, Panel::Claims, Panel::Controls].into_iter();
    panels.filter(|&panel| ui.session.settings.shows(panel)).map(switch).chain(buttons).collect()
}
