use super::{Arrow, PARAMETERS, number_line};
use crate::algorithm::integer::{self, QUOTIENT_SIGN, SignedQuotientStep};
use crate::lesson::prelude::*;

const DIVIDED: Claim = Claim::new("divided", SINGER.algorithm("1.7.4"), "|u| = m·|v| + n, 0 ≤ n < |v|");
const QUOTIENT: Claim = Claim::line("quotient", SINGER.algorithm("1.7.4"), "q = sgn(u)·sgn(v)·m");
const FLOOR: Claim = Claim::new("floor", SINGER.algorithm("1.7.4").corrected(), "q = ⌊u/v⌋ + 1");
const REMAINDER: Claim = Claim::line("remainder", SINGER.algorithm("1.7.4"), "r = sgn(u)·n");
const RESULT: Claim = Claim::new("result", SINGER.algorithm("1.7.4"), "u = q·v + r, |r| < |v|, r·u ≥ 0");
const WHOLE: Claim = Claim::invariant("whole", SINGER.algorithm("1.7.4"), "u = q·v + r");
const UNSIGNED: Claim = Claim { source: OURS, formula: "u = sgn(u)·(m·|v| + n)", ..WHOLE };
const HALF_SIGNED: Claim = Claim { source: OURS, formula: "u = q·v + sgn(u)·n", ..WHOLE };

pub struct IntegerDivide;

impl Lesson for IntegerDivide {
    type Step = SignedQuotientStep;
    type Extra = ();

    const ABOUT: About = About {
        id: "integer-divide",
        chapter: "integers",
        source: SINGER.algorithm("1.7.4"),
        known_as: "IDIV",
        code: include_str!("quotient.code"),
        parameters: PARAMETERS,
        events: &["magnitude", "quotient", "truncate", "remainder"],
        notable: &["truncate"],
        examples: &[
            Example("typical", "u=-47&v=13"),
            Example("like", "u=-47&v=-13"),
            Example("zero", "u=-180&v=360"),
        ],
        faults: &[Breakage { fault: QUOTIENT_SIGN, example: "u=47&v=-13" }],
        claims: &[DIVIDED, QUOTIENT, FLOOR, REMAINDER, RESULT, WHOLE],
        proof: include_str!("quotient.proof"),
        poster: 4,
    };

    fn work(form: &Form) -> f64 {
        3.0 * (form.length("u") - form.length("v") + 1.0).max(0.0) * (form.length("v") + 30.0)
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        crate::lesson::division::has_divisor(form)
    }

    fn result_names(_: &Form) -> &'static [&'static str] {
        &["q", "r"]
    }

    fn run(form: &Form, rec: &mut impl Recorder<Self::Step>) -> Vec<Datum> {
        let (q, r) = integer::divide(form.integer("u"), form.integer("v"), form.base, rec);
        results![q, r]
    }

    fn cost(_: &Form) -> Cost {
        Cost::proved(OURS, "T ≤ 35·ℓ(v)·max(ℓ(u) − ℓ(v) + 1, 0)")
    }

    fn cue(now: &Now<Self>) -> Cue {
        const SIGNING: Cue = Cue { phase: "sign", ..Cue::PLAIN };
        match *now.step {
            SignedQuotientStep::Start => Cue {
                lines: &["whole"],
                ghosts: &[("m", "0"), ("n", "|u|")],
                claims: &[UNSIGNED],
                ..Cue::PLAIN
            },
            SignedQuotientStep::Magnitude { .. } => Cue {
                phase: "magnitude",
                lines: &["whole", "rest"],
                claims: &[DIVIDED, UNSIGNED],
                opens: &["divide?u=|u|&v=|v|&variant=knuth"],
                question: Some(Question::values("ask-magnitude", &["m", "n"], &[DIVIDED])),
                ..Cue::PLAIN
            },
            SignedQuotientStep::Quotient { is_above_floor, .. } => Cue {
                lines: &["quotient"],
                claims: if is_above_floor {
                    &[QUOTIENT, FLOOR, HALF_SIGNED]
                } else {
                    &[QUOTIENT, HALF_SIGNED]
                },
                question: Some(Question::values("ask-quotient", &["q"], &[QUOTIENT])),
                ..SIGNING
            },
            SignedQuotientStep::Remainder { .. } => Cue {
                lines: &["remainder"],
                claims: &[REMAINDER, WHOLE],
                question: Some(Question::values("ask-remainder", &["r"], &[REMAINDER])),
                ..SIGNING
            },
            SignedQuotientStep::Done => {
                Cue { phase: "done", lines: &["return"], claims: &[RESULT, WHOLE], ..Cue::PLAIN }
            }
        }
    }

    fn figure(page: &Page<Self>) -> Figure {
        let multiple = Arrow { fresh: page.sets("q"), copies: "|q|", ..Arrow::new("q·v", Role::Result) };
        let mut parts = Vec::from_iter(page.has("q").then_some(multiple));
        parts.extend(page.has("r").then(|| Arrow { fresh: page.sets("r"), ..Arrow::new("r", Role::Active) }));
        let floored = [
            Arrow { copies: "|⌊u/v⌋|", ..Arrow::new("⌊u/v⌋·v", Role::Muted) },
            Arrow::new("u − ⌊u/v⌋·v", Role::Muted),
        ];
        let floored = &floored[..if page.is_done && page.int("sgn(q − ⌊u/v⌋)") != 0 { 2 } else { 0 }];
        let known = |name| if page.has(name) { page.entry(name) } else { Entry::muted(formula("·")) };
        let mut rows = vec![
            (0, vec![Entry::muted(page.say("row-magnitudes")), known("m"), known("n")]),
            (1, vec![Entry::muted(page.say("row-truncated")), known("q"), known("r")]),
        ];
        rows.extend(page.is_done.then(|| {
            (
                2,
                vec![
                    Entry::muted(page.say("row-floored")),
                    Entry::muted(page.show("=⌊u/v⌋")),
                    Entry::muted(page.show("=u − ⌊u/v⌋·v")),
                ],
            )
        }));
        number_line(
            page,
            &["u", "v", "⌊u/v⌋·v"],
            4,
            &[&[Arrow::new("u", Role::U)], &[Arrow::new("v", Role::V)], &parts, floored],
        )
        .above(0.7, Figure::new("table", Table { stub: 1, height: 3, ..Table::new("|q|r", rows) }))
    }
}
