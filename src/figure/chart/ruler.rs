//! Where values lie along one axis of a chart, and where its ticks do.

use super::Spacing;
use crate::figure::Axis;
use crate::number::write;
use crate::text::{Rich, Role, filled};

impl Spacing {
    pub(super) fn admits(self, value: f64) -> bool {
        value.is_finite() && (value > 0.0 || !matches!(self, Self::Log(_)))
    }

    fn stretched(self, value: f64) -> f64 {
        if let Self::Log(base) = self { value.log2() / base.log2() } else { value }
    }

    /// A whole number in full, and any other to four digits.
    pub fn written(self, value: f64) -> String {
        match (self, value.abs()) {
            (Self::Named(names), _) => {
                names.get(value as usize).map_or(String::new(), |name| name.to_string())
            }
            (_, size) if size < 1e15 && size.fract() == 0.0 => write::signed(value),
            (_, size @ 1e-3..1e9) => write::real(value, (3.0 - size.log10().floor()).max(0.0) as usize),
            _ => write::signed(format!("{value:.3e}")),
        }
    }
}

pub struct Ruler {
    spacing: Spacing,
    /// After stretching, as the places of the ticks are.
    range: (f64, f64),
    ticks: Vec<(f64, Rich)>,
}

impl Ruler {
    /// With at most about `count` ticks.
    pub fn new(spacing: Spacing, values: impl Iterator<Item = f64>, count: usize) -> Self {
        let values = values.map(|value| spacing.stretched(value));
        let ends = values
            .fold(None, |ends, at| Some(ends.map_or((at, at), |(low, high)| (at.min(low), at.max(high)))));
        let (low, high) = ends.unwrap_or((0.0, 1.0));
        let plain = |text: &dyn ToString| Rich::sum(Role::Muted.of(text.to_string()));
        let slack = ((high - low) * 0.04).max(0.02);
        let Axis { range, ticks, .. } = match spacing {
            Spacing::Linear => Axis::ruled(low.min(0.0), high + 0.06 * high.max(1e-3), count, 0.0),
            Spacing::Close => Axis::ruled(low - slack, high + slack, count, 0.0),
            Spacing::Whole => Axis::ruled(low - 0.5, high + 0.5, count, 1.0),
            Spacing::Named(names) => Axis {
                ticks: names.iter().enumerate().map(|(at, name)| (at as f64, plain(name))).collect(),
                ..Axis::bare(-0.5, names.len() as f64 - 0.5)
            },
            Spacing::Log(base) => {
                // A short range is widened, so that it holds two ticks.
                let (low, high) =
                    if high - low < 2.0 { (low.floor(), high.floor() + 1.0) } else { (low, high) };
                let is_short = base.powf(low) >= 1e-4 && base.powf(high) < 7e4;
                let label = |power: i32| match is_short {
                    true => plain(&write::real(base.powi(power), 4)),
                    false => Rich::sum(filled("#^#", &[Role::Muted.of(base), Role::Muted.of(power)])),
                };
                let powers = ((low - slack).ceil() as i32..=(high + slack).floor() as i32)
                    .step_by(((high - low) / count as f64).ceil().max(1.0) as usize);
                Axis {
                    ticks: powers.map(|power| (power.into(), label(power))).collect(),
                    ..Axis::bare(low - slack, high + slack)
                }
            }
        };
        Self { spacing, range, ticks }
    }

    fn along(&self, stretched: f64) -> f64 {
        (stretched - self.range.0) / (self.range.1 - self.range.0)
    }

    /// From 0 at the start of the axis to 1 at its end.
    pub fn share(&self, value: f64) -> f64 {
        self.along(self.spacing.stretched(value))
    }

    /// Each with its share.
    pub fn ticks(&self) -> impl Iterator<Item = (f64, &Rich)> {
        self.ticks.iter().map(|(at, label)| (self.along(*at), label))
    }
}
