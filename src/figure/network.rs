//! Values in columns of boxes, with wires from each column to the next: butterflies, or a plain table.

use super::scene::{DIGIT_WIDTH, point};
use super::{Anchor, Drawable, Drawing, Look, Size, Stroke};
use crate::number::{Complex, write};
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
        let shown = (((room.width - left) / MIN_PITCH) as usize).max(2).min(self.columns.len());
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
                let (text, size) = fitted(value, width - 6.0);
                let item = drawing.number(format!("value {column} {row} {text}"), at, &text, size, node.role);
                item.fresh(look == Look::Current).spot = node.spot.clone();
                if look == Look::Current {
                    // Along the crossing wire, where there is one.
                    let source = self
                        .wires
                        .iter()
                        .find(|wire| (wire.column, wire.rows.1) == (column, row) && wire.rows.0 != row);
                    item.from =
                        (column > start).then(|| centre(column - 1, source.map_or(row, |wire| wire.rows.0)));
                }
            }
        }
        drawing
    }

    fn stacked_height(&self) -> f64 {
        HEADING + 34.0 * self.labels.len() as f64
    }
}

/// The value with as many decimals as fit in legible type, and the size of that type.
fn fitted(value: Complex, width: f64) -> (String, f64) {
    const MIN_SIZE: f64 = 12.0;
    let size = |text: &str| (width / (text.chars().count() as f64 * DIGIT_WIDTH)).min(18.0);
    let rough =
        |part: f64| if part.abs() < 0.5 { "0".to_owned() } else { write::signed(format!("{part:.0e}")) };
    let sign = if value.im < 0.0 { write::MINUS } else { '+' };
    let last_resort = if value.im.abs() < 0.5 {
        write::signed(format!("{:.2e}", value.re))
    } else {
        format!("{}{sign}{}i", rough(value.re), rough(value.im.abs()))
    };
    let text = [2, 1, 0]
        .into_iter()
        .map(|places| write::complex(value, places))
        .find(|text| size(text) >= MIN_SIZE + 1.0);
    let text = text.unwrap_or(last_resort);
    let size = size(&text);
    (text, size)
}
