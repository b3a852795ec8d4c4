mod copying;
mod figure;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

use super::butterflies::{self, BLOCK, BUTTERFLY, HALVES, PLACED, Stages};
use crate::algorithm::residue;
use crate::algorithm::transform::{self, DftStep, NO_REORDER, NetworkStep, Plane, Products, Residues, Roots};
use crate::claim::{Quantity, SURVEY};
use crate::lesson::prelude::*;
use crate::number::{Complex, Precision};
use crate::trace::{Fault, Noted, list};
use dashu_int::IBig;
use dashu_int::ops::RemEuclid;

const NO_SCALING: Fault = Fault("no-scaling");

const PRINCIPAL: Claim = Claim::new("principal", IVANOVIC.whole(), "n > 1 ⇒ z ≡ ω^(n/2) ≡ −1");
const GOAL: Claim = Claim::invariant("goal", OURS, "dft(p, n) ≡ dft(u, n)");
const VALUES: Claim = Claim::invariant("values", BRISKI.section("4.1"), "a ≡ dft(p, n)");
const SCALED: Claim = Claim::invariant("scaled", BRISKI.section("4.1"), "n·a ≡ dft(p, n)");
const ROW: Claim = Claim::invariant("row", BRISKI.section("4.1"), "a_k ≡ ∑_j p_j·ω^(j·k)");
const REMAINDER: Claim =
    Claim::invariant("remainder", SURVEY.whole(), "l(ω^k) ≡ p(ω^k), g(ω^(k+n/(2·h))) ≡ p(ω^(k+n/(2·h)))");
const LOW: Claim = Claim::new("low", SURVEY.whole(), "l_0 ≡ r_0 + z·r_h");
const ASK_SCALED: Question = Question {
    letting: &[("a′_0", "n·a_0")],
    trivial: &["a_0 ≡ 0", "n = 1"],
    slips: &[Slip("slip-undivided", &["a′_0"])],
    ..Question::further("ask-scaled", &["a_0"], &[Claim::new("scaled", SCALED.source, "n·a_0 ≡ a′_0")])
};
const RESULT: Claim = Claim::new("result", BRISKI.section("4.1"), "σ·w ≡ dft(p, n)");

pub struct Dft;

fn is_inverse(form: &Form) -> bool {
    form.count("inverse") == 1
}

fn length(form: &Form) -> usize {
    form.list("u").len().next_power_of_two()
}

/// The root of unity modulo the modulus: the one given, or else one that is found. No modulus counts
/// as 0, and so has no root.
fn root(form: &Form) -> Result<u64, Refusal> {
    let (n, m, root) = (length(form), u64::from(form.count("modulus")), u64::from(form.count("root")));
    match form.is_given("root") {
        _ if m % 2 == 0 => Err(Code::Domain.of("modulus", say!("error-even-modulus"))),
        true if residue::is_principal(root, n as u64, m) => Ok(root % m),
        true if residue::power(root, n as u64, m) != 1 => Err(Code::Domain.of(
            "root",
            say!("error-no-root-of-unity", n, power = residue::power(root, n as u64, m).to_string()),
        )),
        true => Err(Code::Domain.of(
            "root",
            say!(
                "error-not-principal",
                n,
                half = n / 2,
                power = residue::power(root, n as u64 / 2, m).to_string()
            ),
        )),
        false => residue::root(n as u64, m)
            .map_err(|prime| Code::Domain.of("modulus", say!("error-no-root", n, prime = prime.to_string()))),
    }
}

fn transformed<R: Products>(
    form: &Form,
    ring: &R,
    mut p: Vec<R::Value>,
    rec: &mut impl Recorder<DftStep>,
) -> Vec<R::Value> {
    let n = length(form);
    p.resize(n, R::Value::default());
    rec.step(|| DftStep::Pad { p: list(&p), z: ring.root(n / 2).datum() });
    let mut a = match form.variant() {
        "recursive" => transform::recursive(ring, &p, rec),
        "iterative" => transform::iterative(ring, &p, &mut rec.within(DftStep::Network)),
        "copying" => transform::copying(ring, &p, &mut rec.within(DftStep::Copying)),
        "matrix" => transform::matrix(ring, &p, rec),
        _ => transform::remainders(ring, &p, rec),
    };
    if is_inverse(form) && !rec.has(NO_SCALING) {
        a = a.iter().map(|x| ring.shrink(x, rec.folded())).collect();
        rec.step(|| DftStep::Scale { a: list(&a) });
    }
    a
}

