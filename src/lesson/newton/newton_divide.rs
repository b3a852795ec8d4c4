use crate::algorithm::divide::{self, NO_CORRECTION, NewtonDivideStep};
use crate::lesson::prelude::*;
use crate::lesson::tangents::{Approach, FURTHER, Tangent, against};
use crate::number::Base;
use crate::text::Spot;

const ACCURATE: Claim = Claim::new("accurate", SINGER.equation("1.6.29"), "0 ≤ 1/v − w/2^k < 2^(−n)");
const CLOSE: Claim = Claim::new("close", SINGER.equation("1.6.30"), "t = u·w, 0 ≤ u/v − t/2^k < 1");
const CUT: Claim = Claim::line("cut", SINGER.equation("1.6.31"), "q̂ = ⌊t/2^k⌋");
const WITHIN_ONE: Claim = Claim::invariant("within-one", SINGER.equation("1.6.31"), "0 ≤ ⌊u/v⌋ − q̂ ≤ 1");
// The same, with what stands for the estimate before it is made and after it is corrected.
const FROM_V: Claim = Claim { formula: "0 ≤ ⌊u/v⌋ − ⌊u·(1/v)⌋ ≤ 1", ..WITHIN_ONE };
const FROM_W: Claim = Claim { formula: "0 ≤ ⌊u/v⌋ − ⌊u·w/2^k⌋ ≤ 1", ..WITHIN_ONE };
const FROM_T: Claim = Claim { formula: "0 ≤ ⌊u/v⌋ − ⌊t/2^k⌋ ≤ 1", ..WITHIN_ONE };
const CORRECTED: Claim = Claim { formula: "0 ≤ ⌊u/v⌋ − q ≤ 1", ..WITHIN_ONE };
const BALANCE: Claim = Claim::new("balance", OURS, "u = q̂·v + r, 0 ≤ r < 2·v");
const IN_RANGE: Claim = Claim::new("in-range", SINGER.equation("1.5.4"), "0 ≤ r < v");
const RESULT: Claim = Claim::new("result", SINGER.equation("1.5.4"), "u = q·v + r, 0 ≤ r < v");

pub struct NewtonDivide;

impl Lesson for NewtonDivide {
    type Step = NewtonDivideStep;
    type Extra = ();

    const ABOUT: About = About {
        id: "newton-divide",
        chapter: "newton",
        source: SINGER.equation("1.6.31"),
        known_as: "fast division",
        code: include_str!("newton_divide.code"),
        parameters: &[Parameter::U, Parameter::V],
        events: &["reciprocal", "product", "estimate", "remainder", "exact", "correct"],
        notable: &["correct"],
        examples: &[
            Example("typical", "u=92&v=7"),
            Example("right", "u=1000&v=37"),
            Example("long", "u=1000000000&v=1001"),
        ],
        faults: &[Breakage { fault: NO_CORRECTION, example: "" }],
        claims: &[ACCURATE, CLOSE, CUT, WITHIN_ONE, BALANCE, RESULT],
        proof: include_str!("newton_divide.proof"),
        poster: 3,
    };

    fn work(form: &Form) -> f64 {
        80.0 * form.length("u").max(form.length("v")).powf(1.585)
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        crate::lesson::division::has_divisor(form)
    }

