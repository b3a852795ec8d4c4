//! The n-th roots of unity, with hands that point at some, and the half as many that their squares are.

use super::drawing::fitted;
use super::scene::{digit_run, point, width_of};
use super::{Drawable, Drawing, Look, Point, Shape, Size, Stroke};
use crate::number::Complex;
use crate::text::{Rich, Role, Run, Spot};

#[derive(Default)]
pub struct Circle {
    pub n: usize,
    /// Exponents with their labels. The first has the solid hand.
    pub hands: Vec<(i64, Rich)>,
    /// What the roots with these exponents are as residues. The earlier have the better claim to room.
    pub residues: Vec<(i64, u64)>,
    pub fold: Option<Fold>,
    pub captions: Vec<Rich>,
}

/// A second circle, with the squares of the roots.
pub struct Fold {
    pub title: Rich,
    /// The label of the square that all hands share.
    pub square: Rich,
}

/// More roots than this would merge into the ring.
const MAX_DOTS: usize = 32;
const CAPTION_HEIGHT: f64 = 21.0;
/// The share of the room that the first of two circles takes.
const FIRST_SHARE: f64 = 0.56;

#[derive(Clone, Copy)]
struct Ring {
    name: &'static str,
    centre: Point,
    radius: f64,
    /// It has the roots whose exponents are multiples of this.
    stride: usize,
}

impl Ring {
    /// As large as leaves room for labels around it.
    fn within(name: &'static str, corner: Point, room: Size, stride: usize) -> Self {
        let centre = point(corner.x + room.width / 2.0, corner.y + room.height / 2.0);
        let radius = (room.width / 2.0 - 42.0).min(room.height / 2.0 - 25.0).clamp(12.0, 84.0);
        Self { name, centre, radius, stride }
    }
}

impl Circle {
    /// Root k of a ring, or a point so much farther out.
    fn place(&self, ring: Ring, k: i64, beyond: Size) -> Point {
        let root = Complex::root(k, self.n);
        let (across, up) = (ring.radius + beyond.width, ring.radius + beyond.height);
        point(ring.centre.x + across * root.re, ring.centre.y - up * root.im)
    }

    fn root(&self, ring: Ring, k: i64) -> Point {
        self.place(ring, k, Size::default())
    }

    fn label(
        &self,
        ring: Ring,
        key: String,
        k: i64,
        text: (Vec<Run>, f64),
        role: Role,
        drawing: &mut Drawing,
    ) {
        let at = self.place(ring, k, Size { width: 10.0 + width_of(&text.0, text.1) / 2.0, height: 17.0 });
        drawing.label(key, at, text).map(|item| item.role(role));
    }

    fn draw_ring(&self, ring: Ring, hands: &[(i64, &Rich)], drawing: &mut Drawing) {
        let (name, n) = (ring.name, self.n as i64);
        drawing.ring(name, ring.centre, ring.radius);
        for k in (0..n).step_by(ring.stride).filter(|_| self.n <= MAX_DOTS) {
            drawing
                .add(format!("{name} {k}/{n}"), self.root(ring, k), Shape::Dot { radius: 3.5 })
                .role(Role::Muted);
        }
        let is_hand = |k: i64| hands.iter().any(|(hand, _)| (hand - k) % n == 0);
        for &(k, residue) in self.residues.iter().filter(|(k, _)| k % ring.stride as i64 == 0) {
            let role = if is_hand(k) { Role::Active } else { Role::Plain };
            let key = format!("{name} residue {}", k.rem_euclid(n));
            self.label(ring, key, k, (vec![digit_run(residue, role)], 13.0), role, drawing);
        }
        for (index, &(k, label)) in hands.iter().enumerate() {
            let (tip, stroke) = (self.root(ring, k), if index == 0 { Stroke::Flow } else { Stroke::Dashed });
            drawing.line(format!("{name} hand {index} {k}/{n}"), ring.centre, tip, stroke).role(Role::Active);
            let dot = drawing.add(format!("{name} tip {index} {k}/{n}"), tip, Shape::Dot { radius: 6.0 });
            dot.role(Role::Active).look(Look::Solid).spot = Some(Spot::whole("ω"));
            let key = format!("{name} label {index} {k}/{n}");
            if self.residues.is_empty() {
                self.label(ring, key, k, (label.runs(), 16.0), Role::Active, drawing);
            } else if ring.radius > 30.0 {
                // The residues have the outside, so the name stands beside the hand.
                let (dx, dy) = ((tip.x - ring.centre.x) / ring.radius, (tip.y - ring.centre.y) / ring.radius);
                let along = 0.5 * ring.radius;
                let at =
                    point(ring.centre.x + along * dx + 19.0 * dy, ring.centre.y + along * dy - 13.0 * dx);
                drawing.label(key, at, (label.runs(), 14.0)).map(|item| item.role(Role::Active));
            }
        }
    }

