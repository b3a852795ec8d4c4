//! Figures show the trace's values, inside their frame.

use super::{abouts, faulty, link, tour, traced};
use crate::claim::{Scope, Value};
use crate::figure::{Item, Panel, Room, Scene, Shape, Size};
use crate::lesson::{About, Catalogued};
use crate::number::{Base, write};
use crate::study::Trace;
use crate::text::{Spot, Words};
use dashu_int::ops::BitTest;
use std::collections::{BTreeMap, BTreeSet};

pub(super) const ROOMS: [Room; 2] = [Room::Fixed(Size { width: 800.0, height: 430.0 }), Room::Stacked(334.0)];

pub(super) fn scene(trace: &Trace, step: usize, room: Room) -> Scene {
    trace.figure(step, &trace.job.about.words(&Words::english())).scene(room)
}

/// It follows its title.
fn main_panel(scene: &Scene) -> &Panel {
    &scene.panels[1]
}

pub(super) fn text(item: &Item) -> Option<String> {
    let Shape::Text { runs, .. } = &item.shape else { return None };
    Some(runs.iter().map(|run| run.text.as_str()).collect())
}

/// Gives `check` every step of the lesson's tour, with its variables and its scene.
fn each_scene(about: &About, mut check: impl FnMut(&str, &Scope, &Scene)) {
    for trace in tour(about).iter().map(traced) {
        for step in 0..trace.len() {
            let at = format!("{}&step={step}", trace.job.form.request.link());
            check(&at, &trace.explain(step).scope, &scene(&trace, step, ROOMS[0]));
        }
    }
}

/// How the value at a spot is written, if it is one number.
fn value_at(spot: &Spot, scope: &Scope, in_bits: bool) -> Option<String> {
    let place = (spot.places.len() == 1).then_some(spot.places.start);
    Some(match (scope.get(&spot.name)?, place) {
        (value @ (Value::Digits { .. } | Value::Scalar(_)), Some(place)) if in_bits => {
            u8::from(value.quantity(scope.base).integer()?.bit(place)).to_string()
        }
        (Value::Digits { digits, .. }, Some(place)) => digits.get(place).unwrap_or(&0).to_string(),
        (Value::List(entries), Some(place)) => {
            write::signed(entries.get(place).map_or("0".into(), |entry| entry.to_string()))
        }
        (Value::List(_), None) | (Value::Scalar(_), Some(_)) => return None,
        (value, None) => {
            let whole = value.quantity(scope.base).integer()?.to_string();
            (scope.shown_base() == Base::TEN && *spot == Spot::whole(&spot.name))
                .then(|| write::signed(&whole))?
        }
    })
}

#[test]
fn the_numbers_drawn_are_the_values_of_the_step() {
    let mut unchecked = Vec::new();
    for about in abouts() {
        let (mut compared, in_bits) = (0, about.chapter == "newton" || about.id == "schonhage-strassen");
        each_scene(about, |at, scope, scene| {
            for item in scene.panels.iter().flat_map(|panel| &panel.items) {
                let Some((spot, drawn)) = item.spot.as_ref().zip(text(item)) else { continue };
                if let Some(value) =
                    value_at(spot, scope, in_bits).filter(|_| drawn != "?" && !drawn.contains('…'))
                {
                    // Both parts of a fraction point at the fraction.
                    let is_denominator = about.chapter == "rationals" && drawn == "1";
                    let [near, exact] = [&drawn, &value].map(|text| text.parse::<f64>().unwrap_or(f64::NAN));
                    let is_rounded = drawn.contains('e') && (near / exact - 1.0).abs() <= 0.005;
                    assert!(
                        drawn == value || is_denominator || is_rounded,
                        "{at}: {spot:?} is {value}, not {drawn}"
                    );
                    compared += 1;
                }
            }
        });
        unchecked.extend((compared < 10).then_some(about.id));
    }
    assert_eq!(unchecked, [""; 0]);
}

/// The places of each variable that are drawn in one line of a panel, and where.
fn lines_of_places(panel: &Panel) -> BTreeMap<(&str, i64), BTreeMap<usize, f64>> {
    let mut lines: BTreeMap<_, BTreeMap<_, _>> = BTreeMap::new();
    for item in panel.items.iter().filter(|item| text(item).is_some()) {
        if let Some(spot) = item.spot.as_ref().filter(|spot| spot.places.len() == 1) {
            lines
                .entry((spot.name.as_str(), item.at.y as i64))
                .or_default()
                .insert(spot.places.start, item.at.x);
        }
    }
    lines
}

#[test]
fn digits_stand_in_order_with_the_lowest_on_the_right() {
    let mut compared = 0;
    for about in abouts() {
        each_scene(about, |at, scope, scene| {
            for ((name, _), line) in scene.panels.iter().flat_map(lines_of_places) {
                let is_number = matches!(scope.get(name), Some(Value::Digits { .. }));
                let (falls, rises) =
                    (line.values().is_sorted_by(|x, y| x > y), line.values().is_sorted_by(|x, y| x < y));
                assert!(falls || rises && !is_number, "{at}: {name} stands at {line:?}");
                compared += line.len() - 1;
            }
        });
    }
    assert!(compared > 10_000, "only {compared} neighbours were compared");
}

