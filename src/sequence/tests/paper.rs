use super::*;
use crate::lesson::CATALOGUE;
use crate::sequence::paper::blanks::Group;
use crate::sequence::paper::workings::WORKINGS;
use crate::study::tests::oracle::{cases, list};
use crate::study::tests::seeded_pairs;
use crate::text::Span;
use num_bigint::BigInt;
use num_rational::BigRational;
use std::collections::BTreeSet;

/// Holds each blank against the oracle. `wanted` are the results, as `name = value`. Gives the labels on the way.
pub fn check(problem: &Problem, wanted: &str) -> Vec<String> {
    let Response::Blanks(groups, _) = &problem.response else { panic!("it has no blanks") };
    let trace = short_trace(&problem.link).unwrap();
    let request = &trace.job.form.request;
    let is_result = |group: &&Group| {
        ["The result", "The entries", "The real"].iter().any(|it| group.legend.to_string().starts_with(it))
    };
    let (results, workings): (Vec<_>, Vec<_>) = groups.iter().partition(is_result);
    let mut labels = Vec::new();
    for group in workings {
        let text = group.legend.to_string().replace("2^", "");
        let stated: Vec<BigInt> = group
            .legend
            .0
            .iter()
            .filter(|span| !matches!(span, Span::Text(_)))
            .filter_map(stated_in)
            .collect();
        for Blank { label, spellings, .. } in &group.blanks {
            labels.push(label.to_string());
            assert_eq!(
                spellings[0],
                oracle::working(request, &label.to_string(), &stated).to_string(),
                "{label} in {trace:?}: {text}"
            );
        }
    }
    let found = results.iter().flat_map(|group| {
        let radix = if group.legend.to_string().contains("digits in base") {
            trace.job.form.base.get() as u32
        } else {
            10
        };
        let value = move |blank: &Blank| match blank.spellings[0].split_once('.') {
            Some((whole, places)) => BigRational::new(
                format!("{whole}{places}").parse().unwrap(),
                BigInt::from(10).pow(places.len() as u32),
            ),
            None if radix != 10 => BigInt::parse_bytes(blank.spellings[0].as_bytes(), radix).unwrap().into(),
            None => blank.spellings[0].parse().unwrap(),
        };
        let name = |blank: &Blank| blank.label.to_string().split('_').next().unwrap().to_owned();
        let equation = move |blanks: &[Blank]| match blanks[0].label.to_string().contains('_') {
            true => format!("{} = {}", name(&blanks[0]), list(&blanks.iter().map(value).collect::<Vec<_>>())),
            false => format!("{} = {}", name(&blanks[0]), value(&blanks[0])),
        };
        group.blanks.chunk_by(move |one, next| name(one) == name(next)).map(equation)
    });
    assert_eq!(found.collect::<Vec<_>>().join(", "), wanted.replace("[]", "[0]"), "{trace:?}");
    labels
}

/// A number that a legend fills in, alone or as an exponent.
fn stated_in(span: &Span) -> Option<BigInt> {
    let text = crate::text::Rich(vec![span.clone()]).to_string();
    text.trim_start_matches("b^").trim_start_matches("2^").trim_end_matches(" + 1").parse().ok()
}

#[test]
fn every_blank_of_every_lesson_agrees_with_the_oracle() {
    let mut worked = BTreeSet::new();
    for about in CATALOGUE.iter().map(|entry| &entry.about) {
        for variant in about.all_variants() {
            let pairs =
                seeded_pairs("paper", 36, [6, 3]).into_iter().chain(seeded_pairs("short", 18, [2, 1]));
            for (request, wanted) in pairs.flat_map(|(u, v, base)| cases(about.id, variant, &u, &v, base)) {
                let link = if variant.is_empty() { request } else { request.with("variant", variant) };
                // An empty text is a result that the oracle leaves to a claim.
                let Some(wanted) = wanted.filter(|wanted| !wanted.is_empty() && short_trace(&link).is_ok())
                else {
                    continue;
                };
                let problem = Problem::new(
                    1,
                    &item(&link.link(), "values"),
                    Posed { link, puzzle: None },
                    &Words::english(),
                );
                worked
                    .extend((!check(&problem.unwrap(), &wanted).is_empty()).then_some((about.id, *variant)));
            }
        }
    }
    for working in WORKINGS {
        for lesson in working.lessons.split(' ') {
            assert!(
                worked.iter().any(|(id, variant)| lesson == *id || lesson == format!("{id}:{variant}")),
                "{lesson}"
            );
        }
    }
}

