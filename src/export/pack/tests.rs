use super::*;
use crate::sequence::tests::{oracle, paper::check};
use crate::sequence::{Problem, TOPICS, shipped, short_trace};
use crate::text::Language;
use miniz_oxide::inflate::decompress_to_vec;
use std::collections::BTreeSet;

const OFFLINE: &str = r#"<meta name="longhand-link" content="">"#;

fn order(sequence: &str, kind: Kind) -> Request {
    Request::default()
        .with("sequence", sequence)
        .with("kind", kind.name())
        .with("variants", 30)
        .with("seed", "term")
}

/// The text of the file, or of each file in the zip.
fn packed(order: &Request) -> String {
    let bytes = pack(order, if order.get("kind") == Some("worksheet") { "" } else { OFFLINE }).unwrap();
    let (mut rest, mut texts) = (&bytes[..], Vec::new());
    while rest.starts_with(b"PK\x03\x04") {
        let (size, name) = (u32::from_le_bytes(rest[18..22].try_into().unwrap()) as usize, rest[26] as usize);
        texts.extend(decompress_to_vec(&rest[30 + name..][..size]).unwrap());
        rest = &rest[30 + name + size..];
    }
    String::from_utf8(if texts.is_empty() { bytes } else { texts }).unwrap()
}

fn between<'a>(text: &'a str, opening: &'a str, closing: &'a str) -> impl Iterator<Item = &'a str> {
    text.split(opening).skip(1).map(move |rest| rest.split(closing).next().unwrap())
}

/// What the platform is to take as right, once the oracle has agreed.
fn answers(problem: &Problem) -> Vec<String> {
    let trace = short_trace(&problem.link).unwrap();
    match &problem.response {
        Response::Blanks(groups, _) => {
            check(problem, &oracle::results(&trace.job.form.request));
            groups.iter().flat_map(|group| &group.blanks).map(|blank| blank.spellings[0].clone()).collect()
        }
        Response::Choice(options, right) => {
            let is_right = |option: String| match trace.first_violation() {
                Some(step) => trace.explain(step).claims.iter().any(|claim| {
                    !claim.holds(&trace.explain(step).scope)
                        && option.ends_with(&format!(": {}", claim.in_general()))
                }),
                None => {
                    let (name, value) = option.split_once(" = ").unwrap();
                    let tried = short_trace(&problem.link.clone().with(name, value)).unwrap();
                    let mut events =
                        tried.job.about.events.iter().filter(|event| tried.first_with(event).is_some());
                    let asked = problem.statement[1].to_string();
                    events.any(|event| {
                        asked.contains(&format!("“{}”", tried.job.words().text(format!("event-{event}"))))
                    })
                }
            };
            let true_ones: Vec<_> =
                (0..options.len()).filter(|&at| is_right(options[at].to_string())).collect();
            assert_eq!(true_ones, [*right], "{trace:?}");
            vec![letter(*right).to_string()]
        }
        Response::Program(..) => unreachable!(),
    }
}

#[test]
fn every_answer_in_the_banks_of_the_shipped_homework_is_recomputed() {
    let words = Words::english();
    for [_, (name, _)] in TOPICS {
        let homework = shipped(name).unwrap();
        let sheets = homework.sheets(30, "term", &words).unwrap();
        let marked: Vec<_> = sheets
            .items
            .iter()
            .flatten()
            .filter(|it| !matches!(it.response, Response::Program(..)))
            .collect();
        let wanted: Vec<_> = marked.iter().map(|problem| answers(problem)).collect();
        let [moodle, qti] =
            [Kind::Moodle, Kind::Qti].map(|kind| packed(&order(&homework.file(&words), kind)));
        let clozes: Vec<_> = between(&moodle, "<questiontext", "</questiontext>").collect();
        let of_cloze = |cloze: &&str| {
            between(cloze, "{1:", "}")
                .map(|gap| gap.split_once('=').unwrap().1.split([':', '~']).next().unwrap().to_owned())
                .collect::<Vec<_>>()
        };
        assert_eq!(clozes.iter().map(of_cloze).collect::<Vec<_>>(), wanted, "{name}");
        let of_item = |item: &str| {
            let first_right = |response: &str| {
                let ident = between(response, "ident=\"", "\"").next().unwrap();
                let right = between(item, &format!("respident=\"{ident}\">"), "<").next().unwrap().to_owned();
                between(
                    response,
                    &format!("<response_label ident=\"{right}\"><material><mattext texttype=\"text/plain\">"),
                    "<",
                )
                .next()
                .unwrap()
                .to_owned()
            };
            between(item, "<response_lid ", "</response_lid>").map(first_right).collect::<Vec<_>>()
        };
        assert_eq!(between(&qti, "<item ", "</item>").map(of_item).collect::<Vec<_>>(), wanted, "{name}");
        assert_eq!(clozes.iter().collect::<BTreeSet<_>>().len(), 6 * 30, "{name}");
        // The questions are about the numbers that were checked.
        for (cloze, problem) in clozes.iter().zip(&marked) {
            let job = short_trace(&problem.link).unwrap().job;
            let v = job.given(&["u"], &job.words()).to_string();
            assert!(
                v.split(['=', ';', '[']).skip(1).take(1).all(|value| cloze.contains(value.trim())),
                "{v}"
            );
        }
    }
}

