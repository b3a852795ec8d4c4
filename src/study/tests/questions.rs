//! What a sequence asks of a run, and what is said to a wrong answer.

use super::{abouts, faulty, link, tour, traced};
use crate::lesson::Answer;
use crate::study::{Objection, Trace, Verdict};
use std::collections::BTreeSet;

fn prompts(trace: &Trace) -> Vec<&'static str> {
    trace
        .sample(&(0..=usize::MAX))
        .iter()
        .map(|&step| trace.landmark(step).question.unwrap().prompt)
        .collect()
}

#[test]
fn a_sample_is_short_and_has_every_kind_of_question_that_is_not_trivial() {
    for trace in abouts().flat_map(tour).map(|request| traced(&request)) {
        let is_trivial = |&step: &usize| trace.is_trivial(step);
        let worthy = trace.outline.all_questions().filter(|step| !is_trivial(step));
        let kinds: BTreeSet<_> = worthy.map(|step| trace.landmark(step).question.unwrap().prompt).collect();
        let sample = trace.sample(&(0..=usize::MAX));
        assert!(sample.len() <= 8 && sample.is_sorted(), "{trace:?}");
        assert_eq!(sample.is_empty(), trace.outline.all_questions().next().is_none(), "{trace:?}");
        if !kinds.is_empty() {
            assert_eq!(BTreeSet::from_iter(prompts(&trace)), kinds, "{trace:?}");
            assert!(!sample.iter().any(is_trivial), "{trace:?}");
        }
    }
}

#[test]
fn the_fft_is_asked_about_each_of_its_stages() {
    let mut asked = prompts(&traced(&link("fft-multiply?u=123&v=456")));
    asked.dedup();
    let stages = ["points", "place", "butterfly", "pointwise", "root", "coefficient", "carrying"];
    assert_eq!(asked, stages.map(|stage| format!("ask-{stage}")));
    assert!(!prompts(&traced(&link("karatsuba?u=3122&v=1413"))).contains(&"ask-direct"));
}

#[test]
fn released_exercises_keep_their_questions() {
    let count = |case| traced(&link(case)).outline.questions.len();
    assert_eq!(["fft-multiply", "ntt-multiply", "dft", "schonhage-strassen"].map(count), [17, 12, 12, 8]);
}

/// The slip, the values, and whether a claim fails, for `typed` at a question with this prompt after `skip` others.
fn objection(case: &str, prompt: &str, skip: usize, typed: &[&str]) -> (Option<String>, Vec<String>, bool) {
    let trace = traced(&link(case));
    let mut steps =
        (0..trace.len()).filter(|&step| trace.landmark(step).question.is_some_and(|it| it.prompt == prompt));
    let step = steps.nth(skip).unwrap();
    let typed: Vec<_> = typed.iter().map(|text| text.to_string()).collect();
    let Verdict::Wrong(Objection { slip, sequel, hint, .. }) =
        trace.judge(step, trace.landmark(step).question.unwrap(), &typed)
    else {
        panic!("{case} takes {typed:?}")
    };
    let is_broken = hint.is_some_and(|hint| !hint.0.holds(&hint.1));
    (slip.map(|slip| slip.id.into()), sequel.iter().map(ToString::to_string).collect(), is_broken)
}

