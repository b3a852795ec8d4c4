use crate::algorithm::multiply::{self, STOP_AT_ONE};
use crate::lesson::notebook::prelude::*;

const KEPT: Claim = Claim::new("kept", IVANOVIC.whole(), "s = s′ + (x mod 2)·y");
const HALVED: Claim = Claim::new("halved", IVANOVIC.whole(), "x′ = ⌊x/2⌋, y′ = 2·y");
const INVARIANT: Claim = Claim::new("invariant", IVANOVIC.whole(), "s + x′·y′ = u·v");
const RESULT: Claim = Claim::new("result", IVANOVIC.whole(), "w = u·v");

const fn row(event: &'static str) -> Cue {
    Cue::on(event, ">rows", &["while", "odd"], "odd").claiming(&[KEPT])
}

pub struct Peasant;

impl Scripted for Peasant {
    const ABOUT: About = About {
        id: "peasant",
        chapter: "multiplication",
        source: IVANOVIC.whole(),
        known_as: "Russian Egyptian halve double",
        code: "",
        parameters: &[Parameter::U, Parameter::V, Parameter::BASE],
        events: &["odd", "even", "halve"],
        notable: &["odd"],
        examples: &[
            Example("typical", "u=45&v=23"),
            Example("power", "u=32&v=17"),
            Example("binary", "u=0b1101&v=0b101&base=2"),
        ],
        faults: &[Breakage { fault: STOP_AT_ONE, example: "u=45&v=23" }],
        claims: &[KEPT, HALVED, INVARIANT, RESULT],
        proof: &["idea", "odd", "halve", "end"],
        poster: 9,
    };
    const CUES: &[Cue] = &[
        Cue::on("start", "start", &["begin"], "idea"),
        row("odd").asking("ask-sum", &["s"], &[KEPT]).opening(&["add?u=s′&v=y&variant=short-carry"]),
        row("even").asking("ask-sum", &["s"], &[KEPT]),
        Cue::on("halve", ">rows", &["halve"], "halve").claiming(&[HALVED, INVARIANT]).asking(
            "ask-halve",
            &["x′", "y′"],
            &[HALVED],
        ),
        Cue::on("done", "done", &["return"], "end").claiming(&[RESULT]),
    ];

    fn work(form: &Form) -> f64 {
        form.bits("u") as f64 * (3.0 * (form.length("u") + form.length("v")) + 50.0)
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        fits_a_trace(form, "u", 0.0, Self::work(form))
    }

    fn run(form: &Form, rec: &mut impl Recorder<Note>) -> Note {
        note!("done", w = multiply::peasant(form.natural("u"), form.natural("v"), form.base, rec))
    }

    fn code(_: &str) -> &'static str {
        "begin while >odd >halve return"
    }

    fn given(_: &Form, scope: Scope) -> Scope {
        scope.define("x′", "u").define("y′", "v").set("s", 0)
    }

    fn figure(page: &Page) -> Figure {
        let rungs = page.rungs("odd even");
        let rows = rungs.iter().map(|rung| {
            let is_odd = rung.page.is("odd");
            let y = Entry { fresh: rung.is_now && !is_odd, ..rung.read("y") };
            let y = if is_odd { y } else { y.looking(Look::Struck) };
            let sum = if is_odd || rung.is_now { rung.made("s") } else { Entry::default() };
            (rung.step, vec![rung.read("x"), y, sum.from(0, 1)])
        });
        let next = rungs.last().map_or(1, |rung| rung.step + 2);
        let waiting = page
            .is("start halve")
            .then(|| (next, vec![page.entry("x′").from(1, 0), page.entry("y′").from(1, 0)]));
        let headings = ["heading-halve", "heading-double", "heading-sum"].map(|id| page.say(id)).into();
        let caption = Some(if page.is("done") {
            page.show("u·v = w")
        } else {
            page.show_on("start halve", "s + x′·y′ = u·v")
        });
        Figure::new(
            "rows",
            Table {
                headings,
                height: (page.at("lg(u)") + 2).min(9),
                caption,
                ..Table::new("", rows.chain(waiting))
            },
        )
    }
}
