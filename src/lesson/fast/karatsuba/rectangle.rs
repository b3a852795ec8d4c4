//! The four products of halves as the parts of one rectangle. It is not to scale.

use super::KaratsubaLesson;
use super::calls::PRODUCTS;
use crate::algorithm::multiply::karatsuba::KaratsubaStep;
use crate::lesson::prelude::*;

/// The lower left corner of each product's part, in the order of [`PRODUCTS`], and the halves that it takes.
const PARTS: [((f64, f64), &str); 4] =
    [((0.0, 1.0), "U_1V_1"), ((1.0, 0.0), "U_0V_0"), ((1.0, 1.0), "U_0V_1"), ((0.0, 0.0), "U_1V_0")];
/// Where the parts that are taken away go.
const ASIDE: f64 = 2.25;

pub fn rectangle(page: &Page<KaratsubaLesson>) -> Plot {
    let (stack, is_three) = (page.extra, page.variant == "three");
    let call = &stack.0[stack.focus()];
    let scope = call.variables(Scope::new(page.form.base));
    let value = |name: &str| scope.get(name).map_or(Rich::default(), |_| Rich::sum(scope.show(name)));
    // A faulty call returns something other than the product that it was asked for.
    let is_wrong = |name: &str, product: &str| scope.bears_out(&format!("{name} ≠ {product}"));
    let mut plot = Plot::new(Axis::bare(-0.8, 3.27), Axis::bare(-0.5, 2.4), 170.0);
    let sides: &[_] = match call.halves {
        Some(_) => &[("U_1", "V_1", 0.0, 1.0), ("U_0", "V_0", 1.0, 2.0)],
        None => &[("u", "v", 0.0, 2.0)],
    };
    for &(across, down, from, to) in sides {
        let name = Rich::from(formula(&format!("{across} ="))).then(value(across));
        plot.mark(across, Plotted::Inside((from, 2.02), (to, 2.4), name), Role::U);
        written(
            &mut plot,
            down,
            (-0.8, 2.0 - from.midpoint(to) - 0.5),
            0.8,
            [formula(down).into(), value(down)],
            Role::V,
        );
    }
    if call.halves.is_none() {
        plot.mark("whole", Plotted::Area((0.0, 0.0), (2.0, 2.0)), Role::Plain);
        plot.mark("product", Plotted::Inside((0.0, 0.0), (2.0, 2.0), formula("u·v").into()), Role::Plain);
        return plot;
    }

    let at_work = (stack.focus() + 1 < stack.0.len()).then_some(call.children.len());
    let (is_summed, has_middle) =
        (is_three && (at_work == Some(2) || call.children.len() > 2), call.middle.is_some());
    let is_taking_away = matches!(page.step, KaratsubaStep::Middle { .. });
    for (index, &((x, y), halves)) in PARTS.iter().enumerate() {
        let (name, is_cross) = (PRODUCTS[index], index >= 2);
        let product = halves.replace('V', "·V");
        let has_a_call = !(is_three && is_cross);
        let is_taken_away = is_three && has_middle && !is_cross;
        let (look, role) = match index {
            _ if is_taken_away => (Look::Faint, Role::Plain),
            _ if has_middle && is_cross => (Look::Tinted, Role::Active),
            _ if is_summed || has_a_call && at_work == Some(index) => (Look::Lit, Role::Plain),
            _ if has_a_call && index < call.children.len() => (Look::Finished, Role::Plain),
            _ => (Look::Plain, Role::Plain),
        };
        plot.mark(index, Plotted::Area((x + 0.02, y + 0.03), (x + 0.98, y + 0.97)), role).look(look);
        if is_taken_away {
            let first = plot.marks.len();
            let part = Plotted::Area((ASIDE + 0.02, y + 0.03), (ASIDE + 0.98, y + 0.97));
            plot.mark(format!("taken {index}"), part, Role::Plain).look(Look::Finished);
            let lines = [formula(&format!("−{name}")).into(), Rich::sum(scope.show(&format!("=−{name}")))];
            written(&mut plot, &format!("taken {name}"), (ASIDE, y), 1.0, lines, Role::Plain);
            for mark in &mut plot.marks[first..] {
                // A caller's parts are not those of the call that has just returned.
                mark.key = format!("{} {}", mark.key, stack.focus());
                mark.moved = is_taking_away.then_some((ASIDE - x, 0.0));
                // The whole rectangle is seen for a beat, before it loses them.
                mark.stage = u8::from(is_taking_away);
            }
        } else if has_a_call {
            let meaning =
                if is_wrong(name, &product) { name.to_owned() } else { format!("{name} = {halves}") };
            let lines = [formula(&meaning).into(), value(name)];
            written(&mut plot, name, (x, y), 1.0, lines, Role::Plain);
        } else if has_middle {
            let first = plot.marks.len();
            let lines = [formula(halves).into(), Rich::sum(scope.show(&format!("={product}")))];
            written(&mut plot, halves, (x, y), 1.0, lines, Role::Plain);
            plot.marks[first + 1].fresh(is_taking_away).stage(if is_taking_away { 2 } else { 0 });
        } else {
            plot.mark(
                halves,
                Plotted::Inside((x, y), (x + 1.0, y + 1.0), formula(halves).into()),
                Role::Plain,
            );
        }
    }
    if is_summed {
        plot.outline("sums", [(0.0, 0.0), (2.0, 2.0)], Stroke::Flow, Role::Plain);
        if scope.get("t_1").is_some() {
            let name = Rich::from(formula("t_1 =")).then(value("t_1"));
            plot.mark("t_1", Plotted::Inside((2.05, 2.02), (3.27, 2.4), name), Role::Plain);
        }
    }
    let caption = match (has_middle, is_three) {
        (true, true) if scope.bears_out("m = U_1·V_0 + U_0·V_1") => "m = t_1 − t_2 − t_3 = U_1V_0 + U_0V_1",
        (true, true) => "m = t_1 − t_2 − t_3",
        (true, false) => "m = t_1 + t_0",
        (false, _) if is_summed && !is_wrong("t_1", "(U_1 + U_0)·(V_1 + V_0)") => {
            "t_1 = (U_1 + U_0)(V_1 + V_0)"
        }
        (false, _) => "",
    };
    if !caption.is_empty() {
        plot.mark(
            caption,
            Plotted::Inside((-0.8, -0.5), (3.27, -0.05), formula(caption).into()),
            Role::Plain,
        );
    }
    plot
}

/// A name above its value, in the row that begins at a corner.
fn written(plot: &mut Plot, key: &str, (x, y): (f64, f64), width: f64, lines: [Rich; 2], role: Role) {
    for (text, low) in lines.into_iter().zip([y + 0.5, y + 0.05]) {
        plot.mark(format!("{key} {low}"), Plotted::Inside((x, low), (x + width, low + 0.45), text), role);
    }
}
