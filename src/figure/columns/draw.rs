use super::{Aside, Cell, Columns, Link, Place, Row, Written};
use crate::figure::scene::{DIGIT_WIDTH, digit_run, point, width_of};
use crate::figure::{Anchor, Drawable, Drawing, Look, Point, Shape, Size, Stroke, Travel};
use crate::text::{Rich, Role, Spot, filled};
use std::ops::Range;

pub(super) const ROW_HEIGHT: f64 = 44.0;
const LABEL_SIZE: f64 = 24.0;
const NOTE_SIZE: f64 = 18.0;
const CUT_GAP: f64 = 30.0;
const STRIP_HEIGHT: f64 = 24.0;
const HEADER_HEIGHT: f64 = 24.0;
const CAPTION_HEIGHT: f64 = 50.0;
/// Rather than draw digits smaller than the first scale, show a window of them at the second.
const SCALES: (f64, f64) = (0.66, 0.8);
/// The same in a room narrower than [`NARROW`], which is a phone in the hand or a side panel.
const NARROW_SCALES: (f64, f64) = (0.56, 0.66);
const NARROW: f64 = 520.0;
/// A window has two columns, if they fit at this scale.
const PAIR_SCALE: f64 = 0.52;
/// A caption that would be smaller than this on the screen is left out.
const LEAST_CAPTION: f64 = 9.5;

impl Row {
    fn height(&self) -> f64 {
        (if self.small { 32.0 } else { ROW_HEIGHT })
            + if self.rule.is_some() || self.bracket { 8.0 } else { 0.0 }
            + if self.airy { 14.0 } else { 0.0 }
    }

    fn type_size(&self) -> f64 {
        if self.small { 21.0 } else { 28.0 }
    }

    fn cell_width(&self) -> f64 {
        let widest =
            self.cells.iter().filter_map(|cell| cell.value.as_ref()).map(Written::length).max().unwrap_or(1);
        // Numbers of several digits need more of a gap than single ones, to be told apart.
        widest as f64 * DIGIT_WIDTH * self.type_size() + 20.0
    }
}

/// Where the visible columns and the rows lie.
struct Grid<'a> {
    columns: &'a Columns,
    width: usize,
    window: Range<usize>,
    cell: f64,
    left: f64,
    right: f64,
    /// Notes are left out if the digits need their room.
    has_notes: bool,
    top: f64,
}

impl Drawable for Columns {
    fn draw(&self, room: Size) -> Drawing {
        let grid = Grid::new(self, room);
        let bottom = grid.top + self.rows_height();
        let caption = if self.caption.is_some() { CAPTION_HEIGHT } else { 0.0 };
        // Room for the dots after a window that leaves low digits out. Notes stand clear of them already.
        let dots = if grid.window.start > 0 { 10.0 } else { 0.0 };
        let margin = if self.aside.is_some() { grid.right + dots } else { grid.right.max(dots) };
        let mut drawing = Drawing::new(grid.edge() + margin + 4.0, bottom + caption + 4.0);
        if self.caption.is_none() {
            drawing.spare = self.rows_height() - self.used_height();
        }
        grid.draw_guides(&mut drawing);
        for row in &self.rows {
            grid.draw_row(row, &mut drawing);
        }
        // Over the rows, whose highlights would hide it.
        grid.draw_cut(&mut drawing);
        for link in &self.links {
            grid.draw_link(link, &mut drawing);
        }
        if let Some(aside) = &self.aside {
            aside.draw(self.base, room.width, point(grid.edge() + dots, grid.top), &mut drawing);
        }
        let is_legible = |text: &&Rich| width_of(&text.runs(), LEAST_CAPTION) <= room.width;
        if let Some(text) = self.caption.as_ref().filter(is_legible) {
            // The caption may be wider than the digits, as far as the room allows at their scale.
            let scale = (room.width / drawing.size.width).min(room.height / drawing.size.height);
            let spare = (room.width / scale - drawing.size.width).max(0.0);
            drawing.items.iter_mut().for_each(|item| {
                item.at.x += spare / 2.0;
                item.from.iter_mut().for_each(|from| from.x += spare / 2.0);
            });
            drawing.size.width += spare;
            drawing.caption("caption", bottom + 30.0, text, 23.0).map(|item| item.fresh(true));
        }
        drawing
    }

