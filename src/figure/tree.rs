//! Three levels of a tree of calls, each call a product of two numbers.

use super::scene::{DIGIT_WIDTH, digit_run, point};
use super::{Anchor, Drawable, Drawing, Look, Point, Shape, Size, Stroke};
use crate::number::{Base, Integer, Natural, write};
use crate::text::{Rich, Role, Spot};
use std::rc::Rc;

pub struct Tree {
    pub base: Base,
    pub root: Call,
    /// The children of a call that has any.
    pub arity: usize,
    /// Stands above the root when that is not the first call.
    pub above: Rich,
}

#[derive(Clone, Default)]
pub struct Call {
    /// Its path from the first call, so that it keeps its place when the window moves.
    pub key: String,
    pub label: Rich,
    /// None until the call is made.
    pub operands: Option<Rc<(Natural, Natural)>>,
    pub product: Option<Rc<Integer>>,
    pub look: Look,
    /// Whether the product is what this step computed.
    pub fresh: bool,
    /// The name under which claims know the product.
    pub name: &'static str,
    pub children: Vec<Call>,
}

const LEVELS: usize = 3;
const MIN_TYPE: f64 = 12.0;

impl Call {
    /// Whether the call in progress is this one or lies below it.
    fn is_open(&self) -> bool {
        self.operands.is_some() && (self.product.is_none() || self.look == Look::Current)
    }
}

impl Drawable for Tree {
    fn draw(&self, room: Size) -> Drawing {
        let mut drawing = Drawing::new(room.width, room.height);
        let painter = Painter { tree: self, room };
        painter.call(&self.root, 0, room.width / 2.0, room.width, None, &mut drawing);
        if !self.above.is_empty() {
            drawing.text("above", point(0.0, 8.0), &self.above, 13.0, Anchor::Start).role(Role::Muted);
        }
        // Edges go under the boxes.
        let mut boxes =
            drawing.items.extract_if(.., |item| !matches!(item.shape, Shape::Path { .. })).collect();
        drawing.items.append(&mut boxes);
        drawing
    }

    fn stacked_height(&self) -> f64 {
        220.0
    }
}

struct Painter<'a> {
    tree: &'a Tree,
    room: Size,
}

impl Painter<'_> {
    fn box_height(&self) -> f64 {
        (self.room.height / LEVELS as f64 * 0.66).min(62.0)
    }

    /// Whether every call of the middle level has room to show its children, or only the open one.
    fn all_fit(&self) -> bool {
        let width = |call: &Call| {
            call.operands
                .as_ref()
                .map_or(0, |pair| self.written(&pair.0, 99).len() + self.written(&pair.1, 99).len())
        };
        let widest = self.tree.root.children.iter().map(width).max().unwrap_or(0).div_ceil(2) + 3;
        self.room.width / self.tree.arity.pow(2) as f64
            >= (widest as f64 * DIGIT_WIDTH * 14.0 + 12.0).max(52.0)
    }

    fn written(&self, number: &Natural, room: usize) -> String {
        write::shorten(&write::digits(number, self.tree.base, room), room)
    }

    fn call(
        &self,
        call: &Call,
        level: usize,
        x: f64,
        slot: f64,
        parent: Option<Point>,
        drawing: &mut Drawing,
    ) {
        let (key, height) = (&call.key, self.box_height());
        let at = point(
            x,
            2.0 + height / 2.0 + level as f64 * (self.room.height - height - 4.0) / (LEVELS - 1) as f64,
        );
        let room = (slot - 8.0).min(if level == 0 { 0.62 * self.room.width } else { 260.0 });
        let largest = (height * 0.36).min(22.0 - 2.0 * level as f64);
        let characters = ((room - 8.0) / (DIGIT_WIDTH * MIN_TYPE)) as usize;
        let operands = call
            .operands
            .as_ref()
            .map(|pair| [&pair.0, &pair.1].map(|x| self.written(x, (characters - 1) / 2)));
        let length = operands.as_ref().map_or(3, |[u, v]| u.chars().count() + v.chars().count() + 1) as f64;
        let size = ((room - 8.0) / (DIGIT_WIDTH * length)).min(largest);
        let width = (length * DIGIT_WIDTH * size + 36.0).max(72.0).min(room);

        if let Some(parent) = parent {
            let stroke = if operands.is_none() {
                Stroke::Dashed
            } else if call.is_open() {
                Stroke::Bold
            } else {
                Stroke::Thin
            };
            let (from, to) = (point(parent.x, parent.y + height / 2.0), point(at.x, at.y - height / 2.0));
            drawing.line(format!("edge {key} {level}"), from, to, stroke).role(if call.is_open() {
                Role::Plain
            } else {
                Role::Muted
            });
        }
        drawing.rectangle(format!("box {key}"), at, width, height, call.look);
        let line = |offset: f64| point(at.x, at.y + offset * height);
        match operands {
            Some([u, v]) => {
                let runs = vec![digit_run(u, Role::U), digit_run('×', Role::Plain), digit_run(v, Role::V)];
                drawing
                    .add(
                        format!("operands {key}"),
                        line(-0.2),
                        Shape::Text { runs, size, anchor: Anchor::Middle },
                    )
                    .from = parent.filter(|_| {
                    call.look == Look::Current && call.children.iter().all(|child| child.operands.is_none())
                });
                let (text, role) = match &call.product {
                    Some(product) => {
                        let sign = if product.is_negative() { "−" } else { "" };
                        (
                            sign.to_owned() + &self.written(product.magnitude(), length as usize + 1),
                            Role::Result,
                        )
                    }
                    None => ("?".to_owned(), Role::Muted),
                };
                let product = drawing.number(format!("product {key} {text}"), line(0.22), text, size, role);
                product.fresh(call.fresh).spot = (!call.name.is_empty()).then(|| Spot::whole(call.name));
                if level == 1 && (slot - width) / 2.0 > 52.0 {
                    let beside = point(at.x - width / 2.0 - 8.0, at.y);
                    drawing
                        .text(format!("label {key}"), beside, &call.label, 15.0, Anchor::End)
                        .role(Role::Muted);
                }
            }
            None => {
                drawing
                    .text(format!("label {key}"), at, &call.label, (width / 4.0).min(15.0), Anchor::Middle)
                    .role(Role::Muted);
            }
        }

        let spread = level == 1 && !self.all_fit();
        if level + 1 < LEVELS && (!spread || call.is_open()) {
            let (centre, span) = if spread { (self.room.width / 2.0, self.room.width) } else { (x, slot) };
            let share = span / self.tree.arity as f64;
            for (index, child) in call.children.iter().enumerate() {
                self.call(
                    child,
                    level + 1,
                    centre - span / 2.0 + (index as f64 + 0.5) * share,
                    share,
                    Some(at),
                    drawing,
                );
            }
        }
    }
}
