//! Figures. A lesson describes its step as one of a few kinds of plain data; each kind knows its
//! geometry, and turns into a [`Scene`] of shapes that the interface draws without knowing the kind.

mod bars;
mod branches;
pub mod chart;
mod circle;
mod columns;
mod dials;
mod drawing;
mod fractions;
mod gates;
mod layout;
mod motion;
mod network;
mod number_line;
mod plot;
mod route;
mod scene;
mod shelf;
mod strips;
mod table;
mod tiles;
mod tree;
mod window;
mod wiring;

pub use bars::Bars;
pub use branches::Branches;
pub use circle::{Circle, Fold};
pub use columns::{Cell, Columns, Link, Row};
pub use dials::{Dial, Dials};
pub use drawing::Drawing;
pub use fractions::{Fractions, Piece};
pub use gates::{Chain, FullAdder, Signal};
pub use layout::{Drawable, Figure, Room};
pub use motion::{Change, Entrance, Way};
pub use network::{Network, Node, Wire};
pub use number_line::NumberLine;
pub use plot::{Axis, Plot, Plotted, Side};
pub use route::{Listing, Order, Route, Signpost, Station};
pub use scene::{Anchor, Item, Look, Panel, Point, Scene, Shape, Size, Stroke, Travel, View};
pub use shelf::{Shelf, Shelved};
pub use strips::{Lane, Strip, Strips};
pub use table::{Entry, Table};
pub use tiles::{Cut, Tiles};
pub use tree::{Call, Tree};
pub use wiring::Wiring;
