use crate::algorithm::notation::{self, FROM_THE_RIGHT, SKIP_SINGLE};
use crate::lesson::notebook::prelude::*;

const LENGTHS: Claim = Claim::new("lengths", SINGER.equation("1.1.14"), "s = sgn(ℓ(u) − ℓ(v))");
const AGREE: Claim = Claim::new("agree", SINGER.algorithm("1.3.7"), "⌊u/b^(i+1)⌋ = ⌊v/b^(i+1)⌋");
const DIGITS: Claim = Claim::new("digits", SINGER.algorithm("1.3.7"), "s = sgn(u_i − v_i)");
const OUTWEIGHS: Claim =
    Claim::new("outweighs", SINGER.equation("1.1.12"), "|u_(i−1…0) − v_(i−1…0)| < |u_i − v_i|·b^i");
const RESULT: Claim = Claim::new("result", SINGER.equation("1.3.47"), "sign = sgn(u − v)");

pub struct Compare;

impl Scripted for Compare {
    const ABOUT: About = About {
        id: "compare",
        chapter: "notation",
        source: SINGER.algorithm("1.3.7"),
        known_as: "NCOMP",
        code: "",
        parameters: &[Parameter::U, Parameter::V, Parameter::BASE],
        events: &["longer", "same-length", "equal", "differ"],
        notable: &["differ"],
        examples: &[
            Example("typical", "u=738192&v=738209"),
            Example("longer", "u=10000&v=9999"),
            Example("equal", "u=4711&v=4711"),
        ],
        faults: &[
            Breakage { fault: FROM_THE_RIGHT, example: "u=738199&v=738201" },
            Breakage { fault: SKIP_SINGLE, example: "u=3&v=5" },
        ],
        claims: &[LENGTHS, AGREE, DIGITS, OUTWEIGHS, RESULT],
        proof: &["idea", "length", "scan", "decide"],
        poster: 5,
    };
    const CUES: &[Cue] = &[
        Cue::on("start", "start", &["length"], "idea"),
        Cue::on("longer", "length", &["length"], "length").claiming(&[LENGTHS]).asking(
            "ask-length",
            &["s"],
            &[LENGTHS],
        ),
        Cue::on("same-length", "length", &["length"], "length").claiming(&[LENGTHS]),
        Cue::on("equal", ">scan", &["scan", "digit"], "scan").claiming(&[AGREE, DIGITS]).asking(
            "ask-digit",
            &["s"],
            &[DIGITS],
        ),
        Cue::on("differ", ">scan", &["scan", "digit"], "decide")
            .claiming(&[AGREE, DIGITS, OUTWEIGHS])
            .asking("ask-digit", &["s"], &[DIGITS]),
        Cue::on("done", "done", &["return"], "decide").when("sign = 0").claiming(&[RESULT]),
        Cue::on("done", "done", &["digit"], "decide").when("ℓ(u) = ℓ(v)").claiming(&[RESULT]),
        Cue::on("done", "done", &["length"], "length").claiming(&[RESULT]),
    ];

    fn work(form: &Form) -> f64 {
        form.length("u")
    }

    fn run(form: &Form, rec: &mut impl Recorder<Note>) -> Note {
        note!("done", sign = notation::compare(form.natural("u"), form.natural("v"), rec))
    }

    fn code(_: &str) -> &'static str {
        "length scan >digit return"
    }

    fn cost(_: &Form) -> Option<Cost> {
        Some(Cost::proved(SINGER.algorithm("1.3.7"), "T = 0"))
    }

    fn figure(page: &Page) -> Figure {
        let width = page.len("u").max(page.len("v")).max(1);
        let relation = ['<', '=', '>'][(page.int("s").clamp(-1, 1) + 1) as usize];
        let place =
            if page.has("i") { Some(page.at("i")) } else { (page.int("s") != 0).then_some(width - 1) };
        let mut marks = Row::new("marks", []).padded(width, Cell::default());
        if let Some(place) = place {
            marks = marks.with(place + 1..width, |_, cell| *cell = Cell::of('=', Role::Muted));
            marks = marks.with([place], |_, cell| {
                *cell = Cell { look: Look::Current, fresh: true, ..Cell::of(relation, Role::Active) }
            });
        }
        let ignored = if page.is("differ done") { 0..place.unwrap_or(0) } else { 0..0 };
        let [u, v] = ["u", "v"].map(|name| page.row(name).looking(Look::Faint, ignored.clone()));
        let caption = page.show_on("done", &format!("u {relation} v"));
        let columns = page.columns(width, place.unwrap_or(width - 1), vec![u, marks, v]);
        Figure::new(
            "digits",
            Columns { numbered: true, banded: place.is_some(), caption: Some(caption), ..columns },
        )
    }
}