/// How far rounding can move a sum of the entries times roots of unity, if each term goes through so many
/// products and sums. One of each costs under 7ε, in the algorithm and again in the claim.
fn tolerance(form: &Form, operations: usize) -> f64 {
    let size: f64 = form.list("u").iter().map(|entry| entry.to_f64().value().abs()).sum();
    size * 14.0 * operations as f64 * Precision::FULL.epsilon()
}

impl Lesson for Dft {
    type Step = DftStep;
    type Extra = Stages;

    const FORESEEN: &[&str] = &["dft"];
    const ABOUT: About = About {
        id: "dft",
        chapter: "transforms",
        source: IVANOVIC.whole(),
        known_as: "FFT Fourier Vandermonde",
        code: concat!(include_str!("dft.code"), include_str!("../butterflies/fft.code")),
        parameters: &[
            Parameter::u(Kind::Vector),
            Parameter::variant(&["recursive", "iterative", "matrix", "remainders", "copying"]),
            Parameter { name: "inverse", kind: Kind::Flag },
            Parameter::MODULUS,
            Parameter { name: "root", kind: Kind::Optional },
        ],
        events: &["pad", "reorder", "split", "stage", "butterfly", "row", "remainder", "collect", "scale"],
        notable: &["stage"],
        examples: &[
            Example("typical", "u=[3, 1, 4, 1, 5, 9, 2, 6]"),
            Example("exact", "u=[3, 1, 4, 1, 5, 9, 2, 6]&variant=iterative&modulus=17&root=2"),
            Example("inverse", "u=[10, -2, 2, -2]&variant=matrix&inverse=true"),
        ],
        faults: &[
            Breakage { fault: NO_REORDER, example: "variant=iterative" },
            Breakage { fault: NO_SCALING, example: "u=[10, -2, 2, -2]&inverse=true" },
        ],
        claims: &[
            PRINCIPAL,
            GOAL,
            PLACED,
            HALVES,
            BUTTERFLY,
            BLOCK,
            copying::PARTED,
            copying::PAIR,
            ROW,
            REMAINDER,
            VALUES,
            SCALED,
            RESULT,
        ],
        proof: concat!(include_str!("dft.proof"), include_str!("../butterflies/fft.proof")),
        poster: 13,
    };

    fn work(form: &Form) -> f64 {
        let n = length(form) as f64;
        10.0 * n * if form.variant() == "matrix" { n } else { n.log2() }
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        crate::lesson::polynomials::has_residues(form, &["u"])?;
        match form.is_given("modulus") {
            true => root(form).map(drop),
            false if form.is_given("root") => Err(Code::Domain.of("root", say!("error-root-alone"))),
            false if form.bits("u") > 900 => Err(Code::Limit.of("u", say!("error-float-range"))),
            false => Ok(()),
        }
    }

    fn chosen(form: &Form) -> Vec<(&'static str, u64)> {
        root(form).map(|root| ("root", root)).into_iter().collect()
    }

