use super::{LOWEST, PARAMETERS};
use crate::algorithm::rational::{self, LOST_SIGN, STRAIGHT_GCD};
use crate::lesson::notebook::prelude::*;

const INVERTED: Claim = Claim::new("inverted", SINGER.algorithm("1.8.5"), "v·v_1/v_2 = 1, v_2 > 0");
const FIRST: Claim = Claim::new("cross", SINGER.algorithm("1.8.4"), "d_1 = gcd(u_1, v_2)");
const SECOND: Claim = Claim::new("cross", SINGER.algorithm("1.8.4"), "d_2 = gcd(v_1, u_2)");
const TOP: Claim = Claim::new("top", SINGER.algorithm("1.8.4"), "w_1 = u′_1·v′_1");
const BOTTOM: Claim = Claim::new("bottom", SINGER.algorithm("1.8.4"), "w_2 = u′_2·v′_2");
const PRODUCT: Claim = Claim::new("result", SINGER.algorithm("1.8.4"), "w = w_1/w_2 = u·v");
const QUOTIENT: Claim = Claim::new("result", SINGER.algorithm("1.8.5"), "w = w_1/w_2 = u/v");

pub type RationalMultiply = RationalProduct<false>;
pub type RationalDivide = RationalProduct<true>;
pub struct RationalProduct<const DIVIDE: bool>;

const MULTIPLICATION: About = About {
    id: "rational-multiply",
    chapter: "rationals",
    source: SINGER.algorithm("1.8.4"),
    known_as: "QMUL",
    code: "",
    parameters: PARAMETERS,
    events: &["zero", "first-cross", "second-cross", "top", "bottom"],
    notable: &[],
    examples: &[
        Example("typical", "u=14/45&v=25/21"),
        Example("smaller", "u=1001/1024&v=-768/715"),
        Example("coprime", "u=2/3&v=5/7"),
    ],
    faults: &[Breakage { fault: STRAIGHT_GCD, example: "" }],
    claims: &[FIRST, SECOND, TOP, BOTTOM, LOWEST, PRODUCT],
    proof: &["idea", "cross", "lowest"],
    poster: 4,
};

const DIVISION: About = About {
    id: "rational-divide",
    source: SINGER.algorithm("1.8.5"),
    known_as: "QDIV",
    code: "",
    events: &["invert", "zero", "first-cross", "second-cross", "top", "bottom"],
    examples: &[
        Example("typical", "u=10/21&v=-15/28"),
        Example("smaller", "u=1001/1024&v=715/768"),
        Example("coprime", "u=2/3&v=7/5"),
    ],
    faults: &[Breakage { fault: LOST_SIGN, example: "" }],
    claims: &[INVERTED, FIRST, SECOND, TOP, BOTTOM, LOWEST, QUOTIENT],
    poster: 5,
    ..MULTIPLICATION
};

impl<const DIVIDE: bool> Scripted for RationalProduct<DIVIDE> {
    const ABOUT: About = if DIVIDE { DIVISION } else { MULTIPLICATION };
    const CUES: &[Cue] = &[
        Cue::on("start", "start", if DIVIDE { &["invert"] } else { &["zero-factor"] }, "idea"),
        Cue::on("invert", "start", &["invert"], "idea").claiming(&[INVERTED]).asking(
            "ask-invert",
            &["v_1", "v_2"],
            &[INVERTED],
        ),
        Cue::on("zero", "start", &["zero-factor"], "idea").saying("zero-factor").claiming(&[LOWEST]),
        Cue::on("first-cross", "cancel", &["first-cross"], "cross")
            .claiming(&[FIRST])
            .asking("ask-first", &["d_1"], &[FIRST])
            .opening(&["gcd?u=u_1&v=v_2"]),
        Cue::on("second-cross", "cancel", &["second-cross"], "cross")
            .claiming(&[SECOND])
            .asking("ask-other", &["d_2"], &[SECOND])
            .opening(&["gcd?u=v_1&v=u_2"]),
        Cue::on("top", "multiply", &["top"], "lowest")
            .claiming(&[TOP])
            .asking("ask-top", &["w_1"], &[TOP])
            .opening(&["integer-multiply?u=u′_1&v=v′_1"]),
        Cue::on("bottom", "multiply", &["bottom"], "lowest")
            .claiming(&[BOTTOM, LOWEST])
            .opening(&["multiply?u=u′_2&v=v′_2"]),
        Cue::on("done", "done", &["return"], "lowest").claiming(if DIVIDE {
            &[QUOTIENT, LOWEST]
        } else {
            &[PRODUCT, LOWEST]
        }),
    ];

    fn work(form: &Form) -> f64 {
        super::work(form)
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        if DIVIDE { crate::lesson::division::has_divisor(form) } else { Ok(()) }
    }

    fn run(form: &Form, rec: &mut impl Recorder<Note>) -> Note {
        let algorithm = if DIVIDE { rational::divide } else { rational::multiply };
        note!("done", w = algorithm(form.rational("u"), form.rational("v"), form.base, rec))
    }

    fn code(_: &str) -> &'static str {
        if DIVIDE {
            "invert zero-factor first-cross second-cross top bottom return"
        } else {
            "zero-factor first-cross second-cross top bottom return"
        }
    }

    fn given(form: &Form, scope: Scope) -> Scope {
        let scope = super::given(form, scope);
        if DIVIDE { scope.define("N", "u_2·|v_1|") } else { scope }
    }

    fn figure(page: &Page) -> Figure {
        let first = if DIVIDE && page.is("start") { "u_1/u_2 ÷ v_1/v_2" } else { "u_1/u_2 × v_1/v_2" };
        let second = if page.has("d_2") {
            "= ~d_1*u′_1/~d_2*u′_2 × ~d_2*v′_1/~d_1*v′_2"
        } else {
            "= ~d_1*u′_1/u_2 × v_1/~d_1*v′_2"
        };
        let last = if page.has("w_2") { "= w_1/w_2" } else { "= w_1/u′_2*v′_2" };
        super::figure(page, &[("u", first), ("d_1", second), ("w_1", last)], "w_2")
    }
}
