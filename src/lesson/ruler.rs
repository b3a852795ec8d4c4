//! A stretch of the number line in b equal parts, of which a digit chooses one.

use crate::lesson::prelude::*;

/// More parts than this have no room for their digits.
const MOST_NUMBERED: u64 = 16;

/// It reaches from 0 to 1, between two heights.
pub struct Ruler {
    pub key: usize,
    pub b: u64,
    pub low: f64,
    pub top: f64,
}

impl Ruler {
    /// The ends of a digit's part.
    pub fn part(&self, digit: f64) -> [f64; 2] {
        [digit, digit + 1.0].map(|parts| parts / self.b as f64)
    }

    /// Draws it over what marks its parts.
    pub fn draw(&self, plot: &mut Plot) {
        let Self { key, b, low, top } = *self;
        plot.outline(format!("ruler {key}"), [(0.0, low), (1.0, top)], Stroke::Thin, Role::Muted);
        plot.mark(
            format!("cuts {key}"),
            Plotted::Grid((0.0, low), (1.0, top), (1.0 / b as f64, 0.0)),
            Role::Muted,
        );
        for digit in 0..if b <= MOST_NUMBERED { b } else { 0 } {
            let ([from, to], text) = (self.part(digit as f64), Rich::sum(Role::Plain.of(digit)));
            plot.mark(
                format!("digit {key} {digit}"),
                Plotted::Inside((from, low), (to, top), text),
                Role::Plain,
            );
        }
    }
}
