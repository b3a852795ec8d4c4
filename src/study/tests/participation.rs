//! Breaking, finding and predicting.

use super::{abouts, link, tour, traced};
use crate::claim::Quantity;
use crate::lesson::Answer;
use crate::number::{Complex, write};
use crate::request::{Code, Form, Purpose, Request};
use crate::study::question::answer::read_answer;
use crate::study::{Exercise, Objection, Trace, Verdict, find, reseeded, run};
use crate::text::{Span, Words, formula};

fn events(trace: &Trace) -> Vec<&'static str> {
    (0..trace.len()).map(|step| trace.landmark(step).event).collect()
}

#[test]
fn each_fault_is_caught_on_its_example_and_only_with_the_fault() {
    for about in abouts() {
        assert!(!about.faults.is_empty() && about.examples.len() >= 3, "{}", about.id);
        for breakage in about.faults {
            let request = about.exposing(breakage);
            let (broken, sound) = (traced(&request), traced(&request.clone().without("fault")));
            assert!(broken.first_violation().is_some() && sound.first_violation().is_none(), "{broken:?}");
            assert!(broken.code != sound.code, "{broken:?}");
            assert_eq!(run(&request).unwrap().results, broken.results());
        }
    }
}

#[test]
fn faults_give_the_wrong_answers_that_they_should() {
    let cases = [
        ("add?u=758&v=467&fault=drop-carry", "w = 225"),
        ("subtract?u=5003&v=7&fault=stop-at-zero", "w = 5096"),
        ("karatsuba?u=123&v=456&fault=wrong-shift", "w = 542088"),
        // 18, 27, 28, 13, 4 with the last wrapped round onto the first.
        ("fft-multiply?u=123&v=456&fault=no-padding", "w = 16092"),
        ("divide?u=4100&v=588&variant=knuth&fault=no-add-back", "q = 7, r = 984"),
        ("divide?u=4100&v=588&variant=upper&fault=runaway", ""),
    ];
    for (case, wrong) in cases {
        let trace = traced(&link(case));
        assert_eq!(trace.results().to_string(), wrong, "{case}");
        let closing = trace.step(trace.len() - 1).unwrap().text;
        assert!(closing.contains(if wrong.is_empty() { "stopped" } else { "wrong" }), "{closing}");
    }
    assert_eq!(traced(&link("add?u=12&v=34&fault=drop-carry")).first_violation(), None);
}

#[test]
fn no_fault_panics_on_any_operands() {
    let mut random = crate::study::random::Random::new("faults");
    for (about, breakage) in
        abouts().flat_map(|about| about.faults.iter().map(move |breakage| (about, breakage)))
    {
        for _ in 0..60 {
            let mut request = about.exposing(breakage);
            if request.get("base").is_some() {
                request.set("base", random.pick(&[2u64, 3, 10, 1 << 16, 1 << 32]).to_string());
            }
            let settings = Form::read(&about.settings(), request.clone(), Purpose::Trace).unwrap();
            for parameter in about.parameters.iter().filter(|parameter| parameter.is_operand()) {
                let length = 1 + random.below(9) as usize;
                request.set(parameter.name, random.operand(parameter.kind, length, &settings, true));
            }
            for trace in super::in_every_variant(about, &request)
                .iter()
                .filter_map(|request| crate::trace(request).ok())
            {
                let sound = run(&trace.job.form.request.clone().without("fault")).unwrap().results;
                assert!(trace.results() == sound || trace.first_violation().is_some(), "{trace:?}");
                for step in (0..trace.len()).rev().step_by(trace.len().div_ceil(12)) {
                    trace.step(step);
                    trace.figure(step, &about.words(&Words::english()));
                }
            }
        }
    }
}

#[test]
fn every_event_is_found_from_any_seed() {
    for (about, event) in abouts().flat_map(|about| about.events.iter().map(move |event| (about, event))) {
        for seed in 0..5 {
            let wish = Request::new(about.id).with("event", event).with("seed", seed);
            let found = find(&wish).unwrap().unwrap_or_else(|| panic!("{}", wish.link()));
            assert!(events(&traced(&found)).contains(event));
            assert_eq!(find(&wish).unwrap(), Some(found));
        }
    }
}

