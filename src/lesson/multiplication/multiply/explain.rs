use super::{Multiply, Order};
use crate::algorithm::multiply::schoolbook::Event;
use crate::claim::{Claim, SINGER, Scope};
use crate::lesson::{Explanation, Question};
use crate::number::Digits;
use crate::text::{Math, Role, filled, say};
use crate::trace::{Event as _, Moment};

const PRODUCT: Claim =
    Claim::new("product", SINGER.equation("1.4.23"), "c_i·b + w_(i+j) = w′_(i+j) + u_i·v_j + c_(i−1)");
const PREFIX: Claim =
    Claim::new("prefix", SINGER.equation("1.4.24"), "c_i·b^(i+1) + w_(i+j…j) = w′_(i+j…j) + v_j·u_(i…0)");
const WORD: Claim = Claim::new("word", SINGER.equation("1.4.27"), "t ≤ b^2 − 1, c_i ≤ b − 1");
const ROW: Claim = Claim::new("row", SINGER.equation("1.4.25"), "w = w′ + v_j·u·b^j");
const ROWS_BEFORE: Claim = Claim::new("rows-before", SINGER.equation("1.4.15"), "w = u·v_(j−1…0)");
const ROWS_SO_FAR: Claim = Claim::new("rows-so-far", SINGER.equation("1.4.15"), "w = u·v_(j…0)");
const SHIFTED: Claim = Claim::new("shifted", SINGER.algorithm("1.4.6"), "w = u·v_(m…j+1)·b");
const PARTIAL: Claim = Claim::new("partial", SINGER.algorithm("1.4.4"), "p = u·v_j");
const SUM: Claim = Claim::new("sum", SINGER.algorithm("1.4.6"), "w = w′ + p");
const HORNER: Claim = Claim::new("horner", SINGER.equation("1.4.15"), "w = u·v_(m…j)");
const GATHER: Claim = Claim::new("gather", SINGER.remark("1.4.6"), "z_(i+j) = z′ + u_i·v_j");
const SETTLE: Claim = Claim::new("settle", SINGER.remark("1.4.6"), "c_k·b + w_k = c_(k−1) + ∑_j v_j·u_(k−j)");
const FINAL: Claim = Claim::new("final", SINGER.remark("1.4.6"), "w_(k…0) = u·v mod b^(k+1)");
const RESULT: Claim = Claim::new("result", SINGER.proposition("1.4.2"), "w = u·v");

pub const CLAIMS: &[Claim] = &[
    PRODUCT,
    PREFIX,
    WORD,
    ROW,
    ROWS_BEFORE,
    ROWS_SO_FAR,
    SHIFTED,
    PARTIAL,
    SUM,
    HORNER,
    GATHER,
    SETTLE,
    FINAL,
    RESULT,
];

pub fn question(event: &Event) -> Option<Question> {
    const ROW_DIGIT: Claim = Claim::new("digit", SINGER.section("1.4"), "0 ≤ w_(i+j) < b");
    const COLUMN_DIGIT: Claim = Claim::new("digit", SINGER.section("1.4"), "0 ≤ w_k < b");
    Some(match event {
        Event::Product { .. } => Question::values("ask-product", &["w_(i+j)", "c_i"], &[ROW_DIGIT, PRODUCT]),
        Event::Partial { .. } => Question::values("ask-partial", &["p"], &[PARTIAL]),
        Event::Sum { .. } => Question::values("ask-sum", &["w"], &[SUM]),
        Event::Settle { .. } => Question::values("ask-settle", &["w_k", "c_k"], &[COLUMN_DIGIT, SETTLE]),
        _ => return None,
    })
}

/// What the step adds up, in numbers.
pub fn arithmetic(lesson: &Multiply, now: &Moment<Multiply>) -> Math {
    let state = now.state;
    let carry_into = |at: usize| Role::Active.of(at.checked_sub(1).map_or(0, |below| state.carries[below]));
    let (u, v) = (|i| Role::U.of(lesson.u[i]), |j| Role::V.of(lesson.v[j]));
    match *now.event {
        Event::Product { i, j, .. } => {
            filled("# + #·# + #", &[Role::Result.of(state.before.at(i + j)), u(i), v(j), carry_into(i)])
        }
        Event::Gather { i, j, .. } => filled("# + #·#", &[Role::Plain.of(state.z_before), u(i), v(j)]),
        Event::Settle { k, .. } if lesson.order == Order::CarryLast => {
            filled("# + #", &[Role::Plain.of(state.z.get(k).unwrap_or(&0)), carry_into(k)])
        }
        Event::Settle { t, .. } => Role::Plain.of(t),
        _ => Math::Row(Vec::new()),
    }
}

