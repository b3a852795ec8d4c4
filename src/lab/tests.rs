use super::theory::GROWTHS;
use super::{EXPERIMENTS, Instruments, Plan, Reading, Report, counts, measure};
use crate::figure::Point;
use crate::figure::chart::Style;
use crate::request::{Code, Request};
use crate::text::{Language, Words};
use std::cell::Cell;

/// With a clock on which everything takes half a second, and a native product that is `off` by so much.
fn readings(plan: &Plan, off: u8) -> Vec<Reading> {
    let now = Cell::new(0.0);
    let instruments =
        Instruments { clock: &|| now.replace(now.get() + 500.0), native: &|u, v| (u * v + off, 100.0) };
    plan.probes
        .iter()
        .map(|probe| measure(&probe.request, &instruments).map_err(|refusal| refusal.to_string()))
        .collect()
}

struct Outcome {
    report: Report,
    findings: String,
}

fn outcome(query: &str) -> Outcome {
    let plan = Plan::read(&Request::from_query(query)).unwrap();
    let report = plan.report(&readings(&plan, 0), &Words::english());
    let words = plan.experiment.words(&Words::english());
    Outcome { findings: report.findings.iter().map(|finding| words.plain(finding) + " ").collect(), report }
}

impl Outcome {
    fn values(&self, series: usize) -> Vec<f64> {
        self.report.chart.series[series].points.iter().map(|point| point.1).collect()
    }

    fn last(&self, series: usize) -> f64 {
        *self.values(series).last().unwrap()
    }

    #[track_caller]
    fn says(&self, parts: &[&str]) {
        assert!(parts.iter().all(|part| self.findings.contains(part)), "{}", self.findings);
    }
}

#[test]
fn every_experiment_reports_in_every_language_however_much_is_measured() {
    for experiment in EXPERIMENTS {
        let small = [("length", 32), ("bits", 512), ("samples", 2000)].into_iter();
        let small =
            small.filter(|(name, _)| experiment.parameters.iter().any(|parameter| parameter.name == *name));
        let mut link = small
            .fold(experiment.link("", &Request::default()), |link, (name, value)| link.with(name, value));
        link.get("methods").is_some().then(|| link.set("methods", experiment.methods.join(",")));
        let plan = Plan::read(&Request::from_link(&link.link())).unwrap();
        let readings = readings(&plan, 0);
        assert!(readings.iter().all(Result::is_ok), "{}: {readings:?}", experiment.id());
        for (words, count) in Language::ALL
            .into_iter()
            .map(Words::of)
            .flat_map(|words| [0, readings.len() / 2, readings.len()].map(|count| (words.clone(), count)))
        {
            let Report { chart, findings } = plan.report(&readings[..count], &words);
            let words = experiment.words(&words);
            assert!(
                findings.iter().all(|finding| words.plain(finding).ends_with('.'))
                    && words.text("notice").ends_with('.')
            );
            assert!(count < readings.len() || !chart.series.is_empty());
            let scene = chart.scene(334.0, Some((0, 0)));
            assert!(
                scene.panels[0].items.iter().all(|item| (0.0..=334.0).contains(&item.at.x)
                    && (0.0..=scene.size.height).contains(&item.at.y)),
                "{}",
                experiment.id()
            );
        }
        assert!(
            experiment.presets.iter().all(|preset| Plan::read(&experiment.link(preset.1, &link)).is_ok())
        );
    }
}

#[test]
fn exact_formulas_meet_the_counts() {
    for query in [
        "methods=rows&count=all",
        "methods=rows",
        "methods=columns",
        "methods=walsh",
        "methods=fft",
        "methods=ntt",
    ] {
        let chart = outcome(&format!("length=64&{query}")).report.chart;
        let [measured, formula] = &chart.series[..] else { panic!("{query}") };
        assert!(formula.style == Style::Formula && formula.points.len() == 7, "{query}");
        assert!(formula.points.iter().all(|point| measured.points.contains(point)), "{query}");
    }
}

