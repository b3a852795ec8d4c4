use crate::number::write;
use crate::text::{Rich, Role};

#[derive(Default)]
pub struct Axis {
    pub range: (f64, f64),
    /// Where it has none, there is no line either.
    pub ticks: Vec<(f64, Rich)>,
    pub label: Rich,
}

impl Axis {
    pub fn bare(low: f64, high: f64) -> Self {
        Self { range: (low, high), ..Self::default() }
    }

    /// With ticks at about `count` round numbers, no closer than `finest`.
    pub fn ruled(low: f64, high: f64, count: usize, finest: f64) -> Self {
        let rough = ((high - low) / count as f64).max(finest).max(1e-9);
        let unit = 10f64.powf(rough.log10().floor());
        let pitch = [1.0, 2.0, 5.0, 10.0]
            .map(|times| times * unit)
            .into_iter()
            .find(|pitch| *pitch >= rough * 0.999)
            .unwrap_or(rough);
        let written = |at: f64| {
            if at.abs() >= 1e6 {
                write::signed(format!("{at:.1e}")).replace(".0e", "e")
            } else {
                write::real(at, 6)
            }
        };
        let ticks = (0..=count)
            .map(|index| ((low / pitch).ceil() + index as f64) * pitch)
            .filter(|at| *at <= high + pitch * 1e-6);
        Self {
            ticks: ticks.map(|at| (at, Rich::sum(Role::Muted.of(written(at))))).collect(),
            ..Self::bare(low, high)
        }
    }

    pub fn labelled(self, label: impl Into<Rich>) -> Self {
        Self { label: label.into(), ..self }
    }

    pub(super) fn share(&self, value: f64) -> f64 {
        let share = (value - self.range.0) / (self.range.1 - self.range.0);
        if share.is_finite() { share.clamp(0.0, 1.0) } else { 0.5 }
    }
}
