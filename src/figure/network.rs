//! Values in columns of boxes, with wires from each column to the next: butterflies, or a plain table.

use super::drawing::rounded_to_fit;
use super::scene::point;
use super::{Anchor, Drawable, Drawing, Look, Size, Stroke};
use crate::number::Complex;
use crate::text::{Rich, Role, Spot};

#[derive(Default)]
pub struct Network {
    pub labels: Vec<Rich>,
    /// Each with its heading, and a node for every label.
    pub columns: Vec<(Rich, Vec<Node>)>,
    pub wires: Vec<Wire>,
    /// Signs between neighbouring columns, for a table that reads as equations.
    pub signs: Vec<char>,
    /// The column that stays on show, with those before it, when not all fit.
    pub focus: usize,
    /// When the values that this step wrote appear. See [`super::Item::stage`].
    pub stage: u8,
}

#[derive(Clone, Default)]
pub struct Node {
    pub value: Option<Complex>,
    pub role: Role,
    pub look: Look,
    pub spot: Option<Spot>,
}

/// From a row of the column before into a row of `column`.
pub struct Wire {
    pub column: usize,
    pub rows: (usize, usize),
    pub look: Look,
}

const HEADING: f64 = 26.0;
const MIN_PITCH: f64 = 88.0;

impl Drawable for Network {
    fn draw(&self, room: Size) -> Drawing {
        let left = if room.width < 400.0 { 40.0 } else { 52.0 };
        // An equation without its first column would be false.
        let fewest = self.signs.len().max(1) + 1;
        let shown = (((room.width - left) / MIN_PITCH) as usize).max(fewest).min(self.columns.len());
        let start = (self.focus + 1).saturating_sub(shown);
        let gap_share = if self.wires.is_empty() { 0.16 } else { 0.45 * (room.width / 600.0).min(1.0) };
        let width = ((room.width - left - 2.0) / (shown as f64 + gap_share * (shown - 1) as f64)).min(150.0);
        let pitch = width * (1.0 + gap_share);
        let row_height = ((room.height - HEADING) / self.labels.len() as f64).min(56.0);
        let centre = |column: usize, row: usize| {
            point(
                left + (column - start) as f64 * pitch + width / 2.0,
                HEADING + (row as f64 + 0.5) * row_height,
            )
        };
        let right = centre(start + shown - 1, 0).x + width / 2.0 + 2.0;
        let mut drawing = Drawing::new(right, HEADING + self.labels.len() as f64 * row_height);

        let wires = self.wires.iter().filter(|wire| (start + 1..start + shown).contains(&wire.column));
        // A sort for this alone would add some kilobytes to the module.
        let (on_top, below): (Vec<&Wire>, Vec<_>) = wires.partition(|wire| wire.look == Look::Current);
        for &Wire { column, rows: (from, to), look } in [below, on_top].concat() {
            let (a, b) = (centre(column - 1, from), centre(column, to));
            let (stroke, role) = match look {
                Look::Current => (Stroke::Flow, Role::Active),
                Look::Faint => (Stroke::Dashed, Role::Muted),
                _ => (Stroke::Thin, Role::Muted),
            };
            let key = format!("wire {column} {from} {to} {}", look as u8);
            drawing
                .line(key, point(a.x + width / 2.0, a.y), point(b.x - width / 2.0, b.y), stroke)
                .role(role)
                .look(look);
        }
        // Along wires, a label is true of the first column alone.
        for (row, label) in self.labels.iter().enumerate().filter(|_| start == 0 || self.wires.is_empty()) {
            drawing.text(
                format!("label {row}"),
                point(left - 8.0, centre(start, row).y),
                label,
                18.0,
                Anchor::End,
            );
        }
        for (column, (heading, nodes)) in self.columns.iter().enumerate().skip(start).take(shown) {
            let at = point(centre(column, 0).x, 10.0);
            drawing
                .text(format!("heading {column}"), at, heading, (width / 6.4).min(16.0), Anchor::Middle)
                .role(Role::Muted);
            for (row, node) in nodes.iter().enumerate() {
                let at = centre(column, row);
                let look = if node.value.is_some() { node.look } else { Look::Faint };
                drawing.rectangle(
                    format!("box {column} {row}"),
                    at,
                    width,
                    (0.72 * row_height).min(36.0),
                    look,
                );
                if let Some(sign) = self.signs.get(column).filter(|_| column + 1 < start + shown) {
                    drawing.number(
                        format!("sign {column} {row}"),
                        point(at.x + pitch / 2.0, at.y),
                        sign,
                        15.0,
                        Role::Muted,
                    );
                }
                let Some(value) = node.value else { continue };
                let (text, size) = rounded_to_fit(value, width - 6.0);
                let size = size.min(0.66 * row_height);
                let item = drawing.number(format!("value {column} {row} {text}"), at, &text, size, node.role);
                let is_written = look == Look::Current;
                item.fresh(is_written).stage(if is_written { self.stage } else { 0 }).spot =
                    node.spot.clone();
            }
        }
        drawing
    }

    fn stacked_height(&self) -> f64 {
        HEADING + 28.0 * self.labels.len() as f64
    }
}
