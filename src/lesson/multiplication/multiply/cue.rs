//! What each step of long multiplication means.

use super::{Multiply, ProductOrder};
use crate::algorithm::multiply::schoolbook::SchoolbookStep;
use crate::lesson::prelude::*;

const PRODUCT: Claim =
    Claim::new("product", SINGER.equation("1.4.23"), "c_i·b + w_(i+j) = w′_(i+j) + u_i·v_j + c_(i−1)");
const PREFIX: Claim =
    Claim::new("prefix", SINGER.equation("1.4.24"), "c_i·b^(i+1) + w_(i+j…j) = w′_(i+j…j) + v_j·u_(i…0)");
const WORD: Claim = Claim::new("word", SINGER.equation("1.4.27").corrected(), "t ≤ b^2 − 1, c_i ≤ b − 1");
const ROW: Claim = Claim::new("row", SINGER.equation("1.4.25"), "w = w′ + v_j·u·b^j");
const ROWS_BEFORE: Claim = Claim::new("rows-before", OURS, "w = u·v_(j−1…0)");
const ROWS_SO_FAR: Claim = Claim::new("rows-so-far", OURS, "w = u·v_(j…0)");
const SHIFTED: Claim = Claim::new("shifted", OURS, "w = u·v_(m…j+1)·b");
const PARTIAL: Claim = Claim::line("partial", SINGER.algorithm("1.4.6"), "p = u·v_j");
const SUM: Claim = Claim::line("sum", SINGER.algorithm("1.4.6"), "w = w′ + p");
const HORNER: Claim = Claim::new("horner", OURS, "w = u·v_(m…j)");
const GATHER: Claim = Claim::line("gather", OURS, "z_(i+j) = z′ + u_i·v_j");
const SETTLE: Claim = Claim::new("settle", OURS, "c_k·b + w_k = c_(k−1) + ∑_j v_j·u_(k−j)");
const FINAL: Claim = Claim::new("final", OURS, "w_(k…0) = u·v mod b^(k+1)");
const ROW_DIGIT: Claim = Claim::new("digit", SINGER.section("1.4"), "0 ≤ w_(i+j) < b");
const COLUMN_DIGIT: Claim = Claim::new("digit", SINGER.section("1.4"), "0 ≤ w_k < b");
const RESULT: Claim = Claim::new("result", SINGER.proposition("1.4.2"), "w = u·v");

// The invariant of each order, and the forms that it takes between the passes of a loop.
const BY_ROWS: Claim =
    Claim::invariant("invariant", OURS, "w + c_i·b^(i+j+1) = u·v_(j−1…0) + v_j·u_(i…0)·b^j");
const AFTER_ROW: Claim = Claim { formula: "w = u·v_(j−1…0) + v_j·u·b^j", ..BY_ROWS };
const BY_HORNER: Claim = Claim { formula: "w·b^j + u·v_(j−1…0) = u·v", ..BY_ROWS };
const AFTER_SHIFT: Claim = Claim { formula: "w·b^j + u·v_(j…0) = u·v", ..BY_ROWS };
const BY_COLUMNS: Claim = Claim::invariant(FINAL.id, FINAL.source, FINAL.formula);
const IN_COLUMN: Claim = Claim { formula: "w_(k−1…0) = u·v mod b^k", ..BY_COLUMNS };
const BY_SUMS: Claim = Claim { formula: "Z = u·v_(j−1…0) + v_j·u_(i…0)·b^j", ..BY_ROWS };
const CARRYING: Claim = Claim { formula: "w_(k…0) + (c_k + Y)·b^(k+1) = u·v", ..BY_ROWS };

pub const CLAIMS: &[Claim] = &[
    BY_ROWS,
    PRODUCT,
    PREFIX,
    WORD,
    ROW,
    ROWS_BEFORE,
    ROWS_SO_FAR,
    SHIFTED,
    PARTIAL,
    SUM,
    HORNER,
    GATHER,
    SETTLE,
    FINAL,
    RESULT,
];

const ASK_PRODUCT: Question = Question {
    trivial: &["min(u_i, v_j) ≤ 1, c_(i−1) = 0"],
    slips: &[
        Slip("slip-no-carry", &["(w′_(i+j) + u_i·v_j) mod b", "⌊(w′_(i+j) + u_i·v_j)/b⌋"]),
        Slip("slip-no-old-digit", &["(u_i·v_j + c_(i−1)) mod b", "⌊(u_i·v_j + c_(i−1))/b⌋"]),
    ],
    ..Question::values("ask-product", &["w_(i+j)", "c_i"], &[ROW_DIGIT, PRODUCT])
};

const IN_ROW: Cue = Cue { phase: "row", ..Cue::PLAIN };
const GATHERING: Cue = Cue { depth: 1, lines: &["digits", "gather"], ..IN_ROW };
const SETTLING: Cue = Cue {
    reading: &[("c", "c_k")],
    question: Some(Question::values("ask-settle", &["w_k", "c_k"], &[COLUMN_DIGIT, SETTLE])),
    ..Cue::PLAIN
};

