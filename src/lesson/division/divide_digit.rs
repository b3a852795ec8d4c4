use crate::algorithm::divide::{self, DivideDigitStep, FORGET_REMAINDER};
use crate::lesson::prelude::*;

const STEP: Claim =
    Claim::new("step", SINGER.algorithm("1.5.4"), "c_(i+1)·b + u_i = q_i·v + c_i, 0 ≤ c_i < v");
const SO_FAR: Claim = Claim::invariant("so-far", OURS, "u_(n…i) = q_(n…i)·v + c_i");
const FITS: Claim = Claim::new("fits", SINGER.equation("1.5.12"), "t < b·v");
const RESULT: Claim = Claim::new("result", SINGER.equation("1.5.4"), "u = q·v + r, 0 ≤ r < v");

const ASK_COLUMN: Question = Question {
    slips: &[Slip("slip-no-remainder", &["⌊u_i/v⌋", "u_i mod v"])],
    ..Question::values("ask", &["q_i", "c_i"], &[STEP])
};

pub struct DivideDigit;

impl Lesson for DivideDigit {
    type Step = DivideDigitStep;
    type Extra = ();

    const ABOUT: About = About {
        id: "divide-digit",
        chapter: "division",
        source: SINGER.algorithm("1.5.4"),
        known_as: "NDIVD short division",
        code: include_str!("divide_digit.code"),
        parameters: &[Parameter::U, Parameter::v(Kind::Digit), Parameter::BASE],
        events: &["digit", "too-small"],
        notable: &["too-small"],
        examples: &[
            Example("typical", "u=92163&v=7"),
            Example("sevenths", "u=1000000&v=7"),
            Example("words", "u=2^48&v=1000&base=65536"),
        ],
        faults: &[Breakage { fault: FORGET_REMAINDER, example: "u=92163&v=7" }],
        claims: &[STEP, SO_FAR, FITS, RESULT],
        proof: include_str!("divide_digit.proof"),
        poster: 4,
    };

    fn work(form: &Form) -> f64 {
        form.length("u")
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        super::has_divisor(form)
    }

    fn result_names(_: &Form) -> &'static [&'static str] {
        &["q", "r"]
    }

    fn run(form: &Form, rec: &mut impl Recorder<Self::Step>) -> Vec<Datum> {
        let (q, r) = divide::by_digit(form.natural("u"), form.natural("v")[0].into(), form.base, rec);
        results![q, r]
    }

    fn cost(form: &Form) -> Cost {
        if form.bits("u") == 0 {
            Cost::proved(OURS, "T = 0")
        } else {
            Cost::proved(SINGER.equation("1.5.13"), "T = 4·ℓ(u) − 2")
        }
    }

    fn given(_: &Form, scope: Scope) -> Scope {
        scope.digits("q", &[]).list("c", [0; 0]).define("n", "deg(u)")
    }

    fn cue(now: &Now<Self>) -> Cue {
        match now.step {
            DivideDigitStep::Start => {
                Cue { lines: &["begin"], ghosts: &[("i", "n + 1")], claims: &[SO_FAR], ..Cue::PLAIN }
            }
            DivideDigitStep::Column { .. } => Cue {
                phase: "columns",
                depth: 1,
                lines: &["digits", "total", "split"],
                reading: &[("c", "c_i")],
                claims: &[STEP, SO_FAR, FITS],
                question: Some(ASK_COLUMN),
                ..Cue::PLAIN
            },
            DivideDigitStep::Done => Cue {
                phase: "done",
                lines: &["return"],
                reading: &[("c", "r")],
                ghosts: &[("i", "0")],
                claims: &[RESULT, SO_FAR],
                ..Cue::PLAIN
            },
        }
    }

    fn figure(page: &Page<Self>) -> Figure {
        let n = page.len("u").max(1);
        let i = page.at_or("i", n);
        let q = if page.is_done { page.row("q") } else { page.row("q").from("u", 0).waiting(0..i) };
        let u = Row {
            bracket: true,
            ..page.row("u").labelled(page.show("v")).looking(Look::Lit, page.sets("i").then_some(i))
        };
        let c = page.row("c").small().from("u", 0).with(0..i, |_, cell| *cell = Cell::default());
        let c = c
            .looking(Look::Lit, page.sets("i").then_some(i + 1))
            .looking(Look::Finished, page.is_done.then_some(0))
            .noted(page.say("note-remainders"));
        let caption = if page.is_done {
            page.show("u = q·v + r")
        } else {
            page.show_if(page.sets("i"), "c_(i+1)·b + u_i = t = q_i·v + c_i")
        };
        Figure::new(
            "sheet",
            Columns {
                banded: page.sets("i"),
                caption: Some(caption),
                ..page.columns(n, i.min(n - 1), vec![q, u, c])
            }
            .divided_as_in(page.words.language()),
        )
    }
}
