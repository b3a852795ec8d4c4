mod figure;
mod meeting;
mod strips;

use super::butterflies::{self, BLOCK, BUTTERFLY, HALVES, PLACED, Stages};
use crate::algorithm::multiply::strassen::{self, LEAST_CUTOFF, NEVER_NEGATIVE, StrassenStep};
use crate::algorithm::transform::NetworkStep;
use crate::claim::Quantity;
use crate::lesson::cutoff;
use crate::lesson::prelude::*;

const REDUCED: Claim =
    Claim::new("reduced", BRISKI.section("4.2"), "u′ = u mod (2^n + 1), v′ = v mod (2^n + 1)");
const ROOM: Claim = Claim::new("room", BRISKI.section("4.2"), "u·v < 2^n");
const SPLIT: Claim = Claim::new("split", BRISKI.section("4.2"), "u′ = ∑_j U_j·2^(l·j), v′ = ∑_j V_j·2^(l·j)");
const ROOT: Claim = Claim::new("root", BRISKI.theorem("4.1.2").corrected(), "ψ = 2^g, ψ^b ≡ −1, ω ≡ ψ^2");
const WEIGHED: Claim = Claim::new("weighed", BRISKI.theorem("4.1.2"), "U′ ≡ U(ψ·x), V′ ≡ V(ψ·x)");
const TRANSFORMED: Claim = Claim::new("transformed", BRISKI.section("4.2"), "û ≡ dft(U′, b), v̂ ≡ dft(V′, b)");
const POINTWISE: Claim = Claim::line("pointwise", BRISKI.section("4.2"), "ŵ_i ≡ û_i·v̂_i");
const INVERSE: Claim = Claim::new("inverse", BRISKI.section("4.2"), "ŵ ≡ dft(t, b), t ≡ y(ψ·x)");
const PACKED: Claim =
    Claim::new("packed", BRISKI.equation("4.2.3"), "Z = X·Y = ∑_j S_j·b^(3·j), S mod b^3 = S");
const RESIDUES: Claim =
    Claim::new("residues", BRISKI.section("4.2").corrected(), "y_i = W mod m, r_i = W mod b");
const JOINED: Claim = Claim::line("joined", BRISKI.equation("4.2.2"), "e = m·((r_i − y_i) mod b) + y_i");
const RANGE: Claim = Claim::invariant(
    "range",
    BRISKI.section("4.2").corrected(),
    "−(b − 1 − i)·2^(2·l) ≤ c_i < (i + 1)·2^(2·l), c_i = W",
);
const ASSEMBLED: Claim =
    Claim::new("assembled", BRISKI.section("4.2"), "w = (∑_j c_j·2^(l·j)) mod (2^n + 1)");
const MODULAR: Claim = Claim::new("result", BRISKI.section("4.2"), "w = u·v mod (2^n + 1)");
const RESULT: Claim = Claim::new("result", BRISKI.section("4.2"), "w = u·v");

const GOAL: Claim = Claim::invariant("goal", BRISKI.section("4.2"), "u′·v′ mod N = u·v mod N");
const GOAL_IN_BLOCKS: Claim = Claim { formula: "U(2^l)·V(2^l) mod N = u·v mod N", ..GOAL };
const GOAL_REACHED: Claim = Claim { formula: "w mod N = u·v mod N", ..GOAL };
const VALUE: Claim = Claim::invariant("value", OURS, "ŵ_i ≡ U(ψ·ω^i)·V(ψ·ω^i)");
const VALUE_WEIGHED: Claim = Claim { formula: "U′(1)·V′(1) ≡ U(ψ)·V(ψ)", ..VALUE };
const VALUE_TRANSFORMED: Claim = Claim { formula: "û_0·v̂_0 ≡ U(ψ)·V(ψ)", ..VALUE };
const VALUE_INVERTED: Claim = Claim { formula: "y(ψ) ≡ U(ψ)·V(ψ)", ..VALUE };

const IN_RING: &[(&str, &str)] = &[("modulus", "m")];
const OUTER_MODULUS: &[(&str, &str)] = &[("N", "2^n + 1")];
/// The first step comes before the width is chosen. A number x has lg(2x + 1) bits.
const BEFORE_PRODUCT: &[(&str, &str)] = &[
    ("n", "2^(lg(2·max(lg(2·u + 1) + lg(2·v + 1), 1) − 1))"),
    ("N", "2^n + 1"),
    ("u′", "u mod N"),
    ("v′", "v mod N"),
];
const BEFORE_MODULAR: &[(&str, &str)] =
    &[("n", "width"), ("N", "2^n + 1"), ("u′", "u mod N"), ("v′", "v mod N")];

