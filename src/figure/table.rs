//! Values in rows and columns: a ladder of divisions, a grid of products, a table of differences.

use super::scene::{point, width_of};
use super::{Anchor, Drawable, Drawing, Look, Shape, Size, Stroke, Travel};
use crate::text::{Rich, Role, Spot, formula};

#[derive(Default)]
pub struct Table {
    pub headings: Vec<Rich>,
    /// Each with a key, so that it glides when the rows above it scroll away.
    pub rows: Vec<(usize, Vec<Entry>)>,
    /// Rows to keep room for, so that the picture stays still while the run fills it.
    pub height: usize,
    /// The row that stays on show when not all fit, or else the last.
    pub focus: Option<usize>,
    /// How many columns stand to the left of an upright line.
    pub stub: usize,
    /// The row that has a line above it.
    pub rule: Option<usize>,
    pub caption: Option<Rich>,
}

#[derive(Clone, Default)]
pub struct Entry {
    pub text: Rich,
    pub role: Role,
    pub look: Look,
    pub fresh: bool,
    pub spot: Option<Spot>,
    /// How many rows up and columns to the left its value came from. One that the step only reads is a copy.
    pub from: Option<(i32, i32)>,
    /// See [`super::Item::stage`].
    pub stage: u8,
}

impl Entry {
    pub fn new(text: impl Into<Rich>) -> Self {
        Self { text: text.into(), ..Self::default() }
    }

    pub fn muted(text: impl Into<Rich>) -> Self {
        Self { role: Role::Muted, ..Self::new(text) }
    }

    pub fn looking(self, look: Look) -> Self {
        Self { look, ..self }
    }

    /// Marks it as this step's result.
    pub fn written(self) -> Self {
        Self { look: Look::Current, fresh: true, from: self.from.or(Some((0, 1))), ..self }
    }

    pub fn coloured(self, role: Role) -> Self {
        Self { role, ..self }
    }

    pub fn staged(self, stage: u8) -> Self {
        Self { stage, ..self }
    }

    pub fn from(self, rows_up: i32, columns_left: i32) -> Self {
        Self { from: (self.look != Look::Plain).then_some((rows_up, columns_left)), ..self }
    }
}

const ROW_HEIGHT: f64 = 40.0;
const TYPE_SIZE: f64 = 22.0;
const HEADING_SIZE: f64 = 17.0;
const CAPTION_HEIGHT: f64 = 46.0;
const PADDING: f64 = 20.0;
/// Rather than set rows smaller than this, show fewer of them; and columns, shorten their numbers.
const MIN_SCALE: f64 = 0.6;

impl Table {
    /// `headings` are formulas, parted by bars.
    pub fn new(headings: &str, rows: impl IntoIterator<Item = (usize, Vec<Entry>)>) -> Self {
        Self { rows: rows.into_iter().collect(), ..Self::default() }.headed(headings)
    }

    pub fn headed(self, headings: &str) -> Self {
        let formulas = headings.split('|').filter(|_| !headings.is_empty());
        Self { headings: formulas.map(|heading| formula(heading).into()).collect(), ..self }
    }

    fn top(&self) -> f64 {
        if self.headings.is_empty() { 2.0 } else { 34.0 }
    }

    fn extras(&self) -> f64 {
        self.top() + if self.caption.is_some() { CAPTION_HEIGHT } else { 2.0 }
    }

    fn widths(&self, rows: &[(usize, Vec<Entry>)], characters: usize) -> Vec<f64> {
        let count = rows.iter().map(|(_, row)| row.len()).fold(self.headings.len(), usize::max);
        let width = |column: usize| {
            let entries = rows
                .iter()
                .filter_map(|(_, row)| row.get(column))
                .map(|entry| width_of(&entry.text.shortened(characters), TYPE_SIZE));
            let heading = self
                .headings
                .get(column)
                .map_or(0.0, |heading| width_of(&heading.runs(), HEADING_SIZE) - 8.0);
            entries.fold(heading, f64::max) + PADDING
        };
        (0..count).map(width).collect()
    }
}

