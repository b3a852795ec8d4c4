//! What every lesson owes. A lesson in the catalogue is tested here without being named.

mod arithmetic;
mod claims;
mod examinations;
mod figures;
mod languages;
mod names;
pub mod oracle;
mod participation;
mod pictures;
mod pitfalls;
mod programs;
mod proofs;
mod pseudocode;
mod questions;
mod requests;
mod sentences;
mod verdicts;

use super::{Random, Trace, trace};
use crate::lesson::{About, CATALOGUE};
use crate::number::{Base, to_big};
use crate::request::Request;
use num_bigint::BigInt;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;

/// Every lesson, or those that `LONGHAND_LESSONS` lists.
fn abouts() -> impl Iterator<Item = &'static About> {
    static WANTED: LazyLock<Option<String>> = LazyLock::new(|| std::env::var("LONGHAND_LESSONS").ok());
    let is_wanted = |id| WANTED.as_ref().is_none_or(|wanted| wanted.split(',').any(|wanted| wanted == id));
    CATALOGUE.iter().map(|entry| &entry.about).filter(move |about| is_wanted(about.id))
}

fn traced(request: &Request) -> Trace {
    trace(request).unwrap_or_else(|refusal| panic!("{}: {refusal}", request.link()))
}

fn tape_bytes(trace: &Trace) -> usize {
    trace.job.record(&mut |_| {}).unwrap().0.len()
}

fn link(link: &str) -> Request {
    Request::from_link(link)
}

/// `request` in each of its lesson's variants.
fn in_every_variant(about: &About, request: &Request) -> Vec<Request> {
    match about.variants() {
        [] => vec![request.clone()],
        variants => variants.iter().map(|variant| request.clone().with("variant", variant)).collect(),
    }
}

/// Sound runs that between them reach everything: the examples in every variant, and a find for every event.
fn tour(about: &About) -> Vec<Request> {
    static TOURS: LazyLock<Vec<(&str, Vec<Request>)>> =
        LazyLock::new(|| abouts().map(|about| (about.id, planned_tour(about))).collect());
    TOURS.iter().find(|(id, _)| *id == about.id).unwrap().1.clone()
}

fn planned_tour(about: &About) -> Vec<Request> {
    let examples =
        about.examples.iter().flat_map(|example| in_every_variant(about, &about.request(example.1)));
    let wishes = about
        .events
        .iter()
        .flat_map(|event| in_every_variant(about, &Request::new(about.id).with("event", event)));
    let small_base = crate::trace(&about.defaults().with("base", 3)).ok().map(|trace| trace.job.form.request);
    examples.chain(small_base).chain(wishes.filter_map(|wish| super::find(&wish).unwrap())).collect()
}

fn faulty(about: &About) -> Vec<Request> {
    about.faults.iter().flat_map(|breakage| in_every_variant(about, &about.exposing(breakage))).collect()
}

/// The lesson's first example, with whichever of these parameters it has.
fn adapted(about: &About, query: &str) -> Request {
    let given = Request::from_query(query);
    about
        .defaults()
        .overridden(&given.iter().filter(|(name, _)| about.defaults().get(name).is_some()).collect())
}

/// `request`, and the same with each fault.
fn with_every_fault(about: &About, request: Request) -> Vec<Request> {
    let broken = about.faults.iter().map(|breakage| request.clone().with("fault", breakage.fault.0));
    [request.clone()].into_iter().chain(broken).collect()
}

/// Two natural numbers and a base, of which the oracle makes operands for any lesson.
pub type Pair = (BigInt, BigInt, u64);

/// Pairs of at most so many digits, in bases small and large.
pub fn seeded_pairs(seed: &str, count: usize, most_digits: [u64; 2]) -> Vec<Pair> {
    let mut random = Random::new(seed);
    let pair = |base| {
        let [u, v] = most_digits.map(|most| {
            let length = 1 + random.below(most) as usize;
            to_big(&random.digits(length, base, true), Base::new(base).unwrap()).to_string().parse().unwrap()
        });
        (u, v, base)
    };
    [2, 3, 7, 10, 10, 16, 1000, 1 << 16, 1 << 32].into_iter().cycle().take(count).map(pair).collect()
}

/// The lesson's runs on these pairs, in every variant and with every fault or none. Refused ones are left out.
fn traces_of(about: &About, pairs: impl Iterator<Item = Pair>) -> impl Iterator<Item = Trace> {
    let (mut seen, mut requests) = (BTreeSet::new(), Vec::new());
    for (u, v, base) in pairs {
        for variant in about.variants().iter().copied().chain(about.variants().is_empty().then_some("")) {
            for (request, _) in oracle::cases(about.id, variant, &u, &v, base) {
                let request = if variant.is_empty() { request } else { request.with("variant", variant) };
                if seen.insert(request.link()) {
                    requests.extend(with_every_fault(about, request));
                }
            }
        }
    }
    requests.into_iter().filter_map(|request| trace(&request).ok())
}

/// The tour and the faults' examples; then zero, one digit, equal operands and other small ones, with
/// every fault; then a few long ones.
fn small_and_toured(about: &About) -> impl Iterator<Item = Trace> {
    let small = (0..12u32)
        .flat_map(|u| (0..=u.min(6)).flat_map(move |v| [2, 3, 10].map(|b| (u.into(), v.into(), b))));
    let toured = tour(about).into_iter().chain(faulty(about)).map(|request| traced(&request));
    toured.chain(traces_of(about, small.chain(seeded_pairs("words", 27, [7, 4]))))
}

impl Trace {
    fn link_to(&self, step: usize) -> String {
        self.job.form.request.clone().with("step", step).link()
    }
}

/// What a test found amiss, each with its first example, so that one run reports it all.
#[derive(Default)]
struct Findings(BTreeMap<String, String>);

impl Findings {
    fn note(&mut self, about: &About, finding: String, example: impl ToString) {
        self.0.entry(format!("{}: {finding}", about.id)).or_insert_with(|| example.to_string());
    }

    fn unless(&mut self, is_well: bool, about: &About, finding: String, example: impl ToString) {
        if !is_well {
            self.note(about, finding, example);
        }
    }

    fn must_be_none(self) {
        let lines: Vec<_> = self.0.iter().map(|(finding, example)| format!("{finding}  {example}")).collect();
        assert!(lines.is_empty(), "\n{}", lines.join("\n"));
    }
}
