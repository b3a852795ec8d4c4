//! What a step plays, and when.

use super::super::{abouts, in_every_variant};
use super::*;
use crate::figure::{Entrance, Way};
use crate::player::{Pace, SPEEDS};

fn played(request: &str, step: usize) -> Scene {
    whole(request, step).following(&whole(request, step - 1), true)
}

fn arrivals(scene: &Scene) -> Vec<String> {
    let arrives = |item: &&Item| matches!(item.entrance, Some(Entrance { way: Way::Arrives(_), .. }));
    scene.items().filter(arrives).filter_map(text).collect()
}

#[test]
fn a_step_plays_only_what_it_changed() {
    assert_eq!(arrivals(&played("karatsuba?u=3122&v=1413", 8)), ["4×5"]);
    assert_eq!(arrivals(&played("karatsuba?u=3122&v=1413", 11)), ["4", "3", "4"]);
    // Both butterflies have the root 1, so the circle has nothing to show.
    let circle = played("fft-multiply?u=123&v=456", 4).panels.into_iter().find(|panel| panel.key == "circle");
    assert!(circle.unwrap().items.iter().all(|item| item.entrance.is_none()));
}

#[test]
fn nothing_arrives_on_the_way_back() {
    let request = "fft-multiply?u=123&v=456";
    assert_eq!(arrivals(&whole(request, 12).following(&whole(request, 13), false)), [""; 0]);
}

#[test]
fn a_butterfly_s_results_come_after_its_values_have_passed() {
    let scene = played("fft-multiply?u=123&v=456", 12);
    let beat = |item: &Item| item.entrance.unwrap().beat;
    let last_passing = scene.items().filter(|item| item.is_passing).map(beat).max().unwrap();
    let results: Vec<_> =
        scene.items().filter(|item| text(item).is_some_and(|text| text == "4.41+2.41i")).map(beat).collect();
    assert_eq!(results, [last_passing + 1; 2]);
}

/// The rectangle of a text that is on its way, at a share of its beat.
fn place(item: &Item, time: f64) -> Option<[f64; 4]> {
    let (Way::Arrives(from) | Way::Glides(from)) = item.entrance?.way else { return None };
    let (middle, size) = item.card()?;
    Some([
        from.x + time * (item.at.x - from.x) + middle,
        from.y + time * (item.at.y - from.y),
        size.width,
        size.height,
    ])
}

#[test]
fn no_two_texts_on_their_way_print_over_each_other() {
    let overlap = |[x, y, w, h]: [f64; 4], [a, b, c, d]: [f64; 4]| {
        (x - a).abs() < 0.45 * (w + c) && (y - b).abs() < 0.45 * (h + d)
    };
    let mut pairs = 0;
    for about in abouts() {
        for (request, room) in in_every_variant(about, &about.defaults())
            .iter()
            .flat_map(|request| ROOMS.map(|room| (request, room)))
        {
            let trace = traced(request);
            for step in 1..trace.len() {
                let scene = scene(&trace, step, room).following(&scene(&trace, step - 1, room), true);
                assert!(scene.beats() <= 10, "{}: {} beats", trace.link_to(step), scene.beats());
                for panel in &scene.panels {
                    let moving: Vec<_> =
                        panel.items.iter().filter(|item| place(item, 0.0).is_some()).collect();
                    for (index, one) in moving.iter().enumerate() {
                        let beat = |item: &Item| item.entrance.map(|entrance| entrance.beat);
                        for other in moving[..index].iter().filter(|other| beat(other) == beat(one)) {
                            let touch =
                                |time: f64| overlap(place(one, time).unwrap(), place(other, time).unwrap());
                            let is_clear = touch(1.0) || (0..20).all(|time| !touch(f64::from(time) / 20.0));
                            assert!(is_clear, "{}: {} and {}", trace.link_to(step), one.key, other.key);
                            pairs += 1;
                        }
                    }
                }
            }
        }
    }
    assert!(pairs > 0);
}

#[test]
fn beats_follow_the_speed_and_end_before_the_next_step() {
    for (speed, beats) in SPEEDS.into_iter().flat_map(|speed| [1, 3, 10].map(|beats| (speed, beats))) {
        let pace = Pace { speed, is_playing: true };
        assert!(pace.beat(beats) * (beats as f64) < pace.step());
        near(pace.beat(beats) * speed, Pace { speed: 1.0, ..pace }.beat(beats), 1e-9);
    }
}
