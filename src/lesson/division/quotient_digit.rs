use super::gap;
use crate::algorithm::divide::{self, QuotientDigitStep, TWO_CORRECTIONS};
use crate::lesson::prelude::*;
use crate::request::Purpose;
use crate::text::Spot;

const LOWER: Claim = Claim::line("lower", SINGER.algorithm("1.5.6"), "q̂_L = ⌊u_(m+1…m)/(v_m + 1)⌋");
const UPPER: Claim = Claim::line("upper", SINGER.algorithm("1.5.7"), "q̂_U = min(⌊u_(m+1…m)/v_m⌋, b − 1)");
const BRACKET: Claim = Claim::new("bracket", SINGER.equation("1.5.25"), "q̂_L ≤ q ≤ q̂_U");
const GAP: Claim = Claim::new("gap", SINGER.equation("1.5.28"), "q̂_U − q̂_L ≤ 1 + (b − 2)/(v_m + 1)");
const NORMAL: Claim = Claim::new("normal", SINGER.theorem("1.5.3"), "v_m ≥ ⌊b/2⌋ ⇒ q̂_U − q̂_L ≤ 2");
const TOP: Claim = Claim::new("top", SINGER.corollary("1.5.2"), "v_m ≥ b − 2 ⇒ q̂_U − q̂_L ≤ 1");
const ROUNDED: Claim = Claim::new("rounded", SINGER.algorithm("1.5.8"), "q̂_L ≤ q̂_R ≤ q̂_U");
// Thm. 1.5.5 says this of a normalized divisor only.
const KNUTH: Claim = Claim::new("knuth", OURS, "q ≤ q̂_K ≤ q + 1");
const BALANCE: Claim = Claim::invariant("balance", SINGER.algorithm("1.5.5"), "u = q̂·v + r");
const FEW: Claim = Claim::new("few", OURS, "k ≤ q̂_U − q̂_L");
const REMAINDER: Claim = Claim::new("remainder", SINGER.equation("1.5.18"), "0 ≤ r < v");
const RESULT: Claim = Claim::new("result", SINGER.equation("1.5.18"), "u = q·v + r, 0 ≤ r < v");

const ESTIMATES: [(&str, &str); 4] = [
    ("q̂_L", "variant-lower"),
    ("q̂_U", "variant-upper"),
    ("q̂_R", "variant-rounded"),
    ("q̂_K", "variant-knuth"),
];

const ASK_LOWER: Question = Question {
    slips: &[Slip("slip-no-plus-one", &["⌊u_(m+1…m)/v_m⌋"]), Slip("slip-true-digit", &["⌊u/v⌋"])],
    sequel: &[("r", "u − q̂_L·v")],
    ..Question::values("ask-lower", &["q̂_L"], &[LOWER])
};

const ASK_UPPER: Question = Question {
    slips: &[
        Slip("slip-uncapped", &["⌊u_(m+1…m)/v_m⌋"]),
        Slip("slip-plus-one", &["⌊u_(m+1…m)/(v_m + 1)⌋"]),
        Slip("slip-true-digit", &["⌊u/v⌋"]),
    ],
    sequel: &[("r", "u − q̂_U·v")],
    ..Question::values("ask-upper", &["q̂_U"], &[UPPER])
};

pub struct QuotientDigit;

impl Lesson for QuotientDigit {
    type Step = QuotientDigitStep;
    type Extra = ();

    const FORESEEN: &[&str] = &["q"];

    const ABOUT: About = About {
        id: "quotient-digit",
        chapter: "division",
        source: SINGER.algorithm("1.5.5"),
        known_as: "NDIVC 1.5.9 Knuth estimate",
        code: include_str!("quotient_digit.code"),
        parameters: &[
            Parameter::U,
            Parameter::V,
            Parameter::BASE,
            Parameter::variant(&["lower", "upper", "rounded", "knuth"]),
        ],
        events: &["lower", "upper", "rounded", "knuth", "subtract", "raise", "reduce"],
        notable: &["raise", "reduce"],
        examples: &[
            Example("typical", "u=1093&v=146"),
            Example("worst", "u=100&v=19&variant=upper"),
            Example("normal", "u=4100&v=588&variant=knuth"),
            Example("large", "u=7093&v=946"),
        ],
        faults: &[Breakage { fault: TWO_CORRECTIONS, example: "u=100&v=19&variant=upper" }],
        claims: &[LOWER, UPPER, BRACKET, GAP, NORMAL, TOP, ROUNDED, KNUTH, BALANCE, FEW, RESULT],
        proof: concat!(include_str!("estimates.proof"), include_str!("quotient_digit.proof")),
        poster: 6,
    };

