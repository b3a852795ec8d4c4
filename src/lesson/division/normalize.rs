use super::gap;
use crate::algorithm::divide::{self, NO_PLUS_ONE, NormalizeStep};
use crate::lesson::prelude::*;

const MULTIPLE: Claim = Claim::invariant("multiple", OURS, "w = f·v");
const LARGEST: Claim = Claim::new("largest", SINGER.equation("1.5.31"), "d·(t + 1) ≤ b < (d + 1)·(t + 1)");
const WIDE: Claim = Claim::new("wide", SINGER.equation("1.5.41"), "d·(t + 1) < b^2 ≤ (d + 1)·(t + 1)");
const SAME_LENGTH: Claim = Claim::new("same-length", SINGER.theorem("1.5.2"), "w = d·v, ℓ(w) = ℓ(v)");
const NORMAL: Claim = Claim::new("normal", SINGER.equation("1.5.32"), "⌊b/2⌋ ≤ w_m ≤ b − 1");
const STILL_NORMAL: Claim = Claim { source: OURS, ..NORMAL };
const GROWN: Claim = Claim::new("grown", SINGER.theorem("1.5.4").corrected(), "w = d·w′, ℓ(w) = ℓ(w′) + 1");
const TOP: Claim = Claim::new("top", SINGER.theorem("1.5.4"), "w_m ≥ b − 2");
const RESULT: Claim = Claim::new("result", SINGER.theorem("1.5.2"), "w = factor·v, factor = d_1");
const DOUBLE_RESULT: Claim =
    Claim::new("result", SINGER.theorem("1.5.4"), "w = factor·v, factor = d_1·d_2·d_3");

/// The factors that the theorems give, each from the leading digit that those before it leave.
const FACTORS: &[(&str, &str)] = &[
    ("d_1", "⌊b/(v_(deg(v)) + 1)⌋"),
    ("d_2", "⌊(b^2 − 1)/(⌊d_1·v/b^(deg(v))⌋ + 1)⌋"),
    ("d_3", "⌊(b^2 − 1)/(⌊d_1·d_2·v/b^(deg(v) + 1)⌋ + 1)⌋"),
];

const ASK_FACTOR: Question = Question {
    trivial: &["d = 1"],
    slips: &[Slip("slip-no-plus-one", &["⌊b/t⌋"])],
    sequel: &[("w", "d·v")],
    ..Question::values("ask-factor", &["d"], &[LARGEST])
};

pub struct Normalize;

impl Lesson for Normalize {
    type Step = NormalizeStep;
    type Extra = ();

    const ABOUT: About = About {
        id: "normalize",
        chapter: "division",
        source: SINGER.theorem("1.5.2"),
        known_as: "",
        code: include_str!("normalize.code"),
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
        claims: &[MULTIPLE, LARGEST, WIDE, SAME_LENGTH, NORMAL, GROWN, TOP, RESULT, DOUBLE_RESULT],
        proof: include_str!("normalize.proof"),
        poster: 2,
    };

    fn work(form: &Form) -> f64 {
        6.0 * form.length("v")
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        super::has_divisor(form)
    }

    fn result_names(_: &Form) -> &'static [&'static str] {
        &["factor", "w"]
    }

    fn run(form: &Form, rec: &mut impl Recorder<Self::Step>) -> Vec<Datum> {
        let (factor, w) = divide::normalize(form.natural("v"), form.base, form.variant() == "double", rec);
        results![factor, w]
    }

    fn given(form: &Form, scope: Scope) -> Scope {
        scope.digits("w′", form.natural("v")).define("m", "deg(v)").define("t", "v_m")
    }

    fn cost(form: &Form) -> Cost {
        let is_single = form.variant() == "single" || form.base.get() == 2;
        Cost::proved(OURS, if is_single { "T = 5·ℓ(v) + 11" } else { "T ≤ 25·ℓ(v) + 73" })
    }

    fn cue(now: &Now<Self>) -> Cue {
        const END: Cue =
            Cue { phase: "done", lines: &["return"], letting: FACTORS.split_at(1).0, ..Cue::PLAIN };
        const UNSCALED: &[(&str, &str)] = &[("f", "1"), ("w", "v")];
        let round = |round| Cue { phase: "round", round, ..Cue::PLAIN };
        match now.step {
            NormalizeStep::Start => {
                Cue { lines: &["leading"], ghosts: UNSCALED, claims: &[MULTIPLE], ..Cue::PLAIN }
            }
            NormalizeStep::Factor { k: 1, .. } => Cue {
                lines: &["leading", "factor"],
                ghosts: UNSCALED,
                claims: &[LARGEST, MULTIPLE],
                question: Some(ASK_FACTOR),
                ..round(1)
            },
            NormalizeStep::Scale { k: 1, .. } => Cue {
                lines: &["scale"],
                claims: &[SAME_LENGTH, NORMAL, MULTIPLE],
                opens: &["multiply?u=v&v=d"],
                ..round(1)
            },
            NormalizeStep::Factor { k, .. } => Cue {
                lines: &["new-leading", "wide-factor"],
                claims: &[WIDE, MULTIPLE],
                question: Some(Question::values("ask-wide", &["d"], &[WIDE])),
                ..round(*k)
            },
            NormalizeStep::Scale { k, .. } => Cue {
                lines: &["rescale"],
                claims: &[GROWN, STILL_NORMAL, MULTIPLE],
                opens: &["multiply?u=w′&v=d"],
                ..round(*k)
            },
            NormalizeStep::Done if now.variant == "single" => {
                Cue { claims: &[RESULT, NORMAL, MULTIPLE], ..END }
            }
            NormalizeStep::Done if now.form.base.get() == 2 => {
                Cue { claims: &[RESULT, TOP, MULTIPLE], ..END }
            }
            NormalizeStep::Done => Cue { letting: FACTORS, claims: &[DOUBLE_RESULT, TOP, MULTIPLE], ..END },
        }
    }

    fn figure(page: &Page<Self>) -> Figure {
        let is_scaled = matches!(page.step, NormalizeStep::Scale { .. } | NormalizeStep::Done);
        let length = page.len("w′");
        let before = page.row("w′").labelled(formula(if page.at_or("k", 1) > 1 { "w′" } else { "v" }));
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

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use crate::request::Request;

    /// With too large a factor, v = 3 still comes to a leading digit in the upper half.
    #[test]
    fn the_last_step_holds_just_if_the_factor_is_the_theorem_s() {
        for (base, variant) in [2, 3, 10].into_iter().flat_map(|base| [(base, "single"), (base, "double")]) {
            for v in 1..120 {
                let request = Request::from_link(&format!("normalize?v={v}&base={base}&variant={variant}"));
                let right = crate::run(&request).unwrap().results;
                let broken = crate::trace(&request.with("fault", "no-plus-one")).unwrap();
                assert_eq!(broken.explain(broken.len() - 1).holds(), broken.results() == right, "{broken:?}");
            }
        }
    }
}
