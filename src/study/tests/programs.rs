//! A viewer's program as a trace, a statement a step.

use super::abouts;
use super::verdicts::are_alike;
use crate::figure::{Look, Room, Size};
use crate::request::{Code, Purpose, Request};
use crate::study::{Indexing, Job, Trace, code, run, trace, transcribe};
use crate::text::Words;

const ADD: &str = "\
n <- max(len(u), len(v))
w <- 0; c <- 0
for i from 0 to n - 1
    t <- u[i] + v[i] + c
    w[i] <- t mod b
    c <- t div b
    invariant c * b^(i+1) + w = u mod b^(i+1) + v mod b^(i+1)
w[n] <- c
return w";

fn request(text: &str) -> Request {
    Request::from_link("scratch?u=958&v=67").with("code", text)
}

/// As the player has it, with the steps of a run that fails.
fn played(text: &str) -> Trace {
    let job = Job::new(&request(text), Purpose::Trace).unwrap();
    let tape = transcribe(&job).unwrap();
    Indexing::new(job, tape).finish()
}

fn texts(text: &str) -> Vec<String> {
    played(text).steps().map(|step| step.text).collect()
}

#[test]
fn each_statement_is_a_step_with_its_values() {
    let told = texts(ADD);
    assert_eq!(
        told[1..9],
        [
            "Line 1: n ← max(3, 2) = 3.",
            "Line 2: w ← 0.",
            "Line 2: c ← 0.",
            "Line 3: a round of the loop begins with i = 0.",
            "Line 4: t ← 8 + 7 + 0 = 15.",
            "Line 5: w_0 ← 15 mod 10 = 5.",
            "Line 6: c ← ⌊15/10⌋ = 1.",
            "Line 7: the invariant holds: 15 = 15.",
        ]
    );
    assert_eq!(told.last().unwrap(), "Line 9: the program returns 1025.");
}

#[test]
fn a_statement_shows_the_values_from_before_it_stored() {
    assert_eq!(texts("u, v <- v, u + 1\nreturn u")[1], "Line 1: u ← 67; v ← 958 + 1 = 959.");
    assert_eq!(texts("x <- 2\nx <- x * x\nreturn x")[2], "Line 2: x ← 2 · 2 = 4.");
}

#[test]
fn a_false_invariant_is_a_failing_claim() {
    assert_eq!(played(ADD).first_violation(), None);
    let broken = played(&ADD.replace("c <- t div b", "c <- 0"));
    let step = broken.step(broken.first_violation().unwrap()).unwrap();
    assert_eq!((step.event, step.line, step.claims[0].holds), ("violation", 7, false));
    assert_eq!(step.claims[0].values, "0 · 10^1 + 5 = 958 mod 10^1 + 67 mod 10^1");
    assert!(step.text.ends_with("5 ≠ 15."), "{}", step.text);
}

#[test]
fn invariants_and_what_they_call_are_neither_counted_nor_shown() {
    let text = "procedure f(x)\n    if x = 0: return 0\n    return f(x - 1) + 1\ninvariant f(400) = 400\nreturn u + v";
    let trace = played(text);
    assert_eq!((trace.len(), trace.first_violation()), (3, None));
    assert_eq!(trace.outcome(), run(&request(text)).unwrap());
}

#[test]
fn deep_recursion_is_told_once_and_in_order() {
    let text = "procedure f(x)\n    invariant g(90) = 0\n    if x = 0: return 0\n    return f(x - 1) + 1\n\
                procedure g(x)\n    if x = 0: return 0\n    return g(x - 1)\nreturn f(200)";
    let trace = played(text);
    let count = |event| trace.steps().filter(|step| step.event == event).count();
    assert_eq!(["call", "invariant", "return", "violation"].map(count), [201, 201, 201, 0]);
    assert_eq!(trace.outcome(), run(&request(text)).unwrap());
}

#[test]
fn showing_a_statement_calls_nothing_again() {
    let text = "procedure f(x): return x - 1\nreturn u[f(1)] + 2^f(3) + sum(f(j) for j from 1 to 2)";
    let trace = played(text);
    assert_eq!(trace.steps().filter(|step| step.event == "call").count(), 4);
    assert_eq!(trace.results().get("values"), Some("[13]"));
}

#[test]
fn a_formula_that_was_never_evaluated_is_shown_within_the_limits() {
    let trace = played("if 0 = 1 and sum(j for j from 0 to 10^18) = 9^9^9: return 1\nreturn 2");
    assert_eq!(trace.if_ended().unwrap_err().code(), Code::Limit);
}

#[test]
fn a_run_that_fails_keeps_its_steps_for_the_player_and_is_refused_to_a_caller() {
    let text = "x <- 1\nx <- x div 0\nreturn x";
    assert_eq!(texts(text)[1..], ["Line 1: x ← 1.", "Line 2: division by zero."]);
    let refusal = trace(&request(text)).unwrap_err();
    assert_eq!((refusal.code(), refusal.parameter(), refusal.line), (Code::Domain, "code", Some(2)));
    let unread = trace(&request("x <- 1\nx <-").with("lang", "hr")).unwrap_err();
    assert_eq!((unread.code(), unread.line), (Code::Input, Some(2)));
    assert!(unread.to_string().starts_with("Redak 2"), "{unread}");
}

#[test]
fn past_a_limit_only_the_first_steps_are_kept() {
    for text in
        ["x <- 0\nwhile 1: x <- x + 1", "x <- 3\nwhile 1: x <- x * x", "a <- zeros(60000)\nwhile 1: c <- a"]
    {
        let trace = played(text);
        assert!(trace.len() <= 1001, "{text}");
        assert_eq!(trace.if_ended().unwrap_err().code(), Code::Limit, "{text}");
    }
}