    fn work(form: &Form) -> f64 {
        10.0 * form.length("v")
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        super::has_divisor(form)?;
        if form.value("u") >= form.value("v") * form.base.get() {
            return Err(Code::Domain.of("u", say!("error-not-one-digit")));
        }
        let guesses = divide::guesses(form.natural("u"), form.natural("v"), form.base);
        // Knuth's estimate is the true digit or one more.
        let corrections = guesses[super::estimate(form) as usize].abs_diff(guesses[3]);
        let most = if form.purpose == Purpose::Trace { 2e6 } else { 3e8 } / (form.length("v") + 30.0);
        if corrections as f64 > most {
            Err(Code::Limit.of(
                "v",
                say!("error-corrections", count = corrections.to_string(), most = most.floor().to_string()),
            ))
        } else {
            Ok(())
        }
    }

    fn result_names(_: &Form) -> &'static [&'static str] {
        &["q", "r"]
    }

    fn run(form: &Form, rec: &mut impl Recorder<Self::Step>) -> Vec<Datum> {
        let (q, r) =
            divide::one_digit(form.natural("u"), form.natural("v"), form.base, super::estimate(form), rec);
        results![q, r]
    }

    fn given(_: &Form, scope: Scope) -> Scope {
        scope.define("m", "deg(v)").define("q", "⌊u/v⌋")
    }

    fn cost(_: &Form) -> Cost {
        Cost::proved(OURS, "T ≤ 7·ℓ(v) + 5 + k·(3·ℓ(v) + 2)")
    }

    fn cue(now: &Now<Self>) -> Cue {
        // The proof that is shared with long division takes its digits from u′.
        const START: Cue = Cue { ghosts: &[("u′", "u"), ("q̂", "0"), ("r", "u")], ..Cue::PLAIN };
        const ESTIMATE: Cue = Cue { phase: "estimates", ..START };
        const END: Cue = Cue { phase: "done", lines: &["return"], ..Cue::PLAIN };
        match now.step {
            QuotientDigitStep::Start => Cue { lines: &["degree"], claims: &[BALANCE], ..START },
            QuotientDigitStep::Lower { .. } => {
                Cue { lines: &["lower"], claims: &[LOWER, BALANCE], question: Some(ASK_LOWER), ..ESTIMATE }
            }
            QuotientDigitStep::Upper { .. } => Cue {
                lines: &["upper"],
                claims: &[UPPER, BRACKET, GAP, BALANCE],
                question: Some(ASK_UPPER),
                ..ESTIMATE
            },
            QuotientDigitStep::Rounded { rounds_up, .. } => Cue {
                lines: if *rounds_up { &["round-up"] } else { &["round-up", "round-down"] },
                claims: &[ROUNDED, NORMAL, TOP, BALANCE],
                ..ESTIMATE
            },
            QuotientDigitStep::Knuth { .. } => Cue {
                lines: if now.form.natural("v").len() > 1 {
                    &["knuth", "has-next", "test"]
                } else {
                    &["knuth", "has-next"]
                },
                reading: &[("r̂", "u_(m+1…m) − q̂_K·v_m")],
                claims: &[KNUTH, BALANCE],
                ..ESTIMATE
            },
            QuotientDigitStep::Subtract { .. } => Cue {
                phase: "subtract",
                lines: &["subtract"],
                claims: &[BALANCE],
                opens: &["multiply-digit?u=v&v=q̂"],
                ..Cue::PLAIN
            },
            QuotientDigitStep::Correct { was_too_large, .. } => Cue {
                phase: "correct",
                depth: 1,
                lines: if *was_too_large { &["reduce"] } else { &["raise"] },
                ghosts: &[("u′", "u")],
                claims: &[BALANCE, FEW],
                question: Some(Question::choice(
                    "ask-correct",
                    Correction::ALL,
                    if *was_too_large { 0 } else { 2 },
                    &[REMAINDER],
                )),
                ..Cue::PLAIN
            },
            QuotientDigitStep::Done if now.scope.bears_out("v_m < ⌊b/2⌋") => {
                Cue { claims: &[RESULT, GAP, BALANCE], opens: &["normalize?v=v"], ..END }
            }
            QuotientDigitStep::Done => Cue { claims: &[RESULT, NORMAL, TOP, BALANCE], ..END },
        }
    }

    fn figure(page: &Page<Self>) -> Figure {
        let m = page.at("m");
        let takes_next_digit =
            matches!(page.step, QuotientDigitStep::Rounded { .. } | QuotientDigitStep::Knuth { .. });
        let lowest = m.saturating_sub(takes_next_digit.into());
        let lit = |row: Row| {
            if page.has("r") {
                row
            } else {
                row.looking(Look::Faint, 0..lowest).looking(Look::Lit, lowest..m + 2)
            }
        };
        let mut rows = vec![lit(page.row("u").padded(m + 2, Cell::new(0, Role::U))), lit(page.row("v"))];
        rows.extend(page.has("r").then(|| page.row("r").from("u", 0).ruled(0..m + 2)));
        let digits = Figure::new("digits", Columns { height: 3, ..page.columns(m + 3, m, rows) });
        Figure::titled("line", page.say("title-line"), lanes(page))
            .above(0.55, digits.beside(0.42, gap::figure(page, &[page.int("v_m") as u64])))
    }
}