#[test]
fn titles_and_captions_stay_text_in_every_format() {
    let text = r#"<b>x</b> & ]]> \\input{y} 50% {1:NUMERICAL:=1} [blank1] `\\z#{%` \u0001 😀 a/b"#;
    let sequence = format!(
        r##"{{"format": 1, "title": "{text}", "items": [{{"link": "#/add?u=5&v=7", "caption": "{text}", "ask": "values"}}]}}"##
    );
    let [offline, scorm, moodle, qti, worksheet, latex] =
        Kind::ALL.map(|kind| packed(&order(&sequence, kind).with("variants", 1)));
    for file in [&offline, &scorm, &moodle, &qti, &worksheet] {
        assert!(!file.contains("<b>x") && !file.contains("]]>") && !file.contains('\u{1}'), "{file}");
    }
    let cloze = between(&moodle, "<questiontext", "</questiontext>").next().unwrap();
    let html = between(&qti, "text/html", "</mattext>").next().unwrap();
    assert!([cloze, html].iter().all(|question| question.contains("&amp;lt;b&amp;gt;x")));
    assert_eq!((cloze.matches('{').count(), html.matches("[blank1]").count()), (2, 1));
    assert!(moodle.contains("a//b/01 "));
    assert!(!latex.contains(r"\input") && !latex.contains(r"\z") && latex.contains("[U+1F600]"));
    assert_eq!(latex.matches('%').count(), latex.matches(r"\%").count());
}

#[test]
fn a_power_of_a_power_keeps_its_levels() {
    let sequence = r##"{"items": [{"link": "#/add", "caption": "`2^(2^k)`", "ask": "values"}]}"##;
    let bank =
        packed(&order(sequence, Kind::Moodle).with("variants", 1)).replace("&lt;", "<").replace("&gt;", ">");
    assert!(bank.contains("2<sup>2<sup><i>k</i></sup></sup>"), "{bank}");
}

#[test]
fn worksheets_in_latex_have_no_sign_that_pdflatex_lacks() {
    for ([_, (name, _)], language) in
        TOPICS.into_iter().flat_map(|topic| Language::ALL.map(|language| (topic, language)))
    {
        let file = shipped(name).unwrap().file(&Words::of(language));
        let latex = packed(&order(&file, Kind::Latex).with("variants", 2).with("lang", language.tag()));
        assert!(!latex.contains("[U+") && latex.matches(r"\clearpage").count() == 4, "{name}");
        assert_eq!(latex.matches('{').count(), latex.matches('}').count());
    }
}

#[test]
fn a_bad_order_is_refused_with_its_cause() {
    let sequence = |items: &str| format!(r#"{{"format": 1, "items": [{items}]}}"#);
    let good = order(&sequence(r##"{"link": "#/add", "ask": "values"}"##), Kind::Moodle);
    for (order, parameter, words) in [
        (good.clone().with("kind", "pdf"), "kind", "“pdf”"),
        (good.clone().with("variants", 0), "variants", "500"),
        (good.clone().with("variants", "many"), "variants", "cannot be read"),
        (good.clone().with("varaints", 3), "varaints", "variants"),
        (good.clone().with("sequence", sequence("")), "sequence", "no items"),
        (good.clone().with("sequence", sequence(r##""#/add""##)), "sequence", "no question"),
        (good.clone().with("sequence", sequence(r##""#/add", "#/divide?v=0""##)), "sequence", "Item 2: "),
        (
            good.clone().with("sequence", sequence(r##""#/add", {"link": #/add}"##)),
            "sequence",
            "Item 2 cannot be read",
        ),
        (good.clone().with("kind", "offline"), "kind", "offline file"),
    ] {
        let refusal = pack(&order, "").unwrap_err();
        assert!(
            refusal.parameter() == parameter && refusal.to_string().contains(words),
            "{refusal:?}: {refusal}"
        );
    }
}
