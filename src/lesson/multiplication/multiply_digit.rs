use crate::algorithm::multiply::{self, CARRY_ONE, MultiplyDigitStep};
use crate::lesson::prelude::*;
use crate::number::Digits;

const COLUMN: Claim = Claim::new("column", SINGER.equation("1.4.8"), "c_i·b + w_i = u_i·v + c_(i−1)");
const PREFIX: Claim =
    Claim::invariant("prefix", SINGER.equation("1.4.9"), "c_i·b^(i+1) + w_(i…0) = v·u_(i…0)");
const BOUND: Claim = Claim::new("bound", SINGER.equation("1.4.11"), "t ≤ b^2 − b − 1, c_i ≤ b − 2");
const DIGIT: Claim = Claim::new("digit", SINGER.equation("1.4.7"), "0 ≤ w_i < b");
const RESULT: Claim = Claim::new("result", SINGER.proposition("1.4.1"), "w = u·v");

const ASK_COLUMN: Question = Question {
    trivial: &["u_i ≤ 1, c_(i−1) = 0"],
    slips: &[
        Slip("slip-no-carry", &["(u_i·v) mod b", "⌊u_i·v/b⌋"]),
        Slip("slip-carry-first", &["((u_i + c_(i−1))·v) mod b", "⌊(u_i + c_(i−1))·v/b⌋"]),
    ],
    ..Question::values("ask", &["w_i", "c_i"], &[DIGIT, COLUMN])
};

pub struct MultiplyDigit;

impl Lesson for MultiplyDigit {
    type Step = MultiplyDigitStep;
    type Extra = ();

    const ABOUT: About = About {
        id: "multiply-digit",
        chapter: "multiplication",
        source: SINGER.algorithm("1.4.4"),
        known_as: "NMULD",
        code: include_str!("multiply_digit.code"),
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
        proof: include_str!("multiply_digit.proof"),
        poster: 4,
    };

    fn work(form: &Form) -> f64 {
        form.length("u")
    }

    fn run(form: &Form, rec: &mut impl Recorder<Self::Step>) -> Vec<Datum> {
        results![multiply::by_digit(form.natural("u"), form.natural("v").at(0), form.base, rec)]
    }

    fn cost(form: &Form) -> Cost {
        if form.bits("v") == 0 {
            Cost::proved(OURS, "T = 0")
        } else {
            Cost::proved(SINGER.equation("1.4.13"), "T = 4·ℓ(u)")
        }
    }

    fn given(_: &Form, scope: Scope) -> Scope {
        scope.digits("w", &[]).list("c", [0; 0])
    }

    fn cue(now: &Now<Self>) -> Cue {
        const END: Cue = Cue {
            phase: "done",
            reading: &[("c", "c_(ℓ(u)−1)")],
            ghosts: &[("i", "ℓ(u) − 1")],
            claims: &[RESULT, PREFIX],
            ..Cue::PLAIN
        };
        match *now.step {
            MultiplyDigitStep::Start => {
                Cue { lines: &["zero"], ghosts: &[("i", "−1")], claims: &[PREFIX], ..Cue::PLAIN }
            }
            MultiplyDigitStep::Column { i, .. } => Cue {
                phase: "columns",
                depth: 1,
                lines: if i == 0 {
                    &["begin", "digits", "total", "split"]
                } else {
                    &["digits", "total", "split"]
                },
                reading: &[("c", "c_i")],
                claims: &[COLUMN, PREFIX, BOUND],
                question: Some(ASK_COLUMN),
                ..Cue::PLAIN
            },
            MultiplyDigitStep::LastCarry { .. } => Cue { lines: &["last"], ..END },
            MultiplyDigitStep::Done if now.form.natural("v").is_empty() => Cue { lines: &["zero"], ..END },
            MultiplyDigitStep::Done => Cue { lines: &["return"], ..END },
        }
    }

    fn figure(page: &Page<Self>) -> Figure {
        let (n, i, banded) = (page.len("u").max(1), page.at_or("i", 0), page.sets("i"));
        let w = page.row("w").from(if banded { "u" } else { "c" }, 0);
        let w = if page.is_done { w } else { w.waiting(page.len("w")..n) };
        let v = page.row("v").looking(Look::Lit, banded.then_some(0)).padded(n, Cell::default()).signed('×');
        let rows = vec![page.carries("c"), page.row("u"), v, w.ruled(0..n + 1)];
        let carries = matches!(page.step, MultiplyDigitStep::Column { carry: 1.., .. });
        let links = carries.then(|| Link::Hop(("c".into(), i))).into_iter().collect();
        let caption = Some(page.show_if(banded, "u_i·v + c_(i−1) = t = c_i·b + w_i"));
        Figure::new(
            "sheet",
            Columns { numbered: true, banded, links, caption, ..page.columns(n + 1, i, rows) },
        )
    }
}