/// Each estimate in a lane of its own over one line of digits, with the true digit across them all.
fn lanes(page: &Board) -> Plot {
    let top = page.scope.base.max_digit().into();
    let is_zoomed = top > 16.0 && page.has("q̂_U") && !page.sets("q̂_U");
    let (low, high) = if is_zoomed {
        ((page.real("q̂_L") - 2.0).max(0.0), (page.real("q̂_U") + 2.0).min(top))
    } else {
        (0.0, top)
    };
    let lane = |index: usize| 3.5 - index as f64;
    let ticks =
        ESTIMATES.iter().enumerate().map(|(index, (_, name))| (lane(index), page.say(name))).collect();
    let mut plot =
        Plot::new(Axis::ruled(low - 0.5, high + 0.5, 10, 1.0), Axis { ticks, ..Axis::bare(0.0, 4.9) }, 200.0);
    if page.has("q̂_U") {
        let band = plot.mark(
            "band",
            Plotted::Area((page.real("q̂_L") - 0.3, 0.0), (page.real("q̂_U") + 0.3, 4.0)),
            Role::Plain,
        );
        (band.look, band.fresh) = (Look::Lit, page.sets("q̂_U"));
    }
    let q = page.real("⌊u/v⌋");
    plot.segment("true", [(q, 0.0), (q, 4.1)], Stroke::Dashed, Role::Result).is_foreseen = true;
    plot.label("true", (q, 4.0), page.say("label-true"), Side::Above, Role::Result).is_foreseen = true;
    for (index, (name, variant)) in ESTIMATES.iter().enumerate().filter(|(_, (name, _))| page.has(name)) {
        let (at, is_used) =
            ((page.real(name), lane(index)), page.has("q̂") && variant.ends_with(page.variant));
        let dot = plot.mark(
            name,
            Plotted::Dot(at),
            if is_used || page.has("q̂") { Role::Muted } else { Role::Active },
        );
        (dot.fresh, dot.spot) = (page.sets(name), Some(Spot::whole(name)));
        if is_used {
            let now = (page.real("q̂"), at.1);
            plot.mark(format!("way {}", page.at("k")), Plotted::Arrow(at, now), Role::Active);
            plot.mark("guess", Plotted::Dot(now), Role::Active).spot = Some(Spot::whole("q̂"));
        }
    }
    plot
}