#[test]
fn a_crossover_is_the_last_one_and_lies_between_the_points() {
    let holder = [(1.0, 1.0), (4.0, 16.0), (16.0, 256.0), (64.0, 4096.0)];
    let (x, y) =
        counts::crossover(&holder, &[(1.0, 0.5), (4.0, 32.0), (16.0, 128.0), (64.0, 512.0)]).unwrap();
    assert!((x - 8.0).abs() < 1e-9 && (y - 64.0).abs() < 1e-9);
    assert_eq!(counts::crossover(&holder, &holder), None);
    let with_gap = [(4.0, 32.0), (16.0, 128.0)];
    assert_eq!(counts::crossover(&holder, &with_gap), Some((x, y)));
    assert!(outcome("length=512&methods=rows,fft").findings.contains("FFT does better than Rows"));
}

/// The findings when the first series is refused beyond the length `last`.
fn cut_short(query: &str, last: f64) -> String {
    let plan = Plan::read(&Request::from_query(query)).unwrap();
    let mut readings = readings(&plan, 0);
    for (probe, reading) in plan.probes.iter().zip(&mut readings) {
        if probe.series == 0 && probe.x > last {
            *reading = Err("Too long.".to_owned());
        }
    }
    let words = plan.experiment.words(&Words::english());
    plan.report(&readings, &Words::english()).findings.iter().map(|finding| words.plain(finding)).collect()
}

#[test]
fn curves_are_compared_only_where_all_were_measured() {
    assert!(cut_short("methods=rows,karatsuba&length=64", 16.0).contains("up to n = 16."));
    let findings = cut_short("experiment=bases&bits=1024", 256.0);
    assert_eq!(findings.matches("At the length 256,").count(), 4, "{findings}");
}

#[test]
fn doubling_finds_the_exponents_in_any_base() {
    for base in [256, 65536] {
        let outcome = outcome(&format!("experiment=doubling&length=2048&base={base}"));
        assert!(
            (outcome.last(0) - 4.0).abs() < 0.01 && (outcome.last(2) - 3.0).abs() < 0.1,
            "{}",
            outcome.findings
        );
    }
    assert!(
        outcome("experiment=bases&method=rows&bits=1024")
            .findings
            .starts_with("In base 2 the exponent is 2. At the length 1024, the ratio of the count to that in base 65536 is 256.")
    );
}

#[test]
fn only_walshs_column_of_the_survey_is_reproduced() {
    let findings = outcome("experiment=survey").findings;
    assert!(
        findings.contains("Walsh: our count is the published one")
            && findings.matches("the table has").count() == 2,
        "{findings}"
    );
}

#[test]
fn the_levels_of_the_recurrence_add_up_to_the_lemma() {
    let outcome = outcome("experiment=recurrence&a=3&d=2&c=2&k=3");
    assert_eq!(outcome.values(0), [16.0, 24.0, 36.0, 54.0]);
    outcome.says(&["root does 16", "leaves do 54"]);
    assert!(
        outcome.findings.contains("add up to 130") && outcome.findings.contains("gives 130"),
        "{}",
        outcome.findings
    );
}

#[test]
fn each_verdict_on_growth_agrees_with_the_plotted_ratio() {
    for (f, g) in GROWTHS.iter().flat_map(|f| GROWTHS.iter().map(move |g| (f, g))) {
        let outcome = outcome(&format!("experiment=ratio&f={}&g={}", f.0, g.0));
        let ratios = outcome.values(0);
        // From 2²⁴ to 2⁴⁸.
        let change = ratios[23] / ratios[11];
        let expected = if change < 0.99 {
            "tends to 0,"
        } else if change > 1.01 {
            "no bound"
        } else {
            &format!("tends to {},", crate::number::write::real(ratios[23], 3))
        };
        assert!(outcome.findings.contains(expected), "{} over {}: {}", f.0, g.0, outcome.findings);
    }
}

#[test]
fn a_race_shows_no_time_for_a_wrong_product() {
    let plan = Plan::read(&Request::from_query("experiment=race&bits=256&methods=rows")).unwrap();
    let report = plan.report(&readings(&plan, 1), &Words::english());
    assert_eq!((report.chart.series.len(), &*report.findings[0].id), (1, "wrong"));
    assert!(outcome("experiment=race&bits=256&methods=rows").findings.contains("Rows takes 5 times"));
}

