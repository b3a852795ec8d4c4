//! The coefficient as the one place on the number line that has both its residues.

use crate::lesson::prelude::*;

/// More candidates than this would merge into the line.
const MOST_CANDIDATES: usize = 64;

/// Places are in units of m, so the candidates y + t·m are one apart.
pub fn meeting(page: &Board) -> Figure {
    let (b, at) = (page.real("b"), |source: &str| page.real(&format!("({source})/m")));
    let mut plot = Plot::new(Axis::bare(0.6 - b, b + 0.3), Axis::bare(-1.0, 1.15), 150.0);
    let (low, high, e, c) = (at("−(b − 1 − i)·2^(2·l)"), at("(i + 1)·2^(2·l)"), at("e"), at("c_i"));
    plot.mark("range", Plotted::Area((low, -0.1), (high, 0.1)), Role::Result).look(Look::Finished);
    plot.segment("axis", [(0.6 - b, 0.0), (b + 0.3, 0.0)], Stroke::Thin, Role::Muted);
    plot.segment("zero", [(0.0, -0.14), (0.0, 0.14)], Stroke::Rule, Role::Plain);

    // The labels of the one that is chosen come first, and so always have room.
    let (chosen, first) = (page.at("(r_i − y_i) mod b"), plot.marks.len());
    let others = (0..page.at("b")).filter(|&t| t != chosen && b <= MOST_CANDIDATES as f64);
    for t in [chosen].into_iter().chain(others) {
        let source = format!("y_i + {t}·m");
        let (key, x) = (format!("{} {t}", page.at("i")), at(&source));
        let role = if t == chosen { Role::Active } else { Role::Muted };
        let name = Rich::sum(role.of(page.exact(&source)));
        let residue = Rich::sum(role.of(format!("≡{}", page.at(&format!("({source}) mod b")))));
        plot.mark(&key, Plotted::Dot((x, 0.0)), role);
        plot.label(format!("value {key}"), (x, -0.04), name, Side::Below, role);
        plot.label(format!("residue {key}"), (x, -0.04), residue, Side::SecondBelow, role);
        if t < chosen && b <= 8.0 {
            plot.mark(format!("hop {key}"), Plotted::Hop((x, 0.1), (x + 1.0, 0.1), 9.0), Role::Active);
        }
    }
    plot.made_since(first, true, 0);

    let first = plot.marks.len();
    if e != c {
        plot.mark("back", Plotted::Hop((e, 0.1), (c, 0.1), 38.0), Role::Result);
        plot.label("back", (e.midpoint(c), 0.75), formula("− b·m").into(), Side::Above, Role::Result);
    }
    let (side, height) = if e == c { (Side::Above, 0.3) } else { (Side::Left, 0.32) };
    plot.mark("c", Plotted::Dot((c, 0.0)), Role::Result);
    plot.label("c", (c, height), page.equation(&format!("c_{}", page.at("i"))), side, Role::Result);
    plot.made_since(first, true, 1);
    plot.label("zero", (0.0, -0.04), page.show("0"), Side::Below, Role::Plain);
    plot.label("legend", (at("y_i") - 0.75, -0.04), page.modulo("b"), Side::SecondBelow, Role::Muted);
    plot.label("range", (low.midpoint(high), -1.0), page.say("label-range"), Side::Below, Role::Result);
    Figure::titled("meeting", page.say("title-meeting"), plot)
}
