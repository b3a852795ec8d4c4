use super::{KaratsubaLesson, method, parts};
use crate::algorithm::multiply::karatsuba::KaratsubaStep;
use crate::lesson::prelude::*;
use crate::number::Integer;
use std::rc::Rc;

const SPLIT: Claim = Claim::new("split", SINGER.equation("1.6.4"), "u = U_1·b^k + U_0, v = V_1·b^k + V_0");
const SUMS: Claim = Claim::line("sums", SINGER.equation("1.6.6"), "x = U_1 + U_0, y = V_1 + V_0");
const HALF: Claim = Claim::new("half", SINGER.equation("1.6.7"), "max(ℓ(x), ℓ(y)) ≤ n − k + 1");
const SAVING: Claim = Claim::new("saving", SINGER.equation("1.6.6"), "U_0·V_1 + U_1·V_0 = t_1 − t_2 − t_3");
const DIFFERENCE: Claim = Claim::line("middle", SINGER.equation("1.6.6"), "m = t_1 − t_2 − t_3");
const CROSSED: Claim = Claim::new("crossed", SINGER.equation("1.6.5"), "m = U_0·V_1 + U_1·V_0");
const COMBINE: Claim = Claim::new("combine", SINGER.equation("1.6.5"), "w = t_3·b^(2·k) + m·b^k + t_2");
const PRODUCT: Claim = Claim::invariant("product", SINGER.algorithm("1.6.1"), "w = u·v");
const RESULT: Claim = Claim::new("result", SINGER.algorithm("1.6.1"), "w = u·v");

// The invariant before the call returns. Each product of halves gives way to its computed value.
const EXPANDED: Claim = pending("u·v = U_1·V_1·b^(2·k) + (U_0·V_1 + U_1·V_0)·b^k + U_0·V_0");
const WITH_HIGH: Claim = pending("u·v = t_3·b^(2·k) + (U_0·V_1 + U_1·V_0)·b^k + x·y");
const WITH_SUMS: Claim = pending("u·v = t_3·b^(2·k) + (x·y − t_2 − t_3)·b^k + t_2");
const WITH_LOW: Claim = pending("u·v = t_3·b^(2·k) + (x·y + U_1·V_0)·b^k + t_2");
const WITH_CROSS: Claim = pending("u·v = t_3·b^(2·k) + (t_1 + x·y)·b^k + t_2");
const WITH_MIDDLE: Claim = pending("u·v = t_3·b^(2·k) + m·b^k + t_2");

const fn pending(formula: &'static str) -> Claim {
    Claim { formula, source: SINGER.equation("1.6.5"), ..PRODUCT }
}

/// The halves, before the first call has cut its operands.
const UNCUT: &[(&str, &str)] =
    &[("k", "⌊n/2⌋"), ("U_1", "⌊u/b^k⌋"), ("U_0", "u mod b^k"), ("V_1", "⌊v/b^k⌋"), ("V_0", "v mod b^k")];
/// The least h with n ≤ 2ʰ + 2.
const HALVINGS: (&str, &str) = ("h", "lg(max(2·n − 5, 1))");

pub const CLAIMS: &[Claim] = &[SPLIT, SUMS, HALF, SAVING, DIFFERENCE, CROSSED, COMBINE, PRODUCT, RESULT];

const ASK_DIRECT: Question = Question {
    trivial: &["max(u, v) < b", "min(u, v) ≤ 1"],
    ..Question::values("ask-direct", &["w"], &[PRODUCT])
};

const ASK_MIDDLE: Question = Question {
    trivial: &["min(U_1, U_0, V_1, V_0) ≤ 1"],
    slips: &[
        Slip("slip-unsubtracted", &["t_1"]),
        Slip("slip-half-subtracted", &["t_1 − t_2"]),
        Slip("slip-half-subtracted", &["t_1 − t_3"]),
    ],
    sequel: &[("w", "t_3·b^(2·k) + m·b^k + t_2")],
    ..Question::values("ask-middle", &["m"], &[DIFFERENCE])
};

const ASK_COMBINE: Question = Question {
    slips: &[
        Slip("slip-unshifted", &["t_3 + m + t_2"]),
        Slip("slip-high-low", &["t_2·b^(2·k) + m·b^k + t_3"]),
    ],
    ..Question::values("ask-combine", &["w"], &[COMBINE])
};

pub fn cue(now: &Now<KaratsubaLesson>) -> Cue {
    let (stack, parts) = (&now.extra.0, parts(now.variant));
    let phase = match now.step {
        _ if stack.len() > 1 => parts[stack[0].children.len()],
        KaratsubaStep::Start | KaratsubaStep::Split { .. } | KaratsubaStep::Direct { .. } => "start",
        _ => "combine",
    };
    // A call and its return belong to the caller, so that stepping over goes from one to the other.
    let in_caller = Cue { phase, depth: stack.len() - 1, ..Cue::PLAIN };
    let in_call = Cue { depth: stack.len(), ..in_caller };
    match now.step {
        KaratsubaStep::Start => Cue { lines: &["main"], ghosts: UNCUT, claims: &[EXPANDED], ..in_caller },
        KaratsubaStep::Direct { .. } => Cue {
            lines: &["direct"],
            claims: &[PRODUCT],
            opens: &["multiply?u=u&v=v"],
            question: Some(ASK_DIRECT),
            ..in_caller
        },
        KaratsubaStep::Split { .. } => {
            Cue { lines: &["size", "split-u", "split-v"], claims: &[SPLIT, EXPANDED], ..in_call }
        }
        KaratsubaStep::Call { .. } => {
            let index = stack[now.extra.focus()].children.len();
            Cue {
                lines: &parts[index..=index],
                choice: parts[index],
                claims: match parts[index] {
                    "high" => &[HALF, EXPANDED],
                    "low" => &[HALF, WITH_HIGH],
                    "sums" => &[SUMS, HALF, WITH_SUMS],
                    "low-high" => &[HALF, WITH_LOW],
                    _ => &[HALF, WITH_CROSS],
                },
                ..in_caller
            }
        }
        KaratsubaStep::Middle { middle } if now.variant == "three" => {
            let is_negative =
                |product: &Option<Rc<Integer>>| product.as_ref().is_some_and(|t| t.is_negative());
            let is_natural = !middle.is_negative()
                && !now.extra.top().children.iter().any(|call| is_negative(&call.product));
            Cue {
                lines: &["middle"],
                claims: &[SAVING, DIFFERENCE, WITH_MIDDLE],
                opens: if is_natural {
                    &["subtract?u=m + t_2 + t_3&v=t_2 + t_3&variant=short-carry"]
                } else {
                    &[]
                },
                question: Some(ASK_MIDDLE),
                ..in_call
            }
        }
        KaratsubaStep::Middle { .. } => Cue {
            lines: &["middle"],
            saying: Some("middle-four"),
            claims: &[CROSSED, WITH_MIDDLE],
            question: Some(Question::values("ask-middle", &["m"], &[CROSSED])),
            ..in_call
        },
        KaratsubaStep::Combine { .. } => {
            Cue { lines: &["combine"], claims: &[COMBINE, PRODUCT], question: Some(ASK_COMBINE), ..in_caller }
        }
        KaratsubaStep::Done => Cue {
            lines: &["main"],
            letting: &[("school", "ℓ(u)·ℓ(v)")],
            // The proof counts the digit products only if `cutoff = 1`; without the name, that is not met.
            ghosts: if method(now.form).cutoff == 1 { &[HALVINGS, ("cutoff", "1")] } else { &[HALVINGS] },
            claims: &[RESULT, PRODUCT],
            ..in_caller
        },
    }
}
