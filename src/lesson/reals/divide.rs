use super::neighbours::with_neighbours;
use super::sheet::{dropped, mantissa, operand_rows, result_row, sheet};
use super::{CHOP, CHOPPED, ERROR, FILLED, KEPT, NORMAL, PRECISION, START, U, V, VANISHED, ZERO};
use super::{Ghosts, closing, ghosts};
use crate::algorithm::float::{self, ChopStep, FloatDivideStep, ONE_SHORT};
use crate::lesson::prelude::*;
use crate::lesson::tangents::{Approach, FURTHER, Tangent, against};

const DIGIT: Claim = Claim::new("divided", SINGER.equation("1.5.7"), "t = z_i·y + r, 0 ≤ r < y");
const SO_FAR: Claim = Claim::invariant("so-far", OURS, "x·b^(n−i) = z_(n…i)·y + r");
const CLOSE: Claim = Claim::invariant("close", OURS, "0 ≤ b^(n+p)/y − t < 2");
const NEAR: Claim = Claim::invariant("near", OURS, "|z − x·b^n/y| < 1");
const GOAL: Claim = Claim { formula: "R = U/V", ..FILLED };
const SPLIT: Claim = Claim { formula: "|R| = x/y·b^(e−f)", ..FILLED };
const TYPED: &str = "u/v";
const GHOSTS: Ghosts = ghosts("e − f − n", TYPED);

pub struct FloatDivide;

impl Lesson for FloatDivide {
    type Step = FloatDivideStep;
    type Extra = ();

    const FORESEEN: &[&str] = &["R", "A"];
    const ABOUT: About = About {
        id: "float-divide",
        chapter: "reals",
        source: SINGER.algorithm("1.9.6"),
        known_as: "DIV",
        code: concat!(include_str!("divide.code"), include_str!("split.code")),
        parameters: &[U, V, Parameter::BASE, PRECISION, Parameter::variant(&["long", "newton"])],
        events: &["chop", "digit", "guess", "double", "product", "normalize", "vanish"],
        notable: &["double"],
        examples: &[
            Example("typical", "u=35.5&v=11.3"),
            Example("below", "u=1&v=-7"),
            Example("newton", "u=355&v=113&precision=7&variant=newton"),
        ],
        faults: &[Breakage { fault: ONE_SHORT, example: "u=1&v=-7" }],
        claims: &[CHOPPED, DIGIT, SO_FAR, CLOSE, NEAR, NORMAL, KEPT, VANISHED, ERROR, ZERO, FILLED],
        proof: concat!(
            include_str!("operands.proof"),
            include_str!("divide.proof"),
            include_str!("normalize.proof"),
        ),
        poster: 5,
    };

    fn work(form: &Form) -> f64 {
        super::work(form)
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        crate::lesson::division::has_divisor(form)
    }

    fn run(form: &Form, rec: &mut impl Recorder<Self::Step>) -> Vec<Datum> {
        let ([u, v], format) = (super::operands(form), super::format(form));
        rec.step(|| FloatDivideStep::Chopping(ChopStep::of(&u, &v, format)));
        let algorithm = if form.variant() == "long" { float::long } else { float::newton };
        results![algorithm(&u, &v, format, rec).value(format.n)]
    }

    fn given(form: &Form, scope: Scope) -> Scope {
        super::given(form, scope, "U/V")
    }

    fn cost(form: &Form) -> Cost {
        if form.variant() == "long" {
            Cost::proved(OURS, "T ≤ (n + 1)·(32·n + 48)")
        } else {
            Cost::proved(OURS, "M ≤ (2·lg(n) + 3)·(2·n + 4)^2 + 8·n + 39")
        }
    }

