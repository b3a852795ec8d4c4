//! Shares the room among the panels of a figure.

use super::scene::point;
use super::{Drawing, Look, Panel, Point, Route, Scene, Signpost, Size, Stroke};
use crate::text::{Rich, Role};

/// A kind of figure, such as digit columns or a call tree.
pub trait Drawable {
    /// Draws what will be legible in `room` pixels. The drawing is then scaled to fit.
    fn draw(&self, room: Size) -> Drawing;

    /// Its greatest height where panels stand one above the other.
    fn stacked_height(&self) -> f64;
}

pub enum Figure {
    Panel {
        key: &'static str,
        title: Rich,
        kind: Box<dyn Drawable>,
        /// Whether all of it could answer a later question.
        is_foreseen: bool,
    },
    /// Two figures side by side, and the share of the first.
    Beside(Box<[Figure; 2]>, f64),
    Above(Box<[Figure; 2]>, f64),
    /// A map, as high as it needs to be, above a figure.
    Mapped(Box<[Figure; 2]>, Signpost),
    /// With the key of the panel that the step is about.
    Featuring(Box<Figure>, &'static str),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Room {
    Fixed(Size),
    /// This wide and as high as need be, with the panels one above the other.
    Stacked(f64),
    /// This size if the figure is legible in it. Otherwise it is higher, and is seen through a window of this size.
    Window(Size),
    /// The same for a figure so plain that it leaves nothing out in a low room.
    Snug(Size),
}

const MARGIN: f64 = 10.0;
const TITLE_HEIGHT: f64 = 26.0;
const TITLE_SIZE: f64 = 15.0;
/// In less room than this, panels that share it would have to leave too much out.
const LEAST_SHARED: Size = Size { width: 560.0, height: 370.0 };
/// The height that figures are drawn for.
const USUAL_HEIGHT: f64 = 430.0;
const LEAST_TYPE: f64 = 9.0;
const LEAST_SNUG_TYPE: f64 = 10.0;

impl Figure {
    pub fn new(key: &'static str, kind: impl Drawable + 'static) -> Self {
        Self::titled(key, Rich::default(), kind)
    }

    pub fn titled(key: &'static str, title: Rich, kind: impl Drawable + 'static) -> Self {
        Self::Panel { key, title, kind: Box::new(kind), is_foreseen: false }
    }

    /// A panel to put beside or below a figure, which has its room while questions are open.
    pub fn foreseen(key: &'static str, kind: impl Drawable + 'static) -> Self {
        Self::Panel { key, title: Rich::default(), kind: Box::new(kind), is_foreseen: true }
    }

    pub fn without_foresight(self) -> Self {
        let shared = |pair: Box<[Self; 2]>, share, join: fn(Self, f64, Self) -> Self| match pair
            .map(Self::without_foresight)
        {
            [first, Self::Panel { is_foreseen: true, .. }] => first,
            [first, second] => join(first, share, second),
        };
        match self {
            Self::Panel { .. } => self,
            Self::Beside(pair, share) => shared(pair, share, Self::beside),
            Self::Above(pair, share) => shared(pair, share, Self::above),
            Self::Mapped(pair, signpost) => Self::Mapped(pair.map(Self::without_foresight).into(), signpost),
            Self::Featuring(figure, key) => figure.without_foresight().featuring(key),
        }
    }

    pub fn beside(self, share: f64, other: Self) -> Self {
        Self::Beside([self, other].into(), share)
    }

    pub fn above(self, share: f64, other: Self) -> Self {
        Self::Above([self, other].into(), share)
    }

    pub fn under(self, route: Route) -> Self {
        let signpost = route.signpost();
        Self::Mapped([Self::new("route", route), self].into(), signpost)
    }

    /// Where not all panels are in view, this one is. Otherwise that is the first in which something is written.
    pub fn featuring(self, key: &'static str) -> Self {
        Self::Featuring(self.into(), key)
    }

    /// The first panel alone, but for a map.
    pub fn main(self) -> Self {
        match self {
            Self::Panel { key, kind, is_foreseen, .. } => {
                Self::Panel { key, kind, is_foreseen, title: Rich::default() }
            }
            Self::Beside(pair, _) | Self::Above(pair, _) => {
                let [first, _] = *pair;
                first.main()
            }
            Self::Mapped(pair, _) => {
                let [_, figure] = *pair;
                figure.main()
            }
            Self::Featuring(figure, _) => figure.main(),
        }
    }

    /// What stands for its map, if it has one.
    pub fn signpost(&self) -> Option<&Signpost> {
        match self {
            Self::Mapped(_, signpost) => Some(signpost),
            Self::Featuring(figure, _) => figure.signpost(),
            _ => None,
        }
    }