    fn stacked_height(&self) -> f64 {
        0.72 * self.full_height()
    }
}

impl Columns {
    /// With room for all that may stand above and below the rows.
    fn full_height(&self) -> f64 {
        let above = if self.numbered { HEADER_HEIGHT } else { 0.0 };
        above + STRIP_HEIGHT + self.rows_height() + if self.caption.is_some() { CAPTION_HEIGHT } else { 0.0 }
    }

    /// Of the rows that are there, without the room that is kept for more.
    fn filled_height(&self) -> f64 {
        self.rows.iter().map(Row::height).sum()
    }

    fn used_height(&self) -> f64 {
        self.filled_height().max(self.aside.as_ref().map_or(0.0, Aside::height))
    }

    fn rows_height(&self) -> f64 {
        self.used_height().max(self.height as f64 * (ROW_HEIGHT + 4.0))
    }
}

impl<'a> Grid<'a> {
    fn new(columns: &'a Columns, room: Size) -> Self {
        let widest = |measure: &dyn Fn(&Row) -> f64| columns.rows.iter().map(measure).fold(0.0, f64::max);
        let width = columns.rows.iter().map(Row::end).fold(columns.width.max(1), usize::max);
        let one_digit = if columns.powers {
            60.0
        } else {
            Row::number("", &[columns.base.max_digit()], Role::Plain).cell_width()
        };
        let cell = widest(&Row::cell_width).max(one_digit).max(42.0);
        let text_width =
            |text: &Rich, size| if text.is_empty() { 0.0 } else { width_of(&text.runs(), size) + 20.0 };
        let left = widest(&|row| text_width(&row.label, LABEL_SIZE)).max(18.0);
        // Rounded up, so that a note's length seldom moves the digits.
        let notes = (widest(&|row| text_width(&row.note, NOTE_SIZE)) / 70.0).ceil() * 70.0;
        let (least, windowed) = if room.width < NARROW { NARROW_SCALES } else { SCALES };
        // Where the rows force a small scale, more columns fit.
        let [least, windowed] = [least, windowed].map(|scale| scale.min(room.height / columns.full_height()));
        let fitting =
            |scale: f64, right: f64| ((room.width / scale - left - right - CUT_GAP) / cell) as usize;
        let aside = columns.aside.as_ref().map_or(0.0, |aside| aside.width(columns.base, room.width));
        let has_notes =
            columns.needs_notes || fitting(windowed, notes.max(aside)) >= width.min(8) || notes <= aside;
        let right = if has_notes { notes.max(aside) } else { aside };
        let window = fitting(windowed, right).max(fitting(PAIR_SCALE, right).clamp(1, 2));
        let shown = if fitting(least, right) >= width { width } else { window.min(width) };
        let start = columns.focus.saturating_sub((shown - 1) / 2).min(width - shown);
        let top = if shown < width { STRIP_HEIGHT } else { 0.0 }
            + if columns.numbered { HEADER_HEIGHT } else { 2.0 };
        Self { columns, width, window: start..start + shown, cell, left, right, has_notes, top }
    }

    /// The right edge of the lowest visible column.
    fn edge(&self) -> f64 {
        self.left
            + self.window.len() as f64 * self.cell
            + if self.columns.cut.is_some() { CUT_GAP } else { 0.0 }
    }

    fn x(&self, column: usize) -> f64 {
        let gap = if self.columns.cut.is_some_and(|cut| column >= cut) { CUT_GAP } else { 0.0 };
        self.edge() - (column as f64 - self.window.start as f64 + 0.5) * self.cell - gap
    }

    /// The top of a row, and the middle of its digits.
    fn y(&self, key: &str) -> Option<(f64, f64)> {
        let rows = &self.columns.rows;
        let index = rows.iter().position(|row| row.key == key)?;
        let top = self.top + rows[..index].iter().map(Row::height).sum::<f64>();
        Some((top, top + rows[index].height() - if rows[index].small { 16.0 } else { ROW_HEIGHT / 2.0 }))
    }

    fn centre(&self, (row, column): &Place) -> Option<Point> {
        Some(point(self.x((*column).clamp(self.window.start, self.window.end)), self.y(row)?.1))
    }

