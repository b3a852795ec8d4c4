use crate::algorithm::subtract::{self, STOP_AT_EQUAL};
use crate::lesson::notebook::prelude::*;

const PASS: Claim = Claim::new("pass", SINGER.proposition("1.3.5"), "u_i = v_i, c_k = c_(i−1)");
const COVERS: Claim = Claim::new("covers", SINGER.proposition("1.3.5"), "u_i > v_i, c = c_k = 0");
const SHORT: Claim = Claim::new("short", SINGER.proposition("1.3.5"), "u_i < v_i, c = c_k = −1");
const BOTTOM: Claim = Claim::new("bottom", SINGER.equation("1.3.2"), "u_(k…0) = v_(k…0), c = 0");
const BALANCE: Claim =
    Claim::new("balance", SINGER.equation("1.3.3"), "0 ≤ u_(k…0) − v_(k…0) − c·b^(k+1) < b^(k+1)");
const RESULT: Claim = Claim::new("result", SINGER.equation("1.3.3"), "carry = ⌊(u_(k…0) − v_(k…0))/b^(k+1)⌋");

/// The carries that the subtraction itself would find.
const TRUE_CARRIES: &[(&str, &str)] =
    &[("c_k", "⌊(u_(k…0) − v_(k…0))/b^(k+1)⌋"), ("c_(i−1)", "⌊(u_(i−1…0) − v_(i−1…0))/b^i⌋")];

pub struct Borrow;

impl Scripted for Borrow {
    const ABOUT: About = About {
        id: "borrow",
        chapter: "addition",
        source: SINGER.algorithm("1.3.4"),
        known_as: "NSUBC",
        code: "",
        parameters: &[Parameter::U, Parameter::V, Parameter::BASE, Parameter::count("index", 0, 4095, 3)],
        events: &["pass", "covers", "short", "bottom"],
        notable: &["covers", "short"],
        examples: &[
            Example("typical", "u=947318&v=247352"),
            Example("zeros", "u=5000072&v=69&index=5"),
            Example("equal", "u=81234&v=51234"),
        ],
        faults: &[Breakage { fault: STOP_AT_EQUAL, example: "u=947318&v=247352" }],
        claims: &[PASS, COVERS, SHORT, BOTTOM, BALANCE, RESULT],
        proof: &["idea", "pass", "decide", "bottom"],
        poster: 3,
    };
    const CUES: &[Cue] = &[
        Cue::on("start", "start", &["scan"], "idea"),
        Cue::on("pass", ">scan", &["scan", "pass"], "pass").letting(TRUE_CARRIES).claiming(&[PASS]),
        Cue::on("covers", "decide", &["covers"], "decide")
            .letting(TRUE_CARRIES)
            .claiming(&[COVERS, BALANCE])
            .asking("ask", &["c"], &[BALANCE]),
        Cue::on("short", "decide", &["short"], "decide")
            .letting(TRUE_CARRIES)
            .claiming(&[SHORT, BALANCE])
            .asking("ask", &["c"], &[BALANCE]),
        Cue::on("bottom", "decide", &["return"], "bottom").claiming(&[BOTTOM]).asking(
            "ask",
            &["c"],
            &[BALANCE],
        ),
        Cue::on("done", "done", &["short"], "decide").when("carry < 0").claiming(&[RESULT]),
        Cue::on("done", "done", &["covers"], "decide").when("u_i > v_i").claiming(&[RESULT]),
        Cue::on("done", "done", &["return"], "bottom").claiming(&[RESULT]),
    ];

    fn work(form: &Form) -> f64 {
        form.length("u")
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        super::in_order(form)
    }

    fn run(form: &Form, rec: &mut impl Recorder<Note>) -> Note {
        note!(
            "done",
            carry = subtract::borrow(form.natural("u"), form.natural("v"), form.count("index") as usize, rec)
        )
    }

    fn code(_: &str) -> &'static str {
        "scan >covers >short >pass return"
    }

    fn cost(_: &Form) -> Option<Cost> {
        Some(Cost::proved(SINGER.algorithm("1.3.4"), "T = 0"))
    }

    fn given(_: &Form, scope: Scope) -> Scope {
        scope.define("k", "index")
    }

    fn figure(page: &Page) -> Figure {
        let (k, i) = (page.at("k"), page.at(if page.has("i") { "i" } else { "k" }));
        let width = page.len("u").max(k + 2);
        let answer = || {
            if page.has("c") { Cell::new(page.int("c"), Role::Active) } else { Cell::of('?', Role::Muted) }
        };
        let mut carries = Row::carries::<i32>(&[])
            .padded(k + 1, Cell::default())
            .with(i..=k, |_, cell| *cell = answer())
            .named("");
        if page.sets("c") {
            carries = carries.with(i..=k, |_, cell| cell.arrive("c", i));
        }
        let carries = carries.looking(if page.is("done") { Look::Finished } else { Look::Current }, [k]);
        let [u, v] = ["u", "v"].map(|name| {
            page.row(name).padded(k + 1, Cell::new(0, Role::Muted)).looking(Look::Faint, k + 1..width)
        });
        let links = (i..=k)
            .filter(|_| page.int("c") < 0)
            .take(12)
            .map(|column| Link::Hop(("c".into(), column)))
            .collect();
        let caption = page.show_on(
            "pass covers short",
            ["u_i < v_i", "u_i = v_i", "u_i > v_i"][page.at("sgn(u_i − v_i) + 1")],
        );
        let columns =
            page.columns(width + 1, i, vec![carries, u, v.padded(width, Cell::default()).signed('−')]);
        Figure::new(
            "digits",
            Columns { numbered: true, banded: page.has("i"), links, caption: Some(caption), ..columns },
        )
    }
}
