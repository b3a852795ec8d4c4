//! A program as the lessons' code is set.

use crate::markup::prose;
use crate::program::{SetLine, typeset_text};
use crate::text::Words;
use crate::ui::scrolling::{find, reveal, use_scrolling};
use web_sys::HtmlElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub words: Words,
    pub text: AttrValue,
    /// The line of the step on show, and the line of an error, counted from 1.
    pub current: Option<usize>,
    pub faulty: Option<usize>,
}

#[component]
pub fn Typeset(&Props { ref words, ref text, current, faulty }: &Props) -> Html {
    let (lines, list) =
        (use_memo((text.clone(), words.clone()), |(text, words)| typeset_text(text, words)), use_node_ref());
    use_scrolling(&list, current, keep_in_view, keep_in_view);
    let line = |SetLine { number, depth, text, comment }: &SetLine| {
        html! {
            <li class={classes!((faulty == Some(*number)).then_some("faulty"))} aria-current={(current == Some(*number)).then_some("step")}
                data-line={number.to_string()} ~style={format!("--indent:{depth}")}>
                if !text.is_empty() { <span class="statement">{ Html::from(prose(text)) }</span> }
                if let Some(comment) = comment { <span class="remark">{ comment }</span> }
            </li>
        }
    };
    html! { <ol ref={list} tabindex="0" aria-label={words.text("editor")}>{ for lines.iter().map(line) }</ol> }
}

fn keep_in_view(list: &HtmlElement, _: &Option<usize>) {
    find(list, "[aria-current]").inspect(|line| reveal(list, line));
}