fn blanks(link: &str) -> Vec<Blank> {
    let item = item(link, "values");
    let Response::Blanks(groups, _) =
        Problem::new(1, &item, item.posed(None, &[]).unwrap(), &Words::english()).unwrap().response
    else {
        panic!()
    };
    groups.into_iter().flat_map(|group| group.blanks).collect()
}

#[test]
fn complex_values_are_rounded_and_others_are_exact() {
    let last = |link| blanks(link).pop().map(|blank| (blank.spellings, blank.tolerance)).unwrap();
    // 1 + 2·ω^7, where ω is the eighth root of unity.
    assert_eq!(
        last("#/dft?u=[1,2,0,0,0]"),
        (["-1.41", "-1,41", "−1.41", "−1,41"].map(String::from).into(), Some(0.011))
    );
    assert_eq!(
        last("#/float-multiply?u=0.000314&v=0.000271&precision=3").0[..2],
        ["0.000000085", "0.0000000850"]
    );
    assert_eq!(last("#/float-add?u=5&v=7&precision=3").0, ["12", "12.0", "12,0"]);
    assert_eq!(last("#/add?u=10^13&v=1"), (vec!["10000000000001".into()], None));
    assert_eq!(last("#/add?u=255&v=11&base=16"), (vec!["10A".into()], None));
    assert_eq!(last("#/rational-add?u=1/6&v=1/3"), (vec!["1/2".into(), "1 / 2".into()], None));
}

#[test]
fn a_tableau_holds_the_operands_and_nothing_else() {
    for (link, texts) in [
        ("#/add?u=758&v=467", "857+764"),
        ("#/multiply?u=12&v=34", "21×43"),
        ("#/divide-digit?u=92&v=7", "297)"),
        ("#/divide?u=4100&v=588", ")"),
        ("#/gcd", ""),
    ] {
        let job = short_trace(&Request::from_link(link)).unwrap().job;
        for language in Language::ALL {
            let tableau = Tableau::of(&job, language);
            let places: BTreeSet<_> = tableau.squares.iter().map(|(row, column, _)| (row, column)).collect();
            assert_eq!(places.len(), tableau.squares.len(), "{link}");
        }
        let text = |(.., square): (usize, usize, Square)| {
            if let Square::Text(text) = square { text } else { String::new() }
        };
        assert_eq!(
            Tableau::of(&job, Language::English).squares.into_iter().map(text).collect::<String>(),
            texts
        );
    }
}

#[test]
fn a_statement_leaves_no_convention_open() {
    let statement = |link| {
        let item = item(link, "values");
        let problem = Problem::new(1, &item, item.posed(None, &[]).unwrap(), &Words::english()).unwrap();
        problem.statement.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ")
    };
    for (link, words) in [
        (
            "#/dft?u=[1,2,3]",
            "length 4, if it is shorter. Its entries are counted from 0. Entry k of the result is ∑_j u_j · ω^(j·k), where ω is e^(2·π·i/4).",
        ),
        (
            "#/dft?u=[1,2,3,4]&modulus=17&root=4&inverse=true",
            "4^(−1) · ∑_j u_j · ω^(j·k), where ω is 13. Work modulo 17, and give residues from 0 to 16.",
        ),
        ("#/convolution?variant=cyclic", "product modulo x^4 − 1."),
        ("#/add?u=59&v=12&base=16", "u = 59 = (3B)_16; v = 12; base: 16"),
    ] {
        assert!(statement(link).contains(words), "{}", statement(link));
    }
}