    fn result_names(form: &Form) -> &'static [&'static str] {
        if form.is_given("modulus") { &["w"] } else { &["re", "im"] }
    }

    fn run(form: &Form, rec: &mut impl Recorder<DftStep>) -> Vec<Datum> {
        let (n, inverse, entries) = (length(form), is_inverse(form), form.list("u").iter());
        if let Ok(root) = root(form) {
            let m = u64::from(form.count("modulus"));
            let p = entries
                .map(|entry| u64::try_from(entry.numerator().rem_euclid(IBig::from(m))).unwrap_or(0))
                .collect();
            return results![transformed(form, &Residues::new(n, m, root, inverse), p, rec)];
        }
        let a = transformed(
            form,
            &Plane::new(n, inverse),
            entries.map(|entry| entry.to_f64().value().into()).collect(),
            rec,
        );
        let part = |part: fn(&Complex) -> f64| a.iter().map(part).collect::<Vec<_>>();
        results![part(|z| z.re), part(|z| z.im)]
    }

    fn cost(form: &Form) -> Cost {
        let products = match form.variant() {
            "matrix" => "M = n^2",
            "copying" => "M = n·lg(n)",
            _ => "M = n·lg(n)/2",
        };
        Cost::proved(OURS, products)
    }

    fn given(form: &Form, scope: Scope) -> Scope {
        let (n, inverse) = (length(form), is_inverse(form));
        let scope = scope.set("n", n).set("σ", if inverse { n } else { 1 });
        if let Ok(root) = root(form) {
            return scope.set("ω", Residues::new(n, form.count("modulus").into(), root, inverse).root(1 % n));
        }
        scope
            .set("ω", Quantity::Root { k: if inverse { -1 } else { 1 }, n })
            .set("ι", Complex::new(0.0, 1.0))
            .set("ε", tolerance(form, n + 1))
    }

    fn apply(stages: &mut Stages, step: &DftStep, scope: &Scope, _: &Form) {
        match step {
            DftStep::Network(step) => stages.take(step, scope),
            DftStep::Join { o, .. } => stages.begin_block(*o, scope),
            _ => {}
        }
    }

    fn weight(stages: &Stages) -> usize {
        stages.weight()
    }

    fn variables(now: &Now<Self>) -> Scope {
        let (scope, n) = (now.scope.clone(), length(now.form));
        // The result is checked by halving, so only the matrix has long sums then, and only the
        // copying calls have long chains of products.
        match now.step {
            DftStep::Done
                if !now.form.is_given("modulus") && !matches!(now.variant, "matrix" | "copying") =>
            {
                scope.set("ε", tolerance(now.form, n.ilog2() as usize + 1))
            }
            _ => scope,
        }
    }

    fn cue(now: &Now<Self>) -> Cue {
        const CALL: Cue = Cue { phase: "calls", ..Cue::PLAIN };
        const END: Cue = Cue { phase: "done", ..Cue::PLAIN };
        let is_recursive = now.variant == "recursive";
        let if_inverse = |saying| is_inverse(now.form).then_some(saying);
        let claims: &[_] = if is_inverse(now.form) { &[RESULT, SCALED] } else { &[RESULT, VALUES] };
        let done = Cue { saying: if_inverse("done-inverse"), claims, ..END };
        match now.step {
            DftStep::Start => Cue {
                lines: &["length"],
                saying: if_inverse("start-inverse"),
                ghosts: &[("p", "u")],
                claims: &[GOAL],
                ..Cue::PLAIN
            },
            DftStep::Pad { .. } => Cue {
                lines: match (is_inverse(now.form), now.form.is_given("modulus")) {
                    (true, _) => &["length", "pad", "residue", "invert"],
                    (false, true) => &["length", "pad", "residue"],
                    (false, false) => &["length", "pad"],
                },
                saying: if_inverse("pad-inverse"),
                claims: &[PRINCIPAL, GOAL],
                ..Cue::PLAIN
            },
            DftStep::Split { depth, .. } => {
                Cue { depth: *depth, lines: &["even"], claims: &[PLACED], ..CALL }
            }
            DftStep::Join { depth, .. } => Cue {
                depth: *depth,
                lines: &["pairs"],
                reading: &[("k", "0")],
                saying: Some("join"),
                // The trace still has f and s of the latest inner call.
                ghosts: &[("s", "n/(2·h)"), ("f", "f mod s")],
                claims: &[HALVES],
                ..CALL
            },
            DftStep::Network(step) => {
                let cue = butterflies::cue(step);
                match *step {
                    NetworkStep::Reorder { .. } if is_recursive => Cue { lines: &["reorder"], ..cue },
                    NetworkStep::Reorder { .. } => cue,
                    NetworkStep::Stage { h, .. } => Cue { phase: "halves", round: h, ..cue },
                    NetworkStep::Butterfly { s, .. } if is_recursive => {
                        Cue { phase: "calls", depth: 1 + s.ilog2() as usize, ..cue }
                    }
                    NetworkStep::Butterfly { h, .. } => Cue { phase: "halves", round: h, depth: 1, ..cue },
                }
            }
            DftStep::Copying(step) => copying::cue(step),
            DftStep::Row { .. } => Cue {
                phase: "rows",
                depth: 1,
                lines: &["rows", "row"],
                claims: &[ROW],
                question: Some(Question::values("ask-row", &["a_k"], &[ROW])),
                ..Cue::PLAIN
            },
            DftStep::Remainder { h, .. } => Cue {
                phase: "halves",
                round: *h,
                depth: 1,
                lines: &["modulus", "products", "low", "high"],
                claims: &[REMAINDER],
                question: Some(Question::values("ask-remainder", &["l_0"], &[LOW])),
                ..Cue::PLAIN
            },
            DftStep::Collect { .. } => Cue { lines: &["leaves"], claims: &[VALUES], ..END },
            DftStep::Scale { .. } => Cue {
                lines: &["scale"],
                claims: &[SCALED],
                question: (!now.form.is_given("modulus")).then_some(ASK_SCALED),
                ..END
            },
            DftStep::Done if now.form.is_given("modulus") => Cue { lines: &["return-residues"], ..done },
            DftStep::Done => Cue { lines: &["return"], letting: &[("w", "re + ι·im")], ..done },
        }
    }

    fn figure(page: &Page<Self>) -> Figure {
        figure::figure(page)
    }
}
