//! Squares cut from a rectangle, again and again from what is left.

use super::drawing::{INSET, fitted};
use super::scene::point;
use super::{Drawable, Drawing, Look, Point, Shape, Size, Stroke};
use crate::text::{Rich, Role, formula};

pub struct Tiles {
    /// The sides of the rectangle before the first cut.
    pub whole: Rich,
    pub cuts: Vec<Cut>,
    /// The shorter side of what is left over the longer, if anything is left.
    pub left: Option<f64>,
    /// Whether the last round is what this step did.
    pub fresh: bool,
}

/// One round of cuts.
pub struct Cut {
    pub key: usize,
    /// The sides of the rectangle that it is made in.
    pub whole: Rich,
    pub count: usize,
    /// The count as it is written.
    pub times: Rich,
    pub side: Rich,
}

/// Of more squares than this, only the first two and the last are drawn, and a gap for the others.
const MOST_SQUARES: usize = 8;
/// The width of that gap, and of the whole row then, in squares.
const GAP: f64 = 2.0;
const SHORTENED: f64 = GAP + 3.0;
/// Earlier rounds are left out if the latest squares would be a smaller share of the width than this.
const LEAST_SIDE: f64 = 1.0 / 54.0;
const HEADING: f64 = 26.0;
const FOOTING: f64 = 20.0;

impl Cut {
    /// The lengths of its pieces, in squares.
    fn pieces(&self) -> Vec<f64> {
        if self.count > MOST_SQUARES { vec![1.0, 1.0, GAP, 1.0] } else { vec![1.0; self.count] }
    }
}

impl Tiles {
    /// Whether what is left is so thin that it is drawn too thick.
    fn is_broken(&self) -> bool {
        self.left.is_some_and(|ratio| ratio * (MOST_SQUARES + 1) as f64 <= 1.0)
    }

    /// The rounds that fit, and the shorter side of the first one's rectangle over the longer, as drawn.
    fn shown(&self) -> (&[Cut], f64) {
        let mut ratio = if self.is_broken() { 1.0 / (SHORTENED + 0.5) } else { self.left.unwrap_or(0.0) };
        let (mut first, mut side) = (self.cuts.len(), 1.0);
        while first > 0 {
            let outer = 1.0 / (self.cuts[first - 1].pieces().iter().sum::<f64>() + ratio).max(1.0);
            if side * outer < LEAST_SIDE {
                break;
            }
            (first, side, ratio) = (first - 1, side * outer, outer);
        }
        (&self.cuts[first..], ratio)
    }
}

impl Drawable for Tiles {
    fn draw(&self, room: Size) -> Drawing {
        let (cuts, ratio) = self.shown();
        let long = (room.width - 4.0).min((room.height - HEADING - FOOTING) / ratio.max(0.01));
        let (mut corner, mut left) = ([2.0, HEADING], [long, (long * ratio).max(0.01)]);
        let mut drawing = Drawing::new(long + 4.0, HEADING + left[1] + FOOTING);
        let centre =
            |corner: [f64; 2], size: [f64; 2]| point(corner[0] + size[0] / 2.0, corner[1] + size[1] / 2.0);
        drawing.rectangle("whole", centre(corner, left), left[0], left[1], Look::Faint);
        write(
            "sides",
            point(long / 2.0, 10.0),
            cuts.first().map_or(&self.whole, |cut| &cut.whole),
            [long, 26.0],
            &mut drawing,
        );
        for (round, cut) in cuts.iter().enumerate() {
            let (along, is_last, first) = (round % 2, round + 1 == cuts.len(), drawing.items.len());
            let look = if !is_last {
                Look::Plain
            } else if self.fresh {
                Look::Current
            } else {
                Look::Finished
            };
            for (piece, squares) in cut.pieces().into_iter().enumerate() {
                let (mut size, key) = ([left[1 - along]; 2], format!("{} {piece}", cut.key));
                size[along] *= squares;
                if squares == GAP {
                    let dots = Rich::from(formula("⋯"));
                    let text =
                        if fitted(&cut.times, 0.85 * size[0], 24.0).is_some() { &cut.times } else { &dots };
                    write(&format!("{key} gap"), centre(corner, size), text, size, &mut drawing);
                } else {
                    drawing.rectangle(&key, centre(corner, size), size[0], size[1], look);
                    write(&format!("{key} side"), centre(corner, size), &cut.side, size, &mut drawing);
                }
                (corner[along], left[along]) =
                    (corner[along] + size[along], (left[along] - size[along]).max(0.0));
            }
            // The latest squares may be too small to hold their side, which is then written under them.
            if is_last && drawing.items[first..].iter().all(|item| item.card().is_none()) {
                let at = point(corner[0], drawing.size.height - FOOTING / 2.0);
                write(&format!("{} under", cut.key), at, &cut.side, [long, FOOTING + 2.0], &mut drawing);
            }
            drawing.items[first..].iter_mut().for_each(|item| _ = item.fresh(is_last && self.fresh));
        }
        if self.is_broken() {
            // The zigzag of a drawing that is not to scale.
            let (across, is_level) = (left[1 - cuts.len() % 2] / 4.0, cuts.len() % 2 == 0);
            let leg = |along: f64, across: f64| {
                if is_level { format!("l{along:.1} {across:.1}") } else { format!("l{across:.1} {along:.1}") }
            };
            let data = format!("M0 0{}", (leg(5.0, across) + &leg(-5.0, across)).repeat(2));
            let start = centre(corner, if is_level { [left[0], 0.0] } else { [0.0, left[1]] });
            drawing
                .add("break", start, Shape::Path { data, stroke: Stroke::Thin })
                .role(Role::Muted)
                .fresh(self.fresh && !cuts.is_empty());
        }
        drawing
    }

    fn stacked_height(&self) -> f64 {
        200.0
    }
}

/// Text in the middle of an area, if it is legible there.
fn write(key: &str, at: Point, text: &Rich, [width, height]: [f64; 2], drawing: &mut Drawing) {
    if let Some(text) =
        fitted(text, (0.85 * width).min(width - INSET), (0.7 * height).min(24.0)).filter(|_| height >= 16.0)
    {
        drawing.label(key, at, text);
    }
}