pub fn of(now: &Now<Multiply>) -> Cue {
    let order = || ProductOrder::of(now.variant);
    let length = |name| now.form.natural(name).len();
    match *now.step {
        SchoolbookStep::Start => Cue { lines: &["zero"], ..first(order()) },
        SchoolbookStep::Row { j } => {
            let lines: &[_] = if j == 0 { &["word", "begin", "rows"] } else { &["rows"] };
            match order() {
                ProductOrder::Rows => Cue {
                    round: j,
                    lines,
                    ghosts: &[("i", "−1"), ("c_i", "0")],
                    claims: &[ROWS_BEFORE, BY_ROWS],
                    ..IN_ROW
                },
                _ => Cue {
                    round: j,
                    lines,
                    ghosts: &[("i", "−1"), ("Z", "z(b)")],
                    claims: &[BY_SUMS],
                    ..IN_ROW
                },
            }
        }
        SchoolbookStep::Product { i, j, overflows, .. } => Cue {
            round: j,
            depth: 1,
            lines: if i == 0 {
                &["no-carry", "digits", "total", "split"]
            } else {
                &["digits", "total", "split"]
            },
            reading: &[("c", "c_i")],
            letting: if overflows { &[("exact", "w′_(i+j) + u_i·v_j + c_(i−1)")] } else { &[] },
            claims: &[PRODUCT, PREFIX, WORD, BY_ROWS],
            question: Some(ASK_PRODUCT),
            ..IN_ROW
        },
        SchoolbookStep::RowEnd { j, .. } => Cue {
            round: j,
            lines: &["row-end"],
            reading: &[("c", "w_(ℓ(u)+j)")],
            ghosts: &[("k", "ℓ(u) + j")],
            claims: &[ROW, ROWS_SO_FAR, AFTER_ROW],
            ..IN_ROW
        },
        SchoolbookStep::Shift { j } => {
            let is_first = j + 1 == length("v");
            Cue {
                round: j,
                lines: if is_first { &["begin", "rows", "shift"] } else { &["rows", "shift"] },
                claims: &[SHIFTED, AFTER_SHIFT],
                opens: &["shift-left?u=⌊w/b⌋&power=1"],
                ..IN_ROW
            }
        }
        SchoolbookStep::Partial { j, .. } => Cue {
            round: j,
            depth: 1,
            lines: &["partial"],
            claims: &[PARTIAL, AFTER_SHIFT],
            opens: &["multiply-digit?u=u&v=v_j"],
            question: Some(Question::values("ask-partial", &["p"], &[PARTIAL])),
            ..IN_ROW
        },
        SchoolbookStep::Sum { j, .. } => Cue {
            round: j,
            lines: &["sum"],
            claims: &[SUM, HORNER, BY_HORNER],
            opens: &["add?u=w′&v=p&variant=short-carry"],
            question: Some(Question::values("ask-sum", &["w"], &[SUM])),
            ..IN_ROW
        },
        SchoolbookStep::Gather { i, j, overflows, .. } => {
            let letting: &[_] = if overflows { &[("exact", "z′ + u_i·v_j")] } else { &[] };
            let gathering = Cue { letting, ..GATHERING };
            if order() == ProductOrder::CarryLast {
                return Cue { round: j, ghosts: &[("Z", "z(b)")], claims: &[GATHER, BY_SUMS], ..gathering };
            }
            let lines: &[_] = match (i, j) {
                (0, 0) => &["word", "begin", "columns", "from-carry", "digits", "gather"],
                _ if j == 0 || i + 1 == length("u") => &["columns", "from-carry", "digits", "gather"],
                _ => GATHERING.lines,
            };
            Cue {
                phase: "column",
                round: i + j,
                lines,
                ghosts: &[("c_(k−1)", "⌊z_(k−1)/b⌋")],
                claims: &[GATHER, IN_COLUMN],
                ..gathering
            }
        }
        SchoolbookStep::Settle { k, .. } if order() == ProductOrder::Columns => {
            Cue { phase: "column", round: k, lines: &["settle"], claims: &[SETTLE, BY_COLUMNS], ..SETTLING }
        }
        SchoolbookStep::Settle { k, .. } => Cue {
            phase: "carries",
            lines: if k == 0 {
                &["no-carry", "columns", "total", "settle"]
            } else {
                &["columns", "total", "settle"]
            },
            ghosts: &[("y", "z_(ℓ(z)…k+1)"), ("Y", "y(b)")],
            claims: &[SETTLE, FINAL, CARRYING],
            ..SETTLING
        },
        SchoolbookStep::Done => {
            let returns_early = length("u") == 0 || length("v") == 0 && order() != ProductOrder::Horner;
            Cue { phase: "done", lines: if returns_early { &["zero"] } else { &["return"] }, ..last(order()) }
        }
    }
}

/// The invariant before any product.
fn first(order: ProductOrder) -> Cue {
    let (ghosts, claims): (&[_], &[_]) = match order {
        ProductOrder::Rows => (&[("j", "0"), ("i", "−1"), ("c_i", "0")], &[BY_ROWS]),
        ProductOrder::Horner => (&[("j", "ℓ(v)")], &[BY_HORNER]),
        ProductOrder::Columns => (&[("k", "−1")], &[BY_COLUMNS]),
        ProductOrder::CarryLast => (&[("j", "0"), ("i", "−1"), ("Z", "0")], &[BY_SUMS]),
    };
    Cue { ghosts, claims, ..Cue::PLAIN }
}

/// The result, and the invariant that it follows from.
fn last(order: ProductOrder) -> Cue {
    let (ghosts, claims): (&[_], &[_]) = match order {
        ProductOrder::Rows => (&[("j", "ℓ(v) − 1")], &[RESULT, AFTER_ROW]),
        ProductOrder::Horner => (&[("j", "0")], &[RESULT, BY_HORNER]),
        _ => (&[("k", "ℓ(u) + ℓ(v) − 1")], &[RESULT, BY_COLUMNS]),
    };
    Cue { ghosts, claims, ..Cue::PLAIN }
}
