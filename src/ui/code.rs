//! The pseudocode, and the count of what it has done.

use super::{Shared, Ui};
use crate::export::line_text;
use crate::lesson::{Explanation, Line};
use crate::markup::prose;
use crate::study::Trace;
use crate::text::{Words, say};
use crate::trace::Counts;
use yew::prelude::*;

pub fn code(ui: &Ui, trace: &Trace, explanation: &Explanation) -> Html {
    let ending = trace.line_of(explanation);
    let line = |(index, line): (usize, &Line)| {
        let (text, changed) = line_text(trace, line, &ui.words);
        let current = (index + 1 == ending).then_some("step");
        let class = classes!(
            explanation.lines.contains(&line.name).then_some("passed"),
            changed.then_some("changed")
        );
        html! {
            <li {class} aria-current={current} ~style={format!("--indent:{}", line.indent)}>
                { Html::from(prose(&text)) }
                if changed { <small>{ ui.text("changed") }</small> }
            </li>
        }
    };
    html! {
        <div class="code" part="code">
            <p class="heading" id="code">{ ui.text("heading-code") }</p>
            <ol aria-labelledby="code">{ for trace.code.iter().enumerate().map(line) }</ol>
        </div>
    }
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
