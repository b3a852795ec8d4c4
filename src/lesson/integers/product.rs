use super::{Arrow, PARAMETERS, number_line, outcome, with_sign};
use crate::algorithm::integer::{self, QUOTIENT_SIGN, STAY_NEGATIVE};
use crate::lesson::notebook::prelude::*;

const SIGNS: Claim = Claim::new("signs", SINGER.algorithm("1.7.3"), "σ = sgn(u)·sgn(v)");
const MAGNITUDES: Claim = Claim::new("magnitudes", SINGER.algorithm("1.7.3"), "m = |u|·|v|");
const PRODUCT: Claim = Claim::new("result", SINGER.equation("1.7.1"), "w = σ·m = u·v");

const fn signs(event: &'static str) -> Cue {
    Cue::on(event, "sign", &["sign"], "sign").claiming(&[SIGNS]).asking("ask-sign", &["σ"], &[SIGNS])
}

pub struct IntegerMultiply;

impl Scripted for IntegerMultiply {
    const ABOUT: About = About {
        id: "integer-multiply",
        chapter: "integers",
        source: SINGER.algorithm("1.7.3"),
        known_as: "IMUL",
        code: "",
        parameters: PARAMETERS,
        events: &["like", "unlike", "zero", "magnitude"],
        notable: &["zero"],
        examples: &[
            Example("typical", "u=-147&v=3"),
            Example("like", "u=-38&v=-4"),
            Example("zero", "u=-9283&v=0"),
        ],
        faults: &[Breakage { fault: STAY_NEGATIVE, example: "u=-38&v=-4" }],
        claims: &[SIGNS, MAGNITUDES, PRODUCT],
        proof: &["idea", "sign", "magnitude"],
        poster: 3,
    };
    const CUES: &[Cue] = &[
        Cue::on("start", "start", &["sign"], "idea"),
        signs("like"),
        signs("unlike"),
        signs("zero"),
        Cue::on("magnitude", "magnitude", &["magnitude"], "magnitude")
            .claiming(&[MAGNITUDES])
            .asking("ask-magnitude", &["m"], &[MAGNITUDES])
            .opening(&["multiply?u=|u|&v=|v|"]),
        Cue::on("done", "done", &["return"], "idea").claiming(&[PRODUCT]),
    ];

    fn work(form: &Form) -> f64 {
        10.0 * form.length("u").max(form.length("v")) * form.length("u").min(form.length("v")).powf(0.585)
    }

    fn run(form: &Form, rec: &mut impl Recorder<Note>) -> Note {
        note!("done", w = integer::multiply(form.integer("u"), form.integer("v"), form.base, rec))
    }

    fn code(_: &str) -> &'static str {
        "sign magnitude return"
    }

    fn figure(page: &Page) -> Figure {
        let width = (page.len("u") + page.len("v")).max(1);
        let sheet = page.columns(
            width + 1,
            0,
            vec![with_sign(page, "u", width), with_sign(page, "v", width), outcome(page, width)],
        );
        let mut arrows = vec![Arrow("0", "u", "u", Role::U, false)];
        arrows.extend(page.has("m").then(|| Arrow("0", "σ·m", "σ·m", Role::Result, page.sets("m"))));
        number_line(page, &["u", "u·v"], 2, &arrows)
            .above(0.45, Figure::new("sheet", sheet).beside(0.62, Figure::new("signs", sign_table(page))))
    }
}

fn sign_table(page: &Page) -> Table {
    let sign = |value: i64, role: Role| Entry::new(Rich::sum(role.of(["−", "0", "+"][(value + 1) as usize])));
    let chosen = (page.has("σ") && !page.sets("σ")).then(|| (page.int("sgn(u)"), page.int("sgn(v)")));
    let row = |u: i64| {
        let cells = (-1..=1).map(|v| {
            sign(u * v, Role::Plain).looking(if chosen == Some((u, v)) { Look::Lit } else { Look::Plain })
        });
        ((u + 2) as usize, [sign(u, Role::U)].into_iter().chain(cells).collect())
    };
    let head =
        (0, [Entry::muted(formula("×"))].into_iter().chain((-1..=1).map(|v| sign(v, Role::V))).collect());
    Table { stub: 1, rule: Some(1), ..Table::new("", [head].into_iter().chain((-1..=1).map(row))) }
}

