use crate::algorithm::multiply::{self, BOTTOM_UP};
use crate::lesson::notebook::prelude::*;
use crate::request::{MAX_RUN_BITS, MAX_TRACE_DIGITS, Purpose};

const MOVED: Claim = Claim::new("moved", SINGER.algorithm("1.4.5"), "w_(n+p…i+p) = u_(n…i)");
const INTACT: Claim = Claim::new("intact", SINGER.algorithm("1.4.5"), "w_(i−1…0) = u_(i−1…0)");
const ZEROS: Claim = Claim::new("zeros", SINGER.algorithm("1.4.5"), "w_(i…0) = 0");
const DIGIT: Claim = Claim::new("digit", SINGER.algorithm("1.4.5"), "w_(i+p) = u_i");
const RESULT: Claim = Claim::new("result", SINGER.equation("1.4.14"), "w = u·b^p");

pub struct ShiftLeft;

impl Scripted for ShiftLeft {
    const ABOUT: About = About {
        id: "shift-left",
        chapter: "multiplication",
        source: SINGER.algorithm("1.4.5"),
        known_as: "NMULB",
        code: "",
        parameters: &[Parameter::U, Parameter::BASE, Parameter::count("power", 0, 1 << 22, 2)],
        events: &["move", "fill"],
        notable: &[],
        examples: &[
            Example("typical", "u=47385"),
            Example("far", "u=62&power=5"),
            Example("binary", "u=0b1011&base=2&power=3"),
        ],
        faults: &[Breakage { fault: BOTTOM_UP, example: "u=47385" }],
        claims: &[MOVED, INTACT, ZEROS, RESULT],
        proof: &["idea", "order", "end"],
        poster: 3,
    };
    const CUES: &[Cue] = &[
        Cue::on("start", "start", &["begin"], "idea"),
        Cue::on("move", ">move", &["digits", "move"], "order").claiming(&[MOVED, INTACT]).asking(
            "ask",
            &["w_(i+p)"],
            &[DIGIT],
        ),
        Cue::on("fill", ">fill", &["fill"], "end").claiming(&[ZEROS]),
        Cue::on("done", "done", &["return"], "end").claiming(&[RESULT]),
    ];

    fn work(form: &Form) -> f64 {
        form.length("u") + f64::from(form.count("power"))
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        let (name, power) = ("power", form.count("power"));
        match form.purpose {
            Purpose::Trace if power as usize > MAX_TRACE_DIGITS => {
                Err(Code::Limit.of(name, say!("error-digits", name, base = form.base.get().to_string())))
            }
            _ if f64::from(power) * form.base.bits() > MAX_RUN_BITS as f64 => {
                Err(Code::Limit.of(name, say!("error-bits", name)))
            }
            _ => Ok(()),
        }
    }

    fn run(form: &Form, rec: &mut impl Recorder<Note>) -> Note {
        note!("done", w = multiply::shift_left(form.natural("u"), form.count("power") as usize, rec))
    }

    fn code(_: &str) -> &'static str {
        "begin digits >move fill return"
    }

    fn cost(_: &Form) -> Option<Cost> {
        Some(Cost::proved(SINGER.algorithm("1.4.5"), "T ≤ 1"))
    }

    fn given(form: &Form, scope: Scope) -> Scope {
        scope.digits("w", form.natural("u")).define("p", "power").define("n", "deg(u)")
    }

    fn figure(page: &Page) -> Figure {
        let (n, p, i) = (page.len("u"), page.at("p"), page.at("i"));
        let mut w = page.row("w");
        if page.is("start move") {
            // What a digit leaves behind stays in memory until something takes its place.
            let moved = if page.is("start") { n } else { i };
            w = w
                .from("w", -(p as isize))
                .looking(Look::Faint, moved..(moved + p).min(n))
                .waiting(n..(moved + p).max(n));
        } else if page.is("fill") {
            w = w
                .looking(Look::Faint, i + 1..p.min(n))
                .with(n.max(i + 1)..p, |_, cell| *cell = Cell::WAITING);
        }
        let u = page.row("u").looking(Look::Lit, page.is("move").then_some(i));
        let focus = if page.is("move") { i + p } else { i };
        Figure::new(
            "digits",
            Columns {
                numbered: true,
                caption: Some(page.show_on("done", "u·b^p = w")),
                ..page.columns(n + p, focus, vec![u, w])
            },
        )
    }
}
