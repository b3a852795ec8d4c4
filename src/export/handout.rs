//! A worked solution as one HTML file, laid out for paper.

use super::Solution;
use super::picture::{in_light_colours, styles};
use crate::figure::{Room, Size};
use crate::lesson::Explanation;
use crate::markup::{Element, Terms, element, escape, formula, picture, prose};
use crate::text::say;

const HANDOUT: &str = include_str!("../../www/style/handout.css");
const ROOM: Room = Room::Fixed(Size { width: 720.0, height: 400.0 });

pub fn handout(solution: &Solution, fonts: &str) -> String {
    let words = solution.words;
    let heading = |tag, id| element(tag).holding([prose(&words.phrase(id))]);
    let code = solution
        .code()
        .map(|(indent, line)| element("li").text("\u{2003}".repeat(indent)).holding([prose(&line)]));
    let proof = solution
        .trace
        .job
        .about
        .proof
        .iter()
        .map(|case| element("p").holding([prose(&words.phrase(format!("proof-{case}")))]));
    let body = element("body")
        .holding([
            heading("h1", "title"),
            element("p").text(solution.given()),
            heading("h2", "heading-code"),
            element("ol").holding(code),
        ])
        .holding([heading("h2", "heading-proof")].into_iter().chain(proof))
        .holding([heading("h2", "heading-steps")])
        .holding(solution.steps().map(|(step, explanation)| section(solution, step, &explanation)))
        .holding(solution.closing().iter().map(|note| element("footer").holding([prose(note)])))
        .source();
    let tag = words.language().tag();
    let (title, style) = (escape(&words.text("title")), styles(fonts) + &in_light_colours(HANDOUT));
    format!(
        "<!doctype html>\n<html lang=\"{tag}\"><meta charset=\"utf-8\"><title>{title}</title><style>{style}</style>\n{body}</html>\n"
    )
}

fn section(solution: &Solution, step: usize, explanation: &Explanation) -> Element {
    let (words, scope) = (solution.words, &explanation.scope);
    let claims = explanation.claims.iter().map(|claim| {
        let verdict = words.text(if claim.holds(scope) { "holds" } else { "fails" });
        let source = words.plain(&claim.source.citation());
        let title = element("small")
            .holding([prose(&words.phrase(format!("claim-{}", claim.id)))])
            .text(format!(", {source}: {verdict}"));
        element("p").with("class", "claim").holding([title]).holding(
            [claim.symbols(scope), claim.values(scope)]
                .map(|math| formula(&words.language().math(math), Terms::default())),
        )
    });
    let number = element("b").text(words.plain(&say!("step-number", step)) + ". ");
    let account = element("div")
        .holding([element("p").holding([number, prose(&words.rich(&explanation.narration))])])
        .holding(claims);
    element("section").holding([
        picture(&solution.trace.figure(step, words).scene(ROOM).written_in(words.language()), None),
        account,
    ])
}
