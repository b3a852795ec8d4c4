//! What each step of a long division means.

use super::Divide;
use super::tableau::Tableau;
use crate::algorithm::divide::DivideStep;
use crate::lesson::prelude::*;
use crate::number::Base;

const NORMAL: Claim = Claim::new("normal", SINGER.equation("1.5.32"), "⌊b/2⌋ ≤ v_m ≤ b − 1");
const SCALED: Claim = Claim::new("scaled", SINGER.theorem("1.5.2"), "u = d·U, v = d·V, ℓ(v) = ℓ(V)");
const SO_FAR: Claim = Claim::invariant("so-far", OURS, "u_(n…i) = q_(n…i+1)·b·v + u′");
const WRITTEN: Claim = Claim { formula: "u_(n…i) = q_(n…i)·v + r", ..SO_FAR };
const FITS: Claim = Claim::new("fits", SINGER.equation("1.5.12"), "u′ < b·v");
const LOWER: Claim = Claim::line("lower", SINGER.algorithm("1.5.6"), "q̂ = ⌊(u′_(m+1)·b + u′_m)/(v_m + 1)⌋");
const UPPER: Claim =
    Claim::line("upper", SINGER.algorithm("1.5.7"), "q̂ = min(⌊(u′_(m+1)·b + u′_m)/v_m⌋, b − 1)");
const LARGEST: Claim = Claim::new("largest", SINGER.algorithm("1.5.2"), "q̂·v ≤ u′ < (q̂ + 1)·v");
const GAP: Claim = Claim::new("gap", SINGER.equation("1.5.36"), "q̂_U − q̂_L ≤ 2");
const SMALL_GAP: Claim = Claim::new("small-gap", SINGER.equation("1.5.36"), "q̂_U − q̂_L ≤ 1");
const BRACKET: Claim = Claim::new("bracket", SINGER.equation("1.5.25"), "q̂_L ≤ q_i ≤ q̂_U");
const WITHIN: Claim = Claim::new("within", OURS, "q̂_L ≤ q̂ ≤ q̂_U");
const TEST: Claim = Claim::new("test", SINGER.equation("1.5.44"), "(q̂ + 1)·v_(m…m−1) > u′_(m+1…m−1)");
const KNUTH: Claim = Claim::new("knuth", SINGER.theorem("1.5.5"), "q_i ≤ q̂ ≤ q_i + 1");
const RARE: Claim = Claim::new("rare", SINGER.theorem("1.5.5"), "b·(u′ mod v) ≥ (b − 2)·v");
const BALANCE: Claim = Claim::new("balance", SINGER.algorithm("1.5.5"), "u′ = q̂·v + r");
const REMAINDER: Claim = Claim::new("remainder", SINGER.equation("1.5.7"), "0 ≤ r < v");
const DIVIDED: Claim = Claim::new("divided", SINGER.equation("1.5.7"), "u′ = q_i·v + r, 0 ≤ r < v");
const DIGIT: Claim = Claim::new("digit", SINGER.equation("1.5.10"), "0 ≤ q_i < b");
const RESULT: Claim = Claim::new("result", SINGER.equation("1.5.4"), "u = q·v + r, 0 ≤ r < v");

pub const CLAIMS: &[Claim] = &[
    NORMAL, SCALED, SO_FAR, FITS, LOWER, UPPER, LARGEST, GAP, SMALL_GAP, BRACKET, WITHIN, TEST, KNUTH, RARE,
    BALANCE, REMAINDER, DIVIDED, DIGIT, RESULT,
];

const ASK_LOWER: Question = Question {
    slips: &[Slip("slip-no-plus-one", &["⌊u′_(m+1…m)/v_m⌋"]), Slip("slip-true-digit", &["⌊u′/v⌋"])],
    sequel: &[("r", "u′ − q̂·v")],
    ..Question::values("ask-lower", &["q̂"], &[LOWER])
};

const ASK_UPPER: Question = Question {
    slips: &[
        Slip("slip-uncapped", &["⌊u′_(m+1…m)/v_m⌋"]),
        Slip("slip-plus-one", &["⌊u′_(m+1…m)/(v_m + 1)⌋"]),
        Slip("slip-true-digit", &["⌊u′/v⌋"]),
    ],
    sequel: &[("r", "u′ − q̂·v")],
    ..Question::values("ask-upper", &["q̂"], &[UPPER])
};

const fn asking_which_way(right: usize) -> Option<Question> {
    Some(Question::choice("ask-correct", Correction::ALL, right, &[REMAINDER]))
}
const IS_LOWERED: Option<Question> = asking_which_way(0);
const STAYS: Option<Question> = asking_which_way(1);
const IS_RAISED: Option<Question> = asking_which_way(2);

/// Until the digit is written, the claims speak of its true value.
const TRUE_DIGIT: &[(&str, &str)] = &[("q_i", "⌊u′/v⌋")];

/// Until the subtraction the code's r is the last remainder, where the tableau's already has the new digit.
const OLD_REMAINDER: (&str, &str) = ("r", "⌊u′/b⌋");
/// The trace ends on the operands as given, and the code still holds them times d.
const STILL_SCALED: &[(&str, &str)] = &[("u", "⌊b/(v_(deg(v)) + 1)⌋·u"), ("v", "⌊b/(v_(deg(v)) + 1)⌋·v")];

/// The invariant needs only some place n above which u has no digit.
const TOP: (&str, &str) = ("n", "ℓ(u)");
/// What the invariant speaks of before the loop, as the code is about to set it.
const UNSTARTED: &[(&str, &str)] =
    &[TOP, ("m", "deg(v)"), ("d", "1"), ("i", "max(n − m, 0)"), ("q", "0"), ("r", "u_(n…i)")];
