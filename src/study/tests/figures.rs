//! Figures show the trace's values, inside their frame.

use super::{abouts, faulty, link, tour, traced};
use crate::claim::Value;
use crate::figure::{Item, Room, Scene, Shape, Size};
use crate::number::write;
use crate::study::Trace;
use crate::text::Words;
use std::collections::BTreeSet;

const ROOMS: [Room; 2] = [Room::Fixed(Size { width: 800.0, height: 430.0 }), Room::Stacked(334.0)];

fn scene(trace: &Trace, step: usize, room: Room) -> Scene {
    trace.figure(step, &trace.job.about.words(&Words::english())).scene(room)
}

fn text(item: &Item) -> Option<String> {
    let Shape::Text { runs, .. } = &item.shape else { return None };
    Some(runs.iter().map(|run| run.text.as_str()).collect())
}

#[test]
fn the_digits_drawn_are_the_values_of_the_step() {
    let mut compared = 0;
    for about in abouts() {
        for trace in tour(about).iter().map(traced) {
            for step in 0..trace.len() {
                let scope = trace.explain(step).scope;
                for item in scene(&trace, step, ROOMS[0]).panels.iter().flat_map(|panel| &panel.items) {
                    let (Some(spot), Some(drawn)) =
                        (item.spot.as_ref().filter(|spot| spot.places.len() == 1), text(item))
                    else {
                        continue;
                    };
                    let (name, place) = (&spot.name, spot.places.start);
                    let value = match scope.get(name) {
                        Some(Value::Digits { digits, .. }) => digits.get(place).unwrap_or(&0).to_string(),
                        Some(Value::List(entries)) => {
                            entries.get(place).map_or("0".into(), |entry| entry.to_string())
                        }
                        _ => continue,
                    };
                    assert!(
                        drawn == "?" || drawn.contains('…') || drawn == write::signed(&value),
                        "{trace:?}, step {step}, {name} at {place} is {value}, not {drawn}"
                    );
                    compared += 1;
                }
            }
        }
    }
    assert!(compared > 10_000, "only {compared} digits were compared");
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