impl Drawable for Table {
    fn draw(&self, room: Size) -> Drawing {
        let fitting = (((room.height / MIN_SCALE - self.extras()) / ROW_HEIGHT) as usize).max(2);
        let shown = self.rows.len().min(fitting);
        let first = self
            .focus
            .map_or(usize::MAX, |focus| focus.saturating_sub(shown / 2))
            .min(self.rows.len() - shown);
        let rows = &self.rows[first..first + shown];
        let is_narrow_enough =
            |&characters: &usize| self.widths(rows, characters).iter().sum::<f64>() * MIN_SCALE <= room.width;
        let characters = [99, 15, 11, 8].into_iter().find(is_narrow_enough).unwrap_or(5);
        let widths = self.widths(rows, characters);
        let (total, bottom) = (
            widths.iter().sum::<f64>(),
            self.top() + shown.max(self.height.min(fitting)) as f64 * ROW_HEIGHT,
        );
        let height = bottom + self.extras() - self.top();
        // The caption may be wider than the table, as far as the room allows at its scale.
        let width = total.max(room.width / (room.height / height).min(1.25));
        let edge =
            |column: usize| (width - total) / 2.0 + widths[..column.min(widths.len())].iter().sum::<f64>();
        let centre = |row: f64, column: usize| {
            point(edge(column).midpoint(edge(column + 1)), self.top() + (row + 0.5) * ROW_HEIGHT)
        };
        let (mut drawing, filled) = (Drawing::new(width, height), self.top() + shown as f64 * ROW_HEIGHT);
        if self.caption.is_none() {
            drawing.spare = bottom - filled;
        }

        for (column, heading) in self.headings.iter().enumerate() {
            drawing
                .text(
                    format!("heading {column}"),
                    point(centre(0.0, column).x, 13.0),
                    heading,
                    HEADING_SIZE,
                    Anchor::Middle,
                )
                .role(Role::Muted);
        }
        let mut line = |key, from, to| _ = drawing.line(key, from, to, Stroke::Thin).role(Role::Muted);
        if !self.headings.is_empty() {
            line("head", point(edge(0), 30.0), point(edge(widths.len()), 30.0));
        }
        if self.stub > 0 {
            line("stub", point(edge(self.stub), 0.0), point(edge(self.stub), filled));
        }
        if let Some(y) = self
            .rule
            .filter(|rule| (first + 1..first + shown).contains(rule))
            .map(|rule| centre((rule - first) as f64 - 0.5, 0).y)
        {
            line("rule", point(edge(0), y), point(edge(widths.len()), y));
        }
        for (index, (key, row)) in rows.iter().enumerate() {
            for (column, entry) in row.iter().enumerate().filter(|(_, entry)| !entry.text.is_empty()) {
                let at = centre(index as f64, column);
                if matches!(entry.look, Look::Lit | Look::Current | Look::Finished) {
                    drawing.rectangle(
                        format!("box {key} {column}"),
                        at,
                        widths[column] - 6.0,
                        ROW_HEIGHT - 6.0,
                        entry.look,
                    );
                }
                let shape = Shape::Text {
                    runs: entry.text.shortened(characters),
                    size: TYPE_SIZE,
                    anchor: Anchor::Middle,
                };
                let item = drawing
                    .add(format!("{key} {column} {}", entry.text), at, shape)
                    .role(entry.role)
                    .look(entry.look)
                    .fresh(entry.fresh)
                    .stage(entry.stage);
                item.spot = entry.spot.clone();
                item.travel = Travel::copy_if(entry.look == Look::Lit);
                // The first row has none above it.
                item.from = entry.from.filter(|&(up, _)| up <= index as i32).map(|(up, left)| {
                    centre(index as f64 - f64::from(up), column.saturating_add_signed(-left as isize))
                });
            }
        }
        if let Some(text) = &self.caption {
            drawing.caption("caption", bottom + 26.0, text, 20.0).map(|item| item.fresh(true));
        }
        drawing
    }

    fn stacked_height(&self) -> f64 {
        0.8 * (self.rows.len().max(self.height).min(9) as f64 * ROW_HEIGHT + self.extras())
    }
}