    fn cue(now: &Now<Self>) -> Cue {
        const NEWTON: Cue = Cue { phase: "reciprocal", ghosts: &[("h", "⌈4/b⌉")], ..Cue::PLAIN };
        // With Newton's method the last digit may be one too high.
        let may_be_high = now.variant == "newton" && now.scope.bears_out("R ≠ 0");
        match now.step {
            FloatDivideStep::Start => Cue { claims: &[GOAL], ..START },
            FloatDivideStep::Chopping(_) => Cue { claims: &[CHOPPED, SPLIT], ..CHOP },
            FloatDivideStep::Digit { .. } => Cue {
                phase: "digits",
                depth: 1,
                lines: &["digits", "digit"],
                claims: &[DIGIT, SO_FAR],
                opens: &["divide?u=t&v=y&variant=knuth"],
                question: Some(Question::values("ask-digit", &["z_i"], &[DIGIT])),
                ..Cue::PLAIN
            },
            FloatDivideStep::Guess { .. } => Cue { lines: &["guess"], claims: &[CLOSE], ..NEWTON },
            FloatDivideStep::Double { .. } => {
                Cue { depth: 1, lines: &["doubling", "double"], claims: &[CLOSE], ..NEWTON }
            }
            FloatDivideStep::Product { .. } => {
                Cue { lines: &["product"], claims: &[NEAR], opens: &["multiply?u=x&v=t + 2"], ..NEWTON }
            }
            FloatDivideStep::Normalizing(step) if may_be_high => {
                Cue { claims: &[NORMAL, NEAR], question: None, ..closing(Some(step), now.scope, &GHOSTS) }
            }
            FloatDivideStep::Normalizing(step) => closing(Some(step), now.scope, &GHOSTS),
            FloatDivideStep::Done if may_be_high => {
                Cue { claims: &[ERROR, NEAR], ..closing(None, now.scope, &GHOSTS) }
            }
            FloatDivideStep::Done => closing(None, now.scope, &GHOSTS),
        }
    }

    fn figure(page: &Page<Self>) -> Figure {
        let (n, dropped) = (page.at("n"), dropped(page));
        let z = || {
            mantissa(page, "z", "e − f + 1", page.int("sgn(R)"), Role::Result)
                .padded(n + 1, Cell::new(0, Role::Muted))
        };
        let mut rows = operand_rows(page);
        let (mut width, mut focus) = (1, n);
        match page.step {
            // The partial dividend moves right with each zero that is brought down.
            FloatDivideStep::Digit { i, .. } => {
                // Each partial dividend is a new number, of which no digit is to stay from the last.
                let key = format!("t {i}");
                let t = Row { key: key.clone(), fresh: false, ..page.row("t").all(Look::Lit).shifted(i) };
                rows = vec![
                    z().from(&key, 0).waiting(0..i),
                    rows.remove(0).shifted(n).small(),
                    t,
                    rows.remove(0).shifted(i).labelled(formula("÷ y")),
                    page.row("r").shifted(i).from(&key, 0).ruled(i..i + n + 1),
                ];
                (width, focus) = (2 * n + 1, i);
            }
            FloatDivideStep::Guess { p, .. } | FloatDivideStep::Double { p, .. } => {
                return reciprocal(page, p);
            }
            _ if page.len("z") > 0 => rows.push(z().looking(Look::Struck, 0..dropped).ruled(0..n + 1)),
            _ => {}
        }
        rows.extend(result_row(page, dropped));
        let is_chopping = matches!(page.step, FloatDivideStep::Chopping(_));
        with_neighbours(page, TYPED, is_chopping, Columns { height: 4, ..sheet(page, width, focus, rows) })
    }
}

/// Newton's tangents, above t and the digits of 1/y. t has p places.
fn reciprocal(page: &Page<FloatDivide>, p: usize) -> Figure {
    let rungs =
        page.rungs(|step| matches!(step, FloatDivideStep::Guess { .. } | FloatDivideStep::Double { .. }));
    let (v, base) = (page.exact("y/b^n"), page.scope.base);
    let tangent = |rung: &Rung| Tangent { from: rung.board.exact("t/b^p"), divisor: v.clone() };
    let tangents: Vec<_> = rungs[..rungs.len() - 1].iter().map(tangent).collect();
    let (radix, places) =
        if base.get() <= 10 { (base.get() as u32, p as f64) } else { (2, p as f64 * base.bits()) };
    let approach = Approach {
        goal: "1/y",
        radix,
        places: places as i32,
        new: tangents.len().min(1),
        now: Some((page.exact("t/b^p"), "t", true)),
        was: tangents.last().map(|tangent| tangent.from.clone()),
        tangents,
        v,
    };
    let truth = page.digits(&format!("⌊b^(n+p+{FURTHER})/y⌋"), base);
    let t = page.row("t").shifted(FURTHER).noted(page.say("note-places"));
    let rows = against(page, t, &truth, FURTHER, "1/y").into();
    let sheet = Columns { cut: Some(p + FURTHER), ..page.columns(1, FURTHER, rows) };
    approach.figure(page).above(0.7, Figure::new("sheet", sheet))
}
