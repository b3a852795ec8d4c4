use crate::algorithm::divide::{self, NO_CORRECTION, ReciprocalStep};
use crate::lesson::prelude::*;
use crate::lesson::tangents::{Approach, Tangent, against};
use crate::number::Base;

const SQUARED: Claim = Claim::new("squared", SINGER.equation("1.6.33"), "e′ = x·e^2");
const NEAR: Claim = Claim::new("near", SINGER.equation("1.6.45"), "0 ≤ 2^(2·p−1) − s·x/2^(p−1) < 2^(p+1)");
const FLOOR: Claim = Claim::invariant("floor", SINGER.equation("1.6.41"), "w = ⌊2^(2·p−1)/x⌋");
/// The same for the round before, while this one is not yet corrected.
const FLOOR_BEFORE: Claim = Claim { formula: "w′ = ⌊2^(p−1)/⌊x/2^(p/2)⌋⌋", ..FLOOR };
const REMAINDER: Claim = Claim::new("remainder", SINGER.equation("1.6.42"), "x·w = 2^(2·p−1) − r, 0 ≤ r < x");
const SMALL: Claim = Claim::new("small", SINGER.equation("1.6.46"), "k < 6");
const STEP: Claim = Claim::new("step", SINGER.equation("1.6.43"), "w = ⌊(w′·2^(3·p/2) − x·w′^2)/2^(p−1)⌋");
const RESULT: Claim = Claim::new("result", SINGER.equation("1.6.39"), "w = ⌊2^(2·m−1)/v⌋");

/// The errors as approximations of 1/x, before and after the step.
const ERRORS: &[(&str, &str)] = &[("e", "1/x − w′/2^(3·p/2−1)"), ("e′", "1/x − s/2^(3·p−2)")];

pub struct Reciprocal;

impl Lesson for Reciprocal {
    type Step = ReciprocalStep;
    type Extra = ();

    const ABOUT: About = About {
        id: "reciprocal",
        chapter: "newton",
        source: SINGER.algorithm("1.6.3"),
        known_as: "NREC 1.6.4",
        code: include_str!("reciprocal.code"),
        parameters: &[Parameter::V],
        events: &["begin", "newton", "exact", "correct"],
        notable: &["correct"],
        examples: &[
            Example("typical", "v=153"),
            Example("sixteen", "v=40503"),
            Example("odd", "v=1001"),
            Example("power", "v=128"),
        ],
        faults: &[Breakage { fault: NO_CORRECTION, example: "v=141" }],
        claims: &[SQUARED, NEAR, FLOOR, REMAINDER, SMALL, RESULT],
        proof: include_str!("reciprocal.proof"),
        poster: 4,
    };

    fn work(form: &Form) -> f64 {
        60.0 * form.length("v").powf(1.585)
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        crate::lesson::division::has_divisor(form)
    }

    fn run(form: &Form, rec: &mut impl Recorder<Self::Step>) -> Vec<Datum> {
        results![divide::reciprocal(form.natural("v"), rec)]
    }

    fn given(form: &Form, scope: Scope) -> Scope {
        scope.set("m", form.bits("v"))
    }

    fn cost(_: &Form) -> Cost {
        Cost::proved(OURS, "M ≤ n^2/128 + 6·lg(n)")
    }

    fn cue(now: &Now<Self>) -> Cue {
        match now.step {
            ReciprocalStep::Start => Cue {
                lines: &["return"],
                ghosts: &[("p", "1"), ("x", "⌊v/2^(m−1)⌋"), ("w", "2")],
                claims: &[FLOOR],
                ..Cue::PLAIN
            },
            ReciprocalStep::Begin { .. } => Cue { lines: &["pad", "begin"], claims: &[FLOOR], ..Cue::PLAIN },
            ReciprocalStep::Newton { p, .. } => Cue {
                phase: "bits",
                round: *p,
                lines: &["rounds", "leading", "newton"],
                letting: ERRORS,
                claims: &[SQUARED, NEAR, FLOOR_BEFORE],
                opens: &["karatsuba?u=w′^2&v=x"],
                question: Some(Question::values("ask-newton", &["w"], &[STEP])),
                ..Cue::PLAIN
            },
            ReciprocalStep::Correct { p, .. } => Cue {
                phase: "bits",
                round: *p,
                depth: 1,
                lines: &["remainder", "correct"],
                claims: &[FLOOR, REMAINDER, SMALL],
                question: Some(Question::values("ask-correct", &["w"], &[REMAINDER])),
                ..Cue::PLAIN
            },
            ReciprocalStep::Done => Cue {
                phase: "done",
                lines: &["unpad", "return"],
                ghosts: &[("p", "m"), ("x", "v")],
                claims: &[RESULT, FLOOR],
                ..Cue::PLAIN
            },
        }
    }

    fn figure(page: &Page<Self>) -> Figure {
        let m = page.at("m");
        let n = page.at_or("n", m);
        let p = if page.is_done { m } else { page.at_or("p", 0) };
        let mut rows =
            vec![page.bits("v", Role::V).shifted(n - m).looking(Look::Lit, m.saturating_sub(p)..m)];
        if page.has("w") {
            let truth = page.digits("⌊2^(n+m−1)/v⌋", Base::TWO);
            rows.extend(against(page, page.bits("w", Role::Result).shifted(n - p), &truth, n - p, "1/v"));
        }
        let digits = Columns { height: 3, ..Columns::new(Base::TWO, n + 1, n - p.max(1), rows) };
        approach(page, p).figure(page).above(0.64, Figure::new("bits", digits))
    }
}

/// With v scaled into [½, 1), its reciprocal lies in (1, 2]. `p` is the number of bits that w is for.
fn approach(page: &Page<Reciprocal>, p: usize) -> Approach {
    let rungs = page.rungs(|step| matches!(step, ReciprocalStep::Newton { .. }));
    let tangent = |rung: &Rung| Tangent {
        from: rung.board.exact("w′/2^(p/2−1)"),
        divisor: rung.board.exact("x/2^p"),
    };
    let tangents: Vec<_> = rungs.iter().map(tangent).collect();
    let (was, new) = match page.step {
        ReciprocalStep::Newton { .. } => (tangents.last().map(|tangent| tangent.from.clone()), 1),
        ReciprocalStep::Correct { k: 1.., .. } => (Some(page.exact("(w − k)/2^(p−1)")), 0),
        _ => (None, 0),
    };
    let now = page.has("w").then(|| (page.exact(&format!("w/2^{}", p - 1)), "w", page.sets("w")));
    Approach {
        v: page.exact("v/2^m"),
        goal: "1/v",
        radix: 2,
        places: p.max(1) as i32,
        tangents,
        new,
        now,
        was,
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use crate::request::Request;

    #[test]
    fn a_remainder_that_is_too_large_is_not_said_to_be_below_the_divisor() {
        let trace = crate::trace(&Request::from_link("reciprocal?v=153&fault=no-correction")).unwrap();
        let text = trace.step(7).unwrap().text;
        assert!(text.contains("fails at this step") && !text.contains("below"), "{text}");
    }

    #[test]
    fn a_reciprocal_of_the_leading_bits_is_not_passed_off_as_that_of_the_whole() {
        // For 1001₂ the reciprocal is 1110₂, and that of 10011001₂ begins with 1101₂.
        let trace = crate::trace(&Request::from_link("reciprocal?v=153")).unwrap();
        let text = trace.step(5).unwrap().text;
        assert!(text.contains("14") && text.contains("13"), "{text}");
    }
}
