//! A name that a lesson spells out is one that it binds.

use super::{abouts, faulty, tour, traced};
use crate::claim::MISSED;
use crate::figure::Room;
use crate::lesson::{About, Answer, Question};
use crate::text::Words;
use std::collections::BTreeSet;

/// The names that the lesson's claims, words, questions and figures ask for, and no step has.
fn never_bound(about: &About, also_asked: &str) -> BTreeSet<String> {
    let (words, mut bound) = (about.words(&Words::english()), BTreeSet::new());
    let traces: Vec<_> = tour(about).iter().chain(&faulty(about)).map(traced).collect();
    MISSED.take();
    for (trace, step) in traces.iter().flat_map(|trace| (0..trace.len()).map(move |step| (trace, step))) {
        let explanation = trace.explain(step);
        bound.extend(explanation.scope.bindings().map(|(name, _)| name));
        for worked in trace.evaluated(step, &explanation) {
            bound.extend(worked.scope.bindings().map(|(name, _)| name));
        }
        trace.step(step);
        trace.figure(step, &words).scene(Room::Stacked(800.0));
        explanation.inner_requests();
        if let Some(question @ Question { answer: Answer::Values(terms), .. }) = trace.landmark(step).question
        {
            let scope = trace.asked_scope(step, question);
            bound.extend(scope.bindings().map(|(name, _)| name));
            assert!(terms.iter().all(|term| scope.evaluate(term).is_some()), "{trace:?}");
            question.trivial.iter().for_each(|statement| _ = scope.bears_out(statement));
            let formulas = question
                .slips
                .iter()
                .flat_map(|slip| slip.1)
                .chain(question.sequel.iter().map(|(_, formula)| formula));
            formulas.for_each(|formula| _ = scope.evaluate(formula));
        }
        explanation.scope.evaluate(also_asked);
    }
    // Where q̂_L is not bound, it is tried as place L of q̂.
    bound.extend(bound.clone().into_iter().filter_map(|name| Some(name.split_once('_')?.1)));
    // A sum binds its own index.
    for formulas in about.claims.iter().map(|claim| claim.formula).chain([about.proof]) {
        bound.extend(
            ["∑_", " for "]
                .iter()
                .flat_map(|mark| formulas.split(mark).skip(1))
                .filter_map(|rest| rest.get(..1)),
        );
    }
    let missed = MISSED.take().into_iter();
    missed
        .filter(|names| !names.iter().any(|name| bound.contains(name.as_str())))
        .map(|[name, _]| name)
        .collect()
}

#[test]
fn every_name_that_a_lesson_asks_for_is_bound_at_some_step() {
    let unbound = abouts().flat_map(|about| never_bound(about, "0").into_iter().map(|name| (about.id, name)));
    assert_eq!(unbound.collect::<Vec<_>>(), []);
}

#[test]
fn a_misspelt_name_is_found() {
    for about in abouts().take(1) {
        assert_eq!(never_bound(about, "κ + 1"), BTreeSet::from(["κ".to_owned()]));
    }
}
