//! The blanks of a question about values, each with what counts as right in it.

use super::workings::{WORKINGS, Working};
use crate::claim::Scope;
use crate::number::{Base, from_big, write};
use crate::study::{Job, Trace};
use crate::text::{Math, Message, Rich, Words, formula, say};
use dashu_int::ops::UnsignedAbs;
use dashu_ratio::RBig;

/// A longer row of blanks is cut short.
const MAX_BLANKS: usize = 16;
/// A platform compares numbers as doubles, with a margin of its own.
const MAX_NUMERIC_DIGITS: usize = 13;

pub struct Group {
    pub legend: Rich,
    pub blanks: Vec<Blank>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Blank {
    pub label: Math,
    /// The answer in ASCII, and then other ways to write it, for a platform that compares texts.
    pub spellings: Vec<String>,
    /// How far an answer may be off, if it can be compared as a number.
    pub tolerance: Option<f64>,
}

impl Blank {
    fn new(label: Math, mut spellings: Vec<String>, tolerance: Option<f64>) -> Self {
        let is_short = spellings[0].bytes().filter(u8::is_ascii_digit).count() <= MAX_NUMERIC_DIGITS;
        for (ours, theirs) in [(".", ","), ("/", " / "), ("-", "−")] {
            let others: Vec<_> =
                spellings.iter().filter(|it| it.contains(ours)).map(|it| it.replace(ours, theirs)).collect();
            spellings.extend(others);
        }
        Self { label, spellings, tolerance: tolerance.filter(|_| is_short) }
    }

    fn exact(label: Math, value: &RBig, has_point: bool) -> Self {
        let (fraction, pointed) = (write::fraction(value), write::pointed(value).replace(write::MINUS, "-"));
        match value.is_int() {
            true => Self::new(label, vec![fraction], Some(0.0)),
            false if has_point && !pointed.contains(['…', 'e', '/']) => {
                Self::new(label, vec![pointed, fraction], Some(0.0))
            }
            false => Self::new(label, vec![fraction], None),
        }
    }

    fn rounded(label: Math, value: f64) -> Self {
        let long = format!("{:.2}", (value * 100.0).round() / 100.0 + 0.0);
        let mut spellings = vec![long.trim_end_matches('0').trim_end_matches('.').to_owned(), long];
        spellings.dedup();
        Self::new(label, spellings, Some(0.011))
    }

    fn in_base(label: Math, value: &RBig, base: Base) -> Self {
        let digits = from_big(&value.numerator().unsigned_abs(), base);
        let digits: String = digits.iter().rev().filter_map(|&digit| char::from_digit(digit, 16)).collect();
        let sign = if *value < RBig::ZERO { "-" } else { "" };
        Self::new(
            label,
            vec![format!("{sign}{}", if digits.is_empty() { "0" } else { &digits }).to_ascii_uppercase()],
            None,
        )
    }
}

/// The groups of blanks, and the statement that stands above them.
pub fn of(trace: &Trace, words: &Words) -> (Vec<Group>, Vec<Rich>) {
    let job = &trace.job;
    let own = WORKINGS.iter().filter(|working| working.is_for(job.about.id, job.form.variant()));
    let mut groups: Vec<_> = own.filter_map(|working| on_the_way(trace, working, words)).collect();
    let mut statement = vec![job.given(&[], words)];
    // With no legend to say what the algorithm does, its theorem says so.
    statement.extend(groups.is_empty().then(|| words.rich(&trace.theorem())));
    statement.extend(
        (!groups.is_empty() && job.form.typed_base() != Base::TEN).then(|| words.phrase("paper-decimal")),
    );
    groups.extend(results(trace, words));
    (groups, statement)
}

fn on_the_way(trace: &Trace, working: &Working, words: &Words) -> Option<Group> {
    let form = &trace.job.form;
    let with_operands =
        |scope: Scope| scope.set("U′", form.fraction("u").clone()).set("V′", form.fraction("v").clone());
    let is_meant =
        |scope: &Scope| working.guard.is_empty() || with_operands(scope.clone()).bears_out(working.guard);
    let steps =
        (0..trace.len()).filter(|&step| working.events.split(' ').any(|it| it == trace.landmark(step).event));
    let scopes: Vec<_> =
        steps.map(|step| trace.explain(step).scope).filter(is_meant).take(MAX_BLANKS).collect();
    let mut blanks = Vec::new();
    for (count, scope) in (1usize..).zip(&scopes) {
        let index = if working.index.is_empty() {
            count.to_string()
        } else {
            scope.evaluate(working.index)?.to_string()
        };
        for (label, term) in working.terms {
            blanks.push(Blank::exact(
                formula(&label.replace('#', &index)),
                &scope.evaluate(term)?.exact()?,
                false,
            ));
        }
    }
    let legend =
        scopes.first()?.telling(Message::new(working.legend)).with("variant", trace.job.problem.variant());
    Some(Group { legend: words.rich(&legend), blanks })
}

/// Whether a whole result is wanted as the digits that a calculation on paper ends with.
fn wants_digits(job: &Job, name: &str) -> bool {
    job.about.takes_digits()
        && ["w", "q", "r"].contains(&name)
        && job.form.base != Base::TEN
        && job.form.base.get() <= 16
}

fn results(trace: &Trace, words: &Words) -> Vec<Group> {
    let (job, results) = (&trace.job, trace.results());
    let has_point = job.has_points() && job.form.base == Base::TEN;
    let mut groups: Vec<(&'static str, Vec<Blank>)> = Vec::new();
    for (name, text) in job.problem.result_names().iter().filter_map(|&name| Some((name, results.get(name)?)))
    {
        let exact = |text: &str| text.parse::<RBig>().unwrap_or_default();
        let (kind, blanks) = match text.strip_prefix('[').and_then(|list| list.strip_suffix(']')) {
            Some(list) => {
                let is_rounded = ["re", "im"].contains(&name);
                let blank = |(at, entry): (usize, &str)| {
                    let label = formula(&format!("{name}_({at})"));
                    if is_rounded {
                        Blank::rounded(label, entry.parse().unwrap_or(f64::NAN))
                    } else {
                        Blank::exact(label, &exact(entry), false)
                    }
                };
                let blanks = list.split(", ").take(MAX_BLANKS).enumerate().map(blank).collect();
                (if is_rounded { "rounded" } else { "list" }, blanks)
            }
            None if wants_digits(job, name) => {
                ("digits", vec![Blank::in_base(formula(name), &exact(text), job.form.base)])
            }
            None => {
                let has_fractions = job.has_points() || job.about.chapter == "rationals";
                let kind = if has_point {
                    "pointed"
                } else if has_fractions && name == "w" {
                    "fraction"
                } else {
                    "whole"
                };
                (kind, vec![Blank::exact(formula(name), &exact(text), has_point)])
            }
        };
        match groups.last_mut() {
            Some((last, earlier)) if *last == kind => earlier.extend(blanks),
            _ => groups.push((kind, blanks)),
        }
    }
    let legend =
        |kind: &'static str| words.rich(&say!("paper-result", kind, base = job.form.base.get().to_string()));
    groups.into_iter().map(|(kind, blanks)| Group { legend: legend(kind), blanks }).collect()
}
