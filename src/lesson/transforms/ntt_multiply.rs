use crate::algorithm::multiply::fft;
use crate::algorithm::multiply::ntt::{self, SMALL_PRIME};
use crate::figure::{Dial, Dials};
use crate::lesson::notebook::prelude::*;
use crate::lesson::notebook::shared::{
    self, BLOCK, BUTTERFLY, CARRY, CARRYING, COEFFICIENT, asked, butterfly, lists, network,
};

const BOUND: Claim = Claim::new("bound", BRISKI.theorem("4.1.1"), "min(ℓ(u), ℓ(v))·(b − 1)^2 < P");
const PRINCIPAL: Claim = Claim::new("principal", BRISKI.section("4.1"), "ω^(n/2) ≡ −1");
const POINTWISE: Claim = Claim::new("pointwise", BRISKI.theorem("4.1.1"), "ŵ_k ≡ û_k·v̂_k");
const VALUE: Claim =
    Claim::new("value", BRISKI.theorem("4.1.1"), "û_k ≡ ∑_j u_j·ω^(j·k), v̂_k ≡ ∑_j v_j·ω^(j·k)");
const INVERSE: Claim = Claim::new("inverse", BRISKI.section("4.1"), "ω·ω′ ≡ 1");
const SCALED: Claim = Claim::new("scaled", BRISKI.section("4.1"), "n·z_0 ≡ a_0");
const RESULT: Claim = Claim::new("result", BRISKI.theorem("4.1.1"), "w = u·v");

const IN_FIELD: &[(&str, &str)] = &[("modulus", "P")];

pub struct NttMultiply;

impl Scripted for NttMultiply {
    const ABOUT: About = About {
        id: "ntt-multiply",
        chapter: "transforms",
        source: BRISKI.section("4.1"),
        known_as: "NTT number-theoretic",
        code: "",
        parameters: &[Parameter::U, Parameter::V, Parameter::BASE],
        events: &[
            "field",
            "reorder",
            "stage",
            "butterfly",
            "transformed",
            "pointwise",
            "turn-back",
            "coefficients",
            "carry",
        ],
        notable: &["reorder"],
        examples: &[
            Example("typical", "u=47&v=86"),
            Example("eight", "u=123&v=456"),
            Example("binary", "u=0b1101&v=0b1011&base=2"),
        ],
        faults: &[Breakage { fault: SMALL_PRIME, example: "" }],
        claims: &[
            BOUND,
            PRINCIPAL,
            BUTTERFLY,
            BLOCK,
            POINTWISE,
            VALUE,
            INVERSE,
            SCALED,
            COEFFICIENT,
            CARRY,
            RESULT,
        ],
        proof: &["idea", "field", "butterfly", "pointwise", "carry"],
        poster: 8,
    };
    const CUES: &[Cue] = &[
        Cue::on("start", "start", &["field"], "idea"),
        Cue::on("field", "start", &["field", "root"], "field")
            .letting(IN_FIELD)
            .claiming(&[BOUND, PRINCIPAL]),
        Cue::on("reorder", "transform t", &["reorder"], "butterfly"),
        Cue::on("stage", ">transform t", &["stages"], "butterfly"),
        asked(butterfly(">>transform t", &["butterfly"])).when("t = 0").letting(IN_FIELD),
        butterfly(">>transform t", &["butterfly"]).letting(IN_FIELD),
        Cue::on("transformed", "transform t", &["forward"], "pointwise"),
        Cue::on("pointwise", ">transform t", &["pointwise"], "pointwise")
            .letting(IN_FIELD)
            .claiming(&[POINTWISE, VALUE])
            .asking("ask-pointwise", &["ŵ_k"], &[POINTWISE]),
        Cue::on("turn-back", "transform t", &["inverse"], "pointwise").letting(IN_FIELD).claiming(&[INVERSE]),
        Cue::on("coefficients", "carries", &["inverse"], "carry").letting(IN_FIELD).claiming(&[SCALED]),
        CARRYING,
        Cue::on("done", "carries", &["carry"], "carry").claiming(&[RESULT]),
    ];

    fn work(form: &Form) -> f64 {
        let n = fft::length(form.length("u") as usize, form.length("v") as usize) as f64;
        n * n.log2() * if form.base.bits() > 10.0 { 60.0 } else { 12.0 }
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        let fits = ntt::bound(form.length("u") as usize, form.length("v") as usize, form.base) < 1 << 62;
        if fits { Ok(()) } else { Err(Code::Limit.of("base", say!("error-prime"))) }
    }

    fn run(form: &Form, rec: &mut impl Recorder<Note>) -> Note {
        note!("done", w = ntt::multiply(form.natural("u"), form.natural("v"), form.base, rec))
    }

    fn code(_: &str) -> &'static str {
        "field root forward pointwise inverse carry reorder >stages >>butterfly"
    }

    fn cost(form: &Form) -> Option<Cost> {
        (form.bits("u") * form.bits("v").min(1) > 0)
            .then_some(Cost::proved(BRISKI.section("4.1"), "M = 3·n·lg(n)/2 + n"))
    }

    fn given(_: &Form, scope: Scope) -> Scope {
        scope.set("t", 0)
    }

    fn figure(page: &Page) -> Figure {
        let (main, residues): (_, &[_]) = match page.event() {
            "coefficients" | "carry" | "done" => return shared::carrying(page),
            "start" | "field" => {
                let rows =
                    ["u", "v"].map(|name| page.row(name).padded(page.at("n"), Cell::new(0, Role::Muted)));
                (Figure::new("digits", Columns { numbered: true, ..page.columns(1, 0, rows.into()) }), &["ω"])
            }
            "transformed" | "turn-back" => {
                (Figure::new("values", lists(page, &["û", "v̂", "ŵ"], None)), &["ω"])
            }
            "pointwise" => (
                Figure::new("values", lists(page, &["û", "v̂", "ŵ"], Some(page.at("k")))),
                &["û_k", "v̂_k", "ŵ_k"],
            ),
            "butterfly" => (Figure::new("network", network(page, true)), &["z", "a_i", "a_(i+h)"]),
            _ => (Figure::new("network", network(page, true)), &["ω"]),
        };
        if !page.has("P") {
            return main;
        }
        let hand = |name: &&str| {
            (
                page.int(name) as u64,
                if *name == "z" { Role::Active } else { formula(name).role() },
                name.starts_with(['a', 'ŵ']),
            )
        };
        let dials = Dials {
            dials: vec![Dial { modulus: page.int("P") as u64, hands: residues.iter().map(hand).collect() }],
            focus: None,
        };
        main.beside(0.72, Figure::titled("clock", formula(&residues.join(", ")).into(), dials))
    }
}
