//! A tree of boxes, level by level, in which every node of a level has as many children.

use super::scene::{digit_run, point, width_of};
use super::{Anchor, Drawable, Drawing, Entry, Look, Shape, Size, Stroke};
use crate::text::{Rich, Role, Run};

/// The levels from the root down. Each is a whole multiple of the one above.
pub struct Branches(pub Vec<Vec<Entry>>);

const MIN_TYPE: f64 = 12.0;

impl Drawable for Branches {
    fn draw(&self, room: Size) -> Drawing {
        let pitch = (room.height / self.0.len() as f64).min(70.0);
        let height = (0.62 * pitch).min(36.0);
        let mut drawing = Drawing::new(room.width, pitch * (self.0.len() - 1) as f64 + height + 4.0);
        let centre = |level: usize, index: usize| {
            point(
                room.width * (index as f64 + 0.5) / self.0[level].len() as f64,
                2.0 + height / 2.0 + level as f64 * pitch,
            )
        };
        for (level, nodes) in self.0.iter().enumerate() {
            let slot = room.width / nodes.len() as f64;
            for (index, node) in nodes.iter().enumerate() {
                let (at, key) = (centre(level, index), format!("{level} {index}"));
                let parent =
                    (level > 0).then(|| centre(level - 1, index * self.0[level - 1].len() / nodes.len()));
                if let Some(parent) = parent {
                    let stroke = if node.look == Look::Faint { Stroke::Dashed } else { Stroke::Thin };
                    drawing
                        .line(
                            format!("edge {key}"),
                            point(parent.x, parent.y + height / 2.0),
                            point(at.x, at.y - height / 2.0),
                            stroke,
                        )
                        .role(Role::Muted);
                }
                let fits = abridged(&node.text, slot - 10.0);
                let size = fits.as_ref().map_or(0.0, |runs| {
                    ((slot - 10.0) / width_of(runs, 1.0).max(0.1)).min(0.55 * height).max(MIN_TYPE)
                });
                let width = fits
                    .as_ref()
                    .map_or(0.0, |runs| width_of(runs, size) + 16.0)
                    .max(30.0)
                    .min((0.92 * slot).max(slot - 5.0));
                drawing.rectangle(format!("box {key}"), at, width, height, node.look);
                if let Some(runs) = fits.filter(|runs| !runs.is_empty()) {
                    let item = drawing.add(
                        format!("{key} {}", node.text),
                        at,
                        Shape::Text { runs, size, anchor: Anchor::Middle },
                    );
                    item.role(node.role).fresh(node.fresh).from =
                        parent.filter(|_| node.look == Look::Current);
                }
            }
        }
        drawing
    }

    fn stacked_height(&self) -> f64 {
        48.0 * self.0.len() as f64
    }
}

/// The fullest spelling that fits: with shorter numbers, or else only its beginning.
fn abridged(text: &Rich, width: f64) -> Option<Vec<Run>> {
    let fits = |runs: &Vec<Run>| width_of(runs, MIN_TYPE) < width;
    [99, 13, 9, 5].into_iter().map(|characters| text.shortened(characters)).find(fits).or_else(|| {
        let mut words = Vec::new();
        for run in text.shortened(5) {
            words.extend(
                run.text.split_inclusive(' ').map(|word| Run { text: word.to_owned(), ..run.clone() }),
            );
        }
        (1..words.len())
            .rev()
            .map(|count| [&words[..count], &[digit_run('…', Role::Muted)]].concat())
            .find(fits)
    })
}
