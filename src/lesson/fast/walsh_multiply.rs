use crate::algorithm::multiply::fft;
use crate::algorithm::multiply::walsh::{self, NO_REVERSAL, SIGN_SLIP};
use crate::claim::SURVEY;
use crate::figure::Branches;
use crate::lesson::notebook::prelude::*;
use crate::lesson::notebook::shared::{self, CARRY, CARRYING, COEFFICIENT, lists};

const REVERSED: Claim = Claim::new("reversed", SURVEY.equation("7"), "x_0 = u_0, x_(n−1) = u_1");
const HALVES: Claim = Claim::new("halves", SURVEY.equation("8"), "P_0 = x_0 + x_1, S_0 = x_0 − x_1");
const PAIR: Claim =
    Claim::new("pair", SURVEY.equation("8"), "a_0 = (x_0 + x_1)·(y_0 + y_1), d_0 = (x_0 − x_1)·(y_0 − y_1)");
const EVEN: Claim = Claim::new("even", SURVEY.equation("9"), "2·r_0 = a_0 + d_0 = 2·(∑_j x_j·y_j)");
const ODD: Claim = Claim::new("odd", SURVEY.equation("9"), "2·r_1 = a_0 − d_0 + f_(1 mod h) − f_0");
const CORRELATION: Claim =
    Claim::new("correlation", SURVEY.equation("7"), "r_1 = x_(2·h−1)·y_0 + ∑_j x_j·y_(j+1)");
const RESULT: Claim = Claim::new("result", SURVEY.equation("7"), "w = u·v");

pub struct WalshMultiply;

fn length(form: &Form) -> f64 {
    fft::length(form.length("u") as usize, form.length("v") as usize) as f64
}

impl Scripted for WalshMultiply {
    const ABOUT: About = About {
        id: "walsh-multiply",
        chapter: "fast",
        source: SURVEY.equation("9"),
        known_as: "Walsh-Hadamard",
        code: "",
        parameters: &[Parameter::U, Parameter::V, Parameter::BASE],
        events: &["reverse", "split", "pair", "merge", "coefficients", "carry"],
        notable: &["merge"],
        examples: &[
            Example("typical", "u=123&v=456"),
            Example("small", "u=47&v=86"),
            Example("full", "u=98765432&v=12345678"),
        ],
        faults: &[Breakage { fault: SIGN_SLIP, example: "" }, Breakage { fault: NO_REVERSAL, example: "" }],
        claims: &[REVERSED, HALVES, PAIR, EVEN, ODD, CORRELATION, COEFFICIENT, CARRY, RESULT],
        proof: &["idea", "halves", "merge", "count", "carry"],
        poster: 11,
    };
    const CUES: &[Cue] = &[
        Cue::on("start", "start", &["reverse"], "idea"),
        Cue::on("reverse", "start", &["reverse"], "idea").claiming(&[REVERSED]),
        Cue::on("split", "calls", &["call", "sums"], "halves").deeper_by("depth").claiming(&[HALVES]),
        Cue::on("pair", "calls", &["pair"], "count").deeper_by("depth").claiming(&[PAIR, EVEN]).asking(
            "ask-pair",
            &["a_0", "d_0"],
            &[PAIR],
        ),
        Cue::on("merge", "calls", &["even", "odd"], "merge")
            .deeper_by("depth")
            .claiming(&[EVEN, ODD, CORRELATION])
            .asking("ask-merge", &["r_0", "r_1"], &[EVEN, ODD]),
        Cue::on("coefficients", "carries", &["carry"], "carry"),
        CARRYING,
        Cue::on("done", "carries", &["carry"], "count").claiming(&[RESULT]),
    ];

    fn work(form: &Form) -> f64 {
        250.0 * length(form).powf(3f64.log2())
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        fits_a_trace(form, "u", 0.0, 60.0 * length(form).powf(3f64.log2()))
    }

    fn run(form: &Form, rec: &mut impl Recorder<Note>) -> Note {
        note!("done", w = walsh::multiply(form.natural("u"), form.natural("v"), form.base, rec))
    }

    fn code(_: &str) -> &'static str {
        "reverse carry call >pair >sums >even >odd"
    }

    fn cost(form: &Form) -> Option<Cost> {
        (form.bits("u").min(form.bits("v")) > 0)
            .then_some(Cost::proved(SURVEY.equation("10"), "M = 2·3^(lg(n) − 1)"))
    }

    fn figure(page: &Page) -> Figure {
        let names: &[_] = match page.event() {
            "start" => {
                return Figure::new(
                    "digits",
                    Columns { numbered: true, ..page.columns(1, 0, vec![page.row("u"), page.row("v")]) },
                );
            }
            "reverse" => {
                return Figure::new(
                    "digits",
                    Columns {
                        numbered: true,
                        ..page.columns(1, 0, vec![page.row("u"), page.row("x").from("u", 0), page.row("y")])
                    },
                );
            }
            "split" => &["x", "y", "P", "S"],
            "pair" => &["x", "y", "a", "d", "r"],
            "merge" => &["a", "d", "f", "r"],
            _ => return shared::carrying(page),
        };
        let mut table = Table { height: 4, ..lists(page, names, None) };
        // A call's note repeats what it was given; only what it made is new.
        let given = if page.is("merge") { 3 } else { 2 };
        for entry in table
            .rows
            .iter_mut()
            .flat_map(|(_, row)| row.iter_mut().skip(1).take(given))
            .filter(|entry| entry.fresh)
        {
            (entry.look, entry.fresh, entry.from) = (Look::Plain, false, None);
        }
        Figure::new("calls", calls(page)).above(0.4, Figure::new("lists", table))
    }
}

/// The first levels of the calls, each named for the short convolution that it is.
fn calls(page: &Page) -> Branches {
    let (depth, node) = (page.at("depth") as u32, page.at("node"));
    let call = |level: u32, index: usize| {
        let look = match if level <= depth {
            index.cmp(&(node / 3usize.pow(depth - level)))
        } else {
            (index / 3usize.pow(level - depth)).cmp(&node)
        } {
            std::cmp::Ordering::Less => Look::Finished,
            std::cmp::Ordering::Equal if level == depth => Look::Current,
            std::cmp::Ordering::Equal if level < depth => Look::Lit,
            std::cmp::Ordering::Equal if !page.is("split") => Look::Finished,
            _ => Look::Faint,
        };
        Entry::new(formula(if level == 0 { "x ⋆ y" } else { ["a", "d", "f"][index % 3] })).looking(look)
    };
    Branches(
        (0..(page.at("lg(n)") as u32).min(4))
            .map(|level| (0..3usize.pow(level)).map(|index| call(level, index)).collect())
            .collect(),
    )
}
