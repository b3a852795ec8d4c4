//! What the steps of the variant `copying` mean.

use super::VALUES;
use crate::algorithm::transform::CopyingStep;
use crate::lesson::prelude::*;
use crate::lesson::transforms::butterflies::{BUTTERFLY, HALVES};

pub const PARTED: Claim =
    Claim::invariant("parted", IVANOVIC.whole(), "a(ω^s) ≡ A(ω^(2·s)) + ω^s·B(ω^(2·s))");
pub const PAIR: Claim =
    Claim::invariant("pair", IVANOVIC.whole(), "â_k ≡ a(ω^(k·s)), â_(k+h) ≡ a(ω^((k+h)·s))");
const RETURNED: Claim = Claim { formula: "X_0 ≡ A(1), Y_0 ≡ B(1)", source: IVANOVIC.whole(), ..HALVES };
const WINGS: Claim = Claim { formula: "â_k ≡ x′ + z·y′, â_(k+h) ≡ x′ − z·y′", ..BUTTERFLY };

pub fn cue(step: &CopyingStep) -> Cue {
    // The trace's n is the whole length, and its z is that of the latest butterfly.
    const BEFORE_LOOP: Cue =
        Cue {
            phase: "calls", reading: &[("n", "2·h"), ("ω_n", "ω^s"), ("z", "1"), ("â", "")], ..Cue::PLAIN
        };
    match *step {
        CopyingStep::Part { s, .. } => Cue {
            depth: s.ilog2() as usize,
            lines: &["copy-even", "copy-odd"],
            saying: Some("part"),
            claims: &[PARTED],
            ..BEFORE_LOOP
        },
        CopyingStep::Resume { s, .. } => Cue {
            depth: s.ilog2() as usize,
            lines: &["call-odd"],
            saying: Some("join"),
            claims: &[RETURNED],
            ..BEFORE_LOOP
        },
        CopyingStep::Butterfly { s, .. } => Cue {
            depth: 1 + s.ilog2() as usize,
            lines: &["plus", "minus"],
            reading: &[("n", "2·h"), ("ω_n", "ω^s")],
            saying: Some("pair"),
            claims: &[WINGS, PAIR],
            question: Some(Question {
                trivial: &["y′ = 0"],
                ..Question::values("ask-butterfly", &["â_k", "â_(k+h)"], &[WINGS])
            }),
            ..BEFORE_LOOP
        },
        CopyingStep::Return { .. } => Cue {
            phase: "done",
            lines: &["transform"],
            saying: Some("returned"),
            claims: &[VALUES],
            ..Cue::PLAIN
        },
    }
}
