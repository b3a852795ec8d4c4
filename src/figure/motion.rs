//! How a scene follows the one before it.
//!
//! A step plays in beats. What stays glides to its new place first, and then the new items come, stage
//! by stage. Two texts whose ways would cross take a beat each.

use super::scene::{point, width_of};
use super::{Anchor, Item, Panel, Point, Scene, Shape, Size};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Entrance {
    pub way: Way,
    pub beat: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Way {
    /// From where it stood in the scene before.
    Glides(Point),
    Appears,
    /// From where its value came from. A text travels on a card, which covers what it passes.
    Arrives(Point),
}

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

    fn reads_as(&self, other: &Self) -> bool {
        match (&self.shape, &other.shape) {
            (Shape::Text { runs, .. }, Shape::Text { runs: others, .. }) => {
                runs.iter().map(|run| &run.text).eq(others.iter().map(|run| &run.text))
            }
            _ => true,
        }
    }

    fn is_gliding_text(&self) -> bool {
        matches!(
            (self.entrance, &self.shape),
            (Some(Entrance { way: Way::Glides(_), .. }), Shape::Text { .. })
        )
    }

    fn is_coming(&self) -> bool {
        matches!(self.entrance, Some(Entrance { way: Way::Appears | Way::Arrives(_), .. }))
    }

    fn is_arriving(&self) -> bool {
        matches!(self.entrance, Some(Entrance { way: Way::Arrives(_), .. }))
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

fn is_apart(a: Point, b: Point) -> bool {
    (a.x - b.x).abs() + (a.y - b.y).abs() > 0.5
}

impl Scene {
    /// With an entrance for all that differs from `before`. Values come from their sources only on
    /// the way forward.
    pub fn following(mut self, before: &Self, is_forward: bool) -> Self {
        let mut makes_room = false;
        for panel in &mut self.panels {
            let old = before.panels.iter().find(|old| old.key == panel.key);
            panel.choose_ways(old.map_or(&[], |old| &old.items), is_forward);
            let has_moved = |old: &Panel| !old.items.is_empty() && is_apart(old.origin, panel.origin);
            makes_room |= old.is_some_and(has_moved) || panel.items.iter().any(Item::is_gliding_text);
        }
        let last = self.items().map(|item| item.stage).max().unwrap_or(0);
        let mut beat = usize::from(makes_room);
        for stage in 0..=last {
            let is_due = |item: &Item| item.is_coming() && stage == if is_forward { item.stage } else { 0 };
            beat += self.panels.iter_mut().map(|panel| panel.schedule(&is_due, beat)).max().unwrap_or(0);
        }
        for panel in &mut self.panels {
            let mut on_top = panel.items.extract_if(.., |item| item.is_arriving()).collect();
            panel.items.append(&mut on_top);
        }
        self
    }

    /// How many beats its entrances take.
    pub fn beats(&self) -> usize {
        self.items().filter_map(|item| Some(item.entrance?.beat + 1)).max().unwrap_or(1)
    }
}

impl Panel {
    fn choose_ways(&mut self, before: &[Item], is_forward: bool) {
        // Most items come in the order that they had, so the search goes on from the last find.
        let mut found = 0;
        for item in &mut self.items {
            let old = (found..before.len()).chain(0..found).find(|&at| before[at].key == item.key);
            found = old.unwrap_or(found);
            let old = old.map(|at| &before[at]).filter(|old| !old.is_passing);
            let is_new = item.fresh || old.is_none_or(|old| !item.reads_as(old));
            let way = match (item.from.filter(|_| is_forward), old) {
                (Some(from), _) if is_new && is_apart(from, item.at) => Some(Way::Arrives(from)),
                _ if item.is_passing => None,
                (_, None) => Some(Way::Appears),
                _ if is_new && is_forward && item.stage > 0 => Some(Way::Appears),
                (_, Some(old)) => is_apart(old.at, item.at).then_some(Way::Glides(old.at)),
            };
            item.entrance = way.map(|way| Entrance { way, beat: 0 });
        }
        // A text that would glide through another is shown at its new place once the others have moved.
        for at in 0..self.items.len() {
            let item = &self.items[at];
            let is_in_the_way = |(index, other): (usize, &Item)| {
                index != at && !other.is_coming() && !other.is_passing && item.crosses(other)
            };
            if item.is_gliding_text() && self.items.iter().enumerate().any(is_in_the_way) {
                self.items[at].entrance = Some(Entrance { way: Way::Appears, beat: 0 });
            }
        }
    }

    /// Gives the items that are due their beats from `first` on, and says how many they take.
    fn schedule(&mut self, is_due: &dyn Fn(&Item) -> bool, first: usize) -> usize {
        let mut taken = 0;
        for at in 0..self.items.len() {
            let (earlier, rest) = self.items.split_at_mut(at);
            let item = &mut rest[0];
            if !is_due(item) {
                continue;
            }
            let is_busy = |beat: usize| {
                let travels_then = |other: &&Item| {
                    other.is_arriving() && is_due(other) && other.entrance.is_some_and(|own| own.beat == beat)
                };
                item.is_arriving() && earlier.iter().filter(travels_then).any(|other| item.crosses(other))
            };
            let beat = (first..).find(|&beat| !is_busy(beat)).unwrap_or(first);
            item.entrance.iter_mut().for_each(|entrance| entrance.beat = beat);
            taken = taken.max(beat + 1 - first);
        }
        taken
    }
}
