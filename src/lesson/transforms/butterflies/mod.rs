//! The network of butterflies that every transform here is made of. A lesson joins `fft.code` to its
//! own text with `concat!`, and `fft.proof` to its proof, and calls `FFT(a, omega)`.

mod circle;
mod close_up;
mod network;
mod reversal;
mod stages;

pub use circle::{Hands, roots};
pub use close_up::{LAST_STAGE, close_up};
pub use network::{Naming, network};
pub use reversal::reversal;
pub use stages::Stages;

use crate::algorithm::transform::NetworkStep;
use crate::lesson::prelude::*;

pub const BUTTERFLY: Claim =
    Claim::new("butterfly", IVANOVIC.whole(), "a_i ≡ x′ + z·y′, a_(i+h) ≡ x′ − z·y′");
pub const BLOCK: Claim = Claim::invariant("block", IVANOVIC.whole(), "a_i ≡ ∑_j p_(f+j·s)·ω^(j·k·s)");
pub const PLACED: Claim = Claim::invariant("placed", OURS, "a_o ≡ p_f, a_(o+h) ≡ p_(f+s)");
pub const HALVES: Claim =
    Claim::invariant("halves", OURS, "a_o ≡ ∑_j p_(f+2·j·s), a_(o+h) ≡ ∑_j p_(f+s+2·j·s)");

/// It is true of the entries 0 to 3, which are all that is asked about.
const MIRRORED: Claim = Claim::new("mirrored", OURS, "j′ = (j mod 2)·ℓ(p)/2 + ⌊j/2⌋·ℓ(p)/4");
const LEAST_LENGTH: Claim =
    Claim::new("least-length", OURS, "n = 2^(lg(n)), ℓ(u) + ℓ(v) − 1 ≤ n < 2·max(ℓ(u) + ℓ(v) − 1, 2)");

pub const ASK_LENGTH: Question = Question {
    trivial: &["n ≤ 2"],
    slips: &[
        Slip("slip-no-power", &["ℓ(u) + ℓ(v) − 1"]),
        Slip("slip-no-room", &["2^(lg(2·max(ℓ(u), ℓ(v)) − 1))"]),
    ],
    ..Question::further("ask-points", &["n"], &[LEAST_LENGTH])
};
/// Entry 3 shows more of the rule than entry 1, but in a list of four it stays where it is.
pub const ASK_PLACE: Question = Question {
    letting: &[("j", "1 + 2·min(⌊ℓ(p)/8⌋, 1)"), ("j′", "(j mod 2)·ℓ(p)/2 + ⌊j/2⌋·ℓ(p)/4")],
    trivial: &["ℓ(p) < 4"],
    slips: &[Slip("slip-list-reversed", &["ℓ(p) − 1 − j"])],
    ..Question::further("ask-place", &["j′"], &[MIRRORED])
};
pub const ASK_BUTTERFLY: Question = Question {
    trivial: &["y′ = 0"],
    slips: &[Slip("slip-no-root", &["x′ + y′", "x′ − y′"])],
    ..Question::values("ask-butterfly", &["a_i", "a_(i+h)"], &[BUTTERFLY])
};

/// The lesson adds the phase and the depth.
pub fn cue(step: &NetworkStep) -> Cue {
    match step {
        NetworkStep::Reorder { .. } => Cue {
            lines: &["fft-length", "fft-reorder"],
            ghosts: &[("o", "0"), ("h", "1"), ("f", "0"), ("s", "⌈ℓ(p)/2⌉")],
            claims: &[PLACED],
            question: Some(ASK_PLACE),
            ..Cue::PLAIN
        },
        NetworkStep::Stage { .. } => Cue {
            lines: &["stage"],
            ghosts: &[("f", "0"), ("s", "ℓ(p)/(2·h)")],
            claims: &[HALVES],
            ..Cue::PLAIN
        },
        NetworkStep::Butterfly { .. } => Cue {
            lines: &["twiddle", "butterfly"],
            reading: &[("t", "z·y′")],
            claims: &[BUTTERFLY, BLOCK],
            question: Some(ASK_BUTTERFLY),
            ..Cue::PLAIN
        },
    }
}

/// The loops that a step is inside of, within its transform.
pub fn depth(step: &NetworkStep) -> usize {
    match step {
        NetworkStep::Reorder { .. } => 0,
        NetworkStep::Stage { .. } => 1,
        NetworkStep::Butterfly { .. } => 2,
    }
}
