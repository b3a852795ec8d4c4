//! Lines of fractions, whose numerators and denominators are products with factors that can be struck out.

use super::scene::{point, width_of};
use super::{Anchor, Drawable, Drawing, Entry, Look, Shape, Size, Stroke};
use crate::text::Math;

pub struct Fractions(pub Vec<Vec<Piece>>);

pub enum Piece {
    Sign(char),
    Over(Vec<Entry>, Vec<Entry>),
}

const TYPE_SIZE: f64 = 26.0;
const LINE_HEIGHT: f64 = 96.0;
const SIGN_WIDTH: f64 = 40.0;
const GAP: f64 = 26.0;

fn product_width(factors: &[Entry], characters: usize) -> f64 {
    factors.iter().map(|factor| width_of(&factor.text.shortened(characters), TYPE_SIZE) + GAP).sum::<f64>()
        - GAP
}

impl Piece {
    fn width(&self, characters: usize) -> f64 {
        match self {
            Self::Sign(_) => SIGN_WIDTH,
            Self::Over(top, bottom) => {
                product_width(top, characters).max(product_width(bottom, characters)) + 20.0
            }
        }
    }
}

impl Drawable for Fractions {
    fn draw(&self, room: Size) -> Drawing {
        let widest = |characters| {
            self.0
                .iter()
                .map(|line| line.iter().map(|piece| piece.width(characters)).sum::<f64>())
                .fold(1.0, f64::max)
        };
        let characters =
            [99, 13, 9].into_iter().find(|&characters| widest(characters) * 0.6 < room.width).unwrap_or(5);
        let mut drawing =
            Drawing::new(widest(characters).max(room.width / 1.2), LINE_HEIGHT * self.0.len().max(3) as f64);
        let left = (drawing.size.width - widest(characters)) / 2.0;
        for (line, pieces) in self.0.iter().enumerate() {
            let (mut x, y) = (left, (line as f64 + 0.5) * LINE_HEIGHT);
            for (index, piece) in pieces.iter().enumerate() {
                let (key, width) = (format!("{line} {index}"), piece.width(characters));
                match piece {
                    Piece::Sign(sign) => {
                        _ = drawing.text(
                            key,
                            point(x + width / 2.0, y),
                            &Math::Operator(*sign).into(),
                            TYPE_SIZE,
                            Anchor::Middle,
                        )
                    }
                    Piece::Over(top, bottom) => {
                        drawing.line(
                            format!("{key} bar"),
                            point(x + 2.0, y),
                            point(x + width - 2.0, y),
                            Stroke::Rule,
                        );
                        for (side, factors, y) in [("top", top, y - 22.0), ("bottom", bottom, y + 22.0)] {
                            draw_product(
                                &mut drawing,
                                &format!("{key} {side}"),
                                factors,
                                (x + width / 2.0, y),
                                characters,
                            );
                        }
                    }
                }
                x += width;
            }
        }
        drawing.spare = drawing.size.height - LINE_HEIGHT * self.0.len() as f64;
        drawing
    }

    fn stacked_height(&self) -> f64 {
        0.7 * LINE_HEIGHT * self.0.len().max(3) as f64
    }
}

fn draw_product(
    drawing: &mut Drawing,
    key: &str,
    factors: &[Entry],
    (middle, y): (f64, f64),
    characters: usize,
) {
    let mut x = middle - product_width(factors, characters) / 2.0;
    for (index, factor) in factors.iter().enumerate() {
        let runs = factor.text.shortened(characters);
        let width = width_of(&runs, TYPE_SIZE);
        let at = point(x + width / 2.0, y);
        if index > 0 {
            drawing.add(format!("{key} dot {index}"), point(x - GAP / 2.0, y), Shape::Dot { radius: 2.0 });
        }
        if matches!(factor.look, Look::Lit | Look::Current | Look::Finished) {
            drawing.rectangle(format!("{key} box {index}"), at, width + 12.0, 34.0, factor.look);
        }
        let item = drawing.add(
            format!("{key} {index} {}", factor.text),
            at,
            Shape::Text { runs, size: TYPE_SIZE, anchor: Anchor::Middle },
        );
        item.look(factor.look).fresh(factor.fresh).spot = factor.spot.clone();
        x += width + GAP;
    }
}
