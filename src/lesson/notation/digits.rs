use crate::algorithm::notation::{self, STOP_EARLY};
use crate::lesson::notebook::prelude::*;
use crate::number::{Base, from_big};

const SPLIT: Claim = Claim::new("split", SINGER.equation("1.1.6"), "q = q′·b + d_i, 0 ≤ d_i < b");
const PLACE: Claim = Claim::new("place", SINGER.equation("1.1.13"), "d_i = ⌊u/b^i⌋ mod b");
const HORNER: Claim = Claim::new("horner", SINGER.equation("1.1.11"), "h = ⌊u/b^i⌋");
const LENGTH: Claim = Claim::new("length", SINGER.equation("1.1.14"), "b^(n−1) ≤ u < b^n");
const RATIO: Claim = Claim::new("ratio", SINGER.equation("1.1.21"), "λ/2 < n/ℓ(u) < λ + 1");
const EXPANDED: Claim = Claim::new("result", SINGER.equation("1.1.1"), "u = ∑_j digits_j·b^j");
/// The same by Horner's scheme, since thousands of powers would be slow.
const RESULT: Claim = Claim::new("result", SINGER.theorem("1.1.1"), "u = digits(b)");

pub struct Digits;

impl Scripted for Digits {
    const ABOUT: About = About {
        id: "digits",
        chapter: "notation",
        source: SINGER.section("1.1"),
        known_as: "base conversion Horner",
        code: "",
        parameters: &[Parameter::U, Parameter::BASE],
        events: &["divide", "length", "horner"],
        notable: &["length"],
        examples: &[
            Example("typical", "u=2026&base=7"),
            Example("binary", "u=45&base=2"),
            Example("bytes", "u=2^56-256&base=256"),
        ],
        faults: &[Breakage { fault: STOP_EARLY, example: "u=2026&base=7" }],
        claims: &[SPLIT, PLACE, HORNER, LENGTH, RATIO, EXPANDED, RESULT],
        proof: &["idea", "ends", "length", "back"],
        poster: 3,
    };
    const CUES: &[Cue] = &[
        Cue::on("start", "start", &["begin"], "idea"),
        Cue::on("divide", ">divide", &["while", "divide"], "ends").claiming(&[SPLIT, PLACE]).asking(
            "ask-divide",
            &["q′", "d_i"],
            &[SPLIT],
        ),
        // The lower bound on the ratio needs two decimal digits.
        Cue::on("length", "length", &["length"], "length")
            .when("u < 10")
            .saying("length-short")
            .claiming(&[LENGTH]),
        Cue::on("length", "length", &["length"], "length")
            .letting(&[("λ", "⌊1000·log(10)/log(b)⌋/1000.0")])
            .claiming(&[LENGTH, RATIO]),
        Cue::on("horner", ">back", &["back", "horner"], "back").claiming(&[HORNER]).asking(
            "ask-horner",
            &["h"],
            &[HORNER],
        ),
        Cue::on("done", "done", &["return"], "back").when("u = 0").saying("done-zero").claiming(&[RESULT]),
        Cue::on("done", "done", &["return"], "back").when("ℓ(u) < 16").claiming(&[EXPANDED]),
        Cue::on("done", "done", &["return"], "back").claiming(&[RESULT]),
    ];

    fn work(form: &Form) -> f64 {
        form.length("u") * (form.bits("u") as f64 + 200.0)
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        fits_a_trace(form, "u", 0.0, form.length("u") * form.bits("u") as f64 * 0.6)
    }

    fn run(form: &Form, rec: &mut impl Recorder<Note>) -> Note {
        let d = notation::digits(&from_big(&form.value("u"), Base::TEN), form.base, rec);
        if !d.is_empty() {
            rec.step(|| note!("length", n = d.len()));
        }
        notation::horner(&d, form.base, rec);
        note!("done", digits = list(&d))
    }

    fn code(_: &str) -> &'static str {
        "begin while >divide length back >horner return"
    }

    fn given(form: &Form, _: Scope) -> Scope {
        Scope::new(Base::TEN).set("b", form.base.get()).digits("u", &from_big(&form.value("u"), Base::TEN))
    }

    fn figure(page: &Page) -> Figure {
        let ladder = if page.has("h") {
            let rungs = page.rungs("horner");
            Table::new(
                "i|h′|d_i|h = h′·b + d_i",
                rungs.iter().map(|rung| {
                    (
                        rung.step,
                        vec![rung.note("i"), rung.read("h′"), rung.read("d_i"), rung.made("h").from(0, 2)],
                    )
                }),
            )
        } else {
            let rungs = page.rungs("divide");
            let rows = rungs.iter().map(|rung| {
                (
                    rung.step,
                    vec![
                        rung.note("i"),
                        rung.read("q").from(1, -1),
                        rung.made("q′"),
                        rung.made("d_i").from(0, 2),
                    ],
                )
            });
            let first = (0, vec![Entry::muted(page.show("0")), page.entry("u")]);
            Table::new("i|q|q′ = ⌊q/b⌋|d_i = q mod b", rows.chain(rungs.is_empty().then_some(first)))
        };
        let count = (page.real("log(u + 1)/log(b)").min(99.0) - 1e-9).ceil() as usize;
        let digits = page
            .row("d")
            .waiting(page.len("d")..count)
            .looking(Look::Lit, page.is("horner").then(|| page.at("i")));
        let digits = if page.is("done") { digits.all(Look::Finished) } else { digits };
        let written = Columns { numbered: true, ..page.columns(count, page.at("i"), vec![digits]) };
        Figure::new("ladder", Table { height: count.min(7), ..ladder })
            .above(0.72, Figure::titled("digits", page.say("title-digits"), written))
    }
}
