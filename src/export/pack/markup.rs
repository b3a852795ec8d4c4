//! What the question banks have in common. A platform brings its own styles and may drop any markup but the plainest.

use super::letter;
use crate::markup::{Element, Node, element};
use crate::sequence::{Blank, Problem, Response};
use crate::study::Random;
use crate::text::{Face, Level, Rich, Span};

pub fn xml(root: &Element) -> String {
    format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{}\n", root.source())
}

/// An element that holds nothing but a text.
pub fn field(tag: &'static str, text: impl ToString) -> Element {
    element(tag).text(text.to_string())
}

/// A name that XML takes for an identifier, and that differs where `content` does.
pub fn identifier(content: &str) -> String {
    format!("longhand-{:016x}", Random::new(content).below(u64::MAX))
}

fn inline(rich: &Rich) -> Vec<Node> {
    let mut nodes = Vec::new();
    for span in &rich.0 {
        if let Span::Keyword(word) = span {
            nodes.push(field("b", word).into());
            continue;
        }
        for run in Rich(vec![span.clone()]).runs() {
            let text = if run.face == Face::Variable {
                field("i", run.text).into()
            } else {
                Node::Text(run.text.replace("; ", ";").replace(';', "; "))
            };
            nodes.push(match run.level {
                Level::Line => text,
                Level::Sub => element("sub").holding([text]).into(),
                Level::Sup => element("sup").holding([text]).into(),
            });
        }
    }
    nodes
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
    let texts =
        [&problem.caption].into_iter().filter(|caption| !caption.is_empty()).chain(&problem.statement);
    html.extend(texts.map(|text| source(paragraph(text))));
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