#[test]
fn the_statistics_agree_with_the_theory() {
    let estimates = outcome("experiment=estimates&samples=20000");
    let near = |found: Vec<f64>, wanted: &[f64], by: f64| {
        assert!(found.iter().zip(wanted).all(|(a, b)| (a - b).abs() <= by), "{found:?}")
    };
    near(estimates.values(0), &[0.67, 0.32, 0.01, 0.0], 0.015);
    assert!(estimates.last(0) == 0.0 && estimates.last(1) > 0.03);
    let added = outcome("experiment=add-back&samples=20000").report.chart;
    assert!(
        added.series[0].points.len() > 6 && added.series[0].points.iter().all(|(b, share)| *share < 2.0 / b)
    );
    near(outcome("experiment=carries&samples=20000").values(0), &[0.25, 0.375, 0.4375], 0.015);
    let rounding = outcome("experiment=rounding&length=4096");
    assert!(
        (0..4).all(|base| rounding.last(2 * base) < rounding.last(2 * base + 1))
            && rounding.last(4) > 1e6 * rounding.last(0)
    );
}

#[test]
fn released_links_give_the_same_values() {
    for line in include_str!("../../tests/released/lab.jsonl").lines() {
        let strings: Vec<_> = line.split('"').skip(1).step_by(2).collect();
        let (x, values) = outcome(strings[1]).report.chart.table().pop().unwrap();
        let row: Vec<_> =
            [x].into_iter().chain(values.into_iter().flatten()).map(|y| y.to_string()).collect();
        assert_eq!(row, strings[3..]);
    }
}

#[test]
fn a_curve_has_one_cutoff_which_is_named() {
    for (query, cutoff, sentence) in [
        ("experiment=race&bits=16384&methods=karatsuba", "64", "in digits, is 64"),
        ("experiment=race&bits=16384&methods=toom", "160", "in digits, is 160"),
        ("experiment=race&bits=16384&methods=strassen", "8192", "in bits, is 8192"),
        ("experiment=survey", "1", "in digits, is 1"),
        ("methods=strassen&base=2^32&length=256&cutoff=8", "256", "in bits, is 256"),
    ] {
        let plan = Plan::read(&Request::from_query(query)).unwrap();
        let mut own = plan.probes.iter().filter(|probe| probe.series == 0);
        assert!(own.all(|probe| probe.request.get("cutoff") == Some(cutoff)), "{query}");
        outcome(query).says(&[sentence]);
    }
    let old = Plan::read(&Request::from_query("experiment=division&cutoff=5")).unwrap();
    assert_eq!(old.form.request.get("cutoff"), None);
}

#[test]
fn an_open_constant_is_fitted_and_an_odd_unit_is_named() {
    let toom = outcome("methods=toom&length=256");
    assert!((toom.last(0) / toom.last(1) - 1.0).abs() < 1e-9);
    toom.says(&["leaves the constant", "evaluation and interpolation"]);
    outcome("methods=fft,ntt&length=8").says(&["ours", "floating-point", "modulo"]);
    outcome("experiment=race&bits=256&methods=fft").says(&["base 2^12"]);
}

#[test]
fn an_order_is_not_confirmed_where_the_cutoff_prevents_every_split() {
    outcome("methods=karatsuba&length=256").says(&["agrees with Singer (1.6.16)"]);
    outcome("methods=karatsuba&length=256&cutoff=256").says(&["do not confirm"]);
    let parts = outcome("experiment=parts&length=64&cutoff=64").findings;
    assert!(parts.contains("does not confirm") && !parts.contains("Each further part"), "{parts}");
}

/// The findings when every value is changed.
fn tampered(query: &str, change: fn(f64) -> f64) -> String {
    let plan = Plan::read(&Request::from_query(query)).unwrap();
    let mut readings = readings(&plan, 0);
    readings.iter_mut().flatten().flatten().for_each(|value| *value = change(*value));
    let words = plan.experiment.words(&Words::english());
    plan.report(&readings, &Words::english()).findings.iter().map(|finding| words.plain(finding)).collect()
}

#[test]
fn a_verdict_turns_when_the_measurements_do() {
    for query in [
        "methods=rows&length=8",
        "methods=horner&count=all&length=8",
        "experiment=euclid&bits=128",
        "experiment=estimates&samples=5000",
        "experiment=carries&samples=2000",
    ] {
        assert!(!tampered(query, |value| value).contains("against"), "{query}");
        assert!(tampered(query, |value| 2.0 * value).contains("against"), "{query}");
    }
    let query = "experiment=add-back&samples=5000";
    assert!(tampered(query, |value| value).contains("against"));
    assert!(!tampered(query, |value| 7.0 * value).contains("against"));
    outcome("experiment=estimates&base=10&samples=50000").says(&["against"]);
    outcome("experiment=doubling&length=64&cutoff=64").says(&["Karatsuba: that is more than 0.1"]);
    outcome("experiment=survey").says(&["Karatsuba has the fewest products in 7 of the 7", "in 4 of the 7"]);
}

