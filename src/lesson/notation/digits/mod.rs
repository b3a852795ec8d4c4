mod figure;

use crate::algorithm::notation::{self, DigitsStep, STOP_EARLY};
use crate::lesson::prelude::*;
use crate::number::{Base, from_big};
use crate::trace::list;

const SPLIT: Claim = Claim::new("split", SINGER.equation("1.1.6"), "q = q′·b + d_i, 0 ≤ d_i < b");
const PLACE: Claim = Claim::new("place", SINGER.equation("1.1.13"), "d_i = ⌊u/b^i⌋ mod b");
const HORNER: Claim = Claim::invariant("horner", SINGER.equation("1.1.11"), "h = ⌊u/b^i⌋");
const QUOTIENT: Claim = Claim::invariant("quotient", SINGER.equation("1.1.11"), "q′ = ⌊u/b^(i+1)⌋");
const LENGTH: Claim = Claim::new("length", SINGER.equation("1.1.14"), "b^(n−1) ≤ u < b^n");
const RATIO: Claim = Claim::new("ratio", SINGER.equation("1.1.21"), "λ/2 < n/ℓ(u) < λ + 1");
const EXPANDED: Claim = Claim::new("result", SINGER.equation("1.1.1"), "u = ∑_j digits_j·b^j");
/// The same by Horner's scheme, since thousands of powers would be slow.
const RESULT: Claim = Claim::new("result", SINGER.theorem("1.1.1"), "u = digits(b)");

/// After the divisions, the code's q is the last quotient.
const DIVIDED: &[(&str, &str)] = &[("q", "q′")];

pub struct DigitsLesson;

impl Lesson for DigitsLesson {
    type Step = DigitsStep;
    type Extra = ();

    const ABOUT: About = About {
        id: "digits",
        chapter: "notation",
        source: SINGER.section("1.1"),
        known_as: "base conversion Horner",
        code: include_str!("digits.code"),
        parameters: &[Parameter::U, Parameter::BASE],
        events: &["divide", "length", "horner"],
        notable: &["length"],
        examples: &[
            Example("typical", "u=2026&base=7"),
            Example("binary", "u=45&base=2"),
            Example("bytes", "u=2^56-256&base=256"),
        ],
        faults: &[Breakage { fault: STOP_EARLY, example: "u=2026&base=7" }],
        claims: &[QUOTIENT, SPLIT, PLACE, HORNER, LENGTH, RATIO, EXPANDED, RESULT],
        proof: include_str!("digits.proof"),
        poster: 3,
    };

    fn work(form: &Form) -> f64 {
        form.length("u") * (form.bits("u") as f64 + 200.0)
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        fits_a_trace(form, "u", 0.0, form.length("u") * form.bits("u") as f64 * 0.6)
    }

    fn result_names(_: &Form) -> &'static [&'static str] {
        &["digits"]
    }

    fn run(form: &Form, rec: &mut impl Recorder<Self::Step>) -> Vec<Datum> {
        let d = notation::digits(&from_big(&form.value("u"), Base::TEN), form.base, rec);
        notation::horner(&d, form.base, rec);
        results![list(&d)]
    }

    fn given(form: &Form, _: Scope) -> Scope {
        Scope::new(Base::TEN).set("b", form.base.get()).digits("u", &from_big(&form.value("u"), Base::TEN))
    }

    fn variables(now: &Now<Self>) -> Scope {
        let scope = now.scope.clone();
        if !matches!(now.step, DigitsStep::Length { .. }) || scope.bears_out("u < 10") {
            return scope;
        }
        // log_b 10, cut to three decimals. The millionth keeps rounding from turning 1 into 0.999.
        scope.set("λ", (1000.0 * 10f64.log(now.form.base.get() as f64) + 1e-6).floor() / 1000.0)
    }

    fn cost(_: &Form) -> Cost {
        Cost::proved(OURS, "T ≤ ℓ(digits)·(ℓ(u)·(5·ℓ(b) + 4) + 3·ℓ(b) + 1)")
    }

    fn cue(now: &Now<Self>) -> Cue {
        const COUNTED: Cue = Cue { phase: "length", lines: &["length"], reading: DIVIDED, ..Cue::PLAIN };
        match now.step {
            DigitsStep::Start => Cue {
                lines: &["begin"],
                ghosts: &[("i", "−1"), ("q′", "u")],
                claims: &[QUOTIENT],
                ..Cue::PLAIN
            },
            DigitsStep::Divide { .. } => Cue {
                phase: "divide",
                depth: 1,
                lines: &["while", "divide"],
                claims: &[SPLIT, PLACE, QUOTIENT],
                question: Some(Question::values("ask-divide", &["q′", "d_i"], &[SPLIT])),
                ..Cue::PLAIN
            },
            // The lower bound on the ratio needs two decimal digits.
            DigitsStep::Length { .. } if now.scope.bears_out("u < 10") => {
                Cue { claims: &[LENGTH, QUOTIENT], ..COUNTED }
            }
            DigitsStep::Length { .. } => Cue { claims: &[LENGTH, RATIO, QUOTIENT], ..COUNTED },
            DigitsStep::Horner { .. } => Cue {
                phase: "back",
                depth: 1,
                lines: &["back", "horner"],
                reading: DIVIDED,
                claims: &[HORNER],
                question: Some(Question::values("ask-horner", &["h"], &[HORNER])),
                ..Cue::PLAIN
            },
            DigitsStep::Done => {
                let is_zero = now.scope.bears_out("u = 0");
                Cue {
                    phase: "done",
                    lines: &["return"],
                    reading: if now.scope.named("q′").is_some() { DIVIDED } else { &[] },
                    ghosts: if now.scope.named("h").is_some() { &[] } else { &[("i", "0"), ("h", "0")] },
                    claims: if !is_zero && now.scope.bears_out("ℓ(u) < 16") {
                        &[EXPANDED, HORNER]
                    } else {
                        &[RESULT, HORNER]
                    },
                    ..Cue::PLAIN
                }
            }
        }
    }

    fn figure(page: &Page<Self>) -> Figure {
        figure::figure(page)
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use crate::request::Request;

    #[test]
    fn the_logarithm_of_ten_to_base_ten_is_one() {
        let trace = crate::trace(&Request::from_link("digits?u=2026&base=10")).unwrap();
        assert!(trace.explain(5).scope.bears_out("λ = 1"));
    }
}