#[test]
fn the_rare_add_back_is_found_in_large_bases() {
    for (base, length) in [("10", 5), ("65536", 5), ("2^32", 5), ("2^32", 3), ("1000003", 4), ("2^32", 60)] {
        let found = (0..10).map(|seed| {
            let wish = link("divide?event=add-back&variant=knuth")
                .with("base", base)
                .with("length", length)
                .with("seed", seed);
            let trace = traced(&find(&wish).unwrap().unwrap_or_else(|| panic!("{}", wish.link())));
            assert!(events(&trace).contains(&"add-back"));
            assert_eq!((trace.job.form.text("base"), trace.job.form.natural("u").len()), (base, length));
            trace.job.form.request.link()
        });
        assert!(found.collect::<std::collections::BTreeSet<_>>().len() > 5);
    }
}

#[test]
fn find_says_when_it_cannot() {
    assert_eq!(find(&link("divide?event=add-back&variant=lower")), Ok(None));
    assert_eq!(find(&link("divide?event=add-back&variant=knuth&length=2")), Ok(None));
    assert_eq!(find(&link("add?event=borrow")).unwrap_err().code(), Code::Unknown);
    assert_eq!(find(&link("divide?event=digit&v=0")).unwrap_err().code(), Code::Domain);
    assert_eq!(find(&link("add?event=carry&length=0")).unwrap_err().parameter(), "length");
}

#[test]
fn a_seed_gives_other_numbers_of_the_same_difficulty() {
    for about in abouts() {
        let model = traced(&about.defaults());
        let [ana, ben] = ["ana", "ben"].map(|seed| reseeded(&about.defaults(), seed).unwrap());
        assert!(
            ana != ben && ana != about.defaults() && ana == reseeded(&about.defaults(), "ana").unwrap(),
            "{}",
            about.id
        );
        for trace in [traced(&ana), traced(&ben)] {
            let size = |form: &Form, name| {
                if form.list(name).len() == 1 { form.natural(name).len() } else { form.list(name).len() }
            };
            assert!(
                about.operands().all(|name| size(&trace.job.form, name) == size(&model.job.form, name)),
                "{trace:?}"
            );
            assert!(trace.len() == model.len(), "{trace:?}");
        }
    }
}

#[test]
fn right_answers_pass_and_each_wrong_one_breaks_a_claim() {
    for about in abouts() {
        let words = about.words(&Words::english());
        assert!(!traced(&about.defaults()).outline.questions.is_empty());
        for trace in tour(about).iter().map(traced) {
            for step in trace.outline.all_questions() {
                let question = trace.landmark(step).question.unwrap();
                let explanation = trace.explain(step).asking(question);
                assert!(words.plain(&explanation.narration).ends_with('?'));
                assert!(
                    question.hints.iter().all(|claim| matches!(question.answer, Answer::Choice(..))
                        || claim.holds(&explanation.scope)),
                    "{trace:?}, step {step}"
                );
                assert!(
                    question.hints.iter().all(|claim| !words.text(format!("claim-{}", claim.id)).is_empty())
                );
                let answers = |off_at: usize| match question.answer {
                    Answer::Choice(options, right) => {
                        vec![((right + usize::from(off_at == 0)) % options.len()).to_string()]
                    }
                    Answer::Values(terms) => {
                        let typed =
                            |(at, term): (usize, &&str)| match explanation.scope.evaluate(term).unwrap() {
                                Quantity::Integer(value) => (value + u8::from(at == off_at)).to_string(),
                                value @ Quantity::Fraction(_) => {
                                    value.combine('+', &i32::from(at == off_at).into()).to_string()
                                }
                                value => write::complex(
                                    value.approximate() + Complex::from(f64::from(at == off_at)),
                                    1,
                                ),
                            };
                        terms.iter().enumerate().map(typed).collect()
                    }
                };
                assert_eq!(
                    trace.judge(step, question, &answers(usize::MAX)),
                    Verdict::Right,
                    "{trace:?}, step {step}"
                );
                for off_at in (0..answers(0).len()).filter(|_| trace.job.form.typed_base().get() == 10) {
                    let verdict = trace.judge(step, question, &answers(off_at));
                    assert!(
                        matches!(verdict, Verdict::Wrong(Objection { hint: Some(_), .. })),
                        "{trace:?}, step {step}: {verdict:?}"
                    );
                }
            }
        }
    }
}

