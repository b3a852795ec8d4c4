//! A few counts side by side, on one scale.

use super::scene::{digit_run, point, width_of};
use super::{Anchor, Drawable, Drawing, Look, Shape, Size};
use crate::text::{Rich, Role};

pub struct Bars(pub Vec<(Rich, u64, Role)>);

const BAR_HEIGHT: f64 = 42.0;

impl Drawable for Bars {
    fn draw(&self, room: Size) -> Drawing {
        let width = room.width.min(300.0) - 8.0;
        let mut drawing = Drawing::new(width, self.stacked_height());
        let longest = self.0.iter().map(|bar| bar.1).max().unwrap_or(0).max(1);
        for (index, (label, count, role)) in self.0.iter().enumerate() {
            let y = index as f64 * BAR_HEIGHT + 10.0;
            let length = (width * *count as f64 / longest as f64).max(2.0);
            let runs = vec![digit_run(count, *role)];
            let fitting = (width - width_of(&runs, 17.0)) / width_of(&label.runs(), 1.0);
            drawing.text(
                format!("label {index}"),
                point(0.0, y),
                label,
                fitting.clamp(11.0, 15.0),
                Anchor::Start,
            );
            drawing.add(
                format!("count {index}"),
                point(width, y),
                Shape::Text { runs, size: 17.0, anchor: Anchor::End },
            );
            drawing
                .rectangle(format!("bar {index}"), point(length / 2.0, y + 18.0), length, 8.0, Look::Solid)
                .role(*role);
        }
        drawing
    }

    fn stacked_height(&self) -> f64 {
        self.0.len() as f64 * BAR_HEIGHT
    }
}
