//! A full adder as its five gates, and a chain of such adders.

use super::scene::point;
use super::{Anchor, Drawable, Drawing, Look, Point, Shape, Size, Stroke};
use crate::text::{Rich, Role, Spot, formula};

/// A wire's value, once it has one, and whether it got it in this step.
#[derive(Clone, Copy, Default)]
pub struct Signal {
    pub value: Option<bool>,
    pub fresh: bool,
}

/// The signals in the order of [`FullAdder::NAMES`].
pub struct FullAdder(pub [Signal; 8]);

impl FullAdder {
    pub const NAMES: [&str; 8] = ["x", "y", "c", "p", "g", "s", "t", "c′"];
}

type At = (f64, f64);

/// For each signal: its wire, where its value is written, and where its wire forks.
const WIRES: [(&str, At, Option<At>); 8] = [
    ("M52 28H136M100 28V178H130", (66.0, 14.0), Some((100.0, 28.0))),
    ("M52 52H136M80 52V202H130", (66.0, 66.0), Some((80.0, 52.0))),
    (
        "M52 108H74a6 6 0 0 1 12 0H94a6 6 0 0 1 12 0H226V64H286M226 108V142H280",
        (66.0, 122.0),
        Some((226.0, 108.0)),
    ),
    ("M184 40H286M252 40V58a6 6 0 0 1 0 12V118H280", (218.0, 24.0), Some((252.0, 40.0))),
    ("M180 190H386", (218.0, 174.0), None),
    ("M334 52H470", (400.0, 36.0), None),
    ("M330 130H356V166H386", (356.0, 114.0), None),
    ("M434 178H470", (452.0, 162.0), None),
];
const AND: &str = "M0 -22H28A22 22 0 0 1 28 22H0Z";
const OR: &str = "M0 -22Q36 -22 54 0Q36 22 0 22Q14 0 0 -22Z";
const XOR: &str = "M0 -22Q36 -22 54 0Q36 22 0 22Q14 0 0 -22ZM-7 -22Q7 0 -7 22";
const GATES: [(&str, &str, f64, f64); 5] = [
    ("xor", XOR, 130.0, 40.0),
    ("and", AND, 130.0, 190.0),
    ("xor", XOR, 280.0, 52.0),
    ("and", AND, 280.0, 130.0),
    ("or", OR, 380.0, 178.0),
];

/// A wire that carries 1 is bold and coloured, one that carries 0 thin, and an idle one dashed.
fn wire(drawing: &mut Drawing, key: &str, at: Point, data: String, signal: Signal) {
    drawing
        .add(format!("idle {key}"), at, Shape::Path { data: data.clone(), stroke: Stroke::Dashed })
        .role(Role::Muted);
    if let Some(value) = signal.value {
        let (stroke, role) = if value { (Stroke::Flow, Role::Active) } else { (Stroke::Rule, Role::Muted) };
        drawing
            .add(format!("wire {key} {value}"), at, Shape::Path { data, stroke })
            .role(role)
            .fresh(signal.fresh);
    }
}

fn value(drawing: &mut Drawing, key: &str, at: Point, signal: Signal, spot: Spot) {
    if let Some(value) = signal.value {
        if signal.fresh {
            drawing.rectangle(format!("box {key}"), at, 22.0, 24.0, Look::Current);
        }
        let role = if value { Role::Active } else { Role::Plain };
        drawing
            .number(format!("value {key} {value}"), at, u8::from(value), 19.0, role)
            .fresh(signal.fresh)
            .spot = Some(spot);
    }
}

