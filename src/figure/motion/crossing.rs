//! Whether two texts would print over each other on their ways.

use super::Way;
use crate::figure::scene::{point, width_of};
use crate::figure::{Anchor, Item, Point, Shape, Size};

impl Item {
    /// The middle of a text's card, from the text's point, and its size.
    pub fn card(&self) -> Option<(f64, Size)> {
        let Shape::Text { runs, size, anchor } = &self.shape else { return None };
        let width = width_of(runs, *size);
        let middle = match anchor {
            Anchor::Start => width / 2.0,
            Anchor::Middle => 0.0,
            Anchor::End => -width / 2.0,
        };
        Some((middle, Size { width, height: 0.9 * size }))
    }

    /// Where it is when its beat begins.
    fn start(&self) -> Point {
        match self.entrance.map(|entrance| entrance.way) {
            Some(Way::Glides(from) | Way::Arrives(from)) => from,
            _ => self.at,
        }
    }

    /// Whether two texts that set out together touch on the way. Those that touch at rest do not count,
    /// since their widths are only estimates.
    pub fn crosses(&self, other: &Self) -> bool {
        let Some(((middle, size), (other_middle, other_size))) = self.card().zip(other.card()) else {
            return false;
        };
        let apart = |a: Point, b: Point| point(a.x + middle - b.x - other_middle, a.y - b.y);
        let (start, end) = (apart(self.start(), other.start()), apart(self.at, other.at));
        let (since_x, until_x) = times_within(start.x, end.x, size.width.midpoint(other_size.width));
        let (since_y, until_y) = times_within(start.y, end.y, size.height.midpoint(other_size.height));
        let (since, until) = (since_x.max(since_y).max(0.0), until_x.min(until_y));
        since < until.min(1.0) && (until <= 1.0 || self.is_passing || other.is_passing)
    }
}

/// The times at which a distance that goes from `start` at 0 to `end` at 1 is below `reach`.
fn times_within(start: f64, end: f64, reach: f64) -> (f64, f64) {
    if (end - start).abs() < 0.01 {
        return if start.abs() < reach { (f64::MIN, f64::MAX) } else { (1.0, 0.0) };
    }
    let [one, other] = [-reach, reach].map(|distance| (distance - start) / (end - start));
    (one.min(other), one.max(other))
}