#[test]
fn the_digits_of_a_column_stand_one_below_another() {
    for id in ["add", "subtract", "multiply-digit", "compare", "poly-add", "poly-subtract"] {
        let mut compared = 0;
        each_scene(&Catalogued::named(id).unwrap().about, |at, _, scene| {
            let lines = lines_of_places(main_panel(scene));
            let line = |name| lines.iter().find(|((own, _), _)| *own == name).map(|(_, line)| line);
            let Some(u) = line("u") else { return };
            for (place, x) in [line("v"), line("w")].into_iter().flatten().flatten() {
                assert!(u.get(place).is_none_or(|above| above == x), "{at}: place {place}");
                compared += 1;
            }
        });
        assert!(compared > 20, "{id}");
    }
}

#[test]
fn euclid_s_squares_fill_the_rectangle_in_the_proportions_of_the_remainders() {
    // 1071 = 2·462 + 147, 462 = 3·147 + 21 and 147 = 7·21.
    let trace = traced(&link("gcd?u=1071&v=462"));
    let scene = scene(&trace, trace.len() - 1, ROOMS[0]);
    let boxes = main_panel(&scene).items.iter().filter_map(|item| match item.shape {
        Shape::Box(Size { width, height }) => {
            Some([item.at.x - width / 2.0, item.at.y - height / 2.0, width, height])
        }
        _ => None,
    });
    let boxes: Vec<_> = boxes.collect();
    let [left, top, width, _] = boxes[0];
    let measured = |&[x, y, w, h]: &[f64; 4]| {
        [x - left, y - top, w, h].map(|length| (length / width * 1071.0).round() as u32)
    };
    let mut wanted = vec![[0, 0, 1071, 462]];
    wanted.extend((0..2).map(|j| [462 * j, 0, 462, 462]));
    wanted.extend((0..3).map(|j| [924, 147 * j, 147, 147]));
    wanted.extend((0..7).map(|j| [924 + 21 * j, 441, 21, 21]));
    assert_eq!(boxes.iter().map(measured).collect::<Vec<_>>(), wanted);
}

#[test]
fn every_step_of_every_run_can_be_drawn() {
    for about in abouts() {
        let extremes =
            ["u=0&v=0", "u=7&v=0", "u=0&v=7", "u=1&v=1&base=2", "u=3^63&v=7^20", "u=3^63&v=7^20&base=2^32"];
        let extremes =
            extremes.iter().flat_map(|query| super::in_every_variant(about, &super::adapted(about, query)));
        for trace in tour(about)
            .into_iter()
            .chain(faulty(about))
            .chain(extremes)
            .filter_map(|request| crate::trace(&request).ok())
        {
            let steps = (0..trace.len()).step_by(trace.len().div_ceil(80)).chain([trace.len() - 1]);
            for (step, room) in steps.flat_map(|step| ROOMS.map(|room| (step, room))) {
                let scene = scene(&trace, step, room);
                for panel in &scene.panels {
                    let mut keys = BTreeSet::new();
                    for item in &panel.items {
                        let (x, y) = (
                            panel.origin.x + item.at.x * panel.scale,
                            panel.origin.y + item.at.y * panel.scale,
                        );
                        let inside =
                            (0.0..=scene.size.width).contains(&x) && (0.0..=scene.size.height).contains(&y);
                        assert!(
                            inside
                                && !matches!(item.shape, Shape::Text { size, .. } if !size.is_normal() || size < 0.0)
                                && keys.insert(&item.key),
                            "{trace:?}, step {step}, {room:?}: {item:?}"
                        );
                    }
                }
            }
        }
    }
}

#[test]
fn a_long_number_is_drawn_through_a_window() {
    let trace = traced(&link("multiply?u=10^300-7&v=10^300-3"));
    let items: usize =
        scene(&trace, trace.len() / 2, ROOMS[0]).panels.iter().map(|panel| panel.items.len()).sum();
    assert!((50..400).contains(&items), "{items} items");
}

/// A figure that asks for a value which its step lacks panics, and small operands lack the most.
#[test]
fn every_step_on_small_operands_can_be_drawn_and_told() {
    let small = [0, 1, 2, 5, 12];
    let pairs = [2, 3]
        .into_iter()
        .flat_map(|b| small.into_iter().flat_map(move |u| small.map(|v| (u.into(), v.into(), b))));
    for about in abouts() {
        let words = about.words(&Words::english());
        for trace in super::traces_of(about, pairs.clone()) {
            for step in (0..trace.len()).step_by(trace.len().div_ceil(24)).chain([trace.len() - 1]) {
                trace.figure(step, &words).scene(ROOMS[1]);
                assert!(trace.step(step).unwrap().text.ends_with('.'), "{trace:?}");
            }
        }
    }
}
