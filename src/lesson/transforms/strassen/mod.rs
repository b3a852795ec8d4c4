mod figure;

use crate::algorithm::multiply::strassen::{self, LEAST_CUTOFF, NEVER_NEGATIVE};
use crate::lesson::notebook::prelude::*;
use crate::lesson::notebook::shared::{self, BLOCK, BUTTERFLY, asked, butterfly};

const REDUCED: Claim =
    Claim::new("reduced", BRISKI.section("4.2"), "u′ = u mod (2^n + 1), v′ = v mod (2^n + 1)");
const ROOM: Claim = Claim::new("room", BRISKI.section("4.2"), "u·v < 2^n");
const SPLIT: Claim =
    Claim::new("split", BRISKI.equation("4.2.1"), "u′ = ∑_j U_j·2^(l·j), v′ = ∑_j V_j·2^(l·j)");
const ROOT: Claim = Claim::new("root", BRISKI.theorem("4.1.2"), "ψ^b ≡ −1, ω ≡ ψ^2");
const WEIGHED: Claim = Claim::new("weighed", BRISKI.theorem("4.1.2"), "U′(1) ≡ U(ψ), V′(1) ≡ V(ψ)");
const TRANSFORMED: Claim = Claim::new("transformed", BRISKI.section("4.2"), "û ≡ dft(U′, b), v̂ ≡ dft(V′, b)");
const POINTWISE: Claim = Claim::new("pointwise", BRISKI.section("4.2"), "ŵ_i ≡ û_i·v̂_i");
const INVERSE: Claim = Claim::new("inverse", BRISKI.section("4.2"), "ŵ ≡ dft(t, b), t(1) ≡ y(ψ)");
const PACKED: Claim = Claim::new("packed", BRISKI.equation("4.2.3"), "Z = X·Y");
const RESIDUES: Claim = Claim::new("residues", BRISKI.section("4.2"), "y_i = W mod m, r_i = W mod b");
const JOINED: Claim = Claim::new("joined", BRISKI.equation("4.2.2"), "e = m·((r_i − y_i) mod b) + y_i");
const RANGE: Claim =
    Claim::new("range", BRISKI.section("4.2"), "−(b − 1 − i)·2^(2·l) ≤ c_i < (i + 1)·2^(2·l), c_i = W");
const ASSEMBLED: Claim =
    Claim::new("assembled", BRISKI.section("4.2"), "w = (∑_j c_j·2^(l·j)) mod (2^n + 1)");
const MODULAR: Claim = Claim::new("result", BRISKI.section("4.2"), "w = u·v mod (2^n + 1)");
const RESULT: Claim = Claim::new("result", BRISKI.section("4.2"), "w = u·v");

const IN_RING: &[(&str, &str)] = &[("modulus", "m")];

const fn coefficient(event: &'static str) -> Cue {
    let cue = Cue::on(event, ">join", &["join"], "join")
        .letting(&[("W", "(∑_j U_j·V_(i−j)) − (∑_j U_j·V_(i+b−j))")]);
    cue.claiming(&[RESIDUES, JOINED, RANGE]).asking("ask-join", &["e"], &[JOINED])
}

pub struct SchonhageStrassen;

fn width(form: &Form) -> usize {
    if form.variant() == "modular" {
        form.count("width") as usize
    } else {
        (form.bits("u") + form.bits("v")).next_power_of_two()
    }
}

fn cutoff(form: &Form) -> usize {
    shared::cutoff(form, LEAST_CUTOFF, 8192).max(LEAST_CUTOFF)
}

impl Scripted for SchonhageStrassen {
    const ABOUT: About = About {
        id: "schonhage-strassen",
        chapter: "transforms",
        source: BRISKI.section("4.2"),
        known_as: "Schonhage Schoenhage Fermat",
        code: "",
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
        ],
        proof: &["idea", "shifts", "butterfly", "calls", "packed", "join"],
        poster: 3,
    };
    const CUES: &[Cue] = &[
        Cue::on("start", "start", &["direct"], "idea"),
        Cue::on("width", "start", &["direct"], "idea").in_variant("product").claiming(&[ROOM]),
        Cue::on("width", "start", &["direct"], "idea").claiming(&[REDUCED]),
        Cue::on("direct", "start", &["direct"], "calls")
            .claiming(&[MODULAR])
            .opening(&["multiply?u=u′&v=v′"]),
        Cue::on("minus-one", "start", &["direct"], "calls").claiming(&[MODULAR]),
        Cue::on("split", "start", &["split"], "idea").claiming(&[SPLIT]),
        Cue::on("weigh", "transform", &["transform"], "shifts").letting(IN_RING).claiming(&[ROOT, WEIGHED]),
        Cue::on("reorder", "transform", &["transform"], "butterfly"),
        Cue::on("stage", ">transform", &["transform"], "butterfly"),
        asked(butterfly(">>transform", &["transform"])).letting(IN_RING),
        Cue::on("transformed", "transform", &["transform"], "butterfly")
            .letting(IN_RING)
            .claiming(&[TRANSFORMED]),
        Cue::on("pointwise", ">products", &["pointwise"], "calls")
            .letting(IN_RING)
            .claiming(&[POINTWISE])
            .opening(&["schonhage-strassen?u=û_i&v=v̂_i&variant=modular&width=2·l&cutoff=κ"]),
        Cue::on("inverse", "back", &["inverse"], "shifts").letting(IN_RING).claiming(&[INVERSE]),
        Cue::on("packed", "back", &["packed"], "packed").claiming(&[PACKED]).opening(&["karatsuba?u=X&v=Y"]),
        coefficient("coefficient"),
        coefficient("negative"),
        Cue::on("assemble", "done", &["assemble"], "join").claiming(&[ASSEMBLED]),
        Cue::on("done", "done", &["assemble"], "calls").in_variant("product").claiming(&[RESULT]),
        Cue::on("done", "done", &["assemble"], "calls").claiming(&[MODULAR]),
    ];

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
        shared::has_cutoff(form)?;
        // Its claims are checked by the definitions, which takes the square of the blocks.
        fits_a_trace(form, "width", 0.0, width(form) as f64 * 900.0)?;
        if width(form).is_power_of_two() {
            Ok(())
        } else {
            Err(Code::Domain.of("width", say!("error-power-of-two")))
        }
    }

    fn run(form: &Form, rec: &mut impl Recorder<Note>) -> Note {
        note!(
            "done",
            w = strassen::multiply(form.natural("u"), form.natural("v"), width(form), cutoff(form), rec)
        )
    }

    fn code(_: &str) -> &'static str {
        "direct split transform pointwise inverse packed join assemble"
    }

    fn given(form: &Form, scope: Scope) -> Scope {
        scope.set("κ", cutoff(form))
    }

    fn figure(page: &Page) -> Figure {
        figure::figure(page)
    }
}