const ASK_WEIGHT: Question = Question {
    trivial: &["U_1 = 0"],
    ..Question::further("ask-weight", &["U′_1"], &[Claim { formula: "U′_1 ≡ U_1·ψ", ..WEIGHED }])
};
const ASK_PRODUCT: Question = Question {
    trivial: &["min(û_i, v̂_i) ≤ 1"],
    ..Question::further("ask-pointwise", &["ŵ_i"], &[POINTWISE])
};

pub struct SchonhageStrassen;

fn width(form: &Form) -> usize {
    if form.variant() == "modular" {
        form.count("width") as usize
    } else {
        (form.bits("u") + form.bits("v")).next_power_of_two()
    }
}

fn cutoff(form: &Form) -> usize {
    cutoff::cutoff(form, LEAST_CUTOFF, 8192).max(LEAST_CUTOFF)
}

impl Lesson for SchonhageStrassen {
    type Step = StrassenStep;
    type Extra = Stages;

    const FORESEEN: &[&str] = &["U′"];
    const ABOUT: About = About {
        id: "schonhage-strassen",
        chapter: "transforms",
        source: BRISKI.section("4.2"),
        known_as: "Schonhage Schoenhage Fermat",
        code: concat!(include_str!("strassen.code"), include_str!("../butterflies/fft.code")),
        parameters: &[
            Parameter::U,
            Parameter::V,
            Parameter::variant(&["product", "modular"]),
            Parameter::count("width", 1, 1 << 23, 16),
            Parameter::CUTOFF,
        ],
        events: &[
            "width",
            "direct",
            "minus-one",
            "split",
            "weigh",
            "reorder",
            "stage",
            "butterfly",
            "transformed",
            "pointwise",
            "inverse",
            "packed",
            "coefficient",
            "negative",
            "assemble",
        ],
        notable: &["negative"],
        examples: &[
            Example("typical", "u=213&v=174"),
            Example("wrapping", "u=54321&v=45678&variant=modular"),
            Example("minus-one", "u=65536&v=12345&variant=modular"),
            Example("deep", "u=3^40&v=7^22"),
            Example("short", "u=213&v=174&cutoff=16"),
        ],
        faults: &[Breakage { fault: NEVER_NEGATIVE, example: "u=256&v=256&variant=modular" }],
        claims: &[
            REDUCED,
            ROOM,
            SPLIT,
            ROOT,
            WEIGHED,
            BUTTERFLY,
            BLOCK,
            TRANSFORMED,
            POINTWISE,
            INVERSE,
            PACKED,
            RESIDUES,
            JOINED,
            RANGE,
            ASSEMBLED,
            MODULAR,
            RESULT,
            GOAL,
            VALUE,
            PLACED,
            HALVES,
        ],
        proof: include_str!("strassen.proof"),
        poster: 3,
    };

    fn work(form: &Form) -> f64 {
        let (mut n, mut calls, mut work) = (width(form).next_power_of_two(), 1.0, 0.0);
        while n > cutoff(form) {
            let b = 1usize << (n.ilog2() / 2);
            let per_block = (f64::from(b.ilog2()) + 3.0) * ((n / b) as f64 + 900.0) + n as f64 / 8.0;
            (work, calls, n) = (work + calls * b as f64 * per_block, calls * b as f64, 2 * n / b);
        }
        let reduction = (form.bits("u") + form.bits("v")) as f64 * 100.0 / width(form).min(3200) as f64;
        work + calls * (8.0 * (n as f64 / 32.0).powf(1.585) + 400.0) + reduction
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        cutoff::has_cutoff(form)?;
        // Its claims are checked by the definitions, which takes the square of the blocks.
        fits_a_trace(form, "width", 0.0, width(form) as f64 * 900.0)?;
        if width(form).is_power_of_two() {
            Ok(())
        } else {
            Err(Code::Domain.of("width", say!("error-power-of-two")))
        }
    }

    fn chosen(form: &Form) -> Vec<(&'static str, u64)> {
        vec![("cutoff", cutoff(form) as u64)]
    }

    fn run(form: &Form, rec: &mut impl Recorder<StrassenStep>) -> Vec<Datum> {
        results![strassen::multiply(form.natural("u"), form.natural("v"), width(form), cutoff(form), rec)]
    }

    fn given(form: &Form, scope: Scope) -> Scope {
        scope.set("κ", cutoff(form))
    }

    fn apply(stages: &mut Stages, step: &StrassenStep, scope: &Scope, _: &Form) {
        if let StrassenStep::Network(step) = step {
            stages.take(step, scope);
        }
    }

    fn weight(stages: &Stages) -> usize {
        stages.weight()
    }

    fn variables(now: &Now<Self>) -> Scope {
        let scope = now.scope.clone();
        match now.step {
            StrassenStep::Weigh { .. } | StrassenStep::Inverse { .. } => scope.with_x(),
            StrassenStep::Packed { .. } => {
                let sums = scope.evaluate("(U mod b)·(V mod b)").unwrap_or(Quantity::ZERO);
                scope.list("S", sums.coefficients().iter().cloned())
            }
            _ => scope,
        }
    }

