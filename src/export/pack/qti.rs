//! QTI 1.2 as Canvas reads it: a quiz with a group for each item, from which a student gets one variant.

use super::letter;
use super::markup::{field, identifier, question, xml};
use super::zip::zip;
use crate::markup::{Element, element};
use crate::sequence::{Blank, Problem, Response, Sheets};

const QUIZ: &str = "quiz.xml";

/// Brackets mark a blank, and entities do not hide them. With a word joiner inside, they name none.
fn neutralized(html: String) -> String {
    html.replace('[', "[\u{2060}")
}

fn blank_name(at: usize) -> String {
    format!("blank{}", at + 1)
}

fn material(kind: &str, text: impl ToString) -> Element {
    element("material").holding([field("mattext", text).with("texttype", kind)])
}

fn offering(response: Element, options: impl Iterator<Item = (String, String)>) -> Element {
    let option = |(ident, text)| {
        element("response_label").with("ident", ident).holding([material("text/plain", text)])
    };
    response.holding([element("render_choice").holding(options.map(option))])
}

/// It adds `percent` to the score where `response` is `right`.
fn credit(response: &str, right: &str, percent: f64) -> Element {
    element("respcondition").with("continue", "Yes").holding([
        element("conditionvar").holding([field("varequal", right).with("respident", response)]),
        field("setvar", format!("{percent:.2}")).with("varname", "SCORE").with("action", "Add"),
    ])
}

/// The responses of a question, and the conditions that score them.
fn marking(response: &Response) -> (Vec<Element>, Vec<Element>) {
    let (mut responses, mut credits) = (Vec::new(), Vec::new());
    match response {
        Response::Blanks(groups, _) => {
            let blanks: Vec<&Blank> = groups.iter().flat_map(|group| &group.blanks).collect();
            for (at, blank) in blanks.iter().enumerate() {
                let (name, ident) =
                    (blank_name(at), |spelling: usize| format!("{}", 100 * (at + 1) + spelling));
                let response = format!("response_{name}");
                let named =
                    element("response_lid").with("ident", &response).holding([material("text/plain", name)]);
                responses.push(offering(named, (0..).map(ident).zip(blank.spellings.iter().cloned())));
                credits.extend(
                    (0..blank.spellings.len())
                        .map(|spelling| credit(&response, &ident(spelling), 100.0 / blanks.len() as f64)),
                );
            }
        }
        Response::Choice(options, right) => {
            let single = element("response_lid").with("ident", "response1").with("rcardinality", "Single");
            responses.push(offering(
                single,
                (0..options.len()).map(|at| ((at + 1).to_string(), letter(at).to_string())),
            ));
            credits.push(credit("response1", &(right + 1).to_string(), 100.0));
        }
        Response::Program(..) => {}
    }
    (responses, credits)
}

fn item(problem: &Problem, variant: usize, group: &str) -> Element {
    let is_choice = matches!(problem.response, Response::Choice(..));
    let kind = if is_choice { "multiple_choice_question" } else { "fill_in_multiple_blanks_question" };
    let fact = |(label, entry)| {
        element("qtimetadatafield").holding([field("fieldlabel", label), field("fieldentry", entry)])
    };
    let html = question(problem, neutralized, |at, _| format!("[{}]", blank_name(at)));
    let (responses, credits) = marking(&problem.response);
    let score = [("varname", "SCORE"), ("vartype", "Decimal"), ("minvalue", "0"), ("maxvalue", "100")];
    let score = score.into_iter().fold(element("decvar"), |score, (name, value)| score.with(name, value));
    element("item").with("ident", format!("{group}-{variant}")).with("title", &problem.heading).holding([
        element("itemmetadata").holding([
            element("qtimetadata").holding([("question_type", kind), ("points_possible", "1")].map(fact))
        ]),
        element("presentation").holding([material("text/html", html)]).holding(responses),
        element("resprocessing").holding([element("outcomes").holding([score])]).holding(credits),
    ])
}

pub fn package(sheets: &Sheets) -> Vec<u8> {
    // An import replaces what has the same identifier, so other questions must have other ones.
    let links: String = sheets.items.iter().flatten().map(|problem| problem.link.link()).collect();
    let id = identifier(&format!("{}{}{links}", sheets.title, sheets.words.language().tag()));
    let group = |variants: &Vec<Problem>| {
        let (first, points) =
            (&variants[0], element("selection_extension").holding([field("points_per_item", 1)]));
        let (ident, selection) = (
            format!("{id}-{}", first.number),
            element("selection").holding([field("selection_number", 1), points]),
        );
        element("section")
            .with("ident", &ident)
            .with("title", format!("{}. {}", first.number, first.heading))
            .holding([element("selection_ordering").holding([selection])])
            .holding((1..).zip(variants).map(|(variant, problem)| item(problem, variant, &ident)))
    };
    let sections = element("section").with("ident", "root_section").holding(sheets.items.iter().map(group));
    let quiz = element("questestinterop")
        .with("xmlns", "http://www.imsglobal.org/xsd/ims_qtiasiv1p2")
        .holding([element("assessment").with("ident", &id).with("title", &sheets.title).holding([sections])]);
    let resource =
        element("resource").with("identifier", &id).with("type", "imsqti_xmlv1p2").with("href", QUIZ);
    let manifest = element("manifest")
        .with("xmlns", "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1")
        .with("identifier", format!("{id}-manifest"))
        .holding([
            element("metadata").holding([field("schema", "IMS Content"), field("schemaversion", "1.1.3")]),
            element("organizations"),
            element("resources").holding([resource.holding([element("file").with("href", QUIZ)])]),
        ]);
    zip(&[("imsmanifest.xml", &xml(&manifest)), (QUIZ, &xml(&quiz))])
}
