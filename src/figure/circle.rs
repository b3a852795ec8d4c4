//! The n-th roots of unity, with a hand pointing at one of them.

use super::scene::point;
use super::{Anchor, Drawable, Drawing, Look, Shape, Size, Stroke};
use crate::number::Complex;
use crate::text::{Rich, Role, Spot};

pub struct Circle {
    pub n: usize,
    /// Exponents with their labels. The first has the solid hand.
    pub hands: Vec<(i64, Rich)>,
    pub captions: Vec<Rich>,
}

const WIDTH: f64 = 236.0;
const RADIUS: f64 = 72.0;
/// More roots than this would merge into the ring.
const MAX_DOTS: usize = 32;

impl Drawable for Circle {
    fn draw(&self, _room: Size) -> Drawing {
        let mut drawing = Drawing::new(WIDTH, 270.0);
        let centre = point(WIDTH / 2.0, 108.0);
        let at = |k, radius: f64| {
            let root = Complex::root(k, self.n);
            point(centre.x + radius * root.re, centre.y - radius * root.im)
        };
        let data =
            format!("M{RADIUS} 0A{RADIUS} {RADIUS} 0 1 0 -{RADIUS} 0A{RADIUS} {RADIUS} 0 1 0 {RADIUS} 0");
        drawing.add("ring", centre, Shape::Path { data, stroke: Stroke::Thin }).role(Role::Muted);
        for k in (0..self.n).filter(|_| self.n <= MAX_DOTS) {
            drawing
                .add(format!("root {k}/{}", self.n), at(k as i64, RADIUS), Shape::Dot { radius: 3.5 })
                .role(Role::Muted);
        }
        for (index, (k, label)) in self.hands.iter().enumerate() {
            let stroke = if index == 0 { Stroke::Flow } else { Stroke::Dashed };
            drawing
                .line(format!("hand {index} {k}/{}", self.n), centre, at(*k, RADIUS), stroke)
                .role(Role::Active);
            let tip = drawing.add(format!("tip {index}"), at(*k, RADIUS), Shape::Dot { radius: 7.0 });
            tip.role(Role::Active).look(Look::Solid).spot = Some(Spot::whole("ω"));
            drawing
                .text(format!("label {index}"), at(*k, RADIUS + 26.0), label, 17.0, Anchor::Middle)
                .role(Role::Active);
        }
        for (index, caption) in self.captions.iter().enumerate() {
            let role = if index == 0 { Role::Plain } else { Role::Muted };
            drawing
                .caption(&format!("caption {index}"), 232.0 + 25.0 * index as f64, caption, 16.0)
                .map(|item| item.role(role));
        }
        drawing
    }

    fn stacked_height(&self) -> f64 {
        215.0
    }
}
