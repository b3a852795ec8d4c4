//! An exact value on the number line, between the numbers that the format can hold.

use crate::lesson::prelude::*;
use crate::text::Spot;
use dashu_int::ops::{Abs, EstimatedLog2};
use dashu_ratio::RBig;

/// An error that takes more bytes than this to write is rounded.
const LONGEST_ERROR: usize = 12;

/// A value, what is stored for it if that is known, and what the latter is called.
pub struct Rounding {
    pub exact: &'static str,
    pub stored: Option<(&'static str, &'static str)>,
    pub fresh: bool,
}

/// `sheet` above the operands while they are chopped, and above the result once there is one.
pub fn with_neighbours(page: &Board, is_chopping: bool, sheet: Columns) -> Figure {
    if is_chopping || !page.has("x") {
        return Figure::new("sheet", Columns { height: 2, ..sheet }).above(0.36, operands(page));
    }
    let sheet = Figure::new("sheet", sheet);
    let stored = if page.is_done { "w" } else { "σ·m·b^(g−n)" };
    if !page.is_done && !page.has("m") || page.int("sgn(R)") == 0 {
        return sheet;
    }
    let result = Rounding { exact: "R", stored: Some((stored, "w")), fresh: page.sets("m") };
    sheet.above(0.68, neighbours(page, &[result], None))
}

pub fn operands(page: &Board) -> Figure {
    let operand =
        |exact, stored| Rounding { exact, stored: page.has("x").then_some((stored, stored)), fresh: false };
    neighbours(page, &[operand("u", "U"), operand("v", "V")], None)
}

/// A line for each rounding. The numbers have n significant digits, or else are the multiples of `fixed`.
pub fn neighbours(page: &Board, roundings: &[Rounding], fixed: Option<RBig>) -> Figure {
    let lanes = roundings.len() as f64;
    let mut plot = Plot::new(Axis::bare(-2.0, 2.0), Axis::bare(0.0, lanes), 100.0 * lanes - 10.0);
    for (lane, rounding) in roundings.iter().enumerate() {
        let first = plot.marks.len();
        rounding.draw(page, fixed.as_ref(), lanes - lane as f64 - 0.7, &mut plot);
        if rounding.fresh {
            plot.made_since(first, true, 0);
        }
    }
    Figure::titled("neighbours", page.say("title-neighbours"), plot)
}

/// The distance from `size` cut to n digits to the next such number up. `size` is positive.
fn spacing(size: &RBig, b: &RBig, n: usize) -> RBig {
    let power = |exponent: isize| {
        let power = b.pow(exponent.unsigned_abs() as _);
        if exponent < 0 { RBig::ONE / power } else { power }
    };
    let near = (size.log2_est() / b.log2_est()) as isize;
    let exponent = (near - 2..).find(|&exponent| power(exponent) > *size).unwrap_or(near);
    power(exponent - n as isize)
}

impl Rounding {
    fn draw(&self, page: &Board, fixed: Option<&RBig>, y: f64, plot: &mut Plot) {
        let (name, exact) = (self.exact, page.exact(self.exact));
        let (size, b, n) = (exact.clone().abs(), page.exact("b"), page.at("n"));
        let (sign, role) = (if exact < RBig::ZERO { -1 } else { 1 }, formula(name).role());
        let gap = |size: &RBig| fixed.cloned().unwrap_or_else(|| spacing(size, &b, n));
        // Zero has no nearest float.
        let (unit, sizes) = if size.is_zero() && fixed.is_none() {
            (RBig::ONE, vec![size.clone()])
        } else {
            let unit = gap(&size);
            let below = RBig::from((&size / &unit).floor()) * &unit;
            let above = &below + &unit;
            let outer = [&below - gap(&(&below - &unit / (&b * &b))), &above + gap(&above)];
            (unit, [[below, above], outer].concat())
        };
        let middle = (&sizes[0] + sizes.get(1).unwrap_or(&sizes[0])) / RBig::from(2 * sign);
        let offset = |value: &RBig| ((value - &middle) / &unit).to_f64().value();
        // A faulty result may lie far off.
        let stored = self.stored.map(|(source, name)| (offset(&page.exact(source)), source, name));
        let scale = stored.map_or(1.0, |(x, ..)| (x.abs() / 1.7).max(1.0));

        plot.segment(format!("{name} line"), [(-2.0, y), (2.0, y)], Stroke::Thin, Role::Muted);
        for (index, size) in sizes.iter().enumerate() {
            let value = size * RBig::from(sign);
            let (x, key) = (offset(&value) / scale, format!("{name} float {index}"));
            if x.abs() < 2.0 {
                plot.segment(&key, [(x, y - 0.07), (x, y + 0.07)], Stroke::Rule, Role::Plain);
                let text = Rich::sum(page.scope.clone().set("F", value).show("F"));
                plot.label(&key, (x, y - 0.05), text, Side::Below, Role::Plain);
            }
        }
        let x = offset(&exact) / scale;
        plot.segment(format!("{name} drop"), [(x, y), (x, y + 0.34)], Stroke::Dashed, role);
        plot.label(name, (x, y + 0.3), page.equation(name), Side::Above, role);
        plot.mark(name, Plotted::Dot((x, y)), role).spot = Some(Spot::whole(name));
        let Some((to, source, called)) = stored else { return };
        let (to, first) = (to / scale, plot.marks.len());
        plot.mark(format!("{name} cut"), Plotted::Arrow((x, y + 0.2), (to, y + 0.2)), Role::Active);
        plot.mark(format!("{name} stored"), Plotted::Dot((to, y)), Role::Result).spot =
            Some(Spot::whole(called));
        let is_short =
            |error: &Rich| error.to_string().len() <= LONGEST_ERROR && !error.to_string().contains('…');
        let (relation, error) = match page.show(&format!("={source} − {name}")) {
            error if is_short(&error) => ('=', error),
            _ => ('≈', page.show(&format!("≈{source} − {name}"))),
        };
        let text = Rich::from(formula(&format!("{called} − {name} {relation}"))).then(error);
        let side = if to < x || to == x && sign > 0 { Side::Left } else { Side::Right };
        plot.label(format!("{name} error"), (to, y + 0.2), text, side, Role::Active);
        plot.made_since(first, false, 1);
    }
}
