//! Integers as arrows over a number line.

use crate::lesson::prelude::*;

/// More equal arrows than this are drawn as one.
const MOST_COPIES: usize = 24;

/// All its texts are formulas.
#[derive(Clone, Copy)]
pub struct Arrow {
    pub length: &'static str,
    pub label: &'static str,
    pub role: Role,
    /// Whether this step made it.
    pub fresh: bool,
    /// How many equal arrows it is made of.
    pub copies: &'static str,
}

impl Arrow {
    pub fn new(length: &'static str, role: Role) -> Self {
        Self { length, label: length, role, fresh: false, copies: "1" }
    }

    /// The sign times the magnitude, which in the end is w.
    pub fn result(page: &Board) -> Self {
        Self { label: if page.is_done { "w" } else { "σ·m" }, ..Self::new("σ·m", Role::Result) }
    }
}

/// In each lane the arrows go head to tail from 0. The line reaches as far as the formulas in `span`, and
/// there is room for `height` lanes.
pub fn number_line(page: &Board, span: &[&str], height: usize, lanes: &[&[Arrow]]) -> Figure {
    // In shares of the largest value, which may be too large for a float.
    let unit = span.iter().fold("1".to_owned(), |unit, value| format!("max({unit}, |{value}|)"));
    let at = |value: &str| page.real(&format!("({value})/{unit}"));
    let ends = lanes.iter().map(|lane| lane.iter().map(|arrow| at(arrow.length)).sum());
    let reached = span.iter().map(|value| at(value)).chain(ends);
    let (low, high) = reached.fold((0.0, 0.0), |(low, high), x: f64| (x.min(low), x.max(high)));
    let x = Axis { ticks: vec![(0.0, page.show("0"))], ..Axis::bare(low - 0.15, high + 0.15) };
    let top = height as f64 + 0.3;
    let mut plot = Plot::new(x, Axis::bare(0.0, top), 56.0 * height as f64 + 20.0);
    plot.segment("zero", [(0.0, 0.0), (0.0, top)], Stroke::Dashed, Role::Muted).look(Look::Faint);
    for (lane, arrows) in lanes.iter().enumerate() {
        let (y, mut tail) = ((height - lane) as f64 - 0.45, 0.0);
        for (index, arrow) in arrows.iter().enumerate() {
            let (key, length, first) = (format!("{lane} {index}"), at(arrow.length), plot.marks.len());
            // An arrow that turns back would hide the one before, so it goes over it.
            let turns_back = tail * length < 0.0;
            let copies =
                Some(page.at(arrow.copies)).filter(|count| (1..=MOST_COPIES).contains(count)).unwrap_or(1);
            for copy in 0..copies {
                let [from, to] =
                    [copy, copy + 1].map(|done| (tail + length * done as f64 / copies as f64, y));
                let form = if turns_back { Plotted::Hop(from, to, 20.0) } else { Plotted::Arrow(from, to) };
                plot.mark(format!("{key} {copy}"), form, arrow.role);
            }
            let (side, lift) = if index == 0 {
                (Side::Below, 0.0)
            } else {
                (Side::Above, if turns_back { 0.28 } else { 0.0 })
            };
            plot.label(&key, (tail + length / 2.0, y + lift), page.equation(arrow.label), side, arrow.role);
            tail += length;
            if index + 1 == arrows.len() && (index > 0 || lane == 0) {
                plot.segment(format!("end {lane}"), [(tail, y), (tail, 0.0)], Stroke::Dashed, Role::Muted)
                    .look(Look::Faint);
            }
            plot.made_since(first, arrow.fresh, 0);
        }
    }
    Figure::new("line", plot)
}
