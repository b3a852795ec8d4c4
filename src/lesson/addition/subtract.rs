use super::sheet::{self, SheetChange};
use crate::algorithm::subtract::{self, STOP_AT_ZERO, SubtractStep};
use crate::lesson::prelude::*;
use crate::number::Digits;

const COLUMN: Claim = Claim::new("column", SINGER.equation("1.3.2"), "c_i·b + w_i = u_i − v_i + c_(i−1)");
const PREFIX: Claim =
    Claim::invariant("prefix", SINGER.equation("1.3.3"), "c_i·b^(i+1) + w_(i…0) = u_(i…0) − v_(i…0)");
const COPIED: Claim = Claim { formula: "c_n·b^(n+1) + w_(n…0) = u_(n…0) − v_(n…0)", ..PREFIX };
const CARRY: Claim = Claim::new("carry", SINGER.equation("1.3.6"), "−1 ≤ c_i ≤ 0");
const TOTAL: Claim = Claim::new("total", SINGER.equation("1.3.7"), "−b ≤ t ≤ b − 1");
const DIGIT: Claim = Claim::new("digit", SINGER.equation("1.3.2"), "0 ≤ w_i < b");
// Beyond v, the premises of just one of these three are true.
const RIPPLE: Claim =
    Claim::new("ripple", SINGER.proposition("1.3.2"), "c_(i−1) = −1, u_i = 0 ⇒ w_i = b − 1, c_i = −1");
const ABSORB: Claim =
    Claim::new("absorb", SINGER.proposition("1.3.2"), "c_(i−1) = −1, u_i > 0 ⇒ w_i = u_i − 1, c_i = 0");
const UNCHANGED: Claim =
    Claim::new("unchanged", SINGER.proposition("1.3.2"), "c_(i−1) = 0 ⇒ w_i = u_i, c_i = 0");
const COPY: Claim = Claim::new("copy", SINGER.proposition("1.3.2"), "c_(i−1) = 0, w_(n…i) = u_(n…i)");
const LENGTH: Claim = Claim::new("length", SINGER.proposition("1.3.9"), "k = ℓ(u − v)");
const RESULT: Claim = Claim::new("result", SINGER.proposition("1.3.1"), "w = u − v");

const ASK_COLUMN: Question = Question {
    trivial: &["v_i = 0, c_(i−1) = 0"],
    slips: &[
        Slip("slip-no-carry", &["(u_i − v_i) mod b", "⌊(u_i − v_i)/b⌋"]),
        Slip("slip-smaller-from-larger", &["|u_i − v_i|", "0"]),
        Slip("slip-borrow-sign", &["w_i", "−c_i"]),
    ],
    ..Question::values("ask-column", &["w_i", "c_i"], &[DIGIT, COLUMN])
};

pub struct Subtract;

impl Lesson for Subtract {
    type Step = SubtractStep;
    type Extra = ();

    const ABOUT: About = About {
        id: "subtract",
        chapter: "addition",
        source: SINGER.section("1.3"),
        known_as: "NSUB NSUBM 1.3.2 1.3.3",
        code: include_str!("subtract.code"),
        parameters: &[
            Parameter::U,
            Parameter::V,
            Parameter::BASE,
            Parameter::variant(&["plain", "short-carry", "needed-digits"]),
        ],
        events: &["degree", "column", "borrow", "ripple", "absorb", "copy", "trim"],
        notable: &["borrow", "ripple"],
        examples: &[
            Example("typical", "u=52314&v=4867"),
            Example("zeros", "u=730002&v=7&variant=short-carry"),
            Example("cancel", "u=41003&v=40987"),
            Example("needed", "u=41003&v=40987&variant=needed-digits"),
        ],
        faults: &[Breakage { fault: STOP_AT_ZERO, example: "u=5003&v=7" }],
        claims: &[COLUMN, PREFIX, CARRY, TOTAL, RIPPLE, ABSORB, UNCHANGED, COPY, LENGTH, RESULT],
        proof: include_str!("subtract.proof"),
        poster: 3,
    };

    fn work(form: &Form) -> f64 {
        form.length("u")
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        super::in_order(form)
    }

    fn run(form: &Form, rec: &mut impl Recorder<Self::Step>) -> Vec<Datum> {
        let algorithm = match form.variant() {
            "plain" => subtract::plain,
            "short-carry" => subtract::short_carry,
            _ => subtract::needed_digits,
        };
        results![algorithm(form.natural("u"), form.natural("v"), form.base, rec)]
    }

