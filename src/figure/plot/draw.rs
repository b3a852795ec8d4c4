use super::ink::Ink;
use super::{Axis, Mark, Place, Plot, Plotted, Side};
use crate::figure::drawing::{INSET, fitted};
use crate::figure::scene::{point, width_of};
use crate::figure::{Anchor, Drawable, Drawing, Item, Look, Point, Shape, Size, Stroke, Travel, View};
use crate::text::Role;
use std::cell::LazyCell;

const TICK_SIZE: f64 = 14.0;
const LABEL_SIZE: f64 = 16.0;
/// The least distance between the lines of a grid.
const FINEST_GRID: f64 = 2.5;

impl Drawable for Plot {
    fn draw(&self, room: Size) -> Drawing {
        let tick_width = |axis: &Axis| {
            axis.ticks.iter().map(|(_, text)| width_of(&text.runs(), TICK_SIZE)).fold(0.0, f64::max)
        };
        let overhang = tick_width(&self.x) / 2.0 + 6.0;
        let (mut left, mut right) = ((tick_width(&self.y) + 12.0).max(overhang), room.width - overhang);
        let mut top = if self.y.label.is_empty() { 12.0 } else { 30.0 };
        let mut bottom = room.height
            - if self.x.ticks.is_empty() { 4.0 } else { 26.0 }
            - if self.x.label.is_empty() { 0.0 } else { 20.0 };
        if self.is_square {
            let [width, height] = [&self.x, &self.y].map(|axis| axis.range.1 - axis.range.0);
            let unit = ((right - left) / width).min((bottom - top) / height);
            let spare = point((right - left - unit * width) / 2.0, (bottom - top - unit * height) / 2.0);
            (left, right, top, bottom) = (left + spare.x, right - spare.x, top + spare.y, bottom - spare.y);
        }
        let scale = |axis: &Axis, length: f64| length / (axis.range.1 - axis.range.0);
        let unit = point(scale(&self.x, right - left), scale(&self.y, top - bottom));
        let place = |(x, y): (f64, f64)| {
            point(left + (right - left) * self.x.share(x), bottom - (bottom - top) * self.y.share(y))
        };
        let mut drawing = Drawing::new(room.width, room.height);
        drawing.view = self.zoom.map(|zoom| View { centre: place((0.0, 0.0)), zoom, unit });

        for (index, (y, text)) in self.y.ticks.iter().enumerate() {
            let y = place((0.0, *y)).y;
            drawing
                .line(format!("grid {index}"), point(left, y), point(right, y), Stroke::Thin)
                .look(Look::Faint);
            drawing
                .text(format!("y {index}"), point(left - 8.0, y), text, TICK_SIZE, Anchor::End)
                .role(Role::Muted);
        }
        let every = ((tick_width(&self.x) + 8.0) * self.x.ticks.len() as f64
            / (right - left + 2.0 * overhang))
            .ceil()
            .max(1.0) as usize;
        for (index, (x, text)) in self.x.ticks.iter().enumerate() {
            let x = place((*x, 0.0)).x;
            drawing
                .line(format!("tick {index}"), point(x, bottom), point(x, bottom + 5.0), Stroke::Thin)
                .role(Role::Muted);
            if index % every == 0 {
                drawing
                    .text(format!("x {index}"), point(x, bottom + 16.0), text, TICK_SIZE, Anchor::Middle)
                    .role(Role::Muted);
            }
        }
        if !self.x.ticks.is_empty() {
            drawing.line("axis", point(left, bottom), point(right, bottom), Stroke::Thin).role(Role::Muted);
        }
        drawing.caption("x", room.height - 9.0, &self.x.label, 15.0).map(|item| item.role(Role::Muted));
        drawing.caption("y", 9.0, &self.y.label, 15.0).map(|item| item.role(Role::Muted));
        let ink = LazyCell::new(|| Ink::of(&self.marks, &place));
        let clear_places = |anchor, gap, size: Size| {
            let is_above_axis = |centre: &Point| centre.y + 0.7 * size.height < bottom;
            ink.places_beside(place(anchor), gap, size).filter(is_above_axis).collect()
        };
        for mark in &self.marks {
            if let Some(item) = mark.draw(&place, &clear_places, unit, &mut drawing) {
                item.is_foreseen = mark.is_foreseen;
                item.role(mark.role).look(mark.look).fresh(mark.fresh).stage(mark.stage).spot =
                    mark.spot.clone();
                item.from = mark.moved.map(|(x, y)| point(item.at.x - x * unit.x, item.at.y - y * unit.y));
                item.travel = Travel::Part;
            }
        }
        drawing
    }

