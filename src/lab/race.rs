//! The methods against the clock, and against the platform's own long numbers.

use super::{Evidence, Experiment, Plan, Probe, Report, SEED, rounded};
use crate::figure::chart::{Spacing, Style};
use crate::request::{Parameter, Request};
use crate::text::say;

/// Each length is half of the next.
const LENGTHS: usize = 7;

pub const RACE: Experiment = Experiment {
    prefix: "lab-race",
    group: "published",
    parameters: &[Parameter::count("bits", 256, 1 << 22, 320_000), SEED],
    methods: &["rows", "karatsuba", "toom", "growing", "walsh", "fft", "ntt", "strassen"],
    defaults: "methods=rows,karatsuba,toom,fft",
    presets: &[
        ("thesis", "bits=80000&methods=rows,karatsuba"),
        ("survey", "bits=16384&methods=karatsuba,walsh,fft"),
        ("million", "bits=1000000&methods=karatsuba,toom,fft,strassen"),
    ],
    probes,
    report,
};

/// The series after those of the methods is the native one.
fn probes(plan: &Plan) -> Vec<Probe> {
    let probe = |series: usize, bits: usize| {
        let native = || Request::default().with("probe", "native").with("radix", 2).with("length", bits);
        plan.probe(
            series,
            bits,
            plan.methods
                .get(series)
                .map_or_else(native, |method| method.on_bits("time", bits, method.fastest_base, None)),
        )
    };
    (0..=plan.methods.len())
        .flat_map(|series| (0..LENGTHS).map(move |halved| probe(series, plan.number("bits") >> halved)))
        .collect()
}

fn report(evidence: &Evidence) -> Report {
    let (methods, words) = (&evidence.plan.methods, &evidence.words);
    let mut report =
        Report::new(evidence.axis("axis-bits", Spacing::Log(2.0)), evidence.axis("axis", Spacing::Log(10.0)));
    let longest = |series: usize| {
        let times = evidence.points(series, 0);
        times
            .last()
            .filter(|(bits, time)| *bits as usize == evidence.plan.number("bits") && time.is_finite())
            .map(|point| point.1)
    };
    for series in 0..=methods.len() {
        let name =
            methods.get(series).map_or_else(|| words.phrase("method-native"), |method| method.name(words));
        let (method, times) = (name.to_string(), evidence.points(series, 0));
        if let Some((ours, native)) =
            longest(series).zip(longest(methods.len())).filter(|_| series < methods.len())
        {
            report.findings.push(say!(
                "finding",
                method = method.clone(),
                factor = rounded(ours / native, 1)
            ));
        }
        report.findings.extend(
            times.iter().any(|point| point.1.is_nan()).then(|| say!("wrong", method = method.clone())),
        );
        report.findings.extend(evidence.refusal(series, method));
        report.chart.add(name, Style::Measured, series, times);
    }
    let time_of = |id| longest(methods.iter().position(|method| method.id == id)?);
    report.findings.extend(
        time_of("rows")
            .zip(time_of("karatsuba"))
            .map(|(rows, fast)| say!("gain", factor = rounded(rows / fast, 2))),
    );
    report
}
