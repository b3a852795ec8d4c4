use super::ruler::Ruler;
use super::{Chart, Pick, Series, Style};
use crate::figure::scene::{point, width_of};
use crate::figure::{Anchor, Drawing, Look, Panel, Point, Scene, Shape, Stroke};
use crate::text::{Rich, Role};

const TYPE_SIZE: f64 = 14.0;
const LEGEND_LINE: f64 = 24.0;
const SAMPLE_WIDTH: f64 = 30.0;
const MARGIN: f64 = 12.0;
/// Calls narrower than this are drawn as one strip.
const LEAST_CALL: f64 = 3.0;

/// Five colours and seven markers pair up in 35 ways, and a marker alone tells any seven series apart.
const ROLES: [Role; 5] = [Role::U, Role::V, Role::Result, Role::Active, Role::Plain];
const MARKERS: [&str; 7] = [
    "m-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0",
    "m-3.2-3.2h6.4v6.4h-6.4z",
    "m0-4.4l4.2 7.4h-8.4z",
    "m0-4.6l4.6 4.6-4.6 4.6-4.6-4.6z",
    "m-3.6-3.6l7.2 7.2m0-7.2l-7.2 7.2",
    "m0 4.4l4.2-7.4h-8.4z",
    "m-4.8 0h9.6m-4.8-4.8v9.6",
];
const RING: &str = "m-9 0a9 9 0 1 0 18 0a9 9 0 1 0-18 0";

/// The rectangle between the axes.
struct Frame {
    across: Ruler,
    up: Ruler,
    /// Whether x runs down the side.
    is_turned: bool,
    left: f64,
    right: f64,
    top: f64,
    bottom: f64,
}

impl Frame {
    fn new(chart: &Chart, width: f64) -> Self {
        let is_turned = chart.series.iter().any(|series| matches!(series.style, Style::Calls(_)));
        let points = || chart.series.iter().flat_map(|series| &series.points);
        let x = |count| Ruler::new(chart.x.spacing, points().map(|point| point.0), count);
        let y = |count| Ruler::new(chart.y.spacing, points().map(|point| point.1), count);
        let columns = (width / 84.0) as usize;
        let (across, up) = if is_turned { (y(columns), x(12)) } else { (x(columns), y(8)) };
        let labels = up.ticks().map(|(_, label)| width_of(&label.runs(), TYPE_SIZE)).fold(0.0, f64::max);
        let bottom = (0.5 * width).clamp(260.0, 350.0);
        Self {
            across,
            up,
            is_turned,
            left: MARGIN + labels + 8.0,
            right: width - 2.0 * MARGIN,
            top: 36.0,
            bottom,
        }
    }

    fn x(&self, share: f64) -> f64 {
        self.left + share * (self.right - self.left)
    }

    fn y(&self, share: f64) -> f64 {
        self.bottom - if self.is_turned { 1.0 - share } else { share } * (self.bottom - self.top)
    }

    fn place(&self, (x, y): (f64, f64)) -> Point {
        let (across, up) = if self.is_turned { (y, x) } else { (x, y) };
        point(self.x(self.across.share(across)), self.y(self.up.share(up)))
    }
}

impl Series {
    fn role(&self) -> Role {
        ROLES[self.tone % ROLES.len()]
    }
}

fn path(drawing: &mut Drawing, key: String, data: String, stroke: Stroke, role: Role) {
    drawing.add(key, Point::default(), Shape::Path { data, stroke }).role(role);
}

fn stamped(mark: &str, at: Point) -> String {
    format!("M{:.1} {:.1}{mark}", at.x, at.y)
}

fn draw_line(series: &Series, key: &str, places: &[Point], marked: &[Point], drawing: &mut Drawing) {
    let line: Vec<_> = places.iter().map(|at| format!("{:.1} {:.1}", at.x, at.y)).collect();
    let stroke = if series.style == Style::Measured { Stroke::Rule } else { Stroke::Dashed };
    path(drawing, format!("line {key}"), format!("M{}", line.join("L")), stroke, series.role());
    if series.style != Style::Formula {
        let markers = marked.iter().map(|&at| stamped(MARKERS[series.tone % MARKERS.len()], at)).collect();
        path(drawing, format!("markers {key}"), markers, Stroke::Rule, series.role());
    }
}

