use super::gap;
use crate::algorithm::divide::{self, NO_PLUS_ONE};
use crate::lesson::notebook::prelude::*;

const LARGEST: Claim = Claim::new("largest", SINGER.equation("1.5.31"), "d·(t + 1) ≤ b < (d + 1)·(t + 1)");
const WIDE: Claim = Claim::new("wide", SINGER.equation("1.5.41"), "d·(t + 1) < b^2 ≤ (d + 1)·(t + 1)");
const SAME_LENGTH: Claim = Claim::new("same-length", SINGER.theorem("1.5.2"), "w = d·v, ℓ(w) = ℓ(v)");
const NORMAL: Claim = Claim::new("normal", SINGER.equation("1.5.32"), "⌊b/2⌋ ≤ w_m ≤ b − 1");
const GROWN: Claim = Claim::new("grown", SINGER.theorem("1.5.4"), "w = d·w′, ℓ(w) = ℓ(w′) + 1");
const TOP: Claim = Claim::new("top", SINGER.theorem("1.5.4"), "w_m ≥ b − 2");
const RESULT: Claim = Claim::new("result", SINGER.theorem("1.5.2"), "w = factor·v");

pub struct Normalize;

impl Scripted for Normalize {
    const ABOUT: About = About {
        id: "normalize",
        chapter: "division",
        source: SINGER.theorem("1.5.2"),
        known_as: "",
        code: "",
        parameters: &[Parameter::V, Parameter::BASE, Parameter::variant(&["single", "double"])],
        events: &["factor", "scale", "wide-factor", "rescale"],
        notable: &[],
        examples: &[
            Example("typical", "v=1372"),
            Example("barely", "v=1003"),
            Example("double", "v=1372&variant=double"),
            Example("bytes", "v=0x0B42F7&base=256"),
        ],
        faults: &[Breakage { fault: NO_PLUS_ONE, example: "v=274" }],
        claims: &[LARGEST, WIDE, SAME_LENGTH, NORMAL, GROWN, TOP, RESULT],
        proof: &["idea", "fits", "rises", "double"],
        poster: 2,
    };
    const CUES: &[Cue] = &[
        Cue::on("start", "start", &["factor"], "idea"),
        Cue::on("factor", "round k", &["factor"], "fits").claiming(&[LARGEST]).asking(
            "ask-factor",
            &["d"],
            &[LARGEST],
        ),
        Cue::on("scale", "round k", &["scale"], "rises")
            .claiming(&[SAME_LENGTH, NORMAL])
            .opening(&["multiply?u=v&v=d"]),
        Cue::on("wide-factor", "round k", &["twice", "wide-factor"], "double").claiming(&[WIDE]).asking(
            "ask-wide",
            &["d"],
            &[WIDE],
        ),
        Cue::on("rescale", "round k", &["rescale"], "double")
            .claiming(&[GROWN, NORMAL])
            .opening(&["multiply?u=w′&v=d"]),
        Cue::on("done", "done", &["return"], "double").in_variant("double").claiming(&[RESULT, TOP]),
        Cue::on("done", "done", &["return"], "rises").claiming(&[RESULT, NORMAL]),
    ];

    fn work(form: &Form) -> f64 {
        6.0 * form.length("v")
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        super::has_divisor(form)
    }

    fn run(form: &Form, rec: &mut impl Recorder<Note>) -> Note {
        let (factor, w) = divide::normalize(form.natural("v"), form.base, form.variant() == "double", rec);
        note!("done", factor, w)
    }

    fn code(variant: &str) -> &'static str {
        if variant == "single" {
            "factor scale return"
        } else {
            "factor scale twice >wide-factor >rescale return"
        }
    }

    fn given(form: &Form, scope: Scope) -> Scope {
        scope.digits("w′", form.natural("v")).define("m", "deg(v)").define("t", "v_m")
    }

    fn figure(page: &Page) -> Figure {
        let is_scaled = page.is("scale rescale done");
        let length = page.len("w′");
        let before = page.row("w′").labelled(formula(if page.at("k") > 1 { "w′" } else { "v" }));
        let before = Row {
            fresh: false,
            ..before.with(0..length, |_, cell| {
                *cell = Cell { value: cell.value.clone(), role: Role::V, ..Cell::default() }
            })
        };
        let mut rows = vec![before.looking(Look::Lit, [length - 1])];
        rows.extend(page.has("d").then(|| page.row("d").padded(length, Cell::default()).signed('×')));
        rows.extend(is_scaled.then(|| page.row("w").from("w′", 0).ruled(0..length + 1)));
        let path: Vec<_> = ["t"]
            .iter()
            .chain(is_scaled.then_some(&"w_m"))
            .map(|digit| page.int(digit).max(1) as u64)
            .collect();
        Figure::new("digits", Columns { height: 3, ..page.columns(length + 1, length - 1, rows) })
            .above(0.4, gap::figure(page, &path))
    }
}