    fn cost(form: &Form) -> Cost {
        match form.variant() {
            "plain" => Cost::proved(OURS, "T = 3·ℓ(u) + ℓ(v)"),
            "short-carry" => Cost::proved(SINGER.equation("1.3.11"), "T ≤ 3·ℓ(v) + 1"),
            _ => Cost::proved(SINGER.equation("1.3.44"), "T ≤ 3·min(ℓ(v), ℓ(w)) + 2"),
        }
    }

    fn given(_: &Form, scope: Scope) -> Scope {
        sheet::blank(scope)
    }

    /// A column's place and total are on show at its own step only.
    fn variables(now: &Now<Self>) -> Scope {
        let scope = now.scope.clone();
        match *now.step {
            SubtractStep::Column { i, t, .. } => scope.set("i", i).set("t", t),
            SubtractStep::Ripple { i, .. } => scope.set("i", i),
            SubtractStep::Copy { i, n, .. } => scope.set("i", i).set("n", n),
            _ => scope,
        }
    }

    fn cue(now: &Now<Self>) -> Cue {
        const END: Cue = Cue {
            reading: &[("c", "c_(ℓ(u)−1)")],
            ghosts: sheet::FINISHED,
            claims: &[RESULT, PREFIX],
            ..Cue::PLAIN
        };
        const BEGIN: Cue =
            Cue { lines: &["length"], ghosts: sheet::UNSTARTED, claims: &[PREFIX], ..Cue::PLAIN };
        const DONE: Cue = Cue { phase: "done", lines: &["return"], ..END };
        let column = |i| sheet::column_cue(now.scope, i, ASK_COLUMN);
        match *now.step {
            SubtractStep::Start => BEGIN,
            SubtractStep::Degree { .. } => {
                Cue { claims: &[LENGTH, PREFIX], opens: &["difference-degree?u=u&v=v"], ..BEGIN }
            }
            SubtractStep::Column { i, t, carry, .. } => {
                let lines: &[_] = match now.variant {
                    _ if t < 0 && carry == 0 => &["columns", "total", "lost"],
                    "plain" => &["columns", "total", "split"],
                    _ if t < 0 => &["columns", "total", "borrow"],
                    _ => &["columns", "total", "fits"],
                };
                let cue = Cue { lines, ..column(i) };
                if i < sheet::digits(now.scope, "v").len() {
                    Cue { claims: &[COLUMN, PREFIX, TOTAL, CARRY], ..cue }
                } else {
                    Cue { claims: &[RIPPLE, ABSORB, UNCHANGED, COLUMN, PREFIX], ..cue }
                }
            }
            SubtractStep::Ripple { i, .. } if sheet::digits(now.scope, "u").at(i) == 0 => {
                Cue { lines: &["while", "ripple"], claims: &[RIPPLE, PREFIX], ..column(i) }
            }
            SubtractStep::Ripple { i, .. } => {
                Cue { lines: &["while", "absorb"], claims: &[ABSORB, PREFIX], ..column(i) }
            }
            SubtractStep::Copy { .. } => Cue { claims: &[COPY, COPIED], ..sheet::COPYING },
            SubtractStep::Trim { .. } => Cue { phase: "trim", lines: &["trim"], ..END },
            SubtractStep::Done if now.variant != "needed-digits" => DONE,
            SubtractStep::Done => Cue { reading: &[("c", "c_(k−1)")], ghosts: &[("i", "k − 1")], ..DONE },
        }
    }

    fn figure(page: &Page<Self>) -> Figure {
        let change = match page.step {
            SubtractStep::Start | SubtractStep::Degree { .. } | SubtractStep::Trim { .. } => {
                SheetChange::Nothing
            }
            SubtractStep::Column { i, .. } | SubtractStep::Ripple { i, .. } => SheetChange::Column(i),
            SubtractStep::Copy { i, .. } => SheetChange::CopyFrom(i),
            SubtractStep::Done => SheetChange::Finish,
        };
        sheet::figure(page, '−', page.has("k").then(|| page.at("k")), change)
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use crate::request::Request;

    #[test]
    fn a_borrow_that_is_left_is_not_said_to_be_zero() {
        let request = Request::from_link("subtract?u=41003&v=40987&variant=needed-digits");
        let trace = crate::trace(&request).unwrap();
        let last = trace.explain(4);
        assert!(last.scope.bears_out("c_1 = −1") && last.holds());
        assert!(trace.step(4).unwrap().text.contains("The skipped columns absorb the last borrow"));
    }
}
