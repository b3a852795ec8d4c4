mod figure;

use crate::algorithm::multiply::toom::{SHORT_TABLE, Toom, ToomStep};
use crate::claim::Value;
use crate::lesson::cutoff::{cutoff, has_cutoff};
use crate::lesson::prelude::*;

const SPLIT: Claim =
    Claim::new("split", SINGER.equation("1.6.17"), "u = ∑_j U_j·b^(k·j), v = ∑_j V_j·b^(k·j)");
const VALUES: Claim =
    Claim::line("values", SINGER.algorithm("1.6.2"), "x_i = ∑_j U_j·i^j, y_i = ∑_j V_j·i^j");
const SHORT: Claim = Claim::new("short", SINGER.equation("1.6.21"), "max(x_i, y_i) < b^k·(2·r)^(r+1)");
const PRODUCT: Claim = Claim::new("product", SINGER.algorithm("1.6.2"), "z_i = U(i)·V(i)");
/// A long list is printed without its end, so the last entry has a claim of its own.
const LAST: Claim = Claim::new("last", SINGER.algorithm("1.6.2"), "d_(2·r) = Δ(z, i, 2·r − i)");
const DIFFERENCE: Claim = Claim::new("difference", SINGER.algorithm("1.6.2"), "D = diff(z, i, 2·r + 1)");
/// [`DIFFERENCE`] for just the entry that is asked for.
const TOP_DIFFERENCE: Claim = Claim { formula: "d_i = Δ(z, i)", ..DIFFERENCE };
const POSITIVE: Claim = Claim::new("positive", SINGER.section("1.6"), "least(d) ≥ 0");
const EXACT: Claim = Claim::new("exact", SINGER.algorithm("1.6.2"), "(i + 1)·(w − d_i) = w′·(b^k − i)");
const RESULT: Claim = Claim::new("result", SINGER.equation("1.6.18"), "w = u·v");

const GOAL: Claim = Claim::invariant("goal", SINGER.equation("1.6.18"), "u·v = U(b^k)·V(b^k)");
const UNCUT: Claim = Claim { formula: "u·v = u_(n−1…0)·v_(n−1…0)", ..GOAL };
const NESTED: Claim = Claim { formula: "u·v = S + w·B", source: SINGER.equation("1.6.20"), ..GOAL };
const RETURNED: Claim = Claim { formula: RESULT.formula, ..GOAL };

type Ghost = (&'static str, &'static str);

const LENGTH: Ghost = ("n", "max(ℓ(u), ℓ(v))");

/// F = i!, the binomial coefficient B of bᵏ over i, and the sum S of Newton's terms of order below i.
/// Formulas have no product over a range, so these are built up one order o at a time.
fn newton_terms(i: usize) -> &'static [Ghost] {
    const FIRST: [Ghost; 4] = [("S", "0"), ("B", "1"), ("o", "0"), ("F", "1")];
    const NEXT: [Ghost; 4] = [("S", "S + d_o·B"), ("B", "B·(b^k − o)/(o + 1)"), ("o", "o + 1"), ("F", "F·o")];
    /// r is at most 32 for any length below 2³⁶.
    static ORDERS: [[Ghost; 4]; 2 * 32 + 1] = {
        let mut orders = [NEXT; 2 * 32 + 1];
        orders[0] = FIRST;
        orders
    };
    ORDERS[..=i].as_flattened()
}

const ASK_VALUES: Question =
    Question { trivial: &["i = 0"], ..Question::values("ask-values", &["x_i", "y_i"], &[VALUES]) };

const ASK_DIFFERENCE: Question =
    Question { trivial: &["d_i = 0"], ..Question::values("ask-difference", &["d_i"], &[TOP_DIFFERENCE]) };

pub struct ToomLesson;

fn method(form: &Form) -> Toom {
    Toom {
        base: form.base,
        parts: (form.variant() == "fixed").then(|| form.count("parts") as usize),
        cutoff: cutoff(form, 2, 160),
    }
}

impl Lesson for ToomLesson {
    type Step = ToomStep;
    type Extra = ();

    const FORESEEN: &[&str] = &["U", "V"];
    const ABOUT: About = About {
        id: "toom",
        chapter: "fast",
        source: SINGER.algorithm("1.6.2"),
        known_as: "NMULR0 Toom-Cook",
        code: include_str!("toom.code"),
        parameters: &[
            Parameter::U,
            Parameter::V,
            Parameter::BASE,
            Parameter::variant(&["fixed", "growing"]),
            Parameter::count("parts", 2, 6, 3),
            Parameter::CUTOFF,
        ],
        events: &["direct", "split", "evaluate", "product", "difference", "horner"],
        notable: &["product"],
        examples: &[
            Example("typical", "u=123456&v=654321"),
            Example("two", "u=1234&v=2341&parts=2"),
            Example("zeros", "u=100000000&v=123456789"),
            Example("long", "u=3^42&v=7^23&variant=growing"),
        ],
        faults: &[Breakage { fault: SHORT_TABLE, example: "" }],
        claims: &[SPLIT, VALUES, SHORT, PRODUCT, LAST, DIFFERENCE, POSITIVE, EXACT, GOAL, RESULT],
        proof: include_str!("toom.proof"),
        poster: 9,
    };

