//! Worksheets as one HTML file, laid out for paper: every variant from a new page, and then a page of key for each.

use super::letter;
use crate::export::handout::{document, listing};
use crate::markup::{Element, Terms, element, formula, prose};
use crate::number::write;
use crate::sequence::{Blank, Problem, Response, Sheets, Square, Tableau, Writing};
use crate::text::{Math, Rich, Span, Words, filled, say};

const STYLE: &str = include_str!("../../../www/style/worksheet.css");
/// The side of a square, in millimetres.
pub const PITCH: usize = 7;

/// The problems of each variant.
pub fn variants(sheets: &Sheets) -> impl Iterator<Item = (usize, Vec<&Problem>)> {
    (0..sheets.items[0].len()).map(|at| (at + 1, sheets.items.iter().map(|variants| &variants[at]).collect()))
}

/// What the key says of a problem, but for the lines of a program.
pub fn answer(problem: &Problem, words: &Words) -> Rich {
    let equation = |blank: &Blank| {
        let value = words.language().math(Math::Number(write::signed(&blank.spellings[0])));
        vec![Span::Formula(filled("#=#", &[blank.label.clone(), value]))]
    };
    match &problem.response {
        Response::Blanks(groups, _) => {
            let equations: Vec<_> = groups.iter().flat_map(|group| &group.blanks).map(equation).collect();
            Rich(equations.join(&Span::Text(";\u{2003} ".into())))
        }
        Response::Choice(options, right) => {
            Rich(vec![Span::Keyword(format!("{}.", letter(*right)))]).then(options[*right].clone())
        }
        Response::Program(writing) => writing.remark.clone(),
    }
}

fn paragraph(text: &Rich) -> Element {
    element("p").holding([prose(text)])
}

fn squares(tableau: &Tableau) -> Element {
    let at = |tag, place: &[(&'static str, f64)]| {
        place.iter().fold(element(tag), |it, (name, value)| it.with(name, value.to_string()))
    };
    let square = |(row, column, square): &(usize, usize, Square)| {
        let (x, y) = (*column as f64, *row as f64);
        match square {
            Square::Empty => at("rect", &[("x", x), ("y", y), ("width", 1.0), ("height", 1.0)]),
            Square::Small => {
                at("rect", &[("x", x + 0.125), ("y", y + 0.25), ("width", 0.75), ("height", 0.625)])
            }
            Square::Text(text) => at("text", &[("x", x + 0.5), ("y", y + 0.75)]).text(text),
        }
    };
    let rules = tableau
        .rules
        .iter()
        .map(|(row, columns)| element("path").with("d", format!("M{} {row}H{}", columns.start, columns.end)));
    let (width, height) = (tableau.width(), tableau.height());
    element("svg")
        .with("class", "tableau")
        .with("viewBox", format!("0 0 {width} {height}"))
        .with("width", format!("{}mm", width * PITCH))
        .with("height", format!("{}mm", height * PITCH))
        .holding(tableau.squares.iter().map(square).chain(rules))
}

/// Each has its `variant`, since a page may come loose from the others.
fn problem(number: usize, problem: &Problem, variant: &str) -> Element {
    let article = element("article")
        .holding([
            element("aside").text(variant),
            element("h2").text(format!("{number}. {}", problem.heading)),
        ])
        .holding(problem.texts().map(paragraph))
        .holding((!problem.code.is_empty()).then(|| listing(problem.code.iter().cloned())));
    let blank = |blank: &Blank| {
        let label = formula(&filled("#=", std::slice::from_ref(&blank.label)), Terms::default());
        element("span").with("class", "blank").holding([label, element("span").with("class", "line")])
    };
    match &problem.response {
        Response::Blanks(groups, tableau) => {
            let asked = groups.iter().flat_map(|group| {
                [paragraph(&group.legend), element("p").holding(group.blanks.iter().map(blank))]
            });
            article.holding([element("div")
                .with("class", "work")
                .holding([squares(tableau), element("div").holding(asked)])])
        }
        Response::Choice(options, _) => article.holding([element("ol")
            .with("type", "A")
            .holding(options.iter().map(|it| element("li").holding([prose(it)])))]),
        Response::Program(Writing { text, lacking, .. }) => {
            let room = element("div")
                .with("class", "room")
                .with("style", format!("height:{}mm", (lacking.len() + 1) * PITCH));
            article.holding([element("pre").text(text), room])
        }
    }
}

fn key(number: usize, problem: &Problem, words: &Words) -> Element {
    let lines = if let Response::Program(writing) = &problem.response { &writing.lacking[..] } else { &[] };
    let given = problem.statement.first().filter(|_| !matches!(problem.response, Response::Program(..)));
    element("article")
        .holding([element("h2")
            .text(format!("{number}. {} ", problem.heading))
            .holding(given.map(|it| element("small").holding([prose(it)])))])
        .holding([paragraph(&answer(problem, words))])
        .holding((!lines.is_empty()).then(|| element("pre").text(lines.join("\n"))))
}

pub fn html(sheets: &Sheets, fonts: &str) -> String {
    let words = &sheets.words;
    let page = |class, heading: String, more: Option<Element>| {
        let header =
            element("header").holding([element("h1").text(&sheets.title), element("b").text(heading)]);
        element("section").with("class", class).holding([header.holding(more)])
    };
    let worksheets = variants(sheets).map(|(variant, problems)| {
        let name = element("p")
            .with("class", "blank")
            .text(words.text("paper-name"))
            .holding([element("span").with("class", "line")]);
        let variant = words.plain(&say!("paper-variant", variant));
        page("worksheet", variant.clone(), Some(name))
            .holding((1..).zip(problems).map(|(number, it)| problem(number, it, &variant)))
    });
    let keys = variants(sheets).map(|(variant, problems)| {
        page("key", words.plain(&say!("paper-key", variant)), None)
            .holding((1..).zip(problems).map(|(number, it)| key(number, it, words)))
    });
    document(&sheets.title, words, fonts, STYLE, &element("body").holding(worksheets.chain(keys)))
}
