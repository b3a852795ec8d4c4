//! Counted operations against length, beside what the sources give for them.

use super::{Evidence, Experiment, Method, Plan, Probe, Report, SEED, doublings, rounded};
use crate::claim::Scope;
use crate::figure::chart::{Spacing, Style};
use crate::number::Base;
use crate::request::{Kind, Parameter};
use crate::text::{Rich, say};

pub const COUNT: Parameter = Parameter { name: "count", kind: Kind::Choice(&["products", "all"]) };
pub const CUTOFF: Parameter = Parameter::count("cutoff", 1, 4096, 1);
const PARAMETERS: &[Parameter] =
    &[COUNT, Parameter::count("length", 4, 32768, 1024), Parameter::BASE, CUTOFF, SEED];

pub const MULTIPLICATION: Experiment = Experiment {
    prefix: "lab-multiplication",
    group: "counts",
    parameters: PARAMETERS,
    methods: &[
        "rows",
        "horner",
        "columns",
        "carry-last",
        "peasant",
        "karatsuba",
        "four",
        "toom",
        "growing",
        "modular",
        "walsh",
        "fft",
        "ntt",
        "strassen",
    ],
    defaults: "base=65536&methods=rows,karatsuba,fft",
    presets: &[],
    probes,
    report,
};

pub const DIVISION: Experiment = Experiment {
    prefix: "lab-division",
    methods: &["lower", "upper", "rounded", "knuth", "exact", "newton"],
    defaults: "count=all&base=2^32&length=16384&methods=lower,newton",
    ..MULTIPLICATION
};

/// Which value of a count's reading is asked for, its letter in formulas, and its axis.
pub fn measure_of(plan: &Plan) -> (usize, char, &'static str) {
    if plan.form.text("count") == "all" { (1, 'T', "axis-all") } else { (0, 'M', "axis-products") }
}

fn probes(plan: &Plan) -> Vec<Probe> {
    // The lengths between the powers of two show what padding costs.
    let lengths = doublings(1, plan.number("length")).chain(doublings(3, plan.number("length")));
    let probe = |(series, method): (usize, &Method), n| {
        plan.probe(series, n, method.on_digits(n, plan.form.base.get(), plan.number("cutoff")))
    };
    plan.methods
        .iter()
        .copied()
        .enumerate()
        .flat_map(|method| lengths.clone().map(move |n| probe(method, n)))
        .collect()
}

fn report(evidence: &Evidence) -> Report {
    let (plan, words) = (evidence.plan, &evidence.words);
    let (place, letter, axis) = measure_of(plan);
    let mut report =
        Report::new(evidence.axis("axis-digits", Spacing::Log(2.0)), evidence.axis(axis, Spacing::Log(10.0)));
    let is_comparable = |method: &Method| method.has_base() || plan.form.base == Base::WORD;
    for (series, method) in plan.methods.iter().enumerate() {
        let (name, points) = (method.name(words).to_string(), evidence.points(series, place));
        if !is_comparable(method) {
            report.findings.push(say!("in-words", method = name.clone()));
        } else if evidence.is_complete()
            && is_comparable(plan.methods[0])
            && let Some(ring) = crossover(&evidence.points(0, place), &points)
        {
            let other = plan.methods[0].name(words).to_string();
            report.findings.push(say!("crossover", method = name.clone(), other, n = rounded(ring.0, 0)));
            report.chart.rings.push(ring);
        }
        report.findings.extend(evidence.refusal(series, name));
        report.chart.add(method.name(words), Style::Measured, series, points);
        if let Some((name, points)) = predicted(evidence, method, letter) {
            report.chart.add(name, Style::Formula, series, points);
        }
    }
    report
}

/// The source's formula for the count with this letter, and its values.
fn predicted(evidence: &Evidence, method: &Method, letter: char) -> Option<(Rich, Vec<(f64, f64)>)> {
    let (source, formulas) = method.formula?;
    let statement = formulas.split(", ").find(|statement| statement.starts_with(letter))?;
    let value = |n: usize| {
        let value =
            Scope::new(evidence.plan.form.base).set("n", n).evaluate(statement.splitn(3, ' ').last()?)?;
        Some((n as f64, value.approximate().re))
    };
    Some((
        evidence.cited(source, statement),
        doublings(1, evidence.plan.number("length")).filter_map(value).collect(),
    ))
}

/// Where `challenger` passes below `holder` for good, on the straight lines of logarithmic axes.
pub(super) fn crossover(holder: &[(f64, f64)], challenger: &[(f64, f64)]) -> Option<(f64, f64)> {
    let lead = |at: usize| (challenger[at].1 / holder[at].1).ln();
    let length = holder.len().min(challenger.len());
    let behind = (0..length).rfind(|&at| lead(at) >= 0.0).filter(|at| at + 1 < length)?;
    let share = lead(behind) / (lead(behind) - lead(behind + 1));
    let (from, to) = (holder[behind], holder[behind + 1]);
    share.is_finite().then(|| (from.0 * (to.0 / from.0).powf(share), from.1 * (to.1 / from.1).powf(share)))
}

pub const SURVEY_TABLE: Experiment = Experiment {
    prefix: "lab-survey",
    group: "published",
    parameters: &[SEED],
    methods: &[],
    defaults: "",
    presets: &[],
    probes: |plan| {
        let probe = |series: usize, bits: usize| {
            plan.probe(series, bits, Method::named(TABLE[series].0).on_digits(bits / 16, 1 << 16, 1))
        };
        (0..TABLE.len()).flat_map(|series| table_bits().map(move |bits| probe(series, bits))).collect()
    },
    report: survey_report,
};

/// The products in Table 1 of the survey.
const TABLE: [(&str, [u32; 7]); 3] = [
    ("karatsuba", [81, 324, 1296, 5184, 20736, 82944, 331776]),
    ("walsh", [162, 486, 1458, 4374, 13122, 39366, 118098]),
    ("fft", [424, 1120, 2776, 6608, 15304, 34752, 77752]),
];

fn table_bits() -> impl Iterator<Item = usize> {
    doublings(256, 16384)
}

fn survey_report(evidence: &Evidence) -> Report {
    let mut report = Report::new(
        evidence.axis("axis-bits", Spacing::Log(2.0)),
        evidence.axis("axis-products", Spacing::Log(10.0)),
    );
    for (series, (id, column)) in TABLE.into_iter().enumerate() {
        let (name, ours) = (Method::named(id).name(&evidence.words), evidence.points(series, 0));
        let published: Vec<_> =
            table_bits().zip(column).map(|(bits, count)| (bits as f64, count.into())).collect();
        let method = name.to_string();
        report.findings.extend(match (ours.last(), published.last()) {
            _ if ours == published => Some(say!("agrees", method = method.clone())),
            (Some(ours), Some(theirs)) if ours.0 == theirs.0 => Some(say!(
                "differs",
                method = method.clone(),
                ours = rounded(ours.1, 0),
                published = rounded(theirs.1, 0)
            )),
            _ => None,
        });
        report.chart.add(name, Style::Measured, series, ours);
        report.chart.add(
            evidence.words.rich(&say!("published", what = method)),
            Style::Published,
            series,
            published,
        );
    }
    report
}
