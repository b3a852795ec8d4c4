//! Which part to show of a scene that is higher than its window.

use super::{Item, Look, Panel, Scene, Shape};
use crate::text::Spot;
use std::ops::Range;

/// What is kept clear above and below.
const MARGIN: f64 = 8.0;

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

/// How much it matters that the item is seen.
fn weight(item: &Item, pointed: Option<&Spot>) -> usize {
    match item.look {
        _ if item.is_passing => 0,
        _ if item.spot.as_ref().zip(pointed).is_some_and(|(spot, pointed)| spot.meets(pointed)) => 1 << 20,
        _ if item.fresh => 1 << 10,
        Look::Current => 1 << 9,
        Look::Lit => 1 << 8,
        _ => 0,
    }
}

impl Scene {
    /// The top of the window of this height that holds most of what the step writes and reads, or of what is
    /// `pointed` at. Of two that hold as much, it takes the one with more of the first panel, and then the one that
    /// begins at a panel.
    pub fn window(&self, height: f64, pointed: Option<&Spot>) -> f64 {
        let lowest = self.size.height - height;
        if lowest <= 0.0 {
            return 0.0;
        }
        // A title is a panel of its own, just before the one that it names. The map is no part of the action.
        let titled =
            self.panels.windows(2).filter(|pair| pair[0].key.ends_with(" title") && pair[1].key != "route");
        let (mut weighed, mut tops, mut others) = (Vec::new(), vec![0.0], Vec::new());
        for (index, pair) in titled.enumerate() {
            tops.push(pair[0].origin.y - MARGIN);
            for (reach, item) in pair
                .iter()
                .flat_map(|panel| panel.items.iter().filter_map(|item| Some((panel.reach(item)?, item))))
            {
                let weight = weight(item, pointed);
                others.extend((weight > 0).then_some(reach.end + MARGIN - height));
                weighed.push((reach, weight + usize::from(index == 0)));
            }
        }
        let held = |top: &f64| {
            let is_held =
                |(reach, _): &&(Range<f64>, usize)| *top <= reach.start && reach.end <= top + height;
            weighed.iter().filter(is_held).map(|(_, weight)| weight).sum::<usize>()
        };
        let candidates = tops.into_iter().chain(others).map(|top| top.clamp(0.0, lowest));
        candidates.rev().max_by_key(held).unwrap_or(0.0)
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
