//! The canvas on which a kind of figure puts its shapes.

use super::scene::{DIGIT_WIDTH, digit_run, point, width_of};
use super::{Anchor, Item, Look, Point, Shape, Size, Stroke, Travel, View};
use crate::number::{Complex, write};
use crate::text::{Rich, Role, Run};

/// Items in painting order, in a frame of their own.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Drawing {
    pub size: Size,
    /// How much of its lower end is kept empty for later steps. A stack of panels does not keep it.
    pub spare: f64,
    pub items: Vec<Item>,
    pub view: Option<View>,
}

/// Text that would be smaller than this is shortened, or left out.
const LEAST_TYPE: f64 = 11.0;
/// Labels keep this far apart.
const LABEL_GAP: f64 = 4.0;
/// Labels that are this much narrower than their boxes keep that gap where the boxes touch.
pub const INSET: f64 = LABEL_GAP + 0.5;

impl Drawing {
    pub fn new(width: f64, height: f64) -> Self {
        Self { size: Size { width, height }, ..Self::default() }
    }

    pub fn add(&mut self, key: impl ToString, at: Point, shape: Shape) -> &mut Item {
        let key = key.to_string();
        self.items.push_mut(Item {
            key,
            at,
            shape,
            role: Role::Plain,
            look: Look::Plain,
            from: None,
            travel: Travel::Result,
            spot: None,
            fresh: false,
            stage: 0,
            is_passing: false,
            is_foreseen: false,
            entrance: None,
        })
    }

    pub fn text(
        &mut self,
        key: impl ToString,
        at: Point,
        text: &Rich,
        size: f64,
        anchor: Anchor,
    ) -> &mut Item {
        self.add(key, at, Shape::Text { runs: text.runs(), size, anchor })
    }

    /// Centred text that shrinks a little to fit the drawing, and is left out if that is not enough.
    pub fn caption(&mut self, key: &str, y: f64, text: &Rich, size: f64) -> Option<&mut Item> {
        let fit = (self.size.width / width_of(&text.runs(), size).max(1.0)).min(1.0);
        let at = point(self.size.width / 2.0, y);
        (fit >= 0.7 && !text.is_empty()).then(|| self.text(key, at, text, size * fit, Anchor::Middle))
    }

    /// Centred text, moved inside the drawing. It is left out where it would touch text that is there already.
    pub fn label(
        &mut self,
        key: impl ToString,
        at: Point,
        (runs, size): (Vec<Run>, f64),
    ) -> Option<&mut Item> {
        let at = self.place_of_label(at, width_of(&runs, size), size)?;
        Some(self.add(key, at, Shape::Text { runs, size, anchor: Anchor::Middle }))
    }

    /// Where [`Self::label`] would put a text of this width and type size.
    pub fn place_of_label(&self, at: Point, width: f64, size: f64) -> Option<Point> {
        let inside = |at: f64, extent: f64, room: f64| at.min(room - extent / 2.0).max(extent / 2.0);
        let at = point(inside(at.x, width, self.size.width), inside(at.y, 1.2 * size, self.size.height));
        let touches = |other: &Item| {
            other.card().is_some_and(|(middle, card)| {
                (other.at.x + middle - at.x).abs() < card.width.midpoint(width) + LABEL_GAP
                    && (other.at.y - at.y).abs() < 1.15 * card.height.midpoint(size)
            })
        };
        (width <= self.size.width && !self.items.iter().any(touches)).then_some(at)
    }

    pub fn ring(&mut self, key: impl ToString, centre: Point, radius: f64) -> &mut Item {
        let half = |to: f64| format!("A{radius:.1} {radius:.1} 0 1 0 {to:.1} 0");
        let data = format!("M{radius:.1} 0{}{}", half(-radius), half(radius));
        self.add(key, centre, Shape::Path { data, stroke: Stroke::Thin }).role(Role::Muted)
    }

