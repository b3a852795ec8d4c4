//! Figures. A lesson describes its step as one of a few kinds of plain data; each kind knows its
//! geometry, and turns into a [`Scene`] of shapes that the interface draws without knowing the kind.

mod bars;
mod circle;
mod columns;
mod layout;
mod network;
mod number_line;
mod scene;
mod tree;

pub use bars::Bars;
pub use circle::Circle;
pub use columns::{Cell, Columns, Link, Row};
pub use layout::{Figure, Kind, Room};
pub use network::{Network, Node, Wire};
pub use number_line::NumberLine;
pub use scene::{Anchor, Drawing, Item, Look, Panel, Point, Scene, Shape, Size, Stroke};
pub use tree::{Call, Tree};
