//! The check of a student's program, and the exercises that it marks.

use super::abouts;
use crate::lesson::About;
use crate::program::GAP;
use crate::request::{Code, Request};
use crate::study::{Chore, Examination, Task, code, examine, run, trace};

fn in_variant(about: &About, variant: &str) -> Request {
    if variant.is_empty() { Request::new(about.id) } else { Request::new(about.id).with("variant", variant) }
}

fn every_variant() -> impl Iterator<Item = (&'static About, &'static str)> {
    abouts().flat_map(|about| about.all_variants().iter().map(move |variant| (about, *variant)))
}

fn every_task(chore: Chore) -> impl Iterator<Item = Request> {
    every_variant().flat_map(move |(about, variant)| {
        let tasks = Task::all(about, variant).filter(move |task| task.chore == chore);
        tasks.map(move |task| in_variant(about, variant).with("task", task.name()))
    })
}

fn examined(link: &str, text: &str) -> Examination {
    examine(&Request::from_link(link).with("code", text)).unwrap()
}

fn own(link: &str) -> String {
    code(&Request::from_link(link)).unwrap()
}

fn operands(found: &Examination) -> [&str; 3] {
    ["u", "v", "base"].map(|name| found.counterexample.as_ref().unwrap().get(name).unwrap())
}