#[test]
fn a_known_slip_is_named() {
    let cases: &[(_, _, _, &[&str], _)] = &[
        ("add?u=58&v=39", "ask-column", 1, &["8", "0"], Some("slip-no-carry")),
        ("add?u=58&v=39", "ask-column", 0, &["17", "0"], Some("slip-unsplit")),
        ("add?u=58&v=39", "ask-column", 0, &["1", "7"], Some("slip-swapped")),
        ("add?u=58&v=39", "ask-column", 0, &["4", "1"], None),
        ("subtract?u=52&v=19", "ask-column", 0, &["7", "0"], Some("slip-smaller-from-larger")),
        ("subtract?u=52&v=19", "ask-column", 0, &["3", "1"], Some("slip-borrow-sign")),
        ("multiply-digit?u=48&v=7", "ask", 1, &["3", "6"], Some("slip-carry-first")),
        ("multiply-digit?u=48&v=7", "ask", 0, &["6", "1"], Some("slip-fault")),
        ("divide-digit?u=92&v=7", "ask", 1, &["0", "2"], Some("slip-no-remainder")),
        ("divide?u=550&v=56&variant=upper", "ask-upper", 1, &["11"], Some("slip-uncapped")),
        ("quotient-digit?u=4100&v=588", "ask-lower", 0, &["8"], Some("slip-no-plus-one")),
        ("karatsuba?u=53&v=26", "ask-middle", 0, &["64"], Some("slip-unsubtracted")),
        ("fft-multiply?u=123&v=456", "ask-points", 0, &["4"], Some("slip-no-room")),
        ("fft-multiply?u=123&v=456", "ask-place", 0, &["4"], Some("slip-list-reversed")),
        ("fft-multiply?u=47&v=86", "ask-root", 0, &["i"], Some("slip-same-root")),
        ("fft-multiply?u=47&v=86", "ask-coefficient", 0, &["168"], Some("slip-undivided")),
        (
            "dft?u=[5,9,2,6]&variant=iterative&modulus=13&root=5",
            "ask-butterfly",
            3,
            &["6", "0"],
            Some("slip-no-root"),
        ),
        ("integer-divide?u=-47&v=13", "ask-remainder", 0, &["8"], Some("slip-sign")),
    ];
    for &(case, prompt, skip, typed, slip) in cases {
        assert_eq!(objection(case, prompt, skip, typed).0.as_deref(), slip, "{case}, {typed:?}");
    }
}

#[test]
fn a_wrong_answer_is_shown_with_the_values_that_it_leads_to() {
    let (_, sequel, is_broken) = objection("divide?u=4100&v=588&variant=lower", "ask-lower", 1, &["9"]);
    assert_eq!((sequel, is_broken), (vec!["r = −1192".to_owned()], true));
    let (_, sequel, is_broken) = objection("divide?u=4100&v=588&variant=lower", "ask-correct", 0, &["2"]);
    assert_eq!((sequel, is_broken), (vec!["q̂ = 7".to_owned(), "r = −16".to_owned()], true));
    for trace in abouts().flat_map(tour).map(|request| traced(&request)) {
        for step in trace.outline.all_questions() {
            let question = trace.landmark(step).question.unwrap();
            let Answer::Choice(choices, right) = question.answer else { continue };
            for wrong in (0..choices.len()).filter(|&index| index != right) {
                let Verdict::Wrong(Objection { hint: Some(hint), sequel, .. }) =
                    trace.judge(step, question, &[wrong.to_string()])
                else {
                    panic!()
                };
                assert!(sequel.len() == 2 && hint.0.is_false(&hint.1), "{}", trace.link_to(step));
            }
        }
    }
}

#[test]
fn of_the_claims_on_offer_just_one_fails_first() {
    for about in abouts() {
        assert!(
            about.faults.iter().all(|breakage| traced(&about.exposing(breakage)).prediction().is_some()),
            "{}",
            about.id
        );
        for trace in faulty(about).iter().map(traced) {
            let Some(prediction) = trace.prediction() else { continue };
            let first = trace.step(trace.first_violation().unwrap()).unwrap();
            let fails = |id| first.claims.iter().any(|claim| claim.id == id && !claim.holds);
            let failing: Vec<_> =
                (0..prediction.options.len()).filter(|&at| fails(prediction.options[at].id)).collect();
            assert_eq!(failing, [prediction.right], "{trace:?}");
            let words = trace.job.words();
            let titles: BTreeSet<_> =
                prediction.options.iter().map(|claim| words.text(format!("claim-{}", claim.id))).collect();
            assert_eq!(titles.len(), prediction.options.len(), "{trace:?}");
        }
    }
}
