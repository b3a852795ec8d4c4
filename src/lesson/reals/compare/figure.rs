use super::FloatCompare;
use crate::algorithm::float::FloatCompareStep;
use crate::lesson::prelude::*;
use crate::lesson::reals::neighbours;
use crate::lesson::reals::sheet::{operand_rows, power, sheet};

pub fn figure(page: &Page<FloatCompare>) -> Figure {
    let sheet = Figure::new("sheet", sheet(page, 1, page.at("n"), operand_rows(page)));
    if let FloatCompareStep::Start | FloatCompareStep::Chopping(_) = page.step {
        return sheet.above(0.36, neighbours::operands(page));
    }
    let rungs = page.rungs(|step| {
        !matches!(step, FloatCompareStep::Start | FloatCompareStep::Chopping(_) | FloatCompareStep::Done)
    });
    let look = |column: usize| {
        if column + 1 == rungs.len() {
            Look::Lit
        } else if column < rungs.len() {
            Look::Plain
        } else {
            Look::Faint
        }
    };
    let parts = |key, name, parts: [&str; 3]| {
        (
            key,
            [Entry::new(formula(name))]
                .into_iter()
                .chain((0..3).map(|column| Entry::new(page.show(parts[column])).looking(look(column))))
                .collect(),
        )
    };
    let orders = rungs.iter().zip(["sgn(U) − sgn(V)", "e − f", "x − y"]).map(|(rung, difference)| {
        let order = Entry::new(Rich::sum(Role::Active.of(relation(page, difference))));
        if rung.is_now { order.written() } else { order }
    });
    let rows = [
        parts(0, "U", ["=sgn(U)", "e", "x"]),
        (1, [Entry::default()].into_iter().chain(orders).collect()),
        parts(2, "V", ["=sgn(V)", "f", "y"]),
    ];
    let headings = [Rich::default()]
        .into_iter()
        .chain(["phase-signs", "phase-exponents", "phase-mantissas"].map(|id| page.say(id)))
        .collect();
    let caption = Some(if page.is_done || page.int("s") != 0 { verdict(page) } else { Rich::default() });
    let parts = Figure::new("parts", Table { headings, stub: 1, caption, ..Table::new("", rows) });
    sheet.beside(0.46, parts).above(0.54, Figure::titled("line", page.say("title-line"), line(page)))
}

/// How a difference compares with zero.
fn relation(page: &Board, difference: &str) -> &'static str {
    ["<", "=", ">"][page.at(&format!("sgn({difference}) + 1"))]
}

/// The order that was found. A wrong one is only named, since it would be a false statement.
fn verdict(page: &Board) -> Rich {
    if !page.scope.bears_out("s = sgn(U − V)") {
        return page.equation("s");
    }
    let order = Rich::from(formula(&format!("U {} V", relation(page, "s"))));
    let reason = page.say("caption-reversed");
    if reason.is_empty() { order } else { reason.then(order) }
}

/// The sign gives a float its side of zero, the exponent a stretch of that side, and the mantissa a place
/// in the stretch. Each stretch is drawn equally long.
fn line(page: &Board) -> Plot {
    let operands = [("U", "x", "e", "f", Side::Above), ("V", "y", "f", "e", Side::Below)];
    let sign = |name: &str| page.real(&format!("sgn({name})"));
    let is_two_sided = sign("U") * sign("V") < 0.0;
    let reach = if sign("U") * sign("V") > 0.0 && page.int("e − f") != 0 { 2.9 } else { 1.6 };
    let (low, high) = match sign("U") + sign("V") {
        sum if sum > 0.0 => (-0.2, reach),
        sum if sum < 0.0 => (-reach, 0.2),
        _ => (-reach, reach),
    };
    let mut plot = Plot::new(Axis::bare(low, high), Axis::bare(-1.0, 1.0), 140.0);
    plot.segment("axis", [(low, 0.0), (high, 0.0)], Stroke::Dashed, Role::Muted);
    plot.segment("zero", [(0.0, -0.16), (0.0, 0.16)], Stroke::Rule, Role::Plain);
    plot.label("zero", (0.0, -0.1), page.show("0"), Side::Below, Role::Plain);
    for (name, mantissa, exponent, other, side) in operands {
        let (role, sign) = (formula(name).role(), sign(name));
        let is_outer = !is_two_sided && reach > 2.0 && page.int(&format!("{exponent} − {other}")) > 0;
        let gap = if page.int("|e − f|") > 1 { 0.3 } else { 0.0 };
        let start = 0.4 + if is_outer { 1.0 + gap } else { 0.0 };
        let x = sign * (start + page.real(&format!("({mantissa} − b^(n−1))/(b^n − b^(n−1))")));
        let up = if name == "U" { 1.0 } else { -1.0 };
        if sign != 0.0 {
            let ends = [(sign * start, 0.0), (sign * (start + 1.0), 0.13 * up)];
            plot.mark(format!("{name} stretch"), Plotted::Area(ends[0], ends[1]), role).look(Look::Tinted);
            for (end, less) in [(0, " − 1"), (1, "")] {
                let power =
                    filled(if sign < 0.0 { "−#" } else { "#" }, &[power(page, &format!("{exponent}{less}"))]);
                plot.label(format!("{name} {end}"), (ends[end].0, 0.1 * up), power.into(), side, Role::Muted);
            }
        }
        plot.mark(name, Plotted::Arrow((x, 0.62 * up), (x, 0.0)), role);
        plot.label(name, (x, 0.58 * up), page.equation(name), side, role);
    }
    plot
}
