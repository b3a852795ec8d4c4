//! How a scene follows the one before it.
//!
//! A step plays in beats. What stays glides to its new place first, and then the step's results come, stage
//! by stage. Two texts whose ways would cross take a beat each. All else is there at once, so that the
//! picture is never blank.

mod crossing;
mod ways;

use super::{Item, Panel, Point, Scene, Shape};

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
    /// From where it was copied or cut. A text travels on a card, which covers what it passes.
    Arrives(Point),
    /// From where it waits until its beat.
    Slides(Point),
    /// It was worked out from what stands there. Only a dot travels, since the result in an operand's
    /// place would be false arithmetic.
    Derives(Point),
}

/// How a panel takes the place of the one before.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Change {
    #[default]
    Smooth,
    /// It is another picture, so nothing in it glides or changes shape.
    Cut,
    /// The same, and it grows around a point from a share of its size.
    Zoom(Point, f64),
}

impl Item {
    fn is_text(&self) -> bool {
        matches!(self.shape, Shape::Text { .. })
    }

    fn is_gliding_text(&self) -> bool {
        self.is_text() && matches!(self.entrance, Some(Entrance { way: Way::Glides(_), .. }))
    }

    fn is_coming(&self) -> bool {
        self.entrance.is_some_and(|entrance| !matches!(entrance.way, Way::Glides(_)))
    }

    fn is_arriving(&self) -> bool {
        matches!(self.entrance, Some(Entrance { way: Way::Arrives(_), .. }))
    }

    fn is_on_top(&self) -> bool {
        matches!(self.entrance, Some(Entrance { way: Way::Arrives(_) | Way::Slides(_), .. }))
    }
}

impl Scene {
    /// With an entrance for all that differs from `before`. Values come from their sources only on
    /// the way forward.
    pub fn following(mut self, before: &Self, is_forward: bool) -> Self {
        let is_same_layout =
            self.panels.iter().map(|panel| &panel.key).eq(before.panels.iter().map(|panel| &panel.key));
        for panel in &mut self.panels {
            panel.follow(before.panels.iter().find(|old| old.key == panel.key), is_same_layout, is_forward);
        }
        let (last, mut beat) = (self.items().map(|item| item.stage).max().unwrap_or(0), 0);
        for stage in 0..=last {
            let is_due = |item: &Item| item.is_coming() && stage == if is_forward { item.stage } else { 0 };
            let taken = |panel: &mut Panel| {
                let wait = usize::from(stage == 0 && panel.makes_room());
                wait + panel.schedule(&is_due, beat + wait)
            };
            beat += self.panels.iter_mut().map(taken).max().unwrap_or(0);
        }
        for panel in &mut self.panels {
            let mut on_top = panel.items.extract_if(.., |item| item.is_on_top()).collect();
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
    /// Whether what is new in it has to wait for a beat.
    fn makes_room(&self) -> bool {
        matches!(self.change, Change::Zoom(..)) || self.items.iter().any(Item::is_gliding_text)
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
