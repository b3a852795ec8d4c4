//! Whole numbers on a line, a band in which a value must lie, and a marker that hops toward it.

use super::scene::{DIGIT_WIDTH, point};
use super::{Anchor, Drawable, Drawing, Look, Shape, Size, Stroke};
use crate::number::write;
use crate::text::{Rich, Role, Spot};
use std::ops::RangeInclusive;

pub struct NumberLine {
    /// As many of these as fit are shown, around the marker.
    pub ticks: RangeInclusive<i64>,
    pub band: Option<(f64, f64)>,
    /// The places that the marker has been; it is now at the last.
    pub path: Vec<f64>,
    /// The name under which claims know the marker.
    pub name: &'static str,
    /// Names written under ticks.
    pub flags: Vec<(i64, Rich)>,
    /// Without one, there is no room for flags either.
    pub caption: Option<Rich>,
    /// Whether the marker is what this step computed.
    pub fresh: bool,
}

const AXIS: f64 = 44.0;
const TYPE_SIZE: f64 = 17.0;

impl Drawable for NumberLine {
    fn draw(&self, room: Size) -> Drawing {
        let mut drawing = Drawing::new(room.width, self.stacked_height());
        let (first, last) = (*self.ticks.start(), *self.ticks.end());
        let label_width = last.max(-first).to_string().len() as f64 * DIGIT_WIDTH * TYPE_SIZE + 12.0;
        let count = ((room.width / label_width) as i64).clamp(2, 11).min(last - first + 1);
        let marker = self.path.last().copied();
        let start = (marker.map_or(first, |at| at.round() as i64) - count / 2).clamp(first, last + 1 - count);
        let pitch = room.width / count as f64;
        let x = |at: f64| ((at - start as f64 + 0.5) * pitch).clamp(6.0, room.width - 6.0);
        // With only some ticks on show, which ones they are would betray the marker.
        let secret = self.fresh && count <= last - first;

        if let Some((low, high)) = self.band {
            let band = drawing.rectangle(
                "band",
                point(x(low).midpoint(x(high)), AXIS),
                x(high) - x(low),
                26.0,
                Look::Finished,
            );
            band.fresh(self.fresh);
        }
        drawing.line("axis", point(0.0, AXIS), point(room.width, AXIS), Stroke::Thin).role(Role::Muted);
        for tick in start..start + count {
            let at = x(tick as f64);
            drawing
                .line(format!("tick {tick}"), point(at, AXIS - 6.0), point(at, AXIS + 6.0), Stroke::Thin)
                .role(Role::Muted);
            let role = if marker == Some(tick as f64) && !self.fresh { Role::Active } else { Role::Plain };
            drawing
                .number(format!("label {tick}"), point(at, AXIS + 28.0), write::signed(tick), TYPE_SIZE, role)
                .fresh(secret);
        }
        for (index, (tick, name)) in
            self.flags.iter().enumerate().filter(|(_, (tick, _))| (start..start + count).contains(tick))
        {
            let at = point(x(*tick as f64).clamp(20.0, room.width - 20.0), AXIS + 52.0);
            drawing.text(format!("flag {index}"), at, name, TYPE_SIZE, Anchor::Middle).fresh(self.fresh);
        }
        for (index, hop) in self.path.windows(2).enumerate().filter(|(_, hop)| x(hop[0]) != x(hop[1])) {
            drawing.hop(
                format!("hop {index}"),
                point(x(hop[0]), AXIS - 11.0),
                point(x(hop[1]), AXIS - 11.0),
                20.0,
            );
        }
        if let Some(at) = marker {
            let dot = drawing.add("marker", point(x(at), AXIS), Shape::Dot { radius: 7.5 });
            dot.role(Role::Active).fresh(self.fresh).spot = Some(Spot::whole(self.name));
        }
        if let Some(caption) = &self.caption {
            drawing
                .caption("caption", AXIS + 82.0, caption, 15.0)
                .map(|item| item.role(Role::Muted).fresh(self.fresh));
        }
        drawing
    }

    fn stacked_height(&self) -> f64 {
        if self.caption.is_some() { 138.0 } else { 82.0 }
    }
}