    fn stacked_height(&self) -> f64 {
        self.height
    }
}

impl Mark {
    /// `unit` is how far one unit of each axis goes in the drawing.
    fn draw<'a>(
        &self,
        place: &dyn Fn(Place) -> Point,
        clear_places: &dyn Fn(Place, f64, Size) -> Vec<Point>,
        unit: Point,
        drawing: &'a mut Drawing,
    ) -> Option<&'a mut Item> {
        let key = format!("mark {}", self.key);
        let area = |one: Place, other: Place| {
            let (a, b) = (place(one), place(other));
            let size = Size { width: (a.x - b.x).abs().max(1.5), height: (a.y - b.y).abs().max(1.5) };
            (point(a.x.midpoint(b.x), a.y.midpoint(b.y)), size)
        };
        Some(match &self.form {
            Plotted::Line(points, stroke) => {
                let step = |(index, &at)| {
                    let Point { x, y } = place(at);
                    format!("{}{x:.1} {y:.1}", if index == 0 { 'M' } else { 'L' })
                };
                let data = points.iter().enumerate().map(step).collect();
                drawing.add(key, Point::default(), Shape::Path { data, stroke: *stroke })
            }
            &Plotted::Arrow(from, to) => drawing.arrow(key, place(from), place(to)),
            &Plotted::Hop(from, to, height) => drawing.hop(key, place(from), place(to), height),
            &Plotted::Area(one, other) => {
                let (centre, size) = area(one, other);
                drawing.add(key, centre, Shape::Box(size))
            }
            &Plotted::Grid(one, other, (across, up)) => {
                let (a, b) = (place(one), place(other));
                let (width, height) = (b.x - a.x, b.y - a.y);
                let upright = offsets(width, across * unit.x).map(|x| format!("M{x:.1} 0v{height:.1}"));
                let level = offsets(height, up * unit.y).map(|y| format!("M0 {y:.1}h{width:.1}"));
                drawing.add(
                    key,
                    a,
                    Shape::Path { data: upright.chain(level).collect(), stroke: Stroke::Thin },
                )
            }
            Plotted::Inside(one, other, text) => {
                let (centre, size) = area(*one, *other);
                let text = fitted(text, size.width - INSET, LABEL_SIZE.min(size.height));
                drawing.label(key, centre, text.filter(|_| size.height >= 12.0)?)?
            }
            &Plotted::Dot(at) => drawing.add(key, place(at), Shape::Dot { radius: 5.5 }),
            Plotted::Label(at, text, side) => {
                let room = drawing.size.width;
                let short = text.shortened((room / 24.0).max(9.0) as usize);
                let size = LABEL_SIZE.min(room / width_of(&short, 1.0).max(0.1));
                let (at, aside) = (place(*at), width_of(&short, size) / 2.0 + 8.0);
                let (right, down) = match side {
                    Side::Above => (0.0, -16.0),
                    Side::Under if at.x.min(room - at.x) < aside - 14.0 => return None,
                    Side::Below | Side::Under => (0.0, 17.0),
                    Side::SecondBelow => (0.0, 36.0),
                    Side::Left => (-aside, 0.0),
                    Side::Right => (aside, 0.0),
                };
                let text = (size >= 10.0 && !text.is_empty()).then_some((short, size))?;
                drawing.label(key, point(at.x + right, at.y + down), text)?
            }
            Plotted::Beside(anchors, gaps, texts) => {
                let placed = |text| {
                    let (runs, size) = fitted(text, drawing.size.width, LABEL_SIZE)?;
                    let card = Size { width: width_of(&runs, size), height: 0.9 * size };
                    let at = gaps
                        .iter()
                        .flat_map(|&gap| anchors.iter().flat_map(move |&at| clear_places(at, gap, card)))
                        .find(|&at| drawing.place_of_label(at, card.width, size) == Some(at))?;
                    Some((at, (runs, size)))
                };
                let (at, text) = texts.iter().find_map(placed)?;
                drawing.label(key, at, text)?
            }
        })
    }
}

/// The multiples of `pitch` from 0 to `length`, which may be negative.
fn offsets(length: f64, pitch: f64) -> impl Iterator<Item = f64> {
    let pitch = pitch.abs();
    let count = if pitch >= FINEST_GRID { ((length.abs() + 0.01) / pitch) as usize + 1 } else { 0 };
    (0..count).map(move |index| (index as f64 * pitch.min(1e9)).copysign(length))
}
