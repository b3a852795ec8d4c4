use crate::algorithm::divide::{self, OFF_BY_ONE, ShiftRightStep};
use crate::lesson::prelude::*;

const COPIED: Claim = Claim::invariant("copied", OURS, "r = u_(j−1…0), q = u_(p+k−1…p)");
const LENGTH: Claim = Claim::new("length", SINGER.equation("1.1.12"), "u mod b^p = u_(l−1…0), l ≤ p");
const LOW: Claim = Claim::new("low", SINGER.equation("1.1.12"), "r_(i…0) = u mod b^(i+1)");
const HIGH: Claim = Claim::new("high", SINGER.equation("1.1.11"), "q_(i…0) = ⌊u/b^p⌋ mod b^(i+1)");
const DIGIT: Claim = Claim::new("digit", SINGER.equation("1.1.13"), "q_i = ⌊u/b^(i+p)⌋ mod b");
const RESULT: Claim = Claim::new("result", SINGER.algorithm("1.5.3"), "u = q·b^p + r, r < b^p");

pub struct ShiftRight;

impl Lesson for ShiftRight {
    type Step = ShiftRightStep;
    type Extra = ();

    const ABOUT: About = About {
        id: "shift-right",
        chapter: "division",
        source: SINGER.algorithm("1.5.3"),
        known_as: "NDIVB",
        code: include_str!("shift_right.code"),
        parameters: &[Parameter::U, Parameter::BASE, Parameter::count("power", 0, 1 << 16, 3)],
        events: &["cut", "short", "trim", "low", "high"],
        notable: &["trim"],
        examples: &[
            Example("typical", "u=6284071"),
            Example("exact", "u=100&power=2"),
            Example("short", "u=47&power=4"),
        ],
        faults: &[Breakage { fault: OFF_BY_ONE, example: "u=6284071" }],
        claims: &[COPIED, LENGTH, LOW, HIGH, RESULT],
        proof: include_str!("shift_right.proof"),
        poster: 6,
    };

    fn work(form: &Form) -> f64 {
        form.length("u")
    }

    fn result_names(_: &Form) -> &'static [&'static str] {
        &["q", "r"]
    }

    fn run(form: &Form, rec: &mut impl Recorder<Self::Step>) -> Vec<Datum> {
        let (q, r) = divide::shift_right(form.natural("u"), form.count("power") as usize, rec);
        results![q, r]
    }

    fn cost(_: &Form) -> Cost {
        Cost::proved(SINGER.algorithm("1.5.3"), "T ≤ 1")
    }

    fn given(_: &Form, scope: Scope) -> Scope {
        scope.digits("q", &[]).digits("r", &[]).define("p", "power")
    }

    fn cue(now: &Now<Self>) -> Cue {
        const BEFORE: Cue =
            Cue { ghosts: &[("j", "0"), ("k", "0")], claims: &[LENGTH, COPIED], ..Cue::PLAIN };
        const LOW_PART: Cue = Cue { phase: "low", depth: 1, ..BEFORE };
        match now.step {
            ShiftRightStep::Start => Cue { lines: &["begin"], claims: &[COPIED], ..BEFORE },
            ShiftRightStep::Cut { .. } => Cue { lines: &["cut"], ..BEFORE },
            ShiftRightStep::Trim { .. } => Cue { lines: &["trim"], ..LOW_PART },
            ShiftRightStep::Low { .. } => Cue {
                lines: &["low"],
                ghosts: &[("j", "i + 1"), ("k", "0")],
                claims: &[LOW, COPIED],
                ..LOW_PART
            },
            ShiftRightStep::High { .. } => Cue {
                phase: "high",
                depth: 1,
                lines: &["high"],
                ghosts: &[("j", "l"), ("k", "i + 1")],
                claims: &[HIGH, COPIED],
                question: Some(Question::values("ask", &["q_i"], &[DIGIT])),
                ..Cue::PLAIN
            },
            ShiftRightStep::Done => Cue {
                phase: "done",
                lines: &["return"],
                ghosts: &[("j", "l"), ("k", "max(ℓ(u) − p, 0)")],
                claims: &[RESULT, COPIED],
                ..Cue::PLAIN
            },
        }
    }

    fn figure(page: &Page<Self>) -> Figure {
        let n = page.len("u");
        let p = page.at("p").min(n);
        let l = page.at_or("l", p);
        let read = match page.step {
            ShiftRightStep::High { i, .. } => Some(i + p),
            ShiftRightStep::Low { i, .. } | ShiftRightStep::Trim { l: i } => Some(i),
            _ => None,
        };
        let u = page.row("u").looking(Look::Faint, l..p).looking(Look::Lit, read);
        let (q, r) = (page.row("q").shifted(p).copied("u", 0), page.row("r").copied("u", 0));
        // In the end the quotient slides down to place 0.
        let (q, r) = if page.is_done {
            (q.shifted(0), r)
        } else {
            (q.waiting(page.len("q")..(n - p).max(1)), r.waiting(page.len("r")..l.max(1)))
        };
        let cut = (!matches!(page.step, ShiftRightStep::Start | ShiftRightStep::Done)).then_some(p);
        let columns = page.columns(n + 1, read.unwrap_or(l), vec![u, q.ruled(0..n.max(1)), r]);
        Figure::new(
            "digits",
            Columns {
                numbered: true,
                cut,
                caption: Some(page.show_if(page.is_done, "u = q·b^p + r")),
                ..columns
            },
        )
    }
}