    /// The left and right edge of the visible part of these columns.
    fn span(&self, columns: Range<usize>) -> Option<(f64, f64)> {
        let (low, high) = (columns.start.max(self.window.start), columns.end.min(self.window.end));
        (low < high).then(|| (self.x(high - 1) - self.cell / 2.0, self.x(low) + self.cell / 2.0))
    }

    fn draw_guides(&self, drawing: &mut Drawing) {
        let columns = self.columns;
        let height = columns.filled_height();
        if columns.banded && self.window.contains(&columns.focus) {
            let centre = point(self.x(columns.focus), self.top + height / 2.0);
            drawing.rectangle("band", centre, self.cell, height + 4.0, Look::Faint).role(Role::Active);
        }
        for column in self.window.clone().filter(|_| columns.numbered) {
            let heading = if columns.powers {
                filled("x^#", &[Role::Muted.of(column)]).into()
            } else {
                Rich::sum(Role::Muted.of(column))
            };
            let (at, size) = (
                point(self.x(column), self.top - HEADER_HEIGHT / 2.0 - 2.0),
                if columns.powers { 19.0 } else { 17.0 },
            );
            drawing.text(format!("#{column}"), at, &heading, size, Anchor::Middle).role(Role::Muted);
        }
        if self.window.len() < self.width {
            let length = self.edge() - self.left;
            let along = |column: f64| self.edge() - length * column / self.width as f64;
            drawing
                .line("strip", point(self.left, 8.0), point(self.edge(), 8.0), Stroke::Bold)
                .look(Look::Faint);
            let middle = point(along((self.window.start + self.window.end) as f64 / 2.0), 8.0);
            let share = (length * self.window.len() as f64 / self.width as f64).max(8.0);
            drawing.rectangle("window", middle, share, 12.0, Look::Solid).role(Role::Muted);
        }
    }

    fn draw_cut(&self, drawing: &mut Drawing) {
        let columns = self.columns;
        let height = columns.filled_height();
        if let Some(cut) = columns.cut.filter(|cut| (self.window.start + 1..self.window.end).contains(cut)) {
            let x = self.x(cut) + (self.cell + CUT_GAP) / 2.0;
            drawing
                .line("cut", point(x, self.top), point(x, self.top + height), Stroke::Dashed)
                .role(Role::Active);
        }
    }

    fn draw_row(&self, row: &Row, drawing: &mut Drawing) {
        let Some((top, y)) = self.y(&row.key) else { return };
        let key = &row.key;
        if !row.label.is_empty() {
            let label = drawing.text(
                format!("{key} label"),
                point(self.left - 16.0, y),
                &row.label,
                LABEL_SIZE,
                Anchor::End,
            );
            label.spot = row.divisor_spot();
        }
        let is_covered = self.columns.aside.as_ref().is_some_and(|aside| top < self.top + aside.height());
        if !row.note.is_empty() && self.has_notes && !is_covered {
            let at = point(self.edge() + 18.0, y);
            drawing
                .text(format!("{key} note"), at, &row.note, NOTE_SIZE, Anchor::Start)
                .role(Role::Muted)
                .fresh(row.fresh);
        }
        if let Some((from, to)) = row.rule.clone().and_then(|columns| self.span(columns)) {
            drawing.line(format!("{key} rule"), point(from, top + 4.0), point(to, top + 4.0), Stroke::Rule);
        }
        if row.bracket {
            let data = format!("M0 {ROW_HEIGHT}V0H{:.1}", self.edge() - self.left + 4.0);
            drawing.add(
                "bracket",
                point(self.left - 4.0, top + 4.0),
                Shape::Path { data, stroke: Stroke::Rule },
            );
        }
        self.draw_highlights(row, y, drawing);
        for column in self.window.clone().filter(|column| (row.shift..row.end()).contains(column)) {
            let (place, at) = (column - row.shift, point(self.x(column), y));
            let beyond = column + 1 == self.window.end
                && row.end() > self.window.end + usize::from(row.sign.is_some());
            if let Some(cell) = row.cells.get(place) {
                self.draw_cell(row, place, cell, at, drawing);
            } else if row.is_negative {
                let runs = vec![digit_run("(−", Role::Active)];
                let shape = Shape::Text { runs, size: row.type_size(), anchor: Anchor::End };
                drawing
                    .add(format!("{key} sign"), point(at.x + self.cell / 2.0 - 2.0, y), shape)
                    .fresh(row.fresh);
            } else if let Some(sign) = row.sign.clone().map(Rich::from) {
                // A long one leans to the left, where there is no digit.
                let (at, size) =
                    (point(at.x - (width_of(&sign.runs(), 13.0) - 15.0).max(0.0), y), row.type_size() - 2.0);
                drawing.text(format!("{key} sign"), at, &sign, size, Anchor::Middle).fresh(row.fresh);
            }
            if row.is_negative && place == 0 {
                let at = point(at.x + self.cell / 2.0 + 7.0, y);
                drawing
                    .number(format!("{key} close"), at, ')', row.type_size(), Role::Active)
                    .fresh(row.fresh);
            }
            // Without the dots, the digits in the window would read as the whole number.
            let has_lower = column == self.window.start && (1..=row.cells.len()).contains(&place);
            for (side, is_cut_off) in [(-1.0, beyond), (1.0, has_lower)] {
                if is_cut_off && !row.small {
                    let at = point(at.x + side * (self.cell / 2.0 + 3.0), y + 6.0);
                    drawing.number(format!("{key} more {side}"), at, '…', 18.0, Role::Muted);
                }
            }
        }
    }