    fn result_names(_: &Form) -> &'static [&'static str] {
        &["q", "r"]
    }

    fn run(form: &Form, rec: &mut impl Recorder<Self::Step>) -> Vec<Datum> {
        let (q, r) = divide::newton(form.natural("u"), form.natural("v"), rec);
        results![q, r]
    }

    fn cost(_: &Form) -> Cost {
        Cost::proved(OURS, "M ≤ k^2/32 + 6·lg(2·k) + 2·(k/32 + 1)^2")
    }

    fn cue(now: &Now<Self>) -> Cue {
        const PRODUCT: Cue = Cue { phase: "product", ..Cue::PLAIN };
        const CORRECTION: Cue = Cue { phase: "correct", ..Cue::PLAIN };
        match now.step {
            NewtonDivideStep::Start => Cue { lines: &["sizes"], claims: &[FROM_V], ..Cue::PLAIN },
            NewtonDivideStep::Reciprocal { .. } => Cue {
                phase: "reciprocal",
                lines: &["places", "reciprocal"],
                claims: &[ACCURATE, FROM_W],
                opens: &["reciprocal?v=v·2^e"],
                ..Cue::PLAIN
            },
            NewtonDivideStep::Product { .. } => Cue {
                lines: &["product"],
                claims: &[CLOSE, FROM_T],
                opens: &["karatsuba?u=u&v=w"],
                ..PRODUCT
            },
            NewtonDivideStep::Estimate { .. } => Cue {
                lines: &["estimate"],
                claims: &[CUT, WITHIN_ONE],
                question: Some(Question::values("ask-estimate", &["q̂"], &[CUT])),
                ..PRODUCT
            },
            NewtonDivideStep::Remainder { .. } => Cue {
                lines: &["remainder"],
                claims: &[BALANCE, WITHIN_ONE],
                opens: &["karatsuba?u=q̂&v=v"],
                question: Some(Question::values("ask-remainder", &["r"], &[BALANCE])),
                ..CORRECTION
            },
            NewtonDivideStep::Correct { is_short, .. } => Cue {
                lines: if *is_short { &["correct"] } else { &["correct", "keep"] },
                claims: &[RESULT, CORRECTED],
                question: Some(Question::choice(
                    "ask-correct",
                    Correction::UPWARD,
                    usize::from(*is_short),
                    &[IN_RANGE],
                )),
                ..CORRECTION
            },
            NewtonDivideStep::Done => {
                Cue { phase: "done", lines: &["return"], claims: &[RESULT, CORRECTED], ..Cue::PLAIN }
            }
        }
    }

    fn figure(page: &Page<Self>) -> Figure {
        let k = page.at_or("k", 0);
        if let NewtonDivideStep::Reciprocal { .. } = page.step {
            let w = page.bits("w", Role::V).shifted(FURTHER);
            let truth = page.digits(&format!("⌊2^(k+{FURTHER})/v⌋"), Base::TWO);
            let rows = against(page, w, &truth, FURTHER, "1/v").into();
            let bits = Columns::new(Base::TWO, 1, FURTHER, rows);
            return approach(page).figure(page).above(0.7, Figure::new("reciprocal", bits));
        }
        // Everything stands against the binary point, which the cut marks.
        let mut rows = vec![page.bits("u", Role::U).shifted(k)];
        rows.push(if page.has("w") {
            page.bits("w", Role::V).padded(k, Cell::new(0, Role::Muted))
        } else {
            page.bits("v", Role::V)
        });
        if page.has("t") {
            let t = page
                .bits("t", Role::Plain)
                .from("w", 0)
                .padded(k + 1, Cell::new(0, Role::Muted))
                .ruled(0..k + page.at("n"));
            rows.push(if page.has("q̂") { t.looking(Look::Faint, 0..k) } else { t });
        }
        rows.extend(["q", "q̂"].into_iter().find(|name| page.has(name)).map(|name| {
            let row = page.bits(name, formula(name).role()).shifted(k);
            if name == "q̂" { row.copied("t", 0) } else { row }
        }));
        let digits = Figure::new(
            "bits",
            Columns { cut: (k > 0).then_some(k), height: 4, ..Columns::new(Base::TWO, k + 1, k, rows) },
        );
        let tangents = approach(page).whole(page);
        // The line answers each of the lesson's questions.
        let line = || Figure::foreseen("line", line(page));
        digits.above(0.55, if page.has("t") { tangents.beside(0.5, line()) } else { tangents })
    }
}

/// The rounds of the reciprocal, whose steps this lesson does not keep. By that lesson's invariant, each
/// begins from the rounded reciprocal of half as many leading bits.
fn approach(page: &Board) -> Approach {
    let m = page.at("lg(v) + 1");
    let bits = page.at_or("e", 0) + m;
    let rounds = (1..=bits.next_power_of_two().ilog2()).filter(|_| page.has("w"));
    let leading = |p: usize| format!("⌊v·2^{p}/2^{m}⌋");
    let tangent = |p: usize| Tangent {
        from: page.exact(&format!("⌊2^{}/{}⌋/2^{}", p - 1, leading(p / 2), p / 2 - 1)),
        divisor: page.exact(&format!("{}/2^{p}", leading(p))),
    };
    let tangents: Vec<_> = rounds.map(|round| tangent(1 << round)).collect();
    let now = page.has("w").then(|| (page.exact(&format!("w·2^{m}/2^k")), "w", page.sets("w")));
    let (v, new) = (page.exact(&format!("v/2^{m}")), if page.sets("w") { tangents.len() } else { 0 });
    Approach {
        v,
        goal: "1/v",
        radix: 2,
        places: if page.has("w") { bits as i32 } else { 1 },
        tangents,
        new,
        now,
        was: None,
    }
}

/// The true quotient, the product just short of it, and the whole numbers below each.
fn line(page: &Board) -> Plot {
    let tick = |offset: i32| (f64::from(offset), page.show(&format!("=⌊u/v⌋ − 1 + {}", offset + 1)));
    let mut plot = Plot::new(
        Axis { ticks: (-1..=1).map(tick).collect(), ..Axis::bare(-1.3, 1.3) },
        Axis::bare(0.0, 1.0),
        130.0,
    );
    let (truth, product) = (page.real("u/v − ⌊u/v⌋"), page.real("t/2^k − ⌊u/v⌋"));
    let dot = (product, 0.4);
    plot.segment("drop", [(truth, 0.0), (truth, 0.7)], Stroke::Dashed, Role::Result);
    plot.label("truth", (truth, 0.7), formula("u/v").into(), Side::Above, Role::Result);
    plot.name_dot("t", dot, vec![formula("t/2^k").into()], Role::Plain);
    plot.mark("t", Plotted::Dot(dot), Role::Plain).spot = Some(Spot::whole("t"));

    if page.has("q̂") {
        plot.mark("cut", Plotted::Arrow(dot, (product.floor(), 0.0)), Role::Active).fresh = page.sets("q̂");
    }
    if page.has("q") {
        plot.mark("q", Plotted::Dot((page.real("q − ⌊u/v⌋"), 0.0)), Role::Result);
    }
    plot
}
