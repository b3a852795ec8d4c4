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
        ("toom?u=100000000&v=123456789", "w = 12345678900000000"),
        ("toom?u=7&v=8&parts=3&cutoff=1", "w = 56"),
        ("toom?u=999&v=999&cutoff=1", "w = 998001"),
        ("toom?u=7&v=7&base=2&cutoff=1", "w = 49"),
        ("toom?u=10^40+1&v=321", "w = 3210000000000000000000000000000000000000321"),
        ("newton-divide?u=1000000000&v=1001", "q = 999000, r = 1000"),
        ("newton-divide?u=2^32&v=64", "q = 67108864, r = 0"),
        ("integer-add?u=9283&v=-9283", "w = 0"),
        ("integer-multiply?u=-9283&v=0", "w = 0"),
        ("integer-subtract?u=-0&v=0", "w = 0"),
        ("integer-add?u=−42&v=0", "w = -42"),
        ("integer-divide?u=-180&v=360", "q = 0, r = -180"),
        ("gcd?u=2&v=3", "w = 1"),
        ("gcd?u=3&v=5", "w = 1"),
        ("rational-add?u=3/−6&v=0", "w = -1/2"),
        ("rational-subtract?u=1/2&v=1/3", "w = 1/6"),
        ("float-add?u=0.15&v=0.17&precision=2", "w = 8/25"),
        ("float-subtract?u=1.0&v=0.009999", "w = 99/100"),
        ("float-compare?u=-10&v=-1", "sign = -1"),
        ("float-add?u=-1&v=-1", "w = -2"),
        ("float-add?u=1&v=-2", "w = -1"),
        ("digits?u=2026", "digits = [6, 2, 0, 2]"),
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

fn product(case: &str) -> String {
    run(&link(case)).unwrap().results.get("w").unwrap().to_owned()
}

#[test]
fn powers_of_two_and_their_neighbours_multiply() {
    let lessons = [
        "toom?base=2&cutoff=1&",
        "toom?parts=6&",
        "schonhage-strassen?",
        "ntt-multiply?base=256&",
        "walsh-multiply?",
        "modular-multiply?",
    ];
    for (k, lesson) in (0..=128u32).flat_map(|k| lessons.map(|lesson| (k, lesson))) {
        let square = num_bigint::BigUint::from(4u32).pow(k);
        assert_eq!(product(&format!("{lesson}u=2^{k}&v=2^{k}")), square.to_string(), "{lesson} {k}");
        assert_eq!(
            product(&format!("{lesson}u=2^{k}-1&v=2^{k}+1")),
            (square - 1u32).to_string(),
            "{lesson} {k}"
        );
    }
}

#[test]
fn two_to_the_width_is_minus_one() {
    assert_eq!(product("schonhage-strassen?variant=modular&u=256&v=256"), "65536");
    assert_eq!(product("schonhage-strassen?variant=modular&u=256&v=256&fault=never-negative"), "1027");
    for width in [1, 2, 8, 16, 64, 256] {
        let modular = format!("schonhage-strassen?variant=modular&width={width}&u=2^{width}");
        assert_eq!(product(&format!("{modular}&v=2^{width}")), "1");
        assert_eq!(product(&format!("{modular}&v=2^{width}-1")), "2");
    }
}

#[test]
fn fast_methods_agree_with_rows_around_their_cutoffs() {
    for (lesson, unit, cutoff) in [
        ("toom?cutoff=12", 10, 12),
        ("toom?variant=growing&cutoff=12", 10, 12),
        ("schonhage-strassen?cutoff=64", 2, 32),
    ] {
        for length in [cutoff - 1, cutoff, cutoff + 1, 9 * cutoff] {
            let operands = format!("u={unit}^{length}-3&v={unit}^{length}-{unit}^5+1");
            let trace = traced(&link(&format!("{lesson}&{operands}")));
            assert_eq!(trace.results().get("w").unwrap(), product(&format!("multiply?{operands}")));
            assert_eq!(
                (trace.first_with("direct").is_some(), trace.first_violation()),
                (length <= cutoff, None),
                "{trace:?}"
            );
        }
    }
    for lesson in ["karatsuba?base=2^32&", "toom?base=2^32&", "schonhage-strassen?"] {
        assert_eq!(
            product(&format!("{lesson}u=3^40000&v=7^20000")),
            product("multiply?base=2^32&u=3^40000&v=7^20000")
        );
    }
    assert_eq!(
        run(&link("newton-divide?u=3^40000&v=7^9000")).unwrap().results,
        run(&link("divide?base=2^32&u=3^40000&v=7^9000")).unwrap().results
    );
}

#[test]
fn walsh_takes_the_published_number_of_products() {
    let products = [16, 32, 64].map(|digits| {
        run(&link(&format!("walsh-multiply?u=10^{digits}-1&v=10^{digits}-1"))).unwrap().counts.multiply
    });
    assert_eq!(products, [162, 486, 1458]);
}
