//! Numbers as strips of bits on one scale, which can be cut, slid and laid over each other.

use super::drawing::fitted;
use super::scene::{DIGIT_WIDTH, digit_run, point, width_of};
use super::{Anchor, Drawable, Drawing, Entry, Point, Shape, Size, Stroke, Travel};
use crate::text::{Rich, Role};
use dashu_int::UBig;
use dashu_int::ops::BitTest;

#[derive(Default)]
pub struct Strips {
    /// How many places there is room for. Place 0 is on the right.
    pub places: f64,
    pub lanes: Vec<Lane>,
    /// A place from which the bits no longer fit, and what is written over it.
    pub edge: Option<(f64, Rich)>,
}

#[derive(Default)]
pub struct Lane {
    pub label: Rich,
    pub strips: Vec<Strip>,
    /// What stands on its right.
    pub note: Entry,
    /// Whether there is a line above it.
    pub is_ruled: bool,
}

#[derive(Clone, Default)]
pub struct Strip {
    /// The place of its lowest bit.
    pub start: f64,
    pub length: usize,
    /// Bits beyond the length are not shown.
    pub value: UBig,
    /// Its look, role, stage and freshness, and the text under it.
    pub entry: Entry,
    /// How many lanes up, and at which place, it was before it slid here.
    pub from: Option<(usize, f64)>,
}

/// The widths of a bit between which it is written as a digit. A narrower 1 is a stroke.
const BIT_WIDTHS: (f64, f64) = (6.6, 14.0);
const FINEST_BIT: f64 = 1.0;
const STRIP_HEIGHT: f64 = 24.0;
const GAP: f64 = 7.0;
const NAME_HEIGHT: f64 = 19.0;
const HEADING: f64 = 20.0;

impl Lane {
    pub fn new(label: impl Into<Rich>, strips: impl IntoIterator<Item = Strip>) -> Self {
        Self { label: label.into(), strips: strips.into_iter().collect(), ..Self::default() }
    }

    fn height(&self) -> f64 {
        let has_names = self.strips.iter().any(|strip| !strip.entry.text.is_empty());
        STRIP_HEIGHT + GAP + if has_names { NAME_HEIGHT } else { 0.0 } + if self.is_ruled { GAP } else { 0.0 }
    }
}

impl Strips {
    fn top(&self, lane: usize) -> f64 {
        let heading = if self.edge.is_some() { HEADING } else { 0.0 };
        heading + self.lanes[..lane].iter().map(Lane::height).sum::<f64>()
    }

    fn middle(&self, lane: usize) -> f64 {
        self.top(lane) + STRIP_HEIGHT.midpoint(GAP) + if self.lanes[lane].is_ruled { GAP } else { 0.0 }
    }
}

impl Drawable for Strips {
    fn draw(&self, room: Size) -> Drawing {
        let height = self.top(self.lanes.len());
        // Where the lanes force a smaller scale, there is more width to use.
        let room_width = room.width * (height / room.height).clamp(1.0, 1.5);
        let text = |text: &Rich| fitted(text, (0.24 * room_width).max(72.0), 16.0);
        let margin = |side: &dyn Fn(&Lane) -> &Rich| {
            let texts = self.lanes.iter().filter_map(|lane| text(side(lane)));
            texts.map(|(runs, size)| width_of(&runs, size) + 8.0).fold(2.0, f64::max)
        };
        let (left, right) = (margin(&|lane| &lane.label), margin(&|lane| &lane.note.text));
        let bit = ((room_width - left - right) / self.places).min(BIT_WIDTHS.1);
        let x = |place: f64| left + (self.places - place) * bit;
        let mut drawing = Drawing::new(x(0.0) + right, height);

        if let Some((place, name)) = &self.edge {
            drawing
                .line("edge", point(x(*place), HEADING), point(x(*place), height), Stroke::Dashed)
                .role(Role::Active);
            drawing
                .label("edge name", point(x(*place), 9.0), (name.runs(), 15.0))
                .map(|item| item.role(Role::Active));
        }
        for (index, lane) in self.lanes.iter().enumerate() {
            let y = self.middle(index);
            if lane.is_ruled {
                let y = self.top(index) + GAP / 2.0;
                drawing
                    .line(format!("rule {index}"), point(left, y), point(x(0.0), y), Stroke::Thin)
                    .role(Role::Muted);
            }
            if let Some((runs, size)) = text(&lane.label) {
                drawing.add(
                    format!("label {index}"),
                    point(left - 6.0, y),
                    Shape::Text { runs, size, anchor: Anchor::End },
                );
            }
            if let Some((runs, size)) = text(&lane.note.text) {
                let shape = Shape::Text { runs, size, anchor: Anchor::Start };
                let note = drawing.add(format!("note {index}"), point(x(0.0) + 6.0, y), shape);
                note.fresh(lane.note.fresh).stage(lane.note.stage).spot = lane.note.spot.clone();
            }
            for (number, strip) in lane.strips.iter().enumerate() {
                let centre =
                    |lane: usize, start: f64| point(x(start + strip.length as f64 / 2.0), self.middle(lane));
                let from = strip.from.map(|(up, start)| centre(index - up, start));
                strip.draw(
                    &format!("{index} {number} {}", strip.start),
                    centre(index, strip.start),
                    from,
                    bit,
                    &mut drawing,
                );
            }
        }
        drawing
    }

    fn stacked_height(&self) -> f64 {
        self.top(self.lanes.len())
    }
}

impl Strip {
    fn draw(&self, key: &str, at: Point, from: Option<Point>, bit: f64, drawing: &mut Drawing) {
        let (entry, width, first) = (&self.entry, self.length as f64 * bit, drawing.items.len());
        drawing.rectangle(format!("strip {key}"), at, width, STRIP_HEIGHT, entry.look);
        let bits = (0..self.length).rev().map(|place| self.value.bit(place));
        if bit >= BIT_WIDTHS.0 {
            let digits: String = bits.map(|bit| if bit { '1' } else { '0' }).collect();
            let (runs, size) =
                (vec![digit_run(digits, entry.role)], (width - 3.0) / self.length as f64 / DIGIT_WIDTH);
            let shape =
                Shape::Text { runs, size: size.max(BIT_WIDTHS.0 / DIGIT_WIDTH), anchor: Anchor::Middle };
            drawing.add(format!("bits {key}"), at, shape).look(entry.look);
        } else {
            // Bits that are too fine to tell apart share a stroke, so that only zero is blank.
            let (bits, group) = (bits.collect::<Vec<_>>(), (FINEST_BIT / bit).ceil().max(1.0) as usize);
            let stroke = |(index, bits): (usize, &[bool])| {
                let middle = (index * group) as f64 + bits.len() as f64 / 2.0;
                bits.contains(&true).then(|| format!("M{:.1} -6v12", middle * bit - width / 2.0))
            };
            let data = bits.chunks(group).enumerate().filter_map(stroke).collect();
            drawing.add(format!("bits {key}"), at, Shape::Path { data, stroke: Stroke::Thin });
        }
        for item in &mut drawing.items[first..] {
            item.role(entry.role).fresh(entry.fresh).stage(entry.stage).from = from;
            item.travel = Travel::Copy;
        }
        let under = point(at.x, at.y + STRIP_HEIGHT.midpoint(NAME_HEIGHT) + 1.0);
        let name = fitted(&entry.text, width + 3.0 * bit, 15.0);
        if let Some(name) = name.and_then(|name| drawing.label(format!("name {key}"), under, name)) {
            name.fresh(entry.fresh).stage(entry.stage + u8::from(from.is_some())).spot = entry.spot.clone();
        }
    }
}
