use crate::algorithm::multiply::{self, CARRY_ONE};
use crate::lesson::notebook::prelude::*;
use crate::number::Digits;

const COLUMN: Claim = Claim::new("column", SINGER.equation("1.4.8"), "c_i·b + w_i = u_i·v + c_(i−1)");
const PREFIX: Claim = Claim::new("prefix", SINGER.equation("1.4.9"), "c_i·b^(i+1) + w_(i…0) = v·u_(i…0)");
const BOUND: Claim = Claim::new("bound", SINGER.equation("1.4.11"), "t ≤ b^2 − b − 1, c_i ≤ b − 2");
const DIGIT: Claim = Claim::new("digit", SINGER.equation("1.4.7"), "0 ≤ w_i < b");
const RESULT: Claim = Claim::new("result", SINGER.proposition("1.4.1"), "w = u·v");

const fn column(event: &'static str, case: &'static str) -> Cue {
    Cue::on(event, ">columns", &["digits", "total", "split"], case).claiming(&[COLUMN, PREFIX, BOUND]).asking(
        "ask",
        &["w_i", "c_i"],
        &[DIGIT, COLUMN],
    )
}

pub struct MultiplyDigit;

impl Scripted for MultiplyDigit {
    const ABOUT: About = About {
        id: "multiply-digit",
        chapter: "multiplication",
        source: SINGER.algorithm("1.4.4"),
        known_as: "NMULD",
        code: "",
        parameters: &[Parameter::U, Parameter::v(Kind::Digit), Parameter::BASE],
        events: &["product", "carry", "last-carry"],
        notable: &["last-carry"],
        examples: &[
            Example("typical", "u=48109&v=7"),
            Example("nines", "u=99999&v=9"),
            Example("words", "u=2^48-12345&v=60000&base=65536"),
        ],
        faults: &[Breakage { fault: CARRY_ONE, example: "u=48109&v=7" }],
        claims: &[COLUMN, PREFIX, BOUND, RESULT],
        proof: &["idea", "column", "bound", "end"],
        poster: 4,
    };
    const CUES: &[Cue] = &[
        Cue::on("start", "start", &["begin"], "idea"),
        column("product", "column"),
        column("carry", "bound"),
        Cue::on("last-carry", "done", &["last"], "end").claiming(&[RESULT]),
        Cue::on("done", "done", &["return"], "end").claiming(&[RESULT]),
    ];

    fn work(form: &Form) -> f64 {
        form.length("u")
    }

    fn run(form: &Form, rec: &mut impl Recorder<Note>) -> Note {
        note!("done", w = multiply::by_digit(form.natural("u"), form.natural("v").at(0), form.base, rec))
    }

    fn code(_: &str) -> &'static str {
        "begin digits >total >split last return"
    }

    fn cost(form: &Form) -> Option<Cost> {
        Some(Cost::proved(
            SINGER.equation("1.4.13"),
            if form.bits("v") == 0 { "T = 0" } else { "T = 4·ℓ(u)" },
        ))
    }

    fn given(_: &Form, scope: Scope) -> Scope {
        scope.digits("w", &[]).list("c", [0; 0])
    }

    fn figure(page: &Page) -> Figure {
        let (n, i, banded) = (page.len("u").max(1), page.at("i"), page.sets("i"));
        let w = page.row("w").from(if banded { "u" } else { "c" }, 0);
        let w = if page.is("done") { w } else { w.waiting(page.len("w")..n) };
        let v = page.row("v").looking(Look::Lit, banded.then_some(0)).padded(n, Cell::default()).signed('×');
        let rows = vec![page.carries("c"), page.row("u"), v, w.ruled(0..n + 1)];
        let links = page.is("carry").then(|| Link::Hop(("c".into(), i))).into_iter().collect();
        let caption = Some(page.show_on("product carry", "u_i·v + c_(i−1) = t = c_i·b + w_i"));
        Figure::new(
            "sheet",
            Columns { numbered: true, banded, links, caption, ..page.columns(n + 1, i, rows) },
        )
    }
}
