mod figure;

use crate::algorithm::multiply::fft;
use crate::algorithm::multiply::walsh::{self, NO_REVERSAL, SIGN_SLIP, WalshStep};
use crate::claim::SURVEY;
use crate::lesson::carrying::{self, CARRIED, CARRIES, CARRY, COEFFICIENT};
use crate::lesson::prelude::*;

const REVERSED: Claim = Claim::new("reversed", OURS, "u = ∑_j x_j·b^((n−j) mod n)");
const HALVES: Claim = Claim::line("halves", SURVEY.equation("8"), "P = E_x + O_x, S = E_x − O_x");
const PAIR: Claim =
    Claim::line("pair", SURVEY.equation("8"), "a_0 = (x_0 + x_1)·(y_0 + y_1), d_0 = (x_0 − x_1)·(y_0 − y_1)");
const EVEN: Claim = Claim::new("even", SURVEY.equation("9"), "2·E_r = a + d");
const ODD: Claim = Claim::new("odd", SURVEY.equation("9").corrected(), "2·O_r = a − d + f′ − f");
const CORRELATION: Claim = Claim::invariant("correlation", SURVEY.equation("7"), "r = corr(x, y, 2·h)");
const SHORT_CORRELATION: Claim =
    Claim { formula: "r_0 = x_0·y_0 + x_1·y_1, r_1 = x_0·y_1 + x_1·y_0", ..CORRELATION };
const RESULT: Claim = Claim::new("result", OURS, "w = u·v");

// The invariant outside the calls, and in a call that has just split.
const GOAL: Claim = Claim::invariant("goal", OURS, "u·v = (∑_j x_j·b^((n−j) mod n))·y(b)");
const UNPADDED: Claim = Claim { formula: "u·v = (∑_j u_j·b^j)·(∑_j v_j·b^j)", ..GOAL };
const RETURNED: Claim = Claim { formula: RESULT.formula, ..GOAL };
const PENDING: Claim = Claim::invariant("pending", SURVEY.equation("9"), "a_0 + d_0 = 2·(∑_j x_j·y_j)");

/// [`EVEN`] and [`ODD`] for just the two entries that are asked for.
const FIRST_ENTRIES: &[Claim] = &[
    Claim { formula: "2·r_0 = a_0 + d_0", ..EVEN },
    Claim { formula: "2·r_1 = a_0 − d_0 + f_1 − f_0", ..ODD },
];

pub struct WalshMultiply;

fn length(form: &Form) -> f64 {
    fft::length(form.length("u") as usize, form.length("v") as usize) as f64
}

impl Lesson for WalshMultiply {
    type Step = WalshStep;
    type Extra = ();

    const ABOUT: About = About {
        id: "walsh-multiply",
        chapter: "fast",
        source: SURVEY.equation("9"),
        known_as: "Walsh-Hadamard",
        code: concat!(include_str!("walsh_multiply.code"), include_str!("../../carrying.code")),
        parameters: &[Parameter::U, Parameter::V, Parameter::BASE],
        events: &["reverse", "split", "pair", "merge", "coefficients", "carry"],
        notable: &["merge"],
        examples: &[
            Example("typical", "u=123&v=456"),
            Example("small", "u=47&v=86"),
            Example("full", "u=98765432&v=12345678"),
        ],
        faults: &[Breakage { fault: SIGN_SLIP, example: "" }, Breakage { fault: NO_REVERSAL, example: "" }],
        claims: &[
            REVERSED,
            HALVES,
            PAIR,
            EVEN,
            ODD,
            CORRELATION,
            GOAL,
            PENDING,
            COEFFICIENT,
            CARRY,
            CARRIED,
            RESULT,
        ],
        proof: concat!(include_str!("walsh_multiply.proof"), include_str!("../../carrying.proof")),
        poster: 11,
    };

    fn work(form: &Form) -> f64 {
        250.0 * length(form).powf(3f64.log2())
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        fits_a_trace(form, "u", 0.0, 60.0 * length(form).powf(3f64.log2()))
    }

    fn run(form: &Form, rec: &mut impl Recorder<Self::Step>) -> Vec<Datum> {
        results![walsh::multiply(form.natural("u"), form.natural("v"), form.base, rec)]
    }

    fn cost(form: &Form) -> Cost {
        if form.natural("u").is_empty() || form.natural("v").is_empty() {
            Cost::proved(OURS, "M = 0")
        } else {
            Cost::proved(SURVEY.equation("10"), "M = 2·3^(lg(n) − 1)")
        }
    }

    /// The claims speak of whole lists: the even and odd entries E and O, and f′, which is f rotated by one place.
    fn variables(now: &Now<Self>) -> Scope {
        let with_halves = |[even, odd]: [&'static str; 2], list: &[i128]| {
            let every_other = |first| list.iter().copied().skip(first).step_by(2);
            now.scope.clone().list(even, every_other(0)).list(odd, every_other(1))
        };
        match now.step {
            WalshStep::Split { x, .. } => with_halves(["E_x", "O_x"], x),
            WalshStep::Merge { f, r, .. } => {
                with_halves(["E_r", "O_r"], r).list("f′", f.iter().copied().cycle().skip(1).take(f.len()))
            }
            _ => now.scope.clone(),
        }
    }

    fn cue(now: &Now<Self>) -> Cue {
        const CALLS: Cue = Cue { phase: "calls", ..Cue::PLAIN };
        match now.step {
            WalshStep::Start => Cue { lines: &["zero"], claims: &[UNPADDED], ..Cue::PLAIN },
            WalshStep::Reverse { .. } => {
                Cue { lines: &["length", "pad", "reverse"], claims: &[REVERSED, GOAL], ..Cue::PLAIN }
            }
            WalshStep::Split { depth, .. } => Cue {
                depth: *depth,
                lines: &["sums"],
                ghosts: &[("a_0", "∑_j P_j·(y_(2·j) + y_(2·j+1))"), ("d_0", "∑_j S_j·(y_(2·j) − y_(2·j+1))")],
                claims: &[HALVES, PENDING],
                ..CALLS
            },
            WalshStep::Merge { depth, h: 1, .. } => Cue {
                depth: *depth,
                lines: &["products", "halve"],
                claims: &[PAIR, EVEN, SHORT_CORRELATION],
                question: Some(Question::values("ask-pair", &["a_0", "d_0"], &[PAIR])),
                ..CALLS
            },
            WalshStep::Merge { depth, .. } => Cue {
                depth: *depth,
                lines: &["even", "odd"],
                claims: &[EVEN, ODD, CORRELATION],
                question: Some(Question::values("ask-merge", &["r_0", "r_1"], FIRST_ENTRIES)),
                ..CALLS
            },
            WalshStep::Carrying(step) => carrying::cue(step),
            WalshStep::Done => Cue {
                lines: if now.scope.get("z").is_some() { &["return"] } else { &["zero"] },
                claims: &[RESULT, RETURNED],
                ..CARRIES
            },
        }
    }

    fn figure(page: &Page<Self>) -> Figure {
        figure::figure(page)
    }
}
