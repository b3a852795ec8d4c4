use super::finder::Finder;
use super::share::{Share, large_code};
use super::{Ui, desk, fault};
use crate::player::{Action, Dialog, KEYS, Panel};
use web_sys::HtmlDialogElement;
use yew::prelude::*;

pub fn open(ui: &Ui) -> Html {
    let (title, body) = match ui.session.dialog {
        None => return Html::default(),
        Some(Dialog::Faults) => ("break-it", fault::menu(ui)),
        Some(Dialog::Find) => ("find-title", html! { <Finder ..ui.clone() /> }),
        Some(Dialog::Share) => ("share", html! { <Share ..ui.clone() /> }),
        Some(Dialog::Code) => ("qr-code", large_code(ui)),
        Some(Dialog::Panels) => ("panels", panels(ui)),
        Some(Dialog::Keys) => ("keys", keys(ui)),
        Some(Dialog::Language) => ("desk-language", desk::summary(ui)),
    };
    html! { <Modal key={title} ui={ui.clone()} {title}>{ body }</Modal> }
}

fn panels(ui: &Ui) -> Html {
    let switch = |panel: Panel| {
        ui.switch(ui.text(format!("panel-{}", panel.name())), ui.shows(panel), Action::Toggle(panel))
    };
    let panels = [Panel::Narration, Panel::Code, Panel::Claims, Panel::Controls].into_iter();
    html! {
        <>
            <p class="buttons">{ for panels.filter(|&panel| ui.session.settings.shows(panel)).map(switch) }</p>
            <h3>{ ui.text("keys") }</h3>
            { keys(ui) }
        </>
    }
}

fn keys(ui: &Ui) -> Html {
    let row = |(keys, id): &(&[&str], &'static str)| {
        html! { <><dt>{ for keys.iter().map(|key| html! { <kbd>{ *key }</kbd> }) }</dt><dd>{ ui.text(*id) }</dd></> }
    };
    html! { <dl>{ for KEYS.iter().map(row) }</dl> }
}

#[derive(PartialEq, Properties)]
struct Props {
    ui: Ui,
    title: &'static str,
    children: Html,
}

#[component]
fn Modal(Props { ui, title, children }: &Props) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        let dialog = node.cast::<HtmlDialogElement>().inspect(|dialog| _ = dialog.show_modal());
        // Closing it, rather than just removing it, gives the focus back to the button that opened it.
        move || dialog.iter().for_each(HtmlDialogElement::close)
    });
    html! {
        <dialog ref={node} class={*title} aria-labelledby="dialog" closedby="any" onclose={ui.on(Action::Dialog(None))}>
            <header><h2 id="dialog">{ ui.text(*title) }</h2>{ ui.button("close", Action::Dialog(None)) }</header>
            { children.clone() }
        </dialog>
    }
}
