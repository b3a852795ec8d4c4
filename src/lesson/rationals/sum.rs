use super::{LOWEST, PARAMETERS};
use crate::algorithm::rational::{self, NEGATE_U, NO_SECOND_GCD};
use crate::lesson::notebook::prelude::*;

const NEGATED: Claim = Claim::new("negated", SINGER.algorithm("1.8.3"), "u_1/u_2 + v_1/v_2 = u − v");
const COMMON: Claim = Claim::new("common", SINGER.algorithm("1.8.2"), "d = gcd(u_2, v_2)");
const EXPANDED: Claim =
    Claim::new("expanded", SINGER.algorithm("1.8.2"), "x/n = u_1/u_2, y/n = v_1/v_2, n = u_2·v_2/d");
const TOPS: Claim = Claim::new("tops", SINGER.algorithm("1.8.2"), "t = x + y");
const IDENTITY: Claim =
    Claim::new("identity", SINGER.algorithm("1.8.2"), "t ≠ 0 ⇒ e = gcd(t, n) = gcd(t, d)");
const WHOLE_GCD: Claim = Claim::new("identity", SINGER.algorithm("1.8.2"), "e = gcd(t, n)");
const SUM: Claim = Claim::new("result", SINGER.algorithm("1.8.2"), "w = w_1/w_2 = u + v");
const DIFFERENCE: Claim = Claim::new("result", SINGER.algorithm("1.8.3"), "w = w_1/w_2 = u − v");

const fn denominators(event: &'static str) -> Cue {
    Cue::on(event, "denominator", &["common"], "common")
        .claiming(&[COMMON])
        .asking("ask-common", &["d"], &[COMMON])
        .opening(&["gcd?u=u_2&v=v_2"])
}

const fn reduction(event: &'static str) -> Cue {
    Cue::on(event, "reduce", &["second", "reduce"], "identity")
        .claiming(&[IDENTITY, LOWEST])
        .asking("ask-second", &["e"], &[WHOLE_GCD])
        .opening(&["gcd?u=t&v=d"])
}

pub type RationalAdd = RationalSum<false>;
pub type RationalSubtract = RationalSum<true>;
pub struct RationalSum<const SUBTRACT: bool>;

const ADDITION: About = About {
    id: "rational-add",
    chapter: "rationals",
    source: SINGER.algorithm("1.8.2"),
    known_as: "QADD",
    code: "",
    parameters: PARAMETERS,
    events: &["zero", "common", "coprime", "expand", "sum", "cancel", "lowest"],
    notable: &["cancel"],
    examples: &[
        Example("typical", "u=7/66&v=17/12"),
        Example("smaller", "u=1/30030&v=1/60060"),
        Example("coprime", "u=3/8&v=-2/9"),
    ],
    faults: &[Breakage { fault: NO_SECOND_GCD, example: "" }],
    claims: &[COMMON, EXPANDED, TOPS, IDENTITY, LOWEST, SUM],
    proof: &["idea", "common", "identity"],
    poster: 4,
};

const SUBTRACTION: About = About {
    id: "rational-subtract",
    source: SINGER.algorithm("1.8.3"),
    known_as: "QSUB",
    code: "",
    events: &["negate", "zero", "common", "coprime", "expand", "sum", "cancel", "lowest"],
    examples: &[
        Example("typical", "u=7/10&v=8/15"),
        Example("smaller", "u=1001/1200&v=999/2000"),
        Example("coprime", "u=1/2&v=1/3"),
    ],
    faults: &[Breakage { fault: NEGATE_U, example: "u=1/2&v=1/3" }],
    claims: &[NEGATED, COMMON, EXPANDED, TOPS, IDENTITY, LOWEST, DIFFERENCE],
    poster: 5,
    ..ADDITION
};

impl<const SUBTRACT: bool> Scripted for RationalSum<SUBTRACT> {
    const ABOUT: About = if SUBTRACT { SUBTRACTION } else { ADDITION };
    const CUES: &[Cue] = &[
        Cue::on("start", "start", if SUBTRACT { &["negate"] } else { &["zero"] }, "idea"),
        Cue::on("negate", "start", &["negate"], "idea").claiming(&[NEGATED]),
        Cue::on("zero", "start", &["zero"], "idea").claiming(&[LOWEST]),
        denominators("common"),
        denominators("coprime"),
        Cue::on("expand", "denominator", &["expand"], "common").claiming(&[EXPANDED]).asking(
            "ask-expand",
            &["x", "y", "n"],
            &[EXPANDED],
        ),
        Cue::on("sum", "sum", &["sum"], "common")
            .claiming(&[TOPS])
            .asking("ask-sum", &["t"], &[TOPS])
            .opening(&["integer-add?u=x&v=y"]),
        reduction("cancel"),
        reduction("lowest"),
        Cue::on("done", "done", &["reduce"], "identity").claiming(if SUBTRACT {
            &[DIFFERENCE, LOWEST]
        } else {
            &[SUM, LOWEST]
        }),
    ];

    fn work(form: &Form) -> f64 {
        super::work(form)
    }

    fn run(form: &Form, rec: &mut impl Recorder<Note>) -> Note {
        let algorithm = if SUBTRACT { rational::subtract } else { rational::add };
        note!("done", w = algorithm(form.rational("u"), form.rational("v"), form.base, rec))
    }

    fn code(_: &str) -> &'static str {
        if SUBTRACT {
            "negate zero common expand sum second reduce"
        } else {
            "zero common expand sum second reduce"
        }
    }

    fn given(form: &Form, scope: Scope) -> Scope {
        super::given(form, scope)
    }

    fn figure(page: &Page) -> Figure {
        let first = match page.has("d") {
            true => "u_1/d*u′_2 + v_1/d*v′_2",
            false if SUBTRACT && page.is("start") => "u_1/u_2 − v_1/v_2",
            false => "u_1/u_2 + v_1/v_2",
        };
        let second = if page.has("t") { "= x/n + y/n = t/n" } else { "= x/n + y/n" };
        let last = if page.at("min(e, 2)") > 1 { "= ~e*w_1/~e*w_2 = w_1/w_2" } else { "= w_1/w_2" };
        super::figure(page, &[("u", first), ("n", second), ("w_1", last)], "n")
    }
}
