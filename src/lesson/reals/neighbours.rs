//! An exact value on the number line, between the numbers that the format can hold.

use super::sheet::power;
use crate::lesson::prelude::*;
use crate::number::write;
use crate::text::Spot;
use dashu_int::ops::{Abs, EstimatedLog2};
use dashu_ratio::RBig;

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
    sheet.above(0.68, neighbours(page, &[result], false))
}

pub fn operands(page: &Board) -> Figure {
    let operand =
        |exact, stored| Rounding { exact, stored: page.has("x").then_some((stored, stored)), fresh: false };
    neighbours(page, &[operand("u", "U"), operand("v", "V")], false)
}

/// A line for each rounding. The numbers have n significant digits, or if `is_fixed` n places.
pub fn neighbours(page: &Board, roundings: &[Rounding], is_fixed: bool) -> Figure {
    let lanes = roundings.len() as f64;
    let mut plot = Plot::new(Axis::bare(-2.0, 2.0), Axis::bare(0.0, lanes), 100.0 * lanes - 10.0);
    for (lane, rounding) in roundings.iter().enumerate() {
        let first = plot.marks.len();
        rounding.draw(&Storable { page, is_fixed }, lanes - lane as f64 - 0.7, &mut plot);
        if rounding.fresh {
            plot.made_since(first, true, 0);
        }
    }
    Figure::titled("neighbours", page.say("title-neighbours"), plot)
}

/// The numbers that the format holds.
struct Storable<'a> {
    page: &'a Board<'a>,
    is_fixed: bool,
}

impl Storable<'_> {
    fn power(&self, exponent: isize) -> RBig {
        self.page.exact("b").pow(exponent)
    }

    /// The exponent of the last place that is kept of a magnitude.
    fn last_place(&self, size: &RBig) -> isize {
        let n = self.page.at("n") as isize;
        if self.is_fixed || size.is_zero() {
            return -n;
        }
        let near = (f64::from(size.log2_est()) / self.page.scope.base.bits()) as isize;
        (near - 2..).find(|&exponent| self.power(exponent) > *size).unwrap_or(near) - n
    }

    /// The two around a magnitude, and then the next on each side.
    fn around(&self, size: &RBig) -> Vec<RBig> {
        if size.is_zero() && !self.is_fixed {
            // No float is the nearest to zero.
            return vec![RBig::ZERO];
        }
        let (place, gap) = (self.last_place(size), |size: &RBig| self.power(self.last_place(size)));
        let unit = self.power(place);
        let below = RBig::from((size / &unit).floor()) * &unit;
        let above = &below + unit;
        let (lower, higher) = (&below - gap(&(&below - self.power(place - 2))), &above + gap(&above));
        vec![below, above, lower, higher]
    }

    /// In decimals if they are few. Cut short, they would be the same for all neighbours.
    fn written(&self, value: RBig) -> Rich {
        let decimals = self.page.scope.clone().set("F", value.clone()).show("F");
        if is_short(&decimals.to_string()) {
            return Rich::sum(decimals);
        }
        let place = self.last_place(&value.clone().abs());
        let units = write::shorten(&write::signed((value / self.power(place)).floor()), 9);
        Rich::sum(filled("#·#", &[Role::Plain.of(units), power(self.page, &write::signed(place))]))
    }
}

fn is_short(number: &str) -> bool {
    const LONGEST: usize = 14;
    number.chars().count() <= LONGEST && !number.contains('…')
}

impl Rounding {
    fn draw(&self, storable: &Storable, y: f64, plot: &mut Plot) {
        let (page, name) = (storable.page, self.exact);
        let (exact, role) = (page.exact(name), formula(name).role());
        let (size, sign) = (exact.clone().abs(), RBig::from(if exact < RBig::ZERO { -1 } else { 1 }));
        let marks: Vec<_> = storable.around(&size).into_iter().map(|size| size * &sign).collect();
        let middle = (&marks[0] + marks.get(1).unwrap_or(&marks[0])) / RBig::from(2);
        // A faulty result may lie far off.
        let stored = self.stored.map(|(source, called)| (page.exact(source), called));
        let farthest = stored.as_ref().map_or(RBig::ZERO, |(value, _)| (value - &middle).abs());
        let unit = storable.power(storable.last_place(&size)).max(farthest * page.exact("3/5"));
        let place = |value: &RBig| ((value - &middle) / &unit).to_f64().value();

        plot.segment(format!("{name} line"), [(-2.0, y), (2.0, y)], Stroke::Thin, Role::Muted);
        for (index, value) in marks.into_iter().enumerate().filter(|(_, value)| place(value).abs() < 2.0) {
            let (x, key) = (place(&value), format!("{name} float {index}"));
            plot.segment(&key, [(x, y - 0.07), (x, y + 0.07)], Stroke::Rule, Role::Plain);
            plot.label(&key, (x, y - 0.05), storable.written(value), Side::Under, Role::Plain);
        }
        let (x, mut text) = (place(&exact), page.equation(name));
        plot.segment(format!("{name} drop"), [(x, y), (x, y + 0.32)], Stroke::Dashed, role);
        plot.mark(name, Plotted::Dot((x, y)), role).spot = Some(Spot::whole(name));
        if let Some((value, called)) = stored {
            let (to, error) = (place(&value), value - &exact);
            plot.mark(format!("{name} cut"), Plotted::Arrow((x, y + 0.2), (to, y + 0.2)), Role::Active)
                .stage(1);
            let dot = plot.mark(format!("{name} stored"), Plotted::Dot((to, y)), Role::Result);
            dot.stage(1).spot = Some(Spot::whole(called));
            let (relation, error) = match write::pointed(&error) {
                decimals if is_short(&decimals) => ('=', decimals),
                _ => ('≈', write::significant_of(&error)),
            };
            let difference = formula(&format!(", {called} − {name} {relation}"));
            text.0.extend(Rich::from(difference).then(Rich::sum(Role::Active.of(error))).0);
        }
        plot.label(name, (x, y + 0.3), text, Side::Above, role);
    }
}
