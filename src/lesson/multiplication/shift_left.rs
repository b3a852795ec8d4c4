use crate::algorithm::multiply::{self, BOTTOM_UP, ShiftLeftStep};
use crate::figure::Travel;
use crate::lesson::prelude::*;
use crate::request::{MAX_RUN_BITS, MAX_TRACE_DIGITS, Purpose};

const MOVED: Claim = Claim::new("moved", OURS, "w_(n+p…i+p) = u_(n…i)");
const INTACT: Claim = Claim::new("intact", OURS, "w_(i−1…0) = u_(i−1…0)");
const WHOLE: Claim = Claim::invariant("whole", OURS, "w_(n+p…k+p)·b^k + w_(k−1…0) = u");
const ZEROS: Claim = Claim::new("zeros", OURS, "w_(i…0) = 0");
const DIGIT: Claim = Claim::new("digit", SINGER.algorithm("1.4.5"), "w_(i+p) = u_i");
const RESULT: Claim = Claim::new("result", SINGER.equation("1.4.14"), "w = u·b^p");

pub struct ShiftLeft;

impl Lesson for ShiftLeft {
    type Step = ShiftLeftStep;
    type Extra = ();

    const ABOUT: About = About {
        id: "shift-left",
        chapter: "multiplication",
        source: SINGER.algorithm("1.4.5"),
        known_as: "NMULB",
        code: include_str!("shift_left.code"),
        parameters: &[Parameter::U, Parameter::BASE, Parameter::count("power", 0, 1 << 22, 2)],
        events: &["move", "fill"],
        notable: &[],
        examples: &[
            Example("typical", "u=47385"),
            Example("far", "u=62&power=5"),
            Example("binary", "u=0b1011&base=2&power=3"),
        ],
        faults: &[Breakage { fault: BOTTOM_UP, example: "u=47385" }],
        claims: &[MOVED, INTACT, WHOLE, ZEROS, RESULT],
        proof: include_str!("shift_left.proof"),
        poster: 3,
    };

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

    fn run(form: &Form, rec: &mut impl Recorder<Self::Step>) -> Vec<Datum> {
        results![multiply::shift_left(form.natural("u"), form.count("power") as usize, rec)]
    }

    fn cost(_: &Form) -> Cost {
        Cost::proved(SINGER.algorithm("1.4.5"), "T ≤ 1")
    }

    fn given(form: &Form, scope: Scope) -> Scope {
        scope.digits("w", form.natural("u")).define("p", "power").define("n", "deg(u)")
    }

    fn cue(now: &Now<Self>) -> Cue {
        const ALL_MOVED: Cue = Cue { ghosts: &[("k", "0")], ..Cue::PLAIN };
        match now.step {
            ShiftLeftStep::Start => {
                Cue { lines: &["begin"], ghosts: &[("k", "n + 1")], claims: &[WHOLE], ..Cue::PLAIN }
            }
            ShiftLeftStep::Move { .. } => Cue {
                phase: "move",
                depth: 1,
                lines: &["digits", "move"],
                ghosts: &[("k", "i")],
                claims: &[MOVED, INTACT, WHOLE],
                question: Some(Question::values("ask", &["w_(i+p)"], &[DIGIT])),
                ..Cue::PLAIN
            },
            ShiftLeftStep::Fill { .. } => {
                Cue { phase: "fill", depth: 1, lines: &["fill"], claims: &[ZEROS, WHOLE], ..ALL_MOVED }
            }
            ShiftLeftStep::Done => Cue {
                phase: "done",
                lines: if now.form.natural("u").is_empty() { &["zero"] } else { &["return"] },
                claims: &[RESULT, WHOLE],
                ..ALL_MOVED
            },
        }
    }

    fn figure(page: &Page<Self>) -> Figure {
        let (n, p, u, w) = (page.len("u"), page.at("p"), page.row("u"), page.row("w"));
        // What a digit leaves behind stays in memory until something takes its place.
        let moved_down_to = |w: Row, i: usize| {
            w.copied("w", -(p as isize)).looking(Look::Faint, i..(i + p).min(n)).waiting(n..(i + p).max(n))
        };
        let (u, w, focus) = match page.step {
            ShiftLeftStep::Start => (u, moved_down_to(w, n), 0),
            ShiftLeftStep::Move { i, to, .. } => (u.looking(Look::Lit, [i]), moved_down_to(w, i), to),
            ShiftLeftStep::Fill { i, .. } => {
                let w = w.looking(Look::Faint, i + 1..p.min(n));
                (u, w.with(n.max(i + 1)..p, |_, cell| *cell = Cell::WAITING), i)
            }
            ShiftLeftStep::Done => (u, w, page.at_or("i", 0)),
        };
        let moved = if let ShiftLeftStep::Move { i, .. } = page.step { Some(i) } else { None };
        let digits = Columns {
            numbered: true,
            links: moved.map(|i| Link::Leap(("w".into(), i), i + p)).into_iter().collect(),
            caption: Some(page.show_if(page.is_done, "u·b^p = w")),
            ..page.columns(n + p, focus, vec![u, Row { airy: true, ..w }])
        };
        let terms = Figure::titled("terms", page.say("title-terms"), terms(page, moved));
        Figure::new("digits", digits).above(0.58, terms)
    }
}

/// What each digit is worth at its place, and at its new place once it has moved there.
fn terms(page: &Page<ShiftLeft>, latest: Option<usize>) -> Wiring {
    const MOST: usize = 5;
    let (n, p) = (page.len("u").max(1), page.at("p"));
    let rungs = page.rungs(|step| matches!(step, ShiftLeftStep::Move { .. }));
    let is_over = matches!(page.step, ShiftLeftStep::Fill { .. } | ShiftLeftStep::Done);
    let shown = n.min(MOST);
    let first = latest.unwrap_or(if is_over { 0 } else { n }).saturating_sub(shown / 2).min(n - shown);
    let mut wiring = Wiring::new((shown as f64, 2.8), (120.0, 38.0));
    for (column, i) in (first..first + shown).rev().enumerate() {
        let term = |digit: String, place: usize| Entry::new(page.show(&format!("{digit}·b^{place}")));
        let before =
            term(format!("u_{i}"), i).looking(if latest == Some(i) { Look::Lit } else { Look::Plain });
        let after = match term(format!("w_{}", i + p), i + p) {
            after if latest == Some(i) => after.written(),
            after if is_over || rungs.iter().any(|rung| rung.board.at("i") == i) => after,
            _ => Entry::default().looking(Look::Faint),
        };
        let ends =
            [(0.0, before), (1.8, after)].map(|(row, entry)| wiring.boxed((column as f64, row), entry));
        wiring.carry(ends[0], ends[1]);
        wiring.knot(ends[1]).travel = Travel::Result;
    }
    wiring
}
