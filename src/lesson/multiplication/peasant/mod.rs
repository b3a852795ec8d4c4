mod figure;

use crate::algorithm::multiply::{self, PeasantStep, STOP_AT_ONE};
use crate::lesson::prelude::*;

const KEPT: Claim = Claim::line("kept", OURS, "s = s′ + (x mod 2)·y");
const HALVED: Claim = Claim::line("halved", OURS, "x′ = ⌊x/2⌋, y′ = 2·y");
const INVARIANT: Claim = Claim::invariant("invariant", OURS, "s + x′·y′ = u·v");
const UNHALVED: Claim = Claim { formula: "s + (x − r)·y = u·v", ..INVARIANT };
const RESULT: Claim = Claim::new("result", OURS, "w = u·v");

pub struct Peasant;

impl Lesson for Peasant {
    type Step = PeasantStep;
    type Extra = ();

    const ABOUT: About = About {
        id: "peasant",
        chapter: "multiplication",
        source: OURS,
        known_as: "Russian Egyptian halve double",
        code: include_str!("peasant.code"),
        parameters: &[Parameter::U, Parameter::V, Parameter::BASE],
        events: &["odd", "even", "halve"],
        notable: &["odd"],
        examples: &[
            Example("typical", "u=45&v=23"),
            Example("power", "u=32&v=17"),
            Example("binary", "u=0b1101&v=0b101&base=2"),
        ],
        faults: &[Breakage { fault: STOP_AT_ONE, example: "u=45&v=23" }],
        claims: &[KEPT, HALVED, INVARIANT, RESULT],
        proof: include_str!("peasant.proof"),
        poster: 9,
    };

    fn work(form: &Form) -> f64 {
        form.bits("u") as f64 * (3.0 * (form.length("u") + form.length("v")) + 50.0)
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        fits_a_trace(form, "u", 0.0, Self::work(form))
    }

    fn run(form: &Form, rec: &mut impl Recorder<Self::Step>) -> Vec<Datum> {
        results![multiply::peasant(form.natural("u"), form.natural("v"), form.base, rec)]
    }

    fn given(form: &Form, scope: Scope) -> Scope {
        scope.digits("x′", form.natural("u")).digits("y′", form.natural("v")).set("s", 0)
    }

    fn cost(form: &Form) -> Cost {
        let bound = if form.bits("u") == 0 { "T = 0" } else { "T ≤ (lg(u) + 1)·(10·ℓ(u) + 6·ℓ(v))" };
        Cost::proved(OURS, bound)
    }

    fn cue(now: &Now<Self>) -> Cue {
        const NEXT_ROW: &[(&str, &str)] = &[("x", "x′"), ("y", "y′")];
        match now.step {
            PeasantStep::Start => {
                Cue { lines: &["begin"], reading: NEXT_ROW, claims: &[INVARIANT], ..Cue::PLAIN }
            }
            PeasantStep::Row { r, .. } => Cue {
                phase: "rows",
                depth: 1,
                lines: &["while", "odd"],
                claims: &[KEPT, UNHALVED],
                opens: if *r == 1 { &["add?u=s′&v=y&variant=short-carry"] } else { &[] },
                question: Some(Question::values("ask-sum", &["s"], &[KEPT])),
                ..Cue::PLAIN
            },
            PeasantStep::Halve { .. } => Cue {
                phase: "rows",
                depth: 1,
                lines: &["halve"],
                reading: NEXT_ROW,
                claims: &[HALVED, INVARIANT],
                question: Some(Question::values("ask-halve", &["x′", "y′"], &[HALVED])),
                ..Cue::PLAIN
            },
            PeasantStep::Done => Cue {
                phase: "done",
                lines: &["return"],
                reading: NEXT_ROW,
                claims: &[RESULT, INVARIANT],
                ..Cue::PLAIN
            },
        }
    }

    fn figure(page: &Page<Self>) -> Figure {
        figure::figure(page)
    }
}
