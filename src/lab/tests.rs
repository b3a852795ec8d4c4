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
    assert!(outcome("length=512&methods=rows,fft").findings.contains("FFT does better than Rows"));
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
            .starts_with("In base 2 the exponent is 2, and the count over that in the largest base is 256.")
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
fn a_bad_link_names_what_is_wrong_and_a_refused_method_says_why() {
    let cases = [
        ("experiment=x", Code::Unknown, "experiment"),
        ("methods=rows,x", Code::Unknown, "methods"),
        ("methods=", Code::Input, "methods"),
        ("length=1", Code::Limit, "length"),
        ("base=x", Code::Input, "base"),
        ("bits=300", Code::Unknown, "bits"),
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
