//! What stands beside the tableau: the leading digits, and the estimates on a number line.

use super::Divide;
use crate::algorithm::divide::DivideStep;
use crate::figure::NumberLine;
use crate::lesson::prelude::*;
use crate::number::Digits;

pub fn figure(page: &Page<Divide>) -> Figure {
    let (tableau, words) = (page.extra, page.words);
    match page.step {
        DivideStep::Start | DivideStep::Normalize { .. } => normalizing(page),
        DivideStep::Short | DivideStep::Unnormalize { .. } | DivideStep::Done => {
            let r = Row::variable("r", tableau.r.magnitude());
            let (r, caption) = match tableau.lines.last() {
                Some(line) if tableau.d > 1 => {
                    let [scaled, r_now] = [line.value.magnitude(), tableau.r.magnitude()]
                        .map(|r| Role::Plain.numeral(r, page.form.base));
                    (r, Rich::sum(filled("# / # = #", &[scaled, Role::Plain.of(tableau.d), r_now])))
                }
                _ => (r, Rich::default()),
            };
            let r = if matches!(page.step, DivideStep::Unnormalize { .. }) {
                r.arriving("q")
            } else {
                r.all(Look::Finished)
            };
            let rows = vec![Row::variable("q", tableau.q.trimmed()).all(Look::Finished), r];
            Figure::titled(
                "answer",
                words.phrase("title-answer"),
                Columns { caption: Some(caption), ..Columns::new(page.form.base, 3, 0, rows) },
            )
        }
        _ => Figure::titled("leading", words.phrase("title-leading"), leading_digits(page))
            .above(0.54, Figure::titled("line", words.phrase("title-line"), estimates(page))),
    }
}

fn normalizing(page: &Page<Divide>) -> Figure {
    let (tableau, words) = (page.extra, page.words);
    let (v, m) = (page.form.natural("v"), tableau.m());
    let mut rows = vec![Row::variable("v", v).looking(Look::Lit, [m])];
    let mut path = vec![f64::from(v[m])];
    if tableau.d > 1 {
        let scaled = Row::number("scaled", &tableau.v, Role::V)
            .named("v")
            .labelled(filled("#·v", &[Role::Plain.of(tableau.d)]));
        rows[0].name = "V";
        rows.push(scaled.arriving("v"));
        path.push(tableau.v.at(m).into());
    }
    let top = i64::from(page.form.base.max_digit());
    let line = NumberLine {
        ticks: 0..=top,
        band: Some(((page.form.base.get() / 2) as f64 - 0.4, top as f64 + 0.4)),
        path,
        name: "v",
        flags: Vec::new(),
        caption: Some(words.phrase("caption-normal")),
        fresh: false,
    };
    Figure::titled(
        "leading",
        words.phrase("title-divisor"),
        Columns { height: 3, ..Columns::new(page.form.base, m + 1, m, rows) },
    )
    .above(0.54, Figure::titled("line", words.phrase("title-top"), line))
}

fn leading_digits(page: &Page<Divide>) -> Columns {
    let (tableau, m, is_exact) = (page.extra, page.extra.m(), page.variant == "exact");
    let refining = matches!(page.step, DivideStep::Refine { .. });
    let lowest = if is_exact { 0 } else { m.saturating_sub(refining.into()) };
    let lit = |row: Row| row.looking(Look::Faint, 0..lowest).looking(Look::Lit, lowest..m + 2);
    let rows = vec![
        lit(Row::variable("u′", &tableau.part).padded(m + 2, Cell::new(0, Role::U))),
        lit(Row::variable("v", &tableau.v)),
    ];
    let caption = match tableau.guesses.first() {
        Some(_) if refining => {
            let [v, u] = [&tableau.v[lowest..], tableau.part.cut(lowest).0].map(|digits| digits.to_vec());
            filled(
                "#·# > #",
                &[
                    Role::Active.of(tableau.guess() + 1),
                    Role::V.numeral(&v, page.form.base),
                    Role::U.numeral(&u, page.form.base),
                ],
            )
        }
        Some(_) if !is_exact => {
            let (template, estimate) = match tableau.rounds_up {
                true => ("⌊#/(#+1)⌋ = #", tableau.lower),
                false if tableau.is_capped(page.form.base) => ("⌊#/#⌋ > #", tableau.upper),
                false => ("⌊#/#⌋ = #", tableau.upper),
            };
            filled(
                template,
                &[
                    Role::U.of(tableau.lead(page.form.base)),
                    Role::V.of(tableau.v[m]),
                    Role::Active.of(estimate),
                ],
            )
        }
        _ => formula(""),
    };
    Columns { caption: Some(Rich::sum(caption)), ..Columns::new(page.form.base, m + 2, m, rows) }
}

fn estimates(page: &Page<Divide>) -> NumberLine {
    let (tableau, words) = (page.extra, page.words);
    let known = !tableau.guesses.is_empty();
    let flags = match tableau.lower == tableau.upper {
        _ if !known => Vec::new(),
        true => vec![(tableau.lower, formula("q̂_L = q̂_U").into())],
        false => vec![(tableau.lower, formula("q̂_L").into()), (tableau.upper, formula("q̂_U").into())],
    };
    NumberLine {
        ticks: 0..=page.form.base.max_digit().into(),
        band: known.then_some((tableau.lower as f64 - 0.4, tableau.upper as f64 + 0.4)),
        path: tableau.guesses.iter().map(|&guess| guess as f64).collect(),
        name: "q̂",
        flags,
        caption: Some(if known {
            words.rich(&say!("caption-corrections", count = tableau.corrections))
        } else {
            Rich::default()
        }),
        fresh: matches!(page.step, DivideStep::Estimate { .. } | DivideStep::Search { .. }),
    }
}
