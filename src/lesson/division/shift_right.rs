use crate::algorithm::divide::{self, OFF_BY_ONE};
use crate::lesson::notebook::prelude::*;

const LENGTH: Claim = Claim::new("length", SINGER.equation("1.1.12"), "u mod b^p = u_(l−1…0), l ≤ p");
const LOW: Claim = Claim::new("low", SINGER.equation("1.1.12"), "r_(i…0) = u mod b^(i+1)");
const HIGH: Claim = Claim::new("high", SINGER.equation("1.1.11"), "q_(i…0) = ⌊u/b^p⌋ mod b^(i+1)");
const DIGIT: Claim = Claim::new("digit", SINGER.equation("1.1.13"), "q_i = ⌊u/b^(i+p)⌋ mod b");
const RESULT: Claim = Claim::new("result", SINGER.algorithm("1.5.3"), "u = q·b^p + r, r < b^p");

pub struct ShiftRight;

impl Scripted for ShiftRight {
    const ABOUT: About = About {
        id: "shift-right",
        chapter: "division",
        source: SINGER.algorithm("1.5.3"),
        known_as: "NDIVB",
        parameters: &[Parameter::U, Parameter::BASE, Parameter::count("power", 0, 1 << 16, 3)],
        events: &["cut", "short", "trim", "low", "high"],
        notable: &["trim"],
        examples: &[
            Example("typical", "u=6284071"),
            Example("exact", "u=100&power=2"),
            Example("short", "u=47&power=4"),
        ],
        faults: &[Breakage { fault: OFF_BY_ONE, lines: &["high"], example: "u=6284071" }],
        claims: &[LENGTH, LOW, HIGH, RESULT],
        proof: &["idea", "low", "high"],
        poster: 6,
    };
    const CUES: &[Cue] = &[
        Cue::on("start", "start", &["cut"], "idea"),
        Cue::on("cut", "start", &["cut"], "idea").claiming(&[LENGTH]),
        Cue::on("short", "start", &["cut"], "idea").claiming(&[LENGTH]),
        Cue::on("trim", ">low", &["trim"], "low").claiming(&[LENGTH]),
        Cue::on("low", ">low", &["low"], "low").claiming(&[LOW]),
        Cue::on("high", ">high", &["high"], "high").claiming(&[HIGH]).asking("ask", &["q_i"], &[DIGIT]),
        Cue::on("done", "done", &["return"], "high").claiming(&[RESULT]),
    ];

    fn work(form: &Form) -> f64 {
        form.length("u")
    }

    fn run(form: &Form, rec: &mut impl Recorder<Note>) -> Note {
        let (q, r) = divide::shift_right(form.natural("u"), form.count("power") as usize, rec);
        note!("done", q, r)
    }

    fn code(_: &str) -> &'static str {
        "cut trim low high return"
    }

    fn cost(_: &Form) -> Option<Cost> {
        Some(Cost::proved(SINGER.algorithm("1.5.3"), "T ≤ 1"))
    }

    fn given(_: &Form, scope: Scope) -> Scope {
        scope.digits("q", &[]).digits("r", &[]).define("p", "power")
    }

    fn figure(page: &Page) -> Figure {
        let (n, i) = (page.len("u"), page.at("i"));
        let p = page.at("p").min(n);
        let l = if page.has("l") { page.at("l") } else { p };
        let place = if page.is("high") {
            i + p
        } else if page.is("low") {
            i
        } else {
            l
        };
        let u = page
            .row("u")
            .looking(Look::Faint, l..p)
            .looking(Look::Lit, page.is("high low trim").then_some(place));
        let (q, r) = (page.row("q").shifted(p).from("u", 0), page.row("r").from("u", 0));
        // In the end the quotient slides down to place 0.
        let (q, r) = if page.is("done") {
            (q.shifted(0), r)
        } else {
            (q.waiting(page.len("q")..(n - p).max(1)), r.waiting(page.len("r")..l.max(1)))
        };
        let cut = (!page.is("start done")).then_some(p);
        let columns = page.columns(n + 1, place, vec![u, q.ruled(0..n.max(1)), r]);
        Figure::new(
            "digits",
            Columns { numbered: true, cut, caption: Some(page.show_on("done", "u = q·b^p + r")), ..columns },
        )
    }
}
