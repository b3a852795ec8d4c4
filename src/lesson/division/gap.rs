//! How far the estimates can lie apart, over every leading digit of the divisor.

use crate::lesson::prelude::*;

/// In a larger base, this many leading digits stand for all.
const BARS: u64 = 24;

/// The gap is widest just where the upper estimate reaches b − 1.
fn widest(t: u64, b: u64) -> f64 {
    (b - 1 - (b - 1) * t / (t + 1)) as f64
}

/// `path` holds the leading digits that the divisor has had, the present one last.
pub fn figure(page: &Board, path: &[u64]) -> Figure {
    let b = page.scope.base.get();
    let (top, pitch) = (widest(1, b), (b - 1).div_ceil(BARS));
    // In base 2 there is one bar, which need not fill the plot.
    let margin = if b == 2 { 0.99 } else { pitch as f64 / 2.0 };
    let x = Axis::ruled(1.0 - margin, (b - 1) as f64 + margin, 9, 1.0).labelled(page.say("axis-leading"));
    let mut plot = Plot::new(x, Axis::ruled(0.0, 1.25 * top, 5, 1.0), 170.0);
    let half = if b == 2 { 0.12 } else { 0.36 * pitch as f64 };
    let bar = |t: u64| Plotted::Area((t as f64 - half, 0.0), (t as f64 + half, widest(t, b)));
    for t in (1..b).step_by(pitch as usize) {
        plot.mark(t, bar(t), Role::Muted).look = if t >= b / 2 { Look::Finished } else { Look::Plain };
    }
    let peak = |t: u64| (t as f64, widest(t, b));
    if let [.., before, now] = *path
        && before != now
    {
        plot.mark(format!("from {before}"), Plotted::Arrow(peak(before), peak(now)), Role::Muted);
    }
    if let Some(&t) = path.last() {
        plot.mark("now", bar(t), Role::V).look = Look::Solid;
        plot.label("gap", peak(t), Rich::sum(Role::V.of(widest(t, b))), Side::Above, Role::V);
    }
    Figure::titled("gap", page.say("title-gap"), plot)
}
