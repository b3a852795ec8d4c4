use crate::algorithm::subtract::{self, DegreeStep, NO_CHAIN, WRONG_PLACE};
use crate::lesson::prelude::*;

const CANCEL: Claim = Claim::invariant("cancel", SINGER.equation("1.3.24"), "u − v = u_(k−1…0) − v_(k−1…0)");
/// The same where place k does not cancel.
const REST: Claim = Claim { formula: "u − v = u_(k…0) − v_(k…0)", ..CANCEL };
const WIDE: Claim = Claim::new("wide", SINGER.proposition("1.3.7"), "u_k > v_k + 1, deg(u − v) = k");
const LEAD: Claim = Claim::invariant("lead", OURS, "u − v = b^k + u_(k−1…0) − v_(k−1…0)");
const LONE: Claim = Claim::new("lone", SINGER.proposition("1.3.8"), "u_k = 1, deg(v) < k");
const BORROW: Claim = Claim::new("borrow", SINGER.equation("1.3.29"), "deg(u − v) = k + c");
// Where u is the longer, the source has the same results under other numbers.
const LONG_WIDE: Claim = Claim { source: SINGER.proposition("1.3.8"), ..WIDE };
const LONG_BORROW: Claim = Claim { source: SINGER.equation("1.3.37"), ..BORROW };
const RESULT: Claim = Claim::new("result", SINGER.proposition("1.3.9"), "degree = deg(u − v)");
const NEARLY: Claim = Claim::new("result", SINGER.equation("1.3.42"), "0 ≤ degree − deg(u − v) ≤ 1");

pub struct DifferenceDegree;

impl Lesson for DifferenceDegree {
    type Step = DegreeStep;
    type Extra = ();

    const ABOUT: About = About {
        id: "difference-degree",
        chapter: "addition",
        source: SINGER.algorithm("1.3.5"),
        known_as: "NSUBD NSUBD1 1.3.6",
        code: include_str!("difference_degree.code"),
        parameters: &[
            Parameter::U,
            Parameter::V,
            Parameter::BASE,
            Parameter::variant(&["exact", "approximate"]),
        ],
        events: &["cancel", "wide", "narrow", "lone-one", "chain", "kept", "borrowed"],
        notable: &["chain", "borrowed"],
        examples: &[
            Example("typical", "u=7340025&v=7339968"),
            Example("lone", "u=100072&v=99941"),
            Example("wide", "u=58712&v=58349"),
            Example("rough", "u=7340025&v=7339968&variant=approximate"),
        ],
        faults: &[
            Breakage { fault: WRONG_PLACE, example: "u=10&v=1" },
            Breakage { fault: NO_CHAIN, example: "u=7340025&v=7339968" },
        ],
        claims: &[CANCEL, WIDE, LEAD, LONE, BORROW, RESULT, NEARLY],
        proof: include_str!("difference_degree.proof"),
        poster: 6,
    };

    fn work(form: &Form) -> f64 {
        form.length("u")
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        super::in_order(form)
    }