impl Drawable for FullAdder {
    fn draw(&self, _room: Size) -> Drawing {
        let mut drawing = Drawing::new(500.0, 216.0);
        for ((name, signal), (data, (x, y), fork)) in Self::NAMES.into_iter().zip(self.0).zip(WIRES) {
            wire(&mut drawing, name, Point::default(), data.to_owned(), signal);
            fork.map(|(x, y)| drawing.add(format!("fork {name}"), point(x, y), Shape::Dot { radius: 3.5 }));
            value(&mut drawing, name, point(x, y), signal, Spot::whole(name));
        }
        let places = [
            (38.0, 28.0),
            (38.0, 52.0),
            (38.0, 108.0),
            (196.0, 22.0),
            (196.0, 172.0),
            (484.0, 52.0),
            (338.0, 112.0),
            (486.0, 178.0),
        ];
        for (name, (x, y)) in Self::NAMES.into_iter().zip(places) {
            drawing.text(format!("name {name}"), point(x, y), &formula(name).into(), 20.0, Anchor::Middle);
        }
        for (index, (name, data, x, y)) in GATES.into_iter().enumerate() {
            drawing.add(
                format!("gate {index}"),
                point(x, y),
                Shape::Path { data: data.to_owned(), stroke: Stroke::Rule },
            );
            drawing.number(format!("kind {index}"), point(x + 26.0, y), name, 15.0, Role::Muted);
        }
        drawing
    }

    fn stacked_height(&self) -> f64 {
        170.0
    }
}

/// Full adders from the lowest bit up, each with its two inputs and its sum.
pub struct Chain {
    pub adders: Vec<[Signal; 3]>,
    /// Into each adder, and out of the last.
    pub carries: Vec<Signal>,
    pub current: Option<usize>,
    /// What the two rows of inputs are called.
    pub labels: [Rich; 2],
}

impl Drawable for Chain {
    fn draw(&self, room: Size) -> Drawing {
        const PITCH: f64 = 78.0;
        let count = self.adders.len();
        let shown = (((room.width / 0.75 - 80.0) / PITCH) as usize).clamp(1, count);
        let latest = self.adders.iter().rposition(|adder| adder[2].value.is_some());
        let first = self.current.or(latest).unwrap_or(0).saturating_sub(shown / 2).min(count - shown);
        let mut drawing = Drawing::new(shown as f64 * PITCH + 80.0, 150.0);
        let x = |bit: usize| 40.0 + (shown as f64 - (bit as f64 - first as f64) - 0.5) * PITCH + 20.0;
        for (index, (label, y)) in
            self.labels.iter().chain([&formula("w").into()]).zip([12.0, 36.0, 137.0]).enumerate()
        {
            drawing.text(format!("label {index}"), point(30.0, y), label, 19.0, Anchor::End);
        }
        for bit in first..=first + shown {
            let (key, at) = (format!("carry {bit}"), point(x(bit) + 56.0, 86.0));
            wire(&mut drawing, &key, at, "M0 0H-34l7 -5M-34 0l7 5".to_owned(), self.carries[bit]);
            value(&mut drawing, &key, point(at.x - 15.0, 69.0), self.carries[bit], Spot::at("k", bit));
        }
        for bit in first..first + shown {
            let [top, bottom, sum] = self.adders[bit];
            drawing.rectangle(
                format!("adder {bit}"),
                point(x(bit), 86.0),
                44.0,
                44.0,
                if self.current == Some(bit) { Look::Lit } else { Look::Plain },
            );
            drawing.number(format!("place {bit}"), point(x(bit), 86.0), bit, 16.0, Role::Muted);
            for (name, signal, at, stem) in [
                ("u", top, (-10.0, 12.0), "M0 12V52"),
                ("v", bottom, (10.0, 36.0), "M0 12V28"),
                ("w", sum, (0.0, 137.0), "M0 -29V-13"),
            ] {
                let (key, at) = (format!("{name} {bit}"), point(x(bit) + at.0, at.1));
                wire(&mut drawing, &key, at, stem.to_owned(), signal);
                value(&mut drawing, &key, at, signal, Spot::at(if name == "v" { "v′" } else { name }, bit));
            }
        }
        drawing
    }

    fn stacked_height(&self) -> f64 {
        130.0
    }
}
