use super::PARAMETERS;
use crate::algorithm::integer::{self, STOP_AT_ONE};
use crate::figure::Tiles;
use crate::lesson::notebook::prelude::*;

const DIVIDED: Claim = Claim::new("divided", SINGER.algorithm("1.8.1"), "x = q·y + r, 0 ≤ r < y");
const UNCHANGED: Claim = Claim::new("unchanged", SINGER.equation("1.8.4"), "gcd(y, r) = gcd(u, v)");
const FEW: Claim = Claim::new("few", SINGER.equation("1.8.3"), "u·v ≠ 0 ⇒ k − s ≤ 1.4405·λ + 2");
const RESULT: Claim = Claim::new("result", SINGER.algorithm("1.8.1"), "w = gcd(u, v)");

/// Rounds of cuts in the picture. After more the squares are too small, and it zooms in.
const ROUNDS: usize = 3;

const fn division(event: &'static str, case: &'static str) -> Cue {
    let cue = Cue::on(event, ">divisions", &["while", "divide"], case).claiming(&[DIVIDED, UNCHANGED]);
    cue.asking("ask", &["r"], &[DIVIDED]).opening(&["divide?u=x&v=y&variant=knuth"])
}

pub struct Gcd;

impl Scripted for Gcd {
    const ABOUT: About = About {
        id: "gcd",
        chapter: "integers",
        source: SINGER.algorithm("1.8.1"),
        known_as: "IGCD Euclid",
        code: "",
        parameters: PARAMETERS,
        events: &["swap", "divide", "exact"],
        notable: &["exact"],
        examples: &[
            Example("typical", "u=1071&v=462"),
            Example("fibonacci", "u=233&v=144"),
            Example("signs", "u=-84&v=300"),
        ],
        faults: &[Breakage { fault: STOP_AT_ONE, example: "u=233&v=144" }],
        claims: &[DIVIDED, UNCHANGED, FEW, RESULT],
        proof: &["idea", "unchanged", "end", "count"],
        poster: 3,
    };
    const CUES: &[Cue] = &[
        Cue::on("start", "start", &["begin"], "idea"),
        division("swap", "unchanged"),
        division("divide", "unchanged"),
        division("exact", "end"),
        // The bound is in the bits of the smaller number, and leaves out a first division that only swaps.
        Cue::on("done", "done", &["return"], "count")
            .letting(&[("λ", "lg(min(|u|, |v|)) + 1"), ("s", "max(sgn(|v| − |u|), 0)")])
            .claiming(&[RESULT, FEW]),
    ];

    fn work(form: &Form) -> f64 {
        (form.bits("u").min(form.bits("v")) as f64 + 1.0)
            * (form.length("u").min(form.length("v")) + 40.0)
            * 5.0
            + 3.0 * form.length("u") * form.length("v")
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        fits_a_trace(
            form,
            "u",
            0.0,
            form.bits("u").min(form.bits("v")) as f64 * form.length("u").min(form.length("v")),
        )
    }

    fn run(form: &Form, rec: &mut impl Recorder<Note>) -> Note {
        note!("done", w = integer::gcd(form.natural("u"), form.natural("v"), form.base, rec))
    }

    fn code(_: &str) -> &'static str {
        "begin while >divide return"
    }

    fn given(_: &Form, scope: Scope) -> Scope {
        scope.set("k", 0)
    }

    fn figure(page: &Page) -> Figure {
        let rungs = page.rungs("swap divide exact");
        let rows = rungs.iter().map(|rung| {
            (
                rung.step,
                vec![rung.read("x").from(1, -1), rung.read("y").from(1, -2), rung.made("q"), rung.made("r")],
            )
        });
        let first = (0, vec![Entry::new(page.show("=|u|")), Entry::new(page.show("=|v|"))]);
        let ladder =
            Table { height: 6, ..Table::new("x|y|q|r", rows.chain(rungs.is_empty().then_some(first))) };
        let cuts: Vec<_> = rungs.iter().filter(|rung| !rung.page.is("swap")).collect();
        let cuts = &cuts[cuts.len().saturating_sub(ROUNDS)..];
        let tiles = Tiles {
            whole: Rich::sum(filled("# × #", &["=|u|", "=|v|"].map(|side| page.scope.show(side)))),
            ratio: cuts
                .first()
                .map_or_else(|| page.real("min(|u|, |v|)/max(|u|, |v|)"), |rung| rung.page.real("y/x")),
            cuts: cuts
                .iter()
                .map(|rung| (rung.step, rung.page.real("q").min(1e9), rung.page.show("y")))
                .collect(),
            fresh: !page.is("done"),
        };
        Figure::new("tiles", tiles).beside(0.56, Figure::new("ladder", ladder))
    }
}
