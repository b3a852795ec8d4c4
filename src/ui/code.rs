//! The pseudocode, and the count of what it has done.

use super::claims::citation;
use super::scrolling::{find, reveal, use_scrolling};
use super::{Shared, Ui};
use crate::markup::{Terms, formula, prose};
use crate::player::{Panel, View};
use crate::program::Change;
use crate::study::{ShownLine, Trace};
use crate::text::{Argument, say};
use crate::trace::Counts;
use web_sys::HtmlElement;
use yew::prelude::*;

/// A text of up to this many lines is shown whole, so that nothing in it moves between steps.
const UNFOLDED_LINES: usize = 11;
/// A main program of up to this many lines does no more than call a procedure.
const BARE_CALL_LINES: usize = 2;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub ui: Ui,
    pub trace: Shared<Trace>,
    pub step: usize,
    pub view: Shared<View>,
    pub hidden: bool,
}

#[component]
pub fn Pseudocode(Props { ui, trace, step, view, hidden }: &Props) -> Html {
    let lines = use_memo((trace.clone(), ui.words.clone()), |(trace, words)| trace.shown_code(words));
    // The procedure that the viewer has unfolded.
    let (opened, list) = (use_state_eq(|| None), use_node_ref());
    use_scrolling(&list, (trace.clone(), *step, view.question.is_some()), keep_in_view, keep_in_view);
    let (explanation, ending) = (&view.explanation, trace.line_of(&view.explanation));
    let is_passed = |line: &ShownLine| line.number.is_some() && explanation.lines.contains(&line.label);
    let can_fold = |header| can_fold(header, &lines, view.lines_at_work);
    let line = |line: &ShownLine| {
        let is_current = line.number == Some(ending);
        let procedure = line.procedure.filter(|_| lines.len() > UNFOLDED_LINES);
        let is_folded = procedure.is_some_and(can_fold) && procedure != *opened;
        let values = is_current.then(|| trace.beside_line(*step, explanation)).flatten();
        let mark = match line.change {
            Change::Same => None,
            Change::Changed => Some("changed"),
            Change::Removed => Some("removed"),
        };
        // It stays while its procedure cannot fold, so that it keeps the focus.
        let toggle = procedure.filter(|_| line.procedure == line.number).map(|header| {
            let (opened, is_idle) = (opened.setter(), !can_fold(header));
            let onclick = move |_| opened.set(is_folded.then_some(header));
            let label = ui.words.plain(&say!("show-procedure", line = header));
            html! {
                <button type="button" aria-label={label} aria-expanded={(!is_folded).to_string()} {onclick}
                    aria-disabled={is_idle.then_some("true")} tabindex={is_idle.then_some("-1")}>
                    { if is_folded { "⋯" } else { "−" } }
                </button>
            }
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
        <div class="code" part="code" hidden={*hidden}>
            <p class="heading" id="code">{ ui.text("heading-code") }</p>
            <ol ref={list} tabindex="0" aria-labelledby="code">{ for lines.iter().map(line) }</ol>
            if ui.shows(Panel::Figure) && !ui.layout.is_wide() && !ui.session.hides_run() { { tally(ui) } }
        </div>
    }
}

/// Whether the procedure with this header can be spared. One that runs cannot, nor one with a fault.
fn can_fold(header: usize, lines: &[ShownLine], at_work: &[&str]) -> bool {
    let is_at_work = |line: &ShownLine| at_work.contains(&line.label);
    let is_needed = |line: &ShownLine| is_at_work(line) || line.change != Change::Same;
    // Where the main program is only a call, what it calls is the algorithm.
    let stands_for_main = header <= BARE_CALL_LINES + 1
        && !lines.iter().any(|line| line.procedure.is_some() && is_at_work(line));
    !stands_for_main && !lines.iter().any(|line| line.procedure == Some(header) && is_needed(line))
}

/// At each new step or size, shows the current line. Before any line has run, a fault's last line matters more.
fn keep_in_view(list: &HtmlElement, &(_, step, _): &(Shared<Trace>, usize, bool)) {
    let fault = (step == 0).then(|| find(list, "li:nth-last-child(1 of .changed, .removed)")).flatten();
    fault.or_else(|| find(list, "[aria-current]")).inspect(|line| reveal(list, line));
}

pub fn tally(ui: &Ui) -> Html {
    let Some(player) = &ui.session.player else { return Html::default() };
    html! { <Tally ui={ui.clone()} trace={Shared(player.trace.clone())} step={player.step - usize::from(player.is_asking())} /> }
}

#[derive(PartialEq, Properties)]
struct TallyProps {
    ui: Ui,
    trace: Shared<Trace>,
    step: usize,
}

#[component]
fn Tally(TallyProps { ui, trace, step }: &TallyProps) -> Html {
    // It takes a seek to the last step.
    let cost = use_memo(trace.clone(), |trace| trace.program().is_none().then(|| trace.cost()));
    let counts @ Counts { add, multiply, divide } = trace.landmark(*step).counts;
    let [add, multiply, divide, total] =
        [add, multiply, divide, counts.total()].map(|count| Argument::Count(count as i64));
    html! {
            <p class="tally">
                { ui.say(&say!("tally", add, multiply, divide, total)) }
                // Its value goes by the whole run, of which a question may ask.
    if let Some((source, cost)) = cost.as_ref().as_ref().filter(|_| !ui.session.is_asking()) {
                    <span>{ ui.say(&say!("tally-cost", cost = cost.clone())) }{ " " }{ citation(ui, *source) }</span>
                }
            </p>
        }
}