    pub fn arrow(&mut self, key: impl ToString, from: Point, to: Point) -> &mut Item {
        let (dx, dy) = (to.x - from.x, to.y - from.y);
        let data =
            format!("M0 0L{dx:.1} {dy:.1}{}", barbs(point(dx, dy), dy.atan2(dx), dx.hypot(dy).min(10.0)));
        self.add(key, from, Shape::Path { data, stroke: Stroke::Flow })
    }

    pub fn number(
        &mut self,
        key: impl ToString,
        at: Point,
        number: impl ToString,
        size: f64,
        role: Role,
    ) -> &mut Item {
        self.add(key, at, Shape::Text { runs: vec![digit_run(number, role)], size, anchor: Anchor::Middle })
    }

    pub fn rectangle(
        &mut self,
        key: impl ToString,
        centre: Point,
        width: f64,
        height: f64,
        look: Look,
    ) -> &mut Item {
        self.add(key, centre, Shape::Box(Size { width, height })).look(look)
    }

    pub fn line(&mut self, key: impl ToString, from: Point, to: Point, stroke: Stroke) -> &mut Item {
        self.add(
            key,
            from,
            Shape::Path { data: format!("M0 0L{:.1} {:.1}", to.x - from.x, to.y - from.y), stroke },
        )
    }

    /// An arrow that leaves `from`, rises by `height` and comes down on `to`.
    pub fn hop(&mut self, key: impl ToString, from: Point, to: Point, height: f64) -> &mut Item {
        let (dx, dy) = (to.x - from.x, to.y - from.y);
        let control = point(dx / 2.0, dy / 2.0 - 2.0 * height);
        let heading = (dy - control.y).atan2(dx - control.x);
        let head = barbs(point(dx, dy), heading, 8.0);
        let data = format!("M0 0Q{:.1} {:.1} {dx:.1} {dy:.1}{head}", control.x, control.y);
        self.add(key, from, Shape::Path { data, stroke: Stroke::Flow }).role(Role::Active)
    }
}

/// The path data of an arrow's head.
fn barbs(tip: Point, heading: f64, length: f64) -> String {
    let barb = |turn: f64| {
        let (sin, cos) = (heading + turn).sin_cos();
        format!("M{:.1} {:.1}l{:.1} {:.1}", tip.x, tip.y, -length * cos, -length * sin)
    };
    barb(0.5) + &barb(-0.5)
}

/// `text` in type of at most `size`, with its numbers shortened if it would else be too small for `width`.
pub fn fitted(text: &Rich, width: f64, size: f64) -> Option<(Vec<Run>, f64)> {
    [99, 15, 11, 8, 5].into_iter().find_map(|characters| {
        let runs = text.shortened(characters);
        let fit = width / width_of(&runs, 1.0).max(0.1);
        (fit >= LEAST_TYPE && !text.is_empty()).then(|| (runs, fit.min(size)))
    })
}

/// The value with as many decimals as fit in legible type, and the size of that type.
pub fn rounded_to_fit(value: Complex, width: f64) -> (String, f64) {
    let size = |text: &str| (width / (text.chars().count() as f64 * DIGIT_WIDTH)).min(18.0);
    let rough =
        |part: f64| if part.abs() < 0.5 { "0".to_owned() } else { write::signed(format!("{part:.0e}")) };
    let sign = if value.im < 0.0 { write::MINUS } else { '+' };
    let last_resort = if value.im.abs() < 0.5 {
        write::signed(format!("{:.2e}", value.re))
    } else {
        format!("{}{sign}{}i", rough(value.re), rough(value.im.abs()))
    };
    let [fine, coarse, whole] = [2, 1, 0].map(|places| write::complex(value, places));
    // Without its decimals it would pass for a whole number.
    let whole = if whole == coarse { whole } else { format!("≈{whole}") };
    let fitting = [(fine, 13.0), (coarse, LEAST_TYPE), (whole, LEAST_TYPE)]
        .into_iter()
        .find(|(text, least)| size(text) >= *least);
    let text = fitting.map_or(last_resort, |(text, _)| text);
    let size = size(&text);
    (text, size)
}
