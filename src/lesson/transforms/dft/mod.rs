mod figure;

use crate::algorithm::residue;
use crate::algorithm::transform::{self, NO_REORDER, Plane, Residues, Roots};
use crate::claim::{Quantity, SURVEY};
use crate::lesson::notebook::prelude::*;
use crate::lesson::notebook::shared::{BLOCK, BUTTERFLY, asked, butterfly};
use crate::number::Complex;
use crate::trace::Fault;
use dashu_int::IBig;
use dashu_int::ops::RemEuclid;

const NO_SCALING: Fault = Fault("no-scaling");

const PRINCIPAL: Claim = Claim::new("principal", BRISKI.section("4.1"), "n > 1 ⇒ z ≡ ω^(n/2) ≡ −1");
const ROW: Claim = Claim::new("row", BRISKI.section("4.1"), "a_k ≡ ∑_j p_j·ω^(j·k)");
const REMAINDER: Claim =
    Claim::new("remainder", SURVEY.whole(), "l(ω^k) ≡ p(ω^k), g(ω^(k+n/(2·h))) ≡ p(ω^(k+n/(2·h)))");
const LOW: Claim = Claim::new("low", SURVEY.whole(), "l_0 ≡ r_0 + z·r_h");
const RESULT: Claim = Claim::new("result", BRISKI.section("4.1"), "σ·w ≡ dft(p, n)");
/// To check every value of a long transform by the definition would stall the page.
const SAMPLE: Claim = Claim::new("result", BRISKI.section("4.1"), "σ·w(ω^(n−1)) ≡ n·p_1");

const JOINED: &[(&str, &str)] = &[("w", "re + ι·im")];

pub struct Dft;

fn length(form: &Form) -> usize {
    form.list("u").len().next_power_of_two()
}

/// The root of unity modulo the modulus: the one given, or else one that is found.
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

fn transformed<R: Roots>(
    form: &Form,
    ring: &R,
    mut p: Vec<R::Value>,
    rec: &mut impl Recorder<Note>,
) -> Vec<R::Value> {
    let n = length(form);
    p.resize(n, R::Value::default());
    rec.step(|| note!("pad", p = list(&p), z = ring.root(n / 2)));
    let algorithm = match form.variant() {
        "recursive" => transform::recursive,
        "iterative" => transform::iterative,
        "matrix" => transform::matrix,
        _ => transform::remainders,
    };
    let mut a = algorithm(ring, &p, rec);
    if form.count("inverse") == 1 && !rec.has(NO_SCALING) {
        a = a.iter().map(|x| ring.shrink(x, rec.folded())).collect();
        rec.step(|| note!("scale", a = list(&a)));
    }
    a
}

impl Scripted for Dft {
    const ABOUT: About = About {
        id: "dft",
        chapter: "transforms",
        source: BRISKI.section("4.1"),
        known_as: "FFT Fourier Vandermonde",
        code: "",
        parameters: &[
            Parameter::u(Kind::Vector),
            Parameter::variant(&["recursive", "iterative", "matrix", "remainders"]),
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
        claims: &[PRINCIPAL, BUTTERFLY, BLOCK, ROW, REMAINDER, RESULT],
        proof: &["idea", "root", "butterfly", "remainders", "inverse"],
        poster: 13,
    };
    const CUES: &[Cue] = &[
        Cue::on("start", "start", &["pad"], "idea"),
        Cue::on("pad", "start", &["pad"], "root").claiming(&[PRINCIPAL]),
        Cue::on("reorder", "start", &["reorder"], "butterfly"),
        Cue::on("split", "calls", &["split"], "butterfly").deeper_by("depth"),
        Cue::on("stage", "calls", &["join"], "butterfly")
            .in_variant("recursive")
            .saying("join")
            .deeper_by("depth"),
        Cue::on("stage", "halves h", &["stages"], "butterfly"),
        asked(butterfly(">calls", &["butterfly"])).in_variant("recursive").deeper_by("depth"),
        asked(butterfly(">halves h", &["butterfly"])),
        Cue::on("row", ">rows", &["rows", "row"], "idea").claiming(&[ROW]).asking(
            "ask-row",
            &["a_k"],
            &[ROW],
        ),
        Cue::on("remainder", ">halves h", &["moduli", "remainder"], "remainders")
            .claiming(&[REMAINDER])
            .asking("ask-remainder", &["l_0"], &[LOW]),
        Cue::on("collect", "done", &["collect"], "remainders"),
        Cue::on("scale", "done", &["scale"], "inverse"),
        Cue::on("done", "done", &["scale"], "inverse").when("n ≤ 256").letting(JOINED).claiming(&[RESULT]),
        Cue::on("done", "done", &["scale"], "inverse").letting(JOINED).claiming(&[SAMPLE]),
    ];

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

    fn run(form: &Form, rec: &mut impl Recorder<Note>) -> Note {
        let (n, inverse, entries) = (length(form), form.count("inverse") == 1, form.list("u").iter());
        if let Ok(root) = root(form) {
            let m = u64::from(form.count("modulus"));
            let p = entries
                .map(|entry| u64::try_from(entry.numerator().rem_euclid(IBig::from(m))).unwrap_or(0))
                .collect();
            return note!("done", w = list(&transformed(form, &Residues::new(n, m, root, inverse), p, rec)));
        }
        let a = transformed(
            form,
            &Plane::new(n, inverse),
            entries.map(|entry| entry.to_f64().value().into()).collect(),
            rec,
        );
        let part = |part: fn(&Complex) -> f64| list(&a.iter().map(part).collect::<Vec<_>>());
        note!("done", re = part(|z| z.re), im = part(|z| z.im))
    }

    fn code(variant: &str) -> &'static str {
        match variant {
            "recursive" => "pad reorder split join >butterfly scale",
            "iterative" => "pad reorder stages >butterfly scale",
            "matrix" => "pad rows >row scale",
            _ => "pad moduli >remainder collect scale",
        }
    }

    fn cost(form: &Form) -> Option<Cost> {
        Some(Cost::proved(
            BRISKI.section("4.1"),
            if form.variant() == "matrix" { "M = n^2" } else { "M = n·lg(n)/2" },
        ))
    }

    fn given(form: &Form, scope: Scope) -> Scope {
        let (n, inverse) = (length(form), form.count("inverse") == 1);
        let scope = scope.set("n", n).set("σ", if inverse { n } else { 1 });
        if let Ok(root) = root(form) {
            return scope.set("ω", Residues::new(n, form.count("modulus").into(), root, inverse).root(1 % n));
        }
        let size: f64 = form.list("u").iter().map(|entry| entry.to_f64().value().abs()).sum();
        let tolerance = (size + 1.0) * (n * n + 16) as f64 * f64::EPSILON;
        scope
            .set("ω", Quantity::Root { k: if inverse { -1 } else { 1 }, n })
            .set("ι", Complex::new(0.0, 1.0))
            .set("ε", tolerance)
    }

    fn figure(page: &Page) -> Figure {
        figure::figure(page)
    }
}