impl Chart {
    /// The point that is nearest to a place in the scene of this width.
    pub fn nearest(&self, width: f64, at: Point) -> Option<Pick> {
        let frame = Frame::new(self, width);
        let distance = |pick: Pick| {
            let place = self.place(&frame, pick);
            (place.x - at.x).hypot(place.y - at.y)
        };
        let picks = self
            .series
            .iter()
            .enumerate()
            .flat_map(|(index, series)| (0..series.points.len()).map(move |at| (index, at)));
        picks.min_by(|&a, &b| distance(a).total_cmp(&distance(b))).filter(|_| at.y < frame.bottom + MARGIN)
    }

    /// In units of x.
    fn bar_width(&self) -> f64 {
        0.8 / self.series.len() as f64
    }

    /// The bars for one x stand side by side.
    fn place(&self, frame: &Frame, (index, at): Pick) -> Point {
        let (x, y) = self.series[index].points[at];
        let offset = if self.series[index].style == Style::Bars {
            (index as f64 + 0.5) * self.bar_width() - 0.4
        } else {
            0.0
        };
        frame.place((x + offset, y))
    }

    pub fn scene(&self, width: f64, picked: Option<Pick>) -> Scene {
        let (frame, mut drawing) = (Frame::new(self, width), Drawing::new(width, 0.0));
        self.draw_axes(&frame, &mut drawing);
        for (index, series) in self.series.iter().enumerate() {
            let places: Vec<_> = (0..series.points.len()).map(|at| self.place(&frame, (index, at))).collect();
            match series.style {
                Style::Bars => self.draw_bars(index, &places, &frame, &mut drawing),
                Style::Calls(calls) => draw_calls(calls, &places, &frame, &mut drawing),
                _ => draw_line(series, &index.to_string(), &places, &places, &mut drawing),
            }
        }
        let rings = self.rings.iter().map(|&at| stamped(RING, frame.place(at))).collect();
        path(&mut drawing, "rings".into(), rings, Stroke::Thin, Role::Plain);
        if let Some((pick, (_, y))) = picked.and_then(|pick| Some((pick, self.point(pick)?))) {
            let (at, label) =
                (self.place(&frame, pick), Rich::sum(Role::Plain.of(self.y.spacing.written(y))));
            let size = width_of(&label.runs(), TYPE_SIZE) + MARGIN;
            let above = point(at.x.min(width - size / 2.0 - 2.0).max(size / 2.0), at.y - 24.0);
            path(&mut drawing, "picked".into(), stamped(RING, at), Stroke::Bold, Role::Plain);
            drawing.rectangle("tip", above, size, 22.0, Look::Current);
            drawing.text("value", above, &label, TYPE_SIZE, Anchor::Middle);
        }
        drawing.size.height = self.draw_legend(frame.bottom + 66.0, &mut drawing);
        Scene {
            featured: None,
            size: drawing.size,
            panels: vec![Panel::new("chart", Point::default(), 1.0, drawing)],
        }
    }

    fn draw_axes(&self, frame: &Frame, drawing: &mut Drawing) {
        let Frame { left, right, top, bottom, .. } = *frame;
        for (index, (share, label)) in frame.up.ticks().enumerate() {
            let y = frame.y(share);
            if !frame.is_turned {
                drawing
                    .line(format!("row {index}"), point(left, y), point(right, y), Stroke::Thin)
                    .look(Look::Faint);
            }
            drawing.text(format!("up {index}"), point(left - 8.0, y), label, TYPE_SIZE, Anchor::End);
        }
        for (index, (share, label)) in frame.across.ticks().enumerate() {
            let x = frame.x(share);
            drawing
                .line(format!("column {index}"), point(x, top), point(x, bottom + 4.0), Stroke::Thin)
                .look(Look::Faint);
            drawing.text(
                format!("across {index}"),
                point(x, bottom + 16.0),
                label,
                TYPE_SIZE,
                Anchor::Middle,
            );
        }
        path(
            drawing,
            "axes".into(),
            format!("M{left:.1} {top}V{bottom}H{right:.1}"),
            Stroke::Thin,
            Role::Muted,
        );
        let (across, up) = if frame.is_turned { (&self.y, &self.x) } else { (&self.x, &self.y) };
        drawing.text("up", point(MARGIN, 16.0), &up.label, TYPE_SIZE, Anchor::Start);
        drawing.text(
            "across",
            point(left.midpoint(right), bottom + 38.0),
            &across.label,
            TYPE_SIZE,
            Anchor::Middle,
        );
    }

