//! Measurements against two labelled axes, with a legend. Unlike a [`super::Plot`], a chart finds its
//! own ranges, and each of its points can be picked and read.

mod draw;
mod ruler;

use crate::text::Rich;

#[derive(Default)]
pub struct Chart {
    pub x: Scale,
    pub y: Scale,
    pub series: Vec<Series>,
    /// Places to draw a ring around.
    pub rings: Vec<(f64, f64)>,
}

#[derive(Default)]
pub struct Scale {
    pub label: Rich,
    pub spacing: Spacing,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Spacing {
    /// Zero is in its range.
    #[default]
    Linear,
    /// Linear, over just the range of the values.
    Close,
    /// Linear, with ticks at whole numbers.
    Whole,
    /// The whole numbers from 0, under these names.
    Named(&'static [&'static str]),
    /// Logarithmic, with ticks at the powers of this number.
    Log(f64),
}

pub struct Series {
    pub name: Rich,
    pub style: Style,
    /// Series with the same tone have the same colour and the same marker.
    pub tone: usize,
    /// In the order of x.
    pub points: Vec<(f64, f64)>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Style {
    /// A line with markers.
    Measured,
    /// A dashed line.
    Formula,
    /// A dashed line with markers.
    Published,
    Bars,
    /// A tree in which each call makes this many. x is the level and runs down, and y is its width.
    Calls(usize),
}

/// A point, by its series and its place in that.
pub type Pick = (usize, usize);

impl Scale {
    pub fn new(label: impl Into<Rich>, spacing: Spacing) -> Self {
        Self { label: label.into(), spacing }
    }
}

impl Chart {
    /// Leaves out the points that the axes have no place for, and a series that then has none.
    pub fn add(&mut self, name: Rich, style: Style, tone: usize, mut points: Vec<(f64, f64)>) {
        points.retain(|&(x, y)| self.x.spacing.admits(x) && self.y.spacing.admits(y));
        if !points.is_empty() {
            self.series.push(Series { name, style, tone, points });
        }
    }

    pub fn point(&self, (series, index): Pick) -> Option<(f64, f64)> {
        self.series.get(series)?.points.get(index).copied()
    }

    /// The pick so many points along its series, and so many series further, at the nearest x.
    pub fn moved(&self, pick: Option<Pick>, along: isize, across: isize) -> Option<Pick> {
        let Some((pick, (x, _))) = pick.and_then(|pick| Some((pick, self.point(pick)?))) else {
            return self.point((0, 0)).map(|_| (0, 0));
        };
        let series = (pick.0 as isize + across).rem_euclid(self.series.len() as isize) as usize;
        let points = &self.series[series].points;
        let nearest = points.partition_point(|point| point.0 < x).min(points.len() - 1);
        Some((series, nearest.saturating_add_signed(along).min(points.len() - 1)))
    }

    /// A row for each x, with each series' value there if it has one.
    pub fn table(&self) -> Vec<(f64, Vec<Option<f64>>)> {
        let mut places: Vec<f64> =
            self.series.iter().flat_map(|series| &series.points).map(|point| point.0).collect();
        places.sort_by(f64::total_cmp);
        places.dedup();
        let value = |series: &Series, x| series.points.iter().find(|point| point.0 == x).map(|point| point.1);
        places.into_iter().map(|x| (x, self.series.iter().map(|series| value(series, x)).collect())).collect()
    }

    /// The table with every digit of its values, and with decimal points in every language.
    pub fn csv(&self) -> String {
        let quoted = |text: &Rich| format!("\"{}\"", text.to_string().replace('"', "\"\""));
        let names = [&self.x.label].into_iter().chain(self.series.iter().map(|series| &series.name));
        let mut lines = vec![names.map(quoted).collect::<Vec<_>>()];
        for (x, values) in self.table() {
            let x = if matches!(self.x.spacing, Spacing::Named(_)) {
                self.x.spacing.written(x)
            } else {
                x.to_string()
            };
            lines.push(
                [x].into_iter()
                    .chain(values.iter().map(|y| y.map_or(String::new(), |y| y.to_string())))
                    .collect(),
            );
        }
        lines.iter().map(|line| line.join(",") + "\r\n").collect()
    }
}