    fn work(form: &Form) -> f64 {
        let (method, short) = (method(form), form.length("u").min(form.length("v")));
        let (mut n, mut calls, mut work) = (form.length("u").max(form.length("v")), 1.0, 0.0);
        while n.min(short) > method.cutoff as f64 {
            let parts = method.parts(n as usize) as f64;
            let next = (n / parts).ceil() + ((parts - 1.0) * (2.0 * parts).log2() / form.base.bits()).ceil();
            if next >= n {
                break;
            }
            (work, calls, n) =
                (work + calls * parts * (20.0 * n + 600.0 * parts), calls * (2.0 * parts - 1.0), next);
        }
        work + calls * n * n.min(short)
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        has_cutoff(form)
    }

    fn chosen(form: &Form) -> Vec<(&'static str, u64)> {
        vec![("cutoff", method(form).cutoff as u64)]
    }

    fn run(form: &Form, rec: &mut impl Recorder<Self::Step>) -> Vec<Datum> {
        results![method(form).multiply(form.natural("u"), form.natural("v"), rec)]
    }

    fn given(form: &Form, scope: Scope) -> Scope {
        scope.set("c", method(form).cutoff)
    }

    /// D is the new column of differences, which d holds from place i on.
    fn variables(now: &Now<Self>) -> Scope {
        match (now.step, now.scope.get("d")) {
            (ToomStep::Difference { i, .. }, Some(Value::List(d))) => {
                now.scope.clone().bind("D", Value::List(d[*i..].to_vec())).part_of("D", "d", *i..d.len())
            }
            _ => now.scope.clone(),
        }
    }

    fn cost(form: &Form) -> Cost {
        if form.variant() == "fixed" {
            Cost::guide(SINGER.equation("1.6.26"), "T = O(n^(1+log(2)/log(r+1)))")
        } else {
            Cost::guide(OURS, "T = O(n^(1+ε))")
        }
    }

    fn cue(now: &Now<Self>) -> Cue {
        match now.step {
            ToomStep::Start => Cue { lines: &["main"], ghosts: &[LENGTH], claims: &[UNCUT], ..Cue::PLAIN },
            ToomStep::Direct { is_short, .. } => Cue {
                lines: if *is_short { &["short"] } else { &["no-gain"] },
                saying: Some(if *is_short { "cutoff" } else { "direct" }),
                claims: &[RESULT, RETURNED],
                opens: &["multiply?u=u&v=v"],
                ..Cue::PLAIN
            },
            ToomStep::Split { .. } => Cue { lines: &["size", "split"], claims: &[SPLIT, GOAL], ..Cue::PLAIN },
            ToomStep::Evaluate { .. } => Cue {
                phase: "points",
                lines: &["points", "evaluate"],
                claims: &[VALUES, SHORT, GOAL],
                question: Some(ASK_VALUES),
                ..Cue::PLAIN
            },
            ToomStep::Product { .. } => Cue {
                phase: "points",
                depth: 1,
                lines: &["product"],
                claims: &[PRODUCT, GOAL],
                opens: &["toom?u=x_i&v=y_i&parts=parts&cutoff=c&variant"],
                ..Cue::PLAIN
            },
            ToomStep::Difference { i, .. } => Cue {
                phase: "differences",
                depth: 1,
                lines: &["orders", "difference"],
                ghosts: newton_terms(*i),
                claims: &[LAST, DIFFERENCE, POSITIVE, GOAL],
                question: Some(ASK_DIFFERENCE),
                ..Cue::PLAIN
            },
            ToomStep::Horner { i, .. } => Cue {
                phase: "newton",
                depth: 1,
                lines: &["down", "horner"],
                ghosts: newton_terms(*i),
                claims: &[EXACT, NESTED],
                ..Cue::PLAIN
            },
            ToomStep::Done => Cue {
                phase: "done",
                lines: &["main"],
                ghosts: &[LENGTH],
                claims: &[RESULT, RETURNED],
                ..Cue::PLAIN
            },
        }
    }

    fn figure(page: &Page<Self>) -> Figure {
        figure::figure(page)
    }
}
