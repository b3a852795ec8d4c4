//! Where a plot's lines run, so that a label can keep clear of them.

use super::{Mark, Place, Plotted};
use crate::figure::scene::point;
use crate::figure::{Look, Point, Size};

/// Points this far apart stand for a line.
const PITCH: f64 = 2.0;
/// A label keeps this far from the middle of a line.
const CLEARANCE: f64 = 2.5;
/// The way from a point to its label, the best first. A line that falls has room at the first two.
const WAYS: [(f64, f64); 8] =
    [(-1.0, 1.0), (1.0, -1.0), (0.0, 1.0), (0.0, -1.0), (1.0, 1.0), (-1.0, -1.0), (-1.0, 0.0), (1.0, 0.0)];

pub(super) struct Ink(Vec<Point>);

impl Ink {
    /// Areas and faint lines may be written over.
    pub fn of(marks: &[Mark], place: &dyn Fn(Place) -> Point) -> Self {
        let courses = marks.iter().filter(|mark| mark.look != Look::Faint).map(|it| course(&it.form, place));
        Self(courses.flat_map(|course| dotted(&course)).collect())
    }

    /// The centres of the boxes of this size that stand `gap` from `anchor`, and touch no line.
    pub fn places_beside(&self, anchor: Point, gap: f64, size: Size) -> impl Iterator<Item = Point> {
        let half = point(size.width / 2.0, size.height / 2.0);
        let centres = WAYS.map(|(x, y)| point(anchor.x + x * (half.x + gap), anchor.y + y * (half.y + gap)));
        centres.into_iter().filter(move |centre| {
            let is_within = |at: &Point| {
                (at.x - centre.x).abs() < half.x + CLEARANCE && (at.y - centre.y).abs() < half.y + CLEARANCE
            };
            !self.0.iter().any(is_within)
        })
    }
}

/// The corners of a line that runs nearly as the mark does.
fn course(form: &Plotted, place: &dyn Fn(Place) -> Point) -> Vec<Point> {
    match *form {
        Plotted::Line(ref points, _) => points.iter().copied().map(place).collect(),
        Plotted::Arrow(from, to) => vec![place(from), place(to)],
        Plotted::Hop(from, to, height) => {
            let arch = |t: f64| {
                let at = between(place(from), place(to), t);
                point(at.x, at.y - 4.0 * height * t * (1.0 - t))
            };
            [0.0, 0.25, 0.5, 0.75, 1.0].map(arch).into()
        }
        Plotted::Dot(at) => {
            let Point { x, y } = place(at);
            [(-4.0, -4.0), (4.0, -4.0), (4.0, 4.0), (-4.0, 4.0)].map(|(dx, dy)| point(x + dx, y + dy)).into()
        }
        _ => Vec::new(),
    }
}

fn dotted(course: &[Point]) -> Vec<Point> {
    let dots = |&[from, to]: &[Point; 2]| {
        let count = ((to.x - from.x).hypot(to.y - from.y) / PITCH) as u32 + 1;
        (0..=count).map(move |index| between(from, to, f64::from(index) / f64::from(count)))
    };
    course.array_windows().flat_map(dots).collect()
}

fn between(from: Point, to: Point, share: f64) -> Point {
    point(from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share)
}
