//! The pseudocode on show is what runs: in every variant, and under every fault.

mod compare;
mod released_fft;
mod released_knuth;

use super::{Pair, abouts, faulty, seeded_pairs, tour, traced, traces_of, with_every_fault};
use crate::study::{Trace, code, run, trace};
use crate::text::Words;
use compare::{Coverage, compare};
use std::collections::{BTreeMap, BTreeSet};

fn agreeing(trace: &Trace) -> Coverage {
    compare(trace, &trace.code)
        .unwrap_or_else(|why| panic!("{}: {why}\n{}", trace.job.form.request.link(), trace.code.text()))
}

fn check(pairs: impl Iterator<Item = Pair> + Clone) {
    for about in abouts() {
        // A fault can draw a run out for longer than a program may take.
        traces_of(about, pairs.clone())
            .filter(|trace| trace.len() < 20_000)
            .for_each(|trace| _ = agreeing(&trace));
    }
}

fn every_pair(base: u64, u_below: u32, v_below: u32) {
    check((0..u_below).flat_map(|u| (0..v_below).map(move |v| (u.into(), v.into(), base))));
}

#[test]
fn it_agrees_on_every_pair_of_up_to_four_bits() {
    every_pair(2, 16, 16);
}

#[test]
fn it_agrees_on_every_small_pair_in_base_3() {
    every_pair(3, 27, 27);
}

#[test]
fn it_agrees_on_every_small_pair_in_base_4() {
    every_pair(4, 64, 16);
}

#[test]
fn it_agrees_on_seeded_long_operands() {
    check(seeded_pairs("pseudocode", 72, [13, 9]).into_iter());
}

#[test]
fn it_agrees_on_the_examples_where_every_line_runs_and_every_step_compares_something() {
    for about in abouts() {
        let (mut lines, mut reached) = (BTreeSet::new(), BTreeSet::new());
        let (mut steps, mut compared) = (0, 0);
        let zeros = ["u=0", "v=0", "u=1&v=1"]
            .map(|query| super::in_every_variant(about, &super::adapted(about, query)));
        let requests = tour(about).into_iter().chain(faulty(about)).chain(zeros.concat());
        for request in requests.flat_map(|request| with_every_fault(about, request)) {
            let Ok(trace) = trace(&request) else { continue };
            let coverage = agreeing(&trace);
            lines.extend(trace.code.0.iter().map(|line| line.text));
            reached.extend(coverage.lines_run.iter().map(|&line| trace.code.0[line].text));
            (steps, compared) = (steps + coverage.steps, compared + coverage.steps_compared);
        }
        assert_eq!(lines.difference(&reached).next(), None, "{} never runs it", about.id);
        assert!(
            compared * 10 >= steps * 8,
            "{}: only {compared} of {steps} steps compare a variable",
            about.id
        );
    }
}

#[test]
fn the_text_alone_gives_the_results_of_its_request() {
    for about in abouts() {
        for request in tour(about).into_iter().chain(faulty(about)) {
            let (wanted, text) = (run(&request).unwrap().results, code(&request).unwrap());
            let found = run(&request.clone().without("fault").with("code", &text));
            match found {
                _ if wanted.get("re").is_some() => {}
                Err(refusal) if wanted.is_empty() => assert_eq!(refusal.code(), crate::Code::Limit),
                _ => assert_eq!(found.map(|outcome| outcome.results), Ok(wanted), "{}", request.link()),
            }
            assert_eq!(
                code(&request.in_language(crate::text::Language::Ukrainian, about.parameters)).unwrap(),
                text
            );
        }
    }
}

/// A misspelt label, variant or fault would silently mark or change nothing.
#[test]
fn cues_and_rows_name_only_what_there_is() {
    let ids: Vec<_> = crate::lessons().collect();
    for about in abouts() {
        let margins = about
            .code
            .lines()
            .filter(|row| !row.trim().is_empty())
            .map(|row| row.split_once('|').expect(row).0);
        let margins: Vec<Vec<_>> = margins.map(|margin| margin.split_whitespace().collect()).collect();
        let sharing = crate::lesson::CATALOGUE
            .iter()
            .map(|lesson| &lesson.about)
            .filter(|other| other.chapter == about.chapter);
        let mut known: Vec<String> = ids.iter().map(|id| id.to_string()).collect();
        for other in sharing {
            known.extend(other.variants().iter().map(|variant| variant.to_string()));
            known.extend(other.faults.iter().map(|breakage| format!("!{}", breakage.fault.0)));
        }
        for condition in margins.iter().flat_map(|margin| &margin[1..]) {
            assert!(known.iter().any(|known| known == condition), "{}: {condition}", about.id);
        }
        for trace in tour(about).iter().chain(&faulty(about)).map(traced) {
            for label in (0..trace.len()).flat_map(|step| trace.explain(step).lines) {
                assert!(margins.iter().any(|margin| margin[0] == *label), "{}: {label}", about.id);
            }
        }
    }
}

#[test]
fn a_procedure_s_name_means_one_thing_in_the_whole_course() {
    let mut headers = BTreeMap::new();
    for about in abouts() {
        for line in about.listings().flat_map(|listing| listing.0) {
            if let Some((name, parameters)) =
                line.text.strip_prefix("procedure ").and_then(|rest| rest.split_once('('))
            {
                let count = parameters.matches(',').count();
                assert_eq!(*headers.entry(name).or_insert(count), count, "{}: {name}", about.id);
            }
        }
    }
}

#[test]
#[ignore = "it prints every listing as it is set, for reading"]
fn print() {
    for about in abouts() {
        let variants = super::in_every_variant(about, &about.defaults());
        for trace in variants
            .into_iter()
            .chain(about.faults.iter().map(|breakage| about.exposing(breakage)))
            .map(|request| traced(&request))
        {
            println!("\n{}", trace.job.form.request.link());
            let lines = trace.shown_code(&about.words(&Words::english()));
            for line in lines
                .iter()
                .filter(|line| trace.job.fault.is_none() || line.change != crate::program::Change::Same)
            {
                let step =
                    (1..trace.len()).find(|&step| Some(trace.line_of(&trace.explain(step))) == line.number);
                let values = step.and_then(|step| trace.line_values(step, &trace.explain(step)));
                let remark = line.remark.as_ref().map_or(String::new(), |remark| format!("  ▷ {remark}"));
                let values = values.map_or(String::new(), |values| format!("    ⟦{values}⟧"));
                println!(
                    "{:>3} {}{}{remark}{values}",
                    line.number.unwrap_or(0),
                    "  ".repeat(line.indent),
                    line.text
                );
            }
        }
    }
}

#[test]
fn a_return_shows_what_it_returns() {
    let beside = |link, step| {
        let trace = traced(&crate::Request::from_link(link));
        trace.line_values(step, &trace.explain(step)).unwrap().to_string().replace(' ', "")
    };
    let karatsuba = "karatsuba?u=3122&v=1413";
    assert_eq!([11, 34].map(|step| beside(karatsuba, step)), ["…=434", "…=4411386"]);
    assert_eq!(beside("karatsuba?u=7&v=8", 1), "u·v=56");
    assert_eq!(beside("karatsuba?u=7&v=2&base=8", 1), "u·v=16_8");
    // Its test fails, so it returns nothing.
    assert_eq!(beside("borrow?u=35&v=34&index=1", 1), "u_1=3,v_1=3");
}
