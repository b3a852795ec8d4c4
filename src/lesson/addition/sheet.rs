//! The sheet of paper that addition and subtraction share: two numbers, their carries, the result.

use crate::claim::Value;
use crate::lesson::prelude::*;
use crate::number::{Digit, Digits};
use crate::text::Math;

/// What a step did to the sheet.
#[derive(Clone, Copy)]
pub enum SheetChange {
    Nothing,
    Swap,
    Column(usize),
    CopyFrom(usize),
    LastCarry,
    Finish,
}

/// The variables of a sheet on which nothing is written yet.
pub fn blank(scope: Scope) -> Scope {
    scope.digits("w", &[]).list("c", [0; 0])
}

/// The digits of u or v, or those of w that are written, leading zeros and all.
pub fn digits<'a>(scope: &'a Scope, name: &str) -> &'a [Digit] {
    if let Some(Value::Digits { digits, .. }) = scope.named(name) { digits } else { &[] }
}

fn carry_into(scope: &Scope, i: usize) -> i64 {
    let Some(Value::List(carries)) = scope.named("c") else { return 0 };
    i.checked_sub(1).and_then(|below| carries.get(below)?.small()).unwrap_or(0)
}

/// What the invariant is about before the first column, and after the last.
pub const UNSTARTED: &[(&str, &str)] = &[("i", "−1")];
pub const FINISHED: &[(&str, &str)] = &[("i", "ℓ(u) − 1")];

/// What all steps that work out column i have in common.
pub fn column_cue(scope: &Scope, i: usize, question: Question) -> Cue {
    Cue {
        phase: if i < digits(scope, "v").len() { "both" } else { "beyond" },
        depth: 1,
        reading: &[("c", "c_i")],
        question: Some(question),
        ..Cue::PLAIN
    }
}

/// The same for a step that copies digits i to n.
pub const COPYING: Cue =
    Cue { phase: "beyond", depth: 1, lines: &["copy"], reading: &[("c", "c_n")], ..Cue::PLAIN };

/// Column i as an equation: its digits and any carry into it, their total, and how that is split.
fn column_caption(scope: &Scope, sign: char, i: usize) -> Math {
    let [u, v, w] = ["u", "v", "w"].map(|name| i64::from(digits(scope, name).at(i)));
    let carry = carry_into(scope, i);
    let template = if carry == 0 { format!("# {sign} #") } else { format!("# {sign} # {sign} #") };
    let values = [
        filled(&template, &[Role::U.of(u), Role::V.of(v), Role::Active.of(carry.abs())]),
        Role::Plain.of(if sign == '+' { u + v } else { u - v } + carry),
        Role::Active.of(carry_into(scope, i + 1)),
        Role::Plain.of(scope.base.get()),
        Role::Result.of(w),
    ];
    filled("# = # = #·# + #", &values)
}

/// `length` is how many digits the result has, once that is known.
pub fn figure(page: &Board, sign: char, length: Option<usize>, change: SheetChange) -> Figure {
    let (scope, w) = (&page.scope, digits(&page.scope, "w"));
    let longer = page.len("u").max(page.len("v")).max(1);
    let carries: Vec<_> = (1..=page.len("c")).map(|i| carry_into(scope, i)).collect();
    let mut c = Row::carries(&carries);
    let mut u = Row::variable("u", digits(scope, "u"));
    let mut v = Row::variable("v", digits(scope, "v")).padded(longer, Cell::default()).signed(sign);
    let mut result = Row::new("w", w.iter().map(|&digit| Cell::new(digit, Role::Result)))
        .looking(Look::Struck, length.unwrap_or(w.len())..w.len())
        .padded(length.unwrap_or(longer), Cell::WAITING);
    let (mut focus, mut links, mut caption) = (w.len().saturating_sub(1), Vec::new(), Rich::default());
    match change {
        SheetChange::Nothing => focus = length.map_or(0, |length| length.min(longer - 1)),
        SheetChange::Swap => {
            u = u.with(0..longer, |place, cell| cell.copy("v", place));
            v = v.with(0..longer, |place, cell| cell.copy("u", place));
        }
        SheetChange::Column(i) => {
            caption = Rich::sum(column_caption(scope, sign, i));
            links.extend((carry_into(scope, i + 1) != 0).then(|| Link::Hop(("c".into(), i))));
            c = c.with([i], |_, cell| cell.arrive("c", i));
            result = result.with([i], |_, cell| cell.arrive("v", i));
        }
        SheetChange::CopyFrom(i) => {
            focus = i;
            u = u.looking(Look::Lit, i..w.len());
            result = result.with(i..w.len(), |place, cell| cell.arrive("u", place));
        }
        SheetChange::LastCarry => result = result.with([focus], |place, cell| cell.arrive("c", place)),
        SheetChange::Finish => result = Row::number("w", w, Role::Result).all(Look::Finished),
    }
    let rows = vec![c, u, v, result.named("w").labelled(formula("w")).ruled(0..longer + 1)];
    let banded = matches!(change, SheetChange::Column(_));
    let columns = page.columns(longer + 1, focus, rows);
    Figure::new("sheet", Columns { banded, numbered: true, links, caption: Some(caption), ..columns })
}