    fn result_names(_: &Form) -> &'static [&'static str] {
        &["degree"]
    }

    fn run(form: &Form, rec: &mut impl Recorder<Self::Step>) -> Vec<Datum> {
        let (u, v, exact) = (form.natural("u"), form.natural("v"), form.variant() == "exact");
        results![subtract::difference_degree(u, v, form.base, exact, rec)]
    }

    fn cost(_: &Form) -> Cost {
        Cost::proved(SINGER.equation("1.3.40"), "T ≤ 1")
    }

    fn cue(now: &Now<Self>) -> Cue {
        const LEADING: Cue = Cue { phase: "lead", lines: &["wide"], ..Cue::PLAIN };
        let is_longer = || now.form.natural("u").len() > now.form.natural("v").len();
        match now.step {
            DegreeStep::Start => {
                Cue { lines: &["call"], ghosts: &[("k", "ℓ(u)")], claims: &[CANCEL], ..Cue::PLAIN }
            }
            DegreeStep::Cancel { .. } => {
                Cue { phase: "cancel", depth: 1, lines: &["cancel"], claims: &[CANCEL], ..Cue::PLAIN }
            }
            DegreeStep::Wide { .. } => {
                Cue { claims: if is_longer() { &[LONG_WIDE, REST] } else { &[WIDE, REST] }, ..LEADING }
            }
            DegreeStep::Narrow { .. } => Cue { claims: &[LEAD], ..LEADING },
            DegreeStep::LoneOne { .. } => Cue { claims: &[LONE, LEAD], ..LEADING },
            DegreeStep::Chain { .. } => {
                Cue { phase: "chain", depth: 1, lines: &["chain"], claims: &[LEAD], ..Cue::PLAIN }
            }
            DegreeStep::Borrow { .. } => Cue {
                phase: "borrow",
                lines: &["borrow"],
                claims: if is_longer() { &[LONG_BORROW, LEAD] } else { &[BORROW, LEAD] },
                opens: &["borrow?u=u&v=v&index=k − 1"],
                question: Some(Question::values("ask", &["c"], &[BORROW])),
                ..Cue::PLAIN
            },
            DegreeStep::Done => done(now.scope, now.variant == "exact"),
        }
    }

    fn figure(page: &Page<Self>) -> Figure {
        let width = page.len("u").max(1);
        let k = page.at_or("k", width);
        let c = page.int_or("c", 0);
        // The lead was found in place j, and has moved down to k.
        let lead = page.has("j").then(|| page.at("j"));
        let has_cancelled = matches!(page.step, DegreeStep::Start | DegreeStep::Cancel { .. })
            || page.int_or("degree", 0) < 0;
        let case = |place: usize| match lead {
            Some(j) if (k..=j).contains(&place) => {
                Cell::of(if j < page.len("v") { 'B' } else { 'C' }, Role::Active)
            }
            _ if place > k || place == k && has_cancelled => Cell::of('A', Role::Muted),
            _ => Cell::default(),
        };
        let cases = Row::new("cases", (0..width).map(case)).small().labelled(page.say("label-case"));
        // The step that finds the borrow shows that, and leaves its effect on w to the next.
        let is_borrowing = matches!(page.step, DegreeStep::Borrow { .. });
        let zeros_from = if has_cancelled || c < 0 && !is_borrowing { k } else { k + 1 };
        let mut w = Row::new(
            "w",
            (0..width)
                .map(|place| if place < zeros_from { Cell::WAITING } else { Cell::new(0, Role::Muted) }),
        );
        if page.is_done {
            w = w.with(0..page.at("degree + 1"), |_, cell| {
                *cell = Cell { look: Look::Finished, ..Cell::of('?', Role::Result) }
            });
        } else if page.has("k") && !has_cancelled && !is_borrowing {
            let is_one = lead.is_some() && c == 0;
            let mark = if lead.is_none() {
                Cell::of('?', Role::Result)
            } else {
                Cell::new(u8::from(is_one), Role::Active)
            };
            w = w.with([k], |_, cell| {
                *cell =
                    Cell { look: Look::Current, fresh: true, from: Some(("w".into(), k + 1)), ..mark.clone() }
            });
        }
        let below = if page.sets("c") { 0..k } else { 0..0 };
        let [u, v] = ["u", "v"].map(|name| page.row(name).looking(Look::Lit, below.clone()));
        let borrow = (page.has("c") && (is_borrowing || page.is_done)).then(|| Cell::new(c, Role::Active));
        let borrow = Row::new("c", borrow).labelled(formula("c")).small().shifted(k.min(width));
        let rows = vec![
            cases,
            if is_borrowing { borrow.written() } else { borrow },
            u,
            v.padded(width, Cell::default()).signed('−'),
            w.labelled(formula("w")).ruled(0..width + 1),
        ];
        Figure::new(
            "digits",
            Columns {
                numbered: true,
                banded: k < width && !page.is_done,
                ..page.columns(width + 1, k.min(width - 1), rows)
            },
        )
    }
}

fn done(scope: &Scope, is_exact: bool) -> Cue {
    let done =
        Cue { phase: "done", lines: &["call"], saying: (!is_exact).then_some("done-roughly"), ..Cue::PLAIN };
    let either = |[exact, nearly]: &'static [[Claim; 2]; 2]| if is_exact { exact } else { nearly };
    if scope.named("j").is_some() {
        Cue { claims: either(&[[RESULT, LEAD], [NEARLY, LEAD]]), ..done }
    } else {
        // With u = v every place has cancelled, and k is −1.
        Cue { ghosts: &[("k", "degree")], claims: either(&[[RESULT, REST], [NEARLY, REST]]), ..done }
    }
}
