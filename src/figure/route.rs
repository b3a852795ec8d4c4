//! A small map of a method's stages, with the data that each has so far.

use super::drawing::fitted;
use super::scene::{digit_run, point, width_of};
use super::{Anchor, Drawable, Drawing, Look, Point, Shape, Size, Stroke};
use crate::number::write;
use crate::text::{Rich, Role, Run, formula};

pub struct Route {
    pub stations: Vec<Station>,
    /// The station that the step works on. Past the last, all are finished.
    pub current: usize,
}

/// The stations' titles in one line, for a window that has scrolled past the map.
#[derive(Clone, Debug, PartialEq)]
pub struct Signpost(pub Vec<(Rich, Look)>);

impl Signpost {
    /// What it takes from the top of the window.
    pub const HEIGHT: f64 = 22.0;
}

impl Route {
    pub(super) fn signpost(&self) -> Signpost {
        Signpost(
            self.stations
                .iter()
                .enumerate()
                .map(|(index, it)| (it.title.clone(), self.look(index)))
                .collect(),
        )
    }

    fn look(&self, index: usize) -> Look {
        match self.stations[index].lines.is_empty() {
            _ if index == self.current => Look::Current,
            true => Look::Faint,
            false if index < self.current => Look::Finished,
            false => Look::Plain,
        }
    }
}

pub struct Station {
    pub title: Rich,
    /// What is done to get there. It stands in for the data until there is some.
    pub action: Rich,
    /// At most two.
    pub lines: Vec<Listing>,
}

/// A list by its first entries.
pub struct Listing {
    pub name: &'static str,
    /// From place 0 on. [`Listing::MOST`] are enough.
    pub entries: Vec<String>,
    /// How many it has once it is complete.
    pub length: usize,
    pub order: Order,
    pub fresh: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Order {
    /// From place 0 on, in brackets.
    List,
    /// With place 0 on the right, and this between the digits.
    Numeral(&'static str),
}

const HEIGHT: f64 = 56.0;
const GAP: f64 = 11.0;
const TYPE_SIZE: f64 = 11.5;
/// Stations that would be narrower than this take two rows.
const LEAST_WIDTH: f64 = 92.0;

impl Listing {
    pub const MOST: usize = 10;

    /// As many entries as fit, and dots for the others.
    fn runs(&self, width: f64) -> Vec<Run> {
        let name = formula(self.name);
        let role = name.role();
        let with = |count: usize, characters: usize| {
            let mut words: Vec<_> =
                self.entries[..count].iter().map(|entry| write::shorten(entry, characters)).collect();
            words.extend((count < self.length).then(|| "…".to_owned()));
            let text = match self.order {
                Order::List => format!(" ({})", words.join(" ")),
                Order::Numeral(gap) => format!(" {}", words.into_iter().rev().collect::<Vec<_>>().join(gap)),
            };
            let mut runs = Rich::from(name.clone()).runs();
            runs.push(digit_run(text, role));
            runs
        };
        let fuller = (1..=self.entries.len()).rev().map(|count| with(count, 13));
        fuller
            .chain([with(self.entries.len().min(1), 7)])
            .find(|runs| width_of(runs, TYPE_SIZE) <= width)
            .unwrap_or_else(|| with(0, 0))
    }
}

impl Drawable for Route {
    fn draw(&self, room: Size) -> Drawing {
        let count = self.stations.len();
        let pitch = |across: usize| (room.width + GAP) / across as f64;
        let across = if pitch(count) - GAP < LEAST_WIDTH { count.div_ceil(2) } else { count };
        let width = pitch(across) - GAP - 2.0;
        let mut drawing = Drawing::new(room.width, count.div_ceil(across) as f64 * (HEIGHT + 4.0) - 2.0);
        for (index, station) in self.stations.iter().enumerate() {
            let centre = point(
                (index % across) as f64 * pitch(across) + width / 2.0 + 1.0,
                (index / across) as f64 * (HEIGHT + 4.0) + HEIGHT / 2.0 + 1.0,
            );
            let look = self.look(index);
            drawing.rectangle(format!("box {index}"), centre, width, HEIGHT, look);
            station.draw(index, centre, width, look, &mut drawing);
            if index + 1 < count && (index + 1) % across > 0 {
                let chevron = Shape::Path { data: "M-2 -5l4 5l-4 5".into(), stroke: Stroke::Rule };
                let at = point(centre.x + (width + GAP) / 2.0 + 1.0, centre.y);
                drawing.add(format!("next {index}"), at, chevron).role(Role::Muted);
            }
        }
        drawing
    }

    fn stacked_height(&self) -> f64 {
        2.0 * (HEIGHT + 4.0)
    }
}

impl Station {
    fn draw(&self, index: usize, centre: Point, width: f64, look: Look, drawing: &mut Drawing) {
        let size = ((width - 9.0) / width_of(&self.title.runs(), 1.0)).min(13.5);
        let title = point(centre.x, centre.y - 16.0);
        drawing
            .text(format!("title {index}"), title, &self.title, size, Anchor::Middle)
            .role(if look == Look::Current { Role::Plain } else { Role::Muted })
            .look(if look == Look::Current { look } else { Look::Plain });
        if let Some(text) = fitted(&self.action, width - 5.0, 15.0).filter(|_| self.lines.is_empty()) {
            let role = if look == Look::Current { Role::Active } else { Role::Muted };
            let action = drawing.label(format!("action {index}"), point(centre.x, centre.y + 7.0), text);
            action.map(|item| item.role(role));
        }
        let first = centre.y + if self.lines.len() == 1 { 8.0 } else { 1.0 };
        for (row, line) in self.lines.iter().enumerate() {
            let shape = Shape::Text { runs: line.runs(width - 5.0), size: TYPE_SIZE, anchor: Anchor::Middle };
            drawing
                .add(format!("line {index} {row}"), point(centre.x, first + 16.0 * row as f64), shape)
                .fresh(line.fresh);
        }
    }
}