const JUST_SCALED: &[(&str, &str)] = &[("n", "ℓ(U)"), ("i", "n − m"), ("q", "0"), ("r", "u_(n…i)")];
/// Where Knuth's test comes to rest, whatever a fault has since done to q̂.
const TESTED: (&str, &str) = ("q̂_K", "min(q̂_U, ⌊u′_(m+1…m−1)/v_(m…m−1)⌋)");

pub fn of(now: &Now<Divide>) -> Cue {
    let (tableau, base) = (now.extra, now.form.base);
    let (is_exact, is_small_base) = (now.variant == "exact", base.get() <= 4);
    let digit = Cue { phase: "digit", round: tableau.i, ghosts: &[TOP], ..Cue::PLAIN };
    let inner = Cue { depth: 1, ..digit };
    let short =
        Cue { lines: &["short"], ghosts: &[TOP, ("i", "0")], claims: &[RESULT, WRITTEN], ..Cue::PLAIN };
    let end = Cue {
        phase: "done",
        lines: &["return"],
        reading: if tableau.d > 1 { STILL_SCALED } else { &[] },
        ..short
    };
    match now.step {
        DivideStep::Start => Cue {
            lines: &["short"],
            saying: is_exact.then_some("start-exact"),
            ghosts: UNSTARTED,
            claims: &[WRITTEN],
            ..Cue::PLAIN
        },
        DivideStep::Short => short,
        DivideStep::Normalize { .. } => Cue {
            lines: &["normalize"],
            ghosts: JUST_SCALED,
            claims: &[NORMAL, SCALED, WRITTEN],
            opens: &["normalize?v=V"],
            ..Cue::PLAIN
        },
        DivideStep::BringDown { i, .. } => Cue {
            lines: &["digits", "bring-down"],
            reading: &[OLD_REMAINDER],
            saying: (i + 1 == tableau.q.len()).then_some("first-part"),
            ghosts: &[],
            claims: &[FITS, SO_FAR],
            ..digit
        },
        DivideStep::Estimate { .. } => estimating(tableau, base, inner),
        DivideStep::Search { .. } => Cue {
            lines: &["range", "search"],
            reading: &[OLD_REMAINDER, ("h", "q̂ + 1")],
            letting: TRUE_DIGIT,
            claims: &[LARGEST, BRACKET, SO_FAR],
            question: Some(Question::values("ask-search", &["q̂"], &[LARGEST])),
            ..inner
        },
        DivideStep::Refine { .. } => Cue {
            lines: &["refine"],
            reading: &[OLD_REMAINDER, ("r̂", "u′_(m+1…m) − (q̂ + 1)·v_m")],
            claims: &[TEST, WITHIN, SO_FAR],
            ..inner
        },
        DivideStep::Subtract { .. } => Cue {
            lines: &["subtract"],
            letting: TRUE_DIGIT,
            claims: if now.variant == "knuth" {
                &[BALANCE, BRACKET, KNUTH, SO_FAR]
            } else {
                &[BALANCE, BRACKET, SO_FAR]
            },
            opens: &["multiply-digit?u=v&v=q̂"],
            ..inner
        },
        DivideStep::Correct { was_negative, added, .. } => Cue {
            lines: correcting_line(*was_negative),
            saying: Some(if *added { "correct-down" } else { "correct-up" }),
            claims: if is_small_base {
                &[BALANCE, WITHIN, SMALL_GAP, SO_FAR]
            } else {
                &[BALANCE, WITHIN, GAP, SO_FAR]
            },
            question: if *added { IS_LOWERED } else { IS_RAISED },
            ..inner
        },
        DivideStep::AddBack { .. } => Cue {
            lines: &["add-back"],
            ghosts: &[TOP, TESTED],
            claims: &[BALANCE, RARE, SO_FAR],
            question: IS_LOWERED,
            ..inner
        },
        DivideStep::Digit { q, .. } => Cue {
            lines: &["digit"],
            claims: &[DIVIDED, DIGIT, BRACKET, WRITTEN],
            question: STAYS.filter(|_| *q > 0 && !is_exact),
            ..digit
        },
        DivideStep::Unnormalize { .. } => {
            Cue { lines: &["unnormalize"], opens: &["divide-digit?u=r·d&v=d"], ..end }
        }
        DivideStep::Done if tableau.q.is_empty() => Cue { phase: "done", ..short },
        DivideStep::Done => end,
        DivideStep::Stuck => Cue {
            phase: "done",
            lines: correcting_line(tableau.r.is_negative()),
            ghosts: &[TOP],
            claims: &[REMAINDER, SO_FAR],
            ..Cue::PLAIN
        },
    }
}

fn estimating(tableau: &Tableau, base: Base, inner: Cue) -> Cue {
    let is_small_base = base.get() <= 4;
    let estimate = Cue { reading: &[OLD_REMAINDER], opens: &["quotient-digit?u=u′&v=v"], ..inner };
    if tableau.rounds_up {
        Cue {
            lines: &["lower"],
            saying: Some("estimate-lower"),
            claims: if is_small_base { &[LOWER, SMALL_GAP, SO_FAR] } else { &[LOWER, GAP, SO_FAR] },
            question: Some(ASK_LOWER),
            ..estimate
        }
    } else {
        Cue {
            lines: &["upper"],
            saying: Some(if tableau.is_capped(base) { "estimate-capped" } else { "estimate-upper" }),
            claims: if is_small_base { &[UPPER, SMALL_GAP, SO_FAR] } else { &[UPPER, GAP, SO_FAR] },
            question: Some(ASK_UPPER),
            ..estimate
        }
    }
}

fn correcting_line(is_negative: bool) -> &'static [&'static str] {
    if is_negative { &["add-back"] } else { &["raise"] }
}
