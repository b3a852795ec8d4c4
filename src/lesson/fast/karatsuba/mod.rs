mod calls;
mod cue;
mod figure;
mod rectangle;

use crate::algorithm::multiply::CUTOFF;
use crate::algorithm::multiply::karatsuba::{Karatsuba, KaratsubaStep, Products, WRONG_SHIFT};
use crate::lesson::cutoff::{cutoff, has_cutoff};
use crate::lesson::prelude::*;
use crate::trace::MAX_STEPS;
use calls::CallStack;

pub struct KaratsubaLesson;

fn method(form: &Form) -> Karatsuba {
    let products = if form.variant() == "three" { Products::Three } else { Products::Four };
    Karatsuba { base: form.base, products, cutoff: cutoff(form, 1, CUTOFF) }
}

/// What each call of a split multiplies, in the order of calling.
fn parts(variant: &str) -> &'static [&'static str] {
    if variant == "three" { &["high", "low", "sums"] } else { &["high", "low", "low-high", "high-low"] }
}

impl Lesson for KaratsubaLesson {
    type Step = KaratsubaStep;
    type Extra = CallStack;

    const ABOUT: About = About {
        id: "karatsuba",
        chapter: "fast",
        source: SINGER.algorithm("1.6.1"),
        known_as: "NMULK0 1.6.1",
        code: include_str!("karatsuba.code"),
        parameters: &[
            Parameter::U,
            Parameter::V,
            Parameter::BASE,
            Parameter::variant(&["three", "four"]),
            Parameter::CUTOFF,
        ],
        events: &["split", "call", "grown-sum", "direct", "middle", "combine"],
        notable: &["grown-sum", "combine"],
        examples: &[
            Example("typical", "u=3122&v=1413"),
            Example("odd", "u=123&v=456"),
            Example("grown", "u=1234&v=5678"),
        ],
        faults: &[Breakage { fault: WRONG_SHIFT, example: "u=123&v=456" }],
        claims: cue::CLAIMS,
        proof: include_str!("karatsuba.proof"),
        poster: 31,
    };

    fn work(form: &Form) -> f64 {
        /// The additions and allocations of one call, in digit products.
        const PER_CALL: f64 = 250.0;
        let (u, v, cutoff) = (form.length("u"), form.length("v"), method(form).cutoff as f64);
        let (long, short) = (u.max(v), u.min(v));
        if short <= cutoff {
            return long * short;
        }
        let exponent = if form.variant() == "three" { 3f64.log2() } else { 2.0 };
        long / short * (short / cutoff).powf(exponent) * (cutoff * (cutoff + 20.0) + PER_CALL)
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        has_cutoff(form)
    }

    fn least_steps(form: &Form) -> usize {
        method(form).steps(form.natural("u"), form.natural("v"), MAX_STEPS)
    }

    fn chosen(form: &Form) -> Vec<(&'static str, u64)> {
        vec![("cutoff", method(form).cutoff as u64)]
    }

    fn run(form: &Form, rec: &mut impl Recorder<Self::Step>) -> Vec<Datum> {
        results![method(form).multiply(form.natural("u"), form.natural("v"), rec)]
    }

    fn cost(form: &Form) -> Cost {
        match method(form).products {
            Products::Three if method(form).cutoff == 1 => Cost::proved(OURS, "M ≤ 17·3^h"),
            Products::Three => Cost::guide(OURS, "M ≲ 17·cutoff·3^h"),
            Products::Four => Cost::proved(OURS, "M ≤ ℓ(u)·ℓ(v)"),
        }
    }

    fn apply(stack: &mut CallStack, step: &Self::Step, _: &Scope, form: &Form) {
        stack.apply(step, form);
    }

    fn weight(stack: &CallStack) -> usize {
        stack.weight()
    }

    /// Those of one call: the caller's while it makes a call, and else the innermost one's.
    fn variables(now: &Now<Self>) -> Scope {
        let (stack, scope) = (now.extra, Scope::new(now.form.base));
        match now.step {
            KaratsubaStep::Call { u, v, .. } => {
                stack.0[stack.focus()].variables(scope).digits("x", u).digits("y", v)
            }
            KaratsubaStep::Direct { .. } => {
                stack.top().variables(scope).set("cutoff", method(now.form).cutoff)
            }
            KaratsubaStep::Combine { shift, .. } => stack.top().variables(scope).set("shift", *shift),
            KaratsubaStep::Done => stack.top().variables(scope).set("M", now.counts.multiply),
            _ => stack.top().variables(scope),
        }
    }

    fn cue(now: &Now<Self>) -> Cue {
        cue::cue(now)
    }

    fn figure(page: &Page<Self>) -> Figure {
        figure::figure(page)
    }
}
