//! Every language has every message, and every message is of use.

use super::{link, traced};
use crate::text::{BUILT_IN, Language};
use fluent_bundle::FluentResource;
use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement, VariantKey};
use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

/// What a translation must keep of a message: its variables, formulas and named variants.
fn skeleton(pattern: &Pattern<&str>, kept: &mut BTreeSet<String>) {
    let mut text = String::new();
    for element in &pattern.elements {
        match element {
            PatternElement::TextElement { value } => text += &value.replace('\n', " "),
            PatternElement::Placeable {
                expression: Expression::Inline(InlineExpression::VariableReference { id }),
            } => {
                text += id.name;
                kept.insert(format!("${}", id.name));
            }
            PatternElement::Placeable { expression: Expression::Select { variants, .. } } => {
                for variant in variants {
                    if let VariantKey::Identifier { name } = variant.key
                        && !["one", "few", "many", "other"].contains(&name)
                    {
                        kept.insert(format!("[{name}]"));
                    }
                    skeleton(&variant.value, kept);
                }
            }
            PatternElement::Placeable { .. } => {}
        }
    }
    kept.extend(text.split('`').skip(1).step_by(2).map(|formula| format!("`{formula}`")));
    kept.extend(text.split(['⟨', '⟩']).skip(1).step_by(2).map(|formula| format!("⟨{formula}⟩")));
}

fn messages(language: Language) -> BTreeMap<String, BTreeSet<String>> {
    let resource = FluentResource::try_new(BUILT_IN[language as usize].to_owned())
        .map_err(|(_, errors)| errors)
        .unwrap();
    let mut messages = BTreeMap::new();
    for entry in resource.entries() {
        let Entry::Message(message) = entry else { continue };
        let name = message.id.name;
        let attributes =
            message.attributes.iter().map(|part| (format!("{name}.{}", part.id.name), &part.value));
        for (id, pattern) in attributes.chain([(name.to_owned(), message.value.as_ref().unwrap())]) {
            let mut kept = BTreeSet::new();
            skeleton(pattern, &mut kept);
            assert_eq!(messages.insert(id, kept), None, "{name} is there twice");
        }
    }
    messages
}

#[test]
fn a_translation_has_the_same_messages_with_the_same_variables_and_formulas() {
    let english = messages(Language::English);
    for language in Language::ALL {
        let translated = messages(language);
        let differing =
            english.keys().chain(translated.keys()).filter(|id| english.get(*id) != translated.get(*id));
        let differing: BTreeMap<_, _> =
            differing.map(|id| (id, (english.get(id), translated.get(id)))).collect();
        assert!(differing.is_empty(), "{language:?}: {differing:#?}");
    }
}

/// The 32-bit FNV-1a hash of each message in a language, attributes included and spaces aside.
fn fingerprints(source: &str) -> BTreeSet<String> {
    let joined = source.replace("\n ", " ");
    let fingerprint = |entry: &str| {
        let bytes = entry.split_whitespace().flat_map(str::bytes);
        let hash =
            bytes.fold(0x811c_9dc5_u32, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193));
        Some(format!("{} {hash:08x}", entry.split_once(" =")?.0))
    };
    joined.lines().filter_map(fingerprint).collect()
}

#[test]
fn a_translation_was_made_from_today_s_english() {
    assert_ne!(fingerprints("a = One.\n    .b = Two."), fingerprints("a = One.\n    .b = Three."));
    let english = fingerprints(BUILT_IN[0]);
    for tag in Language::ALL[1..].iter().map(|language| language.tag()) {
        let path = format!("www/text/{tag}/fingerprints.txt");
        let listed = fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(&path)).unwrap();
        let listed: BTreeSet<_> = listed.lines().map(str::to_owned).collect();
        let changed: Vec<_> = english.difference(&listed).cloned().collect();
        assert!(
            changed.is_empty(),
            "translate these anew, and then put their lines in {path}:\n{}",
            changed.join("\n")
        );
        assert_eq!(listed.difference(&english).next(), None, "{path} has a line too many");
    }
}

/// The strings in the Rust files under `folder`, tests aside.
fn literals(folder: &Path, found: &mut BTreeSet<String>) {
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        match path.file_stem().and_then(|name| name.to_str()) {
            Some("tests") => {}
            _ if path.is_dir() => literals(&path, found),
            _ => found.extend(fs::read_to_string(&path).unwrap().split('"').map(str::to_owned)),
        }
    }
}

fn literals_in(folder: &str) -> BTreeSet<String> {
    let mut found = BTreeSet::new();
    literals(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(folder), &mut found);
    found
}

