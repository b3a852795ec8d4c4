//! The way by which each item of a panel comes to its place.

use super::{Change, Entrance, Way};
use crate::figure::{Item, Panel, Point, Shape, Stroke, Travel};

/// A view that began as a smaller share of its size could not be made out.
const LEAST_SHARE: f64 = 0.2;

impl Panel {
    pub(super) fn follow(&mut self, old: Option<&Self>, is_same_layout: bool, is_forward: bool) {
        let earlier = self.counterparts(old.map_or(&[], |old| &old.items));
        self.change = match (old.map(|old| old.view), self.view) {
            (Some(Some(was)), Some(now)) if was.zoom < now.zoom => {
                Change::Zoom(now.centre, (was.zoom - now.zoom).exp2().max(LEAST_SHARE))
            }
            (was, now) if is_same_layout && was == Some(now) => Change::Smooth,
            _ => Change::Cut,
        };
        self.choose_ways(old, &earlier, is_forward);
        if self.change == Change::Smooth && self.is_another_picture(&earlier) {
            self.change = Change::Cut;
            self.choose_ways(old, &earlier, is_forward);
        }
    }

    /// What each item was in the scene before.
    fn counterparts<'a>(&self, before: &'a [Item]) -> Vec<Option<&'a Item>> {
        // Most items come in the order that they had, so the search goes on from the last find.
        let mut found = 0;
        let counterpart = |item: &Item| {
            found = (found..before.len()).chain(0..found).find(|&at| before[at].key == item.key)?;
            Some(&before[found]).filter(|old| !old.is_passing)
        };
        self.items.iter().map(counterpart).collect()
    }

    /// Whether a third of its standing texts are new, or could not glide to their places.
    fn is_another_picture(&self, earlier: &[Option<&Item>]) -> bool {
        let texts = || self.items.iter().zip(earlier).filter(|(item, _)| item.is_text() && !item.fresh);
        3 * texts().filter(|(item, old)| old.is_none() || item.is_coming()).count() > texts().count()
    }

    fn choose_ways(&mut self, old: Option<&Self>, earlier: &[Option<&Item>], is_forward: bool) {
        let way = |(item, earlier): (&Item, &Option<&Item>)| {
            let is_new = item.fresh || earlier.is_none_or(|old| !item.reads_as(old));
            let is_drawn_in = old.is_some() && matches!(item.shape, Shape::Path { stroke: Stroke::Flow, .. });
            match (item.from.filter(|_| is_forward), earlier) {
                (Some(from), _) if is_new && is_apart(from, item.at) => Some(match item.travel {
                    Travel::Part => Way::Slides(from),
                    Travel::Result if item.is_text() => Way::Derives(from),
                    Travel::Result | Travel::Copy => Way::Arrives(from),
                }),
                _ if item.is_passing => None,
                _ if is_new && is_forward && item.stage > 0 => Some(Way::Appears),
                (_, None) => (is_forward && (item.fresh || is_drawn_in)).then_some(Way::Appears),
                (_, Some(old)) => (self.change == Change::Smooth && is_apart(old.at, item.at))
                    .then_some(Way::Glides(old.at)),
            }
        };
        let ways: Vec<_> = self.items.iter().zip(earlier).map(way).collect();
        for (item, way) in self.items.iter_mut().zip(ways) {
            item.entrance = way.map(|way| Entrance { way, beat: 0 });
        }
        if self.items.iter().any(Item::is_gliding_text) {
            self.clear_the_way(earlier);
        }
    }

    /// Keeps the texts that glide from printing over others.
    fn clear_the_way(&mut self, earlier: &[Option<&Item>]) {
        for (item, _) in self.items.iter_mut().zip(earlier).filter(|(_, old)| old.is_none()) {
            if item.is_text() && !item.is_passing {
                item.entrance.get_or_insert(Entrance { way: Way::Appears, beat: 0 });
            }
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
}

impl Item {
    fn reads_as(&self, other: &Self) -> bool {
        match (&self.shape, &other.shape) {
            (Shape::Text { runs, .. }, Shape::Text { runs: others, .. }) => {
                runs.iter().map(|run| &run.text).eq(others.iter().map(|run| &run.text))
            }
            _ => true,
        }
    }
}

fn is_apart(a: Point, b: Point) -> bool {
    (a.x - b.x).abs() + (a.y - b.y).abs() > 0.5
}
