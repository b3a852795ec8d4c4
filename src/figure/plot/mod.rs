//! Curves, bars, points and arrows against one or two axes.

mod axis;
mod draw;
mod ink;

pub use axis::Axis;

use super::{Look, Stroke};
use crate::text::{Rich, Role, Spot};

type Place = (f64, f64);

#[derive(Default)]
pub struct Plot {
    pub x: Axis,
    pub y: Axis,
    /// In painting order. Of two labels that would touch, the later is left out.
    pub marks: Vec<Mark>,
    /// Its height where panels stand one above the other.
    pub height: f64,
    /// Whether a unit is as long on one axis as on the other.
    pub is_square: bool,
    /// For a view that closes in on the origin: see [`super::View::zoom`].
    pub zoom: Option<f64>,
}

pub enum Plotted {
    Line(Vec<Place>, Stroke),
    Arrow(Place, Place),
    /// An arrow that rises by so many pixels on its way.
    Hop(Place, Place, f64),
    /// Between two opposite corners.
    Area(Place, Place),
    /// Lines across such an area, at these distances from its first corner and from each other. Lines that
    /// are too close to tell apart, as at the distance 0, are left out.
    Grid(Place, Place, Place),
    /// Text in such an area, if it fits.
    Inside(Place, Place, Rich),
    Dot(Place),
    Label(Place, Rich, Side),
    /// A label that no line crosses. The first of the texts that has room stands by one of the places, at the
    /// first of the gaps that will do, in pixels.
    Beside(Vec<Place>, &'static [f64], Vec<Rich>),
}

/// Where a label stands, from its point.
#[derive(Clone, Copy)]
pub enum Side {
    Above,
    Below,
    /// Below, and left out where it would have to move aside from its point.
    Under,
    /// Under a label that is below.
    SecondBelow,
    Left,
    Right,
}

pub struct Mark {
    pub key: String,
    pub form: Plotted,
    pub role: Role,
    pub look: Look,
    pub fresh: bool,
    /// See [`super::Item::is_foreseen`].
    pub is_foreseen: bool,
    pub spot: Option<Spot>,
    /// See [`super::Item::stage`].
    pub stage: u8,
    /// How far it has come, along each axis.
    pub moved: Option<Place>,
}

impl Mark {
    pub fn look(&mut self, look: Look) -> &mut Self {
        self.look = look;
        self
    }

    pub fn fresh(&mut self, fresh: bool) -> &mut Self {
        self.fresh = fresh;
        self
    }

    pub fn stage(&mut self, stage: u8) -> &mut Self {
        self.stage = stage;
        self
    }
}

impl Plot {
    pub fn new(x: Axis, y: Axis, height: f64) -> Self {
        Self { x, y, height, ..Self::default() }
    }

    pub fn mark(&mut self, key: impl ToString, form: Plotted, role: Role) -> &mut Mark {
        let (key, look) = (key.to_string(), Look::Plain);
        self.marks.push_mut(Mark {
            key,
            form,
            role,
            look,
            fresh: false,
            is_foreseen: false,
            spot: None,
            stage: 0,
            moved: None,
        })
    }

    pub fn segment(&mut self, key: impl ToString, ends: [Place; 2], stroke: Stroke, role: Role) -> &mut Mark {
        self.mark(key, Plotted::Line(ends.into(), stroke), role)
    }

    /// The sides of an area, which hide nothing that is in it.
    pub fn outline(&mut self, key: impl ToString, [(x, y), (a, b)]: [Place; 2], stroke: Stroke, role: Role) {
        self.mark(key, Plotted::Line(vec![(x, y), (a, y), (a, b), (x, b), (x, y)], stroke), role);
    }

    pub fn label(&mut self, key: impl ToString, at: Place, text: Rich, side: Side, role: Role) -> &mut Mark {
        self.mark(format!("{} label", key.to_string()), Plotted::Label(at, text, side), role)
    }

    /// Names the line through `points`, wherever there is room close to it.
    pub fn name_line(&mut self, key: &str, points: Vec<Place>, text: Rich, role: Role) {
        self.mark(format!("{key} label"), Plotted::Beside(points, &[4.0], vec![text]), role);
    }

    /// Names the dot `at`, on any side, by the first of `names` for which there is room.
    pub fn name_dot(&mut self, key: &str, at: Place, names: Vec<Rich>, role: Role) {
        self.mark(format!("{key} label"), Plotted::Beside(vec![at], &[8.0, 14.0, 20.0, 26.0], names), role);
    }

    /// Gives the marks from number `first` on a freshness and a stage.
    pub fn made_since(&mut self, first: usize, fresh: bool, stage: u8) {
        self.marks[first..].iter_mut().for_each(|mark| _ = mark.fresh(fresh).stage(stage));
    }
}
