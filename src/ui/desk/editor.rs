//! A text field that lies over its own lines, which are numbered and marked behind it.

use crate::browser::host;
use crate::player::{Action, Replacement, Writing, gap, line_at, replacement};
use crate::ui::scrolling::{find, reveal};
use crate::ui::{Ui, value_of};
use std::ops::Range;
use web_sys::{HtmlElement, HtmlTextAreaElement};
use yew::prelude::*;

/// A text with more lines is refused in any case. The field alone then holds the rest.
const MAX_LINES: usize = 4000;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub ui: Ui,
    pub text: AttrValue,
    /// The line of the step on show, and the line of an error, counted from 1.
    pub current: Option<usize>,
    pub faulty: Option<usize>,
}

#[component]
pub fn Editor(&Props { ref ui, ref text, current, faulty }: &Props) -> Html {
    let (frame, field) = (use_node_ref(), use_node_ref());
    // Tab passes through until the viewer works in the field, and again after Escape.
    let keeps_tab = use_mut_ref(|| false);
    let is_visited = use_mut_ref(|| false);
    use_effect_with((frame.clone(), field.clone(), current, faulty), |(frame, field, current, faulty)| {
        if let Some((frame, field)) = frame.cast::<HtmlElement>().zip(field.cast::<HtmlTextAreaElement>()) {
            // While the viewer types, the caret says what is in view. An error under the text may have covered it.
            let is_typing = frame.matches(":focus-within") == Ok(true);
            let caret = faulty.map(|_| line_at(&field.value(), selection(&field).end));
            let line = if is_typing { caret } else { current.or(*faulty) };
            line.and_then(|line| find(&frame, &format!("[data-line='{line}']")))
                .inspect(|line| reveal(&frame, line));
        }
    });
    let select_gap = {
        let field = field.clone();
        move |is_pointed: bool| {
            let Some(field) = field.cast::<HtmlTextAreaElement>() else { return };
            let caret = Some(selection(&field)).filter(Range::is_empty);
            if let Some(gap) = caret.and_then(|caret| gap(&field.value(), is_pointed.then_some(caret.end))) {
                _ = field.set_selection_range(gap.start as u32, gap.end as u32);
            }
        }
    };
    let onfocus = {
        let (select_gap, is_pointed) = (select_gap.clone(), keeps_tab.clone());
        move |_| {
            if !is_visited.replace(true) && !*is_pointed.borrow() {
                select_gap(false);
            }
        }
    };
    let onkeydown = {
        let (field, keeps_tab, act) = (field.clone(), keeps_tab.clone(), ui.act.clone());
        let can_check = ui.session.about.is_some_and(|about| about.has_algorithm());
        move |event: KeyboardEvent| {
            let (key, is_modified) = (event.key(), event.ctrl_key() || event.meta_key() || event.alt_key());
            if key == "Enter" && is_modified && can_check {
                event.prevent_default();
                return act.emit(Action::Write(Writing::Check));
            }
            if !["Tab", "Shift"].contains(&key.as_str()) {
                keeps_tab.replace(key != "Escape");
            }
            let is_ours = !is_modified && !event.is_composing() && *keeps_tab.borrow();
            if let Some(field) = field.cast::<HtmlTextAreaElement>().filter(|_| is_ours) {
                help(&field, &key, &event);
            }
        }
    };
    let (enter, leave) = (keeps_tab.clone(), keeps_tab);
    let line = |(text, number): (&str, usize)| {
        html! {
            <div data-line={number.to_string()} class={classes!((faulty == Some(number)).then_some("faulty"))}
                aria-current={(current == Some(number)).then_some("step")}><span>{ text }</span></div>
        }
    };
    html! {
        <div class="editor" ref={frame}>
            <div class="page">
                <div class="lines" aria-hidden="true">{ for text.split('\n').zip(1..=MAX_LINES).map(line) }</div>
                <textarea ref={field} value={text.clone()} aria-label={ui.text("editor")}
                    aria-describedby={if faulty.is_some() { "code-error editor-keys" } else { "editor-keys" }}
                    aria-invalid={faulty.map(|_| "true")}
                    autocomplete="off" autocapitalize="off" autocorrect="off" spellcheck="false"
                    oninput={ui.act.reform(|event: InputEvent| Action::Type("code", value_of(&event)))}
                    {onkeydown} {onfocus} onclick={move |_| select_gap(true)} onpointerdown={move |_| _ = enter.replace(true)} onblur={move |_| _ = leave.replace(false)} />
            </div>
        </div>
    }
}

fn selection(field: &HtmlTextAreaElement) -> Range<usize> {
    let place = |end: Result<Option<u32>, _>| end.ok().flatten().unwrap_or(0) as usize;
    place(field.selection_start())..place(field.selection_end())
}

/// Indents for the viewer, if this is a key that does.
fn help(field: &HtmlTextAreaElement, key: &str, event: &KeyboardEvent) {
    let Some(Replacement { range, text, is_selected }) =
        replacement(key, event.shift_key(), &field.value(), selection(field))
    else {
        return;
    };
    event.prevent_default();
    let start = range.start as u32;
    _ = field.set_selection_range(start, range.end as u32);
    host().type_in(field, &text);
    if is_selected {
        _ = field.set_selection_start(Some(start));
    }
}
