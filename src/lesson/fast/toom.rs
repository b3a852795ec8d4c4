use crate::algorithm::multiply::toom::{self, SHORT_TABLE};
use crate::figure::Branches;
use crate::lesson::notebook::prelude::*;
use crate::lesson::notebook::shared::{self, lists};

const SPLIT: Claim =
    Claim::new("split", SINGER.equation("1.6.18"), "u = ∑_j U_j·b^(k·j), v = ∑_j V_j·b^(k·j)");
const VALUES: Claim = Claim::new("values", SINGER.algorithm("1.6.2"), "x_i = ∑_j U_j·i^j, y_i = ∑_j V_j·i^j");
const SHORT: Claim = Claim::new("short", SINGER.equation("1.6.21"), "max(x_i, y_i) < b^k·(2·r)^(r+1)");
const PRODUCT: Claim = Claim::new("product", SINGER.algorithm("1.6.2"), "z_i = U(i)·V(i)");
const DIFFERENCE: Claim =
    Claim::new("difference", SINGER.equation("1.6.20"), "d_i = Δ(z, i), d_(2·r) = Δ(z, i, 2·r − i)");
const POSITIVE: Claim = Claim::new("positive", SINGER.algorithm("1.6.2"), "least(d) ≥ 0");
const EXACT: Claim = Claim::new("exact", SINGER.equation("1.6.20"), "(i + 1)·(w − d_i) = w′·(b^k − i)");
const RESULT: Claim = Claim::new("result", SINGER.equation("1.6.18"), "w = u·v");

pub struct Toom;

fn method(form: &Form) -> toom::Toom {
    toom::Toom {
        base: form.base,
        parts: (form.variant() == "fixed").then(|| form.count("parts") as usize),
        cutoff: shared::cutoff(form, 2, 160),
    }
}

impl Scripted for Toom {
    const ABOUT: About = About {
        id: "toom",
        chapter: "fast",
        source: SINGER.algorithm("1.6.2"),
        known_as: "NMULR0 Toom-Cook",
        code: "",
        parameters: &[
            Parameter::U,
            Parameter::V,
            Parameter::BASE,
            Parameter::variant(&["fixed", "growing"]),
            Parameter::count("parts", 2, 6, 3),
            Parameter::CUTOFF,
        ],
        events: &["direct", "split", "evaluate", "product", "difference", "horner"],
        notable: &["product"],
        examples: &[
            Example("typical", "u=123456&v=654321"),
            Example("two", "u=1234&v=2341&parts=2"),
            Example("zeros", "u=100000000&v=123456789"),
            Example("long", "u=3^42&v=7^23&variant=growing"),
        ],
        faults: &[Breakage { fault: SHORT_TABLE, example: "" }],
        claims: &[SPLIT, VALUES, SHORT, PRODUCT, DIFFERENCE, POSITIVE, EXACT, RESULT],
        proof: &["idea", "points", "short", "differences", "newton", "cost"],
        poster: 9,
    };
    const CUES: &[Cue] = &[
        Cue::on("start", "start", &["direct"], "idea"),
        Cue::on("direct", "start", &["direct"], "short").claiming(&[RESULT]).opening(&["multiply?u=u&v=v"]),
        Cue::on("split", "start", &["split"], "idea").claiming(&[SPLIT]),
        Cue::on("evaluate", "points", &["points", "evaluate"], "short").claiming(&[VALUES, SHORT]).asking(
            "ask-values",
            &["x_i", "y_i"],
            &[VALUES],
        ),
        Cue::on("product", ">points", &["product"], "points")
            .claiming(&[PRODUCT])
            .opening(&["toom?u=x_i&v=y_i&parts=parts&cutoff=c&variant"]),
        Cue::on("difference", ">differences", &["difference"], "differences")
            .claiming(&[DIFFERENCE, POSITIVE])
            .asking("ask-difference", &["d_i"], &[DIFFERENCE]),
        Cue::on("horner", ">newton", &["down", "horner"], "newton").claiming(&[EXACT]),
        Cue::on("done", "done", &["return"], "cost").claiming(&[RESULT]),
    ];

    fn work(form: &Form) -> f64 {
        let (method, short) = (method(form), form.length("u").min(form.length("v")));
        let (mut n, mut calls, mut work) = (form.length("u").max(form.length("v")), 1.0, 0.0);
        while n.min(short) > method.cutoff as f64 {
            let parts = method.parts(n as usize) as f64;
            let next = (n / parts).ceil() + ((parts - 1.0) * (2.0 * parts).log2() / form.base.bits()).ceil();
            if next >= n {
                break;
            }
            (work, calls, n) =
                (work + calls * parts * (20.0 * n + 600.0 * parts), calls * (2.0 * parts - 1.0), next);
        }
        work + calls * n * n.min(short)
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        shared::has_cutoff(form)
    }

    fn run(form: &Form, rec: &mut impl Recorder<Note>) -> Note {
        note!("done", w = method(form).multiply(form.natural("u"), form.natural("v"), rec))
    }