    /// One box behind each stretch of cells that this step reads or writes.
    fn draw_highlights(&self, row: &Row, y: f64, drawing: &mut Drawing) {
        let mut column = row.shift;
        for (index, stretch) in row.cells.chunk_by(|a, b| a.look == b.look).enumerate() {
            let (look, columns) = (stretch[0].look, column..column + stretch.len());
            column = columns.end;
            if let Some((from, to)) =
                self.span(columns).filter(|_| matches!(look, Look::Lit | Look::Current | Look::Finished))
            {
                let key = format!("{} box {}", row.key, index.saturating_sub(1));
                let key = if drawing.items.last().is_some_and(|last| last.key == key) {
                    format!("{key}′")
                } else {
                    key
                };
                drawing
                    .rectangle(
                        key,
                        point(from.midpoint(to), y),
                        to - from - 4.0,
                        row.type_size() + 10.0,
                        look,
                    )
                    .fresh(row.fresh);
            }
        }
    }

    fn draw_cell(&self, row: &Row, place: usize, cell: &Cell, at: Point, drawing: &mut Drawing) {
        let key = format!("{} {place}", row.key);
        let Some(value) = cell.value.as_ref().map(Written::text) else {
            if cell.look == Look::Faint {
                drawing.add(key + " dot", at, Shape::Dot { radius: 2.5 }).look(Look::Faint);
            }
            return;
        };
        let item = drawing.number(format!("{key} {value}"), at, &value, row.type_size(), cell.role);
        item.look(cell.look).fresh(cell.fresh);
        item.from = cell.from.as_ref().and_then(|place| self.centre(place));
        item.travel = Travel::copy_if(cell.is_copy);
        item.spot = match (cell.name, row.name) {
            ("", "") => None,
            ("", name) => Some(Spot::at(name, place)),
            (name, _) => Some(Spot::whole(name)),
        };
    }

    fn draw_link(&self, link: &Link, drawing: &mut Drawing) -> Option<()> {
        match link {
            Link::Hop(place @ (row, column)) if self.window.contains(&(column + 1)) => {
                let (from, to) = (self.centre(place)?, self.centre(&(row.clone(), column + 1))?);
                let lifted = |at: Point| point(at.x, at.y - 17.0);
                drawing.hop(format!("hop {column}"), lifted(from), lifted(to), 11.0).fresh(true);
            }
            Link::Leap(place @ (row, column), to) if self.window.contains(to) && to > column => {
                let [from, to] = [self.centre(place)?, self.centre(&(row.clone(), *to))?];
                drawing.hop(
                    format!("leap {column}"),
                    point(from.x, from.y - 21.0),
                    point(to.x, to.y - 21.0),
                    10.0,
                );
            }
            Link::Drop(place @ (_, column), row) if self.window.contains(column) => {
                let (from, to) = (self.centre(place)?, self.y(row)?.1);
                let line = drawing.line(
                    format!("drop {column}"),
                    point(from.x, from.y + 20.0),
                    point(from.x, to - 22.0),
                    Stroke::Dashed,
                );
                line.role(Role::U);
            }
            _ => {}
        }
        Some(())
    }
}
