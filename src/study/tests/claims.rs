//! A lesson's account of itself is complete, and none of its claims is true by construction.

use super::{abouts, faulty, link, tour, traced};
use crate::claim::Claim;
use crate::lesson::{About, Answer, Explanation};
use crate::program::{Clause, Line};
use crate::study::{Indexing, Job, Trace};
use crate::text::{Language, Words};
use crate::trace::Tape;
use std::collections::BTreeSet;
use std::panic::{AssertUnwindSafe, catch_unwind};

#[test]
fn every_event_and_claim_is_reached() {
    for about in abouts() {
        let (mut events, mut claims) = (BTreeSet::new(), BTreeSet::new());

        for trace in tour(about).iter().map(traced) {
            for step in 0..trace.len() {
                let explanation = trace.explain(step);
                events.insert(trace.landmark(step).event);
                claims.extend(explanation.claims.iter().map(|claim| claim.id).filter(|id| *id != "cost"));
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
            "keywords".to_owned(),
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
        crate::text::Glossary::of(&words);
        for breakage in about.faults {
            ids.push(format!("fault-{}", breakage.fault.0));
            ids.push(format!("fault-{}-why", breakage.fault.0));
        }
        for trace in tour(about)
            .into_iter()
            .chain(faulty(about))
            .map(|request| traced(&request.with("lang", language.tag())))
        {
            for step in trace.outline.all_questions() {
                let question = trace.landmark(step).question.unwrap();
                assert!(words.plain(&trace.explain(step).asking(question).narration).ends_with('?'));
                ids.extend(question.slips.iter().map(|slip| slip.0.to_owned()));
                if let Answer::Choice(choices, _) = question.answer {
                    ids.extend(choices.iter().map(|choice| choice.0.to_owned()));
                }
                ids.extend(question.hints.iter().map(|claim| format!("claim-{}", claim.id)));
            }
            (0..trace.len().min(40)).for_each(|step| _ = trace.figure(step, &words));
            trace.standing_symbols(&words);
            ids.extend(trace.code.0.iter().filter_map(|line| Some(format!("remark-{}", line.remark?))));
            assert!(trace.outline.phases.iter().all(|phase| !words.plain(&phase.label()).is_empty()));
            assert!(trace.steps().all(|step| step.text.ends_with('.') && step.line > 0), "{trace:?}");
        }
        assert!(ids.into_iter().all(|id| !words.text(id).is_empty()));
    }
}

/// A change to one byte of a tape.
#[derive(Clone, Copy)]
enum Slip {
    Flip(u8),
    /// The byte is taken for the length of a number or a list, which gets these bytes as one more entry.
    Grow(&'static [u8]),
    /// The byte is taken for a small number, and becomes a vast one.
    Swell,
}

const SLIPS: [Slip; 9] = {
    use Slip::{Flip, Grow};
    [Flip(1), Grow(&[1]), Flip(2), Flip(4), Flip(0x20), Flip(0x40), Grow(&[4]), Grow(&[0, 0, 2]), Flip(7)]
};

/// The steps once a byte of the tape is changed, unless it cannot be read then.
fn corrupted(job: &Job, at: usize, slip: Slip) -> Option<Vec<Explanation>> {
    let Tape(mut bytes) = job.record(&mut |_| {}).unwrap();
    let changed = match slip {
        Slip::Flip(bits) => vec![bytes[at] ^ bits],
        Slip::Grow(entry) => [&[bytes[at].wrapping_add(1)], entry].concat(),
        Slip::Swell => vec![0xff, 0xff, 0xff, 0x7f],
    };
    bytes.splice(at..=at, changed);
    catch_unwind(AssertUnwindSafe(|| told(&Indexing::new(job.clone(), Tape(bytes)).finish()))).ok()
}

fn told(trace: &Trace) -> Vec<Explanation> {
    (0..trace.len()).map(|step| trace.explain(step)).collect()
}

/// The names that only count passes through a loop.
fn indices(trace: &Trace) -> Vec<String> {
    let counter = |clause| if let Clause::For(counter) = clause { Some(counter.name.name) } else { None };
    let counters = trace.code.0.iter().flat_map(Line::clauses).filter_map(counter);
    counters.chain(["i", "j"].map(str::to_owned)).collect()
}

/// The claims that fail when a byte is changed so that a computed value is wrong. A wrong index
/// does not count, since it would topple even a claim that says nothing of what was computed.
fn caught(trace: &Trace, at: usize, slip: Slip) -> Vec<Claim> {
    let (Some(steps), indices) = (corrupted(&trace.job, at, slip), indices(trace)) else { return Vec::new() };
    let is_in_place = |(step, told): (usize, &Explanation)| {
        let sound = trace.explain(step).variables;
        indices.iter().all(|index| told.variables.get(index) == sound.get(index))
    };
    if steps.len() != trace.len() || !steps.iter().enumerate().all(is_in_place) {
        return Vec::new();
    }
    let failing = |step: &Explanation| {
        step.claims.iter().copied().filter(|claim| claim.is_false(&step.scope)).collect::<Vec<_>>()
    };
    catch_unwind(AssertUnwindSafe(|| steps.iter().flat_map(failing).collect())).unwrap_or_default()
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
    for (slip, trace) in SLIPS.into_iter().flat_map(|slip| traces.iter().map(move |trace| (slip, trace))) {
        let shown: Vec<_> = (0..trace.len()).flat_map(|step| trace.explain(step).claims).collect();
        for at in 0..super::tape_bytes(trace) {
            if standing.iter().any(|claim| shown.contains(claim)) {
                let failed = caught(trace, at, slip);
                standing.retain(|claim| !failed.contains(claim));
            }
        }
    }
    standing
}

/// They judge a decision, at a step that computes no value.
const OF_A_DECISION: [(&str, &str); 2] = [("borrow", "pass"), ("borrow", "same")];

#[test]
fn every_claim_fails_by_a_fault_or_on_a_wrong_value() {
    let standing = abouts()
        .flat_map(|about| claims_that_never_fail(about).into_iter().map(|claim| (about.id, claim.id)));
    assert_eq!(standing.filter(|claim| !OF_A_DECISION.contains(claim)).collect::<Vec<_>>(), []);
}

#[test]
fn passing_over_digits_that_differ_is_caught() {
    let tape = traced(&link("borrow?u=947318&v=247352")).job.record(&mut |_| {}).unwrap();
    let step = Indexing::new(traced(&link("borrow?u=948318&v=247352")).job, tape).finish().step(1).unwrap();
    let verdicts: Vec<_> = step.claims.iter().map(|claim| (claim.id, claim.holds)).collect();
    assert_eq!(verdicts, OF_A_DECISION.map(|(_, id)| (id, false)));
}

#[test]
fn a_proved_cost_fails_when_operations_are_miscounted() {
    for request in abouts().flat_map(|about| super::in_every_variant(about, &about.defaults())) {
        let trace = traced(&request);
        let cost = trace.job.problem.cost();
        // A tape opens with the additions, then the multiplications, of its first step.
        assert!(!cost.proved || caught(&trace, 1, Slip::Swell).contains(&cost.claim), "{}", request.link());
    }
}
