//! The carries that end every multiplication by convolution. A lesson joins `carrying.code` to its
//! own text with `concat!`, and `carrying.proof` to its proof, and ends its main part
//! with `return carry(z)`.

use crate::algorithm::multiply::CarryStep;
use crate::lesson::prelude::*;

pub const COEFFICIENT: Claim = Claim::new("coefficient", BRISKI.section("4.1"), "z_k = ∑_j u_j·v_(k−j)");
pub const CARRY: Claim = Claim::new("carry", IVANOVIC.whole(), "c_k·b + w_k = z_k + c_(k−1)");
pub const CARRIED: Claim = Claim::invariant("carried", OURS, "c_k·b^(k+1) + w_(k…0) = Z(b)");
const DIGIT: Claim = Claim::new("digit", IVANOVIC.whole(), "0 ≤ w_k < b");

const ASK_COLUMN: Question = Question {
    trivial: &["z_k = 0"],
    slips: &[Slip("slip-no-carry", &["z_k mod b", "⌊z_k/b⌋"])],
    ..Question::values("ask-carrying", &["w_k", "c_k"], &[DIGIT, CARRY])
};

/// The phase of the carries. A lesson can put its step `done` in it too.
pub const CARRIES: Cue = Cue { phase: "carries", ..Cue::PLAIN };

pub fn cue(step: &CarryStep) -> Cue {
    match step {
        CarryStep::Coefficients { .. } => Cue {
            lines: &["carry-begin"],
            reading: &[("c", "0"), ("k", "0")],
            ghosts: &[("k", "−1"), ("Z", "0")],
            claims: &[CARRIED],
            ..CARRIES
        },
        CarryStep::Column { .. } => Cue {
            depth: 1,
            lines: &["carry-add", "carry-split"],
            reading: &[("c", "c_k")],
            saying: Some("carrying"),
            ghosts: &[("Z", "z_(k…0)")],
            claims: &[COEFFICIENT, CARRY, CARRIED],
            question: Some(ASK_COLUMN),
            ..CARRIES
        },
    }
}

/// The coefficients z between their carries c and the digits w, for a [`CarryStep`] or the step `done`.
pub fn figure(board: &Board) -> Figure {
    let width = board.len("u") + board.len("v");
    let column = board.sets("k").then(|| board.at("k"));
    let w = if board.is_done {
        board.row("w")
    } else {
        Row { fresh: false, ..board.row("w").from("z", 0).waiting(board.len("w")..width) }
    };
    // A product with zero has no coefficients.
    let rows = match board.len("z") {
        0 => vec![board.row("u"), board.row("v"), w.ruled(0..width.max(1))],
        _ => vec![board.carries("c"), board.row("z"), w.ruled(0..width)],
    };
    let hop = column.filter(|_| board.int("c_k") != 0).map(|k| Link::Hop(("c".into(), k)));
    Figure::new(
        "carries",
        Columns {
            numbered: true,
            banded: column.is_some(),
            links: hop.into_iter().collect(),
            caption: Some(board.show_if(column.is_some(), "z_k + c_(k−1) = c_k·b + w_k")),
            ..board.columns(width + 1, column.unwrap_or(0), rows)
        },
    )
}