#[test]
fn a_page_of_code_on_a_hundred_digits_is_within_the_limits() {
    let invariant =
        "        invariant w[i+j..0] + c * b^(i+j+1) > -1 and u[i..0] * v[j] <= u * v\n    w[len(u)+j]";
    let text = code(&Request::new("multiply")).unwrap().replace("    w[len(u)+j]", invariant);
    let request = Request::from_link("multiply?u=10^100-1&v=7^118").with("code", text);
    assert_eq!(trace(&request).unwrap().results(), run(&request.without("code")).unwrap().results);
}

#[test]
fn the_blank_page_gives_all_that_is_returned() {
    let results = run(&request("return u div v, [1, [2, 3], []], 1/2")).unwrap().results;
    assert_eq!(results.json().to_string(), r#"{"values":["14",["1",["2","3"],[]],"1/2"]}"#);
    assert_eq!(run(&Request::new("scratch")).unwrap().results.get("values"), Some("[958, 67]"));
    assert!(crate::lessons().all(|id| id != "scratch"));
}

#[test]
fn arithmetic_on_lists_keeps_their_length() {
    let text =
        "return [12] + [34], 2 * [7, 0, 0], zeros(2) - [0], -[0, 0], [1, 0] * [3, 0], ([4, 0] + [1]) / 5";
    let results = run(&request(text)).unwrap().results;
    assert_eq!(results.get("values"), Some("[[46], [14, 0, 0], [0, 0], [0, 0], [3, 0, 0], [1, 0]]"));
}

#[test]
fn slips_of_notation_are_named() {
    let told = |text| run(&request(text)).unwrap_err().to_string();
    assert!(told("return u[0..1]").contains("higher place comes first"));
    for (text, hint) in [
        ("for i in range(3):", "for i from 0 to n - 1"),
        ("for i = 0 to 3", "for i from 0 to n - 1"),
        ("for i from 3 downto 0", "down to 0"),
        ("w <- u % b", "u mod b"),
        ("w <- u // b", "u div b"),
        ("w += 1", "w <- w + 1"),
        ("if u > 0 && v > 0: return 1", "and y > 0"),
        ("If u > v", "as in “if”"),
        ("w <- 2u", "2 * u"),
        ("elif u > 0", "else if"),
        ("if u > 0 then", "leave out “then”"),
        ("end", "leave out “end”"),
        ("break", "there is no “break”"),
        ("w[0] <- 1", "w <- 0"),
        ("w <- u + # in range", "something is missing"),
    ] {
        assert!(told(text).contains(hint), "{text}: {}", told(text));
    }
    assert!(told("if u<-1: return 0").contains("x < -1"));
    assert_eq!(run(&request("i <- 0\nreturn u[i-1..0]")).unwrap().results.get("values"), Some("[0]"));
}

#[test]
fn what_only_an_algorithm_can_do_is_refused_for_a_program() {
    let wish = Request::new("scratch").with("event", "done");
    assert_eq!(crate::study::find(&wish).unwrap_err().code(), Code::Unknown);
    assert_eq!(crate::study::time(&request("return 1"), &|| 0.0).unwrap_err().parameter(), "code");
}

#[test]
fn a_seed_gives_a_program_the_numbers_of_its_lesson() {
    let seeded = |request: &Request| crate::study::reseeded(request, "Ana").unwrap();
    let plain = Request::new("add");
    assert_eq!(seeded(&plain.clone().with("code", ADD)), seeded(&plain).with("code", ADD));
}

#[test]
fn the_figure_marks_the_digit_that_changed_and_those_that_were_read() {
    let trace = played(ADD);
    let looking = |step, look| {
        let scene =
            trace.figure(step, &Words::english()).scene(Room::Fixed(Size { width: 800.0, height: 430.0 }));
        let items = scene.items().filter(|item| item.look == look);
        let texts = items.filter_map(|item| match &item.shape {
            crate::figure::Shape::Text { runs, .. } => Some(runs[0].text.clone()),
            _ => None,
        });
        texts.collect::<Vec<_>>()
    };
    assert_eq!([looking(10, Look::Lit), looking(10, Look::Current)], [vec!["5", "6", "1"], vec!["12"]]);
    assert_eq!(looking(11, Look::Current), ["2"]);
}

#[test]
fn the_view_of_a_long_number_rests_between_its_digits() {
    let trace = trace(&request(ADD).with("u", "10^100-1").with("v", "10^99")).unwrap();
    for step in 250..260 {
        let scene =
            trace.figure(step, &Words::english()).scene(Room::Fixed(Size { width: 600.0, height: 430.0 }));
        let is_place = |item: &&crate::figure::Item| matches!(&item.shape, crate::figure::Shape::Text { runs, .. } if runs[0].text == "48");
        assert!(scene.items().any(|item| is_place(&item)), "step {step}");
    }
}

#[test]
fn every_lessons_own_text_plays_to_its_result() {
    for about in abouts() {
        for example in about.examples.iter().take(2) {
            let request = about.request(example.1);
            let program = request.clone().with("code", code(&request).unwrap());
            let (played, words) = (trace(&program).unwrap(), Words::english());
            assert!(are_alike(&played.results(), &trace(&request).unwrap().results()), "{}", request.link());
            for step in (0..played.len()).step_by(played.len().div_ceil(40)) {
                assert!(!played.step(step).unwrap().text.is_empty());
                let scene = played.figure(step, &words).scene(Room::Stacked(340.0));
                assert!(scene.size.height.is_finite(), "{} at {step}", request.link());
            }
        }
    }
}
