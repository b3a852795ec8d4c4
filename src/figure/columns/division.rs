//! Where the divisor and the quotient stand, which each country's schools teach in their own way.

use super::draw::ROW_HEIGHT;
use super::{Columns, Row, Written};
use crate::figure::scene::{DIGIT_WIDTH, point, width_of};
use crate::figure::{Anchor, Drawing, Look, Point, Shape, Stroke};
use crate::number::Base;
use crate::text::{Language, Rich, Role, Run, Spot};
use std::ops::Range;

const TYPE_SIZE: f64 = 26.0;
const SIGN_WIDTH: f64 = 26.0;

pub struct Aside {
    divisor: Rich,
    divisor_spot: Option<Spot>,
    quotient: Row,
    /// Whether the quotient stands under the divisor in a corner, and not after `u : v =`.
    is_corner: bool,
}

impl Columns {
    /// Lays a division out for `language`. It is given as in English: the quotient in the first row,
    /// and in the second the dividend, labelled with the divisor.
    pub fn divided_as_in(mut self, language: Language) -> Self {
        if language != Language::English {
            let quotient = self.rows.remove(0);
            let (divisor_spot, divisor) =
                (self.rows[0].divisor_spot(), std::mem::take(&mut self.rows[0].label));
            (self.rows[0].bracket, self.height) = (false, self.height.saturating_sub(1));
            self.aside =
                Some(Aside { divisor, divisor_spot, quotient, is_corner: language == Language::Ukrainian });
        }
        self
    }
}

impl Row {
    /// The label of a dividend is the step's v, unless the two are scaled and its variables no longer are.
    pub(super) fn divisor_spot(&self) -> Option<Spot> {
        (self.bracket && !self.name.is_empty()).then(|| Spot::whole("v"))
    }
}

fn pitch(base: Base) -> f64 {
    base.max_digit().to_string().len() as f64 * DIGIT_WIDTH * TYPE_SIZE + 9.0
}

impl Aside {
    fn divisor(&self, room: f64) -> Vec<Run> {
        self.divisor.shortened((room / 60.0) as usize)
    }

    /// The places of the quotient on show: the digit being found, and those before it that fit.
    fn window(&self, base: Base, room: f64) -> Range<usize> {
        let cells = &self.quotient.cells;
        let shown = ((0.36 * room / pitch(base)) as usize).clamp(1, cells.len().max(1));
        let latest = cells.iter().position(|cell| cell.value.is_some()).unwrap_or(cells.len());
        let first = latest.min(cells.len().saturating_sub(shown));
        first..first + shown
    }

    /// The widths of the divisor and of the quotient, with room for its dots.
    fn widths(&self, base: Base, room: f64) -> (f64, f64) {
        let shown = self.window(base, room).len();
        let dots = if shown < self.quotient.cells.len() { 2.0 * 14.0 } else { 0.0 };
        (width_of(&self.divisor(room), TYPE_SIZE), shown as f64 * pitch(base) + dots)
    }

    pub(super) fn width(&self, base: Base, room: f64) -> f64 {
        let (divisor, quotient) = self.widths(base, room);
        if self.is_corner {
            SIGN_WIDTH + divisor.max(quotient)
        } else {
            2.0 * SIGN_WIDTH + divisor + quotient
        }
    }

    pub(super) fn height(&self) -> f64 {
        if self.is_corner { 2.0 * ROW_HEIGHT } else { ROW_HEIGHT }
    }

    /// `corner` is the top right of the dividend.
    pub(super) fn draw(&self, base: Base, room: f64, corner: Point, drawing: &mut Drawing) {
        let (divisor, quotient) = self.widths(base, room);
        let (left, y) = (corner.x + SIGN_WIDTH, corner.y + ROW_HEIGHT / 2.0);
        let text = Shape::Text { runs: self.divisor(room), size: TYPE_SIZE, anchor: Anchor::Start };
        drawing.add("divisor", point(left, y), text).spot = self.divisor_spot.clone();
        let start = if self.is_corner {
            let data = format!("M0 0V{}M0 {ROW_HEIGHT}h{:.1}", self.height(), divisor.max(quotient) + 16.0);
            drawing.add("corner", point(left - 16.0, corner.y), Shape::Path { data, stroke: Stroke::Rule });
            point(left - 4.0, y + ROW_HEIGHT)
        } else {
            for (sign, x) in [(':', corner.x), ('=', left + divisor)] {
                drawing.number(sign, point(x + SIGN_WIDTH / 2.0, y), sign, TYPE_SIZE, Role::Plain);
            }
            point(left + divisor + SIGN_WIDTH, y)
        };
        self.draw_quotient(self.window(base, room), pitch(base), start, drawing);
    }

    fn draw_quotient(&self, window: Range<usize>, pitch: f64, start: Point, drawing: &mut Drawing) {
        let cells = &self.quotient.cells;
        let left = start.x + if window.len() < cells.len() { 14.0 } else { 0.0 };
        let x = |place: usize| left + ((window.end - place) as f64 - 0.5) * pitch;
        let more = [
            ("before", window.end < cells.len(), left - 7.0),
            ("after", window.start > 0, x(window.start) + pitch / 2.0 + 7.0),
        ];
        for (key, _, x) in more.into_iter().filter(|(_, is_cut, _)| *is_cut) {
            drawing.number(key, point(x, start.y + 5.0), '…', 18.0, Role::Muted);
        }
        for (place, cell) in cells.iter().enumerate().take(window.end).skip(window.start) {
            let (key, at) = (format!("q {place}"), point(x(place), start.y));
            let Some(digit) = cell.value.as_ref().map(Written::text) else {
                drawing.add(key + " dot", at, Shape::Dot { radius: 2.5 }).look(Look::Faint);
                continue;
            };
            if cell.look != Look::Plain {
                drawing.rectangle(format!("{key} box"), at, pitch - 1.0, TYPE_SIZE + 10.0, cell.look);
            }
            drawing
                .number(format!("{key} {digit}"), at, digit, TYPE_SIZE, cell.role)
                .fresh(cell.fresh)
                .spot =
                Some(if cell.name.is_empty() { Spot::at("q", place) } else { Spot::whole(cell.name) });
        }
    }
}