/// A lesson's messages are all asked for here, but for its refusals and rare steps, which its chapter
/// must name. The other messages are named in the code.
#[test]
fn no_message_is_unused() {
    let named = literals_in("");
    super::claims::put_everything_into_words(Language::English);
    crate::lesson::SCRATCH.about.words(&crate::text::Words::english()).text("title");
    let asked = crate::text::ASKED.take();
    let mut named_by = BTreeMap::new();
    for about in super::abouts() {
        let own = literals_in(&format!("lesson/{}", about.chapter));
        named_by.extend([(about.id, own.clone()), (about.chapter, own)]);
    }
    // Such as `panel-code`, from "panel-{}" and "code".
    let is_family = |family: &str| {
        let opening = format!("{}-{{", family.trim_start_matches("lab-"));
        family.starts_with("lab") && named.contains(family)
            || named.iter().any(|text| text.starts_with(&opening))
    };
    let is_used = |id: &str| {
        let mut splits = id.match_indices('-').map(|(at, _)| (&id[..at], &id[at + 1..]));
        asked.contains(id)
            || named.contains(id)
            || splits.any(|(head, tail)| match named_by.get(head) {
                Some(own) => own.contains(tail),
                None => named.contains(tail) && is_family(head),
            })
    };
    assert!(!is_used("gcd-butterfly") && !is_used("gcd-error-negative"));
    assert_eq!(
        messages(Language::English).into_keys().filter(|id| !is_used(id)).collect::<Vec<_>>(),
        [""; 0]
    );
}

#[test]
fn a_request_is_answered_in_its_language() {
    let refusals = Language::ALL.map(|language| {
        crate::run(&link("divide?v=0").with("lang", language.tag())).unwrap_err().to_string()
    });
    assert_eq!(BTreeSet::from(refusals).len(), 4);
    let trace = traced(&link("float-add?u=1,5&v=0,25&lang=hr-HR"));
    let last = trace.step(trace.len() - 1).unwrap();
    assert!(last.text.contains("1,75") && last.claims[0].values.contains("1,75"), "{last:?}");
    assert_eq!(trace.results().get("w"), Some("7/4"));
}

#[test]
fn an_example_means_the_same_in_every_language() {
    for about in super::abouts() {
        let examples = about.examples.iter().map(|example| about.request(example.1));
        for request in examples.chain(about.faults.iter().map(|breakage| about.exposing(breakage))) {
            assert!(
                Language::ALL
                    .iter()
                    .all(|&language| request.in_language(language, about.parameters).without("lang")
                        == request),
                "{}",
                request.link()
            );
        }
    }
}

#[test]
fn long_division_is_laid_out_as_each_country_teaches_it() {
    let lines = Language::ALL.map(|language| {
        let trace = traced(&link("divide?u=4100&v=588&variant=exact").with("lang", language.tag()));
        let scene = trace
            .figure(trace.len() - 1, &trace.job.words())
            .main()
            .scene(crate::figure::Room::Stacked(800.0));
        scene.transcript().split("; ").take(2).collect::<Vec<_>>().join("; ")
    });
    assert!(lines[0].starts_with("q 6; 588 4 1 0 0"), "{lines:?}");
    assert!(lines[1].starts_with("4 1 0 0 : 588 = 6;") && lines[1] == lines[2], "{lines:?}");
    assert!(lines[3].starts_with("4 1 0 0 588;") && lines[3].ends_with(" 6"), "{lines:?}");
}

/// Whoever works the page by voice says what a button shows.
#[test]
fn a_button_s_name_holds_its_label() {
    for words in Language::ALL.map(crate::text::Words::of) {
        let text = |id: String| words.plain(&crate::text::Message::new(id)).to_lowercase();
        for id in ["previous", "next", "over", "out"] {
            assert!(
                text(id.to_owned()).contains(&text(format!("short-{id}"))),
                "{id} in {:?}",
                words.language()
            );
        }
    }
}

/// A message is looked up under the lesson first, so a step called `copy` would rename a button of that id.
#[test]
fn no_lesson_takes_the_place_of_a_message_of_the_page() {
    let (all, folder) =
        (messages(Language::English), Path::new(env!("CARGO_MANIFEST_DIR")).join("www/text/en"));
    for file in ["interface", "paper", "questions", "sequences"] {
        let source = fs::read_to_string(folder.join(format!("{file}.ftl"))).unwrap();
        for (id, _) in source.lines().filter_map(|line| line.split_once(" =")) {
            let mut own = super::abouts()
                .flat_map(|about| [about.id, about.chapter])
                .map(|prefix| format!("{prefix}-{id}"));
            assert_eq!(own.find(|own| all.contains_key(own)), None);
        }
    }
}
