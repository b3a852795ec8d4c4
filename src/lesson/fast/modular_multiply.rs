use crate::algorithm::multiply::modular::{self, TOO_FEW};
use crate::claim::SURVEY;
use crate::figure::{Dial, Dials};
use crate::lesson::notebook::prelude::*;

const COPRIME: Claim = Claim::new("coprime", SURVEY.equation("3"), "gcd(M′, m_i) = 1, M = M′·m_i");
const ENOUGH: Claim = Claim::new("enough", SURVEY.equation("3"), "M > u·v");
const RESIDUES: Claim = Claim::new("residues", SURVEY.equation("3"), "x_i = u mod m_i, y_i = v mod m_i");
const PRODUCT: Claim = Claim::new("product", SURVEY.equation("3"), "z_i = x_i·y_i mod m_i = u·v mod m_i");
const LIFT: Claim = Claim::new("lift", SURVEY.whole(), "(w′ + t·M′) mod m_i = z_i, 0 ≤ t < m_i");
const SO_FAR: Claim = Claim::new("so-far", SURVEY.whole(), "w = u·v mod (M′·m_i)");
const RESULT: Claim = Claim::new("result", SURVEY.equation("3"), "w = u·v");

pub struct ModularMultiply;

impl Scripted for ModularMultiply {
    const ABOUT: About = About {
        id: "modular-multiply",
        chapter: "fast",
        source: SURVEY.equation("3"),
        known_as: "Chinese remainder residues",
        code: "",
        parameters: &[Parameter::U, Parameter::V, Parameter::BASE],
        events: &["modulus", "enough", "residues", "product", "lift"],
        notable: &["enough"],
        examples: &[
            Example("typical", "u=47&v=86"),
            Example("multiple", "u=77&v=65"),
            Example("longer", "u=31415&v=27182"),
        ],
        faults: &[Breakage { fault: TOO_FEW, example: "" }],
        claims: &[COPRIME, ENOUGH, RESIDUES, PRODUCT, LIFT, SO_FAR, RESULT],
        proof: &["idea", "moduli", "product", "lift", "cost"],
        poster: 11,
    };
    const CUES: &[Cue] = &[
        Cue::on("start", "start", &["moduli"], "idea"),
        Cue::on("modulus", ">moduli", &["moduli"], "moduli").claiming(&[COPRIME]),
        Cue::on("enough", "moduli", &["moduli"], "moduli").claiming(&[COPRIME, ENOUGH]),
        Cue::on("residues", "residues", &["each", "residues"], "product").claiming(&[RESIDUES]).asking(
            "ask-residues",
            &["x_i", "y_i"],
            &[RESIDUES],
        ),
        Cue::on("product", ">residues", &["product"], "product").claiming(&[PRODUCT]).asking(
            "ask-product",
            &["z_i"],
            &[PRODUCT],
        ),
        Cue::on("lift", ">lift", &["again", "lift"], "lift").claiming(&[LIFT, SO_FAR]),
        Cue::on("done", "done", &["return"], "cost").claiming(&[RESULT]),
    ];

    fn work(form: &Form) -> f64 {
        (form.bits("u") + form.bits("v")) as f64
            * (form.length("u") + form.length("v") + 500.0)
            * (1.0 + 8.0 / form.base.bits())
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        fits_a_trace(
            form,
            "u",
            0.0,
            (form.bits("u") + form.bits("v")) as f64 * (form.length("u") + form.length("v")) / 4.0,
        )
    }

    fn run(form: &Form, rec: &mut impl Recorder<Note>) -> Note {
        note!("done", w = modular::multiply(form.natural("u"), form.natural("v"), form.base, rec))
    }

    fn code(_: &str) -> &'static str {
        "moduli each >residues >product again >lift return"
    }

    fn figure(page: &Page) -> Figure {
        let residue = |name: &str, i: usize| page.list(name).get(i)?.small().map(|value| value as u64);
        let dial = |i: usize| {
            let hands = [("x", Role::U), ("y", Role::V), ("z", Role::Result)];
            let hands = hands.into_iter().filter_map(|(name, role)| {
                Some((residue(name, i)?, role, page.sets(name) && i == page.at("i")))
            });
            Dial { modulus: residue("m", i).unwrap_or(1), hands: hands.collect() }
        };
        let dials = Dials {
            dials: (0..page.len("m")).map(dial).collect(),
            focus: page.sets("i").then(|| page.at("i")),
        };
        let dials = Figure::new("dials", dials);
        let operands =
            || Figure::new("operands", page.columns(1, 0, vec![page.row("u"), page.row("v").signed('×')]));
        let rungs = page.rungs(if page.has("w") { "lift" } else { "modulus enough" });
        let table = match page.has("w") {
            true => Table::new(
                "m_i|z_i|M′|t|w = w′ + t·M′",
                rungs.iter().map(|rung| {
                    (
                        rung.step,
                        vec![
                            rung.note("m_i"),
                            rung.read("z_i"),
                            rung.read("M′"),
                            rung.made("t"),
                            rung.made("w").from(1, 0),
                        ],
                    )
                }),
            ),
            false if page.has("x") => return dials.above(0.55, operands()),
            false => Table::new(
                "m_i|M",
                rungs.iter().map(|rung| (rung.step, vec![rung.made("m_i"), rung.made("M").from(1, 0)])),
            ),
        };
        if page.is("start") {
            operands()
        } else {
            dials.above(0.5, Figure::new("table", Table { height: 4, ..table }))
        }
    }
}
