use super::{Arrow, PARAMETERS, number_line, outcome, with_sign};
use crate::algorithm::add::{self, FIRST_SIGN};
use crate::algorithm::integer::{self, NEGATE_U};
use crate::lesson::notebook::prelude::*;

const NEGATED: Claim = Claim::new("negated", SINGER.algorithm("1.7.2"), "u′ + v′ = u − v");
const LIKE: Claim = Claim::new("like", SINGER.algorithm("1.7.1"), "m = |u′| + |v′| = |u′ + v′|");
const LARGER: Claim = Claim::new("larger", SINGER.algorithm("1.7.1"), "s = sgn(|u′| − |v′|)");
const UNLIKE: Claim = Claim::new("unlike", SINGER.algorithm("1.7.1"), "m = s·(|u′| − |v′|) = |u′ + v′|");
const SIGN: Claim = Claim::new("sign", SINGER.equation("1.7.1"), "σ = sgn(u′ + v′)");
const SUM: Claim = Claim::new("result", SINGER.equation("1.7.1"), "w = σ·m = u + v");
const DIFFERENCE: Claim = Claim::new("result", SINGER.equation("1.7.1"), "w = σ·m = u − v");

pub type IntegerAdd = IntegerSum<false>;
pub type IntegerSubtract = IntegerSum<true>;
pub struct IntegerSum<const SUBTRACT: bool>;

const ADDITION: About = About {
    id: "integer-add",
    chapter: "integers",
    source: SINGER.algorithm("1.7.1"),
    known_as: "IADD",
    code: "",
    parameters: PARAMETERS,
    events: &["like", "unlike", "difference", "cancel", "sign"],
    notable: &["cancel"],
    examples: &[
        Example("typical", "u=358&v=-927"),
        Example("like", "u=-476&v=-839"),
        Example("zero", "u=9283&v=-9283"),
    ],
    faults: &[Breakage { fault: FIRST_SIGN, example: "" }],
    claims: &[LIKE, LARGER, UNLIKE, SIGN, SUM],
    proof: &["idea", "like", "unlike", "sign"],
    poster: 3,
};

const SUBTRACTION: About = About {
    id: "integer-subtract",
    source: SINGER.algorithm("1.7.2"),
    known_as: "ISUB",
    code: "",
    events: &["negate", "like", "unlike", "difference", "cancel", "sign"],
    examples: &[
        Example("typical", "u=-142&v=-605"),
        Example("like", "u=476&v=-839"),
        Example("zero", "u=-42&v=-42"),
    ],
    faults: &[Breakage { fault: NEGATE_U, example: "" }],
    claims: &[NEGATED, LIKE, LARGER, UNLIKE, SIGN, DIFFERENCE],
    poster: 4,
    ..ADDITION
};

impl<const SUBTRACT: bool> Scripted for IntegerSum<SUBTRACT> {
    const ABOUT: About = if SUBTRACT { SUBTRACTION } else { ADDITION };
    const CUES: &[Cue] = &[
        Cue::on("start", "start", if SUBTRACT { &["negate"] } else { &["like"] }, "idea"),
        Cue::on("negate", "start", &["negate"], "idea").claiming(&[NEGATED]),
        Cue::on("like", "magnitude", &["like"], "like")
            .claiming(&[LIKE])
            .asking("ask-magnitude", &["m"], &[LIKE])
            .opening(&["add?u=|u′|&v=|v′|&variant=short-carry"]),
        Cue::on("unlike", "magnitude", &["compare"], "unlike")
            .claiming(&[LARGER])
            .opening(&["compare?u=|u′|&v=|v′|"]),
        Cue::on("difference", "magnitude", &["difference"], "unlike")
            .claiming(&[UNLIKE])
            .asking("ask-magnitude", &["m"], &[UNLIKE])
            .opening(&["subtract?u=max(|u′|, |v′|)&v=min(|u′|, |v′|)&variant=short-carry"]),
        Cue::on("cancel", "magnitude", &["difference"], "unlike").claiming(&[UNLIKE]),
        Cue::on("sign", "sign", &["sign"], "sign").claiming(&[SIGN]).asking("ask-sign", &["σ"], &[SIGN]),
        Cue::on("done", "done", &["return"], "sign").claiming(if SUBTRACT { &[DIFFERENCE] } else { &[SUM] }),
    ];

    fn work(form: &Form) -> f64 {
        form.length("u") + form.length("v")
    }

    fn run(form: &Form, rec: &mut impl Recorder<Note>) -> Note {
        let algorithm = if SUBTRACT { integer::subtract } else { add::signed };
        note!("done", w = algorithm(form.integer("u"), form.integer("v"), form.base, rec))
    }

    fn code(_: &str) -> &'static str {
        if SUBTRACT {
            "negate like compare >difference sign return"
        } else {
            "like compare >difference sign return"
        }
    }

    fn cost(_: &Form) -> Option<Cost> {
        Some(Cost::proved(Self::ABOUT.source, "T ≤ 3·min(ℓ(u), ℓ(v)) + 2"))
    }

    fn given(form: &Form, scope: Scope) -> Scope {
        scope.signed("u′", form.integer("u")).signed("v′", form.integer("v"))
    }

    fn figure(page: &Page) -> Figure {
        let width = page.len("u").max(page.len("v")) + 1;
        let second = if SUBTRACT && !page.is("start") { "−v" } else { "v" };
        let term =
            |name, label| Row { fresh: false, ..with_sign(page, name, width).labelled(formula(label)) };
        let sheet = page.columns(
            width + 1,
            0,
            vec![term("u′", "u").all(Look::Plain), term("v′", second), outcome(page, width)],
        );
        let mut arrows =
            vec![Arrow("0", "u′", "u", Role::U, false), Arrow("u′", "u′ + v′", second, Role::V, false)];
        arrows.extend(page.has("σ").then(|| Arrow("0", "σ·m", "σ·m", Role::Result, page.sets("σ"))));
        number_line(page, &["u′", "u′ + v′"], 3, &arrows).above(0.55, Figure::new("sheet", sheet))
    }
}
