use crate::algorithm::notation::{self, CompareStep, FROM_THE_RIGHT, SKIP_SINGLE};
use crate::lesson::prelude::*;
use crate::lesson::ruler::Ruler;

const LENGTHS: Claim = Claim::line("lengths", SINGER.algorithm("1.3.7"), "s = sgn(ℓ(u) − ℓ(v))");
const AGREE: Claim = Claim::invariant("agree", OURS, "⌊u/b^(i+1)⌋ = ⌊v/b^(i+1)⌋");
const DIGITS: Claim = Claim::line("digits", SINGER.algorithm("1.3.7"), "s = sgn(u_i − v_i)");
const OUTWEIGHS: Claim = Claim::new("outweighs", OURS, "|u_(i−1…0) − v_(i−1…0)| < |u_i − v_i|·b^i");
const RESULT: Claim = Claim::new("result", SINGER.equation("1.3.47"), "sign = sgn(u − v)");

pub struct Compare;

impl Lesson for Compare {
    type Step = CompareStep;
    type Extra = ();

    const ABOUT: About = About {
        id: "compare",
        chapter: "notation",
        source: SINGER.algorithm("1.3.7"),
        known_as: "NCOMP",
        code: include_str!("compare.code"),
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
        proof: include_str!("compare.proof"),
        poster: 5,
    };

    fn work(form: &Form) -> f64 {
        form.length("u")
    }

    fn result_names(_: &Form) -> &'static [&'static str] {
        &["sign"]
    }

    fn run(form: &Form, rec: &mut impl Recorder<Self::Step>) -> Vec<Datum> {
        results![notation::compare(form.natural("u"), form.natural("v"), rec)]
    }

    fn cost(_: &Form) -> Cost {
        Cost::proved(SINGER.algorithm("1.3.7"), "T = 0")
    }

    fn cue(now: &Now<Self>) -> Cue {
        const UNREAD: Cue = Cue { ghosts: &[("i", "max(ℓ(u), ℓ(v)) − 1")], ..Cue::PLAIN };
        const BY_LENGTH: Cue =
            Cue { phase: "length", lines: &["length", "longer"], claims: &[LENGTHS, AGREE], ..UNREAD };
        const SCAN: Cue = Cue {
            phase: "scan",
            depth: 1,
            lines: &["scan", "digit", "differ"],
            question: Some(Question::values("ask-digit", &["s"], &[DIGITS])),
            ..Cue::PLAIN
        };
        match now.step {
            CompareStep::Start => Cue { lines: &["length"], claims: &[AGREE], ..UNREAD },
            CompareStep::Lengths { s: 0 } => BY_LENGTH,
            CompareStep::Lengths { .. } => {
                Cue { question: Some(Question::values("ask-length", &["s"], &[LENGTHS])), ..BY_LENGTH }
            }
            CompareStep::Place { s: 0, .. } => Cue { claims: &[AGREE, DIGITS], ..SCAN },
            CompareStep::Place { .. } => Cue { claims: &[AGREE, DIGITS, OUTWEIGHS], ..SCAN },
            CompareStep::Done => {
                let read = if now.scope.named("i").is_some() { Cue::PLAIN } else { UNREAD };
                Cue { phase: "done", lines: returning_line(now.scope), claims: &[RESULT, AGREE], ..read }
            }
        }
    }

    fn figure(page: &Page<Self>) -> Figure {
        let width = page.len("u").max(page.len("v")).max(1);
        let s = page.int_or("s", 0);
        let relation = ['<', '=', '>'][(s.clamp(-1, 1) + 1) as usize];
        let place = if page.has("i") { Some(page.at("i")) } else { (s != 0).then_some(width - 1) };
        let is_upward = page.is_under(FROM_THE_RIGHT) && page.has("i");
        let (above, below) = (place.map_or(0, |i| i + 1)..width, 0..place.unwrap_or(0));
        let (passed, unread) = if is_upward { (below, above) } else { (above, below) };
        let mut marks = Row::new("marks", []).padded(width, Cell::default());
        if let Some(place) = place {
            marks = marks.with(passed, |_, cell| *cell = Cell::of('=', Role::Muted));
            marks = marks.with([place], |_, cell| {
                *cell = Cell { look: Look::Current, fresh: true, ..Cell::of(relation, Role::Active) }
            });
        }
        let is_decided = page.is_done || page.has("i") && s != 0;
        let ignored = if is_decided { unread } else { 0..0 };
        let [u, v] = ["u", "v"].map(|name| page.row(name).looking(Look::Faint, ignored.clone()));
        let caption = page.show_if(page.is_done, &format!("u {relation} v"));
        let columns = page.columns(width, place.unwrap_or(width - 1), vec![u, marks, v]);
        let digits = Columns { numbered: true, banded: place.is_some(), caption: Some(caption), ..columns };
        let digits = Figure::new("digits", digits);
        // A scan from the wrong end compares digits that have no stretch in common.
        if page.is_under(FROM_THE_RIGHT) { digits } else { digits.above(0.6, parts(page, place, width)) }
    }
}

/// The stretch of the number line that the digits above a place leave, and the part of it that each
/// digit there chooses. The lower digits only move a number within its part.
fn parts(page: &Board, place: Option<usize>, width: usize) -> Figure {
    let i = place.unwrap_or(width - 1);
    let (ruler, start) =
        (Ruler { key: i, b: page.scope.base.get(), low: -0.3, top: 0.3 }, format!("⌊u/b^({i}+1)⌋"));
    let mut plot = Plot::new(Axis::bare(0.0, 1.0), Axis::bare(-1.0, 1.0), 100.0);
    for (name, up, side) in
        [("u", 1.0, Side::Above), ("v", -1.0, Side::Below)].into_iter().filter(|_| place.is_some())
    {
        let (role, [from, to]) = (formula(name).role(), ruler.part(page.real(&format!("{name}_{i}"))));
        let at = (page.real(&format!("{name}/b^({i}+1) − {start}")), 0.42 * up);
        plot.mark(format!("{name} {i}"), Plotted::Area((from, 0.3 * up), (to, 0.54 * up)), role)
            .look(Look::Tinted);
        plot.mark(name, Plotted::Dot(at), role);
        plot.label(name, at, formula(name).into(), side, role);
    }
    plot.made_since(0, page.sets("s"), 0);
    ruler.draw(&mut plot);
    let [from, to] = [0, 1].map(|more| page.scope.show(&format!("=({start} + {more})·b^({i}+1)")));
    Figure::titled("parts", page.words.rich(&say!("title-parts", from, to, place = i)), plot)
}

/// The line that gave the result.
fn returning_line(scope: &Scope) -> &'static [&'static str] {
    match scope.named("i") {
        Some(_) if scope.bears_out("s ≠ 0") => &["differ"],
        None if scope.bears_out("ℓ(u) + ℓ(v) > 0") => &["longer"],
        _ => &["return"],
    }
}
