//! A lesson's account of itself is complete, and none of its claims is true by construction.

use super::{abouts, faulty, tour, traced};
use crate::claim::Claim;
use crate::lesson::About;
use crate::study::{Indexing, Job};
use crate::text::{Language, Message, Words};
use crate::trace::Tape;
use std::collections::BTreeSet;
use std::panic::{AssertUnwindSafe, catch_unwind};

#[test]
fn every_event_claim_and_case_of_the_proof_is_reached() {
    for about in abouts() {
        let (mut events, mut claims, mut cases) = (BTreeSet::new(), BTreeSet::new(), BTreeSet::new());

        for trace in tour(about).iter().map(traced) {
            for step in 0..trace.len() {
                let explanation = trace.explain(step);
                events.insert(trace.landmark(step).event);
                claims.extend(explanation.claims.iter().map(|claim| claim.id).filter(|id| *id != "cost"));
                cases.insert(explanation.case);
            }
            assert!(
                trace.explain(trace.len() - 1).claims.iter().any(|claim| claim.id == "result"),
                "{trace:?}"
            );
        }
        let broken = about.faults.iter().map(|breakage| traced(&about.exposing(breakage)));
        claims.extend(broken.flat_map(|trace| trace.explain(trace.len() - 1).claims).map(|claim| claim.id));
        assert_eq!(events, about.all_events().collect(), "{}", about.id);
        assert_eq!(claims, about.claims.iter().map(|claim| claim.id).collect(), "{}", about.id);
        assert_eq!(cases, about.proof.iter().copied().collect(), "{}", about.id);
    }
}

/// English is put into words where its messages are shown to be of use.
#[test]
fn everything_has_its_words_in_every_language() {
    Language::ALL[1..].iter().copied().for_each(put_everything_into_words);
}

/// A missing message or argument fails a debug assertion as it is put into words.
pub fn put_everything_into_words(language: Language) {
    for about in abouts() {
        let words = about.words(&Words::of(language));
        let mut ids = vec![
            "title".to_owned(),
            "summary".to_owned(),
            "figure".to_owned(),
            format!("chapter-{}", about.chapter),
        ];
        ids.extend(
            about
                .parameters
                .iter()
                .filter(|parameter| !parameter.is_operand())
                .map(|parameter| format!("parameter-{}", parameter.name)),
        );
        ids.extend(about.variants().iter().map(|variant| format!("variant-{variant}")));
        ids.extend(about.events.iter().map(|event| format!("event-{event}")));
        ids.extend(about.examples.iter().map(|example| format!("example-{}", example.0)));
        ids.extend(about.claims.iter().map(|claim| format!("claim-{}", claim.id)));
        ids.extend(about.proof.iter().map(|case| format!("proof-{case}")));
        for breakage in about.faults {
            ids.push(format!("fault-{}", breakage.fault.0));
            ids.push(format!("fault-{}-why", breakage.fault.0));
        }
        for trace in tour(about)
            .into_iter()
            .chain(faulty(about))
            .map(|request| traced(&request.with("lang", language.tag())))
        {
            for &step in &trace.outline.questions {
                let (question, step) =
                    (trace.landmark(step as usize).question.unwrap(), trace.explain(step as usize));
                assert!(
                    words.plain(&Message { id: question.prompt.into(), ..step.narration }).ends_with('?')
                );
                ids.extend(question.hints.iter().map(|claim| format!("claim-{}", claim.id)));
            }
            (0..trace.len().min(40)).for_each(|step| _ = trace.figure(step, &words));

            ids.extend(trace.code.0.iter().filter_map(|line| Some(format!("remark-{}", line.remark?))));
            assert!(trace.outline.phases.iter().all(|phase| !words.plain(&phase.label()).is_empty()));
            assert!(trace.steps().all(|step| step.text.ends_with('.') && step.line > 0), "{trace:?}");
        }
        assert!(ids.into_iter().all(|id| !words.text(id).is_empty()));
    }
}

/// The claims that fail somewhere once one byte of the tape is changed. With no bits to `flip`, a
/// zero is taken for a number with no digits, which gets one.
fn caught(job: &Job, at: usize, flip: u8) -> Vec<Claim> {
    let Tape(mut bytes) = job.record(&mut |_| {}).unwrap();
    let changed = if flip == 0 && bytes[at] == 0 { vec![1, 1] } else { vec![bytes[at] ^ flip] };
    bytes.splice(at..=at, changed);
    // Most changes make a tape that cannot be read at all.
    let failures = catch_unwind(AssertUnwindSafe(|| {
        let trace = Indexing::new(job.clone(), Tape(bytes)).finish();
        let explanations = (0..trace.len()).map(|step| trace.explain(step));
        explanations
            .flat_map(|step| step.claims.clone().into_iter().filter(move |claim| claim.is_false(&step.scope)))
            .collect()
    }));
    failures.unwrap_or_default()
}

fn claims_that_never_fail(about: &About) -> Vec<Claim> {
    let mut standing = about.claims.to_vec();
    for trace in faulty(about).iter().map(traced) {
        for step in (0..trace.len()).map(|step| trace.explain(step)) {
            standing.retain(|claim| !step.claims.contains(claim) || !claim.is_false(&step.scope));
        }
    }
    let mut traces: Vec<_> = tour(about).iter().map(traced).collect();
    traces.sort_by_cached_key(super::tape_bytes);
    for (flip, trace) in
        [1, 0, 2, 4, 0x20, 0x40].into_iter().flat_map(|flip| traces.iter().map(move |trace| (flip, trace)))
    {
        let shown: Vec<_> = (0..trace.len()).flat_map(|step| trace.explain(step).claims).collect();
        for at in 0..super::tape_bytes(trace) {
            if standing.iter().any(|claim| shown.contains(claim)) {
                let failed = caught(&trace.job, at, flip);
                standing.retain(|claim| !failed.contains(claim));
            }
        }
    }
    standing
}

#[test]
fn every_claim_fails_by_a_fault_or_on_a_corrupted_tape() {
    let standing = abouts()
        .flat_map(|about| claims_that_never_fail(about).into_iter().map(|claim| (about.id, claim.formula)));
    assert_eq!(standing.collect::<Vec<_>>(), []);
}

#[test]
fn a_proved_cost_fails_when_operations_are_miscounted() {
    for request in abouts().flat_map(|about| super::in_every_variant(about, &about.defaults())) {
        let job = traced(&request).job;
        let cost = job.problem.cost();
        // A tape opens with the additions, then the multiplications, of its first step.
        assert!(
            cost.is_none_or(|cost| !cost.proved || caught(&job, 1, 0x7f).contains(&cost.claim)),
            "{}",
            request.link()
        );
    }
}
