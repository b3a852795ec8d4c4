use super::PARAMETERS;
use crate::algorithm::integer::{self, GcdStep, STOP_AT_ONE};
use crate::figure::{Cut, Tiles};
use crate::lesson::prelude::*;
use dashu_ratio::RBig;

const DIVIDED: Claim = Claim::new("divided", SINGER.algorithm("1.8.1"), "x = q·y + r, 0 ≤ r < y");
const UNCHANGED: Claim = Claim::invariant("unchanged", OURS, "gcd(y, r) = gcd(u, v)");
const AT_AN_END: Claim = Claim { formula: "gcd(x, y) = gcd(u, v)", ..UNCHANGED };
const FEW: Claim = Claim::new("few", SINGER.equation("1.8.3").corrected(), "u·v ≠ 0 ⇒ k ≤ 1.4405·λ + 2");
const RESULT: Claim = Claim::new("result", SINGER.algorithm("1.8.1"), "w = gcd(u, v)");

pub struct Gcd;

impl Lesson for Gcd {
    type Step = GcdStep;
    type Extra = ();

    const ABOUT: About = About {
        id: "gcd",
        chapter: "integers",
        source: SINGER.algorithm("1.8.1"),
        known_as: "IGCD Euclid",
        code: include_str!("gcd.code"),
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
        proof: include_str!("gcd.proof"),
        poster: 3,
    };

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

    fn run(form: &Form, rec: &mut impl Recorder<Self::Step>) -> Vec<Datum> {
        results![integer::gcd(form.natural("u"), form.natural("v"), form.base, rec)]
    }

    fn given(_: &Form, scope: Scope) -> Scope {
        scope.set("k", 0)
    }

    fn cost(_: &Form) -> Cost {
        Cost::proved(OURS, "T ≤ 35·min(ℓ(u), ℓ(v))·(max(ℓ(u), ℓ(v)) − ℓ(w) + k)")
    }

    fn cue(now: &Now<Self>) -> Cue {
        match now.step {
            GcdStep::Start => Cue {
                lines: &["begin"],
                ghosts: &[("x", "|u|"), ("y", "|v|")],
                claims: &[AT_AN_END],
                ..Cue::PLAIN
            },
            GcdStep::Divide { .. } => Cue {
                phase: "divisions",
                depth: 1,
                lines: &["while", "divide"],
                claims: &[DIVIDED, UNCHANGED],
                opens: &["divide?u=x&v=y&variant=knuth"],
                question: Some(Question::values("ask", &["r"], &[DIVIDED])),
                ..Cue::PLAIN
            },
            GcdStep::Done => Cue {
                phase: "done",
                lines: &["return"],
                // The trace keeps the x and y of the last division, and the code has moved on from those.
                reading: if now.scope.bears_out("k = 0") { &[("x", "w")] } else { &[("x", "w"), ("y", "r")] },
                // The bound is in the bits of the smaller number. Its proof sets aside a first division that only swaps.
                letting: &[("λ", "lg(min(|u|, |v|)) + 1"), ("s", "max(sgn(|v| − |u|), 0)")],
                ghosts: if now.scope.bears_out("k = 0") {
                    &[("x", "w"), ("y", "|v|")]
                } else {
                    &[("x", "w"), ("y", "r")]
                },
                claims: &[RESULT, FEW, AT_AN_END],
                ..Cue::PLAIN
            },
        }
    }

    fn figure(page: &Page<Self>) -> Figure {
        let rungs = page.rungs(|step| matches!(step, GcdStep::Divide { .. }));
        let rows = rungs.iter().map(|rung| {
            (
                rung.step,
                vec![rung.read("x").from(1, -1), rung.read("y").from(1, -2), rung.made("q"), rung.made("r")],
            )
        });
        let first = (0, vec![Entry::new(page.show("=|u|")), Entry::new(page.show("=|v|"))]);
        let ladder = Table::new("x|y|q|r", rows.chain(rungs.is_empty().then_some(first)));
        // A division that only swaps cuts nothing off.
        let cuts = page.rungs(|step| matches!(step, GcdStep::Divide { q, .. } if !q.is_empty()));
        let sides = |board: &Board, sides: [&str; 2]| {
            Rich::sum(filled("# × #", &sides.map(|side| board.scope.show(side))))
        };
        let cut = |rung: &Rung| Cut {
            key: rung.step,
            whole: sides(&rung.board, ["x", "y"]),
            count: rung.board.at("q"),
            times: rung.board.say("label-in-all"),
            side: rung.board.show("y"),
        };
        let left = match cuts.last() {
            Some(rung) => rung.board.exact("r/y"),
            None if page.int("sgn(u·v)") == 0 => RBig::ZERO,
            None => page.exact("min(|u|, |v|)/max(|u|, |v|)"),
        };
        let tiles = Tiles {
            whole: sides(page, ["=|u|", "=|v|"]),
            cuts: cuts.iter().map(cut).collect(),
            left: (!left.is_zero()).then(|| left.to_f64().value()),
            fresh: !page.is_done,
        };
        let is_long = page.scope.bears_out("4·min(|u|, |v|) < max(|u|, |v|)");
        let ladder = Table { height: if is_long { 3 } else { 6 }, ..ladder };
        let (tiles, ladder) = (Figure::new("tiles", tiles), Figure::new("ladder", ladder));
        if is_long { tiles.above(0.48, ladder) } else { tiles.beside(0.56, ladder) }
    }
}