#[test]
fn the_ratio_takes_logarithms_unrounded() {
    assert!((outcome("experiment=ratio").values(0)[2] - 136.1).abs() < 0.05);
    assert_eq!(outcome("experiment=ratio&f=5·n^2%2B2&g=n^2%2B100·n").values(0)[0], 82.0 / 416.0);
}

#[test]
fn more_parts_give_toom_a_lower_exponent() {
    let outcome = outcome("experiment=parts&length=4096");
    let (measured, theory) = (outcome.values(0), outcome.values(1));
    assert!((theory[0] - 1.585).abs() < 1e-3 && (theory[4] - 1.338).abs() < 1e-3);
    outcome.says(&["Each further part lowers"]);
    assert!(measured.iter().zip(&theory).all(|(a, b)| (a - b).abs() < 0.1), "{measured:?}");
}

#[test]
fn newtons_division_costs_a_constant_times_a_product_and_long_division_does_not() {
    let outcome = outcome("experiment=quotient&count=products&length=2048");
    let growth = |series: usize| outcome.last(series) / outcome.values(series)[9];
    assert!((outcome.last(0) - 1.0).abs() < 0.01, "{}", outcome.findings);
    assert!((growth(1) - 4.0 / 3.0).abs() < 0.05 && (growth(2) - 1.0).abs() < 0.07, "{}", outcome.findings);
}

#[test]
fn euclid_is_slowest_on_fibonacci_numbers() {
    let outcome = outcome("experiment=euclid&bits=2048");
    // The first of 16 bits is F(24) = 46368, and F(k + 1) and F(k) take k − 1 divisions.
    assert_eq!(outcome.values(3)[0], 23.0);
    // Random operands take 12·(ln 2)²/π² divisions for each bit.
    assert!((outcome.last(1) / 2048.0 - 0.584).abs() < 0.04 && outcome.last(3) <= outcome.last(4));
}

#[test]
fn a_product_of_fractions_takes_two_gcds_a_sum_one_and_a_comparison_none() {
    let outcome = outcome("experiment=fractions&length=64");
    let [product, sum, times, compare] = [0, 1, 2, 3].map(|series| outcome.last(series));
    assert!(product == 20482.0 && compare <= 2.0 * product, "{}", outcome.findings);
    assert!(sum > 5.0 * product && (1.4..2.1).contains(&(times / sum)), "{}", outcome.findings);
}

#[test]
fn a_bad_link_names_what_is_wrong_and_a_refused_method_says_why() {
    let cases = [
        ("experiment=x", Code::Unknown, "experiment"),
        ("methods=rows,x", Code::Unknown, "methods"),
        ("methods=", Code::Input, "methods"),
        ("length=1", Code::Limit, "length"),
        ("base=x", Code::Input, "base"),
    ];
    for (query, code, parameter) in cases {
        let refusal = Plan::read(&Request::from_query(query)).err().unwrap();
        assert_eq!((refusal.code(), refusal.parameter()), (code, parameter));
    }
    assert!(outcome("methods=fft&base=2^32&length=4").findings.contains("53 bits"));
}

#[test]
fn points_are_reached_by_keys_and_by_pointing_and_are_all_in_the_table() {
    let chart = outcome("length=4&methods=rows&count=all").report.chart;
    assert_eq!(
        chart.csv(),
        "\"length n, in digits\",\"Rows\",\"Singer (1.4.29): T = 5 · n^2 + 2\"\r\n1,7,7\r\n2,22,22\r\n3,47,\r\n4,82,82\r\n"
    );
    let keys =
        [(1, 0), (1, 0), (9, 0), (0, 1), (-1, 0), (0, 1)].into_iter().scan(None, |pick, (along, across)| {
            *pick = chart.moved(*pick, along, across);
            *pick
        });
    assert_eq!(keys.collect::<Vec<_>>(), [(0, 0), (0, 1), (0, 3), (1, 2), (1, 1), (0, 1)]);
    assert_eq!(chart.nearest(600.0, Point { x: 590.0, y: 30.0 }), Some((0, 3)));
}
