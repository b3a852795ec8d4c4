//! Inputs that other programs, or the sources as they read, get wrong.

use super::{abouts, in_every_variant, link, traced};
use crate::study::run;

#[test]
fn known_pitfalls_come_out_right_in_every_variant() {
    let cases = [
        ("add?u=99&v=1", "w = 100"),
        ("subtract?u=10&v=1", "w = 9"),
        ("divide?u=4100&v=588", "q = 6, r = 572"),
        ("divide?u=550&v=56", "q = 9, r = 46"),
        ("divide?u=10^40&v=10^15", "q = 10000000000000000000000000, r = 0"),
        ("divide?u=100&v=50", "q = 2, r = 0"),
        ("divide?u=100&v=25", "q = 4, r = 0"),
        ("divide?u=5&v=123", "q = 0, r = 5"),
        ("compare?u=3&v=5", "sign = -1"),
        ("difference-degree?u=100&v=90", "degree = 1"),
        ("shift-right?u=100&power=2", "q = 1, r = 0"),
        ("shift-right?u=100&power=0", "q = 100, r = 0"),
        ("quotient-digit?u=100&v=19", "q = 5, r = 5"),
        ("normalize?v=5&base=2", "factor = 1, w = 5"),
        ("poly-multiply?u=x^2 + 2x + 3&v=4x² + 5x + 6", "w = [18, 27, 28, 13, 4]"),
        ("poly-subtract?u=x/2 − 1&v=[-1, 0.5]", "w = []"),
        ("karatsuba?u=123&v=456", "w = 56088"),
        ("karatsuba?u=1234&v=5678", "w = 7006652"),
        ("karatsuba?u=99999999&v=99999999", "w = 9999999800000001"),
        ("fft-multiply?u=10^20-1&v=10^20-1", "w = 9999999999999999999800000000000000000001"),
    ];
    for (case, expected) in cases {
        let about = abouts().find(|about| link(case).get("lesson") == Some(about.id)).unwrap();
        for request in in_every_variant(about, &link(case)) {
            let trace = traced(&request);
            assert_eq!(
                (trace.results().to_string().as_str(), trace.first_violation()),
                (expected, None),
                "{}",
                request.link()
            );
        }
    }
}

/// The values that q̂ takes for the last quotient digit, each with the event that gave it.
fn guesses(case: &str) -> Vec<String> {
    let trace = traced(&link(case));
    let steps = (0..trace.len()).rev().take_while(|&step| trace.landmark(step).event != "bring-down");
    let guess =
        |step| Some(format!("{} {}", trace.landmark(step).event, trace.explain(step).scope.evaluate("q̂")?));
    let mut guesses: Vec<_> =
        steps.filter_map(guess).filter(|guess| !guess.starts_with("subtract")).collect();
    guesses.reverse();
    guesses
}

#[test]
fn estimates_are_those_of_the_source() {
    assert_eq!(guesses("divide?u=4100&v=588&variant=lower"), ["estimate 6", "digit 6"]);
    assert_eq!(
        guesses("divide?u=4100&v=588&variant=upper"),
        ["estimate 8", "correct 7", "correct 6", "digit 6"]
    );
    assert_eq!(
        guesses("divide?u=4100&v=588&variant=knuth"),
        ["estimate 8", "refine 7", "add-back 6", "digit 6"]
    );
    assert_eq!(
        guesses("divide?u=4500&v=500&variant=lower"),
        ["estimate 7", "correct 8", "correct 9", "digit 9"]
    );
    assert_eq!(traced(&link("quotient-digit?u=100&v=19")).explain(2).scope.evaluate("q̂_U"), Some(9.into()));
    assert_eq!(run(&link("difference-degree?u=10&v=1")).unwrap().results.get("degree"), Some("0"));
    assert_eq!(guesses("divide?u=550&v=56&variant=upper"), ["estimate 9", "digit 9"]);
}

#[test]
fn operations_are_counted_as_in_the_source() {
    assert_eq!(run(&link("multiply?u=1234&v=567")).unwrap().counts.total(), 5 * 4 * 3 + 2);
    assert_eq!(run(&link("karatsuba?u=3122&v=1413")).unwrap().counts.multiply, 9);
    assert_eq!(run(&link("karatsuba?u=3122&v=1413&variant=four")).unwrap().counts.multiply, 16);
}

#[test]
fn karatsuba_agrees_with_rows_around_its_cutoff() {
    for (length, cutoff) in (7..=9).flat_map(|length| [(length, 8), (2 * length, 8)]) {
        let operands = format!("u=10^{length}-3&v=7*10^{}+19", length - 1);
        let trace = traced(&link(&format!("karatsuba?{operands}&cutoff={cutoff}")));
        assert_eq!(trace.results(), run(&link(&format!("multiply?{operands}"))).unwrap().results);
        assert_eq!(trace.len() == 3, length <= cutoff);
        assert_eq!(trace.job.problem.least_steps() + 2, trace.len());
    }
}

#[test]
fn a_million_steps_take_few_bytes_and_any_of_them_is_found() {
    let trace = traced(&link("multiply?u=10^1000-7&v=10^1000-3"));
    assert!(trace.len() > 1_000_000 && super::tape_bytes(&trace) < 16 * trace.len());
    for step in [999_999, 3, 500_000, 499_999] {
        assert!(trace.explain(step).holds());
    }
}

#[test]
fn seeking_equals_replaying() {
    for about in abouts() {
        let long = super::adapted(
            about,
            if about.id == "divide" { "u=7^330&v=3^300&base=2" } else { "u=7^330&v=3^300" },
        );
        let request = if crate::trace(&long).is_ok() { long } else { about.defaults() };
        let (replayed, sought) = (traced(&request), traced(&request));
        let wanted: std::collections::BTreeSet<usize> =
            (0..40).map(|index| index * (replayed.len() - 1) / 39).collect();
        // One trace is read through in order; the other jumps backwards, from checkpoints.
        let seen = |step| wanted.contains(&step).then(|| replayed.step(step));
        let in_order: Vec<_> =
            (0..replayed.len()).inspect(|&step| _ = replayed.landmark(step)).filter_map(seen).collect();
        let mut backwards: Vec<_> = wanted.iter().rev().map(|&step| sought.step(step)).collect();
        backwards.reverse();
        assert_eq!(in_order, backwards, "{}", about.id);
    }
}
