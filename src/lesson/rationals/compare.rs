use super::{PARAMETERS, line};
use crate::algorithm::rational::{self, TOPS_ONLY};
use crate::figure::Fractions;
use crate::lesson::notebook::prelude::*;

const SIGNS: Claim = Claim::new("signs", SINGER.section("1.8"), "s = sgn(sgn(u_1) − sgn(v_1))");
const LEFT: Claim = Claim::new("expanded", SINGER.section("1.8"), "x = u_1·v_2");
const RIGHT: Claim = Claim::new("expanded", SINGER.section("1.8"), "y = v_1·u_2");
const ORDER: Claim = Claim::new("order", SINGER.section("1.8"), "s = sgn(x − y)");
const RESULT: Claim = Claim::new("result", SINGER.section("1.8"), "sign = sgn(u − v)");

const fn decision(event: &'static str) -> Cue {
    Cue::on(event, "done", &["order"], "cross")
        .claiming(&[ORDER])
        .asking("ask-order", &["s"], &[ORDER])
        .opening(&["compare?u=|x|&v=|y|"])
}

pub struct RationalCompare;

impl Scripted for RationalCompare {
    const ABOUT: About = About {
        id: "rational-compare",
        chapter: "rationals",
        source: SINGER.section("1.8"),
        known_as: "cross products",
        code: "",
        parameters: PARAMETERS,
        events: &["signs", "same-sign", "left", "right", "equal", "differ"],
        notable: &[],
        examples: &[
            Example("typical", "u=13/21&v=21/34"),
            Example("negative", "u=-2/3&v=-3/5"),
            Example("equal", "u=0.75&v=3/4"),
        ],
        faults: &[Breakage { fault: TOPS_ONLY, example: "u=-2/3&v=-3/5" }],
        claims: &[SIGNS, LEFT, RIGHT, ORDER, RESULT],
        proof: &["signs", "cross"],
        poster: 4,
    };
    const CUES: &[Cue] = &[
        Cue::on("start", "start", &["signs"], "signs"),
        Cue::on("signs", "start", &["signs"], "signs").claiming(&[SIGNS]),
        Cue::on("same-sign", "start", &["signs"], "signs").claiming(&[SIGNS]),
        Cue::on("left", "multiply", &["left"], "cross")
            .claiming(&[LEFT])
            .asking("ask-left", &["x"], &[LEFT])
            .opening(&["integer-multiply?u=u_1&v=v_2"]),
        Cue::on("right", "multiply", &["right"], "cross")
            .claiming(&[RIGHT])
            .asking("ask-right", &["y"], &[RIGHT])
            .opening(&["integer-multiply?u=v_1&v=u_2"]),
        decision("equal"),
        decision("differ"),
        Cue::on("done", "done", &["order"], "cross").claiming(&[RESULT]),
    ];

    fn work(form: &Form) -> f64 {
        2.0 * form.length("u") * form.length("v")
    }

    fn run(form: &Form, rec: &mut impl Recorder<Note>) -> Note {
        note!("done", sign = rational::compare(form.rational("u"), form.rational("v"), form.base, rec))
    }

    fn code(_: &str) -> &'static str {
        "signs left right order"
    }

    fn given(form: &Form, scope: Scope) -> Scope {
        super::given(form, scope)
    }

    fn figure(page: &Page) -> Figure {
        let relation = if page.is("done signs") { ['<', '=', '>'][page.at("min(s + 1, 2)")] } else { '?' };
        let mut lines = vec![line(page, &format!("u_1/u_2 {relation} v_1/v_2"))];
        lines.extend(
            page.has("x").then(|| line(page, &format!("u_1*v_2/u_2*v_2 {relation} v_1*u_2/u_2*v_2"))),
        );
        lines.extend(page.has("x").then(|| {
            line(
                page,
                &format!("x/~u_2*~v_2 {relation} {}/~u_2*~v_2", if page.has("y") { "y" } else { "v_1*u_2" }),
            )
        }));
        Figure::new("fractions", Fractions(lines))
    }
}
