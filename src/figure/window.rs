//! Which part to show of a scene that is higher than its window.

use super::{Item, Look, Panel, Scene, Shape};
use crate::text::Spot;
use std::ops::Range;

/// What is kept clear above and below.
const MARGIN: f64 = 12.0;

impl Panel {
    /// How far down an item reaches. A path has no known extent.
    pub(crate) fn reach(&self, item: &Item) -> Option<Range<f64>> {
        let half = match item.shape {
            Shape::Text { size, .. } => size / 2.0,
            Shape::Box(size) => size.height / 2.0,
            Shape::Dot { radius } => radius,
            Shape::Path { .. } => return None,
        };
        let down = |y: f64| self.origin.y + y * self.scale;
        Some(down(item.at.y - half)..down(item.at.y + half))
    }
}

/// What a step has done to an item.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum News {
    None,
    Changed,
    Written,
}

/// An item that has a place, and the number of its panel.
struct Placed<'a> {
    item: &'a Item,
    panel: usize,
    reach: Range<f64>,
    news: News,
}

impl Placed<'_> {
    /// How much it matters that the item is seen. No number of lesser items outweighs a greater one.
    fn weight(&self, active_panel: usize, is_featured: bool, pointed: Option<&Spot>) -> u64 {
        let is_pointed =
            self.item.spot.as_ref().zip(pointed).is_some_and(|(spot, pointed)| spot.meets(pointed));
        let is_marked = matches!(self.item.look, Look::Lit | Look::Current);
        let rank = match (self.panel == active_panel, self.news) {
            _ if is_pointed => 6,
            (true, News::Written) => 5,
            (true, _) if is_marked || is_featured => 4,
            (false, News::Written) | (true, News::Changed) => 3,
            (true, News::None) => 2,
            (false, News::Changed) => 1,
            (false, News::None) => return 0,
        };
        1 << (9 * rank)
    }
}

impl Scene {
    /// Its panels with their titles, which are panels of their own. The map is no part of the action.
    fn titled(&self) -> impl Iterator<Item = &[Panel]> {
        self.panels.windows(2).filter(|pair| pair[0].key.ends_with(" title") && pair[1].key != "route")
    }

    fn placed(&self, before: Option<&Scene>) -> Vec<Placed<'_>> {
        let mut placed = Vec::new();
        for (index, panel) in
            self.titled().enumerate().flat_map(|(index, pair)| pair.iter().map(move |it| (index, it)))
        {
            let earlier = before.iter().flat_map(|scene| &scene.panels).find(|it| it.key == panel.key);
            for item in panel.items.iter().filter(|item| !item.is_passing) {
                let is_same =
                    |it: &Item| it.key == item.key && it.shape == item.shape && it.look == item.look;
                let news = match () {
                    () if before.is_none() || earlier.is_some_and(|it| it.items.iter().any(is_same)) => {
                        News::None
                    }
                    () if item.fresh || matches!(item.look, Look::Current | Look::Finished) => News::Written,
                    () => News::Changed,
                };
                placed.extend(panel.reach(item).map(|reach| Placed { item, panel: index, reach, news }));
            }
        }
        placed
    }

    /// The top of the window of this height that shows best what is `pointed` at, or else what has happened since
    /// the scene `before`.
    pub fn window(&self, height: f64, before: Option<&Scene>, pointed: Option<&Spot>) -> f64 {
        let placed = self.placed(before);
        let featured = self.titled().position(|pair| Some(pair[1].key.as_str()) == self.featured);
        let busiest = || placed.iter().rev().max_by_key(|it| it.news).map_or(0, |it| it.panel);
        let active_panel = featured.unwrap_or_else(busiest);
        let weights: Vec<_> =
            placed.iter().map(|it| it.weight(active_panel, featured.is_some(), pointed)).collect();
        let held = |top: &f64| {
            let is_held = |(it, _): &(&Placed, &u64)| *top <= it.reach.start && it.reach.end <= top + height;
            placed.iter().zip(&weights).filter(is_held).map(|(_, weight)| weight).sum::<u64>()
        };
        // Of two that are as good the earlier is taken, so that a window begins at a panel if it can.
        let beginnings = self.titled().map(|pair| pair[0].origin.y - MARGIN);
        let ends = placed.iter().flat_map(|it| [it.reach.end + MARGIN - height, it.reach.start - MARGIN]);
        let lowest = (self.size.height - height).max(0.0);
        let tops: Vec<_> =
            [0.0].into_iter().chain(beginnings).chain(ends).map(|top| top.clamp(0.0, lowest)).collect();
        tops.into_iter().rev().max_by_key(held).unwrap_or(0.0)
    }

    /// The size of its smallest text, in pixels.
    pub(super) fn smallest_type(&self) -> f64 {
        let sizes = self.panels.iter().flat_map(|panel| {
            panel.items.iter().filter_map(|item| match item.shape {
                Shape::Text { size, .. } if !item.is_passing => Some(size * panel.scale),
                _ => None,
            })
        });
        sizes.fold(f64::INFINITY, f64::min)
    }
}