#[test]
fn answers_are_read_as_tolerantly_as_operands() {
    let judge = |case, step, typed: &[&str]| {
        let trace = traced(&link(case));
        trace.judge(
            step,
            trace.landmark(step).question.unwrap(),
            &typed.iter().map(|text| text.to_string()).collect::<Vec<_>>(),
        )
    };
    assert_eq!(judge("subtract?u=52&v=7", 1, &[" 05 ", "−1"]), Verdict::Right);
    assert_eq!(judge("add?u=0xf5&v=7&base=16", 1, &["c", "0"]), Verdict::Right);
    assert_eq!(judge("add?u=0xf5&v=7&base=16", 1, &["12", "-0"]), Verdict::Right);
    assert_eq!(judge("add?u=0xf5&v=7&base=16", 1, &["1100_2", r"\frac{0}{2}"]), Verdict::Right);
    for unreadable in ["two", "", "3 4", "2^1 1", "1…2", "9^9^9"] {
        let verdict = judge("add?u=5&v=7", 1, &[unreadable, "1"]);
        assert!(
            matches!(verdict, Verdict::Unreadable(refusal) if refusal.parameter() == "w_i"),
            "{unreadable}"
        );
    }
    let Verdict::Unreadable(refusal) = judge("add?u=5&v=7", 1, &["2", ""]) else { panic!("it is empty") };
    assert_eq!(Words::of(refusal.language).rich(&refusal.message).0[0], Span::Formula(formula("c_i")));
    let Verdict::Wrong(Objection { echoes, .. }) = judge("add?u=5&v=7", 1, &["1 1/2", "1"]) else {
        panic!("it is a number")
    };
    assert_eq!(echoes.iter().map(ToString::to_string).collect::<Vec<_>>(), ["w_i = 3/2"]);
}

#[test]
fn an_answer_may_have_the_marks_of_any_language() {
    for lang in ["en", "hr", "uk"] {
        let form = traced(&link("dft").with("lang", lang)).job.form.clone();
        let eighths = Quantity::from(9).operate('/', &8.into()).unwrap();
        let cases = [
            (Complex::new(1.414, 1.414).into(), ["1.414+1.414i", "1,414 + 1,414i", "√2(1+i)"]),
            (eighths, ["1.125", "1,125", "1 1/8"]),
            (1125.into(), ["1.125", "1,125", "1 125"]),
        ];
        for (wanted, texts) in cases {
            for text in texts {
                assert_eq!(
                    read_answer(&form, text, &wanted).map(|(_, agrees)| agrees),
                    Ok(true),
                    "{text} in {lang}"
                );
            }
            assert_eq!(read_answer(&form, "1.625", &wanted).map(|(_, agrees)| agrees), Ok(false));
        }
    }
}

#[test]
fn progress_is_saved_and_only_first_tries_score() {
    let trace = traced(&link("add?u=758&v=467"));
    let mut exercise = Exercise::new(&trace, 0..=usize::MAX);
    exercise.pass();
    exercise.miss();
    assert_eq!(exercise.saved(), "format=1&marks=1&missed=1");
    let mut reloaded = Exercise::new(&trace, 0..=usize::MAX);
    for foreign in ["", "format=1&marks=1111&missed=0", "format=1&marks=x", "format=2&marks=1"] {
        reloaded.restore(foreign);
        assert_eq!(reloaded.answered(), 0);
    }
    reloaded.restore(&exercise.saved());
    reloaded.pass();
    reloaded.pass();
    assert_eq!((reloaded.open(), reloaded.correct(), reloaded.total()), (None, 2, 3));
}

#[test]
fn a_step_opens_into_a_lesson_that_takes_its_operands() {
    for trace in abouts().flat_map(tour).map(|request| traced(&request)) {
        for explanation in (0..trace.len()).map(|step| trace.explain(step)) {
            assert_eq!(
                explanation.inner_requests().len(),
                explanation.opens.len(),
                "{trace:?}: {:?}",
                explanation.opens
            );
            explanation.inner_requests().iter().for_each(|inner| _ = traced(inner));
        }
    }
    let estimate = traced(&link("divide?u=4100&v=588&base=10")).explain(6).inner_requests();
    assert_eq!(estimate[0].link(), "#/quotient-digit?base=10&u=4100&v=588");
}

/// These searches spend their whole budget, so their numbers depend on the price of each step.
#[test]
fn a_seed_gives_the_long_operands_that_it_was_released_with() {
    for line in include_str!("../../../tests/released/seeds.txt").lines() {
        let [given, seed, wanted] = line.split(' ').collect::<Vec<_>>()[..] else { panic!("{line}") };
        assert_eq!(crate::study::find::reseeded(&link(given), seed).unwrap().link(), wanted);
    }
}