    fn cost(form: &Form) -> Cost {
        if width(form) <= cutoff(form) {
            Cost::guide(OURS, "M ≲ ⌈n/32⌉^2")
        } else {
            Cost::guide(OURS, "T ≲ 4·n·lg(n)·lg(lg(n))")
        }
    }

    fn cue(now: &Now<Self>) -> Cue {
        const TRANSFORM: Cue = Cue { phase: "transform", letting: IN_RING, ..Cue::PLAIN };
        const OUTER: Cue = Cue { ghosts: OUTER_MODULUS, ..Cue::PLAIN };
        const BASE_CASE: Cue = Cue { claims: &[MODULAR, GOAL], ..OUTER };
        let is_product = now.variant == "product";
        match now.step {
            StrassenStep::Start => Cue {
                lines: &["begin"],
                ghosts: if is_product { BEFORE_PRODUCT } else { BEFORE_MODULAR },
                claims: &[GOAL],
                ..Cue::PLAIN
            },
            StrassenStep::Width { .. } => Cue {
                lines: &["multiply"],
                claims: if is_product { &[ROOM, GOAL] } else { &[REDUCED, GOAL] },
                ..OUTER
            },
            StrassenStep::Direct { .. } => {
                Cue { lines: &["direct"], opens: &["multiply?u=u′&v=v′"], ..BASE_CASE }
            }
            StrassenStep::MinusOne { is_u, .. } => {
                Cue { lines: if *is_u { &["u-minus-one"] } else { &["v-minus-one"] }, ..BASE_CASE }
            }
            StrassenStep::Split { .. } => {
                Cue { lines: &["blocks", "split-u", "split-v"], claims: &[SPLIT, GOAL_IN_BLOCKS], ..OUTER }
            }
            StrassenStep::Weigh { .. } => Cue {
                lines: &["roots", "weigh-u", "weigh-v"],
                claims: &[ROOT, WEIGHED, VALUE_WEIGHED],
                question: Some(ASK_WEIGHT),
                ..TRANSFORM
            },
            StrassenStep::Network(step) => {
                let cue = butterflies::cue(step);
                // Outside this method's own procedures, b is the base.
                let reading: &[_] = match step {
                    NetworkStep::Reorder { .. } => &[("b", "2"), ("n", "b")],
                    NetworkStep::Stage { .. } => &[("b", "2")],
                    NetworkStep::Butterfly { .. } => &[("b", "2"), ("t", "z·y′ mod m")],
                };
                Cue { phase: "transform", depth: butterflies::depth(step), reading, letting: IN_RING, ..cue }
            }
            StrassenStep::Transformed { .. } => {
                Cue { lines: &["forward"], claims: &[TRANSFORMED, VALUE_TRANSFORMED], ..TRANSFORM }
            }
            StrassenStep::Pointwise { .. } => Cue {
                phase: "products",
                depth: 1,
                lines: &["pointwise"],
                claims: &[POINTWISE, VALUE],
                question: Some(ASK_PRODUCT),
                opens: &["schonhage-strassen?u=û_i&v=v̂_i&variant=modular&width=2·l&cutoff=κ"],
                ..TRANSFORM
            },
            StrassenStep::Inverse { .. } => Cue {
                phase: "back",
                lines: &["inverse", "shrink", "unweigh"],
                claims: &[INVERSE, VALUE_INVERTED],
                ..TRANSFORM
            },
            StrassenStep::Packed { .. } => Cue {
                phase: "back",
                lines: &["pack-u", "pack-v", "packed", "sums", "wrap"],
                claims: &[PACKED, GOAL_IN_BLOCKS],
                opens: &["karatsuba?u=X&v=Y"],
                ..OUTER
            },
            StrassenStep::Coefficient { c, .. } => Cue {
                phase: "join",
                depth: 1,
                lines: if c.is_negative() { &["join", "negative"] } else { &["join"] },
                letting: &[("W", "(∑_j U_j·V_(i−j)) − (∑_j U_j·V_(i+b−j))")],
                claims: &[RESIDUES, JOINED, RANGE],
                question: Some(Question {
                    trivial: &["e = y_i"],
                    ..Question::values("ask-join", &["e"], &[JOINED])
                }),
                ..OUTER
            },
            StrassenStep::Assemble { .. } => {
                Cue { phase: "done", lines: &["assemble"], claims: &[ASSEMBLED, GOAL_REACHED], ..OUTER }
            }
            StrassenStep::Done => Cue {
                phase: "done",
                lines: &["return"],
                reading: &[("b", "2")],
                claims: if is_product { &[RESULT, GOAL_REACHED] } else { &[MODULAR, GOAL_REACHED] },
                ..OUTER
            },
        }
    }

    fn figure(page: &Page<Self>) -> Figure {
        figure::figure(page)
    }
}
