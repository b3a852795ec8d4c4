//! Named values in boxes, side by side as they fit. The lists follow the single values.

use super::scene::{point, width_of};
use super::{Anchor, Drawable, Drawing, Look, Shape, Size};
use crate::text::{Math, Rich, Role, Run};
use std::ops::Range;

#[derive(Default)]
pub struct Shelf {
    pub values: Vec<Shelved>,
}

pub struct Shelved {
    pub key: usize,
    pub name: Rich,
    pub role: Role,
    /// None if it has no value yet.
    pub cells: Vec<(Rich, Look)>,
    /// For a list, the places that the cells stand for, out of `length`.
    pub list: Option<Range<usize>>,
    pub length: usize,
    /// The place that stays on show when not all fit.
    pub focus: usize,
}

const TYPE_SIZE: f64 = 20.0;
const PLACE_SIZE: f64 = 14.0;
const BOX_HEIGHT: f64 = 34.0;
/// Two digits fit, so that a counter does not push its neighbours about.
const LEAST_WIDTH: f64 = 42.0;
const GAP: f64 = 8.0;
const ROW_HEIGHT: f64 = BOX_HEIGHT + GAP;
const PLACES_HEIGHT: f64 = 18.0;
const DOTS_WIDTH: f64 = 26.0;

fn boxed_width(runs: &[Run]) -> f64 {
    (width_of(runs, TYPE_SIZE) + 2.0 * GAP).max(LEAST_WIDTH)
}

impl Shelved {
    fn name_width(&self) -> f64 {
        width_of(&self.name.shortened(12), TYPE_SIZE) + GAP
    }

    fn cell_width(&self, characters: usize) -> f64 {
        self.cells
            .iter()
            .map(|(text, _)| boxed_width(&text.shortened(characters)))
            .fold(LEAST_WIDTH, f64::max)
    }

    fn draw_name(&self, drawing: &mut Drawing, right: f64, y: f64) {
        let name = Shape::Text { runs: self.name.shortened(12), size: TYPE_SIZE, anchor: Anchor::End };
        let look = if self.cells.is_empty() && self.list.is_none() { Look::Faint } else { Look::Plain };
        drawing.add(format!("name {}", self.key), point(right - GAP, y), name).look(look);
    }

    fn draw_cell(
        &self,
        drawing: &mut Drawing,
        place: usize,
        (runs, look): (Vec<Run>, Look),
        x: Range<f64>,
        y: f64,
    ) {
        let (at, key) = (point(x.start.midpoint(x.end), y), format!("{} {place}", self.key));
        drawing.rectangle(format!("box {key}"), at, x.end - x.start - 2.0, BOX_HEIGHT, look);
        let text: String = runs.iter().map(|run| run.text.as_str()).collect();
        let shape = Shape::Text { runs, size: TYPE_SIZE, anchor: Anchor::Middle };
        drawing
            .add(format!("{key} {text}"), at, shape)
            .role(self.role)
            .look(look)
            .fresh(look == Look::Current);
    }

    /// The entries that fit around the focus, under their places.
    fn draw_list(&self, drawing: &mut Drawing, places: &Range<usize>, left: f64, y: f64, characters: usize) {
        self.draw_name(drawing, left, y);
        let cells: Vec<_> =
            self.cells.iter().map(|(text, look)| (text.shortened(characters), *look)).collect();
        let width = self.cell_width(characters);
        let room = drawing.size.width - left;
        let fits_whole = self.length as f64 * width <= room;
        let fitting =
            if fits_whole { self.length } else { (((room - 2.0 * DOTS_WIDTH) / width) as usize).max(1) };
        let count = fitting.min(places.len());
        let first = self.focus.saturating_sub(count / 2).clamp(places.start, places.end - count);
        let dots = |drawing: &mut Drawing, side: &str, x: f64| {
            let (key, text) = (format!("{side} {}", self.key), Math::Word("⋯".into()).into());
            drawing
                .text(key, point(x + DOTS_WIDTH / 2.0, y), &text, TYPE_SIZE, Anchor::Middle)
                .role(Role::Muted);
        };
        let mut x = left;
        if first > 0 {
            dots(drawing, "before", x);
            x += DOTS_WIDTH;
        }
        for (place, cell) in (first..first + count).zip(cells.into_iter().skip(first - places.start)) {
            let above = point(x + width / 2.0, y - (BOX_HEIGHT + PLACES_HEIGHT) / 2.0);
            drawing.number(format!("place {} {place}", self.key), above, place, PLACE_SIZE, Role::Muted);
            self.draw_cell(drawing, place, cell, x..x + width, y);
            x += width;
        }
        if first + count < self.length {
            dots(drawing, "after", x);
        }
    }
}

impl Shelf {
    fn drawn(&self, width: f64) -> Drawing {
        let characters = ((width / 22.0) as usize).clamp(11, 25);
        let (mut drawing, mut x, mut top) = (Drawing::new(width, 0.0), 0.0, 0.0);
        for value in self.values.iter().filter(|value| value.list.is_none()) {
            let cell = value.cells.first().map(|(text, look)| (text.shortened(characters), *look));
            let cell = cell.unwrap_or((Vec::new(), Look::Faint));
            let (name_width, box_width) = (value.name_width(), boxed_width(&cell.0));
            if x > 0.0 && x + name_width + box_width > width {
                (x, top) = (0.0, top + ROW_HEIGHT);
            }
            let (left, y) = (x + name_width, top + ROW_HEIGHT / 2.0);
            value.draw_name(&mut drawing, left, y);
            value.draw_cell(&mut drawing, 0, cell, left..left + box_width, y);
            drawing.size.width = drawing.size.width.max(left + box_width);
            x = left + box_width + 2.0 * GAP;
        }
        top += if x > 0.0 { ROW_HEIGHT } else { 0.0 };
        let lists = || self.values.iter().filter_map(|value| Some((value, value.list.as_ref()?)));
        let name_width = lists().map(|(list, _)| list.name_width()).fold(0.0, f64::max);
        let (characters, mut x) = (characters.min(15), f64::INFINITY);
        for (list, places) in lists() {
            let whole = name_width + list.length as f64 * list.cell_width(characters);
            if x + whole > width {
                (x, top) = (0.0, top + PLACES_HEIGHT + ROW_HEIGHT);
            }
            list.draw_list(&mut drawing, places, x + name_width, top - ROW_HEIGHT / 2.0, characters);
            x += whole + 2.0 * GAP;
        }
        drawing.size.height = top.max(ROW_HEIGHT);
        drawing
    }
}

impl Drawable for Shelf {
    /// A wider shelf has fewer rows, and is scaled down to fit.
    fn draw(&self, room: Size) -> Drawing {
        let fits = |drawing: &Drawing| drawing.size.height / drawing.size.width <= room.height / room.width;
        let mut drawings = [1.0, 1.15, 1.3].into_iter().map(|stretch| self.drawn(room.width * stretch));
        drawings.find(fits).unwrap_or_else(|| self.drawn(room.width * 1.45))
    }

    fn stacked_height(&self) -> f64 {
        self.drawn(300.0).size.height
    }
}
