//! What stands beside the tableau: the leading digits, and the line on which the digit is hunted.

use super::Divide;
use crate::algorithm::divide::{Estimate, Event};
use crate::figure::{Cell, Columns, Figure, Look, NumberLine, Row};
use crate::number::Digits;
use crate::text::{Rich, Role, Words, filled, formula, say};
use crate::trace::Moment;

pub fn aside(lesson: &Divide, now: &Moment<Divide>, words: &Words) -> Figure {
    let state = now.state;
    match now.event {
        Event::Start | Event::Normalize { .. } => normalizing(lesson, now, words),
        Event::Short | Event::Unnormalize { .. } | Event::Done { .. } => {
            let r = Row::variable("r", state.r.magnitude());
            let (r, caption) = match state.lines.last() {
                Some(line) if state.d > 1 => {
                    let [scaled, r_now] = [line.value.magnitude(), state.r.magnitude()]
                        .map(|r| Role::Plain.numeral(r, lesson.base));
                    (r, Rich::sum(filled("# / # = #", &[scaled, Role::Plain.of(state.d), r_now])))
                }
                _ => (r, Rich::default()),
            };
            let r = if matches!(now.event, Event::Unnormalize { .. }) {
                r.arriving("q")
            } else {
                r.all(Look::Finished)
            };
            let rows = vec![Row::variable("q", state.q.trimmed()).all(Look::Finished), r];
            Figure::titled(
                "answer",
                words.phrase("title-answer"),
                Columns { caption: Some(caption), ..Columns::new(lesson.base, 3, 0, rows) },
            )
        }
        _ => Figure::titled("leading", words.phrase("title-leading"), leading_digits(lesson, now))
            .above(0.54, Figure::titled("line", words.phrase("title-line"), hunt(lesson, now, words))),
    }
}

fn normalizing(lesson: &Divide, now: &Moment<Divide>, words: &Words) -> Figure {
    let (state, m) = (now.state, lesson.v.len() - 1);
    let mut rows = vec![Row::variable("v", &lesson.v).looking(Look::Lit, [m])];
    let mut path = vec![f64::from(lesson.v[m])];
    if state.d > 1 {
        let scaled = Row::number("scaled", &state.v, Role::V)
            .named("v")
            .labelled(filled("#·v", &[Role::Plain.of(state.d)]));
        rows[0].name = "V";
        rows.push(scaled.arriving("v"));
        path.push(state.v.at(m).into());
    }
    let top = i64::from(lesson.base.max_digit());
    let line = NumberLine {
        ticks: 0..=top,
        band: Some(((lesson.base.get() / 2) as f64 - 0.4, top as f64 + 0.4)),
        path,
        name: "v",
        flags: Vec::new(),
        caption: words.phrase("caption-normal"),
        fresh: false,
    };
    Figure::titled(
        "leading",
        words.phrase("title-divisor"),
        Columns { height: 3, ..Columns::new(lesson.base, m + 1, m, rows) },
    )
    .above(0.54, Figure::titled("line", words.phrase("title-top"), line))
}

fn leading_digits(lesson: &Divide, now: &Moment<Divide>) -> Columns {
    let (state, m) = (now.state, now.state.v.len() - 1);
    let refining = matches!(now.event, Event::Refine { .. });
    let lowest = if lesson.estimate == Estimate::Exact { 0 } else { m.saturating_sub(refining.into()) };
    let lit = |row: Row| row.looking(Look::Faint, 0..lowest).looking(Look::Lit, lowest..m + 2);
    let rows = vec![
        lit(Row::variable("u′", &state.part).padded(m + 2, Cell::new(0, Role::U))),
        lit(Row::variable("v", &state.v)),
    ];
    let (lead, divisor) = lesson.leading(state);
    let caption = match state.guesses.first() {
        Some(_) if refining => {
            let [v, u] = [&state.v[lowest..], state.part.cut(lowest).0].map(|digits| digits.to_vec());
            filled(
                "#·# > #",
                &[
                    Role::Active.of(state.guess() + 1),
                    Role::V.numeral(&v, lesson.base),
                    Role::U.numeral(&u, lesson.base),
                ],
            )
        }
        Some(&first) if lesson.estimate != Estimate::Exact => {
            let (lead_shown, top, first_shown) =
                (Role::U.of(lead), Role::V.of(state.v[m]), Role::Active.of(first));
            match lesson.rounds_up(state) {
                true => filled("⌊#/(#+1)⌋ = #", &[lead_shown, top, first_shown]),
                false if lead / divisor > first as u64 => {
                    filled("⌊#/#⌋ > #", &[lead_shown, top, first_shown])
                }
                false => filled("⌊#/#⌋ = #", &[lead_shown, top, first_shown]),
            }
        }
        _ => formula(""),
    };
    Columns { caption: Some(Rich::sum(caption)), ..Columns::new(lesson.base, m + 2, m, rows) }
}

fn hunt(lesson: &Divide, now: &Moment<Divide>, words: &Words) -> NumberLine {
    let state = now.state;
    let known = !state.guesses.is_empty();
    let flags = match state.lower == state.upper {
        _ if !known => Vec::new(),
        true => vec![(state.lower, formula("q̂_L = q̂_U").into())],
        false => vec![(state.lower, formula("q̂_L").into()), (state.upper, formula("q̂_U").into())],
    };
    NumberLine {
        ticks: 0..=lesson.base.max_digit().into(),
        band: known.then_some((state.lower as f64 - 0.4, state.upper as f64 + 0.4)),
        path: state.guesses.iter().map(|&guess| guess as f64).collect(),
        name: "q̂",
        flags,
        caption: if known {
            words.rich(&say!("caption-corrections", count = state.corrections))
        } else {
            Rich::default()
        },
        fresh: matches!(now.event, Event::Estimate { .. } | Event::Search { .. }),
    }
}
