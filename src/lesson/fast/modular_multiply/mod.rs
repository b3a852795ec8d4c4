mod figure;

use crate::algorithm::multiply::modular::{self, ModularStep, TOO_FEW};
use crate::claim::SURVEY;
use crate::lesson::prelude::*;

const COPRIME: Claim = Claim::new("coprime", SURVEY.whole(), "gcd(M′, m_i) = 1, M = M′·m_i");
const ENOUGH: Claim = Claim::new("enough", SURVEY.whole(), "M > u·v");
const RESIDUES: Claim = Claim::line("residues", SURVEY.whole(), "x_i = u mod m_i, y_i = v mod m_i");
const PRODUCT: Claim = Claim::new("product", SURVEY.equation("3"), "z_i = x_i·y_i mod m_i = u·v mod m_i");
const LIFT: Claim = Claim::new("lift", OURS, "(w′ + t·M′) mod m_i = z_i, 0 ≤ t < m_i");
const SO_FAR: Claim = Claim::invariant("so-far", OURS, "w = u·v mod Q");
const RESULT: Claim = Claim::new("result", OURS, "w = u·v");

/// Q is the product of the moduli that have been joined.
const NONE_JOINED: Cue = Cue { ghosts: &[("w", "0"), ("Q", "1")], ..Cue::PLAIN };
const JOINED: Cue = Cue { ghosts: &[("Q", "M′·m_i")], ..Cue::PLAIN };

pub struct ModularMultiply;

impl Lesson for ModularMultiply {
    type Step = ModularStep;
    type Extra = ();

    const ABOUT: About = About {
        id: "modular-multiply",
        chapter: "fast",
        source: SURVEY.equation("3"),
        known_as: "Chinese remainder residues",
        code: include_str!("modular_multiply.code"),
        parameters: &[Parameter::U, Parameter::V, Parameter::BASE],
        events: &["modulus", "enough", "residues", "product", "lift"],
        notable: &["enough"],
        examples: &[
            Example("typical", "u=47&v=86"),
            Example("multiple", "u=77&v=65"),
            Example("longer", "u=31415&v=27182"),
        ],
        faults: &[Breakage { fault: TOO_FEW, example: "" }],
        claims: &[COPRIME, ENOUGH, RESIDUES, PRODUCT, LIFT, SO_FAR, RESULT],
        proof: include_str!("modular_multiply.proof"),
        poster: 11,
    };

    fn work(form: &Form) -> f64 {
        (form.bits("u") + form.bits("v")) as f64
            * (form.length("u") + form.length("v") + 500.0)
            * (1.0 + 8.0 / form.base.bits())
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        fits_a_trace(
            form,
            "u",
            0.0,
            (form.bits("u") + form.bits("v")) as f64 * (form.length("u") + form.length("v")) / 4.0,
        )
    }

    fn run(form: &Form, rec: &mut impl Recorder<Self::Step>) -> Vec<Datum> {
        results![modular::multiply(form.natural("u"), form.natural("v"), form.base, rec)]
    }

    fn cost(_: &Form) -> Cost {
        Cost::proved(OURS, "T ≤ ℓ(m)·(15·ℓ(Q)·(ℓ(m_i) + 1) + 9)")
    }

    fn cue(now: &Now<Self>) -> Cue {
        match now.step {
            ModularStep::Start => Cue { lines: &["first"], claims: &[SO_FAR], ..NONE_JOINED },
            ModularStep::Modulus { i, is_enough, .. } => Cue {
                phase: "moduli",
                depth: usize::from(!is_enough),
                lines: if *i == 0 { &["first"] } else { &["modulus"] },
                claims: if *is_enough { &[COPRIME, ENOUGH, SO_FAR] } else { &[COPRIME, SO_FAR] },
                ..NONE_JOINED
            },
            ModularStep::Residues { .. } => Cue {
                phase: "residues",
                lines: &["each", "residues"],
                claims: &[RESIDUES, SO_FAR],
                question: Some(Question::values("ask-residues", &["x_i", "y_i"], &[RESIDUES])),
                ..NONE_JOINED
            },
            ModularStep::Product { .. } => Cue {
                phase: "residues",
                depth: 1,
                lines: &["product"],
                claims: &[PRODUCT, SO_FAR],
                question: Some(Question::values("ask-product", &["z_i"], &[PRODUCT])),
                ..NONE_JOINED
            },
            ModularStep::Lift { .. } => Cue {
                phase: "lift",
                depth: 1,
                lines: &["again", "multiple", "lift"],
                claims: &[LIFT, SO_FAR],
                ..JOINED
            },
            ModularStep::Done => Cue {
                phase: "done",
                lines: &["return"],
                // At the last step the trace's M is the count of multiplications.
                reading: &[("M", "M′·m_i"), ("M′", "M′·m_i")],
                claims: &[RESULT, SO_FAR],
                ..JOINED
            },
        }
    }

    fn figure(page: &Page<Self>) -> Figure {
        figure::figure(page)
    }
}