    /// Each root travels to its square, where two of them meet.
    fn draw_fold(&self, roots: Ring, squares: Ring, label: &Rich, drawing: &mut Drawing) {
        let n = self.n as i64;
        for k in (0..n).filter(|_| self.n <= MAX_DOTS) {
            let dot =
                drawing.add(format!("fold {k}/{n}"), self.root(squares, 2 * k), Shape::Dot { radius: 3.5 });
            dot.role(Role::Muted).from = Some(self.root(roots, k));
        }
        for (index, &(k, _)) in self.hands.iter().enumerate() {
            let (from, to) = (self.root(roots, k), self.root(squares, 2 * k));
            drawing.line(format!("way {index} {k}/{n}"), from, to, Stroke::Thin).look(Look::Faint);
            let dot = drawing.add(format!("folded {index} {k}/{n}"), to, Shape::Dot { radius: 6.0 });
            dot.role(Role::Active).from = Some(from);
        }
        let hand = self.hands.first().map(|(k, _)| (2 * k, label));
        self.draw_ring(squares, hand.as_slice(), drawing);
    }
}

impl Drawable for Circle {
    fn draw(&self, room: Size) -> Drawing {
        let below = CAPTION_HEIGHT * self.captions.len() as f64;
        let height = (room.height - below).clamp(80.0, if self.fold.is_some() { 400.0 } else { 220.0 });
        let (mut drawing, mut first) = (Drawing::new(room.width, height + below), Size { height, ..room });
        let mut second = (Point::default(), first);
        if self.fold.is_some() && height > room.width {
            first.height *= FIRST_SHARE;
            (second.0.y, second.1.height) = (first.height, height - first.height);
        } else if self.fold.is_some() {
            first.width *= FIRST_SHARE;
            (second.0.x, second.1.width) = (first.width, room.width - first.width);
        }
        let roots = Ring::within("root", Point::default(), first, 1);
        if let Some(Fold { title, square }) = &self.fold {
            let (corner, room) = second;
            let squares = Ring::within("square", corner, Size { height: room.height - 16.0, ..room }, 2);
            if let Some(text) = fitted(title, room.width, 14.0) {
                let at = point(squares.centre.x, squares.centre.y + squares.radius + 34.0);
                drawing.label("fold", at, text).map(|item| item.role(Role::Muted));
            }
            self.draw_fold(roots, squares, square, &mut drawing);
        }
        self.draw_ring(
            roots,
            &self.hands.iter().map(|(k, label)| (*k, label)).collect::<Vec<_>>(),
            &mut drawing,
        );
        for (index, caption) in self.captions.iter().enumerate() {
            let (y, role) =
                (height + CAPTION_HEIGHT * (index as f64 + 0.6), [Role::Plain, Role::Muted][index.min(1)]);
            drawing.caption(&format!("caption {index}"), y, caption, 15.0).map(|item| item.role(role));
        }
        drawing
    }

    fn stacked_height(&self) -> f64 {
        150.0 + CAPTION_HEIGHT * self.captions.len() as f64
    }
}
