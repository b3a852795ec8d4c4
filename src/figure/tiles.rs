//! Squares cut from a rectangle, again and again from what is left.

use super::scene::{point, width_of};
use super::{Anchor, Drawable, Drawing, Look, Size};
use crate::text::Rich;

pub struct Tiles {
    /// The shorter side of the rectangle over the longer.
    pub ratio: f64,
    /// What stands in it before the first cut.
    pub whole: Rich,
    /// For each round of cuts: its key, how many squares it takes, and what their side is called.
    pub cuts: Vec<(usize, f64, Rich)>,
    /// Whether the last round is what this step did.
    pub fresh: bool,
}

/// More squares than this are drawn as one strip.
const MAX_SQUARES: f64 = 24.0;

impl Drawable for Tiles {
    fn draw(&self, room: Size) -> Drawing {
        let long = (room.width - 4.0).min((room.height - 4.0) / self.ratio.max(0.01));
        let (mut corner, mut left) = ([2.0, 2.0], [long, (long * self.ratio).max(0.01)]);
        let mut drawing = Drawing::new(left[0] + 4.0, left[1] + 4.0);
        drawing.rectangle(
            "whole",
            point(2.0 + left[0] / 2.0, 2.0 + left[1] / 2.0),
            left[0],
            left[1],
            Look::Faint,
        );
        if self.cuts.is_empty() && left[1] > 24.0 {
            drawing.caption("sides", 2.0 + left[1] / 2.0, &self.whole, 24.0);
        }
        for (round, (key, count, label)) in self.cuts.iter().enumerate() {
            let (along, is_last) = (round % 2, round + 1 == self.cuts.len());
            let (side, pieces) = (left[1 - along], if *count > MAX_SQUARES { 1.0 } else { *count });
            let mut size = [side; 2];
            size[along] = (side * count).min(left[along]) / pieces;
            for piece in 0..pieces as usize {
                let centre = point(corner[0] + size[0] / 2.0, corner[1] + size[1] / 2.0);
                let look = if !is_last {
                    Look::Plain
                } else if self.fresh {
                    Look::Current
                } else {
                    Look::Finished
                };
                drawing
                    .rectangle(format!("{key} {piece}"), centre, size[0], size[1], look)
                    .fresh(is_last && self.fresh);
                let type_size = (0.8 * size[0] / width_of(&label.runs(), 1.0)).min(0.7 * size[1]).min(24.0);
                if type_size >= 12.0 && !label.is_empty() {
                    drawing
                        .text(format!("{key} {piece} side"), centre, label, type_size, Anchor::Middle)
                        .fresh(is_last && self.fresh && piece > 0);
                }
                (corner[along], left[along]) =
                    (corner[along] + size[along], (left[along] - size[along]).max(0.0));
            }
        }
        drawing
    }

    fn stacked_height(&self) -> f64 {
        200.0
    }
}