    /// Neighbouring series differ in fill as well as in colour.
    fn bar_look(&self, index: usize) -> Look {
        [Look::Solid, Look::Plain, Look::Current][index % 3]
    }

    fn draw_bars(&self, index: usize, tops: &[Point], frame: &Frame, drawing: &mut Drawing) {
        let width = (frame.place((self.bar_width(), 0.0)).x - frame.place((0.0, 0.0)).x - 4.0).min(60.0);
        for (at, top) in tops.iter().enumerate() {
            let centre = point(top.x, top.y.midpoint(frame.bottom));
            drawing
                .rectangle(
                    format!("bar {index} {at}"),
                    centre,
                    width,
                    frame.bottom - top.y,
                    self.bar_look(index),
                )
                .role(self.series[index].role());
        }
    }

    /// The entries flow in lines from `top` down. Gives where they end.
    fn draw_legend(&self, top: f64, drawing: &mut Drawing) -> f64 {
        let (room, mut at) = (drawing.size.width - 2.0 * MARGIN, point(MARGIN, top));
        for (index, series) in
            self.series.iter().enumerate().filter(|(_, series)| !matches!(series.style, Style::Calls(_)))
        {
            let natural = width_of(&series.name.runs(), TYPE_SIZE);
            let size = TYPE_SIZE * ((room - SAMPLE_WIDTH - 8.0) / natural).min(1.0);
            let width = SAMPLE_WIDTH + 8.0 + natural * size / TYPE_SIZE;
            if at.x > MARGIN && at.x + width > MARGIN + room {
                at = point(MARGIN, at.y + LEGEND_LINE);
            }
            let (key, middle, end) = (
                format!("legend {index}"),
                point(at.x + SAMPLE_WIDTH / 2.0, at.y),
                point(at.x + SAMPLE_WIDTH, at.y),
            );
            match series.style {
                Style::Bars => {
                    _ = drawing
                        .rectangle(format!("{key} bar"), middle, 20.0, 14.0, self.bar_look(index))
                        .role(series.role())
                }
                _ => draw_line(series, &key, &[at, end], &[middle], drawing),
            }
            drawing.text(key, point(end.x + 8.0, at.y), &series.name, size, Anchor::Start);
            at.x += width + MARGIN;
        }
        at.y + if at.x > MARGIN { LEGEND_LINE } else { -MARGIN }
    }
}

/// `ends` are the right ends of the levels.
fn draw_calls(calls: usize, ends: &[Point], frame: &Frame, drawing: &mut Drawing) {
    let height = (0.5 * (frame.bottom - frame.top) / ends.len() as f64).min(30.0);
    let count = |level: usize| (calls as f64).powi(level as i32);
    let pitch = |level: usize| (ends[level].x - frame.left) / count(level);
    let middle = |level: usize, call: usize| frame.left + (call as f64 + 0.5) * pitch(level);
    for (level, end) in ends.iter().enumerate() {
        let centre = point(frame.left.midpoint(end.x), end.y);
        if pitch(level) < LEAST_CALL {
            drawing
                .rectangle(
                    format!("level {level}"),
                    centre,
                    (end.x - frame.left).max(1.0),
                    height,
                    Look::Solid,
                )
                .role(Role::U);
            continue;
        }
        let mut edges = String::new();
        for call in 0..count(level) as usize {
            let at = point(middle(level, call), end.y);
            drawing
                .rectangle(format!("call {level} {call}"), at, pitch(level) - 1.2, height, Look::Solid)
                .role(Role::U);
            if let Some(above) = level.checked_sub(1) {
                let (x, y) = (middle(above, call / calls), ends[above].y + height / 2.0);
                edges += &format!("M{x:.1} {y:.1}L{:.1} {:.1}", at.x, at.y - height / 2.0);
            }
        }
        path(drawing, format!("edges {level}"), edges, Stroke::Thin, Role::Muted);
    }
}
