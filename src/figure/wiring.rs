//! Values in boxes on a grid, and wires along which they travel: a shuffle, a parting, one butterfly.

use super::drawing::{fitted, rounded_to_fit};
use super::scene::{digit_run, point};
use super::{Anchor, Drawable, Drawing, Entry, Look, Point, Shape, Size, Stroke, Travel};
use crate::number::Complex;
use crate::text::{Rich, Role, Run};

pub struct Wiring {
    /// The columns and rows of the grid.
    grid: Size,
    /// The most that a cell of the grid takes.
    largest_cell: Size,
    knots: Vec<Knot>,
    leads: Vec<Lead>,
}

pub struct Knot {
    /// The column in which it begins, and its row.
    at: (f64, f64),
    /// How many columns it takes.
    pub span: f64,
    pub entry: Entry,
    /// Stands for the entry's text, with as many decimals as fit.
    pub rounded: Option<Complex>,
    is_boxed: bool,
    /// The knot from which its value arrives.
    pub source: Option<usize>,
    pub travel: Travel,
}

/// A wire between two knots, which are known by their numbers.
pub struct Lead {
    ends: [usize; 2],
    pub role: Role,
    /// What it does to a value.
    pub label: Rich,
    /// The stage in which a copy of the first knot's value passes along it, and the column and row at
    /// which that ends.
    pub passage: Option<(u8, (f64, f64))>,
}

impl Wiring {
    pub fn new((columns, rows): (f64, f64), (width, height): (f64, f64)) -> Self {
        let (grid, largest_cell) = (Size { width: columns, height: rows }, Size { width, height });
        Self { grid, largest_cell, knots: Vec::new(), leads: Vec::new() }
    }

    /// A value in a box. Gives its number.
    pub fn boxed(&mut self, at: (f64, f64), entry: Entry) -> usize {
        self.knots.push(Knot { is_boxed: true, ..Knot::new(at, 1.0, entry) });
        self.knots.len() - 1
    }

    /// Text across `span` columns.
    pub fn note(&mut self, at: (f64, f64), span: f64, entry: Entry) {
        self.knots.push(Knot::new(at, span, entry));
    }

    /// A point at which a wire forks. What passes it is the value of the knot `source`.
    pub fn joint(&mut self, at: (f64, f64), source: usize) -> usize {
        self.knots.push(Knot { source: Some(source), ..Knot::new(at, 0.0, Entry::default()) });
        self.knots.len() - 1
    }

    pub fn knot(&mut self, number: usize) -> &mut Knot {
        &mut self.knots[number]
    }

    pub fn lead(&mut self, from: usize, to: usize) -> &mut Lead {
        self.leads.push_mut(Lead {
            ends: [from, to],
            role: Role::Muted,
            label: Rich::default(),
            passage: None,
        })
    }

    /// A wire along which the value of `to` arrives.
    pub fn carry(&mut self, from: usize, to: usize) {
        self.lead(from, to);
        self.knots[to].source = Some(from);
    }
}

impl Knot {
    fn new(at: (f64, f64), span: f64, entry: Entry) -> Self {
        Self { at, span, entry, rounded: None, is_boxed: false, source: None, travel: Travel::Copy }
    }

    fn centre(&self, cell: Size) -> Point {
        point((self.at.0 + self.span / 2.0) * cell.width, (self.at.1 + 0.5) * cell.height)
    }

    fn size(&self, cell: Size) -> Size {
        Size { width: (self.span * cell.width - 4.0).max(0.0), height: (0.84 * cell.height).min(34.0) }
    }

    fn text(&self, cell: Size) -> Option<(Vec<Run>, f64)> {
        let Size { width, height } = self.size(cell);
        let largest = (0.75 * height).clamp(11.0, if self.is_boxed { 19.0 } else { 16.0 });
        let Some(value) = self.rounded else { return fitted(&self.entry.text, width - 3.0, largest) };
        let (text, size) = rounded_to_fit(value, width - 3.0);
        Some((vec![digit_run(text, self.entry.role)], size.min(largest)))
    }
}

impl Drawable for Wiring {
    fn draw(&self, room: Size) -> Drawing {
        let cell = Size {
            width: (room.width / self.grid.width).min(self.largest_cell.width),
            height: (room.height / self.grid.height).clamp(16.0, self.largest_cell.height),
        };
        let mut drawing = Drawing::new(cell.width * self.grid.width, cell.height * self.grid.height);
        let flows_down = self.leads.iter().all(|lead| {
            let [from, to] = lead.ends.map(|end| self.knots[end].at.1);
            to > from
        });
        for (index, lead) in self.leads.iter().enumerate() {
            self.draw_lead(index, lead, cell, flows_down, &mut drawing);
        }
        for knot in &self.knots {
            let (at, size, entry) = (knot.centre(cell), knot.size(cell), &knot.entry);
            let key = format!("{} {}", knot.at.0, knot.at.1);
            if knot.is_boxed {
                let role = if entry.look == Look::Tinted { entry.role } else { Role::Plain };
                drawing.rectangle(format!("box {key}"), at, size.width, size.height, entry.look).role(role);
            }
            let Some((runs, size)) = knot.text(cell) else { continue };
            let item = drawing.add(key, at, Shape::Text { runs, size, anchor: Anchor::Middle });
            item.role(entry.role).fresh(entry.fresh).stage(entry.stage).spot = entry.spot.clone();
            item.travel = knot.travel;
            item.from = knot.source.map(|source| self.knots[source].centre(cell));
        }
        for (index, lead) in self.leads.iter().enumerate() {
            let from = &self.knots[lead.ends[0]];
            let held = from.source.filter(|_| from.span == 0.0).map_or(from, |source| &self.knots[source]);
            if let Some(((stage, (column, row)), (runs, size))) = lead.passage.zip(held.text(cell)) {
                let shape = Shape::Text { runs, size, anchor: Anchor::Middle };
                let end = point(column * cell.width, (row + 0.5) * cell.height);
                let copy = drawing.add(format!("passing {index}"), end, shape);
                copy.role(held.entry.role).stage(stage).passing_from(from.centre(cell));
            }
        }
        drawing
    }

    fn stacked_height(&self) -> f64 {
        self.grid.height * self.largest_cell.height.min(30.0) - 26.0
    }
}

impl Wiring {
    fn draw_lead(&self, index: usize, lead: &Lead, cell: Size, flows_down: bool, drawing: &mut Drawing) {
        let edge = |end: usize, side: f64| {
            let (at, size) = (self.knots[lead.ends[end]].centre(cell), self.knots[lead.ends[end]].size(cell));
            if flows_down {
                point(at.x, at.y + side * size.height)
            } else {
                point(at.x + side * size.width, at.y)
            }
        };
        let (from, to) = (edge(0, 0.5), edge(1, -0.5));
        let stroke = if lead.role == Role::Muted { Stroke::Thin } else { Stroke::Rule };
        drawing.line(format!("lead {index}"), from, to, stroke).role(lead.role);
        if let Some(text) = fitted(&lead.label, to.x - from.x - 4.0, 17.0) {
            let at = point(from.x.midpoint(to.x), from.y.midpoint(to.y) - 15.0);
            drawing.label(format!("lead {index} label"), at, text).map(|item| item.role(lead.role));
        }
    }
}
