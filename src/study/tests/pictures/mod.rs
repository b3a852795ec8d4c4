//! Each kind of figure, in a run whose values are worked out here: what it reads, and where it stands.

mod measures;
mod motion;
mod sheets;
mod transforms;

use super::figures::{ROOMS, scene, text};
use super::{link, traced};
use crate::figure::{Item, Look, Panel, Point, Room, Scene, Shape, Size};

/// One panel of one step.
struct Seen(Panel);

fn drawn(request: &str, step: usize, room: Room) -> Scene {
    let trace = traced(&link(request));
    scene(&trace, step.min(trace.len() - 1), room)
}

fn whole(request: &str, step: usize) -> Scene {
    drawn(request, step, ROOMS[0])
}

const LAST: usize = usize::MAX;

#[track_caller]
fn seen(request: &str, step: usize, key: &str) -> Seen {
    Seen::of(whole(request, step), key)
}

#[track_caller]
fn seen_on_a_phone(request: &str, step: usize, key: &str) -> Seen {
    Seen::of(drawn(request, step, ROOMS[1]), key)
}

fn has_panel(request: &str, step: usize, key: &str) -> bool {
    whole(request, step).panels.iter().any(|panel| panel.key == key)
}

impl Seen {
    #[track_caller]
    fn of(scene: Scene, key: &str) -> Self {
        let Some(panel) = scene.panels.into_iter().find(|panel| panel.key == key) else {
            panic!("no panel {key}")
        };
        Self(panel)
    }

    fn item(&self, key: &str) -> &Item {
        let keys = || self.0.items.iter().map(|item| &item.key).collect::<Vec<_>>();
        self.0.items.iter().find(|item| item.key == key).unwrap_or_else(|| panic!("no {key} in {:?}", keys()))
    }

    fn all(&self, prefix: &str) -> Vec<&Item> {
        self.0.items.iter().filter(|item| item.key.starts_with(prefix)).collect()
    }

    /// The one text at rest that reads so.
    fn reading(&self, wanted: &str) -> &Item {
        let is_wanted = |item: &&Item| !item.is_passing && text(item).is_some_and(|text| text == wanted);
        let found: Vec<_> = self.0.items.iter().filter(is_wanted).collect();
        assert_eq!(found.len(), 1, "{wanted} in {}", self.lines());
        found[0]
    }

    fn text(&self, key: &str) -> String {
        text(self.item(key)).unwrap()
    }

    fn at(&self, key: &str) -> Point {
        self.item(key).at
    }

    fn size(&self, key: &str) -> Size {
        let Shape::Box(size) = self.item(key).shape else { panic!("{key} is no box") };
        size
    }

    /// The left and the right edge of a box.
    fn edges(&self, key: &str) -> [f64; 2] {
        [-0.5, 0.5].map(|side| self.at(key).x + side * self.size(key).width)
    }

    /// The numbers in a path's data.
    fn numbers(&self, key: &str) -> Vec<f64> {
        let Shape::Path { data, .. } = &self.item(key).shape else { panic!("{key} is no path") };
        let words = data.split(|c: char| c.is_alphabetic() || c == ' ');
        words.filter_map(|word| word.parse().ok()).collect()
    }

    /// Where a straight arrow or line ends.
    fn head(&self, key: &str) -> Point {
        let (from, numbers) = (self.at(key), self.numbers(key));
        Point { x: from.x + numbers[2], y: from.y + numbers[3] }
    }

    /// How many lines a grid has.
    fn strokes(&self, key: &str) -> usize {
        self.numbers(key).len() / 3
    }

    /// Its texts from the left, line by line, with what the step reads or writes in brackets.
    fn lines(&self) -> String {
        Scene { panels: vec![self.0.clone()], ..Scene::default() }.transcript()
    }

    fn looks(&self, prefix: &str) -> Vec<Look> {
        self.all(prefix).iter().map(|item| item.look).collect()
    }
}

#[track_caller]
fn near(found: f64, wanted: f64, within: f64) {
    assert!((found - wanted).abs() <= within, "{found} is not {wanted}");
}

#[track_caller]
fn meet(one: Point, other: Point) {
    assert!((one.x - other.x).hypot(one.y - other.y) < 0.2, "{one:?} is not at {other:?}");
}

/// Where x lies, if the first of `ends` is 0 and the second 1.
fn share(x: f64, [zero, one]: [f64; 2]) -> f64 {
    (x - zero) / (one - zero)
}