    fn code(_: &str) -> &'static str {
        "direct split points >evaluate >product difference down >horner return"
    }

    fn given(form: &Form, scope: Scope) -> Scope {
        scope.set("c", method(form).cutoff)
    }

    fn figure(page: &Page) -> Figure {
        if !page.has("r") {
            let mut rows =
                vec![page.row("u"), page.row("v").padded(page.len("u"), Cell::default()).signed('×')];
            rows.extend(page.has("w").then(|| page.row("w").ruled(0..page.len("u") + page.len("v"))));
            return Figure::new("digits", page.columns(2, 0, rows));
        }
        let at = page.sets("i").then(|| page.at("i"));
        let table = match page.event() {
            "split" => lists(page, &["U", "V"], None),
            "evaluate" | "product" => Table { height: 5, ..lists(page, &["x", "y", "z"], at) },
            "difference" => differences(page),
            _ => {
                let rungs = page.rungs("horner");
                Table {
                    height: 4,
                    ..Table::new(
                        "i|d_i|w",
                        rungs.iter().map(|rung| {
                            (rung.step, vec![rung.note("i"), rung.read("d_i"), rung.made("w").from(1, 0)])
                        }),
                    )
                }
            }
        };
        Figure::new("table", table).beside(0.58, curves(page)).above(0.76, Figure::new("calls", calls(page)))
    }
}

/// Each column holds the differences of the one before. The tops of the columns are what Newton needs.
fn differences(page: &Page) -> Table {
    let rungs = page.rungs("difference");
    let rungs = &rungs[rungs.len().saturating_sub(3)..];
    let first = rungs.first().map_or(1, |rung| rung.page.at("i"));
    let row = |j: usize| {
        let entries = rungs.iter().map(|rung| match Entry::new(rung.page.show(&format!("=d_{j}"))) {
            _ if j < rung.page.at("i") => Entry::default(),
            entry if rung.is_now => entry.written(),
            entry => entry.looking(if j == rung.page.at("i") { Look::Finished } else { Look::Plain }),
        });
        (
            j,
            (first == 1)
                .then(|| Entry::new(page.show(&format!("=z_{j}"))))
                .into_iter()
                .chain(entries)
                .collect(),
        )
    };
    let headings: Vec<_> = (first == 1)
        .then(|| "W".to_owned())
        .into_iter()
        .chain((first..first + rungs.len()).map(|i| format!("Δ^{i}")))
        .collect();
    Table { focus: Some(page.at("i")), ..Table::new(&headings.join("|"), (0..page.len("z")).map(row)) }
}

/// U, V and W over the points 0 to 2r, each scaled to its own largest value.
fn curves(page: &Page) -> Figure {
    let last = 2.0 * page.real("r");
    let parts = |name: &str| {
        (0..=page.at("r")).map(|j| page.real(&format!("{name}_{j}/max({name}(1), 1)"))).collect::<Vec<_>>()
    };
    let (u, v) = (parts("U"), parts("V"));
    let value = |parts: &[f64], x: f64| {
        parts.iter().rev().fold(0.0, |sum, part| sum * x + part)
            / parts.iter().rev().fold(0.0, |sum, part| sum * last + part).max(1e-300)
    };
    let mut plot = Plot::new(Axis::ruled(-0.2, last + 0.2, 10, 1.0), Axis::bare(0.0, 1.2), 170.0);
    let heights = [
        ("U", "x", &(|x| 0.55 * value(&u, x)) as &dyn Fn(f64) -> f64),
        ("V", "y", &|x| 0.3 * value(&v, x)),
        ("W", "z", &|x| value(&u, x) * value(&v, x)),
    ];
    for (name, values, height) in heights {
        let (role, is_known) = (formula(name).role(), name != "W" || page.has("d"));
        let points = (0..=40).map(|step| last * f64::from(step) / 40.0).map(|x| (x, height(x))).collect();
        plot.mark(
            format!("{name} {is_known}"),
            Plotted::Line(points, if is_known { Stroke::Flow } else { Stroke::Dashed }),
            role,
        );
        plot.mark(
            format!("{name} label"),
            Plotted::Label((last, height(last)), formula(name).into(), true),
            role,
        );
        (0..page.len(values)).for_each(|i| {
            _ = plot.mark(format!("{name} at {i}"), Plotted::Dot((i as f64, height(i as f64))), role)
        });
    }
    Figure::titled("curves", page.say("title-curves"), plot)
}

fn calls(page: &Page) -> Branches {
    let call = |i: usize| match Entry::new(if i < page.len("x") {
        page.show(&format!("x_{i}·y_{i}"))
    } else {
        Rich::default()
    }) {
        entry if page.is("evaluate product") && i == page.at("i") => {
            Entry { fresh: page.sets("x"), ..entry.looking(Look::Current) }
        }
        entry => entry.looking(if i < page.len("z") { Look::Finished } else { Look::Faint }),
    };
    Branches(vec![vec![Entry::new(page.show("u·v"))], (0..=page.at("2·r")).map(call).collect()])
}