const DIVIDED: Claim = Claim::new("divided", SINGER.algorithm("1.7.4"), "|u| = m·|v| + n, 0 ≤ n < |v|");
const QUOTIENT: Claim = Claim::new("quotient", SINGER.algorithm("1.7.4"), "q = sgn(u)·sgn(v)·m");
const FLOOR: Claim = Claim::new("floor", SINGER.algorithm("1.7.4"), "q = ⌊u/v⌋ + 1");
const REMAINDER: Claim = Claim::new("remainder", SINGER.algorithm("1.7.4"), "r = sgn(u)·n");
const RESULT: Claim = Claim::new("result", SINGER.algorithm("1.7.4"), "u = q·v + r, |r| < |v|, r·u ≥ 0");

pub struct IntegerDivide;

impl Scripted for IntegerDivide {
    const ABOUT: About = About {
        id: "integer-divide",
        chapter: "integers",
        source: SINGER.algorithm("1.7.4"),
        known_as: "IDIV",
        code: "",
        parameters: PARAMETERS,
        events: &["magnitude", "quotient", "truncate", "remainder"],
        notable: &["truncate"],
        examples: &[
            Example("typical", "u=-47&v=13"),
            Example("like", "u=-47&v=-13"),
            Example("zero", "u=-180&v=360"),
        ],
        faults: &[Breakage { fault: QUOTIENT_SIGN, example: "u=47&v=-13" }],
        claims: &[DIVIDED, QUOTIENT, FLOOR, REMAINDER, RESULT],
        proof: &["idea", "sign", "floor"],
        poster: 4,
    };
    const CUES: &[Cue] = &[
        Cue::on("start", "start", &["magnitude"], "idea"),
        Cue::on("magnitude", "magnitude", &["magnitude"], "idea")
            .claiming(&[DIVIDED])
            .asking("ask-magnitude", &["m", "n"], &[DIVIDED])
            .opening(&["divide?u=|u|&v=|v|&variant=knuth"]),
        Cue::on("quotient", "sign", &["quotient"], "sign").claiming(&[QUOTIENT]).asking(
            "ask-quotient",
            &["q"],
            &[QUOTIENT],
        ),
        Cue::on("truncate", "sign", &["quotient"], "floor").claiming(&[QUOTIENT, FLOOR]).asking(
            "ask-quotient",
            &["q"],
            &[QUOTIENT],
        ),
        Cue::on("remainder", "sign", &["remainder"], "sign").claiming(&[REMAINDER]).asking(
            "ask-remainder",
            &["r"],
            &[REMAINDER],
        ),
        Cue::on("done", "done", &["return"], "sign").claiming(&[RESULT]),
    ];

    fn work(form: &Form) -> f64 {
        3.0 * (form.length("u") - form.length("v") + 1.0).max(0.0) * (form.length("v") + 30.0)
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        crate::lesson::division::has_divisor(form)
    }

    fn run(form: &Form, rec: &mut impl Recorder<Note>) -> Note {
        let (q, r) = integer::divide(form.integer("u"), form.integer("v"), form.base, rec);
        note!("done", q, r)
    }

    fn code(_: &str) -> &'static str {
        "magnitude quotient remainder return"
    }

    fn figure(page: &Page) -> Figure {
        let mut arrows = vec![Arrow("0", "u", "u", Role::U, false)];
        arrows.push(if page.has("q") {
            Arrow("0", "q·v", "q·v", Role::Result, page.sets("q"))
        } else {
            Arrow("0", "v", "v", Role::V, false)
        });
        arrows.extend(page.has("r").then(|| Arrow("q·v", "q·v + r", "r", Role::Active, page.sets("r"))));
        arrows.extend((page.has("r") && page.int("sgn(q − ⌊u/v⌋)") != 0).then_some(Arrow(
            "0",
            "⌊u/v⌋·v",
            "⌊u/v⌋·v",
            Role::Muted,
            false,
        )));
        let known = |name| if page.has(name) { page.entry(name) } else { Entry::muted(formula("·")) };
        let mut rows = vec![
            (0, vec![Entry::muted(page.say("row-magnitudes")), known("m"), known("n")]),
            (1, vec![Entry::muted(page.say("row-truncated")), known("q"), known("r")]),
        ];
        rows.extend(page.is("done").then(|| {
            (
                2,
                vec![
                    Entry::muted(page.say("row-floored")),
                    Entry::muted(page.show("=⌊u/v⌋")),
                    Entry::muted(page.show("=u − ⌊u/v⌋·v")),
                ],
            )
        }));
        number_line(page, &["u", "v", "⌊u/v⌋·v"], 4, &arrows)
            .above(0.62, Figure::new("table", Table { stub: 1, height: 3, ..Table::new("|q|r", rows) }))
    }
}
