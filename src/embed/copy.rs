//! Copying a formula. A browser would flatten 2⁶⁴ to 264 and 1011₂ to 10112, which are other numbers.

use crate::browser::member;
use crate::markup::script_marks;
use gloo_events::{EventListener, EventListenerOptions};
use js_sys::Function;
use wasm_bindgen::prelude::*;
use web_sys::{ClipboardEvent, Element, HtmlElement, Node, Range, Selection};

/// What begins a line of its own.
const BLOCKS: &str = "p, div, li, h1, h2, h3, dt, tr";

pub fn listen(element: &HtmlElement) -> EventListener {
    let host = element.clone();
    EventListener::new_with_options(
        element,
        "copy",
        EventListenerOptions::enable_prevent_default(),
        move |event| {
            let clipboard = event.dyn_ref().and_then(ClipboardEvent::clipboard_data);
            if let Some((clipboard, text)) = clipboard.zip(selected(&host))
                && clipboard.set_data("text/plain", &text).is_ok()
            {
                event.prevent_default();
            }
        },
    )
}

/// The selection as plain text, if there is a formula or a figure in it.
fn selected(host: &HtmlElement) -> Option<String> {
    // Chromium gives a shadow root a selection of its own.
    let root = host.shadow_root()?;
    let selection: Selection = match member(&root, "getSelection").dyn_ref::<Function>() {
        Some(get) => get.call0(&root).ok()?.dyn_into().ok()?,
        None => web_sys::window()?.get_selection().ok()??,
    };
    let mut copy = Copied { range: selection.get_range_at(0).ok()?, text: String::new(), has_formula: false };
    copy.add(&copy.range.common_ancestor_container().ok()?);
    copy.has_formula.then(|| copy.text.trim().to_owned())
}

struct Copied {
    range: Range,
    text: String,
    has_formula: bool,
}

impl Copied {
    fn add(&mut self, node: &Node) {
        if !self.range.intersects_node(node).unwrap_or(false) {
            return;
        }
        let Some(element) = node.dyn_ref::<Element>() else {
            return self.text += &self.part_of(node);
        };
        let is = |selector| element.matches(selector).unwrap_or(false);
        if is("style, title, desc, select, [hidden]") {
            return;
        }
        if is("svg, g") {
            return self.add_figure(element);
        }
        if is(BLOCKS) && !self.text.ends_with('\n') {
            self.text.push('\n');
        }
        self.has_formula |= is("math, math *, svg *");
        let start = self.text.len();
        std::iter::successors(node.first_child(), Node::next_sibling).for_each(|child| self.add(&child));
        let own = self.text.split_off(start);
        self.text += &match () {
            // A script that is copied without what it is attached to is a plain number.
            () if own.is_empty() || self.text.trim().is_empty() => own,
            () if is("msub > :last-child, msubsup > :nth-child(2), tspan.sub") => script('_', &own),
            () if is("msup > :last-child, msubsup > :last-child, tspan.sup") => script('^', &own),
            () if is("mo[lspace='0.22em']") => format!(" {own} "),
            () if is("mo") && own == "," => own + " ",
            () => own,
        };
    }

    /// The selected texts of a figure in the order in which they are read. It draws digits from the lowest up.
    fn add_figure(&mut self, figure: &Element) {
        let Ok(all) = figure.query_selector_all("text") else { return };
        let mut texts: Vec<_> = (0..all.length())
            .filter_map(|at| all.get(at)?.dyn_into::<Element>().ok())
            .filter(|text| self.range.intersects_node(text).unwrap_or(false))
            .map(|text| (text.get_bounding_client_rect(), text))
            .collect();
        // The topmost text, and those beside it, are the next row.
        while let Some(line) =
            texts.iter().map(|(place, _)| place.bottom() - place.height() / 4.0).reduce(f64::min)
        {
            let mut row: Vec<_> = texts.extract_if(.., |(place, _)| place.top() <= line).collect();
            while let Some(first) = (0..row.len()).min_by_key(|&at| row[at].0.left() as i32) {
                self.add(&row.remove(first).1);
                self.text.push(if row.is_empty() { '\n' } else { ' ' });
            }
        }
    }

    /// As much of a text node as is selected. Offsets count UTF-16 units.
    fn part_of(&self, node: &Node) -> String {
        let is_at = |end: Result<Node, JsValue>| end.is_ok_and(|end| end == *node);
        let start =
            self.range.start_offset().ok().filter(|_| is_at(self.range.start_container())).unwrap_or(0);
        let end =
            self.range.end_offset().ok().filter(|_| is_at(self.range.end_container())).unwrap_or(u32::MAX);
        let text = node.text_content().unwrap_or_default();
        String::from_utf16_lossy(
            &text.encode_utf16().take(end as usize).skip(start as usize).collect::<Vec<_>>(),
        )
    }
}

fn script(sign: char, text: &str) -> String {
    let (open, close) = script_marks(sign, text);
    format!("{open}{text}{close}")
}
