//! Curves, bars, points and arrows against one or two axes.

use super::scene::{point, width_of};
use super::{Anchor, Drawable, Drawing, Look, Point, Shape, Size, Stroke};
use crate::number::write;
use crate::text::{Rich, Role, Spot};

#[derive(Default)]
pub struct Plot {
    pub x: Axis,
    pub y: Axis,
    pub marks: Vec<Mark>,
    /// Its height where panels stand one above the other.
    pub height: f64,
}

#[derive(Default)]
pub struct Axis {
    pub range: (f64, f64),
    /// Where it has none, there is no line either.
    pub ticks: Vec<(f64, Rich)>,
    pub label: Rich,
}

impl Axis {
    pub fn bare(low: f64, high: f64) -> Self {
        Self { range: (low, high), ..Self::default() }
    }

    /// With ticks at about `count` round numbers, no closer than `finest`.
    pub fn ruled(low: f64, high: f64, count: usize, finest: f64) -> Self {
        let rough = ((high - low) / count as f64).max(finest).max(1e-9);
        let unit = 10f64.powf(rough.log10().floor());
        let pitch = [1.0, 2.0, 5.0, 10.0]
            .map(|times| times * unit)
            .into_iter()
            .find(|pitch| *pitch >= rough * 0.999)
            .unwrap_or(rough);
        let written = |at: f64| {
            if at.abs() >= 1e6 {
                write::signed(format!("{at:.1e}")).replace(".0e", "e")
            } else {
                write::real(at, 6)
            }
        };
        let ticks = (0..=count)
            .map(|index| ((low / pitch).ceil() + index as f64) * pitch)
            .filter(|at| *at <= high + pitch * 1e-6);
        Self {
            ticks: ticks.map(|at| (at, Rich::sum(Role::Muted.of(written(at))))).collect(),
            ..Self::bare(low, high)
        }
    }

    pub fn labelled(self, label: impl Into<Rich>) -> Self {
        Self { label: label.into(), ..self }
    }

    fn share(&self, value: f64) -> f64 {
        let share = (value - self.range.0) / (self.range.1 - self.range.0);
        if share.is_finite() { share.clamp(0.0, 1.0) } else { 0.5 }
    }
}

pub enum Plotted {
    Line(Vec<(f64, f64)>, Stroke),
    Arrow((f64, f64), (f64, f64)),
    /// Between two opposite corners.
    Area((f64, f64), (f64, f64)),
    Dot((f64, f64)),
    /// Text just above a point, or with `false` just below it.
    Label((f64, f64), Rich, bool),
}

pub struct Mark {
    pub key: String,
    pub form: Plotted,
    pub role: Role,
    pub look: Look,
    pub fresh: bool,
    pub spot: Option<Spot>,
}

impl Plot {
    pub fn new(x: Axis, y: Axis, height: f64) -> Self {
        Self { x, y, height, marks: Vec::new() }
    }

    pub fn mark(&mut self, key: impl ToString, form: Plotted, role: Role) -> &mut Mark {
        self.marks.push_mut(Mark {
            key: key.to_string(),
            form,
            role,
            look: Look::Plain,
            fresh: false,
            spot: None,
        })
    }

    /// A point with its label above it. `name` is what claims call it.
    pub fn point(&mut self, name: &str, at: (f64, f64), label: Rich, role: Role, fresh: bool) {
        self.mark(format!("{name} label"), Plotted::Label(at, label, true), role).fresh = fresh;
        let dot = self.mark(name, Plotted::Dot(at), role);
        (dot.fresh, dot.spot) = (fresh, Some(Spot::whole(name)));
    }
}

const TICK_SIZE: f64 = 14.0;
const LABEL_SIZE: f64 = 17.0;

impl Drawable for Plot {
    fn draw(&self, room: Size) -> Drawing {
        let tick_width = |axis: &Axis| {
            axis.ticks.iter().map(|(_, text)| width_of(&text.runs(), TICK_SIZE)).fold(0.0, f64::max)
        };
        let overhang = tick_width(&self.x) / 2.0 + 6.0;
        let (left, right) = ((tick_width(&self.y) + 12.0).max(overhang), room.width - overhang);
        let top = if self.y.label.is_empty() { 12.0 } else { 30.0 };
        let bottom = room.height
            - if self.x.ticks.is_empty() { 4.0 } else { 26.0 }
            - if self.x.label.is_empty() { 0.0 } else { 20.0 };
        let place = |(x, y): (f64, f64)| {
            point(left + (right - left) * self.x.share(x), bottom - (bottom - top) * self.y.share(y))
        };
        let mut drawing = Drawing::new(room.width, room.height);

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
        for mark in &self.marks {
            let (at, shape) = shape(&mark.form, &place, room);
            drawing
                .add(format!("mark {}", mark.key), at, shape)
                .role(mark.role)
                .look(mark.look)
                .fresh(mark.fresh)
                .spot = mark.spot.clone();
        }
        drawing
    }

    fn stacked_height(&self) -> f64 {
        self.height
    }
}

fn shape(form: &Plotted, place: &dyn Fn((f64, f64)) -> Point, room: Size) -> (Point, Shape) {
    match form {
        Plotted::Line(points, stroke) => {
            let steps = points.iter().map(|&at| place(at)).enumerate();
            let data = steps
                .map(|(index, at)| format!("{}{:.1} {:.1}", if index == 0 { 'M' } else { 'L' }, at.x, at.y))
                .collect();
            (Point::default(), Shape::Path { data, stroke: *stroke })
        }
        &Plotted::Arrow(from, to) => {
            let (from, to) = (place(from), place(to));
            let (dx, dy) = (to.x - from.x, to.y - from.y);
            let barb = |turn: f64| {
                let (sin, cos) = (dy.atan2(dx) + turn).sin_cos();
                let length = dx.hypot(dy).min(10.0);
                format!("M{dx:.1} {dy:.1}l{:.1} {:.1}", -length * cos, -length * sin)
            };
            (
                from,
                Shape::Path {
                    data: format!("M0 0L{dx:.1} {dy:.1}{}{}", barb(0.5), barb(-0.5)),
                    stroke: Stroke::Flow,
                },
            )
        }
        &Plotted::Area(one, other) => {
            let (a, b) = (place(one), place(other));
            (
                point(a.x.midpoint(b.x), a.y.midpoint(b.y)),
                Shape::Box(Size { width: (a.x - b.x).abs().max(1.5), height: (a.y - b.y).abs().max(1.5) }),
            )
        }
        &Plotted::Dot(at) => (place(at), Shape::Dot { radius: 6.0 }),
        Plotted::Label(at, text, above) => {
            let (at, runs) = (place(*at), text.shortened((room.width / 24.0) as usize));
            let size = LABEL_SIZE.min(LABEL_SIZE * room.width / width_of(&runs, LABEL_SIZE).max(1.0));
            let half = width_of(&runs, size) / 2.0;
            let at = point(
                at.x.min(room.width - half).max(half),
                (at.y + if *above { -18.0 } else { 19.0 }).clamp(9.0, room.height - 9.0),
            );
            (at, Shape::Text { runs, size, anchor: Anchor::Middle })
        }
    }
}
