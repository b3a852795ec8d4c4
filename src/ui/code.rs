//! The pseudocode, and the count of what it has done.

use super::{Shared, Ui};
use crate::markup::{Terms, formula, prose};
use crate::player::View;
use crate::program::Change;
use crate::study::{ShownLine, Trace};
use crate::text::{Words, say};
use crate::trace::Counts;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

/// A text of up to this many lines is shown whole, so that nothing in it moves between steps.
const UNFOLDED_LINES: usize = 11;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub ui: Ui,
    pub trace: Shared<Trace>,
    pub step: usize,
    pub view: Shared<View>,
}

#[component]
pub fn Pseudocode(Props { ui, trace, step, view }: &Props) -> Html {
    let lines = use_memo((trace.clone(), ui.words.clone()), |(trace, words)| trace.shown_code(words));
    // The procedure that the viewer has unfolded.
    let (opened, list) = (use_state_eq(|| None), use_node_ref());
    use_keeping_in_view(&list);
    let (explanation, ending) = (&view.explanation, trace.line_of(&view.explanation));
    let is_passed = |line: &ShownLine| line.number.is_some() && explanation.lines.contains(&line.label);
    // A fault's line is never out of sight.
    let can_fold = |procedure| {
        let mut inside = lines.iter().filter(|line| line.procedure == Some(procedure));
        lines.len() > UNFOLDED_LINES && !inside.any(|line| is_passed(line) || line.change != Change::Same)
    };
    let line = |line: &ShownLine| {
        let (is_current, foldable) =
            (line.number == Some(ending), line.procedure.filter(|&header| can_fold(header)));
        let is_folded = foldable.is_some() && foldable != *opened;
        let values = is_current.then(|| trace.line_values(*step, explanation)).flatten();
        let mark = match line.change {
            Change::Same => None,
            Change::Changed => Some("changed"),
            Change::Removed => Some("removed"),
        };
        let toggle = foldable.filter(|_| line.procedure == line.number).map(|header| {
            let opened = opened.setter();
            let onclick = move |_| opened.set(is_folded.then_some(header));
            let label = ui.words.plain(&say!("show-procedure", line = header));
            html! { <button type="button" aria-expanded={(!is_folded).to_string()} aria-label={label} {onclick}>{ "⋯" }</button> }
        });
        html! {
            <li class={classes!(is_passed(line).then_some("passed"), mark, line.is_of_variant.then_some("of-variant"))}
                aria-current={is_current.then_some("step")}
                data-line={line.number.map(|number| number.to_string())}
                title={line.is_of_variant.then(|| ui.text("of-variant"))}
                hidden={is_folded && toggle.is_none()}
                ~style={format!("--indent:{}", line.indent)}>
                <span class="statement">{ Html::from(prose(&line.text)) }</span>
                { toggle }
                if let Some(mark) = mark { <small>{ ui.text(mark) }</small> }
                if let Some(remark) = &line.remark { <span class="remark">{ Html::from(prose(remark)) }</span> }
                if let Some(values) = values {
                    <span class="values">{ Html::from(formula(&ui.words.language().math(values), Terms::default())) }</span>
                }
            </li>
        }
    };
    html! {
        <div class="code" part="code">
            <p class="heading" id="code">{ ui.text("heading-code") }</p>
            <ol ref={list} tabindex="0" aria-labelledby="code">{ for lines.iter().map(line) }</ol>
        </div>
    }
}

/// Scrolls the list, and never the page, as little as will show the current line.
#[hook]
fn use_keeping_in_view(list: &NodeRef) {
    let list = list.clone();
    use_effect(move || {
        let Some(list) = list.cast::<HtmlElement>() else { return };
        if let Ok(Some(line)) = list.query_selector("[aria-current]") {
            let line: HtmlElement = line.unchecked_into();
            let least = line.offset_top() + line.offset_height() - list.client_height();
            list.set_scroll_top(list.scroll_top().max(least).min(line.offset_top()));
        }
    });
}

#[derive(PartialEq, Properties)]
pub struct TallyProps {
    pub trace: Shared<Trace>,
    pub step: usize,
    pub words: Words,
}

#[component]
pub fn Tally(TallyProps { trace, step, words }: &TallyProps) -> Html {
    // It takes a seek to the last step.
    let cost = use_memo(trace.clone(), |trace| trace.cost());
    let counts @ Counts { add, multiply, divide } = trace.landmark(*step).counts;
    let [add, multiply, divide, total] =
        [add, multiply, divide, counts.total()].map(|count| count.to_string());
    let cost = cost.iter().map(|(source, cost)| {
        say!("tally-cost", source = words.plain(&source.citation()), cost = cost.clone())
    });
    let said: Vec<_> = [say!("tally", add, multiply, divide, total)].into_iter().chain(cost).collect();
    html! { <p class="tally">{ for said.iter().map(|message| Html::from(prose(&words.rich(message)))) }</p> }
}