    pub fn scene(&self, room: Room) -> Scene {
        let mut scene = Scene::default();
        match room {
            Room::Fixed(size) => {
                scene.size = size;
                // A large screen shows the same picture larger, not more of it.
                let zoom = (size.width / 860.0).min(size.height / 470.0).max(1.0);
                self.fill(
                    Point::default(),
                    Size { width: size.width / zoom, height: size.height / zoom },
                    &mut scene,
                );
                for panel in &mut scene.panels {
                    panel.origin = point(panel.origin.x * zoom, panel.origin.y * zoom);
                    panel.scale *= zoom;
                }
            }
            Room::Stacked(width) => {
                scene.size.width = width;
                self.stack(&mut scene);
            }
            Room::Snug(size) => {
                let is_wide_enough = size.width >= LEAST_SHARED.width || !self.is_parted();
                return is_wide_enough
                    .then(|| self.scene(Room::Fixed(size)))
                    .filter(|scene| scene.smallest_type() >= LEAST_SNUG_TYPE)
                    .unwrap_or_else(|| self.scene(Room::Window(size)));
            }
            Room::Window(Size { width, height }) => {
                let heights =
                    [Some(height), (height < USUAL_HEIGHT).then_some(USUAL_HEIGHT)].into_iter().flatten();
                let is_alone = matches!(self, Self::Panel { .. });
                return heights
                    .filter(|&height| {
                        width >= LEAST_SHARED.width && (is_alone || height >= LEAST_SHARED.height)
                    })
                    .map(|height| self.scene(Room::Fixed(Size { width, height })))
                    .find(|scene| scene.smallest_type() >= LEAST_TYPE)
                    .unwrap_or_else(|| self.scene(Room::Stacked(width)));
            }
        }
        scene
    }

    /// Whether some panels stand side by side.
    fn is_parted(&self) -> bool {
        matches!(self, Self::Beside(..))
            || matches!(self, Self::Above(pair, _) if pair.iter().any(Self::is_parted))
    }

    fn fill(&self, corner: Point, size: Size, scene: &mut Scene) {
        match self {
            Self::Panel { .. } => {
                self.place(corner, size, true, scene);
            }
            Self::Beside(pair, share) => {
                let width = size.width * share;
                pair[0].fill(corner, Size { width, ..size }, scene);
                let next = point(corner.x + width, corner.y);
                divide(next, point(0.0, size.height), scene);
                pair[1].fill(next, Size { width: size.width - width, ..size }, scene);
            }
            Self::Above(pair, share) => {
                let height = size.height * share;
                pair[0].fill(corner, Size { height, ..size }, scene);
                let next = point(corner.x, corner.y + height);
                divide(next, point(size.width, 0.0), scene);
                pair[1].fill(next, Size { height: size.height - height, ..size }, scene);
            }
            Self::Mapped(pair, _) => {
                let height = pair[0].place(corner, size, false, scene) - MARGIN;
                let rest = Size { height: size.height - height, ..size };
                pair[1].fill(point(corner.x, corner.y + height), rest, scene);
            }
            Self::Featuring(figure, key) => {
                scene.featured = Some(key);
                figure.fill(corner, size, scene);
            }
        }
    }

    fn stack(&self, scene: &mut Scene) {
        match self {
            Self::Panel { kind, .. } => {
                let (corner, width) = (point(0.0, scene.size.height), scene.size.width);
                if corner.y > 0.0 {
                    divide(corner, point(width, 0.0), scene);
                }
                let height = kind.stacked_height() + TITLE_HEIGHT + 2.0 * MARGIN;
                scene.size.height += self.place(corner, Size { width, height }, false, scene);
            }
            Self::Beside(pair, _) | Self::Above(pair, _) | Self::Mapped(pair, _) => {
                pair.iter().for_each(|figure| figure.stack(scene))
            }
            Self::Featuring(figure, key) => {
                scene.featured = Some(key);
                figure.stack(scene);
            }
        }
    }

    /// Puts a panel in its slot, and gives the height that it took.
    fn place(&self, corner: Point, slot: Size, centred: bool, scene: &mut Scene) -> f64 {
        const MAX_SCALE: f64 = 1.5;
        let Self::Panel { key, title, kind, .. } = self else { return 0.0 };
        let top = MARGIN + if title.is_empty() { 0.0 } else { TITLE_HEIGHT };
        let room = Size {
            width: (slot.width - 2.0 * MARGIN).max(1.0),
            height: (slot.height - top - MARGIN).max(1.0),
        };
        let mut heading = Drawing::new(room.width, TITLE_HEIGHT);
        heading
            .caption("title", TITLE_SIZE / 2.0 + 2.0, title, TITLE_SIZE)
            .map(|item| item.role(Role::Muted));
        let origin = point(corner.x + MARGIN, corner.y + MARGIN);
        scene.panels.push(Panel::new(format!("{key} title"), origin, 1.0, heading));

        let drawing = kind.draw(room);
        let (size, spare) = (drawing.size, drawing.spare);
        let scale = (room.width / size.width).min(room.height / size.height).min(MAX_SCALE);
        let slack = if centred { (room.height - size.height * scale) / 2.0 } else { 0.0 };
        let origin = point(corner.x + (slot.width - size.width * scale) / 2.0, corner.y + top + slack);
        scene.panels.push(Panel::new(key, origin, scale, drawing));
        top + (size.height - spare) * scale + MARGIN
    }
}

/// A thin line from `corner` along `extent`, short of both ends.
fn divide(corner: Point, extent: Point, scene: &mut Scene) {
    let inset = |length: f64| length.min(1.5 * MARGIN);
    let (from, mut line) = (point(inset(extent.x), inset(extent.y)), Drawing::default());
    line.line("line", from, point(extent.x - from.x, extent.y - from.y), Stroke::Thin).look(Look::Faint);
    scene.panels.push(Panel::new(format!("divider {}", scene.panels.len()), corner, 1.0, line));
}
