mod figure;

use super::{CHOP, CHOPPED, PARAMETERS, START};
use crate::algorithm::float::{self, ChopStep, FloatCompareStep, NO_FLIP};
use crate::lesson::prelude::*;

const SIGNS: Claim = Claim::line("signs", SINGER.algorithm("1.9.3"), "s = sgn(sgn(U) − sgn(V))");
const EXPONENTS: Claim =
    Claim::line("exponents", SINGER.algorithm("1.9.3").corrected(), "s = sgn(U)·sgn(e − f)");
const MANTISSAS: Claim = Claim::line("mantissas", SINGER.algorithm("1.9.3"), "s = sgn(U)·sgn(x − y)");
const RESULT: Claim = Claim::new("result", SINGER.algorithm("1.9.3"), "sign = sgn(U − V)");
const DECIDED: Claim = Claim::invariant("goal", OURS, "sgn(R) = s");
const GOAL: Claim = Claim { formula: "R = U − V", ..DECIDED };
const SPLIT: Claim = Claim { formula: "sgn(R) = sgn(sgn(U)·x·b^e − sgn(V)·y·b^f)", ..DECIDED };
const BY_SIZE: Claim = Claim { formula: "sgn(R) = sgn(U)·sgn(x·b^e − y·b^f)", ..DECIDED };
const BY_MANTISSA: Claim = Claim { formula: "sgn(R) = sgn(U)·sgn(x − y)", ..DECIDED };

/// The comparison of one part, whose name is that of its line and its phase. The first claim is the hint.
fn comparing(part: &'static [&'static str; 1], claims: &'static [Claim; 2]) -> Cue {
    let question = Some(Question::values("ask", &["s"], &claims[..1]));
    Cue { phase: part[0], lines: part, claims, question, ..Cue::PLAIN }
}

pub struct FloatCompare;

impl Lesson for FloatCompare {
    type Step = FloatCompareStep;
    type Extra = ();

    const FORESEEN: &[&str] = &["R"];
    const ABOUT: About = About {
        id: "float-compare",
        chapter: "reals",
        source: SINGER.algorithm("1.9.3"),
        known_as: "COMP",
        code: concat!(include_str!("compare.code"), include_str!("../split.code")),
        parameters: PARAMETERS,
        events: &["chop", "signs", "same-sign", "exponents", "same-exponent", "mantissas"],
        notable: &[],
        examples: &[
            Example("typical", "u=-27.18&v=-27.09"),
            Example("exponents", "u=-10&v=-1"),
            Example("equal", "u=1/3&v=0.33339"),
        ],
        faults: &[Breakage { fault: NO_FLIP, example: "u=-10&v=-1" }],
        claims: &[CHOPPED, SIGNS, EXPONENTS, MANTISSAS, RESULT, DECIDED],
        proof: concat!(include_str!("../operands.proof"), include_str!("compare.proof")),
        poster: 4,
    };

    fn work(form: &Form) -> f64 {
        super::work(form)
    }

    fn result_names(_: &Form) -> &'static [&'static str] {
        &["sign"]
    }

    fn run(form: &Form, rec: &mut impl Recorder<Self::Step>) -> Vec<Datum> {
        let [u, v] = super::operands(form);
        rec.step(|| FloatCompareStep::Chopping(ChopStep::of(&u, &v, super::format(form))));
        results![float::compare(&u, &v, rec)]
    }

    fn cost(_: &Form) -> Cost {
        Cost::proved(OURS, "T = 0")
    }

    fn given(form: &Form, scope: Scope) -> Scope {
        super::given(form, scope, "U − V")
    }

    fn cue(now: &Now<Self>) -> Cue {
        match now.step {
            FloatCompareStep::Start => Cue { claims: &[GOAL], ..START },
            FloatCompareStep::Chopping(_) => Cue { claims: &[CHOPPED, SPLIT], ..CHOP },
            FloatCompareStep::Signs { s: 0 } => comparing(&["signs"], &[SIGNS, BY_SIZE]),
            FloatCompareStep::Signs { .. } => comparing(&["signs"], &[SIGNS, DECIDED]),
            FloatCompareStep::Exponents { s: 0 } => comparing(&["exponents"], &[EXPONENTS, BY_MANTISSA]),
            FloatCompareStep::Exponents { .. } => comparing(&["exponents"], &[EXPONENTS, DECIDED]),
            FloatCompareStep::Mantissas { .. } => {
                Cue { opens: &["compare?u=x&v=y"], ..comparing(&["mantissas"], &[MANTISSAS, DECIDED]) }
            }
            FloatCompareStep::Done => {
                Cue { phase: "done", lines: &["return"], claims: &[RESULT, DECIDED], ..Cue::PLAIN }
            }
        }
    }

    fn figure(page: &Page<Self>) -> Figure {
        figure::figure(page)
    }
}
