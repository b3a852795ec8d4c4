//! A worked solution as one HTML file for paper: the last figure and a table of steps, then the code and its proof.

use super::Solution;
use super::picture::{in_light_colours, styles};
use super::solution::{Line, Paragraph};
use crate::claim::ClaimRole;
use crate::figure::{Room, Size};
use crate::lesson::Explanation;
use crate::markup::{Element, Terms, element, escape, formula, picture, prose};
use crate::text::{Rich, Words};

const HANDOUT: &str = include_str!("../../www/style/handout.css");
const ROOM: Room = Room::Fixed(Size { width: 720.0, height: 400.0 });

pub fn handout(solution: &Solution, fonts: &str) -> String {
    let words = solution.words;
    let heading = |tag, id| element(tag).holding([prose(&words.phrase(id))]);
    let figure = solution.trace.figure(*solution.range.end(), words).scene(ROOM).written_in(words.language());
    let steps =
        solution.steps().map(|(step, narration, explanation)| row(solution, step, &narration, &explanation));
    let proof = solution.proof().into_iter().flat_map(|paragraph| calculation(&paragraph));
    let body = element("body")
        .holding([
            heading("h1", "title"),
            element("p").text(solution.given()),
            picture(&figure, None),
            heading("h2", "heading-steps"),
            element("table").with("class", "steps").holding(steps),
            heading("h2", "heading-code").with("class", "appendix"),
            listing(solution.code()),
            heading("h2", "heading-symbols"),
            element("ul").holding(solution.symbols().iter().map(|line| element("li").holding([prose(line)]))),
        ])
        .holding([heading("h2", "heading-proof")].into_iter().chain(proof))
        .holding(solution.closing().iter().map(|note| element("footer").holding([prose(note)])));
    document(&words.text("title"), words, fonts, HANDOUT, &body)
}

/// A file that needs no other. `fonts` are `@font-face` rules that hold their data.
pub(super) fn document(title: &str, words: &Words, fonts: &str, style: &str, body: &Element) -> String {
    let (tag, title, style) =
        (words.language().tag(), escape(title), styles(fonts) + &in_light_colours(style));
    let head = format!("<meta charset=\"utf-8\"><title>{title}</title><style>{style}</style>");
    format!("<!doctype html>\n<html lang=\"{tag}\">{head}\n{}</html>\n", body.source())
}

/// Lines of pseudocode, each with its indent.
pub(super) fn listing(lines: impl Iterator<Item = (usize, Rich)>) -> Element {
    let line =
        |(indent, line): (usize, Rich)| element("li").text("\u{2003}".repeat(indent)).holding([prose(&line)]);
    element("ol").with("class", "code").holding(lines.map(line))
}

fn calculation(Paragraph { text, lines }: &Paragraph) -> Vec<Element> {
    let cell = |content| element("td").holding([content]);
    let row = |(symbols, reason, values): &Line| {
        let values = values.iter().map(|(values, verdict)| {
            let verdict = verdict.as_ref().map(|verdict| element("b").text(format!(" {verdict}")));
            cell(formula(values, Terms::default())).holding(verdict)
        });
        element("tr").holding([cell(formula(symbols, Terms::default())), cell(prose(reason))]).holding(values)
    };
    let table = (!lines.is_empty()).then(|| element("table").holding(lines.iter().map(row)));
    [element("p").holding([prose(text)])].into_iter().chain(table).collect()
}

/// A step beside the values of its invariant, and of any claim that fails.
fn row(solution: &Solution, step: usize, narration: &Rich, explanation: &Explanation) -> Element {
    let (words, scope) = (solution.words, &explanation.scope);
    let shown =
        explanation.claims.iter().filter(|claim| claim.role == ClaimRole::Invariant || !claim.holds(scope));
    let claims = shown.map(|claim| {
        let verdict = (!claim.holds(scope)).then(|| element("b").text(format!(" {}", words.text("fails"))));
        element("div")
            .holding([formula(&words.language().math(claim.values(scope)), Terms::default())])
            .holding(verdict)
    });
    element("tr").with("class", "step").holding([
        element("th").text(step.to_string()),
        element("td").holding([prose(narration)]),
        element("td").holding(claims),
    ])
}
