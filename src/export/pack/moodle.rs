//! Moodle XML: a category for each item, with a cloze question for each variant.

use super::letter;
use super::markup::{field, question, xml};
use crate::markup::{Element, element};
use crate::sequence::{Blank, Problem, Response, Sheets};

/// Braces would be read as a blank.
fn neutralized(html: String) -> String {
    html.replace('{', "&#123;").replace('}', "&#125;")
}

/// An answer has no sign that the cloze syntax gives a meaning.
fn gap(_: usize, blank: &Blank) -> String {
    match blank.tolerance {
        Some(tolerance) => format!("{{1:NUMERICAL:={}:{tolerance}}}", blank.spellings[0]),
        None => format!("{{1:SHORTANSWER:={}}}", blank.spellings.join("~=")),
    }
}

/// Moodle takes a name for HTML, and drops what looks like a tag.
fn name(tag: &'static str, text: &str) -> Element {
    element(tag).holding([field("text", text.replace('<', "‹").replace('>', "›"))])
}

fn cloze(problem: &Problem, variant: usize) -> Element {
    let mut html = question(problem, neutralized, gap);
    if let Response::Choice(options, right) = &problem.response {
        let option = |at| format!("{}{}", if at == *right { "=" } else { "" }, letter(at));
        html += &format!(
            "<p>{{1:MULTICHOICE_H:{}}}</p>",
            (0..options.len()).map(option).collect::<Vec<_>>().join("~")
        );
    }
    element("question").with("type", "cloze").holding([
        name("name", &format!("{}. {} #{variant:03}", problem.number, problem.heading)),
        element("questiontext").with("format", "html").holding([field("text", html)]),
        field("penalty", 0),
    ])
}

pub fn bank(sheets: &Sheets) -> String {
    // A slash parts the levels of a category, unless it is doubled.
    let level = |text: &str| format!("/{}", text.trim_matches(['/', ' ']).replace('/', "//"));
    let mut quiz = element("quiz");
    for variants in &sheets.items {
        let item = format!("{:02} {}", variants[0].number, variants[0].heading);
        let title: String = sheets.title.chars().take(120).collect();
        let category = name("category", &format!("$course$/top{}{}", level(&title), level(&item)));
        quiz = quiz.text("\n").holding([element("question").with("type", "category").holding([category])]);
        for (variant, problem) in (1..).zip(variants) {
            quiz = quiz.text("\n").holding([cloze(problem, variant)]);
        }
    }
    xml(&quiz)
}
