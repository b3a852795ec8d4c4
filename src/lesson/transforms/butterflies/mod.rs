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

/// The lesson adds the phase and the depth.
pub fn cue(step: &NetworkStep) -> Cue {
    match step {
        NetworkStep::Reorder { .. } => Cue {
            lines: &["fft-length", "fft-reorder"],
            ghosts: &[("o", "0"), ("h", "1"), ("f", "0"), ("s", "⌈ℓ(p)/2⌉")],
            claims: &[PLACED],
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
            question: Some(Question::values("ask-butterfly", &["a_i", "a_(i+h)"], &[BUTTERFLY])),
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
