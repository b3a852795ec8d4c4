//! The exponent of a cost, read off from counts.

use super::counts::{COUNT, CUTOFF, measure_of};
use super::{Evidence, Experiment, Method, Report, SEED, doublings, exponent, rounded};
use crate::figure::chart::{Spacing, Style};
use crate::request::{Kind, Parameter};
use crate::text::{Role, filled, formula, say};

/// Each method with its exponent log_d a, as a and d.
const THEORY: [(&str, f64, f64); 3] = [("rows", 4.0, 2.0), ("karatsuba", 3.0, 2.0), ("toom", 5.0, 3.0)];
/// So many of the last doublings give the measured exponent. Three nearly make up two of Toom's splits.
const LAST: usize = 3;

pub const DOUBLING: Experiment = Experiment {
    prefix: "lab-doubling",
    group: "growth",
    parameters: &[COUNT, Parameter::count("length", 32, 32768, 16384), Parameter::BASE, CUTOFF, SEED],
    methods: &[],
    defaults: "count=all&base=65536&cutoff=12",
    presets: &[],
    probes: |plan| {
        let probe = |series: usize, n| {
            plan.probe(
                series,
                n,
                Method::named(THEORY[series].0).on_digits(n, plan.form.base.get(), plan.number("cutoff")),
            )
        };
        (0..THEORY.len())
            .flat_map(|series| doublings(16, plan.number("length")).map(move |n| probe(series, n)))
            .collect()
    },
    report: doubling,
};

fn last_exponent(points: &[(f64, f64)]) -> Option<f64> {
    exponent(&points[points.len().saturating_sub(LAST + 1)..])
}

fn doubling(evidence: &Evidence) -> Report {
    let mut report =
        Report::new(evidence.axis("axis-digits", Spacing::Log(2.0)), evidence.axis("axis", Spacing::Close));
    for (series, (id, calls, shrink)) in THEORY.into_iter().enumerate() {
        let (name, counts) =
            (Method::named(id).name(&evidence.words), evidence.points(series, measure_of(evidence.plan).0));
        let power = calls.log(shrink);
        let named = if calls == 4.0 {
            formula("2")
        } else {
            filled("log_# #", &[Role::Plain.of(shrink), Role::Plain.of(calls)])
        };
        let expected =
            if calls == 4.0 { named.clone() } else { filled("# = #", &[named, rounded(power, 3)]) };
        let found = last_exponent(&counts).filter(|_| evidence.is_complete());
        report.findings.extend(found.map(|found| {
            say!("exponent", method = name.to_string(), measured = rounded(found, 3), expected)
        }));
        report.findings.extend(evidence.refusal(series, name.to_string()));
        report.chart.add(
            name,
            Style::Measured,
            series,
            counts.windows(2).map(|pair| (pair[0].0, pair[1].1 / pair[0].1)).collect(),
        );
        let level =
            doublings(16, evidence.plan.number("length") / 2).map(|n| (n as f64, power.exp2())).collect();
        let name = filled("2^# = #", &[rounded(power, 3), rounded(power.exp2(), 2)]);
        report.chart.add(evidence.words.language().math(name).into(), Style::Formula, series, level);
    }
    report
}

const BASE_LIST: [u64; 4] = [2, 10, 256, 1 << 16];

pub const BASES: Experiment = Experiment {
    prefix: "lab-bases",
    group: "growth",
    parameters: &[
        Parameter { name: "method", kind: Kind::Choice(&["karatsuba", "rows", "toom"]) },
        COUNT,
        Parameter::count("bits", 128, 32768, 8192),
        SEED,
    ],
    methods: &[],
    defaults: "count=all",
    presets: &[],
    probes: |plan| {
        let method = Method::named(plan.form.text("method"));
        let probe = |series: usize, bits| {
            plan.probe(series, bits, method.on_bits("count", bits, BASE_LIST[series], Some(4)))
        };
        (0..BASE_LIST.len())
            .flat_map(|series| doublings(64, plan.number("bits")).map(move |bits| probe(series, bits)))
            .collect()
    },
    report: bases,
};

fn bases(evidence: &Evidence) -> Report {
    let (place, _, axis) = measure_of(evidence.plan);
    let mut report =
        Report::new(evidence.axis("axis-bits", Spacing::Log(2.0)), evidence.axis(axis, Spacing::Log(10.0)));
    let largest = evidence.points(BASE_LIST.len() - 1, place);
    for (series, base) in BASE_LIST.into_iter().enumerate() {
        let (name, counts) = (evidence.in_base("in-base", base), evidence.points(series, place));
        if let (Some(found), Some((ours, least)), true) =
            (last_exponent(&counts), counts.iter().zip(&largest).next_back(), evidence.is_complete())
        {
            let (measured, factor) = (rounded(found, 2), rounded(ours.1 / least.1, 1));
            report.findings.push(say!("finding", base = Role::Plain.of(base), measured, factor));
        }
        report.findings.extend(evidence.refusal(series, name.to_string()));
        report.chart.add(name, Style::Measured, series, counts);
    }
    report
}
