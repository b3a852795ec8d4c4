//! What the question banks have in common. A platform brings its own styles and may drop any markup but the plainest.

use super::letter;
use crate::markup::{Element, Node, element};
use crate::sequence::{Blank, Problem, Response};
use crate::study::Random;
use crate::text::{Math, Rich, Span};

pub fn xml(root: &Element) -> String {
    format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{}\n", root.source())
}

/// An element that holds nothing but a text.
pub fn field(tag: &'static str, text: impl ToString) -> Element {
    element(tag).text(text.to_string())
}

/// A name that XML takes for an identifier, and that differs where `content` does.
pub fn identifier(content: &str) -> String {
    format!("longhand-{:016x}", Random::fingerprint(content))
}

fn inline(rich: &Rich) -> Vec<Node> {
    let nodes = |span: &Span| match span {
        Span::Text(text) => vec![Node::Text(text.clone())],
        Span::Keyword(word) => vec![field("b", word).into()],
        Span::Value(formula) | Span::Formula(formula) => math(formula),
    };
    rich.0.iter().flat_map(nodes).collect()
}

fn math(formula: &Math) -> Vec<Node> {
    let text = |text: String| vec![Node::Text(text)];
    let row = |items: &[Math]| {
        let spaced = |(at, item): (usize, &Math)| match item {
            _ if Math::is_spaced(items, at) => text(format!(" {item} ")),
            _ if Math::is_applied(items, at) || matches!(item, Math::Operator(',' | ';')) => {
                text(format!("{item} "))
            }
            _ => math(item),
        };
        items.iter().enumerate().flat_map(spaced).collect::<Vec<_>>()
    };
    match formula {
        Math::Letter(_) | Math::Hat(_) => vec![field("i", formula).into()],
        Math::Word(_) | Math::Number(_) | Math::Operator(_) => text(formula.to_string()),
        Math::Row(items) => row(items),
        Math::Fenced(open, items, close) => {
            [text(open.to_string()), row(items), text(close.to_string())].concat()
        }
        Math::Sub(base, index) => [math(base), vec![element("sub").holding(math(index)).into()]].concat(),
        Math::Sup(base, exponent) => {
            [math(base), vec![element("sup").holding(math(exponent)).into()]].concat()
        }
        Math::Marked { inner, .. } => math(inner),
    }
}

fn paragraph(rich: &Rich) -> Element {
    element("p").holding(inline(rich))
}

/// The text of a question. `neutralized` makes it harmless to the platform, and `gap` writes the n-th blank.
pub fn question(
    problem: &Problem,
    neutralized: fn(String) -> String,
    gap: impl Fn(usize, &Blank) -> String,
) -> String {
    let source = |part: Element| neutralized(part.source());
    let mut html = source(element("p").holding([field("b", &problem.heading)]));

    html.extend(problem.texts().map(|text| source(paragraph(text))));
    if !problem.code.is_empty() {
        let line = |(indent, text): &(usize, Rich)| {
            element("div").text("\u{2003}\u{2003}".repeat(*indent)).holding(inline(text))
        };
        html += &source(element("blockquote").holding(problem.code.iter().map(line)));
    }
    match &problem.response {
        Response::Blanks(groups, _) => {
            let mut count = 0..;
            for group in groups {
                let labelled = |(blank, at): (&Blank, usize)| {
                    let label = source(element("span").holding(inline(&blank.label.clone().into())));
                    format!("{label}&nbsp;=&nbsp;{}", gap(at, blank))
                };
                let blanks: Vec<_> = group.blanks.iter().zip(&mut count).map(labelled).collect();
                html += &format!("{}<p>{}</p>", source(paragraph(&group.legend)), blanks.join("\u{2003} "));
            }
        }
        Response::Choice(options, _) => {
            let option = |(at, option)| {
                source(
                    element("p").holding([field("b", format!("{}. ", letter(at)))]).holding(inline(option)),
                )
            };
            html.extend(options.iter().enumerate().map(option));
        }
        Response::Program(..) => {}
    }
    html
}
