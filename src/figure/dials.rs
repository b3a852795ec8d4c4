//! One dial for each modulus, with a hand for each residue.

use super::scene::{digit_run, point};
use super::{Drawable, Drawing, Look, Point, Shape, Size, Stroke};
use crate::number::write;
use crate::text::Role;
use std::f64::consts::TAU;

pub struct Dials {
    pub dials: Vec<Dial>,
    /// The dial in use, which stays on show when not all fit.
    pub focus: Option<usize>,
}

pub struct Dial {
    pub modulus: u64,
    /// Each residue with its role, and whether this step found it.
    pub hands: Vec<(u64, Role, bool)>,
}

const PITCH: f64 = 124.0;
const RADIUS: f64 = 48.0;
/// More marks than this would merge into the rim.
const MAX_MARKS: u64 = 40;

impl Drawable for Dials {
    fn draw(&self, room: Size) -> Drawing {
        let shown = ((room.width / 0.8 / PITCH) as usize).clamp(1, self.dials.len().max(1));
        let first =
            self.focus.unwrap_or(0).saturating_sub(shown / 2).min(self.dials.len().saturating_sub(shown));
        let mut drawing = Drawing::new(shown as f64 * PITCH, self.stacked_height());
        for (index, Dial { modulus, hands }) in self.dials.iter().enumerate().skip(first).take(shown) {
            let centre = point((index as f64 - first as f64 + 0.5) * PITCH, 84.0);
            let at = |residue: u64, radius: f64| -> Point {
                let (sin, cos) = (TAU * residue as f64 / *modulus as f64).sin_cos();
                point(centre.x + radius * sin, centre.y - radius * cos)
            };
            if self.focus == Some(index) {
                drawing
                    .rectangle("focus", point(centre.x, 86.0), PITCH - 4.0, 170.0, Look::Faint)
                    .role(Role::Active);
            }
            let (title, is_long) =
                (format!("mod {}", write::shorten(&modulus.to_string(), 11)), *modulus > 10_000);
            drawing.number(
                format!("modulus {index}"),
                point(centre.x, 16.0),
                &title,
                (190.0 / title.chars().count() as f64).min(18.0),
                Role::Plain,
            );
            drawing.ring(format!("rim {index}"), centre, RADIUS);
            for residue in 0..if *modulus <= MAX_MARKS { *modulus } else { 1 } {
                drawing
                    .add(format!("mark {index} {residue}"), at(residue, RADIUS), Shape::Dot { radius: 2.5 })
                    .role(Role::Muted);
            }
            for (hand, &(residue, role, fresh)) in hands.iter().enumerate() {
                drawing
                    .line(
                        format!("hand {index} {hand}"),
                        centre,
                        at(residue, RADIUS - 14.0 + 6.0 * hand as f64),
                        Stroke::Flow,
                    )
                    .role(role)
                    .fresh(fresh);
                // Long residues do not fit under the dial, and the narration has them.
                if is_long {
                    continue;
                }
                let size = (54.0 / (modulus - 1).to_string().len() as f64).min(19.0);
                drawing
                    .number(
                        format!("residue {index} {hand}"),
                        point(
                            centre.x
                                + 38.0
                                    * (hand as f64
                                        - if hands.len() == 1 && role == Role::Active { 0.0 } else { 1.0 }),
                            154.0,
                        ),
                        residue,
                        size,
                        role,
                    )
                    .fresh(fresh);
            }
        }
        let ends = [(first > 0, 0.0), (first + shown < self.dials.len(), drawing.size.width)];
        for (_, x) in ends.into_iter().filter(|(has_more, _)| *has_more) {
            drawing.label(format!("more {x}"), point(x, 44.0), (vec![digit_run('…', Role::Muted)], 18.0));
        }
        drawing
    }

    fn stacked_height(&self) -> f64 {
        174.0
    }
}
