mod figure;

use super::{PRECISION, U};
use crate::algorithm::float::{self, Format, KEEP_REMAINDER, RealDigitsStep};
use crate::algorithm::multiply::product;
use crate::lesson::prelude::*;
use crate::number::{Float, Natural};
use crate::trace::Silent;

const SCALED: Claim = Claim::new("scaled", SINGER.equation("1.9.4"), "|u| = r/D·b^e, D ≤ b·r < b·D");
const WHOLE: Claim = Claim::new("whole", OURS, "|u| = h + r/D, r < D");
const DIGIT: Claim = Claim::new("next", OURS, "r′·b = d_i·D + r, 0 ≤ r < D");
const PLACE: Claim = Claim::new("place", OURS, "d_i = ⌊|u|·b^(i−e)⌋ mod b");
const SHORT: Claim = Claim::new("short", OURS, "|s| ≤ 10·|u|");
const RELATIVE: Claim = Claim::new("relative", OURS, "u ≠ 0 ⇒ |(u − w)/u| < b^(1−n)");
const RESULT: Claim = Claim::new("result", OURS, "|w| ≤ |u| < |w| + b^(e−n)");
const REST: Claim = Claim::invariant("rest", OURS, "|u|·b^(i−e) = q + r/D");

/// Ten copies of w, added in its format. It is only a test of w, so its work is not counted.
fn tenfold(w: &Float, format: Format, is_fixed: bool) -> Float {
    if is_fixed {
        // In fixed point, sums are exact.
        let mantissa = product(&w.mantissa, &Natural::of(10, format.base), format.base, &mut Silent);
        return Float { mantissa, ..*w };
    }
    (1..10).fold(w.clone(), |sum, _| float::add(&sum, w, format, &mut Silent))
}

pub struct RealDigits;

impl Lesson for RealDigits {
    type Step = RealDigitsStep;
    type Extra = ();

    const ABOUT: About = About {
        id: "real-digits",
        chapter: "reals",
        source: SINGER.theorem("1.9.1"),
        known_as: "fixed floating point period",
        code: include_str!("digits.code"),
        parameters: &[U, Parameter::BASE, PRECISION, Parameter::variant(&["floating", "fixed"])],
        events: &["scale", "whole", "digit", "period", "ends", "tenfold"],
        notable: &["ends", "period"],
        examples: &[
            Example("tenth", "u=0.1&base=2&precision=8"),
            Example("sevenths", "u=22/7&precision=8&variant=fixed"),
            Example("exact", "u=-0.15625&base=2&precision=5"),
        ],
        faults: &[Breakage { fault: KEEP_REMAINDER, example: "u=1/7" }],
        claims: &[SCALED, WHOLE, DIGIT, PLACE, SHORT, RELATIVE, RESULT, REST],
        proof: include_str!("digits.proof"),
        poster: 6,
    };

    fn work(form: &Form) -> f64 {
        10.0 * f64::from(form.count("precision")) * (form.length("u") + 30.0) + 3.0 * form.length("u").powi(2)
    }

    fn run(form: &Form, rec: &mut impl Recorder<Self::Step>) -> Vec<Datum> {
        let (format, is_fixed) = (super::format(form), form.variant() == "fixed");
        let w = if is_fixed { float::fixed } else { float::floating }(form.rational("u"), format, rec);
        rec.step(|| RealDigitsStep::Tenfold { s: tenfold(&w, format, is_fixed).value(format.n) });
        results![w.value(format.n)]
    }

    fn given(form: &Form, scope: Scope) -> Scope {
        scope.with_points().set("n", form.count("precision")).set("e", 0)
    }

    fn cost(form: &Form) -> Cost {
        if form.variant() == "fixed" {
            Cost::proved(OURS, "T ≤ (n + ℓ(h) + 1)·(32·ℓ(D) + 48)")
        } else if form.rational("u").is_zero() {
            Cost::proved(OURS, "T = 0")
        } else {
            Cost::proved(OURS, "T ≤ n·(32·ℓ(D) + 48)")
        }
    }

    fn cue(now: &Now<Self>) -> Cue {
        const WRITTEN: (&str, &str) = ("q", "⌊|u|·b^(i−e)⌋");
        const SPLIT: Cue = Cue { ghosts: &[("i", "0"), WRITTEN], ..Cue::PLAIN };
        // Until a remainder is found, it is all of u. In floating point, zero never gets one.
        let ghosts: &[_] = match now.scope.named("r") {
            Some(_) => &[WRITTEN],
            None => &[("i", "0"), ("q", "0"), ("r", "|u|"), ("D", "1")],
        };
        match now.step {
            RealDigitsStep::Start => Cue { ghosts, claims: &[REST], ..super::START },
            RealDigitsStep::Scale { .. } => Cue { lines: &["scale"], claims: &[SCALED, REST], ..SPLIT },
            RealDigitsStep::Whole { .. } => Cue { lines: &["whole"], claims: &[WHOLE, REST], ..SPLIT },
            RealDigitsStep::Digit { .. } => Cue {
                phase: "digits",
                depth: 1,
                lines: &["digits", "digit"],
                ghosts,
                claims: &[DIGIT, PLACE, REST],
                question: Some(Question::values("ask", &["d_i", "r"], &[DIGIT])),
                ..Cue::PLAIN
            },
            RealDigitsStep::Tenfold { .. } => {
                Cue { phase: "done", lines: &["tenfold"], ghosts, claims: &[SHORT, REST], ..Cue::PLAIN }
            }
            RealDigitsStep::Done => Cue {
                phase: "done",
                lines: &["return"],
                ghosts,
                claims: if now.variant == "floating" { &[RESULT, RELATIVE, REST] } else { &[RESULT, REST] },
                ..Cue::PLAIN
            },
        }
    }

    fn figure(page: &Page<Self>) -> Figure {
        figure::figure(page)
    }
}