#[test]
fn every_lessons_own_text_passes() {
    let failing = every_variant().filter_map(|(about, variant)| {
        let found = examine(&in_variant(about, variant)).unwrap();
        (!found.passed || found.tried < 100).then(|| format!("{} {variant}: {found:?}", about.id))
    });
    assert_eq!(failing.collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn every_variant_has_a_blank_and_a_fault_to_mend() {
    let lacking = every_variant().filter(|(about, variant)| {
        [Chore::Blank, Chore::Mend].iter().any(|chore| chore.count(about, variant) == 0)
    });
    assert_eq!(
        lacking.map(|(about, variant)| format!("{} {variant}", about.id)).collect::<Vec<_>>(),
        [""; 0]
    );
}

#[test]
fn every_fault_to_mend_has_a_counterexample_that_shows_it() {
    let is_shown = |task: &Request| {
        examine(task).unwrap().counterexample.is_some_and(|input| {
            let right = run(&input.clone().without("code").without("task")).unwrap();
            run(&input).map_or(true, |outcome| outcome.results != right.results)
        })
    };
    let unshown = every_task(Chore::Mend).filter(|task| !is_shown(task));
    assert_eq!(unshown.map(|task| task.link()).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn no_blank_takes_just_any_answer() {
    let idle = |task: Request| {
        assert_eq!(examine(&task).unwrap_err().code(), Code::Input);
        let text = code(&task).unwrap();
        let passes = |answer: &&str| {
            examine(&task.clone().with("code", text.replace(GAP, answer))).is_ok_and(|found| found.passed)
        };
        let answer = ["0", "1", "u", "b"].into_iter().find(passes)?;
        Some(format!("{} takes {answer} in {}", task.link(), text.lines().find(|line| line.contains(GAP))?))
    };
    assert_eq!(every_task(Chore::Blank).filter_map(idle).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn the_counterexample_is_the_smallest() {
    let found = examined("add", &own("add?fault=drop-carry"));
    assert_eq!(operands(&found), ["1", "1", "2"]);
    assert_eq!(
        found.reason,
        "For u = 1, v = 1, b = 2 it gives w = 0, but the right result is w = 2. These numbers are in decimal."
    );
    let decimal = examined("add", &own("add").replace("t div b", "t div 10"));
    assert_eq!(operands(&decimal), ["1", "1", "2"]);
}

#[test]
fn a_fault_that_only_long_operands_show_is_found_and_made_small() {
    let found = examined("add", &own("add").replace("len(u) - 1", "min(len(u) - 1, 11)"));
    let [u, v, base] = operands(&found);
    assert_eq!((u.parse::<u64>().unwrap() + v.parse::<u64>().unwrap(), base), (1 << 12, "2"), "{u} {v}");
}

#[test]
fn a_failure_on_the_operands_of_the_measurement_counts() {
    for bound in ["min(len(u) - 1, 49)", "len(u) - 1 + 0 * zeros(50)[len(u)]"] {
        let found = examined("add", &own("add").replace("len(u) - 1", bound));
        assert!(
            run(&found.counterexample.clone().unwrap().without("code")).is_ok() && !found.passed,
            "{found:?}"
        );
    }
}

#[test]
fn of_long_lists_the_first_entries_that_differ_are_named() {
    let text = own("poly-add").replace("return w", "if len(w) > 12: w[11] <- w[11] + 1\nreturn w");
    let found = examined("poly-add", &text);
    assert!(found.reason.ends_with("it gives w_11 = 1, but the right result is w_11 = 0."), "{found:?}");
}

#[test]
fn an_invariant_that_is_too_slow_to_evaluate_is_not_taken_for_true() {
    let slow = "sum(1 for j from 1 to 10^6) = 0";
    let found = examined("add", &own("add").replace("return w", &format!("invariant {slow}\nreturn w")));
    assert!(found.reason.contains("too long to evaluate"), "{found:?}");
    let found = with_invariants("add", &[slow, slow]);
    assert!(!found.passed && found.reason.contains("too long to evaluate"), "{found:?}");
}

#[test]
fn a_false_invariant_fails_a_program_with_right_results() {
    let found = examined("add", &own("add").replace("return w", "invariant c = 0\nreturn w"));
    assert_eq!(found.reason, "For u = 1, v = 1, b = 2 the invariant in line 7 is false.");
    assert!(trace(&found.counterexample.unwrap()).unwrap().first_violation().is_some());
}

#[test]
fn errors_and_endless_loops_are_told_with_their_input() {
    assert_eq!(
        examined("add", "return u div v").reason,
        "For u = 0, v = 0, b = 2 the run fails. Line 1: division by zero."
    );
    let endless = examined("gcd", "while u != v\n    if u > v: u <- u - v\n    else: v <- v - u\nreturn u");
    assert!(endless.reason.ends_with("far too long.") && endless.counterexample.is_some(), "{endless:?}");
    let counting = "q <- 0; r <- 0\nfor i from len(u) - 1 down to 0\n r <- r * b + u[i]\n \
                    while r >= v: r <- r - v; q[i] <- q[i] + 1\nreturn q, r";
    assert!(examined("divide", counting).reason.contains("right on the small inputs"));
}

#[test]
fn the_operation_that_is_to_be_built_is_not_taken_as_given() {
    for (link, text) in [
        ("add", "return u + v"),
        ("add", "procedure f(x, y): return x - (0 - y)\nreturn f(u - 1, v + 1)"),
        ("subtract", "w <- u - v\nreturn w"),
        ("multiply-digit", "return v * u"),
        ("multiply", "return u * v"),
        ("multiply", "return ((u + v)^2 - (u - v)^2) div 4"),
        ("multiply", "return Karatsuba(u, v)"),
        ("peasant", "return u * v"),
        ("shift-left", "return u * b^power"),
        ("divide-digit", "return u div v, u mod v"),
        ("divide", "return u div v, u mod v"),
        ("divide", "q <- floor(u * (1/v))\nreturn q, u - q * v"),
        ("divide-digit", "q <- floor(u * (1/v))\nreturn q, u - q * v"),
        ("karatsuba", "if v = 0: return 0\nreturn u / (1/v)"),
        ("add", "return 3 * (u/3 + v/3)"),
        ("multiply", "m <- b^(len(u) + len(v) + 1)\nreturn residue(u, m) * residue(v, m) mod m"),
        ("newton-divide", "return u div v, u mod v"),
        ("karatsuba", "return u * v"),
        ("karatsuba", "return Karatsuba(u, v)"),
        ("karatsuba", "k <- len(u) div 2\nreturn (u div b^k) * v * b^k + (u mod b^k) * v"),
        ("toom", "return u * v"),
        ("fft-multiply", "return u * v"),
        ("ntt-multiply", "return u * v"),
        ("gcd", "return gcd(u, v)"),
        ("integer-add", "return u + v"),
        ("integer-multiply", "return u * v"),
        ("rational-add", "return u + v"),
        ("compare", "return (u > v) - (u < v)"),
    ] {
        let found = examined(link, text);
        let is_told = found.reason.contains("this lesson is to build");
        assert!(!found.passed && is_told && found.counterexample.is_none(), "{link}: {text}: {found:?}");
    }
}

#[test]
fn what_an_earlier_lesson_has_built_may_be_used() {
    for (link, text) in [
        ("add", "w <- 0\nfor i from 0 to max(len(u), len(v)): w <- w + (u[i] + v[i]) * b^i\nreturn w"),
        ("multiply", "w <- 0\nfor j from 0 to len(v) - 1: w <- w + u * v[j] * b^j\nreturn w"),
        (
            "gcd",
            "procedure g(x, y)\n    if y = 0: return x\n    return g(y, x mod y)\nreturn g(abs(u), abs(v))",
        ),
        ("karatsuba", &own("karatsuba").replace("n div 2", "(n + 1) div 2")),
        ("dft?variant=copying", &own("dft?variant=recursive")),
    ] {
        let found = examined(link, text);
        assert!(found.passed && found.reason.contains("not a proof"), "{link}: {text}: {found:?}");
    }
}

#[test]
fn any_result_that_the_theorem_allows_is_right() {
    let doubling = "f <- 1\nwhile (f * v)[deg(v)] < b div 2: f <- f + max(1, f div 2)\nreturn f, f * v";
    for (link, text, is_right) in [
        ("normalize?variant=single", "f <- (b^len(v) - 1) div v\nreturn f, f * v", true),
        ("normalize?variant=single", doubling, true),
        ("normalize?variant=single", "return 1, v", false),
        ("normalize?variant=single", "return (b^len(v) - 1) / v, b^len(v) - 1", false),
        ("normalize?variant=double", "f <- (b^(len(v) + 2) - 1) div v\nreturn f, f * v", true),
        ("normalize?variant=double", &own("normalize?variant=single"), false),
        ("difference-degree?variant=approximate", &own("difference-degree?variant=exact"), true),
        ("difference-degree?variant=approximate", "return deg(u)", false),
        ("float-divide?variant=newton", &own("float-divide?variant=long"), true),
        ("float-divide?variant=newton", "return u / v", false),
    ] {
        let found = examined(link, text);
        assert_eq!(found.counterexample.is_none(), is_right, "{link}: {text}: {found:?}");
    }
}

#[test]
fn three_products_pass_and_four_do_not_whatever_the_base_case() {
    for digits in [2, 3, 4, 5, 7, 8, 10, 15, 16] {
        for (variant, passes) in [("three", true), ("four", false)] {
            let text =
                own(&format!("karatsuba?variant={variant}")).replace("<= cutoff", &format!("<= {digits}"));
            let found = examined("karatsuba", &text);
            assert_eq!(found.passed, passes, "{variant} down to {digits}: {found:?}");
        }
    }
}

#[test]
fn a_slower_method_does_not_pass_for_a_fast_one() {
    for (link, text) in [
        ("karatsuba", own("karatsuba?variant=four")),
        ("karatsuba", own("multiply")),
        ("karatsuba", own("multiply?variant=horner")),
        ("dft?variant=copying", own("dft?variant=matrix")),
        ("schonhage-strassen", "return u * v".to_owned()),
    ] {
        let found = examined(link, &text);
        assert!(!found.passed && found.reason.contains("grows too fast"), "{link}: {found:?}");
    }
}

/// For each blank of a lesson's exercise, an answer.
const INVARIANTS: [(&str, &[&str]); 9] = [
    ("add", &["w + c * b^(i+1) = u mod b^(i+1) + v mod b^(i+1)", "w = u + v"]),
    ("subtract", &["w + c * b^(i+1) = u[i..0] - v[i..0]"]),
    ("multiply-digit", &["w + c * b^(i+1) = u[i..0] * v"]),
    ("multiply", &["w = u * v[j..0]"]),
    ("divide-digit", &["u div b^i = (q div b^i) * v + c"]),
    ("divide", &["u div b^i = (q div b^i) * v + r"]),
    ("karatsuba", &["u * v = t_3 * b^(2 * k) + m * b^k + t_2"]),
    (
        "dft",
        &[
            "a[0] * n^inverse = sum(p[j] for j from 0 to n - 1)",
            "ahat[k+n/2] = sum(a[j] * omega_n^(j * (k + n/2)) for j from 0 to n - 1)",
        ],
    ),
    ("gcd", &["gcd(x, y) = gcd(u, v)", "x = gcd(u, v)"]),
];

fn with_invariants(lesson: &str, answers: &[&str]) -> Examination {
    let link = format!("{lesson}?task=invariant");
    examined(&link, &answers.iter().fold(own(&link), |text, answer| text.replacen(GAP, answer, 1)))
}

#[test]
fn an_invariant_must_hold_and_must_fail_under_the_faults() {
    assert_eq!(every_task(Chore::Invariant).count(), INVARIANTS.len());
    for (lesson, answers) in INVARIANTS {
        let found = with_invariants(lesson, answers);
        assert!(found.passed, "{lesson}: {found:?}");
        for blank in 0..answers.len() {
            let with = |answer| {
                with_invariants(lesson, &[&answers[..blank], &[answer], &answers[blank + 1..]].concat())
            };
            assert!(with("1 = 1").reason.contains("says too little"), "{lesson} {blank}");
            assert!(with("1 = 0").counterexample.is_some(), "{lesson} {blank}");
        }
    }
}

#[test]
fn an_invariant_that_repeats_a_line_or_bounds_a_carry_says_too_little() {
    for answer in ["c = t div b", "t = u[i] + v[i] + c - c or 1 = 1", "0 <= c <= 1", "w[i] + c * b = t"] {
        assert!(
            with_invariants("add", &[answer, "w = u + v"]).reason.contains("says too little"),
            "{answer}"
        );
    }
}

#[test]
fn an_invariant_that_would_carry_no_proof_says_too_little() {
    for (lesson, answers) in [
        ("karatsuba", &["m >= 0"][..]),
        ("subtract", &["w <= u"]),
        ("multiply", &["u = 0 or w mod u = 0"]),
        ("multiply-digit", &["c = t div b and c < b"]),
        ("divide-digit", &["i > 0 or u = q * v + c"]),
        ("add", &[INVARIANTS[0].1[0], "w >= u"]),
    ] {
        let found = with_invariants(lesson, answers);
        assert!(found.reason.contains("says too little"), "{lesson}: {found:?}");
    }
    assert!(with_invariants("karatsuba", &["m = U_1 * V_0 + U_0 * V_1"]).passed);
    assert!(with_invariants("gcd", &["gcd(x, y) = gcd(u, v)", "y = 0"]).passed);
}

#[test]
fn the_exercise_on_invariants_leaves_the_algorithm_alone() {
    let text = own("divide-digit?task=invariant").replace(GAP, "c < v").replace("q <- 0", "q <- 0; x <- 1");
    assert!(examined("divide-digit?task=invariant", &text).reason.starts_with("Line 1 is not as in"));
}

#[test]
fn the_whole_is_written_from_a_blank() {
    for task in every_task(Chore::Write) {
        let (start, whole) = (code(&task).unwrap(), code(&task.clone().without("task")).unwrap());
        assert!(whole.starts_with(start.strip_suffix(GAP).unwrap()), "{start}");
    }
    assert_eq!(own("add?task=write"), GAP);
}

#[test]
fn an_exercise_that_a_lesson_lacks_is_refused_with_those_that_it_has() {
    let refusal = code(&Request::from_link("peasant?task=write")).unwrap_err();
    assert_eq!((refusal.code(), refusal.parameter()), (Code::Unknown, "task"));
    assert!(refusal.to_string().contains("blank"), "{refusal}");
    assert_eq!(examine(&Request::new("scratch")).unwrap_err().code(), Code::Unknown);
}