pub fn step(lesson: &Multiply, now: &Moment<Multiply>) -> Explanation {
    let (state, base) = (now.state, lesson.base);
    let scope = Scope::new(base).digits("u", &lesson.u).digits("v", &lesson.v).digits("w", &state.w);
    let narration = say!(
        now.event.name(),
        variant = ["rows", "horner", "columns", "carry-last"][lesson.order as usize],
        u = Role::U.numeral(&lesson.u, base),
        v = Role::V.numeral(&lesson.v, base),
        w = Role::Result.numeral(state.w.trimmed(), base),
        b = Role::Plain.of(base.get()),
        sum = arithmetic(lesson, now),
    );
    let in_row = |j: usize, scope: Scope| {
        Explanation::new(
            narration.clone().with("j", j).with("factor", Role::V.of(lesson.v[j])),
            scope.set("j", j),
        )
    };
    let split = |k: usize, t: u128, digit, carry: u128| {
        let narration = narration.clone().with("k", k).with("t", Role::Plain.of(t));
        narration.with("digit", Role::Result.of(digit)).with("carry", Role::Active.of(carry))
    };
    let carries = || state.carries.iter().copied();
    let m = lesson.v.len().saturating_sub(1);
    match *now.event {
        Event::Start => {
            let narration = narration.with("count", lesson.u.len() * lesson.v.len());
            Explanation::new(narration, scope).at(&["begin"]).by("idea")
        }
        Event::Row { j } if lesson.order == Order::Rows => {
            in_row(j, scope).at(&["rows"]).by("row").claiming(&[ROWS_BEFORE])
        }
        Event::Row { j } => in_row(j, scope).at(&["rows-z"]).by("columns"),
        Event::Product { i, j, t, digit, carry } => {
            let scope =
                scope.digits("w′", &state.before).list("c", carries()).set("i", i).set("j", j).set("t", t);
            Explanation::new(split(i + j, t.into(), digit, carry.into()), scope)
                .at(&["digits", "total", "split"])
                .by(if carry == 0 { "digit" } else { "word" })
                .claiming(&[PRODUCT, PREFIX, WORD])
        }
        Event::RowEnd { j, .. } => in_row(j, scope.digits("w′", &state.before))
            .at(&["row-end"])
            .by("row")
            .claiming(&[ROW, ROWS_SO_FAR]),
        Event::Shift { j } => {
            let mut step = in_row(j, scope.set("m", m))
                .at(&["rows-down", "shift"])
                .by("horner")
                .claiming(&[SHIFTED])
                .opening(&["shift-left?u=⌊w/b⌋&power=1"]);
            step.narration = step.narration.with("done", m - j);
            step
        }
        Event::Partial { j, ref p } => {
            let mut step = in_row(j, scope.digits("p", p))
                .at(&["partial"])
                .by("horner")
                .claiming(&[PARTIAL])
                .opening(&["multiply-digit?u=u&v=v_j"]);
            step.narration = step.narration.with("p", Role::Plain.numeral(p, base));
            step
        }
        Event::Sum { j, .. } => {
            in_row(j, scope.digits("w′", &state.before).digits("p", &state.p).set("m", m))
                .at(&["sum"])
                .by("horner")
                .claiming(&[SUM, HORNER])
                .opening(&["add?u=w′&v=p&variant=short-carry"])
        }
        Event::Gather { i, j, sum } => {
            let scope =
                scope.list("z", state.z.iter().copied()).set("z′", state.z_before).set("i", i).set("j", j);
            Explanation::new(
                narration.with("i", i).with("j", j).with("k", i + j).with("t", Role::Plain.of(sum)),
                scope,
            )
            .at(if lesson.order == Order::Columns {
                &["columns", "from-carry", "gather"]
            } else {
                &["gather-z"]
            })
            .by("columns")
            .claiming(&[GATHER])
        }
        Event::Settle { k, t, digit, carry } => {
            Explanation::new(split(k, t, digit, carry), scope.list("c", carries()).set("k", k))
                .at(if lesson.order == Order::Columns { &["settle"] } else { &["columns", "settle-z"] })
                .by("columns")
                .claiming(&[SETTLE, FINAL])
        }
        Event::Done { .. } => {
            Explanation::new(narration, scope).at(&["return"]).by("end").claiming(&[RESULT])
        }
    }
}
