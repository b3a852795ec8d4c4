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
    /// What the value would be if the operands had not been chopped, where that is something else.
    pub typed: Option<&'static str>,
    pub fresh: bool,
}

/// `sheet` above the operands while they are chopped, and above the result once there is one. `typed` is
/// the result of the operands as they were typed.
pub fn with_neighbours(page: &Board, typed: &'static str, is_chopping: bool, sheet: Columns) -> Figure {
    if is_chopping || !page.has("x") {
        return Figure::new("sheet", Columns { height: 2, ..sheet }).above(0.36, operands(page));
    }
    let sheet = Figure::new("sheet", sheet);
    let stored = if page.is_done { "w" } else { "σ·m·b^(g−n)" };
    if !page.is_done && !page.has("m") || page.int("sgn(R)") == 0 {
        return sheet;
    }
    let typed = Some(typed).filter(|typed| page.scope.bears_out(&format!("{typed} ≠ R")));
    let result = Rounding { exact: "R", stored: Some((stored, "w")), typed, fresh: page.sets("m") };
    sheet.above(if typed.is_some() { 0.6 } else { 0.68 }, neighbours(page, &[result], false))
}

pub fn operands(page: &Board) -> Figure {
    let operand = |exact, stored| Rounding {
        exact,
        stored: page.has("x").then_some((stored, stored)),
        typed: None,
        fresh: false,
    };
    neighbours(page, &[operand("u", "U"), operand("v", "V")], false)
}

/// A line for each rounding. The numbers have n significant digits, or if `is_fixed` n places.
pub fn neighbours(page: &Board, roundings: &[Rounding], is_fixed: bool) -> Figure {
    let lanes = roundings.len() as f64;
    let below = if roundings.iter().any(|rounding| rounding.typed.is_some()) { 0.3 } else { 0.0 };
    let height = 100.0 * (lanes + below) - 10.0;
    let mut plot = Plot::new(Axis::bare(-2.0, 2.0), Axis::bare(-below, lanes), height);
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
        let gap = storable.power(storable.last_place(&size));
        let unit = gap.clone().max(farthest * page.exact("3/5"));
        let are_crowded = unit > gap * RBig::from(3);
        let place = |value: &RBig| ((value - &middle) / &unit).to_f64().value();

        plot.segment(format!("{name} line"), [(-2.0, y), (2.0, y)], Stroke::Thin, Role::Muted);
        for (index, value) in marks.into_iter().enumerate().filter(|(_, value)| place(value).abs() < 2.0) {
            let (x, key) = (place(&value), format!("{name} float {index}"));
            plot.segment(&key, [(x, y - 0.07), (x, y + 0.07)], Stroke::Rule, Role::Plain);
            if !are_crowded {
                plot.label(&key, (x, y - 0.05), storable.written(value), Side::Under, Role::Plain);
            }
        }
        if let Some(typed) = self.typed {
            let (x, key) = (place(&page.exact(typed)), "typed");
            let end = x.clamp(-2.0, 2.0);
            let beyond = Plotted::Arrow((0.9 * end, y), (end, y));
            plot.mark(key, if x == end { Plotted::Dot((x, y)) } else { beyond }, Role::V);
            let text = page.words.phrase("label-typed").then(page.show(&format!("={typed}")));
            plot.label(key, (end, y - 0.05), text, Side::SecondBelow, Role::V);
        }
        let (x, mut text) = (place(&exact), page.equation(name));
        plot.segment(format!("{name} drop"), [(x, y), (x, y + 0.32)], Stroke::Dashed, role);
        plot.mark(name, Plotted::Dot((x, y)), role).spot = Some(Spot::whole(name));
        if let Some((value, called)) = stored {
            let (to, error) = (place(&value), &value - &exact);
            if are_crowded {
                plot.label(called, (to, y - 0.05), storable.written(value), Side::Below, Role::Result);
            }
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
