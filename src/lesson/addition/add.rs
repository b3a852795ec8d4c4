use super::sheet::{self, SheetChange};
use crate::algorithm::add::{self, AddStep, DROP_CARRY};
use crate::lesson::prelude::*;

const COLUMN: Claim = Claim::new("column", SINGER.equation("1.2.6"), "c_i·b + w_i = u_i + v_i + c_(i−1)");
const PREFIX: Claim =
    Claim::invariant("prefix", SINGER.equation("1.2.3"), "c_i·b^(i+1) + w_(i…0) = u_(i…0) + v_(i…0)");
const COPIED: Claim = Claim { formula: "c_n·b^(n+1) + w_(n…0) = u_(n…0) + v_(n…0)", ..PREFIX };
const CARRY: Claim = Claim::new("carry", SINGER.equation("1.2.9"), "0 ≤ c_i ≤ 1");
const TOTAL: Claim = Claim::new("total", SINGER.equation("1.2.10"), "0 ≤ t ≤ 2·b − 1");
const DIGIT: Claim = Claim::new("digit", SINGER.equation("1.2.5"), "0 ≤ w_i < b");
// Beyond v, the premises of just one of these three are true.
const RIPPLE: Claim =
    Claim::new("ripple", SINGER.proposition("1.2.3"), "c_(i−1) = 1, u_i = b − 1 ⇒ w_i = 0, c_i = 1");
const ABSORB: Claim =
    Claim::new("absorb", SINGER.proposition("1.2.3"), "c_(i−1) = 1, u_i < b − 1 ⇒ w_i = u_i + 1, c_i = 0");
const UNCHANGED: Claim =
    Claim::new("unchanged", SINGER.proposition("1.2.3"), "c_(i−1) = 0 ⇒ w_i = u_i, c_i = 0");
const COPY: Claim = Claim::new("copy", SINGER.proposition("1.2.3"), "c_(i−1) = 0, w_(n…i) = u_(n…i)");
const RESULT: Claim = Claim::new("result", SINGER.proposition("1.2.1"), "w = u + v");

const ASK_COLUMN: Question = Question {
    trivial: &["v_i = 0, c_(i−1) = 0"],
    slips: &[
        Slip("slip-no-carry", &["(u_i + v_i) mod b", "⌊(u_i + v_i)/b⌋"]),
        Slip("slip-unsplit", &["c_i·b + w_i", "0"]),
    ],
    ..Question::values("ask-column", &["w_i", "c_i"], &[DIGIT, COLUMN])
};

pub struct Add;

impl Lesson for Add {
    type Step = AddStep;
    type Extra = ();

    const ABOUT: About = About {
        id: "add",
        chapter: "addition",
        source: SINGER.section("1.2"),
        known_as: "NADD 1.2.2 1.2.3 1.2.4",
        code: include_str!("add.code"),
        parameters: &[
            Parameter::U,
            Parameter::V,
            Parameter::BASE,
            Parameter::variant(&["plain", "short-carry"]),
        ],
        events: &["swap", "column", "carry", "ripple", "absorb", "copy", "last-carry"],
        notable: &["carry", "ripple", "last-carry"],
        examples: &[
            Example("typical", "u=47386&v=5847"),
            Example("nines", "u=99999&v=1"),
            Example("short", "u=58&v=3129967&variant=short-carry"),
            Example("binary", "u=0b1011011&v=0b110110&base=2"),
        ],
        faults: &[Breakage { fault: DROP_CARRY, example: "u=758&v=467" }],
        claims: &[COLUMN, PREFIX, CARRY, TOTAL, RIPPLE, ABSORB, UNCHANGED, COPY, RESULT],
        proof: include_str!("add.proof"),
        poster: 3,
    };

    fn work(form: &Form) -> f64 {
        form.length("u") + form.length("v")
    }

    fn run(form: &Form, rec: &mut impl Recorder<Self::Step>) -> Vec<Datum> {
        let algorithm = if form.variant() == "plain" { add::plain } else { add::short_carry };
        results![algorithm(form.natural("u"), form.natural("v"), form.base, rec)]
    }

    fn cost(form: &Form) -> Cost {
        if form.variant() == "plain" {
            Cost::proved(OURS, "T = 3·ℓ(u) + ℓ(v)")
        } else {
            Cost::proved(SINGER.equation("1.2.15"), "T ≤ 3·ℓ(v) + 1")
        }
    }

    fn given(_: &Form, scope: Scope) -> Scope {
        sheet::blank(scope)
    }

    /// A column's place and total are on show at its own step only.
    fn variables(now: &Now<Self>) -> Scope {
        let scope = now.scope.clone();
        match *now.step {
            AddStep::Column { i, t, .. } => scope.set("i", i).set("t", t),
            AddStep::Ripple { i, .. } => scope.set("i", i),
            AddStep::Copy { i, n, .. } => scope.set("i", i).set("n", n),
            _ => scope,
        }
    }

    fn cue(now: &Now<Self>) -> Cue {
        const END: Cue = Cue {
            phase: "done",
            reading: &[("c", "c_(ℓ(u)−1)")],
            ghosts: sheet::FINISHED,
            claims: &[RESULT, PREFIX],
            ..Cue::PLAIN
        };
        let column = |i| sheet::column_cue(now.scope, i, ASK_COLUMN);
        match *now.step {
            AddStep::Start | AddStep::Swap { .. } => {
                Cue { lines: &["swap"], ghosts: sheet::UNSTARTED, claims: &[PREFIX], ..Cue::PLAIN }
            }
            AddStep::Column { i, carry, .. } => {
                let lines: &[_] = match (now.variant, carry) {
                    ("plain", _) => &["columns", "total", "split"],
                    (_, 0) => &["columns", "total", "fits"],
                    _ => &["columns", "total", "carry"],
                };
                if i < sheet::digits(now.scope, "v").len() {
                    Cue { lines, claims: &[COLUMN, PREFIX, TOTAL, CARRY], ..column(i) }
                } else {
                    Cue { lines, claims: &[RIPPLE, ABSORB, UNCHANGED, COLUMN, PREFIX], ..column(i) }
                }
            }
            AddStep::Ripple { i, carry, .. } => Cue {
                lines: if carry == 0 { &["while", "absorb"] } else { &["while", "ripple"] },
                claims: &[RIPPLE, ABSORB, PREFIX],
                ..column(i)
            },
            AddStep::Copy { .. } => Cue { claims: &[COPY, COPIED], ..sheet::COPYING },
            AddStep::LastCarry { .. } => Cue { lines: &["last"], ..END },
            AddStep::Done => Cue { lines: &["return"], ..END },
        }
    }

    fn figure(page: &Page<Self>) -> Figure {
        let change = match page.step {
            AddStep::Start => SheetChange::Nothing,
            AddStep::Swap { .. } => SheetChange::Swap,
            AddStep::Column { i, .. } | AddStep::Ripple { i, .. } => SheetChange::Column(i),
            AddStep::Copy { i, .. } => SheetChange::CopyFrom(i),
            AddStep::LastCarry { .. } => SheetChange::LastCarry,
            AddStep::Done => SheetChange::Finish,
        };
        sheet::figure(page, '+', None, change)
    }
}
