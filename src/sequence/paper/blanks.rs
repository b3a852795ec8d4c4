//! The blanks of a question about values, each with what counts as right in it.

use super::workings::{WORKINGS, Working};
use crate::claim::Scope;
use crate::number::{Base, from_big, write};
use crate::study::{Job, Trace};
use crate::text::{Math, Message, Rich, Words, formula, say};
use dashu_int::ops::{BitTest, UnsignedAbs};
use dashu_ratio::RBig;

/// A longer row of blanks is cut short.
const MAX_BLANKS: usize = 16;
/// A platform compares numbers as doubles, with a margin of its own.
const MAX_NUMERIC_DIGITS: usize = 13;
const MAX_ZEROS: usize = 8;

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

    /// With a precision of so many `digits`, it is a decimal fraction.
    fn exact(label: Math, value: &RBig, digits: Option<usize>) -> Self {
        let fraction = write::fraction(value);
        let Some((decimal, digits)) = decimal(value).zip(digits) else {
            return Self::new(label, vec![fraction], value.is_int().then_some(0.0));
        };
        // Zeros on the end are right up to the precision.
        let significant = decimal.trim_start_matches(['-', '0', '.']).replace('.', "").len();
        let point = if value.is_int() { "." } else { "" };
        let padded = (1..=digits.saturating_sub(significant).min(MAX_ZEROS))
            .map(|zeros| format!("{decimal}{point}{}", "0".repeat(zeros)));
        let spellings =
            [decimal.clone()].into_iter().chain(padded).chain((!value.is_int()).then_some(fraction));
        Self::new(label, spellings.collect(), Some(0.0))
    }

    fn rounded(label: Math, value: f64) -> Self {
        let long = format!("{:.2}", (value * 100.0).round() / 100.0 + 0.0);
        let mut spellings = vec![long.trim_end_matches('0').trim_end_matches('.').to_owned(), long];
        spellings.dedup();
        Self::new(label, spellings, Some(0.011))
    }

    fn in_base(label: Math, value: &RBig, base: Base) -> Self {
        let digits =
            write::lettered(&from_big(&value.numerator().unsigned_abs(), base), base).unwrap_or_default();
        Self::new(label, vec![format!("{}{digits}", if *value < RBig::ZERO { "-" } else { "" })], None)
    }
}

/// In full, if it ends.
fn decimal(value: &RBig) -> Option<String> {
    let scaled = std::iter::successors(Some(value.clone()), |value| Some(value * RBig::from(10u8)));
    let (places, whole) =
        scaled.take(value.denominator().bit_len()).enumerate().find(|(_, it)| it.is_int())?;
    let digits = format!("{:0>1$}", whole.numerator().unsigned_abs().to_string(), places + 1);
    let (sign, (before, after)) =
        (if *value < RBig::ZERO { "-" } else { "" }, digits.split_at(digits.len() - places));
    Some(format!("{sign}{before}{}{after}", if places > 0 { "." } else { "" }))
}

/// The groups of blanks, and the statement that stands above them.
pub fn of(trace: &Trace, words: &Words) -> (Vec<Group>, Vec<Rich>) {
    let job = &trace.job;
    let own = WORKINGS.iter().filter(|working| working.is_for(job.about.id, job.form.variant()));
    let mut groups: Vec<_> = own.filter_map(|working| on_the_way(trace, working, words)).collect();
    let mut statement = vec![job.given(&[], words)];
    statement.extend(groups.is_empty().then(|| words.rich(&task(trace))));
    let modulus = job
        .form
        .spelt("modulus")
        .map(|modulus| say!("paper-modulus", modulus, largest = (job.form.count("modulus") - 1).to_string()));
    statement.extend(modulus.map(|message| words.rich(&message)));
    statement.extend(
        (!groups.is_empty() && job.form.typed_base() != Base::TEN).then(|| words.phrase("paper-decimal")),
    );
    groups.extend(results(trace, words));
    (groups, statement)
}

/// What is to be computed, for where no legend says so. Most lessons' theorems do, and leave no convention open.
fn task(trace: &Trace) -> Message {
    let form = &trace.job.form;
    match trace.job.about.id {
        "dft" => {
            let (n, is_inverse) = (form.list("u").len().next_power_of_two(), form.count("inverse") > 0);
            let own = trace.explain(0).scope.evaluate("ω").filter(|_| form.is_given("modulus"));
            let root = own.map_or_else(
                || formula(&format!("e^({}2·π·i/{n})", if is_inverse { "−" } else { "" })),
                |root| root.math(),
            );
            let entry = formula(&if is_inverse {
                format!("{n}^(−1)·∑_j u_j·ω^(j·k)")
            } else {
                "∑_j u_j·ω^(j·k)".to_owned()
            });
            say!("paper-transform", n, entry, root)
        }
        "convolution" => {
            say!("paper-convolution", n = form.list("u").len(), variant = trace.job.problem.variant())
        }
        _ => trace.theorem(),
    }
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
                None,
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
                        Blank::exact(label, &exact(entry), None)
                    }
                };
                let blanks = list.split(", ").take(MAX_BLANKS).enumerate().map(blank).collect();
                (if is_rounded { "rounded" } else { "list" }, blanks)
            }
            None if wants_digits(job, name) => (
                if job.form.base.get() > 10 { "letters" } else { "digits" },
                vec![Blank::in_base(formula(name), &exact(text), job.form.base)],
            ),
            None => {
                let has_fractions = job.has_points() || job.about.chapter == "rationals";
                let kind = if has_point {
                    "pointed"
                } else if has_fractions && name == "w" {
                    "fraction"
                } else {
                    "whole"
                };
                (
                    kind,
                    vec![Blank::exact(
                        formula(name),
                        &exact(text),
                        has_point.then(|| job.form.count("precision") as usize),
                    )],
                )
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
